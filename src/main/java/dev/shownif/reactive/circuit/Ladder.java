package dev.shownif.reactive.circuit;

import java.util.Arrays;
import java.util.Comparator;

/**
 * The edges of the tests {@code x > bound} on one number, sorted by bound. A cursor rests between
 * those that hold and those that do not, so a move touches only the rungs that it passes.
 *
 * <p>New edges wait unsorted at the end and are checked one by one, until that has cost as much as
 * sorting them in. So subscribing and writing in turn does not sort on every write.
 */
final class Ladder extends Fanout {
  private static final double[] UNSORTED = {};
  private static final Comparator<Edge> BY_BOUND = Comparator.comparingDouble(edge -> edge.bound);

  /** The bounds of the sorted edges, side by side for the cache's sake. */
  double[] bounds = UNSORTED;

  /** How many of the sorted edges hold. */
  int cursor;

  private long checked;
  double position = Double.NEGATIVE_INFINITY;

  /** Moves to a number. NaN, which stands for every other kind too, passes no test. */
  void moveTo(double number) {
    double to = Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
    if (bounds.length < size) {
      moveUnsorted(to);
    }
    double[] sorted = bounds;
    int at = cursor;
    while (at < sorted.length && to > sorted[at]) {
      edges[at++].turn(true);
    }
    while (at > 0 && to <= sorted[at - 1]) {
      edges[--at].turn(false);
    }
    cursor = at;
    position = to;
  }

  private void moveUnsorted(double to) {
    checked += size - bounds.length;
    if (checked > size) {
      sort();
    }
    for (int i = bounds.length; i < size; i++) {
      Edge edge = edges[i];
      if ((to > edge.bound) != (position > edge.bound)) {
        edge.turn(to > edge.bound);
      }
    }
  }

  private void sort() {
    Arrays.sort(edges, 0, size, BY_BOUND);
    bounds = new double[size];
    cursor = 0;
    checked = 0;
    for (int i = 0; i < size; i++) {
      bounds[i] = edges[i].bound;
      cursor += position > bounds[i] ? 1 : 0;
    }
  }

  @Override
  void compact() {
    super.compact();
    bounds = UNSORTED;
    cursor = 0;
  }
}
