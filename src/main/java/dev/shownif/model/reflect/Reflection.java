package dev.shownif.model.reflect;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.ImmutableList;
import com.google.common.reflect.TypeToken;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The small questions about classes and their members, and calls that pass on what is thrown. */
public final class Reflection {
  private static final ClassValue<Boolean> OVERRIDES_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return call(() -> type.getMethod("equals", Object.class).getDeclaringClass())
              != Object.class;
        }
      };

  private Reflection() {}

  /** A reflective call. */
  interface Call {
    @Nullable Object run() throws ReflectiveOperationException;
  }

  /** Makes a reflective call, and passes on what the program's code throws. */
  static @Nullable Object call(Call call) {
    try {
      return call.run();
    } catch (InvocationTargetException e) {
      Throwable cause = requireNonNull(e.getCause());
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause.getMessage(), cause);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  static <T extends AccessibleObject> T open(T member) {
    checkArgument(
        member.trySetAccessible(),
        "cannot reach %s; open its package to the module dev.shownif",
        member);
    return member;
  }

  /** Returns a method that can be called: this one, or else one that it overrides. */
  public static Method reach(Method method) {
    return method.trySetAccessible()
        ? method
        : lineage(method.getDeclaringClass()).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(other -> other.getName().equals(method.getName()) && isVisible(other))
            .filter(other -> Arrays.equals(other.getParameterTypes(), method.getParameterTypes()))
            .filter(Method::trySetAccessible)
            .findFirst()
            .orElseGet(() -> open(method));
  }

  /** Calls a method, and passes on what it throws. */
  public static @Nullable Object invoke(
      Method method, @Nullable Object owner, @Nullable Object... arguments) {
    return call(() -> method.invoke(owner, arguments));
  }

  static void write(Field field, Object owner, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Returns the interfaces and then the classes that a class is, each after those that it is. */
  public static List<Class<?>> lineage(Class<?> type) {
    return ImmutableList.<Class<?>>copyOf(TypeToken.of(type).getTypes().rawTypes())
        .reverse()
        .stream()
        .sorted(Comparator.comparing(each -> !each.isInterface()))
        .toList();
  }

  /** Tells whether a class's fields and getters count, as those of the JDK's core do not. */
  static boolean isScanned(Class<?> type) {
    return type.getClassLoader() != null;
  }

  static List<Field> instanceFields(Class<?> type) {
    return Arrays.stream(type.getDeclaredFields())
        .filter(
            field ->
                isScanned(type) && !Modifier.isStatic(field.getModifiers()) && !field.isSynthetic())
        .toList();
  }

  /** Tells whether an instance's field or method was written for other classes to use. */
  public static boolean isVisible(Member member) {
    return !Modifier.isPrivate(member.getModifiers())
        && !Modifier.isStatic(member.getModifiers())
        && !member.isSynthetic();
  }

  /** Returns the type of a field, or what a method returns. */
  static TypeToken<?> typeOf(Member member, TypeToken<?> owner) {
    return owner.resolveType(
        member instanceof Field field
            ? field.getGenericType()
            : ((Method) member).getGenericReturnType());
  }

  /** Returns what a type gives for one parameter of a generic class that it is. */
  public static TypeToken<?> argument(TypeToken<?> declared, Class<?> generic, int index) {
    return declared.resolveType(generic.getTypeParameters()[index]);
  }

  /** Tells whether a class has a method that takes its instance's monitor. */
  public static boolean hasSynchronizedMethod(Class<?> type) {
    return lineage(type).stream()
        .filter(Reflection::isScanned)
        .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
        .anyMatch(method -> Modifier.isSynchronized(method.getModifiers()) && isVisible(method));
  }

  /** Tells whether two instances of a class can be equal. */
  public static boolean overridesEquals(Class<?> type) {
    return OVERRIDES_EQUALS.get(type);
  }
}
