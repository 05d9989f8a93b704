package dev.shownif.expr;

import dev.shownif.expr.eval.Operands;
import org.jspecify.annotations.Nullable;

/** The six comparisons. */
public enum Operator {
  /** {@code ==} */
  EQUAL("=="),
  /** {@code !=} */
  NOT_EQUAL("!="),
  /** {@code <} */
  LESS("<"),
  /** {@code <=} */
  LESS_OR_EQUAL("<="),
  /** {@code >} */
  GREATER(">"),
  /** {@code >=} */
  GREATER_OR_EQUAL(">=");

  private final String symbol;

  Operator(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the infix spelling. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether this is one of the four that order numbers. */
  public boolean isOrdering() {
    return this != EQUAL && this != NOT_EQUAL;
  }

  /** Returns the operator that says the same with its operands swapped. */
  public Operator mirrored() {
    return switch (this) {
      case EQUAL, NOT_EQUAL -> this;
      case LESS -> GREATER;
      case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
      case GREATER -> LESS;
      case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
    };
  }

  /** Compares two values. An ordering is false unless both are numbers. */
  public boolean test(@Nullable Object left, @Nullable Object right) {
    return switch (this) {
      case EQUAL -> Operands.areEqual(left, right);
      case NOT_EQUAL -> !Operands.areEqual(left, right);
      case LESS -> Operands.number(left) < Operands.number(right);
      case LESS_OR_EQUAL -> Operands.number(left) <= Operands.number(right);
      case GREATER -> Operands.number(left) > Operands.number(right);
      case GREATER_OR_EQUAL -> Operands.number(left) >= Operands.number(right);
    };
  }
}
