package dev.shownif.expr;

/** How exactly a variable holds a number, and so how a literal beside it is rounded. */
public enum Precision {
  /** 16 bits. */
  HALF,
  /** 32 bits. */
  FLOAT,
  /** 64 bits, and every type for which a literal stays as it is. */
  DOUBLE;

  private static final int HALF_FRACTION_BITS = 10;
  private static final int HALF_MIN_EXPONENT = -14;
  private static final double HALF_MAX = 65504;

  /** Returns the nearest number that this precision holds; past its range, an infinity. */
  public double round(double value) {
    return switch (this) {
      case DOUBLE -> value;
      case FLOAT -> (float) value;
      case HALF -> toHalf((float) value);
    };
  }

  private static double toHalf(float value) {
    int exponent = Math.max(Math.getExponent(value), HALF_MIN_EXPONENT);
    double step = Math.scalb(1.0, exponent - HALF_FRACTION_BITS);
    double rounded = Math.rint(value / step) * step;
    return Math.abs(rounded) > HALF_MAX ? rounded * Double.POSITIVE_INFINITY : rounded;
  }
}
