package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.State.Role;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a value holds, as a {@link State}. A container is expanded under one value at most, and this
 * is where it gets and loses that place.
 */
final class Holdings {
  private Holdings() {}

  static State of(ValueNode node) {
    return new State(node.value, node.target, roleOf(node), node.overridden, node.contents);
  }

  private static Role roleOf(ValueNode node) {
    if (node.target == null || node.target.holder == node) {
      return Role.EXPANDS;
    }
    return node.onlyRefers ? Role.REFERS : Role.SHARES;
  }

  /** Returns the state in which a step of an origin would have a node hold a value. */
  static State holding(ValueNode node, @Nullable Object value, boolean asReference, Origin origin) {
    boolean overridden = node.overridden || (origin.isLocal() && node.isBased());
    if (value == null || node.type().kind() != Type.Kind.OTHER) {
      return new State(value, null, Role.EXPANDS, overridden, null);
    }
    ContainerNode target =
        value instanceof ContainerNode given ? given : node.container().store.nodeFor(node, value);
    if (target == null) {
      return new State(value, null, Role.EXPANDS, overridden, Contents.of(value));
    }
    checkArgument(target.workspace == node.workspace, "%s belongs to another workspace", target);
    Role role = Role.EXPANDS;
    if (asReference || onlyRefers(node, target)) {
      role = Role.REFERS;
    } else if (target.holder != node && !canExpand(node, target)) {
      role = Role.SHARES;
    }
    return new State(value, target, role, overridden, null);
  }

  private static boolean onlyRefers(ValueNode node, ContainerNode target) {
    ValueNode marked = node instanceof ItemNode ? node.container().holder : node;
    return (target instanceof ObjectNode
            && marked != null
            && marked.inheritance() == Inheritance.CHILDREN)
        || node.container().store.onlyRefers(node, target);
  }

  private static boolean canExpand(ValueNode node, ContainerNode target) {
    // A container that has no members yet cannot lie above the node, which spares the climb.
    return target.holder == null
        && target.standing != Nodes.Standing.KEPT
        && (target.madeChildren().isEmpty() || !node.isWithin(target));
  }

  /**
   * Returns a state that was noted earlier as it is now. A base may have moved with time since, a
   * container may stand for another copy or another array, and the program may have gone on with a
   * collection that was away.
   */
  static State asOfNow(ValueNode node, State state) {
    ContainerNode target = state.target();
    if (target != null) {
      return target.store.isImmutable() || target.held() == state.value()
          ? state
          : state.holding(target.held());
    }
    if (!state.overridden()
        && node instanceof MemberNode member
        && member.object.baseValues != null) {
      return member.ofBase();
    }
    Contents contents = state.contents();
    boolean wasAway = contents != null && (node.removed || node.value != state.value());
    return wasAway ? state.containing(requireNonNull(contents).asOfNow()) : state;
  }

  /** Gives a node of a graph that is being built its first value. This is no step. */
  static void put(ValueNode node, @Nullable Object value) {
    give(node, holding(node, value, false, Origin.BASE));
  }

  static void give(ValueNode node, State state) {
    if (node.target != state.target() || roleOf(node) != state.role()) {
      ContainerNode former = node.target;
      letGo(node);
      take(node, state);
      if (node.workspace.engine.isObserved()) {
        ContainerNode.refreshIfOrphaned(former, node);
        ContainerNode.refreshIfOrphaned(node.target, node);
      }
      node.container().store.retargeted(node, former);
      if (node instanceof MemberNode member) {
        member.object.retargeted(member.property.name());
      }
    }
    node.overridden = state.overridden();
    node.hold(state.value(), state.contents());
  }

  private static void take(ValueNode node, State state) {
    ContainerNode target = state.target();
    node.target = target;
    node.onlyRefers = state.role() == Role.REFERS;
    if (target != null && state.role() == Role.EXPANDS) {
      expandAt(node, target);
    } else if (target != null) {
      referrersOf(target).add(node);
    }
  }

  private static void letGo(ValueNode node) {
    ContainerNode old = node.target;
    if (old != null && old.holder == node) {
      Set<ValueNode> heirs = requireNonNullElse(old.referrers, Set.of());
      rehome(
          old,
          heirs.stream()
              .filter(heir -> !heir.onlyRefers && !heir.isWithin(old))
              .findFirst()
              .orElse(null));
    } else if (old != null) {
      referrersOf(old).remove(node);
    }
  }

  /** Expands a container under a value. Whatever expanded it before then refers to it. */
  static void expandAt(ValueNode holder, ContainerNode container) {
    if (container.holder != null) {
      referrersOf(container).add(container.holder);
    }
    rehome(container, holder);
  }

  private static void rehome(ContainerNode container, @Nullable ValueNode holder) {
    if (container.referrers != null) {
      container.referrers.remove(holder);
    }
    container.holder = holder;
    container.orphaned = holder == null;
    if (container.workspace.engine.isObserved()) {
      container.refreshStreamsBelow();
    }
  }

  private static Set<ValueNode> referrersOf(ContainerNode container) {
    if (container.referrers == null) {
      container.referrers = new LinkedHashSet<>();
    }
    return container.referrers;
  }
}
