package dev.shownif.reactive.circuit;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;

/** Tells subscribers what was committed: in rounds, on one thread at a time, outside the lock. */
final class Courier {
  /** How often subscribers may answer their own writes with more before that counts as a loop. */
  private static final int MAX_ROUNDS = 10_000;

  /** For how many of the last rounds the names of what is written are kept. */
  private static final int WATCHED_ROUNDS = 100;

  private static final long NOBODY = -1;

  private final Engine engine;
  private final Set<String> suspects = new TreeSet<>();
  private Delivery[] queue = new Delivery[8];
  private Delivery[] round = new Delivery[8];
  private int queued;
  private int inRound;
  private boolean news;
  private boolean caused;
  private long thread = NOBODY;

  /** The depth of the news that is being delivered. Only the delivering thread relies on it. */
  private int depth;

  Courier(Engine engine) {
    this.engine = engine;
  }

  void enqueue(Delivery delivery) {
    news = true;
    if (isBusy() && isMine()) {
      delivery.depth = (short) Math.max(delivery.depth, Math.min(depth + 1, MAX_ROUNDS));
    }
    if (!delivery.queued) {
      delivery.queued = true;
      if (queued == queue.length) {
        queue = Arrays.copyOf(queue, 2 * queued);
      }
      queue[queued++] = delivery;
    }
  }

  /** Tells whether subscribers may be being called, so that their arrays must keep their order. */
  boolean isBusy() {
    return thread != NOBODY;
  }

  /** Takes the first round, unless there is no news or another delivery will carry it. */
  boolean claim() {
    if (!news) {
      return false;
    }
    news = false;
    return reserve() && nextRound();
  }

  /** Makes this the delivering thread, if there is none. It must then call {@link #deliver}. */
  boolean reserve() {
    if (isBusy()) {
      return false;
    }
    thread = Thread.currentThread().getId();
    return true;
  }

  /** Delivers round after round until nothing is left. The caller does not hold the lock. */
  void deliver() {
    String loop = null;
    boolean cut = false;
    boolean more = true;
    while (more) {
      Delivery[] deliveries = round;
      for (int i = 0, count = inRound; i < count; i++) {
        depth = deliveries[i].depthInRound;
        cut |= depth == MAX_ROUNDS;
        deliveries[i].deliver();
        forget(deliveries, i);
      }
      engine.resume(1);
      try {
        loop = cut ? String.join(", ", suspects) : loop;
        more = nextRound();
      } finally {
        engine.suspend();
      }
    }
    if (loop != null) {
      throw new IllegalStateException(
          "a feedback loop did not settle: subscribers keep writing " + loop);
    }
  }

  private boolean nextRound() {
    inRound = queued;
    if (queued == 0) {
      thread = NOBODY;
      if (!suspects.isEmpty()) {
        suspects.clear();
      }
      depth = 0;
      caused = false;
      return false;
    }
    Delivery[] taken = queue;
    queue = round;
    round = taken;
    queued = 0;

    for (int i = 0; i < inRound; i++) {
      taken[i].queued = false;
      taken[i].depthInRound = taken[i].depth;
      taken[i].depth = 0;
      taken[i].collect();
    }
    return true;
  }

  @SuppressWarnings("NullAway") // Slots outside the counts are never read.
  private static void forget(Delivery[] deliveries, int index) {
    deliveries[index] = null;
  }

  /** Tells whether the news under way has been answered with more almost too often. */
  boolean isSuspicious() {
    return depth > MAX_ROUNDS - WATCHED_ROUNDS;
  }

  /**
   * Tells whether this thread's writes are being dropped to end a loop. The subscribers still hear
   * the last round, so all of them end on the state that stands.
   */
  boolean isCutting() {
    return depth >= MAX_ROUNDS && isMine();
  }

  /** The mark lasts until the queue is next found empty, so there must be a look at it. */
  void noteCause() {
    caused = true;
    news = true;
  }

  boolean isAnswering() {
    return caused && isMine();
  }

  void writing(Object target) {
    if (isSuspicious() && isMine()) {
      suspects.add(target.toString());
    }
  }

  private boolean isMine() {
    return thread == Thread.currentThread().getId();
  }
}
