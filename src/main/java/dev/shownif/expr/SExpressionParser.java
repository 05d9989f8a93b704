package dev.shownif.expr;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.text.io.Limits;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses S-expressions.
 *
 * <pre>
 * expression = "(" name {expression} ")" | string | number | "true" | "false" | "null"
 * string     = '"' {character | '\"' | '\\'} '"'
 * number     = ["-"] digits ["." digits]
 * </pre>
 *
 * White space, line breaks included, may stand between any two tokens. Any other backslash is
 * itself, so that a regular expression is written as usual.
 */
final class SExpressionParser {
  private static final Pattern WORD = Pattern.compile("[^\\s()\"]++");
  private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");

  /** Up to here a double holds every whole number. */
  private static final double EXACT_BELOW = 0x1p53;

  private final String text;
  private final SExpressions functions;
  private final Matcher word;
  private int at;

  private SExpressionParser(String text, SExpressions functions) {
    this.text = text;
    this.functions = functions;
    this.word = WORD.matcher(text);
  }

  static Expr parse(String text, SExpressions functions) {
    if (text.length() > Limits.CONDITION_CHARS) {
      throw new SyntaxException(0, Limits.TOO_LONG);
    }
    SExpressionParser parser = new SExpressionParser(text, functions);
    Expr expr = parser.expression(0);
    if (parser.skipSpace()) {
      throw parser.expected("the end");
    }
    return expr;
  }

  static boolean isName(String name) {
    return WORD.matcher(name).matches();
  }

  private Expr expression(int depth) {
    skipSpace();
    if (text.startsWith("(", at)) {
      return call(depth + 1);
    }
    return text.startsWith("\"", at) ? string() : literal();
  }

  private Expr call(int depth) {
    int start = at++;
    if (depth > Limits.DEPTH) {
      throw new SyntaxException(start, Limits.TOO_DEEP);
    }
    skipSpace();
    int nameAt = at;
    String name = takeWord("the name of a function");
    blaming(nameAt, () -> functions.form(name));
    List<Expr> arguments = new ArrayList<>();
    while (skipSpace() && text.charAt(at) != ')') {
      arguments.add(expression(depth));
    }
    if (at == text.length()) {
      throw expected("')' to close " + Printable.quote("(" + name));
    }
    at++;
    return blaming(nameAt, () -> functions.call(name, arguments));
  }

  private static <T> T blaming(int offset, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException e) {
      throw new SyntaxException(offset, requireNonNullElse(e.getMessage(), e.toString()));
    }
  }

  private Expr string() {
    int start = at++;
    StringBuilder value = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"') {
      at += text.startsWith("\\\"", at) || text.startsWith("\\\\", at) ? 1 : 0;
      value.append(text.charAt(at++));
    }
    if (at++ == text.length()) {
      throw new SyntaxException(start, "expected a closing \" for the string");
    }
    return Expr.constant(value.toString());
  }

  private Expr literal() {
    int start = at;
    String token = takeWord("a string, a number, true, false or '('");
    if (NUMBER.matcher(token).matches()) {
      double number = Double.parseDouble(token);
      if (Math.abs(number) >= EXACT_BELOW) {
        throw new SyntaxException(start, "the number " + Printable.quote(token) + " is too large");
      }
      return Expr.constant(number);
    }
    return switch (token) {
      case "true" -> Expr.constant(true);
      case "false" -> Expr.constant(false);
      case "null" -> Expr.constant("");
      default ->
          throw new SyntaxException(start, "unexpected " + Printable.quote(token) + advice(token));
    };
  }

  private String advice(String token) {
    if (functions.has(token)) {
      return "; a call stands in parentheses";
    }
    if (Numbers.hasDecimalComma(token)) {
      return "; a number takes a decimal point";
    }
    String near = Spelling.didYouMean(token, List.of("true", "false"));
    return near.isEmpty() ? "; a string stands in double quotes" : near;
  }

  private String takeWord(String what) {
    if (!word.region(at, text.length()).lookingAt()) {
      throw expected(what);
    }
    int space = NoBreakSpace.ANY.indexIn(word.group());
    if (space >= 0) {
      at += space;
      throw expected("a plain space");
    }
    at = word.end();
    return word.group();
  }

  /** Skips white space, and tells whether anything is left. */
  private boolean skipSpace() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private SyntaxException expected(String what) {
    String found =
        at == text.length() ? "the end" : Printable.quote(Character.toString(text.codePointAt(at)));
    return new SyntaxException(at, "expected " + what + ", found " + found);
  }
}
