package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.MapMaker;
import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Place;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Works a step out for the graph as it now stands. The program may have changed that since the step
 * was planned or first made, so a step says what is to be, and finds its own way there.
 */
final class Refitting {
  /**
   * Where a setter inserts a value anew on each replay, its node takes over the older one's steps.
   */
  private final Map<ValueNode, ValueNode> heirs = new MapMaker().weakKeys().makeMap();

  void succeed(ValueNode old, ValueNode heir) {
    heirs.put(old, heir);
  }

  ValueNode current(ValueNode node) {
    ValueNode at = node;
    while (at.removed && heirs.containsKey(at)) {
      at = requireNonNull(heirs.get(at));
    }
    return at;
  }

  /** Returns the step that does what one means to, or null if that is done or cannot be. */
  @Nullable Step refit(Step step) {
    if (step instanceof Step.OfValue change) {
      return refit(change);
    } else if (step instanceof Step.Put<?, ?> put) {
      return refit(put);
    } else if (step instanceof Step.Rebase rebase) {
      Object base = rebase.member().baseValue;
      return Sameness.areEqual(base, rebase.to())
          ? null
          : new Step.Rebase(rebase.member(), base, rebase.to());
    }
    return null;
  }

  @SuppressWarnings("unchecked") // A node's heir is of its class.
  private <K, V> @Nullable Step refit(Step.Put<K, V> put) {
    K key = put.key() instanceof ValueNode node ? (K) current(node) : put.key();
    Step.Put<K, V> due = put.table().put(key, put.after());
    return due.before() == due.after() || isSameFact(due.before(), due.after()) ? null : due;
  }

  /** A program's object in a table is the same only by identity, and is never a plain value. */
  private static boolean isSameFact(@Nullable Object a, @Nullable Object b) {
    return (a instanceof UUID || a instanceof Boolean) && a.equals(b);
  }

  Step.@Nullable OfValue refit(Step.OfValue step) {
    ValueNode node = current(step.node());
    if (step instanceof Step.Insert insert) {
      return node.removed && isFree(node, keyOf(node)) ? refit(node, insert) : null;
    } else if (node.removed) {
      return null;
    } else if (step instanceof Step.Assign assign) {
      State before = Holdings.of(node);
      State after = Holdings.asOfNow(node, assign.after());
      return node.workspace.nodes.areSame(before, after)
          ? null
          : new Step.Assign(node, before, after);
    } else if (step instanceof Step.Mark mark) {
      return node.overridden == mark.after()
          ? null
          : new Step.Mark(node, node.overridden, mark.after());
    } else if (step instanceof Step.Move move) {
      return refit(node, move);
    } else if (step instanceof Step.Rename rename) {
      return isFree(node, rename.to())
          ? new Step.Rename(node, requireNonNull(keyOf(node)), rename.to())
          : null;
    }
    return new Step.Remove(node, placeOf(node), Holdings.of(node));
  }

  private Step.Insert refit(ValueNode node, Step.Insert insert) {
    List<? extends ValueNode> values = node.container().ordered();
    ValueNode after = anchorOf(insert.place());
    int index =
        after != null ? after.position() + 1 : Math.min(insert.place().index(), values.size());
    node.slot = index;
    return new Step.Insert(
        node,
        new Place(index, index == 0 ? null : values.get(index - 1)),
        Holdings.asOfNow(node, insert.state()));
  }

  private Step.@Nullable Move refit(ValueNode node, Step.Move move) {
    List<? extends ValueNode> values = node.container().ordered();
    ValueNode after = anchorOf(move.to());
    int from = node.position();
    int to =
        after != null
            ? after.position() + (after.position() < from ? 1 : 0)
            : Math.min(move.to().index(), values.size() - 1);
    return to == from
        ? null
        : new Step.Move(
            node,
            placeOf(node),
            new Place(to, to == 0 ? null : values.get(to > from ? to : to - 1)));
  }

  private @Nullable ValueNode anchorOf(Place place) {
    ValueNode after = place.after() == null ? null : current(place.after());
    return after == null || after.removed ? null : after;
  }

  private static Place placeOf(ValueNode node) {
    List<? extends ValueNode> values = node.container().ordered();
    int index = node.position();
    return new Place(index, index == 0 ? null : values.get(index - 1));
  }

  private static @Nullable Object keyOf(ValueNode node) {
    return node instanceof ItemNode item ? item.key : node.name();
  }

  private static boolean isFree(ValueNode node, @Nullable Object key) {
    return key == null || node.container().withKey(key) == null;
  }
}
