package dev.shownif.analysis;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Values;
import org.jspecify.annotations.Nullable;

/**
 * What an expression answered.
 *
 * @param failure what a function threw instead, or null
 */
record Outcome(boolean answer, @Nullable String failure) {
  /** Catches what the runtime catches, since a function is a program's own code. */
  static Outcome of(Expr expr, Values values) {
    try {
      return new Outcome(expr.test(values), null);
    } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
      return new Outcome(false, requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  boolean is(boolean wanted) {
    return failure == null && answer == wanted;
  }
}
