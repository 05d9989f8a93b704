package dev.shownif.model;

/**
 * A closed range of numbers. An infinite end is no bound.
 *
 * @param min the least
 * @param max the greatest
 */
public record Bounds(double min, double max) {
  /** All numbers. */
  public static final Bounds NONE = new Bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Tells whether a number lies within. */
  public boolean contains(double number) {
    return min <= number && number <= max;
  }

  /** Tells whether both ends are bounded and apart, as a slider needs. */
  public boolean isFinite() {
    return Double.isFinite(min) && Double.isFinite(max) && min < max;
  }
}
