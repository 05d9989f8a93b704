package dev.shownif.present.view;

import dev.shownif.analysis.Explanation;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a view says about a row besides its value.
 *
 * @param badges the marks beside its label
 * @param reason what stands above it; of neighbours with one reason, only the first has it
 * @param reveal the text of the link under the reason, or nothing
 * @param hasReason whether a reason applies to the row: its own, or that of a neighbour above
 * @param warning what stands under it, or nothing
 */
public record Remarks(
    List<Badge> badges, @Nullable Reason reason, String reveal, boolean hasReason, String warning) {
  public static final Remarks NONE = new Remarks(List.of(), null, "", false, "");

  static Remarks of(Row root, Line line, @Nullable Line above, Changes changes) {
    if (line.isFooter) {
      return NONE;
    }
    Reason reason = reasonOf(root, line);
    Reason before = reason == null || above == null ? null : reasonOf(root, above);
    boolean first =
        reason != null && (before == null || !before.sentence().equals(reason.sentence()));
    boolean overridesAnimation =
        line.row.kind() == Presenter.Kind.MEMBER
            && RowFinder.members(line.row).stream()
                .anyMatch(member -> member.property().animated() && member.isOverridden());
    return new Remarks(
        badges(line, reason != null, changes),
        first ? reason : null,
        first && !line.shown ? RevealLink.text(root, line.row).orElse("") : "",
        reason != null,
        overridesAnimation ? "Overrides the animation at every time, until it is reset" : "");
  }

  private static @Nullable Reason reasonOf(Row root, Line line) {
    if (line.isGroup() || line.isFooter || line.held) {
      return null;
    } else if (!line.shown) {
      return line.row.isVisible() ? null : Reason.ofHidden(root, line.row);
    }
    return line.row.isReadOnly() ? Reason.ofLocked(root, line.row).orElse(null) : null;
  }

  private static List<Badge> badges(Line line, boolean hasReason, Changes changes) {
    Row row = line.row;
    List<Badge> badges = new ArrayList<>(0);
    if (row.presenters().stream().anyMatch(each -> each.property().animated())) {
      badges.add(
          new Badge(
              Badge.Kind.ANIMATED, "Animated. An edit overrides the animation at every time."));
    }
    if (!Connections.suits(row)
        && row.presenters().stream().anyMatch(each -> !each.property().connections().isEmpty())) {
      badges.add(
          new Badge(Badge.Kind.CONNECTED, "In some of the objects: " + Connections.details(row)));
    }
    // A list in a final field cannot be replaced, yet what is in it can be edited.
    if (row.isReadOnly() && (hasReason || !line.expandable)) {
      List<String> why =
          Reason.nodes(row).stream()
              .map(Explanation::whyLocked)
              .filter(each -> !each.isEmpty())
              .findFirst()
              .orElse(List.of());
      badges.add(
          new Badge(
              Badge.Kind.LOCKED, why.isEmpty() ? "Locked" : "Locked: " + String.join("; ", why)));
    }
    if (line.expandable && !line.expanded && changes.areInside(row)) {
      badges.add(new Badge(Badge.Kind.CHANGED, "Something in here has been changed"));
    }
    return badges;
  }
}
