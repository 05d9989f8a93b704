package dev.shownif.reactive.circuit;

import java.util.Set;
import java.util.TreeSet;

/**
 * Tells a feedback loop from a cascade that settles. A loop shows in the depth of a {@link Cause}.
 * One whose events multiply would fill the heap long before, so it shows in the rounds' sizes.
 */
final class Loops {
  /** How often subscribers may answer their own writes with more. */
  private static final int MAX_DEPTH = 10_000;

  /** From this depth on, the names of what is written are kept. */
  private static final int SUSPECT_DEPTH = MAX_DEPTH - 100;

  private static final int MOST_NAMES = 20;

  // Events multiply when a round has FLOOD writes, and is the third to set a record above NOTABLE.
  private static final int NOTABLE = 1_000;
  private static final int RECORDS = 3;
  private static final int FLOOD = 250_000;

  /** Once they do, a subscriber may still answer a write from outside, and that answer too. */
  private static final int DEPTH_IN_FLOOD = 2;

  private final Set<String> names = new TreeSet<>();
  private int limit = MAX_DEPTH;
  private int writes;
  private int record = NOTABLE;
  private int records;
  private boolean cutInRound;

  /** The root of a loop that was cut and is yet to be reported. */
  private long cut = Cause.NO_ROOT;

  /** Starts afresh, since there has been a moment with no news at all. */
  void reset() {
    if (writes > 0 || records > 0 || limit < MAX_DEPTH) {
      limit = MAX_DEPTH;
      writes = 0;
      record = NOTABLE;
      records = 0;
    }
  }

  void beginRound() {
    if (writes > record) {
      record = writes;
      records++;
    }
    writes = 0;
    if (limit < MAX_DEPTH && !cutInRound) {
      reset();
    }
    cutInRound = false;
  }

  /** Counts a write that answers news of a cause. */
  void writing(long heard, Object target) {
    if (++writes > Math.max(FLOOD, record) && records + 1 >= RECORDS) {
      limit = DEPTH_IN_FLOOD;
    }
    if (Cause.depth(heard) >= Math.min(limit, SUSPECT_DEPTH) && names.size() < MOST_NAMES) {
      names.add(target.toString());
    }
  }

  /** Tells whether the answers to news of a cause are being dropped. */
  boolean cuts(long heard) {
    return Cause.depth(heard) >= limit;
  }

  /** Notes that such an answer was dropped. */
  void dropped(long heard) {
    cutInRound = true;
    cut = Cause.root(heard);
  }

  /** Returns the root of the loop that was cut, or {@link Cause#NO_ROOT}. */
  long cut() {
    return cut;
  }

  /** Returns the error of the loop that was cut, and forgets it. */
  IllegalStateException takeError() {
    String written = String.join(", ", names);
    names.clear();
    cut = Cause.NO_ROOT;
    return new IllegalStateException(
        "a feedback loop did not settle: subscribers keep writing " + written);
  }
}
