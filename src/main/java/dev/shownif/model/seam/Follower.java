package dev.shownif.model.seam;

import dev.shownif.model.ValueNode;
import org.jspecify.annotations.Nullable;

/** What carries steps on to the objects that derive from others. */
public interface Follower {
  /** Tells whether nothing derives from anything, so that a single value concerns no other node. */
  boolean isIdle();

  /** Records at once what a change of the program's means for the base of what it changed. */
  void note(Step.OfValue fact);

  /**
   * Plans the work that follows from a step.
   *
   * @param found whether a store found it made, and nobody asked for it
   */
  void take(Step step, Origin origin, boolean found);

  /** Plans to check a replayed step's value against its base, and what derives from it. */
  void recheck(Step.OfValue step);

  /**
   * Does the next piece of work, and tells whether there was one.
   *
   * @param lenient whether a refusal is only a warning, since the cause cannot be taken back
   */
  boolean work(boolean lenient);

  /** Drops the work of an edit that failed. */
  void abandon();

  /** Tells whether a value is inherited, even if the base has no such member or item. */
  boolean inherits(ValueNode value);

  /** Returns the member or item that a value inherits from. */
  @Nullable ValueNode baseOf(ValueNode value);

  /** Drops the overrides on a value that {@link #inherits} and below it, and takes the base's. */
  void inheritAgain(ValueNode value);

  /** Makes the overrides on a value and below it edits of its base. */
  void applyToBase(ValueNode value);
}
