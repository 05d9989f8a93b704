package dev.shownif.expr.eval;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Values;
import org.jspecify.annotations.Nullable;

/**
 * What an expression answered as a condition.
 *
 * @param holds whether it is true; false if it failed
 * @param failure what a function threw instead, or null
 */
public record Answer(boolean holds, @Nullable String failure) {
  private static final Answer TRUE = new Answer(true, null);
  private static final Answer FALSE = new Answer(false, null);

  /** Asks an expression. */
  public static Answer of(Expr expr, Values values) {
    return of(expr, new Evaluator(values, values));
  }

  /** Asks an expression. A function is a program's own code, so it may throw nearly anything. */
  public static Answer of(Expr expr, Evaluator evaluator) {
    try {
      return Operands.isTrue(expr.accept(evaluator)) ? TRUE : FALSE;
    } catch (Throwable e) {
      return new Answer(false, requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  /** Tells whether this is an answer, and the wanted one. */
  public boolean is(boolean wanted) {
    return failure == null && holds == wanted;
  }
}
