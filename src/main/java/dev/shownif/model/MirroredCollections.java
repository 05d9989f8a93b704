package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.model.reflect.JavaCollections;
import java.lang.reflect.Array;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and writes the lists, arrays and maps behind collection nodes. */
final class MirroredCollections {
  private static final List<Object> SHARED_EMPTIES =
      List.of(
          List.of(),
          Stream.empty().toList(),
          Collections.emptyList(),
          ImmutableList.of(),
          Map.of(),
          Collections.emptyMap(),
          ImmutableMap.of());

  private MirroredCollections() {}

  /** Tells whether an object is one of the empty collections that everybody gets. */
  static boolean isSharedEmpty(@Nullable Object object) {
    return SHARED_EMPTIES.stream().anyMatch(empty -> empty == object);
  }

  static boolean isCollection(Object object) {
    return object instanceof List || object instanceof Map || object.getClass().isArray();
  }

  /** Returns the keys and values of a Java collection; a list's keys are null. */
  static List<Map.Entry<@Nullable Object, @Nullable Object>> entries(Object instance) {
    List<Map.Entry<@Nullable Object, @Nullable Object>> entries = new ArrayList<>();
    if (instance instanceof Map<?, ?> map) {
      map.forEach(
          (key, value) ->
              entries.add(
                  new SimpleEntry<>(
                      requireNonNull(key, "a wrapped map cannot have a null key"), value)));
    } else if (instance instanceof List<?> list) {
      list.forEach(value -> entries.add(new SimpleEntry<>(null, value)));
    } else {
      for (int i = 0; i < Array.getLength(instance); i++) {
        entries.add(new SimpleEntry<>(null, Array.get(instance, i)));
      }
    }
    return entries;
  }

  /**
   * Makes the Java collection equal to the items, and returns it or the one that replaces it.
   *
   * @param copyable whether a copy may stand in for one that is unmodifiable
   */
  @SuppressWarnings(
      "unchecked") // The items were checked against the declared types when they were set.
  static Object push(CollectionNode collection, boolean copyable) {
    Object instance = requireNonNull(collection.instance);
    try {
      if (instance instanceof Map) {
        pushMap(collection, (Map<Object, @Nullable Object>) instance);
      } else if (instance instanceof List) {
        pushList(collection.items, (List<@Nullable Object>) instance);
      } else {
        return pushArray(collection.items, instance);
      }
      return instance;
    } catch (UnsupportedOperationException e) {
      if (copyable) {
        return copyOfItems(collection);
      }
      throw new IllegalStateException(
          collection + " is an unmodifiable collection; set a new one instead", e);
    }
  }

  /** Tells whether the Java collection holds just the items' values. */
  static boolean isInStep(CollectionNode collection) {
    var entries = entries(requireNonNull(collection.instance));
    return entries.size() == collection.items.size()
        && collection.items.stream()
            .allMatch(item -> holds(item, entries.get(item.index).getValue()));
  }

  /**
   * Returns a modifiable Java collection of the items' values, of the same kind as the present one.
   */
  static Object copyOfItems(CollectionNode collection) {
    List<@Nullable Object> values = new ArrayList<>();
    collection.items.forEach(item -> values.add(item.value));
    return like(requireNonNull(collection.instance), collection.items, values);
  }

  private static void pushList(List<ItemNode> items, List<@Nullable Object> list) {
    List<@Nullable Object> old = new ArrayList<>(list);
    int same = Math.min(items.size(), old.size());
    int head = 0;
    while (head < same && holds(items.get(head), old.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < same
        && holds(items.get(items.size() - 1 - tail), old.get(old.size() - 1 - tail))) {
      tail++;
    }
    for (int i = head; i < same - tail; i++) {
      list.set(i, items.get(i).value);
    }
    for (int i = same - tail; i < items.size() - tail; i++) {
      list.add(i, items.get(i).value);
    }
    for (int i = old.size() - tail - 1; i >= same - tail; i--) {
      list.remove(i);
    }
  }

  private static Object pushArray(List<ItemNode> items, Object old) {
    Object array =
        Array.getLength(old) == items.size()
            ? old
            : Array.newInstance(old.getClass().getComponentType(), items.size());
    items.forEach(item -> Array.set(array, item.index, item.value));
    return array;
  }

  private static void pushMap(CollectionNode collection, Map<Object, @Nullable Object> map) {
    for (ItemNode item : collection.items) {
      if (!map.containsKey(item.key) || !holds(item, map.get(item.key))) {
        map.put(requireNonNull(item.key), item.value);
      }
    }
    if (map.size() > collection.items.size()) {
      map.keySet().retainAll(collection.byKey.keySet());
    }
    if (map instanceof LinkedHashMap
        && !Iterables.elementsEqual(
            map.keySet(), Lists.transform(collection.items, item -> requireNonNull(item.key)))) {
      map.clear();
      collection.items.forEach(item -> map.put(requireNonNull(item.key), item.value));
    }
  }

  /**
   * Takes in what the program did to a Java collection, as steps. Items that stay keep their nodes.
   */
  static void pull(CollectionNode collection) {
    if (collection.instance == null) {
      return;
    }
    boolean ordered =
        !(collection.instance instanceof Map) || collection.instance instanceof LinkedHashMap;
    List<Map.Entry<@Nullable Object, @Nullable Object>> entries =
        ordered ? entries(requireNonNull(collection.instance)) : inNodeOrder(collection);
    @Nullable ItemNode[] partners = partners(collection, entries);
    Set<@Nullable ItemNode> staying = new HashSet<>(Arrays.asList(partners));
    for (ItemNode item : Lists.reverse(List.copyOf(collection.items))) {
      if (!staying.contains(item)) {
        int place = item.index;
        State state = State.of(item);
        note(collection, () -> ItemEdits.detach(item), () -> ItemEdits.attach(item, place, state));
      }
    }
    for (int i = 0; i < partners.length; i++) {
      pull(collection, i, partners[i], entries.get(i).getKey(), entries.get(i).getValue());
    }
  }

  /** Finds the item of each entry: by key, or by value, or else the one left over at its index. */
  private static @Nullable ItemNode[] partners(
      CollectionNode collection, List<Map.Entry<@Nullable Object, @Nullable Object>> entries) {
    IdentityHashMap<@Nullable Object, Queue<ItemNode>> objects = new IdentityHashMap<>();
    Map<@Nullable Object, Queue<ItemNode>> values = new HashMap<>();
    Set<ItemNode> spare = new HashSet<>();
    @Nullable ItemNode[] partners = new ItemNode[entries.size()];
    for (ItemNode item : collection.isKeyed() ? List.<ItemNode>of() : collection.items) {
      if (item.index < partners.length && holds(item, entries.get(item.index).getValue())) {
        partners[item.index] = item;
      } else {
        boolean mutable = item.target != null && !item.target.isBoxed();
        (mutable ? objects : values)
            .computeIfAbsent(item.value, value -> new ArrayDeque<>())
            .add(item);
        spare.add(item);
      }
    }
    for (int i = 0; i < partners.length; i++) {
      Object value = entries.get(i).getValue();
      if (collection.isKeyed()) {
        partners[i] = collection.byKey.get(entries.get(i).getKey());
      } else if (partners[i] == null) {
        Queue<ItemNode> same =
            objects.containsKey(value) || values.isEmpty() ? objects.get(value) : values.get(value);
        partners[i] = same == null ? null : same.poll();
        spare.remove(partners[i]);
      }
    }
    for (ItemNode item : spare) {
      if (item.index < partners.length && partners[item.index] == null) {
        partners[item.index] = item;
      }
    }
    return partners;
  }

  /** A map without an order of its own keeps that of its nodes, with new keys at the end. */
  private static List<Map.Entry<@Nullable Object, @Nullable Object>> inNodeOrder(
      CollectionNode collection) {
    List<Map.Entry<@Nullable Object, @Nullable Object>> entries =
        entries(requireNonNull(collection.instance));
    entries.sort(
        Comparator.comparingInt(
            entry ->
                collection
                    .entry(requireNonNull(entry.getKey()))
                    .map(ItemNode::index)
                    .orElse(Integer.MAX_VALUE)));
    return entries;
  }

  private static void pull(
      CollectionNode collection,
      int index,
      @Nullable ItemNode item,
      @Nullable Object key,
      @Nullable Object value) {
    if (item == null) {
      ItemNode added = new ItemNode(collection, key);
      State state = State.edited(added, value, false);
      note(collection, () -> ItemEdits.attach(added, index, state), () -> ItemEdits.detach(added));
      return;
    }
    int from = item.index;
    if (from != index) {
      note(collection, () -> ItemEdits.place(item, index), () -> ItemEdits.place(item, from));
    }
    if (!holds(item, value)) {
      State before = State.of(item);
      State after = State.edited(item, value, false);
      note(collection, () -> Edits.become(item, after), () -> Edits.become(item, before));
    }
  }

  private static void note(CollectionNode collection, Runnable redo, Runnable undo) {
    redo.run();
    ItemEdits.record(collection, redo, undo);
  }

  private static boolean holds(ItemNode item, @Nullable Object value) {
    return Mirror.isSame(item.value, value, item.target);
  }

  static Object like(Object original, List<ItemNode> items, List<@Nullable Object> values) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    items.forEach(item -> map.put(item.key, values.get(item.index)));
    return JavaCollections.like(original, Object.class, original instanceof Map ? map : values);
  }
}
