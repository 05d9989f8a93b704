package dev.shownif.text.io;

import com.google.common.base.CharMatcher;
import java.util.Optional;

/**
 * The characters that look like a space, or like nothing, yet separate no words for a parser. They
 * come with text that is pasted from a web page, and nobody can see them in a message.
 */
public final class NoBreakSpace {
  /** The usual one, the narrow one, the one of a digit's width, and the two of no width. */
  public static final CharMatcher ANY = CharMatcher.anyOf("\u00a0\u202f\u2007\u2060\ufeff");

  private static final int SHOWN_BEFORE = 30;

  private NoBreakSpace() {}

  /** Says that a character, which is one of these, must go. */
  public static String problem(char space) {
    return "this is a no-break space (U+%04X); write a plain space".formatted((int) space);
  }

  /**
   * Returns the warning for text that has one of these, and is taken as it stands.
   *
   * @param what names the text, as in "the widget of 'size'"
   */
  public static Optional<String> in(String what, String text) {
    int at = ANY.indexIn(text);
    if (at < 0) {
      return Optional.empty();
    }
    // A long text is quoted from its start, which might leave the space out.
    String part = at <= SHOWN_BEFORE ? text : "..." + text.substring(at - SHOWN_BEFORE);
    return Optional.of(
        what + " is read as " + Printable.quote(part) + "; remove it, or write a plain space");
  }

  /** Returns the offset of the one nearest to an offset, or -1 if the text has none. */
  public static int nearest(String text, int offset) {
    int middle = Math.min(offset, text.length());
    int before = ANY.lastIndexIn(text.subSequence(0, middle));
    int after = ANY.indexIn(text, middle);
    return before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
  }

  /** Returns quoted text with these spelled out, and then named. */
  static String exposed(String quoted) {
    if (ANY.matchesNoneOf(quoted)) {
      return quoted;
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < quoted.length(); i++) {
      char c = quoted.charAt(i);
      shown.append(ANY.matches(c) ? "\\u%04x".formatted((int) c) : String.valueOf(c));
    }
    boolean alone = quoted.length() == "' '".length();
    return shown + (alone ? " (a no-break space)" : " (with a no-break space)");
  }
}
