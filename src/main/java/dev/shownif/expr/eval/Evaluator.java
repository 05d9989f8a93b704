package dev.shownif.expr.eval;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Values;
import java.util.AbstractList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The plain evaluator. It defines what an expression means; the indexed runtime is held to it. */
@SuppressWarnings("NullAway") // It does not see that the type argument makes results nullable.
public final class Evaluator implements Expr.Visitor<@Nullable Object> {
  private final Values values;

  private final Values forFunctions;

  /**
   * Makes an evaluator.
   *
   * @param values gives the variables that an expression names
   * @param forFunctions gives those that its functions read, which the runtime watches apart
   */
  public Evaluator(Values values, Values forFunctions) {
    this.values = values;
    this.forFunctions = forFunctions;
  }

  @Override
  public Object constant(Expr.Constant constant) {
    return constant.value();
  }

  @Override
  public @Nullable Object variable(Expr.Variable variable) {
    return values.get(variable.name());
  }

  @Override
  public Object comparison(Expr.Comparison comparison) {
    return comparison
        .operator()
        .test(comparison.left().accept(this), comparison.right().accept(this));
  }

  @Override
  public Object not(Expr.Not not) {
    return !Operands.isTrue(not.operand().accept(this));
  }

  @Override
  public Object and(Expr.And and) {
    for (Expr operand : and.operands()) {
      if (!Operands.isTrue(operand.accept(this))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Object or(Expr.Or or) {
    for (Expr operand : or.operands()) {
      if (Operands.isTrue(operand.accept(this))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public @Nullable Object call(Expr.Call call) {
    List<@Nullable Object> arguments =
        new AbstractList<@Nullable Object>() {
          @Override
          public @Nullable Object get(int index) {
            return call.operands().get(index).accept(Evaluator.this);
          }

          @Override
          public int size() {
            return call.operands().size();
          }
        };
    return call.function().body().apply(arguments, forFunctions);
  }
}
