package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.text.io.Printable;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes a program's objects and collections from the values that they are to hold. */
final class JavaObjects {
  private JavaObjects() {}

  /** Returns a new instance. Members without a value keep what the constructor gave them. */
  static Object object(TypeRegistry registry, Class<?> type, Map<String, @Nullable Object> values) {
    if (type.isRecord()) {
      return record(type, values);
    }
    Object object = construct(type, new Class<?>[0], new Object[0]);
    storeAll(registry, object, values);
    return object;
  }

  /** A setter may refuse a value until another is set, so those that do are tried again. */
  private static void storeAll(
      TypeRegistry registry, Object owner, Map<String, @Nullable Object> values) {
    Set<String> open = new LinkedHashSet<>(values.keySet());
    while (!open.isEmpty()) {
      Map<String, RuntimeException> refused = new LinkedHashMap<>();
      for (String name : open) {
        try {
          store(registry, owner, name, values.get(name));
        } catch (RuntimeException e) {
          refused.put(name, e);
        }
      }
      if (refused.size() == open.size()) {
        Map.Entry<String, RuntimeException> first = refused.entrySet().iterator().next();
        throw new IllegalArgumentException(
            "a new "
                + owner.getClass().getSimpleName()
                + " refused its "
                + Printable.quote(first.getKey())
                + ": "
                + first.getValue(),
            first.getValue());
      }
      open = refused.keySet();
    }
  }

  private static Object record(Class<?> type, Map<String, @Nullable Object> values) {
    RecordComponent[] components = type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    @Nullable Object[] arguments = new Object[components.length];
    for (int i = 0; i < components.length; i++) {
      types[i] = components[i].getType();
      Object zero = Array.get(Array.newInstance(types[i], 1), 0);
      arguments[i] = values.getOrDefault(components[i].getName(), zero);
    }
    return construct(type, types, arguments);
  }

  private static Object construct(Class<?> type, Class<?>[] types, @Nullable Object[] arguments) {
    try {
      Constructor<?> constructor = Introspector.open(type.getDeclaredConstructor(types));
      checkArgument(!Modifier.isAbstract(type.getModifiers()), "%s is abstract", type.getName());
      return requireNonNull(Introspector.call(() -> constructor.newInstance(arguments)));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(
          "cannot make a "
              + type.getName()
              + "; give it a constructor without parameters, or declare it primitive",
          e);
    }
  }

  /** Sets a member. One without a setter keeps its object, which then takes the contents. */
  @SuppressWarnings("unchecked") // The contents were made for this member's declared type.
  private static void store(
      TypeRegistry registry, Object owner, String name, @Nullable Object value) {
    Accessor accessor = registry.describe(owner.getClass()).accessors().get(name);
    if (accessor == null) {
      return;
    }
    if (accessor.setter() != null) {
      accessor.setter().accept(owner, value);
      return;
    }
    Object fixed = value == null ? null : fixedObject(accessor, owner);
    if (value == null || fixed == null || Objects.deepEquals(fixed, value)) {
      return;
    }
    try {
      if (fixed instanceof List<?> list) {
        list.clear();
        ((List<Object>) list).addAll((List<?>) value);
      } else if (fixed instanceof Map<?, ?> map) {
        map.clear();
        ((Map<Object, Object>) map).putAll((Map<?, ?>) value);
      } else if (fixed.getClass().isArray()) {
        System.arraycopy(
            value, 0, fixed, 0, Math.min(Array.getLength(fixed), Array.getLength(value)));
      } else if (fixed.getClass() == value.getClass()) {
        pour(registry, value, fixed);
      }
    } catch (UnsupportedOperationException e) {
      // A view that cannot be changed is computed from other members, which are set themselves.
    }
  }

  /** A getter that fails on a half-made object computes its value, and holds nothing to fill. */
  private static @Nullable Object fixedObject(Accessor accessor, Object owner) {
    try {
      return accessor.getter().apply(owner);
    } catch (RuntimeException computed) {
      return null;
    }
  }

  private static void pour(TypeRegistry registry, Object from, Object into) {
    if (!registry.isPrimitive(from.getClass()) && !(from instanceof Record)) {
      registry
          .describe(from.getClass())
          .accessors()
          .forEach((name, member) -> store(registry, into, name, member.getter().apply(from)));
    }
  }

  /** Returns a collection of the same kind as another, which can be changed. */
  static Object like(Object original, List<ItemNode> items, List<@Nullable Object> values) {
    Object empty =
        original instanceof SortedMap<?, ?> sorted
            ? new TreeMap<>(sorted.comparator())
            : empty(original.getClass(), values.size());
    List<@Nullable Object> keys = new ArrayList<>();
    items.forEach(item -> keys.add(item.key));
    return fill(empty, keys, values);
  }

  /** Returns an array of a size, or an empty list or map that fits a class. */
  static Object empty(Class<?> type, int size) {
    if (type.isArray()) {
      return Array.newInstance(type.getComponentType(), size);
    }
    boolean reachable = type.getClassLoader() != null || Modifier.isPublic(type.getModifiers());
    if (reachable
        && !Modifier.isAbstract(type.getModifiers())
        && Arrays.stream(type.getDeclaredConstructors())
            .anyMatch(each -> each.getParameterCount() == 0 && each.trySetAccessible())) {
      return construct(type, new Class<?>[0], new Object[0]);
    }
    if (SortedMap.class.isAssignableFrom(type)) {
      return new TreeMap<>();
    }
    return Map.class.isAssignableFrom(type) ? new LinkedHashMap<>() : new ArrayList<>();
  }

  /** Puts values into what {@link #empty} made. Only a map reads the keys. */
  @SuppressWarnings("unchecked") // The collection is new, and so holds nothing else.
  static Object fill(Object empty, List<@Nullable Object> keys, List<@Nullable Object> values) {
    for (int i = 0; i < values.size(); i++) {
      if (empty instanceof Map) {
        ((Map<Object, @Nullable Object>) empty).put(requireNonNull(keys.get(i)), values.get(i));
      } else if (empty instanceof Collection) {
        ((Collection<@Nullable Object>) empty).add(values.get(i));
      } else {
        Array.set(empty, i, values.get(i));
      }
    }
    return empty;
  }
}
