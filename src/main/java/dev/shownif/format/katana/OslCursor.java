package dev.shownif.format.katana;

import dev.shownif.format.katana.osl.OslToken;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A parser's place among OSL tokens. It reads ahead only when it is asked to. */
abstract class OslCursor {
  private final Supplier<OslToken> tokens;
  private @Nullable OslToken ahead;

  /** The token that comes next. */
  OslToken token;

  OslCursor(OslToken first, Supplier<OslToken> rest) {
    this.token = first;
    this.tokens = rest;
  }

  /** Returns the error that says what should stand in place of the present token. */
  abstract RuntimeException expected(String what);

  /** Returns the token after the present one. */
  final OslToken following() {
    if (ahead == null) {
      ahead = tokens.get();
    }
    return ahead;
  }

  /** Moves on, and returns the token that it leaves. */
  final OslToken advance() {
    OslToken left = token;
    token = following();
    ahead = null;
    return left;
  }

  final boolean take(String spelling) {
    boolean found = token.is(spelling);
    if (found) {
      advance();
    }
    return found;
  }

  /** Reads the strings that stand side by side here, as one. */
  final String strings() {
    StringBuilder joined = new StringBuilder();
    while (token.kind() == OslToken.Kind.STRING) {
      joined.append(advance().string());
    }
    return joined.toString();
  }

  final void expect(String spelling) {
    if (!take(spelling)) {
      throw expected("'" + spelling + "'");
    }
  }
}
