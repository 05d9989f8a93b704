package dev.shownif.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step.Table;
import dev.shownif.model.seam.Store;
import dev.shownif.text.Diagnostic;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a workspace lets its rooms see of the nodes. */
final class NodeAccess implements Nodes {

  private static final Table<Node, Object> SPELLINGS =
      new Table<>(node -> node.spelling, (node, spelling) -> node.spelling = spelling);
  private static final Table<ItemNode, UUID> IDS =
      new Table<>(
          item -> item.id, (item, id) -> item.collection.identify(item, requireNonNull(id)));
  private static final Table<ItemNode, Boolean> KEY_OVERRIDES =
      new Table<>(
          item -> item.keyOverridden, (item, on) -> item.keyOverridden = requireNonNull(on));
  private static final Table<Map.Entry<CollectionNode, UUID>, Boolean> DELETIONS =
      new Table<>(
          key -> key.getKey().deleted.contains(key.getValue()),
          (key, on) -> {
            Set<UUID> deleted = key.getKey().deleted;
            var unused =
                requireNonNull(on) ? deleted.add(key.getValue()) : deleted.remove(key.getValue());
          });

  private final Workspace workspace;

  NodeAccess(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public Editing editing() {
    return workspace.edits;
  }

  @Override
  public void report(Diagnostic problem) {
    workspace.report(problem);
  }

  @Override
  public State state(ValueNode value) {
    return Holdings.of(value);
  }

  @Override
  public @Nullable Object value(ValueNode value) {
    return value.value;
  }

  @Override
  public @Nullable Contents contents(ValueNode value) {
    return value.contents;
  }

  @Override
  public @Nullable ContainerNode target(ValueNode value) {
    return value.target;
  }

  @Override
  public @Nullable ValueNode holder(ContainerNode container) {
    return container.holder;
  }

  @Override
  public Set<ValueNode> referrers(ContainerNode container) {
    return requireNonNullElse(container.referrers, Set.of());
  }

  @Override
  public List<? extends ValueNode> values(ContainerNode container) {
    return container.values();
  }

  @Override
  public Collection<? extends ValueNode> madeValues(ContainerNode container) {
    return container.madeChildren();
  }

  @Override
  public @Nullable ValueNode find(ContainerNode container, Object key) {
    return container.withKey(key);
  }

  @Override
  public @Nullable ItemNode withId(CollectionNode collection, UUID id) {
    return collection.withId(id);
  }

  @Override
  public int indexOf(ValueNode value) {
    return value.container().ordered().indexOf(value);
  }

  @Override
  public boolean agree(ValueNode own, ValueNode base) {
    return base.type().areSame(own.value, base.value);
  }

  @Override
  public boolean isRemoved(ValueNode value) {
    return value.removed;
  }

  @Override
  public Inheritance inheritance(ValueNode value) {
    return value.inheritance();
  }

  @Override
  public boolean holdsWhole(ValueNode value) {
    ContainerNode held = value.expanded();
    return held != null
        && (held.store.isImmutable()
            || value.inheritance() == Inheritance.WHOLE
            || (held instanceof CollectionNode items && items.anonymous));
  }

  @Override
  public boolean isUndecided(CollectionNode collection) {
    return collection.isUndecided();
  }

  @Override
  public boolean hasDefaults(ObjectNode object) {
    return object.baseValues != null;
  }

  @Override
  public Store store(ContainerNode container) {
    return container.store;
  }

  @Override
  public State holding(ValueNode node, @Nullable Object value, boolean asReference, Origin origin) {
    return Holdings.holding(node, value, asReference, origin);
  }

  @Override
  public Table<ContainerNode, Standing> standings() {
    return workspace.roots.standings;
  }

  @Override
  public @Nullable Object ties(ContainerNode container) {
    return container.ties;
  }

  @Override
  public void setTies(ContainerNode container, Object ties) {
    container.ties = ties;
  }

  @Override
  public Table<Node, Object> spellings() {
    return SPELLINGS;
  }

  @Override
  public Table<ItemNode, UUID> ids() {
    return IDS;
  }

  @Override
  public Table<ItemNode, Boolean> keyOverrides() {
    return KEY_OVERRIDES;
  }

  @Override
  public Table<Map.Entry<CollectionNode, UUID>, Boolean> deletions() {
    return DELETIONS;
  }

  @Override
  public ObjectNode newObject(Schema schema, @Nullable Store store) {
    workspace.checks.firstUse(schema, store == null ? null : store.shape());
    return new ObjectNode(
        workspace, schema.name(), schema, null, requireNonNullElse(store, workspace.slots));
  }

  @Override
  public CollectionNode newCollection(@Nullable Type keyType, Type itemType, Store store) {
    return new CollectionNode(workspace, keyType, itemType, store);
  }

  @Override
  public MemberNode newMember(ObjectNode object, Property property) {
    MemberNode member = new MemberNode(object, property);
    member.removed = true;
    return member;
  }

  @Override
  public ItemNode newItem(CollectionNode collection, @Nullable Object key, int index) {
    return new ItemNode(collection, key, index);
  }

  @Override
  public ItemNode append(CollectionNode collection, @Nullable Object key) {
    return collection.append(key);
  }

  @Override
  public void put(ValueNode node, @Nullable Object value) {
    Holdings.put(node, value);
  }

  @Override
  public void looked(ContainerNode container) {
    container.changedInside();
  }

  @Override
  public boolean isAskedOnLooking(ContainerNode container) {
    return container.isWatched();
  }

  @Override
  public void exchange(ValueNode node, Object copy) {
    node.hold(copy, node.contents);
  }

  @Override
  public void expandAt(ValueNode holder, ContainerNode container) {
    Holdings.expandAt(holder, container);
  }
}
