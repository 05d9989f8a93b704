package dev.shownif.reactive.circuit;

import java.time.Duration;

/** How long a carrier goes on with news that other threads have caused. */
final class Patience {
  private static final long WRITERS = Duration.ofMillis(100).toNanos();

  /**
   * What it adds for each round in which its subscribers write, up to a limit. A writer expects to
   * find their answers made when it returns.
   */
  private static final long FOR_AN_ANSWER = Duration.ofMillis(5).toNanos();

  private static final long LIMIT = Duration.ofSeconds(2).toNanos();

  private long allowed;
  private long since;
  private boolean running;
  private boolean answeredInRound;

  /** Starts with a new carrier. One that has only subscribed or read has no patience. */
  void reset(boolean writer) {
    allowed = writer ? WRITERS : 0;
    running = false;
    answeredInRound = false;
  }

  void beginRound() {
    answeredInRound = false;
  }

  /** Notes that a subscriber has written on the carrier's thread. */
  void answered() {
    if (!answeredInRound) {
      answeredInRound = true;
      allowed = Math.min(LIMIT, Math.max(allowed, WRITERS) + FOR_AN_ANSWER);
    }
  }

  /** Tells whether the carrier takes one more piece of another thread's news. */
  boolean lasts() {
    long now = System.nanoTime();
    if (!running) {
      running = true;
      since = now;
    }
    return now - since < allowed;
  }
}
