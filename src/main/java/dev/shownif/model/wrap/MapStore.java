package dev.shownif.model.wrap;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.reflect.JavaFx;
import dev.shownif.model.reflect.Reflection;
import dev.shownif.model.seam.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A map of the program's. One without an order of insertion keeps that of its nodes, with new keys
 * last.
 */
final class MapStore extends CollectionStore {
  /** The first index at which the instance's order is not yet that of the nodes. */
  private int disorderedFrom = Integer.MAX_VALUE;

  MapStore(Wrapping wrapping, Object instance, TypeToken<?> declared) {
    super(
        wrapping,
        instance,
        Type.of(Reflection.argument(declared, Map.class, 0).getRawType()),
        JavaCollections.itemType(declared, true));
  }

  @SuppressWarnings("unchecked") // What is written was fitted to the declared types.
  private static Map<Object, @Nullable Object> mapOf(Object collection) {
    return (Map<Object, @Nullable Object>) collection;
  }

  private static Object keyOf(ValueNode item) {
    return ((ItemNode) item).key().orElseThrow();
  }

  /** Reading an entry may reorder a map, so its entries are read from a copy. */
  private static Map<Object, @Nullable Object> entriesOf(Object collection) {
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>(mapOf(collection));
    checkArgument(!entries.containsKey(null), "a wrapped map cannot have a null key");
    return entries;
  }

  @Override
  void load() {
    entriesOf(instance).forEach((key, value) -> nodes.put(nodes.append(node, key), value));
  }

  @Override
  @Nullable Object read(ValueNode item, Object from) {
    return mapOf(from).get(keyOf(item));
  }

  @Override
  boolean canStandFor(Object other) {
    return other instanceof Map;
  }

  @Override
  boolean matches(Object other) {
    return canStandFor(other)
        && holdsAll(other, (item, value) -> Differences.matches(this, item, value));
  }

  @Override
  boolean matchesExactly() {
    return holdsAll(instance, (item, value) -> Differences.holds(this, item, value));
  }

  @Override
  boolean isShownBy(Object other, @Nullable ValueNode item) {
    return canStandFor(other)
        && holdsAll(other, (each, value) -> Differences.holds(this, each, value));
  }

  private boolean holdsAll(Object collection, BiPredicate<ValueNode, @Nullable Object> test) {
    if (mapOf(collection).size() != items.size()) {
      return false;
    }
    int index = 0;
    for (Map.Entry<Object, @Nullable Object> entry : mapOf(collection).entrySet()) {
      ValueNode item = nodes.find(node, entry.getKey());
      if (item == null
          || (collection instanceof LinkedHashMap && item != items.get(index++))
          || !test.test(item, entry.getValue())) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean agreesAt(ItemNode place) {
    Map<Object, @Nullable Object> map = mapOf(instance);
    Object key = keyOf(place);
    ValueNode item = nodes.find(node, key);
    return map.size() == items.size()
        && map.containsKey(key) == (item != null)
        && (item == null || Differences.holds(this, item, map.get(key)));
  }

  @Override
  void compareAll(boolean thorough, boolean handed) {
    Map<Object, @Nullable Object> entries = entriesOf(instance);
    for (ValueNode item : Lists.reverse(List.copyOf(items))) {
      if (!entries.containsKey(keyOf(item))) {
        noticeRemoval(item);
      }
    }
    boolean ordered = instance instanceof LinkedHashMap;
    int index = 0;
    for (Map.Entry<Object, @Nullable Object> entry : entries.entrySet()) {
      if (nodes.find(node, entry.getKey()) instanceof ItemNode item) {
        noticePlace(item, ordered ? index : item.index());
        takeIn(item, entry.getValue(), thorough, handed);
      } else {
        noticeInsertion(entry.getKey(), ordered ? index : items.size(), entry.getValue());
      }
      index++;
    }
  }

  @Override
  void takeIn(Announcer.News news) {
    if (news.isOfEverything()) {
      compareAll(false, false);
      return;
    }
    for (Object key : news.subjects()) {
      ValueNode item = nodes.find(node, key);
      boolean present = mapOf(instance).containsKey(key);
      if (item != null && present) {
        takeIn(item, read(item, instance), false, false);
      } else if (item != null) {
        noticeRemoval(item);
      } else if (present) {
        noticeInsertion(key, items.size(), mapOf(instance).get(key));
      }
    }
  }

  @Override
  void write(Step.OfValue step, Object collection) {
    Map<Object, @Nullable Object> map = mapOf(collection);
    ItemNode item = (ItemNode) step.node();
    if (step instanceof Step.Remove) {
      map.remove(keyOf(item));
      disorderedFrom -= !isComplete() && item.index() < disorderedFrom ? 1 : 0;
    } else if (step instanceof Step.Move move) {
      disorder(Math.min(move.from().index(), move.to().index()));
    } else if (step instanceof Step.Rename rename) {
      checkFree(map, rename.to(), rename.from());
      rename(map, rename.from(), rename.to());
      disorder(item.index() + 1);
    } else {
      if (step instanceof Step.Insert) {
        checkFree(map, keyOf(item), null);
      }
      give(item, collection);
      if (step instanceof Step.Insert) {
        disorder(isComplete() ? item.index() + 1 : item.index());
      }
    }
  }

  /**
   * A map may take no value twice, so the old key goes first, and comes back if the new is refused.
   */
  private static void rename(Map<Object, @Nullable Object> map, Object from, Object to) {
    Object value = map.remove(from);
    try {
      map.put(to, value);
    } catch (RuntimeException refused) {
      map.put(from, value);
      throw refused;
    }
  }

  private void disorder(int from) {
    if (from < items.size()) {
      disorderedFrom = Math.min(disorderedFrom, isComplete() ? from : Math.max(0, from - 1));
    }
  }

  @Override
  boolean isComplete() {
    return disorderedFrom == Integer.MAX_VALUE;
  }

  @Override
  void complete(Object collection) {
    int from = disorderedFrom;
    disorderedFrom = Integer.MAX_VALUE;
    Map<Object, @Nullable Object> map = mapOf(collection);
    for (int i = from; i < items.size() && map instanceof LinkedHashMap; i++) {
      Object key = keyOf(items.get(i));
      if (map.containsKey(key)) {
        map.put(key, map.remove(key));
      }
    }
  }

  @Override
  void give(ItemNode item, Object collection) {
    Map<Object, @Nullable Object> map = mapOf(collection);
    Object now = map.get(keyOf(item));
    Object value = outgoing(item, now);
    if (value != now || !map.containsKey(keyOf(item))) {
      map.put(keyOf(item), value);
    }
  }

  @Override
  void writeAll(Object collection) {
    Map<Object, @Nullable Object> map = mapOf(collection);
    List.copyOf(map.keySet()).stream()
        .filter(key -> nodes.find(node, key) == null)
        .forEach(map::remove);
    for (ValueNode item : items) {
      if (!map.containsKey(keyOf(item)) || !Differences.holds(this, item, map.get(keyOf(item)))) {
        give((ItemNode) item, collection);
      }
    }
    disorder(0);
  }

  @Override
  Object contents() {
    return entriesOf(instance);
  }

  @Override
  Object contents(Map<ValueNode, @Nullable Object> values) {
    Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
    values.forEach((item, value) -> entries.put(keyOf(item), value));
    return entries;
  }

  @Override
  @Nullable Announcer listen() {
    return JavaFx.IS_PRESENT ? FxEvents.listenToCollection(wrapping.listening, this) : null;
  }

  @Override
  public Object keyLike(Object key) {
    Map<Object, @Nullable Object> map = mapOf(instance);
    return map instanceof SortedMap<Object, @Nullable Object> sorted && sorted.containsKey(key)
        ? sorted.tailMap(key).firstKey()
        : key;
  }

  /** A map with a comparator may take for one key what the nodes take for two. */
  private void checkFree(Map<Object, @Nullable Object> map, Object key, @Nullable Object own) {
    checkArgument(
        !map.containsKey(key) || keyLike(key).equals(own),
        "%s already has the key '%s'",
        node,
        key);
  }
}
