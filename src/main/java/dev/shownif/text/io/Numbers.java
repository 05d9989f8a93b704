package dev.shownif.text.io;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Spells numbers the same way in every message and file, whatever the locale. */
public final class Numbers {
  private static final double PLAIN_BELOW = 1e15;
  private static final double PLAIN_FROM = 1e-5;

  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[+-]?+[\\d.]*+,\\d++(?:[eE][+-]?+\\d++)?+");
  private static final Pattern SPACE_PARTS = Pattern.compile("\\d\\s++[+-]?+\\.?+\\d");
  private static final Splitter BY_SPACE = Splitter.onPattern("[\\s()\\[\\]]++");

  private Numbers() {}

  /** Tells whether a word is a number but for a comma in it. */
  public static boolean hasDecimalComma(String word) {
    return DECIMAL_COMMA.matcher(word).matches();
  }

  /** Says what is wrong with such a word. */
  public static String commaProblem(String word) {
    return Printable.quote(word)
        + " has a decimal comma; write a decimal point, and no thousands separator";
  }

  /** Throws {@code IllegalArgumentException} if a word is a number but for a comma in it. */
  public static void refuseDecimalComma(String word) {
    if (hasDecimalComma(word)) {
      throw new IllegalArgumentException(commaProblem(word));
    }
  }

  /**
   * Does so for a list. Where a space alone parts two numbers, a comma inside one parts nothing.
   */
  public static void refuseDecimalCommas(String list) {
    if (SPACE_PARTS.matcher(list).find()) {
      BY_SPACE.split(list).forEach(Numbers::refuseDecimalComma);
    }
  }

  /** Returns short text that reads back as the same number: {@code 2}, {@code 0.1}, {@code inf}. */
  public static String format(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      return number.toString();
    }
    double value = number.doubleValue();
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    if (value == 0) {
      return 1 / value > 0 ? "0" : "-0";
    }
    BigDecimal digits = new BigDecimal(number.toString()).stripTrailingZeros();
    boolean plain = Math.abs(value) >= PLAIN_FROM && Math.abs(value) < PLAIN_BELOW;
    return plain ? digits.toPlainString() : number.toString().replace(".0E", "E").replace('E', 'e');
  }
}
