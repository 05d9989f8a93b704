package dev.shownif.model;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.State;
import dev.shownif.model.view.Views;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A value as a stream compares it with the last. An object that has a node is the same by identity,
 * whatever its {@code equals} says.
 *
 * @param revision how often it was changed in place and then set again
 */
record Reading(State state, int revision) {
  /** Returns the reading of something that no node holds. */
  static Reading of(@Nullable Object value, @Nullable ContainerNode expanded) {
    return new Reading(
        new State(value, expanded, State.Role.EXPANDS, false, Contents.of(value)), 0);
  }

  Optional<Object> value() {
    return Optional.ofNullable(state.value());
  }

  /** Tells whether a row can show this and another object's as one value. */
  boolean agreesWith(Reading other) {
    ContainerNode mine = state.expanded();
    ContainerNode theirs = other.state.expanded();
    return (mine != null && theirs != null)
        ? Views.haveOneType(mine, theirs)
        : Sameness.areEqual(state.value(), other.state.value());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Reading that
        && revision == that.revision
        && state.target() == that.state.target()
        && (state.target() == null
            ? state.hasValueOf(that.state)
            : state.value() == that.state.value());
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(state.target());
  }
}
