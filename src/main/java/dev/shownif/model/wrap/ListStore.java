package dev.shownif.model.wrap;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.MultimapBuilder;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.reflect.JavaFx;
import dev.shownif.model.seam.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A list or an array of the program's. */
final class ListStore extends CollectionStore {
  ListStore(Wrapping wrapping, Object instance, TypeToken<?> declared) {
    super(
        wrapping,
        instance,
        null,
        instance.getClass().isArray() && !declared.isArray()
            ? TypeToken.of(instance.getClass().getComponentType())
            : itemType(declared, instance));
  }

  /** An array takes only what its own class allows, which may be less than its place declares. */
  private static TypeToken<?> itemType(TypeToken<?> declared, Object instance) {
    TypeToken<?> items = JavaCollections.itemType(declared, false);
    Class<?> actual = instance.getClass().getComponentType();
    return actual == null || actual == items.getRawType() ? items : TypeToken.of(actual);
  }

  @SuppressWarnings("unchecked") // What is written was fitted to the declared type of the items.
  private static List<@Nullable Object> listOf(Object collection) {
    return collection instanceof List
        ? (List<@Nullable Object>) collection
        : JavaCollections.asList(collection);
  }

  @Override
  void load() {
    for (Object value : listOf(instance).toArray()) {
      nodes.put(nodes.append(node, null), value);
    }
  }

  @Override
  @Nullable Object read(ValueNode item, Object from) {
    List<@Nullable Object> list = listOf(from);
    int index = ((ItemNode) item).index();
    return index < list.size() ? list.get(index) : null;
  }

  @Override
  boolean canStandFor(Object other) {
    return instance instanceof List
        ? other instanceof List
        : other.getClass() == instance.getClass();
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

  private boolean holdsAll(Object collection, BiPredicate<ValueNode, @Nullable Object> test) {
    List<@Nullable Object> list = listOf(collection);
    Iterator<@Nullable Object> values = list.iterator();
    return list.size() == items.size()
        && items.stream().allMatch(item -> test.test(item, values.next()));
  }

  @Override
  boolean isShownBy(Object other, @Nullable ValueNode item) {
    return canStandFor(other)
        && listOf(other).size() == items.size()
        && holdsAll(
            other,
            (each, value) ->
                Differences.holds(this, each, value) && (twin == null || isNoCopy(each)));
  }

  /** An item that is itself a copy may have been changed inside, which no other copy would show. */
  private boolean isNoCopy(ValueNode item) {
    WrappedStore held = wrapping.storeUnder(item);
    return held == null || held.twin == null;
  }

  @Override
  boolean agreesAt(ItemNode place) {
    List<@Nullable Object> list = listOf(instance);
    if (list.size() != items.size()) {
      return false;
    }
    int index = Math.min(place.index(), items.size());
    for (int i = Math.max(0, index - 1); i <= Math.min(index + 1, items.size() - 1); i++) {
      if (!Differences.holds(this, items.get(i), list.get(i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  void compareAll(boolean thorough, boolean handed) {
    compareBetween(0, 0, thorough, handed);
  }

  @Override
  void takeIn(Announcer.News news) {
    boolean fits =
        (long) news.head() + news.tail() <= Math.min(items.size(), listOf(instance).size());
    compareBetween(fits ? news.head() : 0, fits ? news.tail() : 0, false, false);
  }

  /** Takes in the differences, given how many items at each end are known to be as they were. */
  private void compareBetween(int head, int tail, boolean thorough, boolean handed) {
    List<@Nullable Object> list = listOf(instance);
    if (head + tail == 0 && isPlainlyUnchanged(list)) {
      return;
    }
    @Nullable Object[] values =
        (head + tail == 0 ? list : list.subList(head, list.size() - tail)).toArray();
    int from = 0;
    int to = values.length;
    int end = items.size() - tail;
    while (from < to && head + from < end && stays(items.get(head + from), values[from])) {
      from++;
    }
    while (from < to && head + from < end && stays(items.get(end - 1), values[to - 1])) {
      to--;
      end--;
    }
    if (from < to || head + from < end) {
      rearrange(
          head + from,
          List.copyOf(items.subList(head + from, end)),
          Arrays.asList(values).subList(from, to));
    }
    for (int i = 0; i < values.length && head + i < items.size(); i++) {
      ValueNode item = items.get(head + i);
      if ((from <= i && i < to) || nodes.target(item) != null) {
        takeIn(item, values[i], thorough, handed);
      }
    }
  }

  /**
   * Tells whether a list holds the very objects that were last seen, and none that needs a closer
   * look.
   */
  private boolean isPlainlyUnchanged(List<@Nullable Object> list) {
    if (list.size() != items.size() || twin != null) {
      return false;
    }
    int index = 0;
    for (Object value : list) {
      ValueNode item = items.get(index++);
      WrappedStore held = wrapping.storeOf(nodes.target(item));
      if (held != null
          ? held.instance != value || nodes.value(item) != value
          : !stays(item, value)) {
        return false;
      }
    }
    return true;
  }

  private boolean stays(ValueNode item, @Nullable Object value) {
    return Differences.holds(this, item, value);
  }

  /** Gives a stretch of the list an item for each value. Those that stay keep their nodes. */
  private void rearrange(int start, List<? extends ValueNode> old, List<@Nullable Object> values) {
    @Nullable ValueNode[] partners = partners(old, values);
    Set<@Nullable ValueNode> staying = new HashSet<>(Arrays.asList(partners));
    for (ValueNode item : Lists.reverse(old)) {
      if (!staying.contains(item)) {
        noticeRemoval(item);
      }
    }
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] instanceof ItemNode item) {
        noticePlace(item, start + i);
      } else {
        noticeInsertion(null, start + i, values.get(i));
      }
    }
  }

  /**
   * Finds the item of each value: in its place, or elsewhere, or else the one left over in its
   * place.
   */
  private @Nullable ValueNode[] partners(
      List<? extends ValueNode> old, List<@Nullable Object> values) {
    @Nullable ValueNode[] partners = new ValueNode[values.size()];
    ListMultimap<Object, ValueNode> loose = MultimapBuilder.hashKeys().linkedListValues().build();
    for (int i = 0; i < old.size(); i++) {
      ValueNode item = old.get(i);
      if (i < partners.length && stays(item, values.get(i))) {
        partners[i] = item;
      } else {
        WrappedStore held = wrapping.storeOf(nodes.target(item));
        loose.put(keyOf(held == null || held.isImmutable() ? item.get() : held.instance), item);
      }
    }
    for (int i = 0; i < partners.length && !loose.isEmpty(); i++) {
      List<ValueNode> same = partners[i] == null ? loose.get(keyOf(values.get(i))) : List.of();
      partners[i] = same.isEmpty() ? partners[i] : same.remove(0);
    }
    Set<ValueNode> spare = new HashSet<>(loose.values());
    for (int i = 0; i < Math.min(old.size(), partners.length); i++) {
      partners[i] = partners[i] == null && spare.contains(old.get(i)) ? old.get(i) : partners[i];
    }
    return partners;
  }

  /**
   * A record and a single value are known by what they equal, and any other object by its identity.
   */
  private Object keyOf(@Nullable Object value) {
    boolean byValue =
        value == null
            || value instanceof Record
            || wrapping.classes.isSingleValue(value.getClass());
    return (byValue ? Equivalence.equals() : Equivalence.identity()).wrap(value);
  }

  @Override
  void write(Step.OfValue step, Object collection) {
    List<@Nullable Object> list = listOf(collection);
    if (step instanceof Step.Insert insert) {
      list.add(insert.place().index(), outgoing(step.node(), null));
    } else if (step instanceof Step.Remove remove) {
      list.remove(remove.place().index());
    } else if (step instanceof Step.Move move) {
      move(list, move.from().index(), move.to().index());
    } else {
      give((ItemNode) step.node(), collection);
    }
  }

  private static void move(List<@Nullable Object> list, int from, int to) {
    Object value;
    try {
      value = list.remove(from);
    } catch (UnsupportedOperationException fixedSize) {
      Collections.rotate(
          list.subList(Math.min(from, to), Math.max(from, to) + 1), from < to ? -1 : 1);
      return;
    }
    try {
      list.add(to, value);
    } catch (RuntimeException refused) {
      list.add(from, value);
      throw refused;
    }
  }

  @Override
  void give(ItemNode item, Object collection) {
    List<@Nullable Object> list = listOf(collection);
    Object now = list.get(item.index());
    Object value = outgoing(item, now);
    if (value != now) {
      list.set(item.index(), value);
    }
  }

  @Override
  void writeAll(Object collection) {
    List<@Nullable Object> list = listOf(collection);
    @Nullable Object[] old = list.toArray();
    int same = Math.min(items.size(), old.length);
    int head = 0;
    while (head < same && stays(items.get(head), old[head])) {
      head++;
    }
    int tail = 0;
    while (head + tail < same
        && stays(items.get(items.size() - 1 - tail), old[old.length - 1 - tail])) {
      tail++;
    }
    // The size comes first, since an array refuses that before anything is changed.
    for (int i = old.length - tail - 1; i >= same - tail; i--) {
      list.remove(i);
    }
    for (int i = same - tail; i < items.size() - tail; i++) {
      list.add(i, outgoing(items.get(i), null));
    }
    for (int i = head; i < same - tail; i++) {
      give((ItemNode) items.get(i), collection);
    }
  }

  @Override
  Object contents() {
    return new ArrayList<>(listOf(instance));
  }

  @Override
  Object contents(Map<ValueNode, @Nullable Object> values) {
    return values.values();
  }

  @Override
  @Nullable Announcer listen() {
    return JavaFx.IS_PRESENT ? FxEvents.listenToCollection(wrapping.listening, this) : null;
  }
}
