package dev.shownif.analysis;

/** The steps that one search may take. */
final class Budget {
  static final int STEPS = 500_000;

  /** Ends a search that has used up its steps. */
  static final class Spent extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Spent() {
      super("the budget is spent", null, false, false);
    }
  }

  private long left = STEPS;

  /** Takes steps, or throws {@link Spent}. */
  void spend(long steps) {
    left -= steps;
    if (left < 0) {
      throw new Spent();
    }
  }
}
