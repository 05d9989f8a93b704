package dev.shownif.model;

import static java.util.Objects.requireNonNull;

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
  private final Hierarchy prefab;
  private final Set<ContainerNode> offered;

  /** Whether there ever was an instance. A scene has none, and so never searches for them. */
  boolean instanced;

  Placements(Hierarchy prefab) {
    this.prefab = prefab;
    this.offered = new HashSet<>(prefab.parts());
  }

  /** Acts on a change anywhere in the prefab, given what the value held or referred to before. */
  void changed(ValueNode node, @Nullable ContainerNode former) {
    if (node.container() == prefab.list) {
      prefab
          .partIn((ItemNode) node)
          .filter(part -> !offered.contains(part))
          .ifPresent(part -> prefab.slotsOf(part).forEach(this::placed));
    } else if (prefab.isSlot(node)) {
      if (former != node.target) {
        prefab.partAround(former).ifPresent(part -> vacated(node, part));
      }
      placed(node);
    } else if (node.inheritance() == Inheritance.CHILDREN && former != node.target) {
      prefab.slotsIn(requireNonNull(node.target)).forEach(this::placed);
    }
  }

  /** Takes a part's counterparts from under the counterparts of the parent that it left. */
  private void vacated(ValueNode slot, ObjectNode part) {
    ObjectNode parent = prefab.partAround(slot).orElse(null);
    if (parent == null || prefab.slotsOf(part).stream().anyMatch(other -> other.isWithin(parent))) {
      return;
    }
    for (Derivation instance : instancesOf(part)) {
      ContainerNode ownParent = parent.derived().get(instance);
      Instance.of(instance, prefab).slotsOf(part).stream()
          .filter(own -> ownParent != null && own.isWithin(ownParent))
          .forEach(Placements::empty);
    }
  }

  private void placed(ValueNode slot) {
    ObjectNode part = prefab.partAround(slot.target).orElse(null);
    ObjectNode parent = prefab.partAround(slot).orElse(null);
    if (part == null || !(slot.container() == prefab.roots || offered.contains(parent))) {
      return;
    }
    Set<ContainerNode> fresh = new HashSet<>();
    List<ValueNode> slots =
        slotsFrom(List.of(slot), each -> !offered.contains(each) && fresh.add(each));
    Set<Derivation> instances = new LinkedHashSet<>(instancesOf(part));
    if (parent != null) {
      instances.addAll(instancesOf(parent));
    } else if (instanced && fresh.contains(part) && prefab.layout.rootsBelongTogether()) {
      for (ItemNode root : prefab.roots.items) {
        prefab.partAround(root.target).ifPresent(other -> instances.addAll(instancesOf(other)));
      }
    }
    for (Derivation instance : instances) {
      slots.forEach(each -> Instance.of(instance, prefab).place(each, fresh));
    }
    prefab.list.workspace.edits.perform(
        () -> offered.addAll(fresh), () -> offered.removeAll(fresh));
  }

  /** Copies all placed parts into a new instance. */
  void instantiate(Derivation instance) {
    instanced = true;
    Set<ContainerNode> all = new HashSet<>();
    slotsFrom(prefab.roots.items, all::add)
        .forEach(slot -> Instance.of(instance, prefab).place(slot, all));
  }

  /** Returns slots and those below them, parents first, through the parts that a test admits. */
  private List<ValueNode> slotsFrom(List<? extends ValueNode> first, Predicate<ObjectNode> enter) {
    List<ValueNode> slots = new ArrayList<>(first);
    for (int i = 0; i < slots.size(); i++) {
      prefab
          .partAround(slots.get(i).target)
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
    if (place.container() == prefab.list && gone instanceof ObjectNode entry) {
      prefab.layout.partIn(entry).ifPresent(parts::add);
    }
    gone.forEachBelow(
        each -> {
          if (offered.contains(each)) {
            parts.add(each);
          }
        });
    parts.forEach(this::deleted);
  }

  private void deleted(ContainerNode part) {
    if (offered.contains(part)) {
      part.workspace.edits.perform(() -> offered.remove(part), () -> offered.add(part));
    }
    prefab.slotsOf(part).forEach(Placements::empty);
    prefab
        .slotsIn(part)
        .forEach(slot -> prefab.entryAround(slot.target).ifPresent(ItemEdits::remove));
    instancesOf(part).forEach(instance -> Instance.of(instance, prefab).remove(part));
  }

  static void empty(ValueNode slot) {
    if (slot instanceof ItemNode item) {
      ItemEdits.remove(item);
    } else {
      slot.workspace.edits.point(slot, null, true);
    }
  }

  private static List<Derivation> instancesOf(ContainerNode part) {
    return part.derived().keySet().stream().filter(each -> each.host != null).toList();
  }
}
