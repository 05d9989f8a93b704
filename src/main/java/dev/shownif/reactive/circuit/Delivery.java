package dev.shownif.reactive.circuit;

/** Something with news for subscribers. It waits in the courier's queue, once at most. */
abstract class Delivery {
  boolean queued;

  /**
   * How many subscribers' writes lie between an outside write and this news: as queued, and as
   * taken.
   */
  short depth;

  short depthInRound;

  /** Notes the news, under the lock and between commits. */
  abstract void collect();

  /** Tells the subscribers what was noted, outside the lock. Never throws. */
  abstract void deliver();
}
