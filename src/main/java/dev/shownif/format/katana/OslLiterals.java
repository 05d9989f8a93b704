package dev.shownif.format.katana;

import static java.util.stream.Collectors.joining;

import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.format.katana.osl.StandardHeaders;
import dev.shownif.text.io.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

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
  static final Set<String> TYPES =
      Set.of("int", "float", "string", "color", "point", "vector", "normal", "matrix");

  private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

  private OslLiterals() {}

  /** Returns the scalars of one literal as text, or nothing if the expression is computed. */
  static Optional<List<String>> scalars(List<OslToken> expression) {
    List<OslToken> tokens = unwrapped(expression);
    if (!tokens.isEmpty() && tokens.stream().allMatch(token -> token.kind() == Kind.STRING)) {
      return Optional.of(List.of(tokens.stream().map(OslToken::string).collect(joining())));
    }
    // The outer brackets of (1 + 2) * (3 + 4) are no pair.
    return each(split(tokens), OslLiterals::number).or(() -> number(expression).map(List::of));
  }

  /** Returns the scalars of each element of an array, or nothing if one is computed. */
  static Optional<List<List<String>>> elements(List<OslToken> expression) {
    boolean braced = !expression.isEmpty() && expression.get(0).is("{");
    return each(braced ? split(unwrapped(expression)) : List.of(expression), OslLiterals::scalars);
  }

  private static <T> Optional<List<T>> each(
      List<List<OslToken>> parts, Function<List<OslToken>, Optional<T>> reader) {
    List<T> values = parts.stream().flatMap(part -> reader.apply(part).stream()).toList();
    return values.size() == parts.size() ? Optional.of(values) : Optional.empty();
  }

  /** Takes off one pair of brackets and the type before it. */
  private static List<OslToken> unwrapped(List<OslToken> tokens) {
    int open = !tokens.isEmpty() && TYPES.stream().anyMatch(tokens.get(0)::is) ? 1 : 0;
    int close = tokens.size() - 1;
    return open < close && tokens.get(open).isOneOf("({") && tokens.get(close).isOneOf(")}")
        ? tokens.subList(open + 1, close)
        : tokens;
  }

  private static List<List<OslToken>> split(List<OslToken> tokens) {
    List<List<OslToken>> parts = new ArrayList<>();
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

  private static Optional<String> number(List<OslToken> tokens) {
    List<OslToken> signs = tokens.subList(0, Math.max(0, tokens.size() - 1));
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
  static Optional<String> magnitude(OslToken token) {
    String text = token.text();
    if (token.kind() == Kind.NAME) {
      return Optional.ofNullable(StandardHeaders.CONSTANTS.get(text)).map(Numbers::format);
    }
    if (token.kind() != Kind.NUMBER) {
      return Optional.empty();
    }
    boolean hex = HEX.matcher(text).matches();
    return Optional.of(hex ? "" + Integer.parseUnsignedInt(text.substring(2), 16) : text);
  }
}
