package dev.shownif.format.katana.osl;

import com.google.common.primitives.ImmutableIntArray;
import dev.shownif.format.katana.osl.OslToken.Kind;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits OSL source into tokens, without comments. It takes any character, since the code around a
 * shader's parameters need not be understood.
 *
 * <pre>
 * name   = (letter | "_") {letter | digit | "_"}
 * number = ["."] digit {letter | digit | "_" | "." | sign after the "e" of a decimal}
 * string = '"' {character | "\" character} '"'
 * symbol = "##" | "..." | "&amp;&amp;" | "||" | "==" | "!=" | "&lt;=" | "&gt;=" | "&lt;&lt;" | "&gt;&gt;" | character
 * </pre>
 *
 * A number is as loose as in C, so that {@code 2D} is one token to paste. An apostrophe opens
 * nothing, so that a macro can take prose.
 */
public final class OslLexer {
  /** As in C compilers, spaces may trail the backslash. */
  private static final Pattern CONTINUATION = Pattern.compile("\\\\[ \\t]*+\\n");

  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:([abfnrtv\\\\\"0-7])|.?)");
  private static final List<String> LONG_SYMBOLS =
      List.of("##", "...", "&&", "||", "==", "!=", "<=", ">=", "<<", ">>");

  private final Source source;

  /** The source with its continued lines joined. */
  private final String text;

  /** For each join, its offset in the text and then the offset in the source that follows it. */
  private final ImmutableIntArray joins;

  private int nextJoin;
  private int joinedAway;
  private int at;
  private boolean atLineStart = true;
  private boolean spaced;

  public OslLexer(Source source) {
    this.source = source;
    StringBuilder joined = new StringBuilder();
    ImmutableIntArray.Builder places = ImmutableIntArray.builder();
    Matcher continuation = CONTINUATION.matcher(source.text());
    while (continuation.find()) {
      continuation.appendReplacement(joined, "");
      places.add(joined.length()).add(continuation.end());
    }
    this.joins = places.build();
    this.text = joins.isEmpty() ? source.text() : continuation.appendTail(joined).toString();
  }

  /**
   * Returns the next token, on whichever line.
   *
   * @throws dev.shownif.text.InputException if a comment is never closed
   */
  public OslToken next() {
    skipSpace(true);
    int start = at;
    Kind kind = kindAt(text, start);
    at = endOf(kind, text, start);
    OslToken token =
        new OslToken(kind, text.substring(start, at), source, inSource(start), spaced, false);
    atLineStart = false;
    spaced = false;
    return token;
  }

  /** Tells whether the next token is a {@code #} that starts its line. */
  boolean atDirective() {
    skipSpace(true);
    return atLineStart && text.startsWith("#", at) && !text.startsWith("##", at);
  }

  /** Returns the tokens that are left on this line, and an end. */
  List<OslToken> restOfLine() {
    List<OslToken> tokens = new ArrayList<>();
    for (skipSpace(false); at < text.length() && text.charAt(at) != '\n'; skipSpace(false)) {
      tokens.add(next());
    }
    tokens.add(new OslToken(Kind.END, "", source, inSource(at), true, false));
    return tokens;
  }

  /** Returns the kind of token that a text is, if it is just one. */
  static Optional<Kind> kindOf(String text) {
    Kind kind = kindAt(text, 0);
    return endOf(kind, text, 0) == text.length() ? Optional.of(kind) : Optional.empty();
  }

  /** Returns where the string that opens at an offset closes, or else where its line ends. */
  public static int closingQuote(String text, int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }

  /**
   * Returns what the text between a string's quotes stands for. As in oslc, an unknown escape keeps
   * its backslash, which paths and regular expressions rely on.
   */
  public static String unescape(String body) {
    return Escapes.unescape(
        ESCAPE.matcher(body).replaceAll(escape -> escape.group(1) == null ? "\\\\$0" : "$0"));
  }

  private static Kind kindAt(String text, int start) {
    if (start == text.length()) {
      return Kind.END;
    }
    char first = text.charAt(start);
    if (first == '"') {
      return text.startsWith("\"", closingQuote(text, start)) ? Kind.STRING : Kind.OPEN_STRING;
    }
    if (isDigit(first)
        || (first == '.' && start + 1 < text.length() && isDigit(text.charAt(start + 1)))) {
      return Kind.NUMBER;
    }
    return isNamePart(first) ? Kind.NAME : Kind.SYMBOL;
  }

  private static int endOf(Kind kind, String text, int start) {
    return switch (kind) {
      case END -> start;
      case STRING -> closingQuote(text, start) + 1;
      case OPEN_STRING -> closingQuote(text, start);
      case NAME, NUMBER -> endOfWord(text, start, kind == Kind.NUMBER);
      case SYMBOL -> endOfSymbol(text, start);
    };
  }

  private static int endOfWord(String text, int start, boolean number) {
    boolean decimal = number && !text.regionMatches(true, start, "0x", 0, 2);
    int end = start + 1;
    for (; end < text.length(); end++) {
      char c = text.charAt(end);
      boolean sign = decimal && (c == '+' || c == '-') && "eE".indexOf(text.charAt(end - 1)) >= 0;
      if (!isNamePart(c) && !sign && !(number && c == '.')) {
        break;
      }
    }
    return end;
  }

  private static int endOfSymbol(String text, int start) {
    for (String symbol : LONG_SYMBOLS) {
      if (text.startsWith(symbol, start)) {
        return start + symbol.length();
      }
    }
    return text.offsetByCodePoints(start, 1);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isNamePart(char c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  private void skipSpace(boolean pastLines) {
    while (at < text.length() && (pastLines || text.charAt(at) != '\n')) {
      if (Character.isWhitespace(text.charAt(at))) {
        atLineStart |= text.charAt(at++) == '\n';
      } else if (text.startsWith("//", at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw source.error(inSource(at), "this comment is never closed with */");
        }
        at = end + 2;
      } else {
        return;
      }
      spaced = true;
    }
  }

  /** The offsets that are asked for never go back. */
  private int inSource(int offset) {
    for (; nextJoin < joins.length() && joins.get(nextJoin) <= offset; nextJoin += 2) {
      joinedAway = joins.get(nextJoin + 1) - joins.get(nextJoin);
    }
    return offset + joinedAway;
  }
}
