package dev.shownif.simulation;

import dev.shownif.model.ChangeSet;
import dev.shownif.text.Diagnostic;
import java.util.Map;

/** What a line of a script led to. */
public sealed interface Outcome {
  /** Returns the line, which is 0 for the starting state. */
  int line();

  /**
   * What subscribers were told. At line 0 that is the starting state.
   *
   * @param line the line
   * @param text the line as it was written, without its comment
   * @param object the name of the current object, or the empty string if there is none yet
   * @param changes what flipped in the current object, with nested properties by path
   * @param others what flipped in other objects, by name
   * @param evaluated how many conditions the step evaluated
   */
  record Step(
      int line,
      String text,
      String object,
      ChangeSet changes,
      Map<String, ChangeSet> others,
      long evaluated)
      implements Outcome {}

  /**
   * A line that did its work and told no subscriber anything: an expectation that holds, say.
   *
   * @param line the line
   * @param text the line as it was written, without its comment
   */
  record Done(int line, String text) implements Outcome {}

  /**
   * An expectation that does not hold.
   *
   * @param diagnostic the place, and what was found instead
   */
  record Unmet(Diagnostic diagnostic) implements Outcome {
    @Override
    public int line() {
      return diagnostic.position().line();
    }
  }

  /**
   * A line that could not be carried out, and changed nothing.
   *
   * @param diagnostic the place and the cause
   */
  record Refused(Diagnostic diagnostic) implements Outcome {
    @Override
    public int line() {
      return diagnostic.position().line();
    }
  }
}
