package dev.shownif.present.view;

import com.google.common.base.Defaults;
import com.google.common.base.Throwables;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that new items and new objects start with. */
public final class BlankValues {
  private BlankValues() {}

  public static boolean canAddTo(CollectionNode collection) {
    return !holdsParts(collection)
        && item(collection).isPresent()
        && (collection.keyType().isEmpty() || freeKey(collection).isPresent());
  }

  /** A part needs a place in two lists, which a blank item would not have. */
  private static boolean holdsParts(CollectionNode collection) {
    boolean ofChildren =
        collection.holder().orElse(null) instanceof MemberNode member
            && member.property().inheritance() == Inheritance.CHILDREN;
    return ofChildren
        || (collection.root() instanceof ObjectNode root
            && root.workspace()
                .bases()
                .hierarchy(root)
                .filter(parts -> parts.list() == collection || parts.roots() == collection)
                .isPresent());
  }

  public static void addTo(CollectionNode collection) {
    addTo(collection, item(collection).orElseThrow().get());
  }

  public static void addTo(CollectionNode collection, @Nullable Object value) {
    if (collection.keyType().isEmpty()) {
      collection.add(value);
    } else {
      collection.put(freeKey(collection).orElseThrow(), value);
    }
  }

  /** Where the declared type does not say what an item is, the last item does. */
  private static Optional<Supplier<@Nullable Object>> item(CollectionNode collection) {
    Optional<Supplier<@Nullable Object>> declared = of(collection.itemType());
    if (declared.isPresent()) {
      return declared;
    }
    if (collection.size() > 0) {
      return like(collection.item(collection.size() - 1));
    }
    // Failing that, the item is a missing value, over which another can be typed.
    return collection.itemType().javaClass() == ObjectNode.class
        ? Optional.empty()
        : Optional.of(() -> null);
  }

  private static Optional<Supplier<@Nullable Object>> like(ItemNode item) {
    Object value = item.get();
    if (item.isReference() || value instanceof CollectionNode) {
      return Optional.empty();
    }
    if (value instanceof ObjectNode object) {
      if (item.type().javaClass() == ObjectNode.class) {
        return Optional.of(() -> object.workspace().create(object.schema()));
      }
      // Where items name their types, the user types the new one's. Unnamed ones cannot be made.
      return object.schema().name().isEmpty() ? Optional.empty() : Optional.of(() -> null);
    }
    return (value != null && item.target().isPresent())
        ? ofClass(value.getClass())
        : Optional.of(() -> value);
  }

  private static Optional<Object> freeKey(CollectionNode map) {
    Type type = map.keyType().orElseThrow();
    Stream<?> candidates =
        switch (type.kind()) {
          case ENUM -> Arrays.stream(type.javaClass().getEnumConstants());
          case BOOLEAN -> Stream.of(false, true);
          case INTEGER, REAL ->
              IntStream.rangeClosed(0, map.size()).filter(type.range()::contains).boxed();
          default ->
              type.javaClass().isAssignableFrom(String.class)
                  ? IntStream.rangeClosed(1, map.size() + 1).mapToObj(n -> "key" + n)
                  : Stream.empty();
        };
    return candidates.map(Object.class::cast).filter(key -> map.entry(key).isEmpty()).findFirst();
  }

  /** Returns what makes a blank value of a type, if that is known. Asking makes nothing. */
  public static Optional<Supplier<@Nullable Object>> of(Type type) {
    Class<?> held = type.javaClass();
    return switch (type.kind()) {
      case BOOLEAN -> Optional.of(() -> false);
      case INTEGER, REAL -> Optional.of(() -> 0);
      case TEXT, ASSET -> Optional.of(() -> held == Character.class ? " " : "");
      case ENUM -> Arrays.stream(held.getEnumConstants()).findFirst().map(first -> () -> first);
      case ARRAY -> Optional.of(List::of);
      case TUPLE ->
          of(type.element().orElseThrow())
              .map(element -> () -> Collections.nCopies(type.size(), element.get()));
      case OTHER -> ofClass(held);
    };
  }

  private static Optional<Supplier<@Nullable Object>> ofClass(Class<?> held) {
    if (held == Object.class || Node.class.isAssignableFrom(held)) {
      return Optional.empty();

    } else if (held.isArray()) {
      return Optional.of(() -> Array.newInstance(held.getComponentType(), 0));
    } else if (held == List.class) {
      return Optional.of(ArrayList::new);
    } else if (held == Map.class) {
      return Optional.of(LinkedHashMap::new);
    }
    int arity = held.isRecord() ? held.getRecordComponents().length : 0;
    return Arrays.stream(held.getDeclaredConstructors())
        .filter(constructor -> constructor.getParameterCount() == arity && isUsable(constructor))
        .findFirst()
        .map(constructor -> () -> construct(constructor));
  }

  private static boolean isUsable(Constructor<?> constructor) {
    return !Modifier.isAbstract(constructor.getDeclaringClass().getModifiers())
        && !Modifier.isPrivate(constructor.getModifiers())
        && constructor.trySetAccessible();
  }

  private static Object construct(Constructor<?> constructor) {
    try {
      return constructor.newInstance(
          Arrays.stream(constructor.getParameterTypes())
              .map(type -> type == String.class ? "" : Defaults.defaultValue(type))
              .toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "cannot make a blank "
              + constructor.getDeclaringClass().getSimpleName()
              + ": "
              + Throwables.getRootCause(e).getMessage(),
          e);
    }
  }
}
