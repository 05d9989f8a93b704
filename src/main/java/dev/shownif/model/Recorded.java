package dev.shownif.model;

import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import org.jspecify.annotations.Nullable;

/** A step that was made, with why and how. */
final class Recorded {
  final Step step;
  final Origin origin;

  /** How many calls into the program's code were under way. */
  final int depth;

  /** Whether a store found it made already. */
  final boolean noticed;

  /** Whether the history is to keep it. */
  final boolean undoable;

  /** The last event that told of it, until the commit. */
  @Nullable Change told;

  Recorded(Step step, Origin origin, int depth, boolean noticed, boolean undoable) {
    this.step = step;
    this.origin = origin;
    this.depth = depth;
    this.noticed = noticed;
    this.undoable = undoable;
  }

  /** Returns this as one of the program's, which nothing but its own undo takes back. */
  Recorded asFact() {
    Recorded fact = new Recorded(step, Origin.PROGRAM, 0, true, undoable);
    fact.told = told;
    return fact;
  }

  Recorded with(Step other) {
    return new Recorded(other, origin, depth, noticed, undoable);
  }

  /**
   * Tells whether this is none of the steps of a transaction that began at a depth. What that only
   * found was done by the program, or by a setter around it.
   */
  boolean isFact(int depthOfTransaction) {
    return origin == Origin.PROGRAM || (noticed && depth <= depthOfTransaction);
  }

  /** Returns the container that this changes, unless it changes only what is known of a node. */
  @Nullable ContainerNode container() {
    return step instanceof Step.OfValue change ? change.node().container() : null;
  }
}
