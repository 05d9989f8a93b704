package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Store;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One instance of a prefab, as the prefab's parts are put into it. */
final class PrefabInstance {
  private final Propagation propagation;
  private final Nodes nodes;
  private final DerivedEdits edits;
  private final Derivation derivation;
  private final Parts host;
  private final Parts prefab;

  PrefabInstance(Propagation propagation, Derivation derivation, Parts prefab) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.edits = propagation.edits;
    this.derivation = derivation;
    this.host = requireNonNull(derivation.host);
    this.prefab = prefab;
  }

  private @Nullable ContainerNode ownOf(ContainerNode basePart) {
    return propagation.links.derived(basePart).get(derivation);
  }

  /** Returns where the counterpart of a prefab's part is placed. */
  List<ValueNode> slotsOf(ContainerNode basePart) {
    ContainerNode own = ownOf(basePart);
    return own == null ? List.of() : host.slotsOf(own);
  }

  void remove(ContainerNode basePart) {
    host.entryAround(ownOf(basePart)).ifPresent(edits::remove);
  }

  /**
   * Puts a part where the prefab has it. One that is missing here is copied only if it is fresh.
   */
  void place(ValueNode slot, Set<ContainerNode> fresh) {
    ObjectNode base = prefab.partAt(slot).orElse(null);
    boolean present = base != null && ownOf(base) != null;
    if (base == null || !(present || fresh.contains(base))) {
      return;
    }
    slotsOf(base).forEach(host::empty);
    boolean root = slot.parent() == prefab.roots();
    ValueNode children = root ? null : childrenFor(slot);
    if (!root
        && (children == null || (slot instanceof MemberNode && nodes.target(children) != null))) {
      remove(base);
      return;
    }
    if (!present) {
      copy(base);
    }
    ContainerNode target =
        propagation.links.counterpart(requireNonNull(nodes.target(slot)), derivation);
    if (target != null && slot instanceof ItemNode item) {
      insert(item, children == null ? null : children.collection(), target);
    } else if (children != null) {
      edits.point(children, target, true);
      edits.spellLike(children, slot);
    }
  }

  /** Returns the member that names the children of the parent's counterpart, if that is here. */
  private @Nullable ValueNode childrenFor(ValueNode slot) {
    MemberNode base =
        (MemberNode) requireNonNull(slot instanceof ItemNode ? nodes.holder(slot.parent()) : slot);
    if (!(propagation.links.counterpart(base.parent(), derivation) instanceof ObjectNode owner)) {
      return null;
    }
    Copier copier = new Copier(nodes, derivation);
    ValueNode own = nodes.find(owner, base.name());
    if (own == null) {
      return edits.addLike(base, owner, copier.valueOf(base));
    }
    propagation.editing.look(owner, own, Store.Reach.VALUE);
    if (slot instanceof ItemNode && !(nodes.target(own) instanceof CollectionNode)) {
      edits.assign(own, copier.valueOf(base));
    }
    return own;
  }

  private void copy(ObjectNode base) {
    Copier copier = new Copier(nodes, derivation);
    ItemNode entry = nodes.newItem(host.list(), null, host.list().size());
    Object value = host.layout.entryFor(copier.copy(base), base, derivation.instanceId);
    Object accepted = nodes.store(host.list()).accept(entry, value);
    edits.insert(
        entry,
        Integer.MAX_VALUE,
        nodes.holding(entry, accepted, false, propagation.editing.origin()));
    ObjectNode part = host.partIn(entry).orElseThrow();
    copier.pair(base, part);
    propagation.reconciler.link(part, new Link(base, derivation));
    propagation.references.remapAround(base, derivation);
  }

  /**
   * Inserts a slot after the nearest earlier sibling, or else before the nearest later one.
   *
   * @param children the list that it belongs in, or null for a root, which goes where the others
   *     are
   */
  private void insert(ItemNode slot, @Nullable CollectionNode children, ContainerNode target) {
    List<? extends ValueNode> siblings = nodes.values(slot.parent());
    ItemNode earlier = nearest(Lists.reverse(siblings.subList(0, slot.index())), children);
    ItemNode beside =
        earlier != null
            ? earlier
            : nearest(siblings.subList(slot.index() + 1, siblings.size()), children);
    CollectionNode list =
        beside != null ? beside.parent() : requireNonNullElse(children, host.roots());
    int alone = children == null ? list.size() : 0;
    int index = beside == null ? alone : beside.index() + (earlier != null ? 1 : 0);
    ItemNode item = nodes.newItem(list, null, index);
    UUID id = propagation.partners.idOf(slot);
    if (list.hasItemIds() && nodes.withId(list, id) == null) {
      nodes.ids().set(item, id);
    }
    nodes.spellings().set(item, nodes.spellings().get(slot));
    edits.insert(item, index, nodes.holding(item, nodes.held(target), true, Origin.BASE));
  }

  private @Nullable ItemNode nearest(
      List<? extends ValueNode> siblings, @Nullable CollectionNode children) {
    for (ValueNode sibling : siblings) {
      for (ValueNode own : prefab.partAt(sibling).map(this::slotsOf).orElse(List.of())) {
        if (own instanceof ItemNode item && (children == null || item.parent() == children)) {
          return item;
        }
      }
    }
    return null;
  }
}
