package dev.shownif.reactive.circuit;

/** Something with news for subscribers. It waits in the courier's queue, once at most. */
abstract class Delivery {
  static final int NOT_QUEUED = -1;

  int place = NOT_QUEUED;

  /** Notes the news, under the lock and between commits. Never throws. */
  abstract void collect();

  /**
   * Tells the subscribers what was noted, outside the lock. Never throws.
   *
   * @return false if the carrier's time ran out first; the next carrier then calls it again
   */
  abstract boolean deliver();

  /** Returns a delivery that runs a task when its turn comes. */
  static Delivery of(Runnable task) {
    return new Delivery() {
      @Override
      void collect() {}

      @Override
      boolean deliver() {
        try {
          task.run();
        } catch (Throwable e) {
          Subscription.report(e);
        }
        return true;
      }
    };
  }
}
