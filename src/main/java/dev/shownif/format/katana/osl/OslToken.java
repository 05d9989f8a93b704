package dev.shownif.format.katana.osl;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/**
 * One word or sign of OSL.
 *
 * @param kind what it is
 * @param text how it is spelled, a string with its quotes and escapes
 * @param source the file where it stands or, if a macro made it, where that macro is used
 * @param offset the place in that file
 * @param spaced whether white space stands before it
 * @param frozen whether it names a macro inside that macro's own expansion, and so stays for good
 */
public record OslToken(
    Kind kind, String text, Source source, int offset, boolean spaced, boolean frozen) {
  /** The kinds of token. */
  public enum Kind {
    NAME,
    NUMBER,
    STRING,
    /** A quote that is not closed, with the rest of its line. */
    OPEN_STRING,
    SYMBOL,
    END
  }

  /** Returns tokens as one line of source. */
  public static String spell(List<OslToken> tokens) {
    StringBuilder line = new StringBuilder();
    tokens.forEach(
        token -> line.append(token.spaced && !line.isEmpty() ? " " : "").append(token.text));
    return line.toString();
  }

  /** Returns a stream of some tokens, and then of an end at the place of one. */
  public static Supplier<OslToken> streamOf(List<OslToken> tokens, OslToken place) {
    Iterator<OslToken> rest = tokens.iterator();
    return () -> rest.hasNext() ? rest.next() : place.respelled(Kind.END, "").withSpace(false);
  }

  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Tells whether this is one of some signs of one character each. */
  public boolean isOneOf(String symbols) {
    return kind == Kind.SYMBOL && text.length() == 1 && symbols.contains(text);
  }

  /** Returns what a string stands for. */
  public String string() {
    return OslLexer.unescape(text.substring(1, text.length() - 1));
  }

  /** Returns how tightly this binds as a binary operator of C, from 1 up, or 0 if it is none. */
  public int precedence() {
    return switch (text) {
      case "||", "or" -> 1;
      case "&&", "and" -> 2;
      case "|" -> 3;
      case "^" -> 4;
      case "&" -> 5;
      case "==", "!=" -> 6;
      case "<", "<=", ">", ">=" -> 7;
      case "<<", ">>" -> 8;
      case "+", "-" -> 9;
      case "*", "/", "%" -> 10;
      default -> 0;
    };
  }

  /** Says that something else should stand here. {@code end} names what an end is the end of. */
  public String insteadOf(String wanted, String end) {
    String found =
        switch (kind) {
          case END -> "the end of " + end;
          case OPEN_STRING -> "a string that is not closed";
          default -> Printable.quote(text);
        };
    return "expected " + wanted + ", found " + found;
  }

  public Position position() {
    return source.position(offset);
  }

  /** Returns an error at this token, for the caller to throw. */
  public InputException error(String message) {
    return source.error(offset, message);
  }

  /** Returns a new token at this one's place. */
  OslToken respelled(Kind newKind, String newText) {
    return new OslToken(newKind, newText, source, offset, spaced, false);
  }

  OslToken withSpace(boolean space) {
    return space == spaced ? this : new OslToken(kind, text, source, offset, space, frozen);
  }

  OslToken freeze() {
    return new OslToken(kind, text, source, offset, spaced, true);
  }
}
