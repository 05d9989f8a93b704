package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A condition made ready for wiring. It is immutable and knows no object, so all instances of a
 * schema share it. Two plans are equal if one signal can serve both.
 */
public final class Plan {
  private static final Plan TRUE = new Plan(Condition.NONE, true, null);
  private static final Plan FALSE = new Plan(Condition.NONE, false, null);

  final Condition condition;

  /** The value while the condition is absent, malformed or failing. */
  public final boolean otherwise;

  private final @Nullable Expr expr;
  private final boolean gates;

  /** Whether it has a literal that a narrow type would round. */
  private final boolean rounds;

  private final int hash;

  /** Prepares a condition. It needs no lock. */
  public static Plan of(Condition condition, boolean otherwise) {
    Expr expr = condition.expr().orElse(null);
    return expr != null ? new Plan(condition, otherwise, expr) : otherwise ? TRUE : FALSE;
  }

  @SuppressWarnings("ReferenceEquality") // A tree with nothing to round comes back as it is.
  private Plan(Condition condition, boolean otherwise, @Nullable Expr expr) {
    this.condition = condition;
    this.otherwise = otherwise;
    this.expr = expr;
    this.gates = expr != null && Gates.canCompile(expr);
    this.rounds = expr != null && expr.typed(name -> Precision.HALF) != expr;
    this.hash = Objects.hashCode(expr) * 0x9e3779b9;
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

  /** Returns this with its literals rounded to the types of the variables that they meet. */
  @SuppressWarnings("ReferenceEquality")
  Plan typedFor(Namespace names) {
    Expr typed = rounds ? expr().typed(names::precision) : expr;
    return typed == expr ? this : new Plan(condition, otherwise, typed);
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
