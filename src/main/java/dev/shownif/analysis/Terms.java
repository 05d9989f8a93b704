package dev.shownif.analysis;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Folding;
import org.jspecify.annotations.Nullable;

/** Recognizes the operands of comparisons. */
final class Terms {
  private Terms() {}

  /** Returns an expression and all below it, from left to right. */
  static Iterable<Expr> all(Expr expr) {
    return Traverser.<Expr>forTree(Expr::operands).depthFirstPreOrder(expr);
  }

  /** Returns the name of the variable whose value a term is, or null if it is something else. */
  static @Nullable String variable(Expr term) {
    Expr passed = Folding.facetOf(term) == Facet.TEXT ? term.operands().get(0) : term;
    return Intrinsics.withoutAgreed(passed) instanceof Expr.Variable variable
        ? variable.name()
        : null;
  }

  /** Tells whether a term is a call that does more than pass a variable on. */
  static boolean isOpaque(Expr term) {
    return term instanceof Expr.Call && variable(term) == null;
  }

  /** Tells whether an expression without opaque calls reads no variable bare. */
  static boolean readsOnlyAgreed(Expr expr) {
    return Iterables.size(Iterables.filter(all(expr), Expr.Variable.class))
        == Iterables.size(Iterables.filter(all(expr), Expr.Call.class));
  }

  /** Returns what a value is to a comparison: a {@code Double}, a {@code String}, or neither. */
  static Object plain(@Nullable Object value) {
    if (Operands.isNumber(value)) {
      return Operands.number(value) + 0.0; // -0 becomes 0, which it equals.
    }
    return requireNonNullElse(Operands.text(value), Sort.EMPTY);
  }
}
