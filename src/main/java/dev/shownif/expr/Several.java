package dev.shownif.expr;

import java.util.List;

/**
 * A value that is several at once, such as a project setting with one value a configuration. It
 * equals whatever one of them equals, so {@code !=} means "none of them". It has no order, and as a
 * bare condition it is false.
 *
 * @param values the values, in order
 */
public record Several(List<Object> values) {
  /** Copies the values. */
  public Several {
    values = List.copyOf(values);
  }

  /** Returns these values as one. */
  public static Several of(Object... values) {
    return new Several(List.of(values));
  }
}
