package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static com.google.common.base.Preconditions.checkPositionIndex;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Place;
import dev.shownif.model.seam.Store.Reach;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds, removes, moves and renames items. Callers are inside an edit. */
final class ItemEdits {
  private ItemEdits() {}

  /** Inserts an item into a list, at the end if there is no index. */
  static ItemNode add(CollectionNode asked, OptionalInt index, @Nullable Object value) {
    ItemNode near = new ItemNode(asked, null, index.orElse(asked.items.size()));
    CollectionNode list = (CollectionNode) Successors.lookAt(asked, near, Reach.EFFECTS);
    checkState(!list.isKeyed(), "%s is a map, so an item needs a key", list);
    return insert(new ItemNode(list, null, index.orElse(list.items.size())), index, value);
  }

  static ItemNode put(CollectionNode asked, Object key, @Nullable Object value) {
    CollectionNode map =
        (CollectionNode) Successors.lookAt(asked, entryFor(asked, key), Reach.EFFECTS);
    ItemNode entry = entryFor(map, key);
    if (entry.removed) {
      return insert(entry, OptionalInt.empty(), value);
    }
    ValueEdits.set(entry, value, ValueEdits.Mode.PLACE);
    return entry;
  }

  /** Returns the entry of a key, or else one that has yet to be inserted. */
  private static ItemNode entryFor(CollectionNode map, Object given) {
    Object key = map.store.keyLike(map.acceptKey(given));
    ItemNode entry = map.byKey.get(key);
    return entry != null ? entry : new ItemNode(map, key, map.items.size());
  }

  private static ItemNode insert(ItemNode item, OptionalInt index, @Nullable Object value) {
    CollectionNode collection = item.collection;
    Object accepted = item.accept(value);
    take(
        item,
        () -> {
          int at = index.orElse(collection.items.size());
          checkPositionIndex(at, collection.items.size(), "the index");
          checkFree(collection, item.key);
          return new Step.Insert(
              item, Place.at(at), Holdings.holding(item, accepted, false, Origin.EDIT));
        });
    return item;
  }

  static void remove(ItemNode asked) {
    ValueNode item = Successors.lookAt(asked, Reach.EFFECTS);
    take(
        item,
        () -> {
          ValueEdits.checkPresent(item);
          return new Step.Remove(item, Place.at(asked.position()), Holdings.of(item));
        });
  }

  static void move(ItemNode asked, int to) {
    ValueNode item = Successors.lookAt(asked, Reach.EFFECTS);
    take(
        item,
        () -> {
          ValueEdits.checkPresent(item);
          checkElementIndex(to, asked.collection.items.size(), "the index");
          return new Step.Move(item, Place.at(asked.position()), Place.at(to));
        });
  }

  static void rename(ItemNode asked, Object given) {
    Object key = asked.collection.acceptKey(given);
    ValueNode item = Successors.lookAt(asked, Reach.EFFECTS);
    item.workspace.edits.look(asked.collection, entryFor(asked.collection, key), Reach.VALUE);
    take(
        item,
        () -> {
          ValueEdits.checkPresent(item);
          Object old = requireNonNull(asked.key);
          checkFree(asked.collection, old.equals(key) ? null : key);
          return new Step.Rename(item, old, key);
        });
  }

  private static void checkFree(CollectionNode collection, @Nullable Object key) {
    checkArgument(
        key == null || !collection.byKey.containsKey(key),
        "%s already has the key '%s'",
        collection,
        key);
  }

  private static void take(ValueNode item, Supplier<Step.OfValue> plan) {
    Edits edits = item.workspace.edits;
    edits.take(item.container(), item, () -> edits.refitting.refit(plan.get()));
  }
}
