package dev.shownif.expr;

import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Identifiers;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses OpenUSD's boolean expressions.
 *
 * <pre>
 * or       = and {"||" and}
 * and      = equality {"&amp;&amp;" equality}
 * equality = relation [("==" | "!=") equality]
 * relation = unary [("&lt;=" | "&lt;" | "&gt;=" | "&gt;") relation]
 * unary    = "!" unary | "(" or ")" | number | string | keyword | name
 * name     = identifier {":" identifier}
 * </pre>
 *
 * Spaces and tabs may stand anywhere but after {@code !} and inside a token.
 */
final class InfixParser {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern KEYWORD = Pattern.compile("(?:true|false|-?inf|nan)(?!\\w)");
  private static final List<Operator> EQUALITIES = List.of(Operator.EQUAL, Operator.NOT_EQUAL);
  private static final List<Operator> RELATIONS =
      List.of(Operator.LESS_OR_EQUAL, Operator.LESS, Operator.GREATER_OR_EQUAL, Operator.GREATER);

  private final String text;
  private final Matcher number;
  private final Matcher keyword;
  private int at;
  private int parentheses;
  private int operators;

  private InfixParser(String text) {
    this.text = text;
    this.number = NUMBER.matcher(text);
    this.keyword = KEYWORD.matcher(text);
  }

  static Expr parse(String text) {
    if (text.length() > Limits.CONDITION_CHARS) {
      throw new SyntaxException(0, Limits.TOO_LONG);
    }
    InfixParser parser = new InfixParser(text);
    Expr expr = parser.or();
    if (parser.at < text.length()) {
      throw parser.expected("an operator or the end");
    }
    return expr;
  }

  /** Tells whether a variable's name reads back as that variable. */
  static boolean isName(String name) {
    return !name.isEmpty()
        && !KEYWORD.matcher(name).lookingAt()
        && endOfName(name, 0) == name.length();
  }

  private Expr or() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(and());
    } while (take("||"));
    return operands.size() == 1 ? operands.get(0) : Expr.or(operands);
  }

  private Expr and() {
    List<Expr> operands = new ArrayList<>();
    do {
      operands.add(equality());
    } while (take("&&"));
    return operands.size() == 1 ? operands.get(0) : Expr.and(operands);
  }

  private Expr equality() {
    Expr left = relation();
    Operator operator = takeOneOf(EQUALITIES);
    return operator == null ? left : Expr.compare(left, operator, nested(this::equality));
  }

  private Expr relation() {
    skipBlanks();
    Expr left = unary();
    Operator operator = takeOneOf(RELATIONS);
    return operator == null ? left : Expr.compare(left, operator, nested(this::relation));
  }

  private Expr unary() {
    if (text.startsWith("!", at)) {
      at++;
      return Expr.not(nested(this::unary));
    }
    if (!text.startsWith("(", at)) {
      return operand();
    }
    checkDepth(++parentheses);
    at++;
    Expr inner = or();
    if (!take(")")) {
      throw expected("an operator or ')'");
    }
    parentheses--;
    return inner;
  }

  private Expr operand() {
    if (text.startsWith("'", at) || text.startsWith("\"", at)) {
      return string();
    }
    if (take(number)) {
      return Expr.constant(Double.parseDouble(number.group()));
    }
    if (take(keyword)) {
      return switch (keyword.group()) {
        case "true" -> Expr.constant(true);
        case "false" -> Expr.constant(false);
        case "inf" -> Expr.constant(Double.POSITIVE_INFINITY);
        case "-inf" -> Expr.constant(Double.NEGATIVE_INFINITY);
        default -> Expr.constant(Double.NaN);
      };
    }
    int start = at;
    at = endOfName(text, start);
    if (at == start) {
      throw expected(
          text.startsWith("! ", at - 1)
              ? "an operand directly after '!'"
              : "a name, a number, a string, '!' or '('");
    }
    return Expr.variable(text.substring(start, at));
  }

  private Expr string() {
    int start = at;
    char quote = text.charAt(at++);
    boolean escaped = false;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      char c = text.charAt(at++);
      if (c == quote && !escaped) {
        return Expr.constant(Escapes.unescape(text.substring(start + 1, at - 1)));
      }
      escaped = c == '\\' && !escaped;
    }
    throw new SyntaxException(start, "expected a closing " + quote + " for the string");
  }

  private static int endOfName(String text, int from) {
    int end = Identifiers.end(text, from);
    while (end > from && text.startsWith(":", end) && Identifiers.end(text, end + 1) > end + 1) {
      end = Identifiers.end(text, end + 1);
    }
    return end;
  }

  private Expr nested(Supplier<Expr> rule) {
    checkDepth(++operators);
    Expr expr = rule.get();
    operators--;
    return expr;
  }

  private void checkDepth(int depth) {
    if (depth > Limits.DEPTH) {
      throw new SyntaxException(at, Limits.TOO_DEEP);
    }
  }

  private @Nullable Operator takeOneOf(List<Operator> candidates) {
    for (Operator operator : candidates) {
      if (take(operator.symbol())) {
        return operator;
      }
    }
    return null;
  }

  private boolean take(String token) {
    skipBlanks();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private boolean take(Matcher token) {
    boolean found = token.region(at, text.length()).lookingAt();
    at = found ? token.end() : at;
    return found;
  }

  private void skipBlanks() {
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
  }

  private SyntaxException expected(String what) {
    return new SyntaxException(at, "expected " + what + ", found " + found());
  }

  private String found() {
    if (at == text.length()) {
      return "the end";
    }
    int c = text.codePointAt(at);
    return switch (c) {
      case '\n', '\r' -> "a line break (a condition stands on one line)";
      case ' ' -> "a space";
      case '=', '&', '|' ->
          text.startsWith(Character.toString(c), at + 1)
              ? "'%c%c'".formatted(c, c)
              : "'%c' (write '%c%c')".formatted(c, c, c);
      case ',' -> "',' (a number takes a decimal point)";
      default ->
          Printable.quote(
              text.substring(at, Math.max(endOfName(text, at), at + Character.charCount(c))));
    };
  }
}
