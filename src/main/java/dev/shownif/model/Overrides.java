package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Keeps track of what differs from a base, and takes that back. Callers are inside an edit. */
final class Overrides {
  private Overrides() {}

  /**
   * Records what a local edit means, beyond the override that the edited value got with it.
   *
   * @param displaced whether the value expanded a container before
   */
  static void noteEdit(ValueNode node, boolean displaced, @Nullable Object formerKey) {
    ValueNode linked = Link.nearestLinked(node);
    if (linked == null || !Link.inherits(linked)) {
      return;
    }
    ValueNode base = Link.baseOf(linked);
    if (linked != node) {
      if (linked.holdsWhole()) {
        node.workspace.edits.mark(linked, true);
      }
    } else if (node instanceof ItemNode item && base != null && item.removed) {
      ItemEdits.markDeleted(item.collection, item.identify(), true);
    } else if (node instanceof ItemNode item && base != null && formerKey != null) {
      ItemEdits.markKey(item, true);
    }
    ContainerNode held = node.expanded();
    if (held != null && node.overridden) {
      Link.cut(held);
    }
    if (base != null && (displaced || held != null)) {
      References.remapAround(base, requireNonNull(linked.container().link).derivation());
    }
  }

  /** Resets a value, or whatever has a base below it. */
  static void reset(ValueNode top) {
    Edits.checkPresent(top);
    Queue<ValueNode> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      ValueNode node = open.remove();
      if (Link.inherits(node)) {
        node.workspace.propagation.later(() -> inheritAgain(node));
        continue;
      }
      if (node.overridden
          && node instanceof MemberNode member
          && member.object.baseValues != null) {
        node.workspace.edits.assign(
            member, State.holding(member, member.baseValue, false).overridden(false));
      }
      ContainerNode below = node.expanded();
      if (below != null) {
        open.addAll(below.madeChildren());
      }
    }
  }

  private static void inheritAgain(ValueNode node) {
    clear(node);
    ValueNode base = Link.baseOf(node);
    if (base == null) {
      Reconciler.drop(node);
    } else {
      Reconciler.STRICT.follow(node.container(), base);
      References.remapAround(base, requireNonNull(node.container().link).derivation());
    }
  }

  /** Drops the overrides and deleted ids on a value and below it, and keeps the values. */
  static void clear(ValueNode value) {
    unmark(value);
    ContainerNode below = value.expanded();
    if (below != null) {
      clear(below);
    }
  }

  static void clear(ContainerNode top) {
    top.forEachBelow(
        container -> {
          // There an override is all that tells a value from the schema's default.
          if (container instanceof ObjectNode object && object.baseValues != null) {
            return;
          }
          container.madeChildren().forEach(Overrides::unmark);
          if (container instanceof CollectionNode items) {
            List.copyOf(items.deleted).forEach(id -> ItemEdits.markDeleted(items, id, false));
          }
        });
  }

  private static void unmark(ValueNode value) {
    value.workspace.edits.mark(value, false);
    if (value instanceof ItemNode item) {
      ItemEdits.markKey(item, false);
    }
  }
}
