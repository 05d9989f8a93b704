package dev.shownif.files.authoring;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.text.io.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Spells a condition as Katana's hints: comparisons with constants, joined two at a time. */
final class KatanaSpelling {
  private static final Map<Operator, String> OPERATORS =
      Map.of(
          Operator.EQUAL, "equalTo",
          Operator.NOT_EQUAL, "notEqualTo",
          Operator.LESS, "lessThan",
          Operator.LESS_OR_EQUAL, "lessThanOrEqualTo",
          Operator.GREATER, "greaterThan",
          Operator.GREATER_OR_EQUAL, "greaterThanOrEqualTo");

  private static final BiMap<Operator, Operator> OPPOSITES =
      ImmutableBiMap.of(
          Operator.EQUAL, Operator.NOT_EQUAL,
          Operator.LESS, Operator.GREATER_OR_EQUAL,
          Operator.GREATER, Operator.LESS_OR_EQUAL);

  private final Map<String, String> hints = new LinkedHashMap<>();
  private final String top;
  private int branches;

  private KatanaSpelling(String top) {
    this.top = top;
  }

  /** Returns the hints under a prefix, unless the condition has a part that they cannot say. */
  static Optional<Map<String, String>> of(Expr condition, String prefix) {
    KatanaSpelling spelling = new KatanaSpelling(prefix);
    return spelling.add(condition, false, prefix) ? Optional.of(spelling.hints) : Optional.empty();
  }

  /** The hints have no "not", so it is pushed down to the comparisons. */
  private boolean add(Expr expr, boolean negated, String prefix) {
    if (expr instanceof Expr.Not not) {
      return add(not.operand(), !negated, prefix);
    } else if (expr instanceof Expr.And and) {
      return join(and.operands(), negated ? "or" : "and", negated, prefix);
    } else if (expr instanceof Expr.Or or) {
      return join(or.operands(), negated ? "and" : "or", negated, prefix);
    } else if (expr instanceof Expr.Variable variable) {
      return compare(variable, Operator.NOT_EQUAL, 0.0, negated, prefix);
    }
    return expr instanceof Expr.Comparison test
        && test.left() instanceof Expr.Variable variable
        && test.right() instanceof Expr.Constant constant
        && compare(variable, test.operator(), constant.value(), negated, prefix);
  }

  private boolean join(List<Expr> operands, String operator, boolean negated, String prefix) {
    if (operands.size() < 2) {
      return !operands.isEmpty() && add(operands.get(0), negated, prefix);
    }
    String left = top + ++branches;
    String right = top + ++branches;
    hints.put(prefix + "Op", operator);
    hints.put(prefix + "Left", left);
    hints.put(prefix + "Right", right);
    int half = operands.size() / 2;
    return join(operands.subList(0, half), operator, negated, left)
        && join(operands.subList(half, operands.size()), operator, negated, right);
  }

  private boolean compare(
      Expr.Variable variable, Operator given, Object value, boolean negated, String prefix) {
    Operator operator =
        negated ? OPPOSITES.getOrDefault(given, OPPOSITES.inverse().get(given)) : given;
    hints.put(prefix + "Op", requireNonNull(OPERATORS.get(operator)));
    hints.put(prefix + "Path", "../" + variable.name());
    hints.put(
        prefix + "Value",
        value instanceof Number number
            ? Numbers.format(number)
            : value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString());
    return true;
  }
}
