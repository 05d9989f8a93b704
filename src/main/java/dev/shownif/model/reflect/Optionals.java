package dev.shownif.model.reflect;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.reflect.TypeToken;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** An {@code Optional} is what it holds, and so are its three kin for numbers. */
public final class Optionals {
  private static final Map<Class<?>, Class<?>> NUMBERS =
      Map.of(
          OptionalInt.class, Integer.class,
          OptionalLong.class, Long.class,
          OptionalDouble.class, Double.class);

  private Optionals() {}

  static boolean isOptional(Class<?> type) {
    return type == Optional.class || NUMBERS.containsKey(type);
  }

  static TypeToken<?> contentOf(TypeToken<?> type) {
    Class<?> number = NUMBERS.get(type.getRawType());
    if (number != null) {
      return TypeToken.of(number);
    }
    return type.getRawType() == Optional.class
        ? Reflection.argument(type, Optional.class, 0)
        : type;
  }

  /** Returns a value as a field or a parameter of a class takes it. */
  static @Nullable Object wrap(Class<?> type, @Nullable Object value) {
    if (type == Optional.class) {
      return Optional.ofNullable(value);
    } else if (type == OptionalInt.class) {
      return value == null ? OptionalInt.empty() : OptionalInt.of((Integer) value);
    } else if (type == OptionalLong.class) {
      return value == null ? OptionalLong.empty() : OptionalLong.of((Long) value);
    } else if (type == OptionalDouble.class) {
      return value == null ? OptionalDouble.empty() : OptionalDouble.of((Double) value);
    }
    checkArgument(value != null || !type.isPrimitive(), "expected %s, not a missing value", type);
    return value;
  }
}
