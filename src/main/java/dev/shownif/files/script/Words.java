package dev.shownif.files.script;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;

/**
 * One line of a script, read from left to right.
 *
 * <pre>
 * line    = {word} [comment]
 * word    = a JSON string | anything up to a space
 * comment = "#" at the start or after a space, outside quotes, to the end of the line
 * </pre>
 */
public final class Words {
  private final String text;
  private int start;
  private int at;

  public Words(String line) {
    text = CharMatcher.whitespace().trimTrailingFrom(line.substring(0, endOfCommand(line)));
    skipSpaces();
    start = at;
  }

  private static int endOfCommand(String line) {
    int at = 0;
    while (at < line.length()
        && !(line.charAt(at) == '#' && (at == 0 || isSpace(line.charAt(at - 1))))) {
      boolean opens =
          line.charAt(at) == '"'
              && (at == 0
                  || isSpace(line.charAt(at - 1))
                  || "([{,:".indexOf(line.charAt(at - 1)) >= 0);
      at = opens ? endOfString(line, at) : at + 1;
    }
    return at;
  }

  private static int endOfString(String line, int opening) {
    int at = opening + 1;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(at + 1, line.length());
  }

  private static boolean isSpace(char c) {
    return CharMatcher.whitespace().matches(c);
  }

  /** Returns a name as a script spells it. */
  static String spell(String name) {
    return name.matches("[^\\s\\p{Z}\\p{C}\"#][^\\s\\p{Z}\\p{C}\"]*")
        ? name
        : Type.STRING.format(name);
  }

  public String text() {
    return text.strip();
  }

  /** Returns the column of what was read last, or of what was missing. */
  public int column() {
    return start + 1;
  }

  public boolean hasNext() {
    return at < text.length();
  }

  /** Reads a word; {@code what} names it if it is missing. */
  public String next(String what) {
    begin(what);
    if (text.charAt(at) == '"') {
      at = endOfString(text, at);
    }
    while (at < text.length() && !isSpace(text.charAt(at))) {
      at++;
    }
    String word = unquote(text.substring(start, at));
    skipSpaces();
    return word;
  }

  /** Reads all that is left, as it stands. */
  public String rest(String what) {
    begin(what);
    at = text.length();
    return text.substring(start);
  }

  /** Reads all that is left as one name, which needs no quotes for its spaces. */
  public String restAsName(String what) {
    return unquote(rest(what));
  }

  public void end() {
    if (hasNext()) {
      throw new IllegalArgumentException("unexpected " + Printable.quote(rest("")));
    }
  }

  private void begin(String what) {
    start = at;
    checkArgument(hasNext(), "expected %s", what);
  }

  private static String unquote(String word) {
    return String.valueOf(Type.STRING.parse(word));
  }

  private void skipSpaces() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
  }
}
