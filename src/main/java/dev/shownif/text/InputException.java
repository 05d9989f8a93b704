package dev.shownif.text;

import org.jspecify.annotations.Nullable;

/** A file or a text could not be read, or a file could not be written. */
public final class InputException extends RuntimeException {
  private final Diagnostic diagnostic;

  /** Makes an error at a place. */
  public InputException(Position position, String message) {
    this(position, message, null);
  }

  /** Makes an error at a place, and keeps the failure behind it. */
  public InputException(Position position, String message, @Nullable Throwable cause) {
    super(Diagnostic.error(position, message).toString(), cause);
    this.diagnostic = Diagnostic.error(position, message);
  }

  /** Returns the place and the cause. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
