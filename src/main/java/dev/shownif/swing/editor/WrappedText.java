package dev.shownif.swing.editor;

import dev.shownif.swing.look.Look;
import java.awt.Color;
import java.awt.Dimension;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JTextArea;
import javax.swing.UIManager;

/** A few lines of plain text that wrap at any width, and cannot be edited. */
@SuppressWarnings("serial")
final class WrappedText extends JTextArea {
  private Supplier<Color> color = Look::text;

  WrappedText() {
    setEditable(false);
    setFocusable(false);
    setOpaque(false);
    setLineWrap(true);
    setWrapStyleWord(true);
  }

  @Override
  public void updateUI() {
    super.updateUI();
    setBorder(BorderFactory.createEmptyBorder());
    setFont(UIManager.getFont("Label.font"));
  }

  void show(String text, Supplier<Color> newColor) {
    color = newColor;
    setText(text);
    repaint();
  }

  /** The colour is asked for each time, so that it follows the theme. */
  @Override
  public Color getForeground() {
    return color == null ? super.getForeground() : color.get();
  }

  @Override
  public Dimension getMinimumSize() {
    return new Dimension(0, super.getMinimumSize().height);
  }
}
