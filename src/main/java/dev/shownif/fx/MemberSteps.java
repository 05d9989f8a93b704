package dev.shownif.fx;

import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.present.view.Typing;
import dev.shownif.present.view.Wording;
import java.math.BigDecimal;
import java.util.function.Consumer;
import javafx.scene.control.SpinnerValueFactory;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Steps a spinner through a member's numbers. JavaFX's own factories count in {@code int}, round to
 * two decimals and clamp what they are given, each of which would change the member unasked.
 */
final class MemberSteps extends SpinnerValueFactory<@Nullable Object> {
  private final Property property;
  private Bounds limits;
  private BigDecimal step = BigDecimal.ONE;

  /** Takes the step and the limits of the factory that this replaces, if there is one. */
  MemberSteps(Property property, @Nullable SpinnerValueFactory<?> old, Consumer<String> onRefusal) {
    this.property = property;
    this.limits = property.limits();
    if (old instanceof IntegerSpinnerValueFactory whole) {
      limits = new Bounds(whole.getMin(), whole.getMax());
      step = BigDecimal.valueOf(whole.getAmountToStepBy());
    } else if (old instanceof DoubleSpinnerValueFactory real) {
      limits = new Bounds(real.getMin(), real.getMax());
      step = BigDecimal.valueOf(real.getAmountToStepBy());
    }
    setConverter(
        new StringConverter<@Nullable Object>() {
          @Override
          public String toString(@Nullable Object value) {
            return Typing.shown(property.type(), value).text();
          }

          @Override
          public @Nullable Object fromString(String text) {
            try {
              return text.equals(toString(getValue()))
                  ? getValue()
                  : Typing.read(property, getValue(), text);
            } catch (IllegalArgumentException refused) {
              onRefusal.accept(Wording.reason(refused));
              return getValue();
            }
          }
        });
  }

  @Override
  public void decrement(int steps) {
    increment(-steps);
  }

  @Override
  public void increment(int steps) {
    BigDecimal from =
        getValue() instanceof Number number && Double.isFinite(number.doubleValue())
            ? new BigDecimal(number.toString())
            : BigDecimal.ZERO;
    BigDecimal to = from.add(step.multiply(BigDecimal.valueOf(steps)));
    double held = Math.max(limits.min(), Math.min(limits.max(), to.doubleValue()));
    Number next = held == to.doubleValue() ? to : (Number) held;
    setValue(
        Wording.refusalOf(() -> property.type().accept(next)) == null
            ? property.type().accept(next)
            : getValue());
  }
}
