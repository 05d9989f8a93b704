package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import dev.shownif.expr.Several;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.ValueText;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Values as people type them.
 *
 * <pre>
 * value = list | quoted | "@" path "@" | word
 * list  = "(" items ")" | "[" items "]" | items     without brackets only at the top
 * items = value {("," | " ") value} [","]
 * </pre>
 *
 * A quoted value is a JSON string. At the top, a word is the whole text, spaces included.
 */
final class Literals {
  private static final int LONGEST_NUMBER = 1_000;
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1," + LONGEST_NUMBER + "}");
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private static final Pattern HEX4 = Pattern.compile("\\p{XDigit}{4}");
  private static final CharMatcher SEPARATORS = CharMatcher.anyOf(",()[] \t@");
  private static final String ESCAPES = "\"\\/bfnrt";
  private static final String ESCAPED = "\"\\/\b\f\n\r\t";

  private static final Map<Class<?>, ValueClass> VALUE_CLASSES =
      Map.of(
          UUID.class, new ValueClass("a UUID", UUID::fromString),
          BigDecimal.class, new ValueClass("a number", BigDecimal::new),
          BigInteger.class, new ValueClass("a whole number", BigInteger::new),
          URI.class, new ValueClass("a URI", URI::create),
          Duration.class, new ValueClass("a duration such as PT1H30M", Duration::parse),
          Instant.class, new ValueClass("an instant such as 2030-01-31T12:00:00Z", Instant::parse),
          LocalDate.class, new ValueClass("a date such as 2030-01-31", LocalDate::parse),
          LocalTime.class, new ValueClass("a time such as 12:30", LocalTime::parse),
          LocalDateTime.class,
              new ValueClass("a date and time such as 2030-01-31T12:30", LocalDateTime::parse),
          AssetReference.class,
              new ValueClass("id:location", text -> AssetReference.parse(text).orElseThrow()));

  /** How a value class is read, and what a refusal says was expected. */
  private record ValueClass(String expected, Function<String, Object> parser) {
    Object parse(String text) {
      try {
        return parser.apply(text);
      } catch (RuntimeException e) {
        Numbers.refuseDecimalComma(text);
        throw new IllegalArgumentException(
            "expected " + expected + ", not " + Printable.quote(text), e);
      }
    }
  }

  private final String text;
  private int at;
  private int depth;

  private Literals(String text) {
    this.text = text;
  }

  /** Returns a parser for the value classes that have one obvious spelling. */
  static @Nullable Function<String, @Nullable Object> parserOf(Class<?> javaClass) {
    if (javaClass == Path.class || javaClass == File.class) {
      return javaClass == Path.class ? Path::of : File::new;
    }
    Function<String, Object> own = ValueText.parserOf(javaClass);
    ValueClass known =
        VALUE_CLASSES.getOrDefault(
            javaClass, own == null ? null : new ValueClass("a " + javaClass.getSimpleName(), own));
    return known == null ? null : text -> isMissing(text) ? null : known.parse(text);
  }

  static @Nullable Object parse(Type type, String typed) {
    String text = typed.strip();
    Type.Kind kind = type.kind();
    Type element = type.traits.element;
    if (kind == Type.Kind.OTHER
        && element != null
        && type.traits.parser == null
        && !isMissing(text)) {
      List<?> items = (List<?>) requireNonNull(element.array().parse(text));
      return ValueText.collection(type.javaClass(), element.javaClass(), items, null);
    }
    if (type.traits.parser != null) {
      return type.traits.parser.apply(
          text.startsWith("\"") && !type.traits.javaClass.equals(Object.class)
              ? new Literals(text).wholeString()
              : text);
    }
    boolean bracketed = text.startsWith("[") || text.startsWith("(");
    boolean list = kind == Type.Kind.TUPLE || kind == Type.Kind.ARRAY;
    if (list && !text.contains("\"")) {
      Numbers.refuseDecimalCommas(text);
    }
    if (list && !bracketed && !isMissing(text)) {

      return new Literals("(" + text + ")").whole(type);
    }
    boolean structured =
        (bracketed && (list || kind == Type.Kind.OTHER))
            || (type.traits.several && text.startsWith("["));
    return structured || text.startsWith("\"") ? new Literals(text).whole(type) : word(type, text);
  }

  private String wholeString() {
    return String.valueOf(whole(Type.STRING));
  }

  private @Nullable Object whole(Type type) {
    Object value = value(type);
    checkArgument(
        at == text.length(), "unexpected %s after the value", Printable.quote(text.substring(at)));
    return value;
  }

  private @Nullable Object value(Type type) {
    char first = text.charAt(at);
    if (first == '(' || first == '[') {
      List<Object> items =
          items(
              type.traits.several ? type : type.element().orElse(Type.ANY),
              first == '(' ? ')' : ']');
      return type.traits.several ? new Several(items) : items;
    }
    if (first == '"') {
      String quoted = quoted();
      boolean scalar =
          type.kind() == Type.Kind.BOOLEAN
              || type.kind() == Type.Kind.INTEGER
              || type.kind() == Type.Kind.REAL;
      return scalar || type.traits.parser != null ? word(type, quoted) : quoted;
    }
    int start = at;
    at = first == '@' ? Math.max(at, text.indexOf('@', at + 1)) : at;
    while (at < text.length() && ",)] \t".indexOf(text.charAt(at)) < 0) {
      at++;
    }
    checkArgument(at > start, "expected a value before %s", Printable.quote(text.substring(at)));
    return word(type, text.substring(start, at));
  }

  private List<Object> items(Type element, char close) {
    checkArgument(++depth <= Limits.DEPTH, Limits.TOO_DEEP);
    List<Object> items = new ArrayList<>();
    at++;
    while (next(close) != close) {
      Object item = value(element);
      checkArgument(item != null, "a list cannot hold a missing value");
      items.add(item);
      at = next(close) == ',' ? at + 1 : at;
    }
    at++;
    depth--;
    return items;
  }

  private char next(char close) {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    checkArgument(at < text.length(), "the closing '%s' is missing", close);
    return text.charAt(at);
  }

  private String quoted() {
    StringBuilder string = new StringBuilder();
    for (at++; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '"') {
        at++;
        return string.toString();
      }
      string.append(c == '\\' && at + 1 < text.length() ? escape() : c);
    }
    throw new IllegalArgumentException("the closing quote is missing");
  }

  private char escape() {
    char letter = text.charAt(++at);
    if (letter == 'u' && HEX4.matcher(text).region(at + 1, text.length()).lookingAt()) {
      at += 4;
      return (char) Integer.parseInt(text, at - 3, at + 1, 16);
    }
    checkArgument(
        ESCAPES.indexOf(letter) >= 0,
        "%s is no escape; write a backslash as \\\\",
        Printable.quote("\\" + letter));
    return ESCAPED.charAt(ESCAPES.indexOf(letter));
  }

  private static @Nullable Object word(Type type, String word) {
    if (type.traits.parser != null
        && type.kind() == Type.Kind.OTHER
        && type.javaClass() != Object.class) {
      return type.traits.parser.apply(word);
    }
    if (type.kind() == Type.Kind.TEXT) {
      return word;
    }
    if (type.kind() == Type.Kind.ENUM) {
      return word.equals("null") ? null : word;
    }
    if (isMissing(word)) {
      return null;
    }
    if (word.length() > 1 && word.startsWith("@") && word.endsWith("@")) {
      return new AssetPath(word.substring(1, word.length() - 1));
    }
    if (type.kind() == Type.Kind.ASSET) {
      return word;
    }
    Numbers.refuseDecimalComma(word);
    if (WHOLE.matcher(word).matches() && type.kind() != Type.Kind.REAL) {
      BigInteger whole = new BigInteger(word);
      return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
    }
    return switch (Ascii.toLowerCase(word)) {
      case "true" -> true;
      case "false" -> false;
      case "inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      case "nan" -> Double.NaN;
      default -> REAL.matcher(word).matches() ? (Object) real(type, word) : word;
    };
  }

  /** Where a whole number is wanted, no digit may be lost before it is checked. */
  private static Number real(Type type, String word) {
    double real = Double.parseDouble(word);
    checkArgument(Double.isFinite(real), "%s is out of range for %s", Printable.quote(word), type);
    if (type.kind() != Type.Kind.INTEGER) {
      return real;
    }
    try {
      checkArgument(word.length() <= LONGEST_NUMBER);
      return new BigDecimal(word);
    } catch (IllegalArgumentException e) {
      throw Coercion.mismatch(type, Printable.quote(word));
    }
  }

  private static boolean isMissing(String word) {
    return word.equals("None") || word.equals("null");
  }

  static String format(Type type, @Nullable Object value) {
    if (value instanceof Several several) {
      return format(type, several.values(), "[", "]");
    }
    if (value instanceof Collection<?> items
        && type.kind() == Type.Kind.OTHER
        && type.traits.element != null) {
      return format(type.traits.element, new ArrayList<>(items), "[", "]");
    }
    if (value instanceof List<?> list) {
      Type element = type.element().orElse(Type.ANY);
      return type.kind() == Type.Kind.TUPLE
          ? format(element, list, "(", ")")
          : format(element, list, "[", "]");
    }
    if (value instanceof Number number) {
      return Numbers.format(number);
    }
    if (value instanceof String || value instanceof Character || value instanceof AssetPath) {
      return quote(value.toString());
    }
    if (value == null) {
      return type.kind() == Type.Kind.ENUM ? "null" : "None";
    }
    return value instanceof Enum<?> constant
        ? constant.name()
        : Printable.line(ValueText.print(value));
  }

  private static String format(Type element, List<?> values, String open, String close) {
    StringJoiner joined = new StringJoiner(", ", open, close);
    for (Object value : values) {
      String text = format(element, value);
      boolean splits =
          element.traits.parser != null
              && element.kind() == Type.Kind.OTHER
              && element.javaClass() != Object.class
              && SEPARATORS.matchesAnyOf(text);
      joined.add(splits ? quote(text) : text);
    }
    return joined.toString();
  }

  private static String quote(String text) {
    return '"' + Printable.line(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }
}
