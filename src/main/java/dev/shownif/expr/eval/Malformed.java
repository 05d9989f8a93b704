package dev.shownif.expr.eval;

import dev.shownif.expr.Condition;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.Optional;

/** Words what every reader says of a condition that it could not parse. */
public final class Malformed {
  private Malformed() {}

  /** Returns the warning for a condition, if it is malformed; {@code owner} says whose it is. */
  public static Optional<Diagnostic> warning(Condition condition, String owner) {
    return condition
        .problem()
        .map(
            problem ->
                Diagnostic.warning(
                    condition.position(),
                    "malformed condition of " + owner + " is ignored: " + problem));
  }

  /** Returns the warning for a condition that is observed on its own, if it is malformed. */
  public static Optional<Diagnostic> warningOfStream(Condition condition) {
    return warning(condition, "the stream " + Printable.quote(condition.text()));
  }
}
