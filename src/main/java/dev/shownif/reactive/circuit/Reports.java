package dev.shownif.reactive.circuit;

import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The diagnostics of one scope. Each distinct one is told once, to the subscribers or else to the
 * logger, and kept for later subscribers.
 */
public final class Reports {
  /**
   * Past this many the oldest is forgotten, so a function that keeps failing cannot fill the heap.
   */
  private static final int KEPT = 10_000;

  private final Roster roster;
  private final Set<Diagnostic> kept = new LinkedHashSet<>();
  private final Log<Diagnostic> log = new Log<>(diagnostic -> true);

  Reports(Roster roster) {
    this.roster = roster;
  }

  /** Reports a problem. */
  public void add(Diagnostic diagnostic) {
    if (kept.add(diagnostic)) {
      if (kept.size() > KEPT) {
        kept.remove(kept.iterator().next());
      }
      if (log.hasReaders()) {
        log.post(diagnostic);
      } else {
        // A log's handler is the program's code, so it is called as a subscriber is.
        roster.engine.courier.enqueue(Delivery.of(() -> toLogger(diagnostic)));
      }
    }
  }

  private static void toLogger(Diagnostic diagnostic) {
    System.getLogger("dev.shownif")
        .log(
            diagnostic.isNote() ? System.Logger.Level.INFO : System.Logger.Level.WARNING,
            diagnostic);
  }

  /** Reports what the program's code has thrown, and what came of that. */
  public void failed(String consequence, Throwable cause) {
    add(
        Diagnostic.warning(
            Position.NONE, consequence + ": " + Printable.shorten(cause.toString(), 300)));
  }

  /** Returns what was reported so far. */
  public List<Diagnostic> list() {
    return List.copyOf(kept);
  }

  /** Returns what was reported so far and what will be. It needs no lock. */
  public Observable<Diagnostic> stream() {
    return log.stream(roster, () -> true, kept, unused -> {});
  }
}
