package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.format.katana.osl.OslLexer;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Source;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads Gaffer's conditions, which are OSL expressions over the shader's parameters. As with
 * Katana's hints, a condition with a name that is no parameter has no effect.
 */
final class GafferExpression {
  private GafferExpression() {}

  /** Reads a {@code visibleExpression}. */
  static Condition shownIf(String text, Function<String, Optional<Type>> parameters) {
    return read(text, parameters, false);
  }

  /** Reads an {@code enabledExpression}, and returns its opposite. */
  static Condition readOnlyIf(String text, Function<String, Optional<Type>> parameters) {
    return read(text, parameters, true);
  }

  private static Condition read(
      String text, Function<String, Optional<Type>> parameters, boolean lock) {
    try {
      checkArgument(text.length() <= Limits.CONDITION_CHARS, Limits.TOO_LONG);
      Expr tree =
          tree(new OslExpression(new OslLexer(Source.of("", text))::next, parameters), lock);
      return Condition.of(
          tree, tree.toInfix().orElseGet(() -> lock ? "!(" + text.strip() + ")" : text.strip()));
    } catch (InputException e) {
      return Condition.malformed(text, e.diagnostic().message());
    } catch (IllegalArgumentException e) {
      return Condition.malformed(text, requireNonNull(e.getMessage()));
    }
  }

  private static Expr tree(OslExpression reader, boolean lock) {
    Expr test = reader.whole().truth().expr();
    checkArgument(!reader.hasCommaOperator, OslConstants.COMMA_OPERATOR);
    Expr tree = !lock ? test : test instanceof Expr.Not not ? not.operand() : Expr.not(test);
    List<Expr> disarmed = List.of(Expr.constant(!lock), tree);
    return !reader.dangling ? tree : lock ? Expr.and(disarmed) : Expr.or(disarmed);
  }
}
