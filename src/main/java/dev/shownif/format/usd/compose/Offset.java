package dev.shownif.format.usd.compose;

/**
 * Where a layer's time lies in a stronger layer's: {@code t} is at {@code shift + scale * t}.
 *
 * @param shift where its zero is
 * @param scale how long its time codes are
 */
public record Offset(double shift, double scale) {
  /** The same time. */
  public static final Offset NONE = new Offset(0, 1);

  /** Returns the offset of a layer that lies at {@code inner} within this one. */
  Offset then(Offset inner) {
    return inner.equals(NONE) ? this : new Offset(toOuter(inner.shift), scale * inner.scale);
  }

  /** Returns a time of the layer as the stronger layer counts it. */
  public double toOuter(double time) {
    return shift + scale * time;
  }

  /** Returns a time of the stronger layer as the layer counts it. */
  public double toInner(double time) {
    return (time - shift) / scale;
  }
}
