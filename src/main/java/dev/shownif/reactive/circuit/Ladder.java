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
  double[] bounds = {};

  /** How many of the edges are sorted. */
  int sorted;

  /** How many of the sorted edges hold. */
  int cursor;

  double position;
  private long checked;

  Ladder(double number) {
    position = rung(number);
  }

  /** NaN, which stands for every other kind of value too, passes no test. */
  private static double rung(double number) {
    return Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
  }

  void wire(double bound, Signal target, int weight) {
    target.listen(this, weight, position > bound);
    bounds = bounds.length < edges.length ? Arrays.copyOf(bounds, edges.length) : bounds;
    bounds[size - 1] = bound;
  }

  void moveTo(double number) {
    double to = rung(number);
    if (sorted < size) {
      moveUnsorted(to);
    }
    int from = cursor;
    int at = seek(from, to);
    cursor = at;
    position = to;
    turn(Math.min(from, at), Math.max(from, at), at > from ? 1 : -1);
  }

  /** Returns how many of the sorted bounds lie below a number, and starts looking at a guess. */
  private int seek(int guess, double number) {
    int at = guess;
    while (at < sorted && number > bounds[at]) {
      at++;
    }
    while (at > 0 && number <= bounds[at - 1]) {
      at--;
    }
    return at;
  }

  private void moveUnsorted(double to) {
    checked += size - sorted;
    if (checked > size) {
      sort();
    }
    for (int i = sorted; i < size; i++) {
      if ((to > bounds[i]) != (position > bounds[i])) {
        turn(i, i + 1, to > bounds[i] ? 1 : -1);
      }
    }
  }

  private void sort() {
    rearrange(
        Arrays.stream(liveIndexes())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> bounds[i]))
            .mapToInt(i -> i)
            .toArray());
    sorted = size;
    cursor = seek(0, position);
    checked = 0;
  }

  @Override
  void rearrange(int[] order) {
    super.rearrange(order);
    double[] old = bounds;
    bounds = new double[size];
    Arrays.setAll(bounds, i -> old[order[i]]);
    sorted = 0;
    cursor = 0;
  }
}
