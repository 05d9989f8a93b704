package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import dev.shownif.text.io.Spelling;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes one step of a {@link Route} in a program's value. A step in null gives null. */
public final class Lookups {
  /** What gives the value of an optional or of a JavaFX property, and so is that value. */
  static final Set<String> UNWRAPPING =
      Set.of("get", "getValue", "getAsInt", "getAsLong", "getAsDouble", "orElseThrow");

  private static final Set<String> BUILT_IN =
      Set.of("isEmpty", "isBlank", "isPresent", "size", "length");

  private Lookups() {}

  /** Tells whether the language brings a method of this name. */
  public static boolean isBuiltIn(String method) {
    return BUILT_IN.contains(method) || UNWRAPPING.contains(method);
  }

  /** Returns what an optional holds, or any other value as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalLong number) {
      return number.isPresent() ? number.getAsLong() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value;
  }

  /** Tells whether an object has a field or a method for a step. */
  public static boolean has(Object owner, Route.Hop hop) {
    return (hop.kind() == Route.Kind.MEMBER || hop.kind() == Route.Kind.METHOD)
        && ReflectedType.partOf(owner.getClass(), hop.key()) != null;
  }

  /** Tells whether an object's own code gives the value of a step. */
  public static boolean isComputed(Object owner, Route.Hop hop) {
    return has(owner, hop) && ReflectedType.partOf(owner.getClass(), hop.key()) instanceof Method;
  }

  /** Returns what a step that a value lacks seems to be a slip for, or null. */
  static @Nullable String meantBy(@Nullable Object value, Route.Hop hop) {

    return value == null || !hop.isProgramsName() || has(value, hop)
        ? null
        : Spelling.nearest(hop.key(), ReflectedType.namesOf(value.getClass())).orElse(null);
  }

  /** Takes a step. What the program's code throws is passed on. */
  static @Nullable Object take(@Nullable Object value, Route.Hop hop) {
    if (value != null && has(value, hop)) {
      return unwrap(ReflectedType.read(value, hop.key()));
    }
    return switch (hop.kind()) {
      case MEMBER -> hop.text().equals("length") && itemsOf(value) != null ? size(value) : null;
      case METHOD -> builtIn(value, hop.text());
      case ITEM -> unwrap(item(value, hop.text()));
      case FACET -> requireNonNull(Facet.named(hop.text())).of(value);
    };
  }

  private static @Nullable Object builtIn(@Nullable Object value, String method) {
    return switch (method) {
      case "size", "length" -> size(value);
      case "isEmpty" -> Objects.equals(size(value), 0);
      case "isBlank" ->
          value == null || (value instanceof CharSequence text && text.toString().isBlank());
      case "isPresent" -> value != null;
      default -> UNWRAPPING.contains(method) ? value : null;
    };
  }

  private static @Nullable Integer size(@Nullable Object value) {
    if (value == null) {
      return 0;
    } else if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    Collection<?> items = itemsOf(value);
    String text = value instanceof CharSequence chars ? chars.toString() : Operands.text(value);
    return items != null
        ? Integer.valueOf(items.size())
        : text != null ? Integer.valueOf(text.length()) : null;
  }

  /** Returns the items of a collection, an array or {@link Several}, and else null. */
  static @Nullable Collection<?> itemsOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items;
    } else if (value instanceof Several several) {
      return several.values();
    } else if (value == null || !value.getClass().isArray()) {
      return null;
    }
    return new AbstractList<@Nullable Object>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(value, index);
      }

      @Override
      public int size() {
        return Array.getLength(value);
      }
    };
  }

  private static @Nullable Object item(@Nullable Object value, String key) {
    if (value instanceof Map<?, ?> map) {
      // A sorted map would throw at a key of another class, so none is handed to it.
      return map.entrySet().stream()
          .filter(entry -> key.equals(keyText(entry.getKey())))
          .findFirst()
          .map(Map.Entry::getValue)
          .orElse(null);
    }
    Collection<?> items = itemsOf(value);
    Integer index = Ints.tryParse(key);
    return items == null || index == null || index < 0
        ? null
        : Iterables.<@Nullable Object>get(items, index, null);
  }

  /** Returns an index or a key as a route spells it. */
  static @Nullable String keyText(@Nullable Object key) {
    if (key instanceof Double number && number == number.longValue()) {
      return Long.toString(number.longValue());
    }
    return key == null ? null : key instanceof Enum<?> constant ? constant.name() : key.toString();
  }
}
