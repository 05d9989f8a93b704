package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Has values follow that are inherited as one. Their items have no ids, so in general all of them
 * are compared. But one step inside a value that agreed with its base is simply made there too.
 */
final class WholeValues {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;
  private final DerivedEdits edits;

  /**
   * The bases' values that have changed inside, each with its steps; null is one that is unknown.
   */
  private final Map<ValueNode, List<Step.@Nullable OfValue>> changed = new HashMap<>();

  private final Set<ValueNode> doubted = new HashSet<>();

  WholeValues(Propagation propagation) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
    this.edits = propagation.edits;
  }

  /** Notes a step inside a base's value. */
  void changed(ValueNode whole, Step.@Nullable OfValue step) {
    if (!changed.containsKey(whole)) {
      propagation.later(() -> spread(whole));
    }
    changed.computeIfAbsent(whole, unused -> new ArrayList<>()).add(step);
  }

  /** Plans to compare a derived value with its base. */
  void recheck(ValueNode own) {
    if (doubted.add(own)) {
      propagation.later(
          () -> {
            doubted.remove(own);
            propagation.reconciler.refollow(own);
          });
    }
  }

  void abandon() {
    changed.clear();
    doubted.clear();
  }

  private void spread(ValueNode whole) {
    List<Step.@Nullable OfValue> steps =
        requireNonNullElse(changed.remove(whole), new ArrayList<>());
    // What is computed from the other steps is computed in the derived value too.
    steps.removeIf(step -> step != null && !nodes.store(step.node().parent()).canReplay(step));
    Step.OfValue only = steps.size() == 1 ? steps.get(0) : null;
    for (ContainerNode each : List.copyOf(links.derived(whole.parent()).values())) {
      propagation.attempt(
          () -> {
            if (only == null || !repeat(only, each, whole)) {
              propagation.reconciler.follow(each, whole);
            }
          });
    }
  }

  /** Makes one step in a derived container's value, and tells whether that has settled it. */
  private boolean repeat(Step.OfValue step, ContainerNode container, ValueNode whole) {
    Link link = links.of(container);
    ValueNode own = propagation.partners.byId(whole, container);
    ValueNode base = step.node();
    if (link == null || own == null || !links.inherits(own) || !links.isFaithful(own)) {
      return false;
    }
    ContainerNode mine =
        own.isOverridden() ? null : links.counterpart(base.parent(), link.derivation());
    if (mine == null || links.of(mine) != null) {
      return false;
    }
    propagation.editing.look(mine, focusFor(base, mine), Reach.VALUE);
    return own.isOverridden() || repeat(step, mine, link.derivation());
  }

  private @Nullable ValueNode focusFor(ValueNode base, ContainerNode mine) {
    return base instanceof ItemNode item && mine instanceof CollectionNode items
        ? nodes.newItem(items, item.key().orElse(null), item.index())
        : propagation.partners.byPosition(base, mine);
  }

  private boolean repeat(Step.OfValue step, ContainerNode mine, Derivation derivation) {
    ValueNode base = step.node();
    int surplus = nodes.values(mine).size() - nodes.values(base.parent()).size();
    ValueNode partner = propagation.partners.byPosition(base, mine);
    Copier copier = new Copier(nodes, derivation);
    if (step instanceof Step.Remove && base instanceof ItemNode && nodes.isRemoved(base)) {
      if (surplus == 1 && partner != null) {
        edits.remove(partner);
      }
      return surplus == 1 && partner != null;
    } else if (nodes.isRemoved(base) || !derivation.passes(nodes.inheritance(base))) {
      return false;
    } else if (step instanceof Step.Insert && base instanceof ItemNode item && surplus == -1) {
      copier.pair(
          item, edits.insertLike(item, (CollectionNode) mine, item.index(), copier.valueOf(item)));
    } else if (step instanceof Step.Assign
        && surplus == 0
        && partner != null
        && edits.isWritable(partner)) {
      edits.assign(partner, copier.valueOf(base));
      copier.pair(base, partner);
    } else {
      return false;
    }
    propagation.references.remapAround(base, derivation);
    return true;
  }

  /** Makes a value of the base's type equal to its base. */
  void follow(ValueNode own, ValueNode base, Derivation derivation) {
    ContainerNode mine = requireNonNull(nodes.target(own));
    propagation.editing.look(mine, null, Reach.EVERYTHING);
    // A file may have stars inside such a value. They can only be kept by keeping all of it.
    boolean starred = mine.descendants().stream().anyMatch(ValueNode::isOverridden);
    links.setFaithful(own, !starred);
    if (starred || own.isOverridden()) {
      return;
    }
    if (mine instanceof CollectionNode items
        && nodes.target(base) instanceof CollectionNode theirs) {
      refill(items, theirs, new Copier(nodes, derivation));
    } else if (!propagation.partners.sameValue(own, base)) {
      propagation.reconciler.replace(own, base, derivation);
    }
    propagation.references.remapAround(base, derivation);
  }

  /** Makes the items equal to those of another collection, and keeps the equal ones in front. */
  void refill(CollectionNode own, CollectionNode from, Copier copier) {
    int same = 0;
    while (same < Math.min(own.size(), from.size())
        && own.item(same).key().equals(from.item(same).key())
        && propagation.partners.sameValue(own.item(same), from.item(same))) {
      copier.pair(from.item(same), own.item(same));
      same++;
    }
    for (int i = own.size() - 1; i >= same; i--) {
      edits.remove(own.item(i));
    }
    for (ItemNode item : from.children().subList(same, from.size())) {
      copier.pair(item, edits.insertLike(item, own, own.size(), copier.valueOf(item)));
    }
  }
}
