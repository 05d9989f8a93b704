package dev.shownif.analysis;

import com.google.common.base.Ascii;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;

/**
 * A fault in a condition.
 *
 * @param position where the condition is written
 * @param code what kind of fault it is
 * @param object the root of the first object that has the fault
 * @param property the path from that root to the property or group that carries the condition
 * @param message what is wrong and, where that is known, what to write instead
 */
public record Finding(
    Position position, Code code, ObjectNode object, String property, String message) {
  /** The kinds of fault. {@code toString} gives the spelling in reports: {@code never-shown}. */
  public enum Code {
    /** The condition cannot be read, and so is ignored. An error. */
    MALFORMED,
    /** It names no property. An error. */
    UNKNOWN_VARIABLE,
    /** No values make it true, together with the conditions of its groups. An error. */
    NEVER_SHOWN,
    /** It compares things that can never be equal, or have no order. */
    TYPE_MISMATCH,
    /** It tests for a value that is none of the property's options. */
    UNKNOWN_OPTION,
    /** It names variables, yet cannot be false. */
    ALWAYS_SHOWN,
    /** Properties can hide themselves or each other so that no visible edit brings them back. */
    TRAP,
    /** OpenUSD would answer otherwise, since a literal is not exact in the variable's type. */
    INEXACT_FLOAT;

    @Override
    public String toString() {
      return Ascii.toLowerCase(name()).replace('_', '-');
    }
  }

  /** Returns how bad this is, which follows from the code. */
  public Diagnostic.Severity severity() {
    return switch (code) {
      case MALFORMED, UNKNOWN_VARIABLE, NEVER_SHOWN -> Diagnostic.Severity.ERROR;
      case TYPE_MISMATCH, UNKNOWN_OPTION, ALWAYS_SHOWN, TRAP, INEXACT_FLOAT ->
          Diagnostic.Severity.WARNING;
    };
  }

  /** Returns this as a diagnostic whose message ends with the code in brackets. */
  public Diagnostic toDiagnostic() {
    return new Diagnostic(severity(), position, message + " [" + code + "]");
  }

  /** Returns {@code file:line:column: severity: message [code]}, safe on a terminal. */
  @Override
  public String toString() {
    return toDiagnostic().toString();
  }
}
