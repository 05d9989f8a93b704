package dev.shownif.expr;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.wide.Arithmetic;
import dev.shownif.expr.wide.Forms;
import dev.shownif.expr.wide.Route;
import dev.shownif.text.io.Identifiers;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses the full language. It is OpenUSD's down to the comparisons, and this below them:
 *
 * <pre>
 * compared  = sum ["in" ("[" [arguments] "]" | sum)]
 * sum       = product {("+" | "-") product}
 * product   = unary {("*" | "/" | "%") unary}
 * unary     = {"!" | "-"} primary {step}
 * primary   = "(" or ")" | number | string | keyword | name ["(" [arguments] ")"]
 * step      = "." identifier ["(" [arguments] ")"] | "[" or "]"
 * arguments = or {"," or}
 * </pre>
 *
 * White space and line breaks may stand between any two tokens. A number may be spelled as in Java.
 */
final class WideParser extends InfixParser {

  private static final Pattern NUMBER =
      Pattern.compile(
          "(-?)(?:0[xX](\\p{XDigit}{1,13}+)[lL]?|((?:%1$s(?:\\.(?:%1$s)?)?|\\.%1$s)(?:[eE][+-]?\\d++)?)([lLdDfF]?))"
              .formatted("\\d[\\d_]*+"));

  private static final Pattern NEGATIVE = Pattern.compile("-(?:\\.?\\d|inf(?!\\w))");

  private final Matcher number;
  private final Matcher negative;

  private WideParser(String text) {
    super(text);
    this.number = NUMBER.matcher(text);
    this.negative = NEGATIVE.matcher(text);
  }

  static Expr parseWide(String text) {
    return new WideParser(text).whole();
  }

  static boolean accepts(String text) {
    try {
      parseWide(text);
      return true;
    } catch (SyntaxException e) {
      return false;
    }
  }

  @Override
  boolean isBlank(char c) {
    return Character.isWhitespace(c);
  }

  /** Reads the three levels in one loop, so that a parenthesis costs little stack. */
  @Override
  Expr compared() {
    Expr wanted = null;
    Expr sum = null;
    Arithmetic adding = null;
    Expr product = unary();
    while (true) {
      Arithmetic next = operation();
      if (next != null && next.isProduct()) {
        product = next.of(product, unary());
        continue;
      }
      sum = sum == null || adding == null ? product : adding.of(sum, product);
      adding = next;
      if (next == null && wanted != null) {
        return Forms.in(wanted, sum);
      } else if (next == null && !takeIn()) {
        return sum;
      } else if (next == null && take("[")) {
        return Forms.among(sum, arguments("]"));
      }
      wanted = next == null ? sum : wanted;
      product = unary();
    }
  }

  private @Nullable Arithmetic operation() {
    for (Arithmetic operation : Arithmetic.values()) {
      if (take(operation.symbol())) {
        return operation;
      }
    }
    return null;
  }

  private boolean takeIn() {
    return text.startsWith("in", at) && Identifiers.end(text, at) == at + 2 && take("in");
  }

  private Expr unary() {
    int outside = operators;
    StringBuilder signs = new StringBuilder(0);
    for (skipBlanks(); isSign(); skipBlanks()) {
      checkDepth(++operators);
      signs.append(text.charAt(at++));
    }
    Expr expr;
    if (take("(")) {
      checkDepth(++parentheses);
      expr = or();
      closeParenthesis();
    } else {
      expr = operand();
    }
    expr = steps(expr);
    for (int i = signs.length() - 1; i >= 0; i--) {
      expr = signs.charAt(i) == '!' ? Expr.not(expr) : Arithmetic.TIMES.of(Expr.constant(-1), expr);
    }
    operators = outside;
    return expr;
  }

  private boolean isSign() {
    return text.startsWith("!", at)
        || (text.startsWith("-", at) && !negative.region(at, text.length()).lookingAt());
  }

  @Override
  Expr operand() {
    if (number.region(at, text.length()).lookingAt()) {
      at = number.end();
      String digits = number.group(3);
      double size =
          digits == null
              ? (double) Long.parseLong(number.group(2), 16)
              : Double.parseDouble(digits.replace("_", ""));
      double value = number.group(1).isEmpty() ? size : -size;
      return Expr.constant("f".equalsIgnoreCase(number.group(4)) ? (float) value : value);
    }
    Expr operand = super.operand();
    return operand instanceof Expr.Variable name && take("(") ? call(name.name()) : operand;
  }

  /** A colon may stand for the dot before a method too. */
  private Expr call(String name) {
    int colon = name.lastIndexOf(':');
    return colon < 0
        ? Forms.named(name, arguments(")"))
        : method(Expr.variable(name.substring(0, colon)), name.substring(colon + 1));
  }

  private Expr steps(Expr start) {
    Expr expr = start;
    for (int count = 1; ; count++) {
      if (take("[")) {
        open();
        expr = Forms.item(expr, or());
        close("]", "an operator or ']'");
      } else if (take(".") || (expr != start && take(":"))) {
        skipBlanks();
        int from = at;
        at = Identifiers.end(text, from);
        if (at == from) {
          throw expected("a name after '.'");
        }
        String name = text.substring(from, at);
        expr = take("(") ? method(expr, name) : Forms.take(expr, Route.Kind.MEMBER, name);
      } else {
        return expr;
      }
      checkDepth(count);
    }
  }

  private Expr method(Expr subject, String name) {
    int start = text.lastIndexOf(name, at - 1);
    List<Expr> arguments = arguments(")");
    try {
      return Forms.method(subject, name, arguments);
    } catch (IllegalArgumentException refused) {
      throw new SyntaxException(start, requireNonNull(refused.getMessage()));
    }
  }

  private List<Expr> arguments(String closing) {
    List<Expr> arguments = new ArrayList<>();
    if (!take(closing)) {
      open();
      do {
        arguments.add(or());
      } while (take(","));
      close(closing, "an operator, ',' or '" + closing + "'");
    }
    return arguments;
  }

  /** An index or a list of arguments takes twice the stack of a parenthesis. */
  private void open() {
    parentheses += 2;
    checkDepth(parentheses);
  }

  private void close(String closing, String wanted) {
    if (!take(closing)) {
      throw expected(wanted);
    }
    parentheses -= 2;
  }
}
