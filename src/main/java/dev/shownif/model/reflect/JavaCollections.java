package dev.shownif.model.reflect;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableCollection;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Sets;
import com.google.common.collect.Table;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.Type;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes collections, maps and arrays of the classes that a program uses. Their <em>contents</em>
 * are given as any {@code Map} for a map, and else as any {@code Collection}.
 */
public final class JavaCollections {
  private static final List<Object> SHARED_EMPTIES =
      List.of(
          List.of(),
          Stream.empty().toList(),
          Collections.emptyList(),
          ImmutableList.of(),
          Map.of(),
          Collections.emptyMap(),
          ImmutableMap.of());

  private JavaCollections() {}

  /** Tells whether a class is a list, a map or an array, whose items are members of a graph. */
  public static boolean hasItems(Class<?> type) {
    return List.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type.isArray();
  }

  /** Tells whether an object is one of the empty collections that everybody gets. */
  public static boolean isSharedEmpty(@Nullable Object object) {
    for (Object empty : SHARED_EMPTIES) {
      if (empty == object) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether a collection is of one of the usual classes that refuse every change. */
  public static boolean isKnownUnmodifiable(Object collection) {
    String name = collection.getClass().getName();
    return name.startsWith("java.util.Collections$Unmodifiable")
        || name.startsWith("javafx.collections.FXCollections$Unmodifiable")
        || isTransformation(collection);
  }

  /**
   * Tells whether a change to an object may well take a new one: an array, or an immutable
   * collection.
   */
  public static boolean isReplacedOnChange(Object object) {
    return object.getClass().isArray()
        || object instanceof ImmutableCollection
        || object instanceof ImmutableMap
        || object.getClass().getNestHost() == List.of().getClass().getNestHost()
        || isKnownUnmodifiable(object);
  }

  /** Tells whether a list is JavaFX's sorted or filtered view of another. */
  public static boolean isTransformation(Object collection) {
    return collection.getClass().getName().startsWith("javafx.collections.transformation.");
  }

  /**
   * Returns a copy of one of Guava's multimaps or tables that can change, and any other value as it
   * is.
   */
  public static @Nullable Object unshared(@Nullable Object value) {
    boolean mutable =
        (value instanceof Multimap && !(value instanceof ImmutableMultimap))
            || (value instanceof Table && !(value instanceof ImmutableTable));
    if (value == null || !mutable) {
      return value;
    }
    return factories(value.getClass(), value.getClass(), value)
        .findFirst()
        .map(maker -> Makers.make(maker, null, value))
        .orElse(value);
  }

  /** Returns what the items of a collection, an array or a map are declared as. */
  public static TypeToken<?> itemType(TypeToken<?> declared, boolean map) {
    TypeToken<?> component = declared.getComponentType();
    if (component != null) {
      return component;
    }
    return Reflection.argument(declared, map ? Map.class : Iterable.class, map ? 1 : 0);
  }

  /** Returns a list that reads and writes an array. */
  public static List<@Nullable Object> asList(Object array) {
    return new AbstractList<>() {
      @Override
      public @Nullable Object get(int index) {
        return Array.get(array, index);
      }

      @Override
      public @Nullable Object set(int index, @Nullable Object value) {
        Object old = get(index);
        Array.set(array, index, value);
        return old;
      }

      @Override
      public int size() {
        return Array.getLength(array);
      }
    };
  }

  /**
   * Returns a new collection that is of the kind of another, and so has its comparator. It can be
   * changed, unless only an immutable class fits the declared one.
   */
  public static Object like(Object original, Class<?> declared, Object contents) {
    return make(original.getClass(), original, declared, contents);
  }

  /** Returns a new collection that fits a class. */
  public static Object of(Class<?> declared, Object contents) {
    return make(declared, null, declared, contents);
  }

  private static Object make(
      Class<?> kind, @Nullable Object original, Class<?> declared, Object contents) {
    if (kind.isArray()) {
      Collection<?> values = (Collection<?>) contents;
      Object array = Array.newInstance(kind.getComponentType(), values.size());
      Collections.copy(asList(array), new ArrayList<@Nullable Object>(values));
      return array;
    }
    Object special = original == null ? emptyOf(kind) : emptyLike(original);
    if (declared.isInstance(special) && refill(requireNonNull(special), contents)) {
      return special;
    }
    Object usual = usualFor(kind, original);
    var unused = refill(usual, contents);
    if (usual instanceof Set<?> set
        && contents instanceof List<?> items
        && set.size() < items.size()
        && kind.getName().endsWith("SetFromMap")) {
      usual = Sets.newIdentityHashSet();
      unused = refill(usual, contents);
    }
    Object guarded =
        kind.getName().matches("java\\.util\\.Collections\\$(Synchronized.*|SetFromMap)")
            ? synchronize(usual)
            : usual;
    return declared.isInstance(guarded) ? guarded : byFactory(kind, declared, usual);
  }

  private static Object synchronize(Object collection) {
    if (collection instanceof NavigableMap<?, ?> map) {
      return Collections.synchronizedNavigableMap(map);
    } else if (collection instanceof Map<?, ?> map) {
      return Collections.synchronizedMap(map);
    } else if (collection instanceof NavigableSet<?> set) {
      return Collections.synchronizedNavigableSet(set);
    }
    return collection instanceof Set<?> set
        ? Collections.synchronizedSet(set)
        : Collections.synchronizedList((List<?>) collection);
  }

  /** A class of the program's is best made by its constructor, and one of the JDK's by cloning. */
  private static @Nullable Object emptyLike(Object original) {
    Class<?> type = original.getClass();
    Object made = Reflection.isScanned(type) ? emptyOf(type) : null;
    if (made != null || !(original instanceof Cloneable)) {
      return made;
    }
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getName().equals("clone") && method.getParameterCount() == 0)
        .filter(Method::trySetAccessible)
        .findFirst()
        .map(clone -> Reflection.invoke(clone, original))
        .orElse(null);
  }

  private static @Nullable Object emptyOf(Class<?> type) {
    boolean hidden = !Reflection.isScanned(type) && !Modifier.isPublic(type.getModifiers());
    Constructor<?> blank = hidden ? null : Makers.blank(type);
    return blank == null ? JavaFx.emptyCollection(type) : Makers.make(blank, null);
  }

  /** Returns an empty collection of the JDK's that does what a class promises. */
  private static Object usualFor(Class<?> kind, @Nullable Object original) {
    if (original instanceof PriorityQueue<?> queue) {
      return new PriorityQueue<>(queue.comparator());
    } else if (SortedSet.class.isAssignableFrom(kind)) {
      return new TreeSet<>(original instanceof SortedSet<?> set ? set.comparator() : null);
    } else if (SortedMap.class.isAssignableFrom(kind)) {
      Comparator<?> order = original instanceof SortedMap<?, ?> map ? map.comparator() : null;
      return ConcurrentMap.class.isAssignableFrom(kind)
          ? new ConcurrentSkipListMap<>(order)
          : new TreeMap<>(order);
    } else if (Map.class.isAssignableFrom(kind)) {
      return ConcurrentMap.class.isAssignableFrom(kind)
          ? new ConcurrentHashMap<>()
          : new LinkedHashMap<>();
    } else if (Set.class.isAssignableFrom(kind)) {
      return kind == ConcurrentHashMap.KeySetView.class
          ? ConcurrentHashMap.newKeySet()
          : new LinkedHashSet<>();
    }
    return Queue.class.isAssignableFrom(kind) ? new ArrayDeque<>() : new ArrayList<>();
  }

  /** Turns a usual collection into a declared class, as {@code ImmutableList.copyOf} does. */
  private static Object byFactory(Class<?> kind, Class<?> declared, Object usual) {
    return factories(kind, declared, usual)
        .findFirst()
        .map(maker -> Makers.make(maker, null, usual))
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "cannot make a "
                        + kind.getName()
                        + "; give it a constructor without parameters"));
  }

  private static Stream<Executable> factories(Class<?> kind, Class<?> declared, Object argument) {
    Stream<Executable> factories =
        Lists.reverse(Reflection.lineage(kind)).stream()
            .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isStatic(method.getModifiers()))
            .filter(method -> method.getName().matches("copyOf|copyOfSorted|create"))
            .filter(method -> declared.isAssignableFrom(method.getReturnType()))
            .sorted(Comparator.comparing(method -> !method.getName().equals("copyOfSorted")))
            .map(Executable.class::cast);
    return Stream.concat(factories, Arrays.stream(kind.getConstructors()))
        .filter(maker -> Modifier.isPublic(maker.getModifiers()) && maker.getParameterCount() == 1)
        .filter(
            maker -> maker.getParameterTypes()[0].isInstance(argument) && maker.trySetAccessible());
  }

  /** Replaces what a collection or a map holds, and tells whether it allowed that. */
  @SuppressWarnings("unchecked") // The contents are of the declared types of its items.
  static boolean refill(Object collection, Object contents) {
    try {
      if (collection instanceof Map<?, ?> map) {
        map.clear();
        ((Map<Object, Object>) map).putAll((Map<?, ?>) contents);
      } else if (collection instanceof Multimap<?, ?> multimap) {
        multimap.clear();
        ((Multimap<Object, Object>) multimap).putAll((Multimap<?, ?>) contents);
      } else if (collection instanceof Table<?, ?, ?> table) {
        table.clear();
        ((Table<Object, Object, Object>) table).putAll((Table<?, ?, ?>) contents);
      } else {
        ((Collection<?>) collection).clear();
        ((Collection<Object>) collection).addAll((Collection<?>) contents);
      }
      return true;
    } catch (UnsupportedOperationException e) {
      return false;
    }
  }

  /**
   * Returns a collection whose items are of its declared type arguments: the same one, or a copy in
   * which numbers and names were converted. Any other value is returned as it is.
   *
   * @throws IllegalArgumentException if an item does not fit
   */
  public static @Nullable Object fit(TypeToken<?> declared, @Nullable Object value) {
    if (value instanceof Map<?, ?> map && Map.class.isAssignableFrom(declared.getRawType())) {
      List<@Nullable Object> keys =
          fitAll(Reflection.argument(declared, Map.class, 0), map.keySet());
      List<@Nullable Object> values = fitAll(itemType(declared, true), map.values());
      if (keys == null && values == null) {
        return value;
      }
      Iterator<?> each = requireNonNullElse(values, map.values()).iterator();
      Map<@Nullable Object, @Nullable Object> fitted = new LinkedHashMap<>();
      requireNonNullElse(keys, map.keySet()).forEach(key -> fitted.put(key, each.next()));
      return like(value, declared.getRawType(), fitted);
    }
    if (value instanceof Collection<?> items
        && Iterable.class.isAssignableFrom(declared.getRawType())) {
      List<@Nullable Object> fitted = fitAll(itemType(declared, false), items);
      return fitted == null ? value : like(value, declared.getRawType(), fitted);
    }
    return value;
  }

  /** Returns values fitted to a type, or null if all fit as they are. */
  private static @Nullable List<@Nullable Object> fitAll(
      TypeToken<?> declared, Collection<?> values) {
    if (declared.getRawType() == Object.class) {
      return null;
    }
    Type type = Type.of(declared.getRawType());
    List<@Nullable Object> fitted = new ArrayList<>();
    boolean changed = false;
    for (Object value : values) {
      Object item = fit(declared, type.javaClass().isInstance(value) ? value : type.accept(value));
      changed |= item != value;
      fitted.add(item);
    }
    return changed ? fitted : null;
  }
}
