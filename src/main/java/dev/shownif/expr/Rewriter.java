package dev.shownif.expr;

import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.wide.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes new trees from old ones, and shares the parts that stay the same. */
final class Rewriter {
  private Rewriter() {}

  /** Joins operands into one flat node of a kind, whose value is always a boolean. */
  static Expr join(
      List<? extends Expr> operands,
      Class<? extends Expr> kind,
      Function<List<Expr>, Expr> make,
      Expr ofNone) {
    List<Expr> flat = new ArrayList<>();
    for (Expr operand : operands) {
      flat.addAll(kind.isInstance(operand) ? operand.operands() : List.of(operand));
    }
    return switch (flat.size()) {
      case 0 -> ofNone;
      case 1 -> asBoolean(flat.get(0));
      default -> make.apply(flat);
    };
  }

  private static Expr asBoolean(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return Expr.constant(Operands.isTrue(constant.value()));
    }
    return expr instanceof Expr.Variable || expr instanceof Expr.Call
        ? Expr.not(Expr.not(expr))
        : expr;
  }

  static Expr rename(Expr expr, UnaryOperator<String> names) {
    return Trees.rewrite(
        expr,
        node -> node instanceof Expr.Variable v ? Expr.variable(names.apply(v.name())) : node);
  }

  static Expr round(Expr expr, Function<String, Precision> types) {
    return Trees.rewrite(
        expr,
        node -> {
          if (!(node instanceof Expr.Comparison c)) {
            return node;
          }
          return Trees.withOperands(
              c, List.of(round(c.left(), c.right(), types), round(c.right(), c.left(), types)));
        });
  }

  private static Expr round(Expr literal, Expr beside, Function<String, Precision> types) {
    if (literal instanceof Expr.Constant constant
        && constant.value() instanceof Double number
        && beside instanceof Expr.Variable variable) {
      double rounded = types.apply(variable.name()).round(number);
      return rounded == number ? literal : Expr.constant(rounded);
    }
    return literal;
  }
}
