package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Store;
import java.util.List;

/**
 * The second pass of reconciling: an inherited reference points at its base's target's counterpart.
 */
final class References {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;

  References(Propagation propagation) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
  }

  /** Remaps a value if it is a reference, the references below it, and those that lead into it. */
  void remapAround(ValueNode base, Derivation derivation) {
    ContainerNode held = nodes.expanded(base);
    if (held != null) {
      remapAround(held, derivation);
    } else if (nodes.target(base) != null) {
      remap(base, derivation);
    }
  }

  void remapAround(ContainerNode base, Derivation derivation) {
    nodes.forEachBelow(
        base,
        container -> {
          nodes.referrers(container).forEach(referrer -> remap(referrer, derivation));
          for (ValueNode value : nodes.madeValues(container)) {
            if (value.isReference()) {
              remap(value, derivation);
            }
          }
        });
  }

  /** Has the counterpart of a base's reference follow it, once the structure stands. */
  void remap(ValueNode base, Derivation derivation) {
    propagation.last(() -> point(base, derivation));
  }

  private void point(ValueNode base, Derivation derivation) {
    ContainerNode container = links.counterpart(base.parent(), derivation);
    ValueNode own = container == null ? null : propagation.partners.byId(base, container);
    if (own == null || !base.isReference()) {
      return;
    }
    propagation.editing.look(own.parent(), own, Store.Reach.VALUE);
    State state = nodes.state(base);
    ContainerNode theirs = requireNonNull(state.target());
    // What lies outside the base is shared, not copied.
    ContainerNode target =
        theirs.root() == base.root() ? links.counterpart(theirs, derivation) : theirs;
    if (links.follows(own)
        && propagation.edits.point(own, target, state.role() == State.Role.REFERS)) {
      propagation.edits.spellLike(own, base);
    }
  }

  /** Empties the references within a root to the objects with an id that have left it. */
  void clearInto(ContainerNode gone, ContainerNode root) {
    nodes.forEachBelow(
        gone,
        each -> {
          if (!nodes.referrers(each).isEmpty()
              && each instanceof ObjectNode object
              && object.id().isPresent()) {
            for (ValueNode referrer : List.copyOf(nodes.referrers(each))) {
              propagation.editing.look(referrer.parent(), referrer, Store.Reach.VALUE);
              if (referrer.root() == root && nodes.target(referrer) == each) {
                propagation.edits.point(referrer, null, false);
              }
            }
          }
        });
  }
}
