package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.load.PartLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a scene or a prefab, from {@link Bases#hierarchy}. Parts lie in one flat list, and
 * name their children by the references in a member marked {@link Inheritance#CHILDREN}.
 *
 * <p>Parts are edited as any nodes are, and instances follow. To add one, put it in the list of
 * parts and refer to it from its parent or the roots. To move it, move that reference. Taking it
 * out of the list deletes it and the parts below it.
 */
public final class Hierarchy {

  final CollectionNode list;
  final CollectionNode roots;
  final PartLayout layout;
  final Placements placements;
  private final Workspace workspace;

  Hierarchy(CollectionNode list, CollectionNode roots, PartLayout layout) {
    this.workspace = list.workspace;
    this.list = list;
    this.roots = roots;
    this.layout = layout;
    this.placements = new Placements(this);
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
  public List<ObjectNode> children(ObjectNode part) {
    return workspace.engine.read(
        () -> slotsIn(part).stream().flatMap(slot -> partAround(slot.target).stream()).toList());
  }

  /** Returns all parts, in the order of their list. */
  public List<ObjectNode> parts() {
    return workspace.engine.read(
        () -> list.items.stream().flatMap(entry -> partIn(entry).stream()).toList());
  }

  /**
   * Places a new instance of a prefab after the roots, and returns its root parts.
   *
   * @throws IllegalArgumentException if a prefab would then contain itself
   */
  public List<ObjectNode> instantiate(Hierarchy prefab) {
    return workspace.engine.read(
        () -> {
          checkArgument(prefab.workspace == workspace, "the prefab belongs to another workspace");
          workspace.bases().refuseCycle(list.top(), prefab.list.top());
          Derivation instance = new Derivation(this, UUID.randomUUID(), null);
          int before = roots.items.size();
          workspace.edit(() -> prefab.placements.instantiate(instance));
          return roots.items.subList(before, roots.items.size()).stream()
              .flatMap(root -> partAround(root.target).stream())
              .toList();
        });
  }

  /**
   * Makes parts that are here already one instance of a prefab, and reconciles them. The prefab's
   * other parts count as deleted from it.
   *
   * @param bases the prefab's part for each part of the instance
   * @throws IllegalArgumentException if two types differ, or a prefab would then contain itself
   */
  public void link(Map<ObjectNode, ObjectNode> bases, UUID instanceId) {
    workspace.edit(
        () -> {
          Derivation instance = new Derivation(this, instanceId, null);
          bases.values().stream()
              .map(Node::top)
              .distinct()
              .forEach(prefab -> workspace.bases().refuseCycle(list.top(), prefab));
          bases.forEach((part, base) -> link(part, base, instance));
        });
  }

  private void link(ObjectNode part, ObjectNode base, Derivation instance) {
    checkArgument(partAround(part).orElse(null) == part, "%s is no part here", part);
    checkArgument(Likeness.sameType(part, base), "%s cannot derive from %s", part, base);
    Hierarchy prefab = workspace.bases().hierarchyAround(base);
    checkArgument(
        prefab != null && prefab.partAround(base).orElse(null) == base,
        "%s is no part of a prefab",
        base);
    requireNonNull(prefab).placements.instanced = true;
    boolean twice = base.derived().containsKey(instance);
    Reconciler.LENIENT.link(
        part,
        new Link(base, twice ? new Derivation(this, instance.instanceId, instance) : instance));
  }

  /** Gives a copy of the whole object the same hierarchy and instances. */
  void duplicate(Map<Node, Node> copies) {
    Hierarchy twin =
        workspace
            .bases()
            .hierarchy(
                (CollectionNode) requireNonNull(copies.get(list)),
                (CollectionNode) requireNonNull(copies.get(roots)),
                layout);
    Map<UUID, Derivation> instances = new HashMap<>();
    for (ObjectNode part : parts()) {
      if (part.link != null && part.link.derivation().host == this) {
        twin.link(
            (ObjectNode) requireNonNull(copies.get(part)),
            (ObjectNode) part.link.base(),
            instances.computeIfAbsent(
                part.link.derivation().instanceId, id -> new Derivation(twin, id, null)));
      }
    }
  }

  Optional<ObjectNode> partIn(ItemNode entry) {
    return entry.expanded() instanceof ObjectNode object ? layout.partIn(object) : Optional.empty();
  }

  /** Returns the item of the list of parts in which a node lies. */
  Optional<ItemNode> entryAround(@Nullable Node node) {
    Node at = node;
    while (at != null && at.above() != list) {
      at = at.above();
    }
    return Optional.ofNullable((ItemNode) at);
  }

  Optional<ObjectNode> partAround(@Nullable Node node) {
    return entryAround(node).flatMap(this::partIn);
  }

  /** Tells whether a value is one that gives a part its place: under a parent, or as a root. */
  boolean isSlot(ValueNode value) {
    ValueNode marked = value instanceof ItemNode ? value.container().holder : value;
    return value.expanded() == null
        && (value.container() == roots
            || (marked != null && marked.inheritance() == Inheritance.CHILDREN));
  }

  /** Returns the slots that refer to a part, or to something in it such as its transform. */
  List<ValueNode> slotsOf(ContainerNode part) {
    List<ValueNode> slots = new ArrayList<>();
    part.forEachBelow(each -> slots.addAll(requireNonNullElse(each.referrers, Set.of())));
    slots.removeIf(slot -> !isSlot(slot) || slot.top() != list.top());
    return slots;
  }

  /** Returns the slots in a part that name its children. */
  List<ValueNode> slotsIn(ContainerNode part) {
    return part.descendants().stream()
        .filter(value -> value.target != null && isSlot(value))
        .toList();
  }
}
