package dev.shownif.swing.look;

import dev.shownif.present.view.Wording;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.KeyEvent;
import javax.swing.BorderFactory;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.KeyStroke;

/** A button that is only an icon or a link until the pointer or the focus is on it. */
@SuppressWarnings("serial")
public final class QuietButton extends JButton {
  private QuietButton(Runnable action) {
    Look.plain(this);
    setContentAreaFilled(false);
    setFocusPainted(false);
    setRolloverEnabled(true);
    addActionListener(event -> action.run());
    Keys.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), this::doClick);
  }

  public QuietButton(Icon icon, String purpose, Runnable action) {
    this(action);
    setIcon(icon);
    setDisabledIcon(icon);
    setBorder(BorderFactory.createEmptyBorder());
    setPreferredSize(new Dimension(Look.px(22), Look.px(22)));
    setToolTipText(Wording.tooltip(purpose));
    getAccessibleContext().setAccessibleName(purpose);
  }

  public QuietButton(String text, Runnable action) {
    this(action);
    setText(text);
    setBorder(Look.padding(1, 5));

    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (isEnabled() && getModel().isRollover()) {
      Graphics2D plate = Look.smooth(graphics);
      plate.setColor(Look.tint(getModel().isPressed() ? 0.22f : 0.13f));
      plate.fillRoundRect(0, 0, getWidth(), getHeight(), 6, 6);
      plate.dispose();
    }
    Look.drawFocus(graphics, this);
    super.paintComponent(graphics);
  }
}
