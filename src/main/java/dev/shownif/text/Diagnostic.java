package dev.shownif.text;

import dev.shownif.text.io.Printable;
import java.util.Locale;

/**
 * A problem with some input.
 *
 * @param severity how bad it is
 * @param position where it is
 * @param message what is wrong and, where that is known, what to do about it
 */
public record Diagnostic(Severity severity, Position position, String message) {
  /** How bad a problem is. */
  public enum Severity {
    /** Something was skipped or looks wrong, and the work went on. */
    WARNING,
    /** Something cannot work as it is written. */
    ERROR;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns a warning. */
  public static Diagnostic warning(Position position, String message) {
    return new Diagnostic(Severity.WARNING, position, message);
  }

  /** Returns an error. */
  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message);
  }

  /** Returns {@code file:line:column: severity: message} as one line that is safe on a terminal. */
  @Override
  public String toString() {
    String place = position.toString();
    return Printable.line((place.isEmpty() ? "" : place + ": ") + severity + ": " + message);
  }
}
