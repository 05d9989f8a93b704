package dev.shownif.fx.sheet;

import dev.shownif.model.MemberNode;
import dev.shownif.present.Row;
import dev.shownif.present.view.Badge;
import dev.shownif.present.view.Reason;
import dev.shownif.present.view.Remarks;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * Draws the {@link Remarks} of a row: its reason above it, its badges beside the label, and a
 * warning below.
 */
final class NoteNodes {
  private final List<Node> siblings;
  private final Row row;
  private final Consumer<MemberNode> goTo;
  private Remarks shown = Remarks.NONE;
  private @Nullable ReasonBar reason;
  private @Nullable HBox badges;
  private @Nullable Label warning;

  /** Adds nodes to the children of a row's box, as they are needed. */
  NoteNodes(List<Node> siblings, Row row, Consumer<MemberNode> goTo) {
    this.siblings = siblings;
    this.row = row;
    this.goTo = goTo;
  }

  Remarks shown() {
    return shown;
  }

  @Nullable ReasonBar reason() {
    return reason;
  }

  @Nullable Node badges() {
    return badges;
  }

  @Nullable Node warning() {
    return warning;
  }

  void show(Remarks remarks) {
    shown = remarks;
    showReason(remarks);
    siblings.remove(badges);
    siblings.remove(warning);
    badges =
        remarks.badges().isEmpty()
            ? null
            : new HBox(remarks.badges().stream().map(this::nodeFor).toArray(Node[]::new));
    warning = remarks.warning().isEmpty() ? null : Styles.label(remarks.warning(), "warning");
    if (badges != null) {
      siblings.add(badges);
    }
    if (warning != null) {
      warning.setId(row.property().name() + ".warning");
      siblings.add(warning);
    }
  }

  private void showReason(Remarks remarks) {
    Reason why = remarks.reason();
    if (why == null) {
      siblings.remove(reason);
      reason = null;
      return;
    }
    if (reason == null) {
      reason = new ReasonBar(row, goTo);
      siblings.add(0, reason);
    }
    reason.show(why, remarks.reveal());
  }

  private Node nodeFor(Badge badge) {
    Region shape = new Region();
    shape.getStyleClass().add("shape");
    Label label = new Label(null, shape);
    label.getStyleClass().addAll("badge", badge.kind().id());
    label.setId(row.property().name() + "." + badge.kind().id());
    label.setAccessibleText(badge.text());
    Styles.tooltip(label, badge::text);
    return label;
  }
}
