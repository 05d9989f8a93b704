package dev.shownif.swing.look;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.shownif.text.io.Printable;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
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
  private IntPredicate linked = index -> false;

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

  /** Says which characters are drawn as a link. */
  public void link(IntPredicate characters) {
    linked = characters;
    repaint();
  }

  /** Returns the index of the character at a point, or -1. The text must not be centred. */
  public int indexAt(Point point) {
    FontMetrics metrics = getFontMetrics(getFont());
    List<String> lines = lines(getWidth());
    int wanted = Math.floorDiv(point.y - top(lines, metrics), metrics.getHeight());
    int start = 0;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      start = startOf(line, start);
      if (i == wanted && point.x < metrics.stringWidth(line)) {
        return start + fitting(line, metrics, point.x) - 1;
      }
      start += line.length();
    }
    return -1;
  }

  /**
   * A line that was cut short is not found, and starts after the space where the last one ended.
   */
  private int startOf(String line, int from) {
    return Math.max(
        getText().indexOf(line, from), getText().startsWith(" ", from) ? from + 1 : from);
  }

  private int top(List<String> lines, FontMetrics metrics) {
    return (getHeight() - lines.size() * metrics.getHeight() + 1) / 2;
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
    int y = top(lines, metrics) + metrics.getAscent();
    int start = 0;
    for (String line : lines) {
      start = start == 0 ? 0 : startOf(line, start);
      int x =
          getHorizontalAlignment() == CENTER ? (getWidth() - metrics.stringWidth(line)) >> 1 : 0;
      for (int from = 0, to = 0; from < line.length(); from = to) {
        boolean link = linked.test(start + from);
        while (to < line.length() && linked.test(start + to) == link) {
          to++;
        }
        int left = x + metrics.stringWidth(line.substring(0, from));
        graphics.setColor(link ? Look.accent() : isEnabled() ? color.get() : Look.tint(0.5f));
        BasicGraphicsUtils.drawString(
            this, (Graphics2D) graphics, line.substring(from, to), left, y);
      }
      start += line.length();
      y += metrics.getHeight();
    }

    Look.drawFocus(graphics, this);
  }
}
