package dev.shownif.reactive.circuit;

/** Something with news for subscribers. It waits in the courier's queue, once at most. */
abstract class Delivery {
  boolean queued;

  /** Notes the news, under the lock and between commits. */
  abstract void collect();

  /** Tells the subscribers what was noted, outside the lock. Never throws. */
  abstract void deliver();
}
