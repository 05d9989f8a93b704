package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructors and the methods that make instances of a class. */
final class Makers {
  private Makers() {}

  /** Returns the constructor without parameters, if there is one that can be called. */
  static @Nullable Constructor<?> blank(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> each.getParameterCount() == 0 && !Modifier.isAbstract(type.getModifiers()))
        .filter(Constructor::trySetAccessible)
        .findFirst()
        .orElse(null);
  }

  /**
   * Returns what takes a class's first fields: a record's constructor, or Kotlin's {@code copy}.
   */
  static @Nullable Executable copier(Class<?> type) {
    if (type.isRecord()) {
      return ofAllFields(type);
    }
    List<Class<?>> fields = fieldTypes(type);
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.getName().equals("copy") && method.getReturnType() == type)
        .filter(method -> Reflection.isVisible(method) && method.getParameterCount() > 0)
        .filter(
            method -> Collections.indexOfSubList(fields, List.of(method.getParameterTypes())) == 0)
        .max(Comparator.comparingInt(Method::getParameterCount))
        .orElse(null);
  }

  /** Returns the constructor whose parameters are of the types of the fields, in their order. */
  static @Nullable Constructor<?> ofAllFields(Class<?> type) {
    return Arrays.stream(type.getDeclaredConstructors())
        .filter(each -> fieldTypes(type).equals(List.of(each.getParameterTypes())))
        .findFirst()
        .orElse(null);
  }

  private static List<Class<?>> fieldTypes(Class<?> type) {
    return Lists.transform(Reflection.instanceFields(type), Field::getType);
  }

  /** Calls a constructor, or a method of an instance. */
  static Object make(Executable maker, @Nullable Object instance, @Nullable Object... arguments) {
    Reflection.open(maker);
    return requireNonNull(
        maker instanceof Constructor<?> constructor
            ? Reflection.call(() -> constructor.newInstance(arguments))
            : Reflection.invoke((Method) maker, instance, arguments));
  }

  /** Tells whether an object is the one instance of its class, as a Kotlin {@code object} is. */
  static boolean isSingleton(Object instance) {
    Class<?> type = instance.getClass();
    return Arrays.stream(type.getDeclaredConstructors())
            .allMatch(each -> Modifier.isPrivate(each.getModifiers()))
        && Arrays.stream(type.getDeclaredFields())
            .filter(
                field ->
                    Modifier.isStatic(field.getModifiers()) && field.getName().equals("INSTANCE"))
            .anyMatch(
                field ->
                    field.trySetAccessible() && Reflection.call(() -> field.get(null)) == instance);
  }
}
