package dev.shownif.model.wrap;

import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The calls into the program's code that apply steps, and so who has made a difference that is
 * found.
 */
final class Calls {
  /** How many steps of one edit are finished one by one. The rest are finished together. */
  private static final int EAGER_STEPS = 8;

  private final Editing editing;

  /** The origin of the step whose call is under way, or null outside all calls. */
  private @Nullable Origin calling;

  /** Whether what is being looked at is something that the called code has pointed to. */
  private boolean sent;

  private long serial;
  private int steps;

  /** Counts the differences found, so that a look can tell whether it found any. */
  int differences;

  Calls(Editing editing) {
    this.editing = editing;
  }

  boolean isUnderWay() {
    return calling != null;
  }

  /** Runs the program's code for a step of an origin. */
  void run(Origin origin, Runnable code) {
    Origin outer = calling;
    boolean outerSent = sent;
    calling = origin;
    sent = false;
    try {
      editing.callOut(code);
    } catch (Error e) {
      if (origin == Origin.REPLAY) {
        throw new IllegalStateException(e.toString(), e); // A replay goes on past a refusal.
      }
      throw e;
    } finally {
      calling = outer;
      sent = outerSent;
    }
  }

  /** Runs a look at what the called code has announced, which is then its doing. */
  void asSent(Runnable look) {
    boolean outer = sent;
    sent = true;
    try {
      look.run();
    } finally {
      sent = outer;
    }
  }

  /**
   * Says who has made a difference. It is a call's doing only if the store was seen before that.
   *
   * @param seenBefore whether the store was looked at earlier in this edit
   */
  Origin originOfDifference(boolean seenBefore) {
    if (calling == null || !(seenBefore || sent)) {
      return Origin.PROGRAM;
    }
    return seenBefore || calling != Origin.REPLAY ? calling : Origin.EDIT;
  }

  /** Counts a step, and tells whether the edit has so many that they are best finished together. */
  boolean isBulk() {
    steps = serial == editing.serial() ? steps + 1 : 1;
    serial = editing.serial();
    return isInBulk();
  }

  /** Tells whether the edit has had so many steps already. */
  boolean isInBulk() {
    return serial == editing.serial() && steps > EAGER_STEPS && calling == null;
  }
}
