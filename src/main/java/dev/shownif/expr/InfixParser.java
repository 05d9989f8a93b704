package dev.shownif.expr;

import com.google.common.base.CharMatcher;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Identifiers;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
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
sealed class InfixParser permits WideParser {
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final Pattern KEYWORD = Pattern.compile("(?:true|false|-?inf|nan)(?!\\w)");
  private static final List<Operator> COMPARISONS =
      List.of(
          Operator.EQUAL,
          Operator.NOT_EQUAL,
          Operator.LESS_OR_EQUAL,
          Operator.LESS,
          Operator.GREATER_OR_EQUAL,
          Operator.GREATER);

  private static final CharMatcher OPENING = CharMatcher.anyOf("([");

  /** So many levels fit any stack. */
  private static final int SHALLOW = 100;

  final String text;
  private final Matcher number;
  private final Matcher keyword;
  int at;
  int parentheses;
  int operators;

  InfixParser(String text) {
    this.text = text;
    this.number = NUMBER.matcher(text);
    this.keyword = KEYWORD.matcher(text);
  }

  static Expr parse(String text) {
    try {
      return new InfixParser(text).whole();
    } catch (SyntaxException e) {
      throw WideParser.accepts(text)
          ? new SyntaxException(e.offset(), e.problem() + "; OpenUSD's language lacks this form")
          : e;
    }
  }

  final Expr whole() {
    if (text.length() > Limits.CONDITION_CHARS) {
      throw new SyntaxException(0, Limits.TOO_LONG);
    }
    return OPENING.countIn(text) > SHALLOW ? DeepStack.parse(this::toTheEnd) : toTheEnd();
  }

  private Expr toTheEnd() {
    Expr expr = or();
    if (at < text.length()) {
      throw expected("an operator or the end");
    }
    checkHeight(expr);
    return expr;
  }

  /** Tells whether a variable's name reads back as that variable. */
  static boolean isName(String name) {
    return !name.isEmpty()
        && !KEYWORD.matcher(name).lookingAt()
        && endOfName(name, 0) == name.length();
  }

  /**
   * Reads the four levels of binary operators in one loop, so that a parenthesis costs little
   * stack.
   */
  final Expr or() {
    List<Expr> alternatives = new ArrayList<>();
    List<Expr> conjuncts = new ArrayList<>();
    List<Expr> compared = new ArrayList<>();
    List<Operator> comparisons = new ArrayList<>();
    int outside = operators;
    while (true) {
      compared.add(compared());
      Operator comparison = takeOneOf(COMPARISONS);
      if (comparison != null) {
        checkDepth(++operators);
        comparisons.add(comparison);
        continue;
      }
      operators = outside;
      conjuncts.add(equality(compared, comparisons));
      if (!take("&&")) {
        alternatives.add(drain(conjuncts, Expr::and));
        if (!take("||")) {
          return drain(alternatives, Expr::or);
        }
      }
    }
  }

  private static Expr drain(List<Expr> operands, Function<List<Expr>, Expr> join) {
    Expr joined = operands.size() == 1 ? operands.get(0) : join.apply(operands);
    operands.clear();
    return joined;
  }

  /** Drains a run of comparisons into one tree. Both levels group to the right. */
  private static Expr equality(List<Expr> operands, List<Operator> between) {
    Expr relation = operands.get(between.size());
    UnaryOperator<Expr> equality = UnaryOperator.identity();
    for (int i = between.size() - 1; i >= 0; i--) {
      Operator operator = between.get(i);
      if (operator.isOrdering()) {
        relation = Expr.compare(operands.get(i), operator, relation);
      } else {
        Expr right = equality.apply(relation);
        equality = left -> Expr.compare(left, operator, right);
        relation = operands.get(i);
      }
    }
    operands.clear();
    between.clear();
    return equality.apply(relation);
  }

  /** Reads what stands beside a comparison. */
  Expr compared() {
    skipBlanks();
    int outside = operators;
    for (; text.startsWith("!", at); at++) {
      checkDepth(++operators);
    }
    Expr expr;
    if (text.startsWith("(", at)) {
      checkDepth(++parentheses);
      at++;
      expr = or();
      closeParenthesis();
    } else {
      expr = operand();
    }
    for (; operators > outside; operators--) {
      expr = Expr.not(expr);
    }
    return expr;
  }

  final void closeParenthesis() {
    if (!take(")")) {
      throw expected("an operator or ')'");
    }
    parentheses--;
  }

  /**
   * Refuses a tree that is too tall to walk: one parenthesis may hold several levels of it. A call
   * takes more stack than an operator, and so counts twice.
   */
  private static void checkHeight(Expr expr) {
    Deque<Map.Entry<Expr, Integer>> open = new ArrayDeque<>(List.of(Map.entry(expr, 0)));
    while (!open.isEmpty()) {
      Map.Entry<Expr, Integer> next = open.pop();
      if (next.getValue() > 2 * Limits.DEPTH) {
        throw new SyntaxException(0, Limits.TOO_DEEP);
      }
      int below = next.getValue() + (next.getKey() instanceof Expr.Call ? 2 : 1);
      next.getKey().operands().forEach(operand -> open.push(Map.entry(operand, below)));
    }
  }

  Expr operand() {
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
          text.startsWith("! ", at - 1) && !isBlank('\n')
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

  final void checkDepth(int depth) {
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

  final boolean take(String token) {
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

  final void skipBlanks() {
    while (at < text.length() && isBlank(text.charAt(at))) {
      at++;
    }
  }

  boolean isBlank(char c) {
    return c == ' ' || c == '\t';
  }

  final SyntaxException expected(String what) {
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
