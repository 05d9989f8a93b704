package dev.shownif.text.io;

/** Unicode's XID identifiers, which USD uses for names. Java's own tests admit a little more. */
public final class Identifiers {
  private Identifiers() {}

  /** Tells whether a code point may start a name. */
  public static boolean isStart(int c) {
    boolean onlyContinues = c == 0x0e33 || c == 0x0eb3 || c == 0xff9e || c == 0xff9f;
    return c == '_' || (Character.isUnicodeIdentifierStart(c) && !onlyContinues && !isExcluded(c));
  }

  /** Tells whether a code point may continue a name. */
  public static boolean isPart(int c) {
    return Character.isUnicodeIdentifierPart(c)
        && !Character.isIdentifierIgnorable(c)
        && !isExcluded(c);
  }

  /** Returns where the identifier that starts at {@code from} ends: {@code from} if none does. */
  public static int end(String text, int from) {
    int at = from;
    while (at < text.length()) {
      int c = text.codePointAt(at);
      if (!(at == from ? isStart(c) : isPart(c))) {
        break;
      }
      at += Character.charCount(c);
    }
    return at;
  }

  /** Letters to Java that XID leaves out, since normalising them gives no identifier. */
  private static boolean isExcluded(int c) {
    return c == 0x037a
        || c == 0x2e2f
        || c == 0x309b
        || c == 0x309c
        || (c >= 0xfc5e && c <= 0xfc63)
        || c == 0xfdfa
        || c == 0xfdfb
        || (c >= 0xfe70 && c <= 0xfe7e && c % 2 == 0);
  }
}
