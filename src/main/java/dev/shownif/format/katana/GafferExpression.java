package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.format.katana.osl.OslLexer;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Reads Gaffer's conditions, which are OSL expressions over the shader's parameters.
 *
 * <pre>
 * choice  = binary ["?" choice ":" choice]
 * binary  = unary {operator unary}                 with the operators and precedence of C
 * unary   = ("!" | "not" | "-" | "+" | "~" | "(" type ")") unary | primary {"." name | "[" choice "]"}
 * primary = "(" choice ")" | number | string {string} | name ["(" choice {"," choice} ")"]
 * </pre>
 *
 * As with Katana's hints, a condition with a name that is no parameter has no effect.
 */
final class GafferExpression extends OslCursor {
  /** A level here takes several frames of the stack. */
  private static final int DEEPEST = 200;

  private final Function<String, Optional<Type>> parameters;
  private int depth;
  private boolean dangling;

  private GafferExpression(OslLexer lexer, Function<String, Optional<Type>> parameters) {
    super(lexer.next(), lexer::next);
    this.parameters = parameters;
  }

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
      GafferExpression reader = new GafferExpression(new OslLexer(Source.of("", text)), parameters);
      Expr tree = reader.whole(lock);
      return Condition.of(
          tree, tree.toInfix().orElseGet(() -> lock ? "!(" + text.strip() + ")" : text.strip()));
    } catch (InputException e) {
      return Condition.malformed(text, e.diagnostic().message());
    } catch (IllegalArgumentException e) {
      return Condition.malformed(text, requireNonNull(e.getMessage()));
    }
  }

  private Expr whole(boolean lock) {
    Expr test = choice().truth().expr();
    if (token.kind() != Kind.END) {
      throw expected("an operator or the end");
    }
    Expr tree = !lock ? test : test instanceof Expr.Not not ? not.operand() : Expr.not(test);
    List<Expr> disarmed = List.of(Expr.constant(!lock), tree);
    return !dangling ? tree : lock ? Expr.and(disarmed) : Expr.or(disarmed);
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
    OslTerm inner = choice();
    expect(")");
    return steps(inner);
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
        term = term.item(choice());
        expect("]");
      }
    }
    return term;
  }

  private OslTerm primary() {
    if (token.kind() == Kind.STRING) {
      StringBuilder joined = new StringBuilder();
      while (token.kind() == Kind.STRING) {
        joined.append(advance().string());
      }
      return OslTerm.constant(joined.toString(), Type.STRING);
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
