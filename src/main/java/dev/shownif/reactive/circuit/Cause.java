package dev.shownif.reactive.circuit;

/**
 * Why there is news, packed into a long. Its <em>root</em> numbers the commit from outside that
 * began it all, and its <em>depth</em> counts the subscribers' writes that lie between.
 */
final class Cause {
  /** The root of no commit. */
  static final long NO_ROOT = -1;

  private static final int DEPTH_BITS = 16;
  private static final int MAX_DEPTH = (1 << DEPTH_BITS) - 1;

  private Cause() {}

  static long of(long root) {
    return root << DEPTH_BITS;
  }

  static long root(long cause) {
    return cause >>> DEPTH_BITS;
  }

  static int depth(long cause) {
    return (int) cause & MAX_DEPTH;
  }

  /** Returns the cause of what a subscriber writes as it hears of another. */
  static long answerTo(long cause) {
    return depth(cause) == MAX_DEPTH ? cause : cause + 1;
  }
}
