package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import dev.shownif.expr.Expr;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.model.Type;
import dev.shownif.text.io.HintValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Reads an OSL expression: a condition of Gaffer's, or a constant.
 *
 * <pre>
 * choice  = binary ["?" choice ":" choice]
 * binary  = unary {operator unary}                 with the operators and precedence of C
 * unary   = ("!" | "not" | "-" | "+" | "~" | "(" type ")") unary | primary {"." name | "[" choice "]"}
 * primary = "(" list ")" | number | string {string} | name ["(" list ")"]
 * list    = choice {"," choice}
 * </pre>
 */
final class OslExpression extends OslCursor {
  /** A level here takes several frames of the stack. */
  private static final int DEEPEST = 200;

  private final Function<String, Optional<Type>> parameters;
  private int depth;

  /** Whether a name was read that is no parameter. */
  boolean dangling;

  /** Whether a list in parentheses was read, of which only the last value counts. */
  boolean hasCommaOperator;

  OslExpression(Supplier<OslToken> tokens, Function<String, Optional<Type>> parameters) {
    super(tokens.get(), tokens);
    this.parameters = parameters;
  }

  /**
   * Reads up to the end of the tokens.
   *
   * @throws IllegalArgumentException if they are malformed, or use what is not known here
   */
  OslTerm whole() {
    OslTerm term = choice();
    if (token.kind() != Kind.END) {
      throw expected("an operator or the end");
    }
    return term;
  }

  private OslTerm choice() {
    descend();
    OslTerm term = binary(1);
    if (take("?")) {
      OslTerm yes = choice();
      expect(":");
      term = term.choose(yes, choice());
    }
    depth--;
    return term;
  }

  private OslTerm binary(int weakest) {
    OslTerm left = unary();
    while (token.precedence() >= weakest) {
      int level = token.precedence();
      boolean all = token.is("&&") || token.is("and");
      if (all || token.is("||") || token.is("or")) {
        List<OslTerm> operands = new ArrayList<>(List.of(left));
        while (token.precedence() == level) {
          advance();
          operands.add(binary(level + 1));
        }
        left = OslTerm.join(all, operands);
      } else {
        left = left.apply(advance().text(), binary(level + 1));
      }
    }
    return left;
  }

  private OslTerm unary() {
    if (token.isOneOf("!-+~") || token.is("not")) {
      String sign = advance().text();
      return signed().prefixed(sign);
    }
    if (!take("(")) {
      return steps(primary());
    }
    if (OslLiterals.TYPES.contains(token.text()) && following().is(")")) {
      String type = advance().text();
      advance();
      return OslTerm.call(type, List.of(signed()));
    }
    List<OslTerm> inner = arguments();
    hasCommaOperator |= inner.size() > 1;
    return steps(inner.get(inner.size() - 1));
  }

  /** Reads what follows a sign or a cast. */
  private OslTerm signed() {
    descend();
    OslTerm operand = unary();
    depth--;
    return operand;
  }

  private OslTerm steps(OslTerm start) {
    OslTerm term = start;
    while (token.isOneOf(".[")) {
      if (advance().is(".")) {
        term = term.component(name());
      } else {
        OslTerm first = index();
        if (term.isMatrix()) {
          checkArgument(take("["), "a matrix takes a row and a column, as in m[0][0]");
          term = term.cell(first, index());
        } else {
          term = term.item(first);
        }
      }
    }
    return term;
  }

  private OslTerm index() {
    OslTerm index = choice();
    expect("]");
    return index;
  }

  private OslTerm primary() {
    if (token.kind() == Kind.STRING) {
      return OslTerm.constant(strings(), Type.STRING);
    }
    Optional<String> digits = OslLiterals.magnitude(token);
    if (digits.isPresent()) {
      double value = HintValues.number(digits.get()).orElseThrow(() -> expected("a number"));
      advance();
      return OslTerm.constant(value, Ints.tryParse(digits.get()) == null ? Type.FLOAT : Type.INT);
    }
    if (token.kind() != Kind.NAME) {
      throw expected("a name, a number, a string in double quotes or '('");
    }
    String name = advance().text();
    return take("(") ? OslTerm.call(name, arguments()) : variable(name);
  }

  private List<OslTerm> arguments() {
    List<OslTerm> arguments = new ArrayList<>();
    do {
      arguments.add(choice());
    } while (take(","));
    expect(")");
    return arguments;
  }

  private OslTerm variable(String first) {
    String name = first;
    Optional<Type> type = parameters.apply(name);
    // The fields of a compiled struct are parameters of their own, and the struct counts as text.
    while (token.is(".") && type.filter(known -> known.kind() == Type.Kind.TEXT).isPresent()) {
      advance();
      name += "." + name();
      type = parameters.apply(name);
    }
    dangling |= type.isEmpty();
    return new OslTerm(Expr.variable(name), type.orElse(Type.ANY), 0);
  }

  private String name() {
    if (token.kind() != Kind.NAME) {
      throw expected("a name after '.'");
    }
    return advance().text();
  }

  private void descend() {
    checkArgument(++depth <= DEEPEST, "nested deeper than the limit of 200 levels");
  }

  @Override
  IllegalArgumentException expected(String what) {
    return new IllegalArgumentException(
        token.insteadOf(what, "the condition") + " at character " + (token.offset() + 1));
  }
}
