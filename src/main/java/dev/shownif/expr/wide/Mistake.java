package dev.shownif.expr.wide;

/**
 * What is wrong with a part of a condition.
 *
 * @param subject the unknown name, or the part
 * @param what words that follow "the condition of x"
 */
public record Mistake(Kind kind, String subject, String what) {
  /** The sorts of mistake. */
  public enum Kind {
    /** A name that nothing has. */
    UNKNOWN_NAME,
    /** A call of a function that the program has not defined. */
    UNKNOWN_FUNCTION,
    /** A constant that an enum lacks. */
    UNKNOWN_CONSTANT,
    /** A value that is taken as true or false, and is neither. */
    NO_TEST,
    /** A value in another place where it can never hold. */
    MISMATCH
  }
}
