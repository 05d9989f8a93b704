package dev.shownif.format.usd;

/** A place in the text of a path expression, which its parsers move along. */
abstract sealed class ExpressionScanner permits PathExpressionText, PredicateText {
  final String source;
  int at;

  ExpressionScanner(String source, int start) {
    this.source = source;
    this.at = start;
  }

  /** Returns the next character, or NUL at the end. */
  final char peek() {
    return at < source.length() ? source.charAt(at) : '\0';
  }

  final void skipBlanks() {
    while (Character.isWhitespace(peek())) {
      at++;
    }
  }

  /** Passes any blanks, and then the character if it is next. */
  final boolean take(char c) {
    skipBlanks();
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  final void require(boolean found, String what) {
    if (!found) {
      throw new IllegalArgumentException("expected " + what + " at character " + (at + 1));
    }
  }
}
