package dev.shownif.expr;

/** A condition's text does not parse. */
public final class SyntaxException extends IllegalArgumentException {
  private final int offset;
  private final String problem;

  SyntaxException(int offset, String problem) {
    super(problem + " at character " + (offset + 1));
    this.offset = offset;
    this.problem = problem;
  }

  /** Returns where in the text the trouble starts, counted from 0. */
  public int offset() {
    return offset;
  }

  /** Returns what was expected there, without the place. */
  public String problem() {
    return problem;
  }
}
