package dev.shownif.text.io;

import java.math.BigDecimal;

/** Spells numbers the same way in every message and file, whatever the locale. */
public final class Numbers {
  private static final double PLAIN_BELOW = 1e15;
  private static final double PLAIN_FROM = 1e-5;

  private Numbers() {}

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
