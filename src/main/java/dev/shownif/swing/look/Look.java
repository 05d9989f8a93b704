package dev.shownif.swing.look;

import static java.util.Objects.requireNonNullElse;

import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.geom.RoundRectangle2D;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.UIManager;
import javax.swing.border.Border;
import javax.swing.border.EmptyBorder;

/** Sizes and colours, taken from whatever look and feel is installed. */
public final class Look {
  private static final float PLAIN_FONT_SIZE = 13;

  private Look() {}

  static Font font() {
    return UIManager.getFont("Label.font");
  }

  /** Scales a length with the font, which is how a look and feel follows a dense screen. */
  public static int px(int length) {
    return Math.round(length * Math.max(1, font().getSize2D() / PLAIN_FONT_SIZE));
  }

  public static Border padding(int vertical, int horizontal) {
    return BorderFactory.createEmptyBorder(
        px(vertical), px(horizontal), px(vertical), px(horizontal));
  }

  /** Returns a thin line along the top edge, whose colour follows a change of theme. */
  @SuppressWarnings("serial")
  public static Border ruleAbove() {
    return new EmptyBorder(1, 0, 0, 0) {
      @Override
      public void paintBorder(Component part, Graphics pen, int x, int y, int width, int height) {
        pen.setColor(tint(0.14f));
        pen.fillRect(x, y, width, 1);
      }
    };
  }

  static Color background() {
    return color("Panel.background", Color.WHITE);
  }

  public static Color text() {
    return color("Label.foreground", Color.BLACK);
  }

  public static Color muted() {
    return tint(0.62f);
  }

  public static Color accent() {
    return isDark() ? new Color(0x5aa7f0) : new Color(0x2470c4);
  }

  public static Color error() {
    return isDark() ? new Color(0xff8a80) : new Color(0xc62828);
  }

  public static Color warning() {
    return isDark() ? new Color(0xf0b64a) : new Color(0xb36b00);
  }

  /** Returns the background with a share of the text's colour in it. */
  public static Color tint(float share) {
    float[] back = background().getRGBColorComponents(null);
    float[] text = text().getRGBColorComponents(null);
    for (int i = 0; i < back.length; i++) {
      back[i] += share * (text[i] - back[i]);
    }
    return new Color(back[0], back[1], back[2]);
  }

  private static boolean isDark() {
    return background().getGreen() < 128;
  }

  private static Color color(String key, Color otherwise) {
    return requireNonNullElse(UIManager.getColor(key), otherwise);
  }

  /** Keeps a label, a button or a renderer from reading its text as HTML. */
  public static <C extends JComponent> C plain(C component) {
    component.putClientProperty("html.disable", true);
    return component;
  }

  /** Returns a copy to draw smooth shapes on, which the caller disposes. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D copy = (Graphics2D) graphics.create();
    copy.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    copy.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    return copy;
  }

  static void drawFocus(Graphics graphics, JComponent component) {
    if (component.isFocusOwner()) {
      Graphics2D ring = smooth(graphics);
      ring.setColor(accent());
      ring.draw(
          new RoundRectangle2D.Float(
              0.5f, 0.5f, component.getWidth() - 1f, component.getHeight() - 1f, 6, 6));
      ring.dispose();
    }
  }

  static void repaintOnFocus(JComponent component) {
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            component.repaint();
          }

          @Override
          public void focusLost(FocusEvent event) {
            component.repaint();
          }
        });
  }
}
