package dev.shownif.format.katana;

import dev.shownif.text.io.Escapes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits OSL source into tokens, without comments. It never fails, since the code around a shader's
 * parameters need not be understood.
 */
final class OslLexer {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SYMBOL,
    /**
     * A whole preprocessor line, from after its {@code #}, with comments and continuations gone.
     */
    DIRECTIVE,
    END
  }

  /** A token's text, which for a string is what it stands for, and its stretch of the source. */
  record Token(Kind kind, String text, int start, int end) {
    boolean is(String spelling) {
      return kind != Kind.STRING && kind != Kind.DIRECTIVE && text.equals(spelling);
    }

    boolean isOneOf(String symbols) {
      return kind == Kind.SYMBOL && symbols.contains(text);
    }
  }

  private static final String CONTINUATION = "\\\n";
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}++|(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+[fF]?+");
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*+");

  private final String text;
  private final Matcher number;
  private final Matcher name;
  private int at;
  private boolean atLineStart = true;

  OslLexer(String text) {
    this.text = text;
    this.number = NUMBER.matcher(text);
    this.name = NAME.matcher(text);
  }

  Token next() {
    skipSpace();
    int start = at;
    boolean first = atLineStart;
    atLineStart = false;
    if (at == text.length()) {
      return new Token(Kind.END, "", at, at);
    }
    if (first && text.charAt(at) == '#') {
      return directive();
    }
    if (take(name) || take(number)) {
      boolean word = Character.isLetter(text.charAt(start)) || text.charAt(start) == '_';
      return new Token(word ? Kind.NAME : Kind.NUMBER, text.substring(start, at), start, at);
    }
    if (text.charAt(at) == '"') {
      int close = closingQuote(text, at);
      boolean closed = text.startsWith("\"", close);
      at = closed ? close + 1 : close;
      String body = text.substring(start + 1, close).replace(CONTINUATION, "");
      return closed
          ? new Token(Kind.STRING, Escapes.unescape(body), start, at)
          : new Token(Kind.SYMBOL, "\"", start, at);
    }
    at += Character.charCount(text.codePointAt(at));
    return new Token(Kind.SYMBOL, text.substring(start, at), start, at);
  }

  /** Returns where the string that opens at an offset closes, or else where its line ends. */
  static int closingQuote(String text, int open) {
    int at = open + 1;
    while (at < text.length() && text.charAt(at) != '"' && text.charAt(at) != '\n') {
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at, text.length());
  }

  private Token directive() {
    int start = at++;
    StringBuilder line = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '\n') {
      int from = at;
      if (skipContinuation() || skipComment()) {
        line.append(' ');
      } else {
        at = text.charAt(at) == '"' ? closingQuote(text, at) : at;
        at += at < text.length() && text.charAt(at) != '\n' ? 1 : 0;
        line.append(text, from, at);
      }
    }
    return new Token(Kind.DIRECTIVE, line.toString().strip(), start, at);
  }

  private void skipSpace() {
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        atLineStart |= text.charAt(at++) == '\n';
      } else if (!skipContinuation() && !skipComment()) {
        return;
      }
    }
  }

  /** As in C compilers, spaces may trail the backslash. */
  private boolean skipContinuation() {
    if (text.charAt(at) != '\\') {
      return false;
    }
    int end = at + 1;
    while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
      end++;
    }
    boolean found = text.startsWith("\n", end);
    at = found ? end + 1 : at;
    return found;
  }

  private boolean skipComment() {
    boolean block = text.startsWith("/*", at);
    if (!block && !text.startsWith("//", at)) {
      return false;
    }
    int end = text.indexOf(block ? "*/" : "\n", at + 2);
    at = end < 0 ? text.length() : end + (block ? 2 : 0);
    return true;
  }

  private boolean take(Matcher token) {
    boolean found = token.region(at, text.length()).lookingAt();
    at = found ? token.end() : at;
    return found;
  }
}
