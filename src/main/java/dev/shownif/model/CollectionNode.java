package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import com.google.common.reflect.TypeToken;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A list, an array or a map, whose items are nodes. */
public final class CollectionNode extends ContainerNode {
  final List<ItemNode> items = new ArrayList<>();
  final Map<Object, ItemNode> byKey;
  private final @Nullable Type keyType;
  private final Type itemType;

  /** The ids of the base's items that were removed here. */
  final Set<UUID> deleted = new TreeSet<>();

  /** Whether the items have no ids, whatever holds this. */
  boolean anonymous;

  /** Whether the items decide if this is a list or a map. */
  boolean open;

  /** Made on first use, and then kept up by {@link ItemEdits}. */
  @Nullable Map<UUID, ItemNode> byId;

  /** What a wrapped collection's items are declared as, with their type arguments. */
  TypeToken<?> declaredItems = TypeToken.of(Object.class);

  CollectionNode(
      Workspace workspace, @Nullable Type keyType, Type itemType, @Nullable Object instance) {
    super(workspace, instance);
    this.keyType = keyType;
    this.itemType = itemType;
    this.byKey = keyType == null ? Map.of() : new HashMap<>();
  }

  /** Returns the type of the keys, if this is a map. */
  public Optional<Type> keyType() {
    return workspace.engine.read(() -> Optional.ofNullable(isKeyed() ? keyType : null));
  }

  /** Returns what an item can hold. */
  public Type itemType() {
    return itemType;
  }

  @Override
  public List<ItemNode> children() {
    return workspace.engine.read(() -> List.copyOf(items));
  }

  /** Tells whether the items have ids. If not, this is inherited and overridden as one value. */
  public boolean hasItemIds() {
    return workspace.engine.read(this::hasIds);
  }

  /** Returns the ids of the base's items that were removed here, in a fixed order. */
  public Set<UUID> deletedIds() {
    return workspace.engine.read(() -> ImmutableSet.copyOf(deleted));
  }

  /** Tells whether an editor should keep items from being added or removed. */
  public boolean isReadOnly() {
    return workspace.engine.read(() -> Visibility.locked(this).holds());
  }

  /** Returns the number of items. */
  public int size() {
    return workspace.engine.read(items::size);
  }

  /**
   * Returns the item at an index.
   *
   * @throws IndexOutOfBoundsException if there is none
   */
  public ItemNode item(int index) {
    return workspace.engine.read(() -> items.get(index));
  }

  /** Returns a map's entry of a key. */
  public Optional<ItemNode> entry(Object key) {
    return workspace.engine.read(() -> Optional.ofNullable(byKey.get(acceptKey(key))));
  }

  /** Appends an item to a list or an array. */
  public ItemNode add(@Nullable Object value) {
    return insert(items::size, value);
  }

  /**
   * Inserts an item into a list or an array.
   *
   * @throws IllegalArgumentException if the value does not fit; nothing changes
   */
  public ItemNode add(int index, @Nullable Object value) {
    return insert(() -> index, value);
  }

  private ItemNode insert(IntSupplier index, @Nullable Object value) {
    Owners.beforeEdit(this);
    ItemNode item = new ItemNode(this, null);
    workspace.edit(
        () -> {
          checkState(!isKeyed(), "%s is a map, so an item needs a key", this);
          ItemEdits.add(item, index.getAsInt(), value);
        });
    return item;
  }

  /** Sets the value of a map's key, and appends the entry if it is new. */
  public ItemNode put(Object key, @Nullable Object value) {
    Owners.beforeEdit(this);
    return workspace.engine.read(
        () -> {
          Optional<ItemNode> existing = entry(key);
          ItemNode item = existing.orElseGet(() -> new ItemNode(this, acceptKey(key)));
          if (existing.isPresent()) {
            item.set(value);
          } else {
            workspace.edit(() -> ItemEdits.add(item, items.size(), value));
          }
          return item;
        });
  }

  Object acceptKey(Object key) {
    checkState(isKeyed() || isUndecided(), "%s is a list, so its items have no keys", this);
    try {
      return requireNonNull(requireNonNull(keyType).accept(key));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("not a key of " + this + ": " + e.getMessage(), e);
    }
  }

  boolean hasIds() {
    return !anonymous && (holder == null || holder.inheritance() != Inheritance.WHOLE);
  }

  boolean isKeyed() {
    return open ? !byKey.isEmpty() : keyType != null;
  }

  boolean isUndecided() {
    return open && items.isEmpty();
  }

  @Nullable ItemNode withId(UUID id) {
    if (byId == null) {
      byId = new HashMap<>(Maps.uniqueIndex(items, ItemNode::identify));
    }
    return byId.get(id);
  }

  /** Appends an empty item to a collection that is being built. This is no step. */
  ItemNode append(@Nullable Object key) {
    ItemNode item = new ItemNode(this, key);
    item.index = items.size();
    items.add(item);
    if (key != null) {
      byKey.put(key, item);
    }
    byId = null;
    return item;
  }

  CollectionNode emptyCopy() {
    CollectionNode copy = new CollectionNode(workspace, keyType, itemType, null);
    copy.anonymous = anonymous;
    copy.open = open;
    return copy;
  }

  @Override
  List<ItemNode> declared() {
    return items;
  }

  @Override
  List<ItemNode> madeChildren() {
    return items;
  }

  @Override
  public String toString() {
    String path = path();
    return path.isEmpty() ? "the collection" : Printable.quote(path);
  }
}
