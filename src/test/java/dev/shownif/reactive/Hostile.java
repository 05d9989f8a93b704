package dev.shownif.reactive;

/** A number of a program's own, which throws whatever it is asked. */
public final class Hostile extends Number {
  private static IllegalStateException refusal() {
    return new IllegalStateException("no answer");
  }

  @Override
  public int intValue() {
    throw refusal();
  }

  @Override
  public long longValue() {
    throw refusal();
  }

  @Override
  public float floatValue() {
    throw refusal();
  }

  @Override
  public double doubleValue() {
    throw refusal();
  }

  @Override
  public boolean equals(Object other) {
    throw refusal();
  }

  @Override
  public int hashCode() {
    throw refusal();
  }
}
