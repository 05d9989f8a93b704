package dev.shownif.format.stride;

import com.google.common.collect.ImmutableMap;
import dev.shownif.format.stride.Entry.Kind;
import dev.shownif.format.stride.Entry.Value;
import dev.shownif.model.AssetReference;
import dev.shownif.text.io.Printable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads, compares and spells single values. A file gives them no type, so each is what it looks
 * like: null, a boolean, a number as Stride would write one, or else text. A struct is a map.
 */
final class Scalars {
  static final String DELETED = "~(Deleted)";
  static final String REFERENCE = "ref!! ";

  private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d{0,19}");
  private static final Pattern REAL =
      Pattern.compile(
          "NaN|-?Infinity|-?(0|[1-9]\\d{0,19})(\\.\\d{1,40}([eE][-+]?\\d{1,3})?|[eE][-+]?\\d{1,3})");
  private static final String INDICATORS = "-?:,[]{}#&*!|>'\"%@` ";
  private static final double PLAIN_FROM = 1e-4;
  private static final double PLAIN_BELOW = 1e15;

  private Scalars() {}

  static @Nullable Object read(Value value) {
    if (value.isScalar()) {
      return value.kind() == Kind.PLAIN ? read(value.text()) : value.text();
    }
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    List<@Nullable Object> items = new ArrayList<>();
    for (Entry entry : value.entries()) {
      if (value.kind() == Kind.SEQUENCE) {
        items.add(read(entry.value()));
      } else {
        fields.put(entry.key(), read(entry.value()));
      }
    }
    if (value.kind() != Kind.SEQUENCE) {
      return frozen(fields);
    }
    return items.contains(null) ? Collections.unmodifiableList(items) : List.copyOf(items);
  }

  /** Returns a struct that cannot change. The model keeps a second copy of one that might. */
  static <K> Map<K, @Nullable Object> frozen(Map<K, @Nullable Object> fields) {
    return fields.containsValue(null)
        ? Collections.unmodifiableMap(fields)
        : ImmutableMap.copyOf(fields);
  }

  static @Nullable Object read(String plain) {
    if (WHOLE.matcher(plain).matches()) {
      BigInteger whole = new BigInteger(plain);
      if (whole.bitLength() < Integer.SIZE) {
        return whole.intValue();
      }
      return whole.bitLength() < Long.SIZE ? (Object) whole.longValue() : whole;
    }
    return switch (plain) {
      case "null" -> null;
      case "true" -> true;
      case "false" -> false;
      default -> REAL.matcher(plain).matches() ? (Object) Double.valueOf(plain) : plain;
    };
  }

  /** Reads the text of an object's id. */
  static Optional<UUID> guid(@Nullable Object value) {
    return value instanceof String text && text.indexOf(':') < 0
        ? AssetReference.parse(text + ":").map(AssetReference::id)
        : Optional.empty();
  }

  /** Reads {@code ref!! id}. */
  static Optional<UUID> reference(@Nullable Object value) {
    return value instanceof String text && text.startsWith(REFERENCE)
        ? guid(text.substring(REFERENCE.length()).strip())
        : Optional.empty();
  }

  /**
   * Compares real numbers as 32-bit floats, of which writers give differing numbers of digits. A
   * whole number is of another type than any real one.
   */
  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a instanceof Number x && b instanceof Number y) {
      if (isReal(x) != isReal(y)) {
        return false;
      }
      if (!isReal(x)) {
        return x.getClass() == y.getClass() ? x.equals(y) : x.toString().equals(y.toString());
      }
      return Float.isFinite(x.floatValue())
          ? x.floatValue() == y.floatValue()
          : Double.compare(x.doubleValue(), y.doubleValue()) == 0;
    }
    if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return sameFields(x, y);
    }
    if (a instanceof String x && b instanceof String y && !x.equals(y)) {
      return AssetReference.parse(x)
          .filter(one -> AssetReference.parse(y).equals(Optional.of(one)))
          .isPresent();
    }
    return Objects.equals(a, b);
  }

  private static boolean sameFields(Map<?, ?> a, Map<?, ?> b) {
    boolean same = a.keySet().equals(b.keySet());
    for (Map.Entry<?, ?> field : a.entrySet()) {
      same = same && same(field.getValue(), b.get(field.getKey()));
    }
    return same;
  }

  static boolean isReal(@Nullable Object value) {
    return value instanceof Double || value instanceof Float;
  }

  /** Returns one line of YAML that reads back as the value. */
  static String spell(@Nullable Object value, boolean inBrackets) {
    if (value instanceof Map<?, ?> fields) {
      StringJoiner struct = new StringJoiner(", ", "{", "}");
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        struct.add(
            spell(String.valueOf(field.getKey()), true) + ": " + spell(field.getValue(), true));
      }
      return struct.toString();
    }
    if (value instanceof List<?> items) {
      StringJoiner list = new StringJoiner(", ", "[", "]");
      for (Object item : items) {
        list.add(spell(item, true));
      }
      return list.toString();
    }
    if (value == null || value instanceof Boolean || value instanceof Number) {
      return value instanceof Number number && isReal(number)
          ? real(number)
          : String.valueOf(value);
    }
    String text = value instanceof Enum<?> constant ? constant.name() : value.toString();
    boolean special =
        !text.equals(read(text)) || text.equals(DELETED) || text.startsWith(REFERENCE);
    return special || (inBrackets && text.chars().anyMatch(c -> ",[]{}?".indexOf(c) >= 0))
        ? quote(text)
        : spellKey(text);
  }

  /** Quotes text where YAML would misread it. */
  static String spellKey(String text) {
    boolean plain =
        !text.isEmpty()
            && INDICATORS.indexOf(text.charAt(0)) < 0
            && text.chars().allMatch(c -> c >= ' ' && c <= '~')
            && !text.startsWith("... ")
            && !text.contains(": ")
            && !text.contains(" #")
            && !text.endsWith(":")
            && !text.endsWith(" ");
    return plain ? text : quote(text);
  }

  private static String quote(String text) {
    String escaped = Printable.line(text.replace("\\", "\\\\").replace("\"", "\\\""));
    return '"'
        + escaped
            .replace("\ufeff", "\\ufeff")
            .replace("\ufffe", "\\ufffe")
            .replace("\uffff", "\\uffff")
        + '"';
  }

  /** Spells a number as .NET does: {@code 1.0}, {@code -4.371139E-08}. */
  private static String real(Number number) {
    double size = Math.abs(number.doubleValue());
    if (size == 0 || !Double.isFinite(size)) {
      return number.toString();
    }
    BigDecimal digits = new BigDecimal(number.toString()).stripTrailingZeros();
    if (size >= PLAIN_FROM && size < PLAIN_BELOW) {
      return digits.toPlainString() + (digits.scale() <= 0 ? ".0" : "");
    }
    int exponent = digits.precision() - digits.scale() - 1;
    return digits.movePointLeft(exponent).stripTrailingZeros().toPlainString()
        + String.format(Locale.ROOT, "E%+03d", exponent);
  }
}
