package dev.shownif.model.seam;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterators;
import dev.shownif.expr.eval.Sameness;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a set, a list or a map that counts as a single value held at one moment. The program may
 * change such a value in place, and this is how that is seen and taken back.
 */
public final class Contents {
  /** Below this, collections inside collections are compared as any other item is. */
  private static final int DEPTH = 8;

  private static final Class<?> JDK_IMMUTABLES = List.of().getClass().getEnclosingClass();

  private final Object source;

  /** The items, or a map's keys and values in turn. One that is a collection is its contents. */
  private final List<@Nullable Object> items = new ArrayList<>();

  private Contents(Object source, int depth) {
    this.source = source;
    itemsOf(source).forEachRemaining(item -> items.add(nested(item, depth + 1)));
  }

  private static @Nullable Object nested(@Nullable Object item, int depth) {
    return depth < DEPTH && canChange(item, depth)
        ? new Contents(requireNonNull(item), depth)
        : item;
  }

  /** Returns what a value holds now, or null if it is no collection that can change. */
  public static @Nullable Contents of(@Nullable Object value) {
    try {
      return canChange(value, 0) ? new Contents(requireNonNull(value), 0) : null;
    } catch (Throwable unreadable) {
      return null;
    }
  }

  /** Returns what a collection holds now, even one that cannot change; for other values, null. */
  public static @Nullable Contents ofAny(@Nullable Object value) {
    return value != null && isCollection(value) ? new Contents(value, 0) : null;
  }

  /** Returns a value that shares no collection of the JDK's with another, if its class allows. */
  public static @Nullable Object unshared(@Nullable Object value, Class<?> declared) {
    Contents contents = of(value);
    Object copy = contents == null || contents.isProgramsOwn() ? value : contents.copy();
    return declared.isInstance(copy) ? copy : value;
  }

  private boolean isProgramsOwn() {
    return source.getClass().getClassLoader() != null;
  }

  /** Tells whether a value is a collection or a map. */
  public static boolean isCollection(@Nullable Object value) {
    // The JVM rules out a class at once, but has to search for an interface.
    boolean usual = value instanceof Number || value instanceof Boolean || value instanceof String;
    return !usual && (value instanceof Collection || value instanceof Map);
  }

  private static boolean canChange(@Nullable Object value, int depth) {
    if (value == null || !isCollection(value)) {
      return false;
    }
    boolean frozen =
        value instanceof ImmutableCollection
            || value instanceof ImmutableMap
            || value.getClass().getNestHost() == JDK_IMMUTABLES;
    return !frozen
        || (depth < DEPTH && Iterators.any(itemsOf(value), item -> canChange(item, depth + 1)));
  }

  private static Iterator<?> itemsOf(Object collection) {
    return collection instanceof Map<?, ?> map
        ? map.entrySet().stream()
            .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
            .iterator()
        : ((Collection<?>) collection).iterator();
  }

  /**
   * Returns what the same collection holds now. Of an unmodifiable view that is this, since the
   * view has gone on to show other things.
   */
  public Contents asOfNow() {
    boolean view = source.getClass().getName().contains("$Unmodifiable");
    return view || matches(source) ? this : requireNonNullElse(of(source), this);
  }

  /** Returns the number of items or entries. */
  public int size() {
    return source instanceof Map ? items.size() / 2 : items.size();
  }

  /** Tells whether a value is a collection of this sort and size. */
  public boolean matchesSize(@Nullable Object value) {
    try {
      return source instanceof Map
          ? value instanceof Map<?, ?> map && map.size() == size()
          : value instanceof Collection<?> other
              && other instanceof Set == source instanceof Set
              && other.size() == size();
    } catch (Throwable unreadable) {
      return false;
    }
  }

  /** Tells whether a value holds just this. */
  public boolean matches(@Nullable Object value) {
    try {
      return matchesSize(value)
          && (matchesInOrder(itemsOf(requireNonNull(value)))
              || (isUnordered(value) && copy().equals(value)));
    } catch (Throwable unreadable) {
      return false;
    }
  }

  private static boolean isUnordered(@Nullable Object value) {
    return (value instanceof Set || value instanceof Map)
        && !(value instanceof LinkedHashSet || value instanceof LinkedHashMap);
  }

  private boolean matchesInOrder(Iterator<?> others) {
    for (Object item : items) {
      Object other = others.next();
      if (!(item instanceof Contents inner ? inner.matches(other) : Objects.equals(item, other))) {
        return false;
      }
    }
    return true;
  }

  /** Returns a new collection of the JDK's that holds this, in the order of the source. */
  public Object copy() {
    Object copy;
    if (source instanceof EnumSet<?> set) {
      copy = set.clone();
    } else if (source instanceof EnumMap<?, ?> map) {
      copy = map.clone();
    } else if (source instanceof SortedSet<?> set) {
      copy = new TreeSet<>(set.comparator());
    } else if (source instanceof SortedMap<?, ?> map) {
      copy = new TreeMap<>(map.comparator());
    } else if (source instanceof Map) {
      copy = new LinkedHashMap<>();
    } else if (source instanceof Set) {
      copy = new LinkedHashSet<>();
    } else {
      copy = source instanceof ArrayDeque ? new ArrayDeque<>() : new ArrayList<>();
    }
    var unused = putInto(copy);
    return copy;
  }

  /** Returns a new list of the items, or for a map a new map of the entries. */
  public Object items() {
    Object plain = source instanceof Map ? new LinkedHashMap<>() : new ArrayList<>();
    var unused = putInto(plain);
    return plain;
  }

  /** Has a collection hold just this, and tells whether it allowed that. */
  @SuppressWarnings("unchecked") // The items came from a collection of the same declared type.
  public boolean putInto(Object collection) {
    List<@Nullable Object> values = new ArrayList<>(items);
    values.replaceAll(item -> item instanceof Contents inner ? inner.copy() : item);
    try {
      if (collection instanceof Map<?, ?> map) {
        map.clear();
        for (int i = 0; i < values.size(); i += 2) {
          ((Map<@Nullable Object, @Nullable Object>) map).put(values.get(i), values.get(i + 1));
        }
      } else {
        ((Collection<?>) collection).clear();
        ((Collection<@Nullable Object>) collection).addAll(values);
      }
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof Contents that
            && items.size() == that.items.size()
            && source instanceof Map == that.source instanceof Map
            && source instanceof Set == that.source instanceof Set
            && (Sameness.areEqual(items, that.items)
                || ((isUnordered(source) || isUnordered(that.source))
                    && Sameness.areEqual(copy(), that.copy()))));
  }

  @Override
  public int hashCode() {
    return items.size();
  }
}
