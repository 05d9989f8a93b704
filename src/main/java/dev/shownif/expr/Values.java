package dev.shownif.expr;

import org.jspecify.annotations.Nullable;

/**
 * Gives an expression the values of its variables.
 *
 * <p>A {@code Boolean} or {@code Number} is a number, a {@code String}, {@code Character} or enum
 * is text, and {@link Several} holds alternatives. Anything else is empty, as a missing variable
 * is.
 */
@FunctionalInterface
public interface Values {
  /** Returns a variable's value, or null if it is missing. */
  @Nullable Object get(String name);
}
