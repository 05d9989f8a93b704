package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Fits a value to a type, or says why it does not fit. Nothing is ever rounded to a whole number.
 */
final class Coercion {
  private static final BigDecimal BEYOND_ANY_RANGE = BigDecimal.TEN.pow(1_000);

  private Coercion() {}

  static @Nullable Object coerce(Type type, @Nullable Object value) {
    Type.Traits traits = type.traits;
    if (value == null) {
      checkArgument(!traits.required, "expected %s, not a missing value", type);
      return null;
    }
    if (traits.several && value instanceof Several several) {
      return new Several(coerceAll(type, several.values()));
    }
    Object fitted =
        switch (traits.kind) {
          case BOOLEAN -> toBoolean(value);
          case INTEGER -> value instanceof Number number ? toInteger(type, number) : null;
          case REAL -> value instanceof Number number ? toReal(type, number) : null;
          case TEXT -> toText(type, value);
          case ASSET -> value instanceof String path ? new AssetPath(path) : value;
          case ENUM -> value instanceof String name ? toConstant(type, name) : value;
          case TUPLE, ARRAY -> value instanceof List<?> list ? toList(type, list) : null;
          case OTHER -> value instanceof Number number ? toBig(traits.javaClass, number) : value;
        };
    if (!traits.javaClass.isInstance(fitted)) {
      throw mismatch(type, describe(value));
    }
    return fitted;
  }

  static IllegalArgumentException mismatch(Type type, String found) {
    String hint =
        switch (type.kind()) {
          case BOOLEAN -> " (true or false)";
          case INTEGER -> " (a whole number)";
          case REAL -> " (a number)";
          case TUPLE -> " (" + type.size() + " values in parentheses)";
          case ARRAY -> " (a list in brackets)";
          default -> "";
        };
    return new IllegalArgumentException("expected " + type + hint + ", not " + found);
  }

  private static String describe(Object value) {
    if (value instanceof String text) {
      return Printable.quote(text);
    }
    return Operands.isNumber(value)
        ? Printable.shorten(value.toString(), 60)
        : value instanceof List<?> list
            ? list.size() + " values"
            : "a " + value.getClass().getSimpleName();
  }

  private static Object toBoolean(Object value) {
    double number = Operands.number(value);
    boolean exact = !(value instanceof BigDecimal decimal) || toWhole(decimal) != null;
    return value instanceof Number && (number == 0 || number == 1) && exact
        ? (Object) (number == 1)
        : value;
  }

  private static @Nullable Object toInteger(Type type, Number number) {
    Type.Traits traits = type.traits;
    if (traits.signed && number.getClass() == traits.javaClass && traits.bits == bitsOf(number)) {
      return number;
    }
    BigInteger whole = toWhole(number);
    if (whole == null) {
      return null;
    }
    boolean fits =
        traits.signed
            ? whole.bitLength() < traits.bits
            : whole.signum() >= 0 && whole.bitLength() <= traits.bits;
    checkArgument(fits, "%s is out of range for %s", describe(number), type);
    Class<?> held = traits.javaClass;
    if (held == Integer.class) {
      return whole.intValue();
    } else if (held == Long.class) {
      return whole.longValue();
    } else if (held == Short.class) {
      return whole.shortValue();
    } else if (held == Byte.class) {
      return whole.byteValue();
    }
    return whole;
  }

  private static @Nullable Object toBig(Class<?> held, Number number) {
    if (held.isInstance(number) || (held != BigInteger.class && held != BigDecimal.class)) {
      return number;
    }
    if (held == BigDecimal.class) {
      return Double.isFinite(number.doubleValue()) || number instanceof BigInteger
          ? new BigDecimal(number.toString())
          : null;
    }
    BigInteger whole = toWhole(number);
    return whole == null || whole.equals(BEYOND_ANY_RANGE.toBigInteger()) ? null : whole;
  }

  private static int bitsOf(Number number) {
    return number instanceof Integer ? Integer.SIZE : number instanceof Long ? Long.SIZE : -1;
  }

  private static @Nullable BigInteger toWhole(Number number) {
    if (number instanceof BigInteger whole) {
      return whole;
    }
    if (number instanceof Long || number instanceof Integer) {
      return BigInteger.valueOf(number.longValue());
    }
    BigDecimal exact = exactly(number);
    if (exact == null || (exact.signum() != 0 && exact.stripTrailingZeros().scale() > 0)) {
      return null;
    }
    // A huge exponent is out of every range, and must not be multiplied out to learn that.
    return exact.abs().compareTo(BEYOND_ANY_RANGE) > 0
        ? BEYOND_ANY_RANGE.toBigInteger()
        : exact.stripTrailingZeros().toBigInteger();
  }

  /** Only its text has all the digits of a number of any class, an {@code AtomicLong} too. */
  private static @Nullable BigDecimal exactly(Number number) {
    if (!(number instanceof Double || number instanceof Float)) {
      try {
        return new BigDecimal(number.toString());
      } catch (NumberFormatException noDecimal) {
        return exactly(number.doubleValue());
      }
    }
    return Double.isFinite(number.doubleValue()) ? new BigDecimal(number.doubleValue()) : null;
  }

  private static Object toReal(Type type, Number number) {
    Precision precision = type.precision();
    if (precision == Precision.DOUBLE) {
      return number instanceof Double ? number : (Object) number.doubleValue();
    }
    double rounded = precision.round(number.doubleValue());
    checkArgument(
        Double.isFinite(rounded) || !Double.isFinite(number.doubleValue()),
        "%s is out of range for %s",
        number,
        type);
    return number instanceof Float && precision == Precision.FLOAT
        ? number
        : (Object) (float) rounded;
  }

  private static @Nullable Object toText(Type type, Object value) {
    String text = Operands.text(value);
    boolean letter = type.javaClass() == Character.class && text != null && text.length() == 1;
    return letter ? (Object) requireNonNull(text).charAt(0) : text;
  }

  private static Object toConstant(Type type, String name) {
    List<String> names = new ArrayList<>();
    for (Object constant : type.javaClass().getEnumConstants()) {
      if (name.equals(Operands.text(constant))) {
        return constant;
      }
      names.add(requireNonNull(Operands.text(constant)));
    }
    throw mismatch(type, Printable.quote(name) + Spelling.didYouMean(name, names));
  }

  private static @Nullable Object toList(Type type, List<?> values) {
    boolean fits = type.kind() == Type.Kind.ARRAY || values.size() == type.size();
    return fits ? coerceAll(type.element().orElseThrow(), values) : null;
  }

  private static List<Object> coerceAll(Type element, List<?> values) {
    List<Object> fitted = new ArrayList<>(values.size());
    for (Object value : values) {
      checkArgument(value != null, "expected %s, not a missing value", element);
      fitted.add(requireNonNull(coerce(element, value)));
    }
    return List.copyOf(fitted);
  }
}
