package dev.shownif.swing.grid;

import dev.shownif.model.MemberNode;
import dev.shownif.present.Row;
import dev.shownif.present.view.Badge;
import dev.shownif.present.view.Reason;
import dev.shownif.present.view.Remarks;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/**
 * Draws the {@link Remarks} of a row: its reason above it, its badges beside the label, and a
 * warning below.
 */
final class RowNotes {
  private final JComponent view;
  private final Row row;
  private final Consumer<MemberNode> goTo;
  private final List<JLabel> badges = new ArrayList<>(0);
  private Remarks shown = Remarks.NONE;
  private @Nullable ReasonNote reason;
  private @Nullable Caption warning;

  RowNotes(JComponent view, Row row, Consumer<MemberNode> goTo) {
    this.view = view;
    this.row = row;
    this.goTo = goTo;
  }

  Remarks shown() {
    return shown;
  }

  @Nullable ReasonNote reason() {
    return reason;
  }

  @Nullable Caption warning() {
    return warning;
  }

  void show(Remarks remarks) {
    shown = remarks;
    showReason(remarks);
    badges.forEach(view::remove);
    badges.clear();
    remarks.badges().forEach(badge -> badges.add(labelFor(badge)));
    badges.forEach(view::add);
    if (warning != null) {
      view.remove(warning);
    }
    warning =
        remarks.warning().isEmpty()
            ? null
            : ReasonNote.small(new Caption(remarks.warning(), 4, Look::warning));
    if (warning != null) {
      warning.setName(row.property().name() + ".warning");
      warning.setFocusable(false);
      view.add(warning);
    }
  }

  /** A note that stays is kept, since it may have the focus. */
  private void showReason(Remarks remarks) {
    Reason why = remarks.reason();
    if (why != null) {
      if (reason == null) {
        reason = new ReasonNote(row, goTo);
        view.add(reason);
      }
      reason.show(why, remarks.reveal());
    } else if (reason != null) {
      view.remove(reason);
      reason = null;
    }
  }

  private JLabel labelFor(Badge badge) {
    JLabel label =
        new JLabel(
            switch (badge.kind()) {
              case ANIMATED -> Glyph.KEYFRAME;
              case CONNECTED -> Glyph.PLUG;
              case LOCKED -> Glyph.LOCK;
              case CHANGED -> Glyph.DOT;
            });
    label.setName(row.property().name() + "." + badge.kind().id());
    label.setFocusable(false);
    label.setToolTipText(Wording.tooltip(badge.text()));
    label.getAccessibleContext().setAccessibleName(badge.text());
    return label;
  }

  int badgesWidth() {
    return badges.size() * Look.px(16);
  }

  void placeBadges(int left, int top, int height) {
    for (int i = 0; i < badges.size(); i++) {
      badges.get(i).setBounds(left + i * Look.px(16), top, Look.px(16), height);
    }
  }
}
