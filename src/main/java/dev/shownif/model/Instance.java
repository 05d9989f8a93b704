package dev.shownif.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a prefab, as the prefab's parts are put into it.
 *
 * @param derivation what ties its parts to the prefab's
 * @param host the hierarchy in which it stands
 * @param prefab the hierarchy that it is an instance of
 */
record Instance(Derivation derivation, Hierarchy host, Hierarchy prefab) {
  static Instance of(Derivation derivation, Hierarchy prefab) {
    return new Instance(derivation, requireNonNull(derivation.host), prefab);
  }

  /** Returns where the counterpart of a prefab's part is placed. */
  List<ValueNode> slotsOf(ContainerNode basePart) {
    ContainerNode own = basePart.derived().get(derivation);
    return own == null ? List.of() : host.slotsOf(own);
  }

  void remove(ContainerNode basePart) {
    host.entryAround(basePart.derived().get(derivation)).ifPresent(ItemEdits::remove);
  }

  /**
   * Puts a part where the prefab has it. One that is missing here is copied only if it is fresh.
   */
  void place(ValueNode slot, Set<ContainerNode> fresh) {
    ObjectNode base = prefab.partAround(slot.target).orElse(null);
    boolean present = base != null && base.derived().containsKey(derivation);
    if (base == null || !(present || fresh.contains(base))) {
      return;
    }
    slotsOf(base).forEach(Placements::empty);
    boolean root = slot.container() == prefab.roots;
    ValueNode children = root ? null : childrenFor(slot);
    if (!root && (children == null || (slot instanceof MemberNode && children.target != null))) {
      remove(base);
      return;
    }
    if (!present) {
      copy(base);
    }
    ContainerNode target = Link.counterpart(requireNonNull(slot.target), derivation);
    if (target != null && slot instanceof ItemNode item) {
      insert(item, children == null ? null : children.collection(), target);
    } else if (children != null) {
      children.workspace.edits.point(children, target, true);
      children.workspace.edits.respell(children, slot.spelling);
    }
  }

  /** Returns the member that names the children of the parent's counterpart, if that is here. */
  private @Nullable ValueNode childrenFor(ValueNode slot) {
    MemberNode base =
        (MemberNode) requireNonNull(slot instanceof ItemNode ? slot.container().holder : slot);
    if (!(Link.counterpart(base.object, derivation) instanceof ObjectNode owner)) {
      return null;
    }
    Copier copier = new Copier(derivation);
    MemberNode own = owner.findMember(base.name());
    if (own == null) {
      return Reshaping.addLike(base, owner, copier);
    }
    if (slot instanceof ItemNode && !(own.target instanceof CollectionNode)) {
      own.workspace.edits.assign(own, State.holding(own, copier.valueOf(base), false));
    }
    return own;
  }

  private void copy(ObjectNode base) {
    Copier copier = new Copier(derivation);
    ItemNode entry = new ItemNode(host.list, null);
    ItemEdits.add(
        entry,
        host.list.items.size(),
        host.layout.entryFor(copier.copy(base), base, derivation.instanceId));
    ObjectNode part = host.partIn(entry).orElseThrow();
    copier.pair(base, part);
    Reconciler.LENIENT.link(part, new Link(base, derivation));
    References.remapAround(base, derivation);
  }

  /**
   * Inserts a slot after the nearest earlier sibling, or else before the nearest later one.
   *
   * @param children the list that it belongs in, or null for a root, which goes where the others
   *     are
   */
  private void insert(ItemNode slot, @Nullable CollectionNode children, ContainerNode target) {
    List<ItemNode> siblings = slot.collection.items;
    ItemNode earlier = nearest(Lists.reverse(siblings.subList(0, slot.index)), children);
    ItemNode beside =
        earlier != null
            ? earlier
            : nearest(siblings.subList(slot.index + 1, siblings.size()), children);
    CollectionNode list =
        beside != null ? beside.collection : requireNonNullElse(children, host.roots);
    int alone = children == null ? list.items.size() : 0;
    ItemNode item = new ItemNode(list, null);
    item.id = list.hasIds() && list.withId(slot.identify()) == null ? slot.id : null;
    item.spelling = slot.spelling;
    ItemEdits.insert(
        item,
        beside == null ? alone : beside.index + (earlier != null ? 1 : 0),
        State.holding(item, target.held(), true));
  }

  private @Nullable ItemNode nearest(List<ItemNode> siblings, @Nullable CollectionNode children) {
    for (ItemNode sibling : siblings) {
      for (ValueNode own : prefab.partAround(sibling.target).map(this::slotsOf).orElse(List.of())) {
        if (own instanceof ItemNode item && (children == null || item.collection == children)) {
          return item;
        }
      }
    }
    return null;
  }
}
