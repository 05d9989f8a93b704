package dev.shownif.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An item of a list, an array or a map. It stays the same node when it moves or its key changes.
 */
public final class ItemNode extends ValueNode {
  final CollectionNode collection;
  @Nullable Object key;
  int index;

  ItemNode(CollectionNode collection, @Nullable Object key) {
    super(collection.workspace);
    this.collection = collection;
    this.key = key;
  }

  @Override
  public CollectionNode parent() {
    return collection;
  }

  @Override
  public String name() {
    return workspace.engine.read(() -> "[" + (key == null ? index : key) + "]");
  }

  @Override
  public Type type() {
    return collection.itemType();
  }

  /** Returns the place among the items, counted from 0. */
  public int index() {
    return workspace.engine.read(() -> index);
  }

  /** Returns the key, if this is an entry of a map. */
  public Optional<Object> key() {
    return workspace.engine.read(() -> Optional.ofNullable(key));
  }

  /** Takes this out of its collection, and completes its streams. */
  public void remove() {
    workspace.transaction(() -> ItemEdits.remove(this));
  }

  /**
   * Moves this so that it ends up at an index.
   *
   * @throws IndexOutOfBoundsException if there is no such place
   */
  public void moveTo(int newIndex) {
    workspace.transaction(() -> ItemEdits.move(this, newIndex));
  }

  /**
   * Gives this entry another key, and keeps its place.
   *
   * @throws IllegalArgumentException if the key is taken or does not fit
   */
  public void rename(Object newKey) {
    workspace.transaction(() -> ItemEdits.rename(this, collection.acceptKey(newKey)));
  }

  @Override
  boolean isBased() {
    return false;
  }

  @Override
  CollectionNode container() {
    return collection;
  }
}
