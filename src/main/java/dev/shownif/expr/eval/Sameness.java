package dev.shownif.expr.eval;

import com.google.common.primitives.Primitives;
import dev.shownif.expr.Several;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Compares a program's values, whose {@code equals} is the program's code. */
public final class Sameness {
  private Sameness() {}

  /** Compares two values by their own {@code equals}. If that throws, they differ. */
  public static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    try {
      return Objects.equals(a, b);
    } catch (Throwable e) {
      return false;
    }
  }

  /** Tells whether a value is known never to change in place. */
  public static boolean isConstant(@Nullable Object value) {
    return value == null
        || value instanceof Boolean
        || value instanceof Double
        || value instanceof Integer
        || value instanceof String
        || value instanceof Enum
        || value instanceof BigDecimal
        || value instanceof BigInteger
        || value instanceof Several
        || Primitives.isWrapperType(value.getClass());
  }
}
