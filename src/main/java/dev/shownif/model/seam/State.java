package dev.shownif.model.seam;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.ContainerNode;
import org.jspecify.annotations.Nullable;

/**
 * All that a member or an item holds at one moment, so that it can be put back exactly.
 *
 * @param value the value
 * @param target its node, if it is an object or a collection
 * @param role how the target is held
 * @param overridden whether the value overrides a base
 * @param contents what was in it, if it is a single value that can be changed in place
 */
public record State(
    @Nullable Object value,
    @Nullable ContainerNode target,
    Role role,
    boolean overridden,
    @Nullable Contents contents) {

  /** How a value holds a container. */
  public enum Role {
    /** The container is expanded here. */
    EXPANDS,
    /** It is expanded elsewhere, and would move here if it lost that place. */
    SHARES,
    /** It is never expanded here. */
    REFERS
  }

  /** The state of a value that is not there. */
  public static final State EMPTY = new State(null, null, Role.EXPANDS, false, null);

  /** Returns this with another mark. */
  public State overridden(boolean now) {
    return now == overridden ? this : new State(value, target, role, now, contents);
  }

  /** Returns this with the object that its target now stands for. */
  public State holding(Object other) {
    return new State(other, target, role, overridden, contents);
  }

  /** Returns the same single value with other contents. */
  public State containing(@Nullable Contents other) {
    return new State(value, target, role, overridden, other);
  }

  /** Returns the target if it is expanded here. */
  public @Nullable ContainerNode expanded() {
    return role == Role.EXPANDS ? target : null;
  }

  /** Tells whether this is the single value that another state holds, whatever their marks. */
  public boolean hasValueOf(State other) {
    if (contents == null) {
      return other.contents == null
          ? Sameness.areEqual(value, other.value)
          : other.hasValueOf(this);
    }
    return other.contents == null ? contents.matches(other.value) : contents.equals(other.contents);
  }
}
