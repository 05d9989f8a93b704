package dev.shownif.reactive.circuit;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.eval.Operands;
import org.jspecify.annotations.Nullable;

/**
 * A test that a variable's index can answer, in a normal form.
 *
 * @param variable the name of the variable
 * @param operator {@code ==} or an ordering, or null for the bare variable
 * @param constant what it is compared with
 * @param negated whether the expression says the opposite, as {@code !=} does
 */
record Probe(String variable, @Nullable Operator operator, Object constant, boolean negated) {
  /** Returns the probe for a bare variable or its comparison with a constant, or else null. */
  static @Nullable Probe of(Expr expr) {
    if (expr instanceof Expr.Variable variable) {
      return new Probe(variable.name(), null, true, false);
    }
    if (!(expr instanceof Expr.Comparison written)) {
      return null;
    }
    Expr.Comparison comparison = written.constantLast();
    Operator operator = comparison.operator();
    if (comparison.left() instanceof Expr.Variable variable
        && comparison.right() instanceof Expr.Constant constant) {
      boolean hashed = !operator.isOrdering() && constant.value() instanceof String;
      if (hashed || Double.isFinite(Operands.number(constant.value()))) {
        boolean negated = operator == Operator.NOT_EQUAL;
        return new Probe(
            variable.name(), negated ? Operator.EQUAL : operator, constant.value(), negated);
      }
    }
    return null;
  }

  /** Wires the test, without its negation, into a signal. */
  void wire(Namespace names, Signal target, int weight) {
    Variable source = names.variable(variable, target);
    double bound = Operands.number(constant);
    if (operator == null) {
      source.whenTrue(target, weight);
      return;
    }
    switch (operator) {
      case EQUAL, NOT_EQUAL -> source.whenEqual(constant, target, weight);
      case GREATER -> source.whenAbove(bound, target, weight);
      case GREATER_OR_EQUAL -> source.whenAbove(Math.nextDown(bound), target, weight);
      case LESS -> source.whenBelow(bound, target, weight);
      case LESS_OR_EQUAL -> source.whenBelow(Math.nextUp(bound), target, weight);
    }
  }
}
