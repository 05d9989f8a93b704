package dev.shownif.model.inherit;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Place;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The steps that inheritance makes, each with the origin of the moment. */
final class DerivedEdits {
  private final Nodes nodes;
  private final Editing editing;
  private final Partners partners;

  DerivedEdits(Nodes nodes, Partners partners) {
    this.nodes = nodes;
    this.editing = nodes.editing();
    this.partners = partners;
  }

  boolean isWritable(ValueNode node) {
    return nodes.store(node.parent()).isWritable(node);
  }

  /** Has a value hold another, and leaves its mark as it is. */
  void assign(ValueNode node, @Nullable Object value) {
    assign(node, nodes.holding(node, value, false, Origin.BASE));
  }

  void assign(ValueNode node, State state) {
    editing.take(new Step.Assign(node, state, state));
  }

  /** Makes a value refer to a container or to nothing, and tells whether that changed it. */
  boolean point(ValueNode node, @Nullable ContainerNode target, boolean onlyRefers) {
    boolean agrees = target == null ? node.get() == null : nodes.target(node) == target;
    if (agrees || !isWritable(node)) {
      return false;
    }
    assign(
        node,
        nodes.holding(node, target == null ? null : nodes.held(target), onlyRefers, Origin.BASE));
    return true;
  }

  void mark(ValueNode node, boolean overridden) {
    editing.take(new Step.Mark(node, !overridden, overridden));
  }

  void markKey(ItemNode item, boolean overridden) {
    editing.take(nodes.keyOverrides().put(item, overridden));
  }

  boolean isDeleted(CollectionNode collection, UUID id) {
    return requireNonNull(nodes.deletions().get(Map.entry(collection, id)));
  }

  void markDeleted(CollectionNode collection, UUID id, boolean deleted) {
    editing.take(nodes.deletions().put(Map.entry(collection, id), deleted));
  }

  /** Has a node written as another is. */
  void spellLike(Node node, Node model) {
    Object spelling = nodes.spellings().get(model);
    if (spelling != nodes.spellings().get(node)) {
      editing.take(nodes.spellings().put(node, spelling));
    }
  }

  void remove(ValueNode node) {
    editing.take(new Step.Remove(node, Place.at(0), State.EMPTY));
  }

  void rename(ItemNode item, Object key) {
    ValueNode rival = nodes.find(item.parent(), key);
    checkArgument(
        rival == null || rival == item, "%s already has the key '%s'", item.parent(), key);
    editing.take(new Step.Rename(item, key, key));
  }

  void insert(ValueNode node, int index, State state) {
    editing.take(new Step.Insert(node, Place.at(index), state));
  }

  /** Inserts an item with the id and the key of one in another collection. */
  ItemNode insertLike(ItemNode model, CollectionNode into, int index, @Nullable Object value) {
    ItemNode item = nodes.newItem(into, model.key().orElse(null), index);
    if (into.hasItemIds()) {
      nodes.ids().set(item, partners.idOf(model));
    }
    insert(item, index, nodes.holding(item, value, false, editing.origin()));
    return item;
  }

  /** Returns the index after the nearest earlier sibling that another collection has too, or 0. */
  int placeFor(ItemNode item, CollectionNode other) {
    for (int i = item.index() - 1; i >= 0; i--) {
      ItemNode partner = nodes.withId(other, partners.idOf(item.parent().item(i)));
      if (partner != null) {
        return partner.index() + 1;
      }
    }
    return 0;
  }

  /**
   * Adds a member like one of another object, after the nearest earlier member that both have. What
   * is never inherited stays next to that member, so that an asset's header is not torn apart.
   */
  MemberNode addLike(MemberNode model, ObjectNode into, @Nullable Object value) {
    checkState(
        nodes.store(into).isFlexible(), "%s wraps a Java object, whose members are fixed", into);
    int index = 0;
    for (int i = nodes.indexOf(model) - 1; i >= 0 && index == 0; i--) {
      ValueNode shared = partners.byId(nodes.values(model.parent()).get(i), into);
      index = shared == null ? 0 : nodes.indexOf(shared) + 1;
    }
    List<? extends ValueNode> own = nodes.values(into);
    while (index < own.size() && standsApart(own.get(index), model.parent())) {
      index++;
    }
    MemberNode member = nodes.newMember(into, model.property());
    insert(member, index, nodes.holding(member, value, false, editing.origin()));
    return member;
  }

  private boolean standsApart(ValueNode own, ObjectNode other) {
    Inheritance kind = nodes.inheritance(own);
    return (kind == Inheritance.NONE || kind == Inheritance.IDENTITY)
        && partners.byId(own, other) == null;
  }
}
