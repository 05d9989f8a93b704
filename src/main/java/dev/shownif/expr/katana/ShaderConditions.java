package dev.shownif.expr.katana;

import com.google.common.collect.Lists;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.SyntaxException;
import java.util.List;

/** Reads the text that is shown for a shader's condition, so that it can be edited. */
public final class ShaderConditions {
  private static final List<NamedFunction> FUNCTIONS =
      List.of(
          KatanaFunctions.CONTAINS,
          KatanaFunctions.ENDS_WITH,
          KatanaFunctions.REGEX,
          KatanaFunctions.NUM_CHILDREN,
          KatanaFunctions.CONSISTS_OF);

  private ShaderConditions() {}

  /**
   * Reads OpenUSD's language, with Katana's functions and with dots in names.
   *
   * @throws SyntaxException if the text is none of that
   */
  public static Expr parse(String text) {
    try {
      return Expr.parse(text);
    } catch (SyntaxException notUsd) {
      return lowered(Expr.parseWide(text), notUsd);
    }
  }

  private static Expr lowered(Expr expr, SyntaxException otherwise) {
    if (expr instanceof Expr.Not not) {
      return Expr.not(lowered(not.operand(), otherwise));
    } else if (expr instanceof Expr.And and) {
      return Expr.and(lowered(and.operands(), otherwise));
    } else if (expr instanceof Expr.Or or) {
      return Expr.or(lowered(or.operands(), otherwise));
    } else if (expr instanceof Expr.Comparison test) {
      return Expr.compare(
          lowered(test.left(), otherwise), test.operator(), lowered(test.right(), otherwise));
    } else if (expr instanceof Expr.Call call) {
      int count = call.operands().size();
      return new Expr.Call(
          FUNCTIONS.stream()
              .filter(each -> each.name().equals(call.function().name()))
              .filter(each -> each.minArity() <= count && count <= each.maxArity())
              .findAny()
              .orElseThrow(() -> otherwise),
          lowered(call.operands(), otherwise));
    }
    return expr;
  }

  private static List<Expr> lowered(List<Expr> operands, SyntaxException otherwise) {
    return List.copyOf(Lists.transform(operands, each -> lowered(each, otherwise)));
  }
}
