package dev.shownif.format.usd;

import dev.shownif.text.io.Limits;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a path expression for the scene, and spells it as OpenUSD prints it.
 *
 * <pre>
 * difference   = intersection ("-" intersection)*
 * intersection = union ("&amp;" union)*
 * union        = list ("+" list)*
 * list         = factor (blank factor)*
 * factor       = "~"? ("(" difference ")" | "%_" | "%" path? ":" name | pattern)
 * </pre>
 *
 * <p>The literal names that a pattern starts with are a path, and only that is renamed. A pattern
 * whose path has no name in the scene matches nothing, and the operators around it fall away.
 */
final class PathExpressionText extends ExpressionScanner {
  /** What holds an expression together, the tightest first. */
  private enum Operator {
    NONE(""),
    LIST(" "),
    UNION(" + "),
    INTERSECTION(" & "),
    DIFFERENCE(" - ");

    final String text;

    Operator(String text) {
      this.text = text;
    }

    Operator tighter() {
      return switch (this) {
        case DIFFERENCE -> INTERSECTION;
        case INTERSECTION -> UNION;
        case UNION -> LIST;
        case LIST, NONE -> NONE;
      };
    }
  }

  /**
   * A rewritten expression. An operator takes over its left operand's text, so that a long list is
   * not copied for each item.
   *
   * @param negated the operand, if this is a complement
   */
  private record Term(StringBuilder text, Operator operator, @Nullable Term negated) {
    static Term of(String text) {
      return new Term(new StringBuilder(text), Operator.NONE, null);
    }

    Term copy() {
      return new Term(new StringBuilder(text), operator, negated == null ? null : negated.copy());
    }

    boolean isNothing() {
      return text.isEmpty();
    }

    boolean isEverything() {
      return EVERYTHING.contentEquals(text);
    }
  }

  static final String WEAKER = "%_";
  private static final String EVERYTHING = "//";

  /** Layers that each use the weaker opinion twice double the text. */
  private static final int MAX_COPIED = 10_000_000;

  private final UnaryOperator<String> toScene;
  private final @Nullable Term weaker;
  private final Term result;
  private long copied;

  /**
   * Reads an expression, in which {@code %_} stands for {@code weaker} if there is one.
   *
   * @throws IllegalArgumentException if it is malformed or passes a limit
   */
  PathExpressionText(
      String source, UnaryOperator<String> toScene, @Nullable PathExpressionText weaker) {
    super(source.strip(), 0);
    this.toScene = toScene;
    this.weaker = weaker == null ? null : weaker.result;
    this.result = this.source.isEmpty() ? Term.of("") : expression(Operator.DIFFERENCE, 0);
    require(at == this.source.length(), "an operator");
  }

  @Override
  public String toString() {
    return result.text.toString();
  }

  private Term expression(Operator loosest, int depth) {
    Term left = factor(depth);
    for (Operator next = peekOperator();
        next != Operator.NONE && next.compareTo(loosest) <= 0;
        next = peekOperator()) {
      at += next == Operator.LIST ? 0 : 1;
      left = join(left, next, expression(next.tighter(), depth + 1));
    }
    return left;
  }

  private Operator peekOperator() {
    skipBlanks();
    return switch (peek()) {
      case '-' -> Operator.DIFFERENCE;
      case '&' -> Operator.INTERSECTION;
      case '+' -> Operator.UNION;
      case ')', '\0' -> Operator.NONE;
      default -> Character.isWhitespace(source.charAt(at - 1)) ? Operator.LIST : Operator.NONE;
    };
  }

  private Term factor(int depth) {
    if (depth > Limits.DEPTH) {
      throw new IllegalArgumentException("its parts are " + Limits.TOO_DEEP);
    }
    boolean negated = take('~');
    Term term;
    if (take('(')) {
      term = expression(Operator.DIFFERENCE, depth + 1);
      require(take(')'), "')'");
    } else {
      String word = word();
      term = word.startsWith("%") ? reference(word) : pattern(word);
    }
    return negated ? complement(term) : term;
  }

  /** Reads a pattern or a reference, with its predicates respelled. */
  private String word() {
    StringBuilder word = new StringBuilder();
    boolean inBrackets = false;
    for (char c = peek();
        c != '\0'
            && !Character.isWhitespace(c)
            && "+&~()".indexOf(c) < 0
            && (c != '-' || inBrackets);
        c = peek()) {
      inBrackets = c == '[' || (inBrackets && c != ']');
      word.append(c);
      at++;
      if (c == '{') {
        PredicateText predicate = new PredicateText(source, at);
        word.append(predicate.read());
        at = predicate.end();
        require(peek() == '}', "'}'");
      }
    }
    require(!word.isEmpty(), "a pattern");
    return word.toString();
  }

  private Term reference(String word) {
    if (word.equals(WEAKER) && weaker != null) {
      copied += weaker.text.length();
      if (copied > MAX_COPIED) {
        throw new IllegalArgumentException(
            "the weaker opinions make it longer than the limit of 10 million characters");
      }
      return weaker.copy();
    }
    int colon = word.indexOf(':');
    require(colon > 0 || word.equals(WEAKER), "'%_' or '%path:name'");
    if (colon <= 1) {
      return Term.of(word);
    }
    String path = toScene.apply(word.substring(1, colon));
    return Term.of(path.isEmpty() ? "" : "%" + path + word.substring(colon));
  }

  private Term pattern(String word) {
    if (word.startsWith(EVERYTHING)) {
      return Term.of(word);
    }
    boolean absolute = word.startsWith("/");
    int end = 0;
    for (int start = absolute ? 1 : 0; start <= word.length(); start = end + 1) {
      int next = endOfLiteral(word, start);
      end = next > start ? next : end;
      if (next == start || !word.startsWith("/", end)) {
        break;
      }
    }
    String path = toScene.apply(end > 0 ? word.substring(0, end) : absolute ? "/" : ".");
    String rest = end > 0 || absolute ? word.substring(end) : "/" + word;
    if (path.isEmpty()) {
      return Term.of("");
    }
    return Term.of(path.equals("/") && rest.startsWith("/") ? rest : path + rest);
  }

  /**
   * Returns where a plain name, {@code .} or {@code ..} ends, or {@code start} if none is there.
   */
  private static int endOfLiteral(String word, int start) {
    int end = start;
    boolean dots = word.startsWith(".", start);
    while (end < word.length()
        && (dots ? word.charAt(end) == '.' : PredicateText.isNamePart(word.charAt(end)))) {
      end++;
    }
    boolean whole = end == word.length() || "/.".indexOf(word.charAt(end)) >= 0;
    return whole && end > start && !Character.isDigit(word.charAt(start)) ? end : start;
  }

  private static Term complement(Term term) {
    if (term.isNothing() || term.isEverything()) {
      return Term.of(term.isNothing() ? EVERYTHING : "");
    }
    if (term.negated != null) {
      return term.negated;
    }
    String text = term.operator == Operator.NONE ? "~" + term.text : "~(" + term.text + ")";
    return new Term(new StringBuilder(text), Operator.NONE, term);
  }

  private static Term join(Term left, Operator operator, Term right) {
    if (left.isNothing() || right.isNothing() || left.isEverything() || right.isEverything()) {
      return switch (operator) {
        case DIFFERENCE -> join(left, Operator.INTERSECTION, complement(right));
        case INTERSECTION -> left.isNothing() || right.isEverything() ? left : right;
        default -> left.isEverything() || right.isNothing() ? left : right;
      };
    }
    StringBuilder text = left.text;
    if (left.operator.compareTo(operator) > 0) {
      text.insert(0, '(').append(')');
    }
    text.append(operator.text)
        .append(right.operator.compareTo(operator) < 0 ? right.text : "(" + right.text + ")");
    return new Term(text, operator, null);
  }
}
