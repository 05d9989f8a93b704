package dev.shownif.format.katana;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import dev.shownif.format.katana.OslLexer.Kind;
import dev.shownif.format.katana.OslLexer.Token;
import dev.shownif.text.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Finds the value of an OSL expression that needs no variable and no function.
 *
 * <pre>
 * array   = "{" [literal {"," literal}] [","] "}"
 * literal = string {string} | numbers | [type] ("(" numbers ")" | "{" numbers "}")
 * numbers = arithmetic ["," numbers]
 * </pre>
 */
final class OslLiterals {
  /** The constants of {@code stdosl.h}, which every shader includes. */
  static final Map<String, Double> CONSTANTS =
      ImmutableMap.<String, Double>builder()
          .put("M_PI", Math.PI)
          .put("M_PI_2", Math.PI / 2)
          .put("M_PI_4", Math.PI / 4)
          .put("M_2_PI", 2 / Math.PI)
          .put("M_2PI", 2 * Math.PI)
          .put("M_4PI", 4 * Math.PI)
          .put("M_2_SQRTPI", 2 / Math.sqrt(Math.PI))
          .put("M_E", Math.E)
          .put("M_LN2", Math.log(2))
          .put("M_LN10", Math.log(10))
          .put("M_LOG2E", 1 / Math.log(2))
          .put("M_LOG10E", 1 / Math.log(10))
          .put("M_SQRT2", Math.sqrt(2))
          .put("M_SQRT1_2", Math.sqrt(0.5))
          .buildOrThrow();

  static final Set<String> TYPES =
      Set.of("int", "float", "string", "color", "point", "vector", "normal", "matrix");

  private static final int HEX_CHARS = "0xffffffff".length();

  private OslLiterals() {}

  /** Returns the scalars of one literal as text, or nothing if the expression is computed. */
  static Optional<List<String>> scalars(List<Token> expression) {
    List<Token> tokens = unwrapped(expression);
    if (!tokens.isEmpty() && tokens.stream().allMatch(token -> token.kind() == Kind.STRING)) {
      return Optional.of(List.of(tokens.stream().map(Token::text).collect(joining())));
    }
    // The outer brackets of (1 + 2) * (3 + 4) are no pair.
    return each(split(tokens), OslLiterals::number).or(() -> number(expression).map(List::of));
  }

  /** Returns the scalars of each element of an array, or nothing if one is computed. */
  static Optional<List<List<String>>> elements(List<Token> expression) {
    boolean braced = !expression.isEmpty() && expression.get(0).is("{");
    return each(braced ? split(unwrapped(expression)) : List.of(expression), OslLiterals::scalars);
  }

  private static <T> Optional<List<T>> each(
      List<List<Token>> parts, Function<List<Token>, Optional<T>> reader) {
    List<T> values = parts.stream().flatMap(part -> reader.apply(part).stream()).toList();
    return values.size() == parts.size() ? Optional.of(values) : Optional.empty();
  }

  /** Takes off one pair of brackets and the type before it. */
  private static List<Token> unwrapped(List<Token> tokens) {
    int open = !tokens.isEmpty() && TYPES.stream().anyMatch(tokens.get(0)::is) ? 1 : 0;
    int close = tokens.size() - 1;
    return open < close && tokens.get(open).isOneOf("({") && tokens.get(close).isOneOf(")}")
        ? tokens.subList(open + 1, close)
        : tokens;
  }

  private static List<List<Token>> split(List<Token> tokens) {
    List<List<Token>> parts = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).isOneOf("({[") ? 1 : tokens.get(i).isOneOf(")}]") ? -1 : 0;
      if (depth == 0 && tokens.get(i).is(",")) {
        parts.add(tokens.subList(from, i));
        from = i + 1;
      }
    }
    if (from < tokens.size()) {
      parts.add(tokens.subList(from, tokens.size()));
    }
    return parts;
  }

  private static Optional<String> number(List<Token> tokens) {
    List<Token> signs = tokens.subList(0, Math.max(0, tokens.size() - 1));
    if (tokens.isEmpty() || !signs.stream().allMatch(token -> token.isOneOf("+-"))) {
      return OslArithmetic.result(tokens);
    }
    boolean negative = signs.stream().filter(token -> token.is("-")).count() % 2 == 1;
    return magnitude(tokens.get(signs.size())).map(text -> negative ? negated(text) : text);
  }

  private static String negated(String number) {
    return number.startsWith("-") ? number.substring(1) : "-" + number;
  }

  /** Returns a number or a constant as decimal text. */
  static Optional<String> magnitude(Token token) {
    String text = token.text();
    if (token.kind() == Kind.NAME) {
      return Optional.ofNullable(CONSTANTS.get(text)).map(Numbers::format);
    }
    if (token.kind() != Kind.NUMBER) {
      return Optional.empty();
    }
    boolean hex = Ascii.toLowerCase(text).startsWith("0x") && text.length() <= HEX_CHARS;
    return Optional.of(hex ? "" + Integer.parseUnsignedInt(text.substring(2), 16) : text);
  }
}
