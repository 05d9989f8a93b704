package dev.shownif.model.inherit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.load.PartLayout;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The parts of a scene or a prefab: one flat list, and the references that give each its place. */
public final class Parts {
  final ContainerNode root;
  final PartLayout layout;
  final Placements placements;
  private final CollectionNode list;
  private final CollectionNode roots;
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;

  private Parts(
      Propagation propagation, CollectionNode list, CollectionNode roots, PartLayout layout) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
    this.root = list.root();
    this.list = list;
    this.roots = roots;
    this.layout = layout;
    this.placements = new Placements(propagation, this);
  }

  static Parts declare(
      Propagation propagation, CollectionNode list, CollectionNode roots, PartLayout layout) {
    Parts parts = propagation.links.partsAround(list);
    if (parts == null) {
      parts = new Parts(propagation, list, roots, layout);
      propagation.links.declare(parts);
    }
    return parts;
  }

  /** Returns the list that holds all parts. */
  public CollectionNode list() {
    return list;
  }

  /** Returns the list that refers to the parts without a parent. */
  public CollectionNode roots() {
    return roots;
  }

  /** Returns the parts that a part names as its children, in order. */
  public List<ObjectNode> childrenOf(ObjectNode part) {
    return partsAt(slotsIn(part));
  }

  /** Returns all parts, in the order of their list. */
  public List<ObjectNode> all() {
    return list.children().stream().flatMap(entry -> partIn(entry).stream()).toList();
  }

  /** Places a new instance of a prefab after the roots, and returns its root parts. */
  public List<ObjectNode> instantiate(Parts prefab) {
    Archetypes.refuseCycle(links, root, prefab.root);
    propagation.editing.look(prefab.root, null, Store.Reach.EVERYTHING);
    for (CollectionNode each : List.of(list, roots)) {
      propagation.editing.look(each, nodes.newItem(each, null, each.size()), Store.Reach.VALUE);
    }
    int before = roots.size();
    prefab.placements.instantiate(new Derivation(this, UUID.randomUUID(), null));
    return partsAt(nodes.values(roots).subList(before, roots.size()));
  }

  /**
   * Makes parts that are here already one instance of a prefab, given the prefab's part for each.
   */
  public void link(Map<ObjectNode, ObjectNode> bases, UUID instanceId) {
    Derivation instance = new Derivation(this, instanceId, null);
    bases.values().stream()
        .map(Node::root)
        .distinct()
        .forEach(prefab -> Archetypes.refuseCycle(links, root, prefab));
    bases.forEach((part, base) -> link(part, base, instance));
  }

  private void link(ObjectNode part, ObjectNode base, Derivation instance) {
    checkArgument(partAround(part).orElse(null) == part, "%s is no part here", part);
    checkArgument(
        propagation.partners.sameType(part, base), "%s cannot derive from %s", part, base);
    Parts prefab = links.partsAround(base);
    checkArgument(
        prefab != null && prefab.partAround(base).orElse(null) == base,
        "%s is no part of a prefab",
        base);
    requireNonNull(prefab).placements.instanced = true;
    boolean twice = links.derived(base).containsKey(instance);
    propagation.reconciler.link(
        part,
        new Link(base, twice ? new Derivation(this, instance.instanceId, instance) : instance));
  }

  /** Gives a copy of the whole object the same parts and instances. */
  void duplicate(Map<Node, Node> copies) {
    Parts twin =
        declare(
            propagation,
            (CollectionNode) requireNonNull(copies.get(list)),
            (CollectionNode) requireNonNull(copies.get(roots)),
            layout);
    Map<UUID, Derivation> instances = new HashMap<>();
    for (ObjectNode part : all()) {
      Link link = links.of(part);
      if (link != null && link.derivation().host == this) {
        twin.link(
            (ObjectNode) requireNonNull(copies.get(part)),
            (ObjectNode) link.base(),
            instances.computeIfAbsent(
                link.derivation().instanceId, id -> new Derivation(twin, id, null)));
      }
    }
  }

  Optional<ObjectNode> partIn(ItemNode entry) {
    return nodes.expanded(entry) instanceof ObjectNode object
        ? layout.partIn(object)
        : Optional.empty();
  }

  /** Returns the item of the list of parts in which a container lies. */
  Optional<ItemNode> entryAround(@Nullable ContainerNode container) {
    ValueNode at = container == null ? null : nodes.holder(container);
    while (at != null && at.parent() != list) {
      at = nodes.holder(at.parent());
    }
    return Optional.ofNullable((ItemNode) at);
  }

  Optional<ObjectNode> partAround(@Nullable ContainerNode container) {
    return entryAround(container).flatMap(this::partIn);
  }

  /** Returns the part that a slot gives its place. */
  Optional<ObjectNode> partAt(ValueNode slot) {
    return partAround(nodes.target(slot));
  }

  private List<ObjectNode> partsAt(List<? extends ValueNode> slots) {
    return slots.stream().flatMap(slot -> partAt(slot).stream()).toList();
  }

  /** Tells whether a value is one that gives a part its place: under a parent, or as a root. */
  boolean isSlot(ValueNode value) {
    ValueNode marked = value instanceof ItemNode ? nodes.holder(value.parent()) : value;
    return nodes.expanded(value) == null
        && (value.parent() == roots
            || (marked != null && nodes.inheritance(marked) == Inheritance.CHILDREN));
  }

  /** Returns the slots that refer to a part, or to something in it such as its transform. */
  List<ValueNode> slotsOf(ContainerNode part) {
    List<ValueNode> slots = new ArrayList<>();
    nodes.forEachBelow(part, each -> slots.addAll(nodes.referrers(each)));
    slots.removeIf(slot -> !isSlot(slot) || slot.root() != list.root());
    return slots;
  }

  /** Returns the slots in a part that name its children. */
  List<ValueNode> slotsIn(ContainerNode part) {
    return part.descendants().stream()
        .filter(value -> nodes.target(value) != null && isSlot(value))
        .toList();
  }

  /** Takes a part's reference out of a slot. */
  void empty(ValueNode slot) {
    if (slot instanceof ItemNode) {
      propagation.edits.remove(slot);
    } else {
      propagation.edits.point(slot, null, true);
    }
  }
}
