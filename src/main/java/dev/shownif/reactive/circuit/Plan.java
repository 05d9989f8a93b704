package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Binder;
import dev.shownif.expr.wide.Trees;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A condition made ready for wiring. It is immutable and knows no object, so all instances of a
 * schema share it. Two plans are equal if one signal can serve both.
 */
public final class Plan {
  private static final Plan TRUE = new Plan(Condition.NONE, true, null, false);
  private static final Plan FALSE = new Plan(Condition.NONE, false, null, false);

  final Condition condition;

  /** The value while the condition is absent, malformed or failing. */
  public final boolean otherwise;

  private final @Nullable Expr expr;
  private final boolean gates;

  /** Whether it has a literal that a narrow type would round. */
  private final boolean rounds;

  /** Whether its meaning depends on the names and the types of its object. */
  private final boolean binds;

  private final int hash;

  /** Prepares a condition. It needs no lock. */
  public static Plan of(Condition condition, boolean otherwise) {
    Expr expr = condition.expr().orElse(null);
    if (expr == null) {
      return otherwise ? TRUE : FALSE;
    }
    return new Plan(condition, otherwise, expr, condition.isWide() && Binder.mayChange(expr));
  }

  /** Prepares a condition whose tree has been bound and folded. It needs no lock. */
  public static Plan ofBound(Condition condition, Expr bound, boolean otherwise) {
    return new Plan(condition, otherwise, bound, false);
  }

  @SuppressWarnings("ReferenceEquality") // A tree with nothing to round comes back as it is.
  private Plan(Condition condition, boolean otherwise, @Nullable Expr expr, boolean binds) {
    this.binds = binds;
    this.condition = condition;
    this.otherwise = otherwise;
    this.expr = expr;
    this.gates = expr != null && Gates.canCompile(expr);
    this.rounds =
        expr != null
            && (binds
                ? Trees.any(expr, Plan::isInexact)
                : expr.typed(name -> Precision.HALF) != expr);
    this.hash = Objects.hashCode(expr) * 0x9e3779b9;
  }

  private static boolean isInexact(Expr node) {
    return node instanceof Expr.Constant constant
        && constant.value() instanceof Double number
        && Precision.HALF.round(number) != number;
  }

  /** Tells whether there is nothing to wire, since the condition is absent or malformed. */
  public boolean isFixed() {
    return expr == null;
  }

  Expr expr() {
    return requireNonNull(expr);
  }

  /** Tells whether gates can compute it. It then never fails. */
  boolean isOfGates() {
    return gates;
  }

  /** Returns this as it is meant in a namespace, with its literals rounded to the types there. */
  @SuppressWarnings("ReferenceEquality")
  Plan boundTo(Namespace names) {
    Expr bound = binds ? names.bind(expr()) : expr();
    Expr typed = rounds ? bound.typed(names::precision) : bound;
    return typed == expr ? this : new Plan(condition, otherwise, typed, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Plan that
        && hash == that.hash
        && (gates || otherwise == that.otherwise)
        && Objects.equals(expr, that.expr);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
