package dev.shownif.model.inherit;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store;
import java.util.List;

/** Keeps track of what differs from a base, and takes that back. */
final class Overrides {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;
  private final DerivedEdits edits;

  Overrides(Propagation propagation) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
    this.edits = propagation.edits;
  }

  /** Records what a local step means, beyond the override that its value got with it. */
  void note(Step.OfValue step) {
    ValueNode node = step.node();
    ValueNode linked = links.isEmpty() ? null : links.nearestLinked(node);
    if (linked == null || !links.inherits(linked) || !isChoice(step)) {
      return;
    }
    ValueNode base = links.baseOf(linked);
    if (linked != node) {
      if (nodes.holdsWhole(linked)) {
        markWhole(linked);
      }
    } else if (node instanceof ItemNode item && base != null && nodes.isRemoved(item)) {
      edits.markDeleted(item.parent(), propagation.partners.idOf(item), true);
    } else if (node instanceof ItemNode item
        && base != null
        && Propagation.formerKey(step) != null) {
      edits.markKey(item, true);
    }
    ContainerNode held = nodes.expanded(node);
    if (held != null && node.isOverridden()) {
      links.cut(held);
    }
    if (base != null && (held != null || propagation.stateBefore(step).expanded() != null)) {
      propagation.references.remapAround(base, links.derivationOf(linked));
    }
  }

  /**
   * A fact records the mark even if it is there, since it must outlast the undo of what put it
   * there.
   */
  private void markWhole(ValueNode whole) {
    if (whole.isOverridden() && propagation.editing.origin() == Origin.PROGRAM) {
      propagation.editing.record(new Step.Mark(whole, true, true));
    } else {
      edits.mark(whole, true);
    }
  }

  /** As {@link #note}, for a fact that may have outlasted the transaction that linked its value. */
  void noteAgain(Step.OfValue fact) {
    if ((fact instanceof Step.Assign || fact instanceof Step.Insert) && isChoice(fact)) {
      edits.mark(fact.node(), fact.node().hasBase());
    }
    note(fact);
  }

  /**
   * What is computed from other values overrides nothing, and nor does a step that changes nothing.
   */
  private boolean isChoice(Step.OfValue step) {
    return nodes.store(step.node().parent()).canReplay(step)
        && !(step instanceof Step.Assign assign && nodes.areSame(assign.before(), assign.after()));
  }

  void inheritAgain(ValueNode node) {
    ValueNode base = links.baseOf(node);
    if (base != null) {
      propagation.editing.look(base.parent(), base, Store.Reach.VALUE);
    }
    clear(node);
    if (base == null) {
      propagation.reconciler.drop(node);
    } else {
      propagation.strictReconciler.follow(node.parent(), base);
      propagation.references.remapAround(base, links.derivationOf(node));
      if (node instanceof MemberNode
          && nodes.target(base) == null
          && edits.isWritable(node)
          && !propagation.partners.sameValue(node, base)) {
        resetWithTwin(node, base);
      }
    }
  }

  /**
   * Two members may show one state, as Celsius and Fahrenheit do. Then the other's override has to
   * go too.
   */
  private void resetWithTwin(ValueNode node, ValueNode base) {
    for (ValueNode other : List.copyOf(nodes.values(node.parent()))) {
      if (other.isOverridden() && nodes.target(other) == null) {
        edits.mark(other, false);
        propagation.reconciler.follow(node.parent(), base);
        if (propagation.partners.sameValue(node, base)) {
          return;
        }
        edits.mark(other, true);
      }
    }
  }

  /** Drops the overrides and deleted ids on a value and below it, and keeps the values. */
  void clear(ValueNode value) {
    unmark(value);
    ContainerNode below = nodes.expanded(value);
    if (below != null) {
      clear(below);
    }
  }

  void clear(ContainerNode top) {
    nodes.forEachBelow(
        top,
        container -> {
          // There an override is all that tells a value from the schema's default.
          if (container instanceof ObjectNode object && nodes.hasDefaults(object)) {
            return;
          }
          List.copyOf(nodes.madeValues(container)).forEach(this::unmark);
          if (container instanceof CollectionNode items) {
            items.deletedIds().forEach(id -> edits.markDeleted(items, id, false));
          }
        });
  }

  private void unmark(ValueNode value) {
    edits.mark(value, false);
    if (value instanceof ItemNode item) {
      edits.markKey(item, false);
    }
  }
}
