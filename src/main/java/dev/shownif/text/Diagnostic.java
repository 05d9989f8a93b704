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
  private static final String NOTE = "note: ";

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

  /**
   * Returns a note: a warning that finds no fault with the input, and says how to get more out of
   * it. Its message starts with {@code note:}, which is printed in place of the severity.
   */
  public static Diagnostic note(Position position, String message) {
    return warning(position, NOTE + message);
  }

  /** Tells whether this is a {@link #note}. */
  public boolean isNote() {
    return severity == Severity.WARNING && message.startsWith(NOTE);
  }

  /** Returns an error. */
  public static Diagnostic error(Position position, String message) {
    return new Diagnostic(Severity.ERROR, position, message);
  }

  /** Returns {@code file:line:column: severity: message} as one line that is safe on a terminal. */
  @Override
  public String toString() {
    String place = position.toString();
    return Printable.line(
        (place.isEmpty() ? "" : place + ": ") + (isNote() ? "" : severity + ": ") + message);
  }
}
