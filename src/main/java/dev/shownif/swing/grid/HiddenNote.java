package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.present.view.HiddenReason;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.BorderLayout;
import java.awt.Dimension;
import javax.swing.JPanel;

/** Says why a row is hidden, and offers the edits that would show it. */
@SuppressWarnings("serial")
final class HiddenNote extends JPanel {
  private static final float SMALLER = 0.92f;

  private final Row row;

  private final Caption reason = new Caption("", 4, Look::muted);
  private final QuietButton reveal = new QuietButton("Reveal", this::reveal);

  HiddenNote(Row row) {
    super(new BorderLayout(Look.px(6), 0));
    this.row = row;

    setOpaque(false);
    reason.setName(row.property().name() + ".reason");
    reason.setFocusable(false);
    reason.setFont(reason.getFont().deriveFont(reason.getFont().getSize2D() * SMALLER));
    reveal.setName(row.property().name() + ".reveal");
    reveal.setFont(reason.getFont());
    reveal.setForeground(Look.accent());
    reveal.getAccessibleContext().setAccessibleName("Reveal " + Wording.label(row));
    add(reason, BorderLayout.CENTER);
    add(reveal, BorderLayout.EAST);
    explain();
    Bindings.whenChanged(this, HiddenReason.changes(row), this::explain);
  }

  private void explain() {
    if (!row.isVisible()) {
      HiddenReason why = HiddenReason.of(row);
      reason.show(why.note());
      reason.setToolTipText(Wording.tooltip(why.details()));
      reveal.setVisible(why.reveal().isPresent());
      reveal.setToolTipText(why.reveal().map(Wording::tooltip).orElse(null));
      revalidate();
    }
  }

  private void reveal() {
    RowView.attempt(this, () -> HiddenReason.reveal(row));
  }

  int heightAt(int width) {
    Dimension button = reveal.isVisible() ? reveal.getPreferredSize() : new Dimension();
    int taken = reveal.isVisible() ? button.width + Look.px(6) : 0;
    return Math.max(button.height, reason.heightAt(width - taken));
  }
}
