package dev.shownif.text.io;

/** Makes text from a file fit to stand in a message or on a terminal. */
public final class Printable {
  private static final int QUOTED_CHARS = 60;

  private Printable() {}

  /** Returns the text in single quotes, shortened if it is long. A no-break space is named. */
  public static String quote(CharSequence text) {
    return NoBreakSpace.exposed("'" + line(shorten(text, QUOTED_CHARS)) + "'");
  }

  /** Returns at most {@code limit} characters of the text, and marks a cut with dots. */
  public static String shorten(CharSequence text, int limit) {
    if (text.length() <= limit) {
      return text.toString();
    }
    int end = limit - 3;
    return text.subSequence(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "...";
  }

  /** Returns the text with line breaks, escape sequences and direction marks spelled out. */
  public static String line(String text) {
    StringBuilder line = new StringBuilder(text.length());
    for (int c : text.codePoints().toArray()) {
      switch (c) {
        case '\n' -> line.append("\\n");
        case '\r' -> line.append("\\r");
        case '\t' -> line.append("\\t");
        default -> line.append(isControl(c) ? "\\u%04x".formatted(c) : Character.toString(c));
      }
    }
    return line.toString();
  }

  /** Tells whether a terminal would obey a character instead of showing it. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
