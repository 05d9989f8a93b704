package dev.shownif.analysis.logic;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.graph.Traverser;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Folding;
import dev.shownif.model.Type;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recognizes the operands of comparisons. */
public final class Terms {
  private Terms() {}

  /** Returns an expression and all below it, from left to right. */
  public static Iterable<Expr> all(Expr expr) {
    return Traverser.<Expr>forTree(Expr::operands).depthFirstPreOrder(expr);
  }

  /** Returns the name of the variable whose value a term is, or null if it is something else. */
  public static @Nullable String variable(Expr term) {
    Expr passed = Folding.facetOf(term) == Facet.TEXT ? term.operands().get(0) : term;
    return Intrinsics.withoutAgreed(passed) instanceof Expr.Variable variable
        ? variable.name()
        : null;
  }

  /** Tells whether a term is a call that does more than pass a variable on. */
  public static boolean isOpaque(Expr term) {
    return term instanceof Expr.Call && variable(term) == null;
  }

  /** Tells whether an expression without opaque calls reads no variable bare. */
  public static boolean readsOnlyAgreed(Expr expr) {
    return Iterables.size(Iterables.filter(all(expr), Expr.Variable.class))
        == Iterables.size(Iterables.filter(all(expr), Expr.Call.class));
  }

  /** Returns what a value is to a comparison: a {@code Double}, a {@code String}, or neither. */
  public static Object plain(@Nullable Object value) {
    if (Operands.isNumber(value)) {
      return Operands.number(value) + 0.0; // -0 becomes 0, which it equals.
    }
    return requireNonNullElse(Operands.text(value), Sort.EMPTY);
  }

  /** Tells whether a type can hold a value. */
  public static boolean accepts(Type type, @Nullable Object value) {
    try {
      type.accept(value);
      return true;
    } catch (IllegalArgumentException refused) {
      return false;
    }
  }

  /** Returns the name of the function that a term calls, or nothing. */
  public static String function(Expr term) {
    return term instanceof Expr.Call call ? call.function().name() : "";
  }

  /** Returns the elements that a test asks a whole tuple or array to have, if it is such a test. */
  public static Optional<List<Object>> elements(Expr test) {
    return function(test).equals("consistsOf") ? Optional.of(constants(test)) : Optional.empty();
  }

  /** Returns the operands of a term that are constants. */
  public static List<Object> constants(Expr term) {
    return term.operands().stream()
        .filter(Expr.Constant.class::isInstance)
        .map(operand -> ((Expr.Constant) operand).value())
        .toList();
  }
}
