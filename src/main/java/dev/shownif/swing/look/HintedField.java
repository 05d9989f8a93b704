package dev.shownif.swing.look;

import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;

/** A text field that shows a hint while it is empty, in any look and feel. */
@SuppressWarnings("serial")
public class HintedField extends JTextField {
  private String hint = "";

  public final void setHint(String hint) {
    this.hint = hint;
    repaint();
  }

  public final void onEdit(Runnable action) {
    getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                action.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    if (hint.isEmpty() || getDocument().getLength() > 0) {
      return;
    }
    try {
      Rectangle start = modelToView2D(0).getBounds();
      FontMetrics metrics = getFontMetrics(getFont());
      boolean fits = start.x + metrics.stringWidth(hint) <= getWidth() - getInsets().right;
      graphics.setColor(Look.tint(0.55f));
      BasicGraphicsUtils.drawString(
          this, (Graphics2D) graphics, fits ? hint : "—", start.x, start.y + metrics.getAscent());
    } catch (BadLocationException e) {
      throw new AssertionError("every document has a start", e);
    }
  }
}
