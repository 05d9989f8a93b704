package dev.shownif.format.usd;

import com.google.common.base.Ascii;
import dev.shownif.expr.Precision;
import dev.shownif.format.usd.compose.Offset;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.PackedList;
import dev.shownif.format.usd.layer.Samples;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The animation of one attribute.
 *
 * @param property the attribute
 * @param samples at least one, in the time of their layer
 * @param offset where that layer's time lies in the scene's
 */
record Track(Property property, Samples samples, Offset offset) {
  /**
   * Where the cosine is this near to 1, a straight line is as good as an arc and does not divide by
   * nearly zero.
   */
  private static final double NEARLY_PARALLEL = 1e-5;

  /** Returns the scene's times of the samples at both ends, which a negative rate swaps. */
  Bounds span() {
    double first = offset.toOuter(samples.time(0));
    double last = offset.toOuter(samples.time(samples.size() - 1));
    return new Bounds(Math.min(first, last), Math.max(first, last));
  }

  @Nullable Object valueAt(double sceneTime, boolean held) {
    double time = offset.toInner(sceneTime);
    int index = samples.indexAt(time);
    // Mapping the time back can round it to just before a sample that it is exactly on.
    if (index + 1 < samples.size() && offset.toOuter(samples.time(index + 1)) == sceneTime) {
      time = samples.time(++index);
    }
    Object before = samples.value(index);
    if (before instanceof Block) {
      return null;
    }
    Type type = OpaqueValues.inLayer(property.type());
    boolean between = index + 1 < samples.size() && time > samples.time(index);
    if (held
        || !between
        || samples.value(index + 1) instanceof Block
        || UsdTypes.scalar(type).kind() != Type.Kind.REAL) {
      return OpaqueValues.wrap(property.type(), before);
    }
    double share = (time - samples.time(index)) / (samples.time(index + 1) - samples.time(index));
    return OpaqueValues.wrap(property.type(), blend(type, before, samples.value(index + 1), share));
  }

  private static Object blend(Type type, Object from, Object to, double share) {
    if (!(from instanceof List<?> a) || !(to instanceof List<?> b)) {
      return held(type, (1 - share) * number(from) + share * number(to));
    }
    if (a.size() != b.size()) {
      return from;
    }
    Type element = type.element().orElseThrow();
    boolean rotation = Ascii.toLowerCase(type.name()).startsWith("quat");
    if (rotation && type.kind() == Type.Kind.TUPLE) {
      return slerp(element, a, b, share);
    }
    // OpenUSD scales each of two tuples in their own type, and then adds them.
    boolean tuples = type.kind() == Type.Kind.TUPLE || element.kind() == Type.Kind.TUPLE;
    Precision step = tuples ? UsdTypes.scalar(type).precision() : Precision.DOUBLE;
    DoubleBinaryOperator mix = (x, y) -> step.round((1 - share) * x) + step.round(share * y);
    if (!rotation && a instanceof PackedList packed && b instanceof PackedList other) {
      return packed.zip(other, mix);
    }
    return IntStream.range(0, a.size())
        .mapToObj(
            i ->
                element.kind() == Type.Kind.REAL
                    ? held(element, mix.applyAsDouble(number(a.get(i)), number(b.get(i))))
                    : blend(element, a.get(i), b.get(i), share))
        .toList();
  }

  /** Turns at an even pace, the short way round. Like OpenUSD, it rounds each step to the type. */
  private static List<Object> slerp(Type element, List<?> a, List<?> b, double share) {
    DoubleUnaryOperator round = element.precision()::round;
    double cosine = 0;
    for (int i = 1; i <= a.size(); i++) {
      double product = number(a.get(i % a.size())) * number(b.get(i % a.size()));
      cosine = round.applyAsDouble(cosine + round.applyAsDouble(product));
    }
    boolean straight = 1 - Math.abs(cosine) <= NEARLY_PARALLEL;
    double angle = round.applyAsDouble(Math.acos(Math.min(1, Math.abs(cosine))));
    double sine = round.applyAsDouble(Math.sin(angle));
    double ofA = round.applyAsDouble(straight ? 1 - share : Math.sin((1 - share) * angle) / sine);
    double ofB =
        round.applyAsDouble(straight ? share : Math.sin(share * angle) / sine)
            * (cosine < 0 ? -1 : 1);
    return IntStream.range(0, a.size())
        .mapToObj(
            i ->
                held(
                    element,
                    round.applyAsDouble(ofA * number(a.get(i)))
                        + round.applyAsDouble(ofB * number(b.get(i)))))
        .toList();
  }

  private static double number(Object value) {
    return ((Number) value).doubleValue();
  }

  private static Object held(Type real, double value) {
    return real.precision() == Precision.DOUBLE
        ? (Object) value
        : (Object) (float) real.precision().round(value);
  }
}
