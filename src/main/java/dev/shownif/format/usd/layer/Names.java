package dev.shownif.format.usd.layer;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.shownif.text.io.Identifiers;

/** What USD accepts as a name, and the order in which it lists names. */
public final class Names {
  private static final Splitter NAMESPACES = Splitter.on(':');

  private Names() {}

  /** Tells whether text can name a prim. */
  public static boolean isIdentifier(String text) {
    return !text.isEmpty() && Identifiers.end(text, 0) == text.length();
  }

  /** Tells whether text can name a property. */
  public static boolean isPropertyName(String text) {
    return NAMESPACES.splitToStream(text).allMatch(Names::isIdentifier);
  }

  /** Returns the nearest name that a prim can have. */
  public static String toIdentifier(String text) {
    StringBuilder name = new StringBuilder();
    text.codePoints().forEach(c -> name.appendCodePoint(Identifiers.isPart(c) ? c : '_'));
    return isIdentifier(name.toString()) ? name.toString() : "_" + name;
  }

  /** Returns the nearest name that a property can have. A dot or a slash becomes a namespace. */
  public static String toPropertyName(String text) {
    return NAMESPACES
        .splitToStream(text.replace('.', ':').replace('/', ':'))
        .map(Names::toIdentifier)
        .collect(joining(":"));
  }

  /**
   * Compares in dictionary order: runs of digits as numbers, and letters whatever their case. Ties
   * go to fewer leading zeros, and then to capitals.
   */
  public static int compare(String a, String b) {
    int i = 0;
    int j = 0;
    int zeros = 0;
    while (i < a.length() && j < b.length()) {
      int endA = digitsEnd(a, i);
      int endB = digitsEnd(b, j);
      boolean numbers = endA > i && endB > j;
      int order =
          numbers
              ? compareNumbers(a.substring(i, endA), b.substring(j, endB))
              : Character.compare(Ascii.toLowerCase(a.charAt(i)), Ascii.toLowerCase(b.charAt(j)));
      if (order != 0) {
        return order;
      }
      zeros = numbers && zeros == 0 ? (endA - i) - (endB - j) : zeros;
      i = numbers ? endA : i + 1;
      j = numbers ? endB : j + 1;
    }
    int rest = (a.length() - i) - (b.length() - j);
    return rest != 0 ? rest : zeros != 0 ? zeros : a.compareTo(b);
  }

  private static int digitsEnd(String text, int from) {
    int at = from;
    while (at < text.length() && Cursor.isDigit(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static int compareNumbers(String a, String b) {
    int width = Math.max(a.length(), b.length());
    return ("0".repeat(width - a.length()) + a).compareTo("0".repeat(width - b.length()) + b);
  }
}
