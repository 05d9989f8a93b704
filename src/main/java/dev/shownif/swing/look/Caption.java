package dev.shownif.swing.look;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.shownif.text.io.Printable;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JLabel;
import javax.swing.plaf.basic.BasicGraphicsUtils;

/** A label that wraps where a plain one would be cut off, and never reads its text as HTML. */
@SuppressWarnings("serial")
public final class Caption extends JLabel {
  private static final int MAX_CHARS = 600;
  private static final CharMatcher BREAKS = CharMatcher.anyOf(" /.:_-,");

  private final int maxLines;
  private final Supplier<Color> color;

  public Caption(String text, int maxLines, Supplier<Color> color) {
    this.maxLines = maxLines;
    this.color = color;
    Look.plain(this).show(text);
    setFont(Look.font().deriveFont(Font.PLAIN));
    Look.repaintOnFocus(this);
  }

  public void show(String text) {
    setText(Printable.line(Printable.shorten(text, MAX_CHARS)));
  }

  /** Returns the width below which a word would have to be broken. */
  public int longestWord() {
    return Splitter.on(BREAKS)
        .splitToStream(getText())
        .mapToInt(getFontMetrics(getFont())::stringWidth)
        .max()
        .orElse(0);
  }

  public int heightAt(int width) {
    return lines(width).size() * getFontMetrics(getFont()).getHeight();
  }

  private List<String> lines(int width) {
    FontMetrics metrics = getFontMetrics(getFont());
    List<String> lines = new ArrayList<>();
    String rest = getText();
    while (rest.length() > 1 && metrics.stringWidth(rest) > width) {
      if (lines.size() == maxLines - 1) {
        rest = rest.substring(0, fitting(rest, metrics, width - metrics.charWidth('…'))) + "…";
        break;
      }
      int fits = fitting(rest, metrics, width);
      int end = rest.lastIndexOf(' ', fits);
      end = end > fits / 2 ? end : Math.max(end, BREAKS.lastIndexIn(rest.substring(0, fits)) + 1);
      end = end > 0 ? end : fits;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** Returns how many characters fit in a width, and at least one. */
  private static int fitting(String text, FontMetrics metrics, int width) {
    int end = text.offsetByCodePoints(0, 1);
    while (end < text.length()) {
      int next = text.offsetByCodePoints(end, 1);
      if (metrics.stringWidth(text.substring(0, next)) > width) {
        break;
      }
      end = next;
    }
    return end;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    FontMetrics metrics = getFontMetrics(getFont());
    List<String> lines = lines(getWidth());
    int y = (getHeight() - lines.size() * metrics.getHeight() + 1) / 2 + metrics.getAscent();
    graphics.setColor(isEnabled() ? color.get() : Look.tint(0.5f));
    for (String line : lines) {
      int spare = getHorizontalAlignment() == CENTER ? getWidth() - metrics.stringWidth(line) : 0;
      BasicGraphicsUtils.drawString(this, (Graphics2D) graphics, line, spare >> 1, y);
      y += metrics.getHeight();
    }
    Look.drawFocus(graphics, this);
  }
}
