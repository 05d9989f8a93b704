package dev.shownif.format.usd;

import dev.shownif.text.io.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * Spells what stands in the braces of a path pattern as OpenUSD prints it.
 *
 * <pre>
 * or       = and ("or" and)*
 * and      = list ("and" list)*
 * list     = factor (blank factor)*
 * factor   = "not" factor | "(" or ")" | name (":" value ("," value)* | "(" arguments? ")")?
 * argument = (name "=")? value
 * </pre>
 */
final class PredicateText extends ExpressionScanner {
  /** Some text, and the place in {@link #OPERATORS} of what holds it together. */
  private record Term(CharSequence text, int level) {}

  /** The tightest first. A factor has none. */
  private static final List<String> OPERATORS = List.of("", " ", " and ", " or ");

  private static final int LIST = 1;
  private static final int AND = 2;
  private static final int OR = 3;

  /** Longer numbers stay as they are written. */
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,19}(\\.\\d{1,17})?([eE][-+]?\\d)?");

  PredicateText(String source, int start) {
    super(source, start);
  }

  /** Reads as far as the predicate goes, or throws an {@link IllegalArgumentException}. */
  String read() {
    return expression(OR, 0).text.toString();
  }

  int end() {
    return at;
  }

  static boolean isNamePart(char c) {
    return c == '_' || Character.isLetterOrDigit(c);
  }

  private Term expression(int loosest, int depth) {
    Term first = factor(depth);
    StringBuilder text = new StringBuilder(first.text);
    int level = first.level;
    for (int next = peekOperator(); next > 0 && next <= loosest; next = peekOperator()) {
      at += OPERATORS.get(next).strip().length();
      Term right = expression(next - 1, depth + 1);
      if (level > next) {
        text.insert(0, '(').append(')');
      }
      text.append(OPERATORS.get(next)).append(enclosed(right, right.level >= next));
      level = next;
    }
    return new Term(text, level);
  }

  private static CharSequence enclosed(Term term, boolean needed) {
    return needed ? "(" + term.text + ")" : term.text;
  }

  private int peekOperator() {
    skipBlanks();
    if (isAt("or") || isAt("and")) {
      return isAt("or") ? OR : AND;
    }
    return peek() == '(' || isNamePart(peek()) ? LIST : 0;
  }

  private Term factor(int depth) {
    if (depth > Limits.DEPTH) {
      throw new IllegalArgumentException("its parts are " + Limits.TOO_DEEP);
    }
    if (take('(')) {
      Term inner = expression(OR, depth + 1);
      require(take(')'), "')'");
      return inner;
    }
    String name = run("");
    require(!name.isEmpty(), "a predicate");
    if (name.equals("not")) {
      Term operand = factor(depth + 1);
      return new Term("not " + enclosed(operand, operand.level > 0), 0);
    }
    if (peek() == ':') {
      StringJoiner values = new StringJoiner(",", name + ":", "");
      do {
        at++;
        values.add(value());
      } while (peek() == ',');
      return new Term(values.toString(), 0);
    }
    return new Term(take('(') ? name + arguments() : name, 0);
  }

  private String arguments() {
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    do {
      skipBlanks();
      int start = at;
      String key = run("");
      if (!key.isEmpty() && take('=')) {
        skipBlanks();
        arguments.add(key + "=" + value());
      } else {
        at = start;
        arguments.add(value());
      }
    } while (take(','));
    require(take(')'), "')'");
    return arguments.toString();
  }

  private String value() {
    char quote = peek();
    if (quote == '"' || quote == '\'') {
      int start = ++at;
      while (at < source.length() && peek() != quote) {
        at += peek() == '\\' ? 2 : 1;
      }
      require(peek() == quote, "the closing quote");
      String text = source.substring(start, at++);
      return text.contains("\"") ? quote + text + quote : '"' + text + '"';
    }
    String word = run("~!@#$%^&*-+=|\\.?/");
    return switch (word) {
      case "true" -> "1";
      case "false" -> "0";
      case "inf", "-inf" -> word;
      default ->
          NUMBER.matcher(word).matches()
              ? new BigDecimal(word).stripTrailingZeros().toPlainString()
              : word.matches("-?\\d.*") ? word : '"' + word + '"';
    };
  }

  /** Reads the characters of a name, and those of {@code more}. */
  private String run(String more) {
    int start = at;
    while (isNamePart(peek()) || more.indexOf(peek()) >= 0) {
      at++;
    }
    return source.substring(start, at);
  }

  private boolean isAt(String keyword) {
    int end = at + keyword.length();
    return source.startsWith(keyword, at)
        && (end == source.length() || !isNamePart(source.charAt(end)));
  }
}
