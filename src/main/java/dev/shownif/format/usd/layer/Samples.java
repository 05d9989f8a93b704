package dev.shownif.format.usd.layer;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.function.UnaryOperator;

/** The time samples of an attribute, in the order of their times. */
public final class Samples {
  private final double[] times;
  private final List<Object> values;

  private final boolean plain;

  Samples(SortedMap<Double, Object> samples) {
    this(
        Doubles.toArray(samples.keySet()),
        List.copyOf(samples.values()),
        samples.values().stream().noneMatch(Verbatim.class::isInstance));
  }

  /** Takes rising times, a value for each, and whether they {@linkplain #isPlain are plain}. */
  public Samples(double[] times, List<Object> values, boolean plain) {
    this.times = times;
    this.values = values;
    this.plain = plain;
  }

  /** Tells, without reading any, whether each is a block or a value of the declared type. */
  public boolean isPlain() {
    return plain;
  }

  /** Returns how many there are. */
  public int size() {
    return times.length;
  }

  /** Returns the time of a sample. */
  public double time(int index) {
    return times[index];
  }

  /** Returns the value of a sample, which may be a {@link Block}. */
  public Object value(int index) {
    return values.get(index);
  }

  /** Returns the last sample at or before a time; before all of them, the first. */
  public int indexAt(double time) {
    int found = Arrays.binarySearch(times, time + 0.0);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns these samples with each value changed. Blocks stay. */
  public Samples map(UnaryOperator<Object> change) {
    return new Samples(
        times, values.stream().map(v -> v instanceof Block ? v : change.apply(v)).toList(), plain);
  }
}
