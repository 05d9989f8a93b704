package dev.shownif.reactive.circuit;

import com.google.common.collect.Iterables;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Operands;

/** Compiles an expression of probes and constants under {@code !}, {@code &&} and {@code ||}. */
final class Gates {
  /** Column i of a truth table: set in the rows whose number has bit i. */
  private static final long[] COLUMNS = {
    0xaaaaaaaaaaaaaaaaL, 0xccccccccccccccccL, 0xf0f0f0f0f0f0f0f0L,
    0xff00ff00ff00ff00L, 0xffff0000ffff0000L, 0xffffffff00000000L
  };

  private final Namespace names;
  private final Gate gate;
  private int columns;

  private Gates(Namespace names) {
    this.names = names;
    this.gate = new Gate(names.engine);
  }

  /** Tells whether an expression is of the kind that gates can compute. */
  static boolean canCompile(Expr expr) {
    if (!isConnective(expr)) {
      return expr instanceof Expr.Constant || Probe.of(expr) != null;
    }
    for (Expr operand : expr.operands()) {
      if (!canCompile(operand)) {
        return false;
      }
    }
    return true;
  }

  static boolean isConnective(Expr expr) {
    return expr instanceof Expr.Not || expr instanceof Expr.And || expr instanceof Expr.Or;
  }

  static Gate compile(Expr expr, Namespace names) {
    Gates compiler = new Gates(names);
    boolean fits = columnsLeft(expr, Gate.WIDTH) >= 0;
    return compiler.gate.decideBy(fits ? compiler.tabulate(expr) : compiler.count(expr));
  }

  private static int columnsLeft(Expr expr, int columns) {
    if (!isConnective(expr)) {
      return columns - 1;
    }
    int left = columns;
    for (int i = 0; i < expr.operands().size() && left >= 0; i++) {
      left = columnsLeft(expr.operands().get(i), left);
    }
    return left;
  }

  /** Gives each probe a column, and evaluates all 64 rows at once. */
  private long tabulate(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      return Operands.isTrue(constant.value()) ? -1 : 0;
    }
    Probe probe = Probe.of(expr);
    if (probe != null) {
      probe.wire(names, gate, 1 << columns);
      long column = COLUMNS[columns++];
      return probe.negated() ? ~column : column;
    }
    long rows = tabulate(expr.operands().get(0));
    for (Expr operand : Iterables.skip(expr.operands(), 1)) {
      rows = expr instanceof Expr.And ? rows & tabulate(operand) : rows | tabulate(operand);
    }
    return expr instanceof Expr.Not ? ~rows : rows;
  }

  /** Counts the true operands of an "or", or the false ones of an "and". */
  private long count(Expr expr) {
    if (expr instanceof Expr.Not not) {
      return ~count(not.operand());
    }
    boolean counted = expr instanceof Expr.Or;
    for (Expr operand : expr.operands()) {
      Probe probe = Probe.of(operand);
      if (probe != null) {
        probe.wire(names, gate, gate.count(counted != probe.negated()));
      } else {
        compile(operand, names).feed(gate, gate.count(counted));
      }
    }
    return counted ? Gate.SOME : Gate.NONE;
  }
}
