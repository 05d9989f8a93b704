package dev.shownif.expr.wide;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.collect.Iterables;
import com.google.common.reflect.TypeToken;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A type as reflection sees it, and the reading of its parts. */
public record ReflectedType(TypeToken<?> token) implements JavaType {
  private static final ClassValue<Map<String, Member>> PARTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Member> computeValue(Class<?> type) {
          return Spellings.index(declared(type));
        }
      };

  /** For the class of a JavaFX property, the method that gives its value. */
  private static final ClassValue<Optional<Method>> CONTENT =
      new ClassValue<>() {
        @Override
        protected Optional<Method> computeValue(Class<?> type) {
          return Stream.ofNullable(ancestor(type, PROPERTY))
              .flatMap(property -> Arrays.stream(property.getMethods()))
              .filter(method -> method.getName().equals("getValue"))
              .findFirst();
        }
      };

  /** Returns a class without type arguments. */
  public static ReflectedType of(Class<?> type) {
    return new ReflectedType(TypeToken.of(type));
  }

  @Override
  public String name() {
    return token.getRawType().getName().replace('$', '.');
  }

  @Override
  public boolean is(String className) {
    return ancestor(token.getRawType(), className) != null;
  }

  private static @Nullable Class<?> ancestor(Class<?> type, String className) {
    for (Class<?> each : TypeToken.of(type).getTypes().rawTypes()) {
      if (each.getName().replace('$', '.').equals(className)) {
        return each;
      }
    }
    return null;
  }

  @Override
  public boolean isAbstract() {
    return Modifier.isAbstract(token.getRawType().getModifiers())
        || token.getType() instanceof TypeVariable;
  }

  @Override
  public List<String> constants() {
    Object[] constants = token.getRawType().getEnumConstants();
    return constants == null
        ? List.of()
        : Arrays.stream(constants).map(each -> ((Enum<?>) each).name()).toList();
  }

  @Override
  public @Nullable JavaType component() {
    TypeToken<?> component = token.getComponentType();
    return component == null ? null : new ReflectedType(component);
  }

  @Override
  public JavaType argument(String generic, int index) {
    Class<?> declaring = requireNonNull(ancestor(token.getRawType(), generic));
    return new ReflectedType(token.resolveType(declaring.getTypeParameters()[index]));
  }

  @Override
  public List<Part<Supplier<JavaType>>> parts() {
    return declared(token.getRawType()).stream()
        .map(
            part ->
                new Part<Supplier<JavaType>>(
                    part.name(), part.isMethod(), part.isProperty(), () -> typeOf(part.source())))
        .toList();
  }

  private JavaType typeOf(Member member) {
    return new ReflectedType(
        token.resolveType(
            member instanceof Field field
                ? field.getGenericType()
                : ((Method) member).getGenericReturnType()));
  }

  private static List<Part<Member>> declared(Class<?> type) {
    List<Class<?>> lineage = new ArrayList<>(TypeToken.of(type).getTypes().rawTypes());
    lineage.sort(Comparator.comparing(Class::isInterface));
    List<Part<Member>> parts = new ArrayList<>();
    for (Class<?> each : lineage) {
      if (!Spellings.hasReadableParts(each.getName())) {
        continue;
      }
      for (Member member :
          Iterables.<Member>concat(
              List.of(each.getDeclaredFields()), List.of(each.getDeclaredMethods()))) {
        Class<?> held =
            member instanceof Method method ? method.getReturnType() : ((Field) member).getType();
        boolean open =
            member instanceof Method
                && Modifier.isPublic(member.getModifiers())
                && !Modifier.isStatic(member.getModifiers());
        boolean reads =
            !(member instanceof Method method)
                || (method.getParameterCount() == 0 && held != void.class);
        if (reads
            && !member.isSynthetic()
            && Spellings.canRead(each.getName(), member.getName(), open)) {
          parts.add(
              new Part<>(member.getName(), member instanceof Method, isProperty(held), member));
        }
      }
    }
    return parts;
  }

  private static boolean isProperty(Class<?> type) {
    return type.getClassLoader() != null && ancestor(type, PROPERTY) != null;
  }

  static Set<String> namesOf(Class<?> type) {
    return PARTS.get(type).keySet();
  }

  static @Nullable Member partOf(Class<?> type, String key) {
    return PARTS.get(type).get(key);
  }

  /** Reads a part that an object has. Of a JavaFX property, it gives what that holds. */
  static @Nullable Object read(Object owner, String key) {
    Member part = requireNonNull(partOf(owner.getClass(), key));
    checkState(
        ((AccessibleObject) part).trySetAccessible(),
        "cannot reach %s; open its package to the module dev.shownif",
        part);
    try {
      Object value =
          part instanceof Method method ? method.invoke(owner) : ((Field) part).get(owner);
      Method content = value == null ? null : CONTENT.get(value.getClass()).orElse(null);
      return content == null ? value : content.invoke(value);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(requireNonNull(e.getCause()));
      throw new IllegalStateException(e.getCause());
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }
}
