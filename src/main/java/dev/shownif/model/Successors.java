package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The first look of an edit. It may find that the program has replaced an object on the way to the
 * edited node. The edit is then meant for what stands there now, and not for what was cut off.
 */
final class Successors {
  private Successors() {}

  /** Looks at a value, and returns the one that stands in its place. */
  static ValueNode lookAt(ValueNode node, Reach reach) {
    ContainerNode container = lookAt(node.container(), node, reach);
    if (container == node.container()) {
      return node;
    }
    checkState(
        node instanceof MemberNode, "%s lies in a collection that the program has replaced", node);
    return lookAt(((ObjectNode) container).member(node.name()), reach);
  }

  /** As {@link #lookAt}, and at all that the value holds. */
  static ValueNode lookAtAll(ValueNode asked) {
    ValueNode node = lookAt(asked, Reach.VALUE);
    ContainerNode held = node.expanded();
    if (held != null) {
      node.workspace.edits.look(held, null, Reach.EVERYTHING);
    }
    return node;
  }

  /** Looks at a container, and returns the one of its kind that stands in its place. */
  static ContainerNode lookAt(ContainerNode container, @Nullable ValueNode focus, Reach reach) {
    Edits edits = container.workspace.edits;
    int mark = edits.journal.size();
    edits.look(container, focus, reach);
    if (edits.journal.size() == mark) {
      return container;
    }
    ContainerNode top = container.top();
    for (Recorded each : edits.journal.since(mark)) {
      if (each.step instanceof Step.Assign step
          && step.before().expanded() == top
          && step.node() instanceof MemberNode member) {
        return successor(container, member);
      }
    }
    return container;
  }

  /** Goes down by the same names. An item of a replaced collection has no successor. */
  private static ContainerNode successor(ContainerNode old, MemberNode cut) {
    Deque<ValueNode> way = new ArrayDeque<>();
    for (ValueNode at = old.holder; at != null; at = at.container().holder) {
      if (at instanceof ItemNode) {
        return old;
      }
      way.push(at);
    }
    ContainerNode found = cut.target;
    for (ValueNode step : way) {
      MemberNode next = found instanceof ObjectNode object ? object.findMember(step.name()) : null;
      found = next == null ? null : next.target;
    }
    checkState(
        found != null && found.getClass() == old.getClass(),
        "the program has replaced what %s held",
        cut);
    return requireNonNull(found);
  }
}
