package dev.shownif.model;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import org.jspecify.annotations.Nullable;

/** A write of a single value that was a commit of its own, as the history keeps it. */
record LoneWrite(
    ValueNode node,
    @Nullable Object before,
    boolean wasOverridden,
    @Nullable Object after,
    boolean overridden) {
  boolean changesNothing() {
    return wasOverridden == overridden && Sameness.areEqual(before, after);
  }

  /** Returns the step that a transaction would have made. */
  Recorded recorded() {
    Step step = new Step.Assign(node, stateOf(before, wasOverridden), stateOf(after, overridden));
    return new Recorded(step, Origin.EDIT, 0, false, true);
  }

  private static State stateOf(@Nullable Object value, boolean overridden) {
    return new State(value, null, State.Role.EXPANDS, overridden, null);
  }
}
