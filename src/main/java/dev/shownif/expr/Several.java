package dev.shownif.expr;

import static com.google.common.base.Preconditions.checkNotNull;

import java.util.Arrays;
import java.util.List;

/**
 * A value that is several at once, such as a project setting with one value a configuration. It
 * equals whatever one of them equals, so {@code !=} means "none of them". It has no order, and as a
 * bare condition it is false.
 *
 * @param values the values, in order
 */
public record Several(List<Object> values) {
  /**
   * Copies the values.
   *
   * @throws NullPointerException if one of them is null
   */
  public Several {
    int index = 0;
    for (Object value : checkNotNull(values, "the values are null")) {
      checkNotNull(
          value, "several values cannot include null, but the one at index %s is", index++);
    }
    values = List.copyOf(values);
  }

  /** Returns these values as one. */
  public static Several of(Object... values) {
    return new Several(Arrays.asList(checkNotNull(values, "the values are null")));
  }
}
