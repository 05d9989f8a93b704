package dev.shownif.model;

import dev.shownif.model.seam.Contents;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An item of a list, an array or a map. It stays the same node when it moves or its key changes.
 */
public final class ItemNode extends ValueNode {
  final CollectionNode collection;
  @Nullable Object key;
  boolean keyOverridden;

  /** Made when it is first asked for, since most items never have a base or a file. */
  @Nullable UUID id;

  /** Makes an item that has yet to be inserted, near an index. */
  ItemNode(CollectionNode collection, @Nullable Object key, int index) {
    super(collection.workspace);
    this.collection = collection;
    this.key = key;
    this.slot = index;
    this.removed = true;
  }

  @Override
  public CollectionNode parent() {
    return collection;
  }

  @Override
  public String name() {
    return workspace.engine.read(() -> "[" + (key == null ? position() : keyText()) + "]");
  }

  @Override
  public Type type() {
    return collection.itemType();
  }

  /** Returns the place among the items, counted from 0. */
  public int index() {
    return workspace.engine.read(this::position);
  }

  /** Returns the key, if this is an entry of a map. */
  public Optional<Object> key() {
    return workspace.engine.read(() -> Optional.ofNullable(key));
  }

  /**
   * Returns the id, unless the collection has none. It is unique in the collection, stays when this
   * moves or is renamed, and is the same in a base and in what derives from it.
   */
  public Optional<UUID> id() {
    return workspace.engine.read(
        () -> collection.hasIds() ? Optional.of(identify()) : Optional.empty());
  }

  /** Tells whether the key was set here, in place of the base's. The value may still follow. */
  public boolean isKeyOverridden() {
    return workspace.engine.read(() -> keyOverridden);
  }

  /** Takes this out of its collection, and completes its streams. */
  public void remove() {
    workspace.edits.run(() -> ItemEdits.remove(this));
  }

  /**
   * Moves this so that it ends up at an index.
   *
   * @throws IndexOutOfBoundsException if there is no such place
   */
  public void moveTo(int newIndex) {
    workspace.edits.run(() -> ItemEdits.move(this, newIndex));
  }

  /**
   * Gives this entry another key, and keeps its place.
   *
   * @throws IllegalArgumentException if the key is taken or does not fit
   */
  public void rename(Object newKey) {
    workspace.edits.run(() -> ItemEdits.rename(this, newKey));
  }

  @Override
  void hold(@Nullable Object newValue, @Nullable Contents newContents) {
    super.hold(newValue, newContents);
    collection.changedInside();
  }

  @Override
  boolean isBased() {
    return workspace.follower.inherits(this);
  }

  @Override
  void takeOverFrom(ValueNode old) {
    collection.identify(this, ((ItemNode) old).identify());
  }

  @Override
  CollectionNode container() {
    return collection;
  }

  /** Returns the key as a path spells it. An enum goes by its name, as in a condition. */
  String keyText() {
    return key instanceof Enum<?> constant ? constant.name() : String.valueOf(key);
  }

  UUID identify() {
    id = id == null ? UUID.randomUUID() : id;
    return id;
  }

  @Override
  Inheritance inheritance() {
    return Inheritance.DEFAULT;
  }
}
