package dev.shownif.swing;

import dev.shownif.present.Row;
import java.awt.BorderLayout;
import javax.swing.JPanel;

/** Says why a row is hidden, and offers the edits that would show it. */
@SuppressWarnings("serial")
final class HiddenNote extends JPanel {
  private final Caption reason = new Caption("", 4, Look::muted);

  HiddenNote(Row row) {
    super(new BorderLayout());
    setOpaque(false);
    reason.show(row.property().shownIf().text());
    add(reason);
  }

  int heightAt(int width) {
    return reason.heightAt(width);
  }
}
