package dev.shownif.format.katana;

import dev.shownif.expr.eval.Operands;
import dev.shownif.format.katana.osl.OslToken;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.io.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Finds the value of a default or of metadata, where that needs no variable.
 *
 * <pre>
 * array    = "{" [constant {"," constant}] [","] "}" | constant
 * constant = [type] "{" expression {"," expression} "}" | expression
 * </pre>
 *
 * A value comes as the text of its scalars, for the declared type to read.
 */
final class OslConstants {
  static final String COMMA_OPERATOR =
      "a list in parentheses gives only its last value; for a colour or a point,"
          + " write the type before it, as in color(1, 0, 0)";

  private OslConstants() {}

  /** Returns the scalars of one value, or nothing if it is computed as the shader runs. */
  static Optional<List<String>> scalars(List<OslToken> tokens) {
    int open = !tokens.isEmpty() && OslLiterals.TYPES.contains(tokens.get(0).text()) ? 1 : 0;
    List<OslToken> rest = tokens.subList(open, tokens.size());
    if (isEnclosedBy("{", rest)) {
      return each(inside(rest), OslConstants::scalar);
    }
    // Read part by part, a wrong count reaches the declared type, which tells of it.
    if (open == 1 && isEnclosedBy("(", rest) && inside(rest).size() > 1) {
      return inside(rest).get(0).stream().anyMatch(token -> token.kind() == Kind.STRING)
          ? Optional.empty()
          : each(inside(rest), OslConstants::scalar);
    }
    return evaluate(tokens);
  }

  /** Returns the scalars of each element of an array, or nothing if one is computed. */
  static Optional<List<List<String>>> elements(List<OslToken> tokens) {
    return each(
        isEnclosedBy("{", tokens) ? inside(tokens) : List.of(tokens), OslConstants::scalars);
  }

  /** Returns the first parenthesis that holds a list, yet belongs to no call. */
  static Optional<OslToken> commaOperator(List<OslToken> tokens) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      OslToken token = tokens.get(i);
      if (token.isOneOf("({[")) {
        open.push(i);
      } else if (token.isOneOf(")}]")) {
        open.poll();
      } else if (token.is(",") && !open.isEmpty()) {
        int start = open.element();
        if (tokens.get(start).is("(")
            && (start == 0 || tokens.get(start - 1).kind() != Kind.NAME)) {
          return Optional.of(tokens.get(start));
        }
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<List<T>> each(
      List<List<OslToken>> parts, Function<List<OslToken>, Optional<T>> reader) {
    List<T> values = parts.stream().flatMap(part -> reader.apply(part).stream()).toList();
    return values.size() == parts.size() ? Optional.of(values) : Optional.empty();
  }

  /** The outer brackets of {@code (1 + 2) * (3 + 4)} are no pair. */
  private static boolean isEnclosedBy(String bracket, List<OslToken> tokens) {
    if (tokens.size() < 2 || !tokens.get(0).is(bracket)) {
      return false;
    }
    int depth = 0;
    int at = 0;
    do {
      depth += nesting(tokens.get(at++));
    } while (depth > 0 && at < tokens.size());
    return depth == 0 && at == tokens.size();
  }

  /** Splits what a pair of brackets holds at its commas. */
  private static List<List<OslToken>> inside(List<OslToken> tokens) {
    List<List<OslToken>> parts = new ArrayList<>();
    int end = tokens.size() - 1;
    int depth = 0;
    int from = 1;
    for (int i = 1; i < end; i++) {
      depth += nesting(tokens.get(i));
      if (depth == 0 && tokens.get(i).is(",")) {
        parts.add(tokens.subList(from, i));
        from = i + 1;
      }
    }
    if (from < end) {
      parts.add(tokens.subList(from, end));
    }
    return parts;
  }

  private static int nesting(OslToken token) {
    return token.isOneOf("({[") ? 1 : token.isOneOf(")}]") ? -1 : 0;
  }

  private static Optional<String> scalar(List<OslToken> tokens) {
    return evaluate(tokens).filter(all -> all.size() == 1).map(all -> all.get(0));
  }

  private static Optional<List<String>> evaluate(List<OslToken> tokens) {
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> number = signedNumber(tokens);
    if (number.isPresent()) {
      return number.map(List::of);
    }
    try {
      OslExpression reader =
          new OslExpression(
              OslToken.streamOf(tokens, tokens.get(tokens.size() - 1)), name -> Optional.empty());
      OslTerm term = reader.whole();
      if (reader.dangling) {
        return Optional.empty();
      }
      Object value = term.expr().evaluate(name -> null);
      return Optional.of(
          value instanceof List<?> parts
              ? parts.stream().map(OslConstants::spell).toList()
              : List.of(spell(value)));
    } catch (IllegalArgumentException beyondWhatIsKnownHere) {
      return Optional.empty();
    }
  }

  /** A plain number keeps its spelling, which a hint shows and a warning quotes. */
  private static Optional<String> signedNumber(List<OslToken> tokens) {
    boolean negative = tokens.size() == 2 && tokens.get(0).is("-");
    if (tokens.size() > 1 && !negative) {
      return Optional.empty();
    }
    return OslLiterals.magnitude(tokens.get(tokens.size() - 1))
        .map(text -> !negative ? text : text.startsWith("-") ? text.substring(1) : "-" + text);
  }

  private static String spell(@Nullable Object scalar) {
    if (scalar instanceof String text) {
      return text;
    }
    // The digits of a float would round a large whole number, which an int must take as it is.
    double exact = Operands.number(scalar);
    return Numbers.format(
        scalar instanceof Float real && exact != Math.rint(exact) ? real : (Number) exact);
  }
}
