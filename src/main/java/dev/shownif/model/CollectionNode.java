package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import dev.shownif.model.seam.Store;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A list, an array or a map, whose items are nodes. */
public final class CollectionNode extends ContainerNode {
  final ValueList<ItemNode> items = new ValueList<>();
  final Map<Object, ItemNode> byKey;
  private final @Nullable Type keyType;
  private final Type itemType;

  /** The ids of the base's items that were removed here. */
  final Set<UUID> deleted = new TreeSet<>();

  /** Whether the items have no ids, whatever holds this. */
  boolean anonymous;

  /** Whether the items decide if this is a list or a map. */
  boolean open;

  // Both are made on first use, and then kept up.
  private @Nullable Map<UUID, ItemNode> byId;
  private @Nullable ListMultimap<String, ItemNode> byKeyText;

  CollectionNode(Workspace workspace, @Nullable Type keyType, Type itemType, Store store) {
    super(workspace, store);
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
    return workspace.edits.call(() -> ItemEdits.add(this, OptionalInt.empty(), value));
  }

  /**
   * Inserts an item into a list or an array.
   *
   * @throws IllegalArgumentException if the value does not fit; nothing changes
   */
  public ItemNode add(int index, @Nullable Object value) {
    return workspace.edits.call(() -> ItemEdits.add(this, OptionalInt.of(index), value));
  }

  /** Sets the value of a map's key, and appends the entry if it is new. */
  public ItemNode put(Object key, @Nullable Object value) {
    return workspace.edits.call(() -> ItemEdits.put(this, key, value));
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

  void identify(ItemNode item, UUID id) {
    if (byId != null && !item.removed) {
      byId.remove(item.id, item);
      byId.put(id, item);
    }
    item.id = id;
  }

  @Override
  @Nullable ItemNode withKey(Object key) {
    return byKey.get(key);
  }

  /** Returns the entry whose key a path spells so. */
  /** Returns the item of an index or a key as a path spells it. */
  @Nullable ItemNode withText(String text) {
    if (isKeyed()) {
      return withKeyText(text);
    }
    Integer index = Ints.tryParse(text);
    return index != null && index >= 0 && index < items.size() ? items.get(index) : null;
  }

  private @Nullable ItemNode withKeyText(String text) {
    ItemNode direct = byKey.get(text);
    if (direct != null) {
      return direct;
    }
    if (byKeyText == null) {
      byKeyText = ArrayListMultimap.create(Multimaps.index(items, ItemNode::keyText));
    }
    return Iterables.getFirst(byKeyText.get(text), null);
  }

  /** Appends an empty item to a collection that is being built. This is no step. */
  ItemNode append(@Nullable Object key) {
    ItemNode item = new ItemNode(this, key, items.size());
    attach(items.size(), item);
    item.removed = false;
    return item;
  }

  void attach(int index, ItemNode item) {
    items.add(index, item);
    file(item);
    changedInside();
    if (byId != null) {
      byId.put(item.identify(), item);
    }
  }

  void detach(ItemNode item) {
    items.remove(item.position());
    unfile(item);
    changedInside();
    if (byId != null) {
      byId.remove(item.id, item);
    }
  }

  void rekey(ItemNode item, Object key) {
    unfile(item);
    item.key = key;
    file(item);
    changedInside();
  }

  private void file(ItemNode item) {
    if (item.key != null) {
      byKey.put(item.key, item);
      if (byKeyText != null) {
        byKeyText.put(item.keyText(), item);
      }
    }
  }

  private void unfile(ItemNode item) {
    if (item.key != null) {
      byKey.remove(item.key);
      if (byKeyText != null) {
        byKeyText.remove(item.keyText(), item);
      }
    }
  }

  CollectionNode emptyCopy() {
    CollectionNode copy = new CollectionNode(workspace, keyType, itemType, store);
    copy.anonymous = anonymous;
    copy.open = open;
    return copy;
  }

  @Override
  List<ItemNode> values() {
    return items;
  }

  @Override
  ValueList<ItemNode> ordered() {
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
