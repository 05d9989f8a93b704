package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Adds, removes, moves and renames items in reversible steps. Callers are inside a transaction. */
final class ItemEdits {
  private ItemEdits() {}

  static void add(ItemNode item, int index, @Nullable Object value) {
    Preconditions.checkPositionIndex(index, item.collection.items.size(), "the index");
    item.index = index;
    insert(item, index, State.edited(item, item.accept(value), false));
  }

  /** Inserts an item with the id and the key of one in another collection. */
  static ItemNode insertLike(
      ItemNode model, CollectionNode into, int index, @Nullable Object value) {
    ItemNode item = new ItemNode(into, model.key);
    item.id = into.hasIds() ? model.identify() : null;
    item.index = index;
    insert(item, index, State.edited(item, value, false));
    return item;
  }

  /** Returns the index after the nearest earlier sibling that another collection has too, or 0. */
  static int placeFor(ItemNode item, CollectionNode other) {
    for (ItemNode earlier : Lists.reverse(item.collection.items.subList(0, item.index))) {
      ItemNode partner = other.withId(earlier.identify());
      if (partner != null) {
        return partner.index + 1;
      }
    }
    return 0;
  }

  static void identify(ItemNode item, UUID id) {
    UUID old = item.id;
    if (old == null) {
      setId(item, id);
    } else if (!old.equals(id)) {
      item.workspace.edits.perform(() -> setId(item, id), () -> setId(item, old));
    }
  }

  private static void setId(ItemNode item, UUID id) {
    item.id = id;
    item.collection.byId = null;
  }

  static void markDeleted(CollectionNode collection, UUID id, boolean deleted) {
    if (collection.deleted.contains(id) != deleted) {
      Runnable add = () -> collection.deleted.add(id);
      Runnable remove = () -> collection.deleted.remove(id);
      collection.workspace.edits.perform(deleted ? add : remove, deleted ? remove : add);
    }
  }

  static void markKey(ItemNode item, boolean overridden) {
    if (item.keyOverridden != overridden) {
      item.workspace.edits.perform(
          () -> item.keyOverridden = overridden, () -> item.keyOverridden = !overridden);
    }
  }

  static void insert(ItemNode item, int index, State state) {
    Events.ask(Change.Kind.ADD, item, null, state.value());
    perform(item.collection, () -> attach(item, index, state), () -> detach(item));
  }

  static void remove(ItemNode item) {
    Edits.checkPresent(item);
    Events.ask(Change.Kind.REMOVE, item, item.value, null);
    int index = item.index;
    State state = State.of(item);
    perform(item.collection, () -> detach(item), () -> attach(item, index, state));
  }

  static void move(ItemNode item, int to) {
    Edits.checkPresent(item);
    Preconditions.checkElementIndex(to, item.collection.items.size(), "the index");
    int from = item.index;
    if (from != to) {
      Events.ask(Change.Kind.MOVE, item, from, to);
      perform(item.collection, () -> place(item, to), () -> place(item, from));
    }
  }

  static void rename(ItemNode item, Object key) {
    Edits.checkPresent(item);
    Object old = requireNonNull(item.key);
    if (!old.equals(key)) {
      checkArgument(
          !item.collection.byKey.containsKey(key),
          "%s already has the key '%s'",
          item.collection,
          key);
      Events.ask(Change.Kind.RENAME, item, old, key);
      perform(item.collection, () -> rekey(item, key), () -> rekey(item, old));
    }
  }

  /** Makes a step on the nodes, and then on the Java collection, which may refuse it. */
  static void perform(CollectionNode collection, Runnable redo, Runnable undo) {
    redo.run();
    record(collection, redo, undo);
    Mirror.push(collection);
  }

  /** Records a step that was made on the nodes. Replaying it reaches the Java collection too. */
  static void record(CollectionNode collection, Runnable redo, Runnable undo) {
    collection.workspace.edits.record(
        () -> {
          redo.run();
          Mirror.push(collection);
        },
        () -> {
          undo.run();
          Mirror.push(collection);
        });
  }

  static void attach(ItemNode item, int index, State state) {
    CollectionNode collection = item.collection;
    collection.items.add(index, item);
    renumber(collection, index, collection.items.size());
    if (item.key != null) {
      collection.byKey.put(item.key, item);
    }
    if (collection.byId != null) {
      collection.byId.put(item.identify(), item);
    }
    item.removed = false;
    state.applyTo(item);
    Events.tell(Change.Kind.ADD, item, null, item.value);
    item.workspace.propagation.changed(item, State.EMPTY, null);
  }

  static void detach(ItemNode item) {
    CollectionNode collection = item.collection;
    Events.tell(Change.Kind.REMOVE, item, item.value, null);
    collection.items.remove(item.index);
    renumber(collection, item.index, collection.items.size());
    if (item.key != null) {
      collection.byKey.remove(item.key);
    }
    if (collection.byId != null) {
      collection.byId.remove(item.id);
    }
    item.workspace.propagation.changed(item, State.of(item), item.key);
    item.removed = true;
    new State(item.value, null, State.Role.EXPANDS, item.overridden).applyTo(item);
    collection.restructured();
  }

  static void place(ItemNode item, int to) {
    int from = item.index;
    item.collection.items.add(to, item.collection.items.remove(from));
    renumber(item.collection, Math.min(from, to), Math.max(from, to) + 1);
    Events.tell(Change.Kind.MOVE, item, from, to);
    item.workspace.propagation.changed(item, State.of(item), null);
  }

  private static void rekey(ItemNode item, Object key) {
    Object old = item.key;
    item.collection.byKey.remove(old);
    item.collection.byKey.put(key, item);
    item.key = key;
    Events.tell(Change.Kind.RENAME, item, old, key);
    item.workspace.propagation.changed(item, State.of(item), old);
  }

  private static void renumber(CollectionNode collection, int from, int to) {
    for (int i = from; i < to; i++) {
      collection.items.get(i).index = i;
    }
  }
}
