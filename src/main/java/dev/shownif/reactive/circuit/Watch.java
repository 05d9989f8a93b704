package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Streams of something that can be read at any time: its present value, then what differs. */
public final class Watch {
  private final Set<Mailbox<?>> mailboxes = new LinkedHashSet<>();

  /** Says that what is watched may have changed. */
  public void changed() {
    for (Mailbox<?> mailbox : mailboxes) {
      mailbox.wake();
    }
  }

  /**
   * Returns a stream of a reading, which completes when a refresh finds it gone. It needs no lock.
   */
  public <T> Observable<T> stream(Roster roster, BooleanSupplier exists, Supplier<T> reading) {
    return Roster.stream(
        () ->
            new Mailbox<T>(roster) {
              private @Nullable T told;

              @Override
              protected boolean attach() {
                if (!exists.getAsBoolean()) {
                  return false;
                }
                mailboxes.add(this);
                wake();
                return true;
              }

              @Override
              protected void detach() {
                mailboxes.remove(this);
              }

              @Override
              protected List<T> take() {
                T now = reading.get();
                boolean same = now.equals(told);
                told = now;
                return same ? List.of() : List.of(now);
              }
            });
  }
}
