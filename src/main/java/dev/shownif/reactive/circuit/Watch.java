package dev.shownif.reactive.circuit;

import dev.shownif.expr.eval.Sameness;
import io.reactivex.rxjava3.core.Observable;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something that can be read at any time, and those who want to know when it may have changed. */
public final class Watch {
  private final Set<Runnable> listeners = new LinkedHashSet<>(2);

  /** Says that what is watched may have changed. */
  public void changed() {
    if (!listeners.isEmpty()) {
      listeners.forEach(Runnable::run);
    }
  }

  /** Tells whether anybody listens. */
  public boolean hasListeners() {
    return !listeners.isEmpty();
  }

  /** Adds a listener, which runs inside transactions and so must only take note. */
  public void add(Runnable listener) {
    listeners.add(listener);
  }

  /** Removes a listener. */
  public void remove(Runnable listener) {
    listeners.remove(listener);
  }

  /**
   * Returns a stream of a reading: its present value, then what differs. It completes when a
   * refresh finds the source gone. It needs no lock.
   */
  public <T> Observable<T> stream(Roster roster, BooleanSupplier exists, Supplier<T> reading) {
    return stream(roster, exists, reading, () -> {});
  }

  /** As the other, with a task that runs whenever the last listener has gone. */
  <T> Observable<T> stream(
      Roster roster, BooleanSupplier exists, Supplier<T> reading, Runnable onIdle) {
    return Roster.stream(
        () ->
            new Mailbox<T>(roster) {
              private final Runnable listener = this::wake;
              private @Nullable T told;

              @Override
              protected boolean attach() {
                if (!exists.getAsBoolean()) {
                  return false;
                }
                add(listener);
                wake();
                return true;
              }

              @Override
              protected void detach() {
                remove(listener);
                if (listeners.isEmpty()) {
                  onIdle.run();
                }
              }

              @Override
              protected @Nullable T take() {
                T now = reading.get();
                boolean same = Sameness.areEqual(now, told);
                told = now;
                return same ? null : now;
              }
            });
  }
}
