package dev.shownif.present.view;

import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a slider between a property's limits.
 *
 * @param exponent the power of ten that one step is, so that a drag gives round numbers
 */
public record SliderScale(Bounds bounds, int exponent) {
  /** A slider has at least this many steps, and fewer than ten times as many. */
  private static final int STEPS = 100;

  /** Tells whether a property is a number with both limits. */
  public static boolean suits(Property property) {
    Bounds bounds = property.softLimits();
    return Typing.isNumber(property.type())
        && bounds.isFinite()
        && Double.isFinite(bounds.max() - bounds.min());
  }

  /** Returns the scale of a property that {@link #suits}. */
  public static SliderScale of(Property property) {
    Bounds bounds = property.softLimits();
    int finest = (int) Math.floor(Math.log10((bounds.max() - bounds.min()) / STEPS));
    return new SliderScale(
        bounds, property.type().kind() == Type.Kind.INTEGER ? Math.max(0, finest) : finest);
  }

  /** Returns the number of the last step. The first is 0. */
  public int last() {
    return stepOf(bounds.max());
  }

  /** Returns the step that is nearest to a value, and the first for what is no number. */
  public int stepOf(@Nullable Object value) {
    return value instanceof Number number
        ? (int) Math.rint((number.doubleValue() - bounds.min()) / Math.pow(10, exponent))
        : 0;
  }

  /** Returns the value at a step. */
  public double valueAt(int step) {
    return Math.min(
        bounds.max(),
        BigDecimal.valueOf(bounds.min()).add(BigDecimal.valueOf(step, -exponent)).doubleValue());
  }
}
