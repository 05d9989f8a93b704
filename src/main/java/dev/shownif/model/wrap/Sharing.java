package dev.shownif.model.wrap;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.Node;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.State;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each wrapped object that the graph still holds expanded somewhere in it. A program may well
 * replace a list by another of the same objects, and those must not stay expanded in the old one.
 * This follows from the graph alone, so it is no step, and an undo moves them back by the same
 * rule.
 */
final class Sharing {
  private final Wrapping wrapping;
  private final Nodes nodes;

  Sharing(Wrapping wrapping) {
    this.wrapping = wrapping;
    this.nodes = wrapping.nodes;
  }

  /** Moves expansions out of what is cut off, after a value let go of a container or took one. */
  void settle(ValueNode node, @Nullable ContainerNode former) {
    claim(node);
    WrappedStore held = wrapping.storeUnder(node);
    if (held != null) {
      nodes.forEachBelow(
          held.node(), container -> nodes.madeValues(container).forEach(this::claim));
    }
    if (former != null && wrapping.storeOf(former) != null && nodes.holder(former) == null) {
      nodes.forEachBelow(former, this::offer);
    }
  }

  /** Moves what a released root shares with others to those. */
  void handOver(ContainerNode root) {
    nodes.forEachBelow(
        root,
        container -> {
          if (container != root) {
            offer(container);
          }
        });
  }

  private void offer(ContainerNode container) {
    List.copyOf(nodes.referrers(container)).forEach(this::claim);
  }

  private void claim(ValueNode value) {
    ContainerNode target = nodes.target(value);
    if (target == null || nodes.state(value).role() != State.Role.SHARES) {
      return;
    }
    boolean owns =
        isComputed(nodes.holder(target)) && !isComputed(value) && !nodes.isWithin(value, target);
    if ((owns && value.root() == target.root()) || (isCutOff(target) && !isCutOff(value))) {
      nodes.expandAt(value, target);
    }
  }

  /** A getter such as {@code getFirst()} only picks among objects that belong elsewhere. */
  private boolean isComputed(@Nullable ValueNode place) {
    return wrapping.liesIn(place, Accessor.Trait.COMPUTED);
  }

  private boolean isCutOff(Node node) {
    ContainerNode top = node.root();
    return wrapping.storeOf(top) != null && nodes.standings().get(top) != Nodes.Standing.KEPT;
  }
}
