package dev.shownif.swing.look;

import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.plaf.basic.BasicGraphicsUtils;
import javax.swing.text.BadLocationException;
import javax.swing.text.JTextComponent;

/** A text field that shows a hint while it is empty and marks cut text, in any look and feel. */
@SuppressWarnings("serial")
public class HintedField extends JTextField {
  private String hint = "";

  public final void setHint(String hint) {
    this.hint = hint;
    repaint();
  }

  public final void onEdit(Runnable action) {
    onEdit(this, action);
  }

  public static void onEdit(JTextComponent control, Runnable action) {
    control
        .getDocument()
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
    try {
      if (getDocument().getLength() == 0) {
        paintHint((Graphics2D) graphics);
      } else if (!isFocusOwner()) {
        markCut((Graphics2D) graphics);
      }
    } catch (BadLocationException e) {
      throw new AssertionError("every document has a start and an end", e);
    }
  }

  private void paintHint(Graphics2D graphics) throws BadLocationException {
    Rectangle start = modelToView2D(0).getBounds();
    FontMetrics metrics = getFontMetrics(getFont());
    boolean fits = hint.isEmpty() || start.x + metrics.stringWidth(hint) <= rightEdge();
    graphics.setColor(Look.tint(0.55f));
    BasicGraphicsUtils.drawString(
        this, graphics, fits ? hint : "—", start.x, start.y + metrics.getAscent());
  }

  /** Cut without a mark, {@code 4.371139e-8} would read as a number near four. */
  private void markCut(Graphics2D graphics) throws BadLocationException {
    Rectangle end = modelToView2D(getDocument().getLength()).getBounds();
    if (end.x > rightEdge()) {
      FontMetrics metrics = getFontMetrics(getFont());
      int limit = rightEdge() - metrics.stringWidth("…");
      int kept = viewToModel2D(new Point(limit, end.y));
      if (kept > 0 && modelToView2D(kept).getX() > limit) {
        kept--;
      }
      int x = Math.max(getInsets().left, modelToView2D(kept).getBounds().x);
      graphics.setColor(getBackground());
      graphics.fillRect(x, end.y, rightEdge() - x, end.height);
      graphics.setColor(isEnabled() ? getForeground() : getDisabledTextColor());
      BasicGraphicsUtils.drawString(this, graphics, "…", x, end.y + metrics.getAscent());
    }
  }

  private int rightEdge() {
    return getWidth() - getInsets().right;
  }
}
