package dev.shownif.reactive.circuit;

/**
 * A signal that looks its value up in a truth table of 64 rows, by the sum of its live edges.
 *
 * <p>With weights of 1, 2, 4 and so on, that is any function of six tests. With weights of 1 and -1
 * the sum is a count, and the gate is an "and" or an "or" of any width.
 */
final class Gate extends Signal {
  /** How many tests one table tells apart. */
  static final int WIDTH = 6;

  /** The table of a count that must be zero. */
  static final long NONE = 1;

  /** The table of a count that must not be zero. */
  static final long SOME = ~NONE;

  private static final int LAST_ROW = 63;

  private long table;
  private int state;
  private int countedIn;

  Gate(Engine engine) {
    super(engine);
    countedIn = engine.epoch;
  }

  @Override
  void add(int weight) {
    state += weight;
    if (entry != null && countedIn != engine.epoch) {
      countedIn = engine.epoch;
      engine.evaluations++;
    }
    if (lookUp() != value) {
      flip();
    }
  }

  @Override
  void preset(int weight) {
    state += weight;
  }

  /**
   * Prepares for one more input to count, while it is true or while it is false; returns its
   * weight.
   */
  int count(boolean when) {
    state += when ? 0 : 1;
    return when ? 1 : -1;
  }

  /** Ends the wiring of the inputs. */
  Gate decideBy(long truthTable) {
    table = truthTable;
    value = lookUp();
    return this;
  }

  private boolean lookUp() {
    return ((table >>> Math.min(state, LAST_ROW)) & 1) != 0;
  }
}
