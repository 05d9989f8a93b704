package dev.shownif.expr.wide;

import dev.shownif.expr.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Rebuilds the nodes of a tree. */
public final class Trees {
  private Trees() {}

  /** Returns a node with other operands: itself, if they are the very same. */
  @SuppressWarnings("ReferenceEquality") // Comparing shapes at every level would be quadratic.
  public static Expr withOperands(Expr expr, List<Expr> operands) {
    List<Expr> old = expr.operands();
    int same = 0;
    while (same < old.size() && old.get(same) == operands.get(same)) {
      same++;
    }
    if (same == old.size()) {
      return expr;
    } else if (expr instanceof Expr.Comparison comparison) {
      return Expr.compare(operands.get(0), comparison.operator(), operands.get(1));
    } else if (expr instanceof Expr.Call call) {
      return new Expr.Call(call.function(), operands);
    } else if (expr instanceof Expr.Not) {
      return Expr.not(operands.get(0));
    }
    return expr instanceof Expr.And ? new Expr.And(operands) : new Expr.Or(operands);
  }

  /** Applies a rule to every node, from the leaves up. */
  public static Expr rewrite(Expr expr, UnaryOperator<Expr> rule) {
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      operands.add(rewrite(operand, rule));
    }
    return rule.apply(withOperands(expr, operands));
  }

  /** Tells whether a test holds for a node or for any below it. */
  public static boolean any(Expr expr, Predicate<Expr> test) {
    Deque<Expr> open = new ArrayDeque<>(4);
    for (Expr node = expr; node != null; node = open.poll()) {
      if (test.test(node)) {
        return true;
      }
      open.addAll(node.operands());
    }
    return false;
  }
}
