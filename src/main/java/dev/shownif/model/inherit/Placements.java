package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Step.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Has the instances of one prefab follow as its parts are added, moved and removed.
 *
 * <p>Nothing records that an instance deleted a part. Instead a part is offered to the instances
 * once, when it first gets a place, and an instance that lacks it afterwards never gets it.
 */
final class Placements {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Parts prefab;
  private final Set<ContainerNode> offered;
  private final Table<ContainerNode, Boolean> offers;

  /** Whether there ever was an instance. A scene has none, and so never searches for them. */
  boolean instanced;

  Placements(Propagation propagation, Parts prefab) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.prefab = prefab;
    this.offered = new HashSet<>(prefab.all());
    this.offers =
        new Table<>(
            offered::contains,
            (part, is) -> {
              var unused = requireNonNull(is) ? offered.add(part) : offered.remove(part);
            });
  }

  /** Acts on a change anywhere in the prefab, given what the value held or referred to before. */
  void changed(ValueNode node, @Nullable ContainerNode former) {
    ContainerNode target = nodes.target(node);
    if (node.parent() == prefab.list()) {
      prefab
          .partIn((ItemNode) node)
          .filter(part -> !offered.contains(part))
          .ifPresent(part -> prefab.slotsOf(part).forEach(this::placed));
    } else if (prefab.isSlot(node)) {
      if (former != target) {
        prefab.partAround(former).ifPresent(part -> vacated(node, part));
      }
      placed(node);
    } else if (nodes.inheritance(node) == Inheritance.CHILDREN && former != target) {
      prefab.slotsIn(requireNonNull(target)).forEach(this::placed);
    }
  }

  /** Takes a part's counterparts from under the counterparts of the parent that it left. */
  private void vacated(ValueNode slot, ObjectNode part) {
    ObjectNode parent = prefab.partAround(slot.parent()).orElse(null);
    if (parent == null
        || prefab.slotsOf(part).stream().anyMatch(other -> nodes.isWithin(other, parent))) {
      return;
    }
    for (Derivation instance : instancesOf(part)) {
      ContainerNode ownParent = propagation.links.derived(parent).get(instance);
      instance(instance).slotsOf(part).stream()
          .filter(own -> ownParent != null && nodes.isWithin(own, ownParent))
          .forEach(prefab::empty);
    }
  }

  private void placed(ValueNode slot) {
    ObjectNode part = prefab.partAt(slot).orElse(null);
    ObjectNode parent = prefab.partAround(slot.parent()).orElse(null);
    if (part == null || !(slot.parent() == prefab.roots() || offered.contains(parent))) {
      return;
    }
    Set<ContainerNode> fresh = new LinkedHashSet<>();
    List<ValueNode> slots =
        slotsFrom(List.of(slot), each -> !offered.contains(each) && fresh.add(each));
    Set<Derivation> instances = new LinkedHashSet<>(instancesOf(part));
    if (parent != null) {
      instances.addAll(instancesOf(parent));
    } else if (instanced && fresh.contains(part) && prefab.layout.rootsBelongTogether()) {
      for (ValueNode root : nodes.values(prefab.roots())) {
        prefab.partAt(root).ifPresent(other -> instances.addAll(instancesOf(other)));
      }
    }
    for (Derivation instance : instances) {
      slots.forEach(each -> instance(instance).place(each, fresh));
    }
    fresh.forEach(each -> propagation.editing.take(offers.put(each, true)));
  }

  /** Copies all placed parts into a new instance. */
  void instantiate(Derivation derivation) {
    instanced = true;
    Set<ContainerNode> all = new HashSet<>();
    slotsFrom(nodes.values(prefab.roots()), all::add)
        .forEach(slot -> instance(derivation).place(slot, all));
  }

  /** Returns slots and those below them, parents first, through the parts that a test admits. */
  private List<ValueNode> slotsFrom(List<? extends ValueNode> first, Predicate<ObjectNode> enter) {
    List<ValueNode> slots = new ArrayList<>(first);
    for (int i = 0; i < slots.size(); i++) {
      prefab
          .partAt(slots.get(i))
          .filter(enter)
          .ifPresent(part -> slots.addAll(prefab.slotsIn(part)));
    }
    return slots;
  }

  /**
   * Acts on a container that left the prefab: a part in it takes its children and instances along.
   */
  void left(ContainerNode gone, ValueNode place) {
    Set<ContainerNode> parts = new LinkedHashSet<>();
    if (place.parent() == prefab.list() && gone instanceof ObjectNode entry) {
      prefab.layout.partIn(entry).ifPresent(parts::add);
    }
    nodes.forEachBelow(
        gone,
        each -> {
          if (offered.contains(each)) {
            parts.add(each);
          }
        });
    parts.forEach(this::deleted);
  }

  private void deleted(ContainerNode part) {
    propagation.editing.take(offers.put(part, false));
    prefab.slotsOf(part).forEach(prefab::empty);
    for (ValueNode slot : prefab.slotsIn(part)) {
      prefab.entryAround(nodes.target(slot)).ifPresent(propagation.edits::remove);
    }
    instancesOf(part).forEach(instance -> instance(instance).remove(part));
  }

  private List<Derivation> instancesOf(ContainerNode part) {
    return propagation.links.derived(part).keySet().stream()
        .filter(each -> each.host != null)
        .toList();
  }

  private PrefabInstance instance(Derivation derivation) {
    return new PrefabInstance(propagation, derivation, prefab);
  }
}
