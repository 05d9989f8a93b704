package dev.shownif.format.usd.layer;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Identifiers;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/**
 * A place in a layer's text, and the smallest things that can be read there.
 *
 * <pre>
 * blank   = " " | tab | "#" to the line's end | "//" to the line's end | a block comment
 * name    = identifier {(":" | "::") identifier}
 * string  = in one or three ' or ", with backslash escapes
 * asset   = "@" text "@" | "@@@" text "@@@"
 * path    = "&lt;" text "&gt;"
 * </pre>
 *
 * A line break ends a statement, so only {@link #peekPastLines} skips one.
 */
final class Cursor {
  /** What is seen at the end of the text. */
  static final char END = 0;

  private static final String TRIPLE_AT = "@@@";

  private final Source source;
  final String text;
  int at;
  private int depth;

  /** One copy of each name, however many prims repeat it. */
  private final Map<String, String> names = new HashMap<>();

  Cursor(Source source) {
    this.source = source;
    this.text = source.text();
  }

  char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  /** Skips blanks, and returns the next character without taking it. */
  char peek() {
    while (true) {
      char c = charAt(at);
      if (c == ' ' || c == '\t') {
        at++;
      } else if (c == '#' || (c == '/' && charAt(at + 1) == '/')) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (c == '/' && charAt(at + 1) == '*') {
        int end = text.indexOf("*/", at + 2);
        if (end < 0) {
          throw error(at, "this comment is never closed with */");
        }
        at = end + 2;
      } else {
        return c;
      }
    }
  }

  char peekPastLines() {
    char c = peek();
    for (; c == '\n'; c = peek()) {
      at++;
    }
    return c;
  }

  boolean take(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char c) {
    if (!take(c)) {
      throw expected("'" + c + "'");
    }
  }

  /** Takes an opening bracket, and returns its offset. */
  int open(char bracket) {
    expect(bracket);
    if (++depth > Limits.DEPTH + 1) {
      throw error(at - 1, Limits.TOO_DEEP);
    }
    return at - 1;
  }

  /** Takes the closing bracket of the one at {@code opened}, if that comes next. */
  boolean close(char bracket, int opened) {
    char next = peekPastLines();
    if (next == END) {
      throw error(
          opened, "this '" + text.charAt(opened) + "' is never closed; is the file cut short?");
    }
    if (next != bracket) {
      return false;
    }
    at++;
    depth--;
    return true;
  }

  /** Takes the comma after an item, unless the list ends there. */
  void endItem(char bracket) {
    char next = peekPastLines();
    if (next == ',') {
      at++;
    } else if (next != bracket && next != END) {
      throw expected("',' or '" + bracket + "'");
    }
  }

  /** Takes the semicolon after a statement, unless its line or its block ends there. */
  void endStatement(char bracket) {
    char next = peek();
    if (next == ',' && isDigit(charAt(at - 1)) && isDigit(charAt(at + 1))) {
      throw error(at, "a number takes a decimal point, not a comma");
    }
    if (!take(';') && next != '\n' && next != bracket && next != END) {
      throw expected("a line break or ';'");
    }
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  /** Takes a word if it comes next, whole. */
  boolean take(String word) {
    peek();
    boolean found = text.startsWith(word, at) && nameEnd() == at + word.length();
    at += found ? word.length() : 0;
    return found;
  }

  String name(String what) {
    peek();
    int end = nameEnd();
    if (end == at) {
      throw expected(what);
    }
    String name = text.substring(at, end);
    at = end;
    return names.computeIfAbsent(name, Function.identity());
  }

  private int nameEnd() {
    int end = Identifiers.end(text, at);
    while (end > at && charAt(end) == ':') {
      int start = end + (charAt(end + 1) == ':' ? 2 : 1);
      int next = Identifiers.end(text, start);
      if (next == start) {
        break;
      }
      end = next;
    }
    return end;
  }

  String string(String what) {
    char quote = peek();
    if (!isQuote(quote)) {
      throw expected(what + " in quotes");
    }
    int opened = at;
    boolean triple = charAt(at + 1) == quote && charAt(at + 2) == quote;
    String delimiter = text.substring(at, at + (triple ? 3 : 1));
    int start = at + delimiter.length();
    for (at = start; !text.startsWith(delimiter, at); at += charAt(at) == '\\' ? 2 : 1) {
      if (at >= text.length() || (!triple && charAt(at) == '\n')) {
        throw error(opened, "this string is never closed");
      }
    }
    String body = text.substring(start, at);
    at += delimiter.length();
    return Escapes.unescape(body);
  }

  String asset() {
    if (peek() != '@') {
      throw expected("an asset path between @ signs");
    }
    if (!text.startsWith(TRIPLE_AT, at)) {
      return upTo('@', "asset path");
    }
    int opened = at;
    for (at += 3; !text.startsWith(TRIPLE_AT, at); at += text.startsWith("\\@@@", at) ? 4 : 1) {
      if (at >= text.length() || charAt(at) == '\n') {
        throw error(opened, "this asset path is never closed");
      }
    }
    // Of up to five signs in a row, the last three close the path.
    for (int extra = 0; extra < 2 && charAt(at + 3) == '@'; extra++) {
      at++;
    }
    at += 3;
    return text.substring(opened + 3, at - 3).replace("\\@@@", TRIPLE_AT);
  }

  String path() {
    if (peek() != '<') {
      throw expected("a path such as </World>");
    }
    return upTo('>', "path");
  }

  private String upTo(char closer, String what) {
    int opened = at++;
    for (; charAt(at) != closer; at++) {
      if (at >= text.length() || charAt(at) == '\n') {
        throw error(opened, "this " + what + " is never closed");
      }
    }
    return names.computeIfAbsent(text.substring(opened + 1, at++), Function.identity());
  }

  /** Takes one value of any shape, without asking what it means. */
  Verbatim verbatim() {
    peek();
    int start = at;
    skipValue();
    return new Verbatim(text.substring(start, at));
  }

  private void skipValue() {
    char c = peek();
    int bracket = "([{".indexOf(c);
    if (bracket >= 0) {
      int opened = open(c);
      while (!close(")]}".charAt(bracket), opened)) {
        if (",;:=&".indexOf(peek()) >= 0) {
          at++;
        } else {
          skipValue();
        }
      }
    } else if (isQuote(c)) {
      string("text");
    } else if (c == '@') {
      asset();
    } else if (c == '<') {
      path();
    } else if (wordEnd() > at) {
      at = wordEnd();
    } else {
      throw expected("a value");
    }
  }

  /** Returns where the number or the bare word at the cursor ends. */
  int wordEnd() {
    int end = at;
    while (end < text.length()
        && (Identifiers.isPart(text.codePointAt(end)) || "+-.".indexOf(text.charAt(end)) >= 0)) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  /** Returns the place of what comes next. */
  Position position() {
    peek();
    return source.position(at);
  }

  InputException error(int offset, String message) {
    return source.error(offset, message);
  }

  InputException expected(String what) {
    char next = peek();
    String found =
        switch (next) {
          case END -> "the end of the file";
          case '\n' -> "the end of the line";
          default ->
              Printable.quote(
                  text.substring(at, Math.max(wordEnd(), text.offsetByCodePoints(at, 1))));
        };
    return error(at, "expected " + what + ", not " + found);
  }
}
