package dev.shownif.model;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.reflect.Accessor;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each wrapped object that the graph still holds expanded somewhere in it. A program may well
 * replace a list by another of the same objects, and those must not stay expanded in the old one.
 * This follows from the graph alone, so it is no step, and an undo moves them back by the same
 * rule.
 */
final class Sharing {
  private Sharing() {}

  /** Moves expansions out of what is cut off, after a value let go of a container or took one. */
  static void settle(ValueNode node, @Nullable ContainerNode former) {
    claim(node);
    ContainerNode held = node.expanded();
    if (held != null && held.instance != null) {
      held.forEachBelow(container -> container.madeChildren().forEach(Sharing::claim));
    }
    if (former != null && former.instance != null && former.holder == null) {
      former.forEachBelow(
          container ->
              List.copyOf(requireNonNullElse(container.referrers, Set.of()))
                  .forEach(Sharing::claim));
    }
  }

  private static void claim(ValueNode value) {
    ContainerNode target = value.target;
    if (target == null || target.holder == value || value.onlyRefers) {
      return;
    }
    boolean owns = isComputed(target.holder) && !isComputed(value) && !value.isWithin(target);
    if ((owns && value.top() == target.top()) || (isCutOff(target) && !isCutOff(value))) {
      expandAt(value, target);
    }
  }

  /** A getter such as {@code getFirst()} only picks among objects that belong elsewhere. */
  private static boolean isComputed(@Nullable ValueNode place) {
    ValueNode owner = place instanceof ItemNode ? place.container().holder : place;
    return owner instanceof MemberNode member
        && member.object.descriptor != null
        && Mirror.accessor(member).is(Accessor.Trait.COMPUTED);
  }

  private static boolean isCutOff(Node node) {
    ContainerNode top = node.top();
    return top.instance != null && !top.workspace.wrapper.isRoot(top);
  }

  /** Expands a container under a value. Whatever expanded it before then refers to it. */
  static void expandAt(ValueNode holder, ContainerNode container) {
    if (container.holder != null) {
      referrersOf(container).add(container.holder);
    }
    rehome(container, holder);
  }

  static void rehome(ContainerNode container, @Nullable ValueNode holder) {
    if (container.referrers != null) {
      container.referrers.remove(holder);
    }
    container.holder = holder;
    if (container.workspace.engine.isObserved()) {
      container.refreshStreamsBelow();
    }
  }

  static Set<ValueNode> referrersOf(ContainerNode container) {
    if (container.referrers == null) {
      container.referrers = new LinkedHashSet<>();
    }
    return container.referrers;
  }
}
