package dev.shownif.text.io;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the values of shader hints, all of which are text. */
public final class HintValues {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+[fF]?+");
  private static final Splitter BY_COMMA = Splitter.on(',').trimResults();
  private static final Splitter BY_SPACE = Splitter.onPattern("\\s++").omitEmptyStrings();
  private static final Splitter BY_EITHER = Splitter.onPattern("[\\s,]++").omitEmptyStrings();

  private HintValues() {}

  /** Reads {@code 1}, {@code .5}, {@code 1.f} and the like; a word for yes or no is 1 or 0. */
  public static Optional<Double> number(String text) {
    String word = Ascii.toLowerCase(text.strip());
    return switch (word) {
      case "true", "yes", "on" -> Optional.of(1.0);
      case "false", "no", "off" -> Optional.of(0.0);
      case "inf" -> Optional.of(Double.POSITIVE_INFINITY);
      case "-inf" -> Optional.of(Double.NEGATIVE_INFINITY);
      default ->
          NUMBER.matcher(word).matches() ? Optional.of(Double.parseDouble(word)) : Optional.empty();
    };
  }

  /** Reads text of no known type: digits are a number, and a word such as {@code off} is a word. */
  public static Object byLook(String text) {
    return NUMBER.matcher(text.strip()).matches() ? Double.valueOf(text.strip()) : text;
  }

  /**
   * Splits a flat list of numbers at its spaces and commas.
   *
   * @throws IllegalArgumentException if its commas may be decimal ones
   */
  public static List<String> numbers(String text) {
    Numbers.refuseDecimalCommas(text);
    return parts(text);
  }

  /** Splits text at its spaces and commas. */
  public static List<String> parts(String text) {
    return BY_EITHER.splitToList(text);
  }

  /** Splits a flat list of strings at its commas or, if it has none, at its spaces. */
  public static List<String> strings(String text) {
    return (text.contains(",") ? BY_COMMA : BY_SPACE).splitToList(text);
  }

  /** Says that text is no number, and why if it has a decimal comma. */
  public static String notANumber(String text) {
    return Numbers.hasDecimalComma(text.strip())
        ? Numbers.commaProblem(text)
        : Printable.quote(text) + " is not a number";
  }
}
