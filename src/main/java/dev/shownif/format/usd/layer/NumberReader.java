package dev.shownif.format.usd.layer;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.Bounds;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.stream.DoubleStream;

/**
 * Reads numbers without making a string of each, since a mesh is little else.
 *
 * <pre>
 * number = ["-"] (digits ["." [digits]] | "." digits) [("e" | "E") ["+" | "-"] digits]
 *        | "inf" | "-inf" | "nan"
 * </pre>
 */
final class NumberReader {
  /** Up to this many digits make a whole number that a double holds exactly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();

  private final Cursor in;

  // The number that was scanned last.
  private int start;
  private long digits;
  private int digitCount;
  private int decimals;
  private boolean negative;
  private boolean scaled;

  NumberReader(Cursor in) {
    this.in = in;
  }

  double real() {
    if (!scan()) {
      return special();
    }
    if (scaled || digitCount > EXACT_DIGITS) {
      return Double.parseDouble(in.text.substring(start, in.at));
    }
    // Both are exact, so the one division rounds as a full conversion would.
    double magnitude = digits / POWERS_OF_TEN[decimals];
    return negative ? -magnitude : magnitude;
  }

  private double special() {
    in.at = negative ? start + 1 : start;
    if (in.take("inf")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    in.at = start;
    if (in.take("nan")) {
      return Double.NaN;
    }
    throw in.expected("a number");
  }

  /** Returns the bits of a whole number within a type's range. A fraction is cut off. */
  long whole(Type type, Bounds range) {
    if (!scan()) {
      in.at = start;
      throw in.expected("a whole number");
    }
    if (!scaled && decimals == 0 && digitCount <= EXACT_DIGITS) {
      long value = negative ? -digits : digits;
      if (range.contains((double) value)) {
        return value;
      }
    }
    String text = in.text.substring(start, in.at);
    try {
      double near = Double.parseDouble(text);
      boolean exact = !scaled && text.indexOf('.') < 0 && Double.isFinite(near);
      BigInteger value = exact ? new BigInteger(text) : new BigDecimal(near).toBigInteger();
      return ((Number) requireNonNull(type.accept(value))).longValue();
    } catch (IllegalArgumentException e) {
      throw in.error(start, Printable.quote(text) + " is out of range for " + type);
    }
  }

  private boolean scan() {
    negative = in.peek() == '-';
    start = in.at;
    digits = 0;
    digitCount = 0;
    int at = scanDigits(negative ? start + 1 : start);
    int wholeDigits = digitCount;
    at = in.charAt(at) == '.' ? scanDigits(at + 1) : at;
    decimals = digitCount - wholeDigits;
    in.at = exponentEnd(at);
    scaled = in.at > at;
    return digitCount > 0;
  }

  private int scanDigits(int from) {
    int at = from;
    long value = digits;
    for (char c = in.charAt(at); Cursor.isDigit(c); c = in.charAt(++at)) {
      value = value * 10 + (c - '0');
    }
    digits = value;
    digitCount += at - from;
    return at;
  }

  private int exponentEnd(int from) {
    if (in.charAt(from) != 'e' && in.charAt(from) != 'E') {
      return from;
    }
    int first = in.charAt(from + 1) == '-' || in.charAt(from + 1) == '+' ? from + 2 : from + 1;
    int at = first;
    while (Cursor.isDigit(in.charAt(at))) {
      at++;
    }
    return at > first ? at : from;
  }
}
