package dev.shownif.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that a member or an item holds at one moment, so that it can be put back exactly.
 *
 * @param value the value
 * @param target its node, if it is an object or a collection
 * @param role how the target is held
 * @param overridden whether the value overrides a base
 */
record State(
    @Nullable Object value, @Nullable ContainerNode target, Role role, boolean overridden) {
  /** How a value holds a container. */
  enum Role {
    /** The container is expanded here. */
    EXPANDS,
    /** It is expanded elsewhere, and would move here if it lost that place. */
    SHARES,
    /** It is never expanded here. */
    REFERS
  }

  static final State EMPTY = new State(null, null, Role.EXPANDS, false);

  static State of(ValueNode node) {
    Role role =
        node.target == null || node.expanded() != null
            ? Role.EXPANDS
            : node.onlyRefers ? Role.REFERS : Role.SHARES;
    return new State(node.value, node.target, role, node.overridden);
  }

  /** Returns the state in which a node would hold a value, and wraps that value if need be. */
  static State holding(ValueNode node, @Nullable Object value, boolean asReference) {
    ContainerNode target = node.workspace.wrapper.nodeFor(node, value);
    Role role = Role.EXPANDS;
    if (target != null && (asReference || node.workspace.wrapper.isReference(node, target))) {
      role = Role.REFERS;
    } else if (target != null && target.holder != node && !canExpand(node, target)) {
      role = Role.SHARES;
    }
    return new State(value, target, role, node.overridden);
  }

  /** As {@link #holding}, and overriding any base unless the change is a consequence of another. */
  static State edited(ValueNode node, @Nullable Object value, boolean asReference) {
    boolean overrides =
        node.isBased() && !node.workspace.propagation.isFollowing() && Mirror.isWritable(node);
    return holding(node, value, asReference).overridden(node.overridden || overrides);
  }

  /** Gives a node of a graph that is being built its first value. This is no step. */
  static void put(ValueNode node, @Nullable Object value) {
    holding(node, value, false).applyTo(node);
  }

  private static boolean canExpand(ValueNode node, ContainerNode target) {
    // A container that has no members yet cannot lie above the node, which spares the climb.
    return target.holder == null
        && !node.workspace.wrapper.isRoot(target)
        && (target.madeChildren().isEmpty() || !node.isWithin(target));
  }

  /** Returns the value. Its node may have come to stand for another copy or array since. */
  @Nullable Object current() {
    return target == null || target.isBoxed() ? value : target.held();
  }

  State overridden(boolean now) {
    return new State(value, target, role, now);
  }

  boolean isSame(State other) {
    return target == other.target
        && role == other.role
        && overridden == other.overridden
        && Mirror.isSame(value, other.value, target);
  }

  /** Makes a node hold this. It touches no Java object, records nothing and tells no event. */
  void applyTo(ValueNode node) {
    if (node.target != target || of(node).role != role) {
      ContainerNode former = node.target;
      unlink(node);
      link(node);
      Sharing.settle(node, former);
      if (node.container() instanceof ObjectNode object) {
        object.retargeted();
      }
    }
    node.overridden = overridden;
    // The base may have moved with time since this state was noted.
    boolean followsBase =
        !overridden
            && target == null
            && node instanceof MemberNode member
            && member.object.baseValues != null;
    node.hold(followsBase ? ((MemberNode) node).baseValue : current());
    if (target instanceof ObjectNode box && box.isBoxed() && box.instance != value) {
      Mirror.rebox(box, requireNonNull(value));
    }
  }

  private void link(ValueNode node) {
    node.target = target;
    node.onlyRefers = role == Role.REFERS;
    if (target == null) {
      return;
    }
    if (role != Role.EXPANDS) {
      Sharing.referrersOf(target).add(node);
      return;
    }
    Sharing.expandAt(node, target);
  }

  private static void unlink(ValueNode node) {
    ContainerNode old = node.target;
    if (old == null) {
      return;
    }
    if (old.holder == node) {
      Set<ValueNode> heirs = requireNonNullElse(old.referrers, Set.of());
      Sharing.rehome(
          old,
          heirs.stream()
              .filter(heir -> !heir.onlyRefers && !heir.isWithin(old))
              .findFirst()
              .orElse(null));
    } else {
      Sharing.referrersOf(old).remove(node);
    }
  }
}
