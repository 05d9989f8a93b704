package dev.shownif.model.reflect;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableDoubleValue;
import javafx.beans.value.ObservableFloatValue;
import javafx.beans.value.ObservableIntegerValue;
import javafx.beans.value.ObservableLongValue;
import javafx.beans.value.ObservableValue;
import javafx.beans.value.WritableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;

/**
 * JavaFX's properties and collections. JavaFX may be missing, so only the nested class names its
 * types, and that is loaded only where {@link #IS_PRESENT} holds.
 */
public final class JavaFx {
  /** Whether this library can use JavaFX's base classes. */
  public static final boolean IS_PRESENT = canUse("javafx.beans.Observable");

  private JavaFx() {}

  /** Tells whether a class of a module that a program may leave out is there for this library. */
  public static boolean canUse(String className) {
    try {
      Class<?> found = Class.forName(className, false, JavaFx.class.getClassLoader());
      return JavaFx.class.getModule().canRead(found.getModule());
    } catch (ClassNotFoundException | LinkageError missing) {
      return false;
    }
  }

  /**
   * Tells whether a class is one of JavaFX's immutable values: a paint, a font, a size or a
   * duration.
   */
  static boolean isValue(Class<?> type) {
    return type.getName()
        .matches(
            "javafx\\.(scene\\.paint\\.(Color|.*Gradient)|scene\\.text\\.Font|geometry\\..*|util\\.Duration)");
  }

  static boolean isProperty(Class<?> type) {
    return IS_PRESENT && Present.isProperty(type);
  }

  static boolean isWritable(Class<?> property) {
    return Present.isWritable(property);
  }

  static TypeToken<?> contentOf(TypeToken<?> property) {
    return Present.contentOf(property);
  }

  static @Nullable Object get(@Nullable Object property) {
    return property == null ? null : Present.get(property);
  }

  static void set(@Nullable Object property, @Nullable Object value) {
    checkState(property != null, "its JavaFX property is null");
    Present.set(requireNonNull(property), value);
  }

  static boolean isBound(@Nullable Object property) {
    return Present.isBound(property);
  }

  /** Returns an empty collection of a class, if that is one of JavaFX's observable ones. */
  static @Nullable Object emptyCollection(Class<?> type) {
    return IS_PRESENT ? Present.emptyCollection(type) : null;
  }

  private static final class Present {
    /** The properties of numbers all give {@code Number} as their type argument. */
    private static final Map<Class<?>, Class<?>> PRIMITIVES =
        Map.of(
            ObservableBooleanValue.class, boolean.class,
            ObservableIntegerValue.class, int.class,
            ObservableLongValue.class, long.class,
            ObservableFloatValue.class, float.class,
            ObservableDoubleValue.class, double.class);

    static boolean isProperty(Class<?> type) {
      return ObservableValue.class.isAssignableFrom(type);
    }

    static boolean isWritable(Class<?> type) {
      return WritableValue.class.isAssignableFrom(type);
    }

    static TypeToken<?> contentOf(TypeToken<?> property) {
      for (Map.Entry<Class<?>, Class<?>> primitive : PRIMITIVES.entrySet()) {
        if (primitive.getKey().isAssignableFrom(property.getRawType())) {
          return TypeToken.of(primitive.getValue());
        }
      }
      return Reflection.argument(property, ObservableValue.class, 0);
    }

    static @Nullable Object get(Object property) {
      return ((ObservableValue<?>) property).getValue();
    }

    @SuppressWarnings("unchecked") // The value was fitted to the property's type argument.
    static void set(Object property, @Nullable Object value) {
      ((WritableValue<@Nullable Object>) property).setValue(value);
    }

    static boolean isBound(@Nullable Object property) {
      return property instanceof javafx.beans.property.Property<?> known && known.isBound();
    }

    static @Nullable Object emptyCollection(Class<?> type) {
      if (ObservableList.class.isAssignableFrom(type)) {
        return FXCollections.observableArrayList();
      } else if (ObservableMap.class.isAssignableFrom(type)) {
        return FXCollections.observableMap(new LinkedHashMap<>());
      }
      return ObservableSet.class.isAssignableFrom(type)
          ? FXCollections.observableSet(new LinkedHashSet<>())
          : null;
    }
  }
}
