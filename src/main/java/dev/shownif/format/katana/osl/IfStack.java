package dev.shownif.format.katana.osl;

import com.google.common.collect.Streams;
import dev.shownif.text.io.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The conditionals that are open in one file, and whether they keep the text that comes now. */
final class IfStack {
  private enum State {
    KEEPING,
    /** No branch has held yet. */
    WAITING,
    /** A branch has held, or the whole conditional is dropped. */
    DONE
  }

  /**
   * An open conditional.
   *
   * @param directive its latest directive
   * @param doubt the name that a missing header may define, if this or an outer one hangs on it
   */
  private record Level(OslToken directive, State state, @Nullable OslToken doubt) {}

  private final Deque<Level> open = new ArrayDeque<>();
  private final MacroTable macros;
  private final @Nullable OslToken outerDoubt;

  IfStack(MacroTable macros, @Nullable OslToken outerDoubt) {
    this.macros = macros;
    this.outerDoubt = outerDoubt;
  }

  boolean keeps() {
    return open.isEmpty() || open.element().state == State.KEEPING;
  }

  /** Returns the directive that drops the text that comes now. */
  OslToken dropper() {
    return Streams.findLast(open.stream().filter(level -> level.state != State.KEEPING))
        .orElseThrow()
        .directive;
  }

  @Nullable OslToken doubt() {
    return open.isEmpty() ? outerDoubt : open.element().doubt;
  }

  void begin(OslToken directive, BooleanSupplier test) {
    if (open.size() == Limits.DEPTH) {
      throw directive.error("conditionals are " + Limits.TOO_DEEP);
    }
    branch(directive, keeps(), test, doubt());
  }

  /** Moves on to an {@code #elif} or an {@code #else}. */
  void otherwise(OslToken directive, BooleanSupplier test) {
    Level former = close(directive);
    if (former.directive.is("else")) {
      throw directive.error("this #" + directive.text() + " comes after an #else");
    }
    branch(directive, former.state == State.WAITING, test, former.doubt);
  }

  void end(OslToken directive) {
    close(directive);
  }

  /** Drops the doubt about the name that an include guard has tested, and now defines. */
  void trustGuard(String name) {
    OslToken doubt = doubt();
    if (doubt != null && doubt.is(name) && !open.isEmpty()) {
      Level guard = open.pop();
      open.push(new Level(guard.directive, guard.state, doubt()));
    }
  }

  void checkClosed() {
    if (!open.isEmpty()) {
      OslToken directive = open.element().directive;
      throw directive.error("this #" + directive.text() + " has no #endif");
    }
  }

  private void branch(
      OslToken directive, boolean asked, BooleanSupplier test, @Nullable OslToken doubt) {
    State state = !asked ? State.DONE : test.getAsBoolean() ? State.KEEPING : State.WAITING;
    OslToken own = macros.takeDoubt();
    open.push(new Level(directive, state, doubt == null ? own : doubt));
  }

  private Level close(OslToken directive) {
    if (open.isEmpty()) {
      throw directive.error("this #" + directive.text() + " has no #if");
    }
    return open.pop();
  }
}
