package dev.shownif.expr.eval;

import dev.shownif.expr.Several;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How the language sees a Java value: as a number, as text, or as empty. */
public final class Operands {
  private Operands() {}

  /** Tells whether a value is a number. Booleans are. */
  public static boolean isNumber(@Nullable Object value) {
    return value instanceof Number || value instanceof Boolean;
  }

  /** Returns a value as a number, or NaN, which no comparison accepts, if it is none. */
  public static double number(@Nullable Object value) {
    if (value instanceof Number number) {
      try {
        return number.doubleValue();
      } catch (Throwable e) {
        return Double.NaN; // A program's own kind of number has failed to give its value.
      }
    }
    return value instanceof Boolean flag ? (flag ? 1 : 0) : Double.NaN;
  }

  /** Returns a value as text, or null if it is none. */
  public static @Nullable String text(@Nullable Object value) {
    if (value instanceof String text) {
      return text;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    return value instanceof Character letter ? letter.toString() : null;
  }

  /** Tells whether a value holds as a condition: only a number other than zero does. */
  public static boolean isTrue(@Nullable Object value) {
    return isNumber(value) && number(value) != 0;
  }

  /** Tells whether {@code ==} holds: the same kind and the same value. All empties are equal. */
  public static boolean areEqual(@Nullable Object left, @Nullable Object right) {
    if (left instanceof Several several) {
      return several.values().stream().anyMatch(value -> areEqual(value, right));
    }
    if (right instanceof Several) {
      return areEqual(right, left);
    }
    if (isNumber(left) || isNumber(right)) {
      return number(left) == number(right);
    }
    return Objects.equals(text(left), text(right));
  }
}
