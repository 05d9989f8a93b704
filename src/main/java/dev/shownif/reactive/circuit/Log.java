package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/**
 * Streams of events, each delivered in order after its commit and never collapsed.
 *
 * @param <T> the events
 */
public final class Log<T> {
  private final Set<Reader> readers = new LinkedHashSet<>();

  private final Predicate<T> stands;

  /** Makes a log of the events that still pass a test once their transaction is over. */
  public Log(Predicate<T> stands) {
    this.stands = stands;
  }

  /** Posts an event to those who read now. */
  public void post(T event) {
    for (Reader reader : readers) {
      reader.post(event);
    }
  }

  /**
   * Returns a stream of the events to come. It needs no lock.
   *
   * @param exists whether the source is still there, asked at each refresh
   * @param backlog earlier events to start with
   * @param census told 1 when a reader comes and -1 when it goes
   */
  public Observable<T> stream(
      Roster roster, BooleanSupplier exists, Collection<T> backlog, IntConsumer census) {
    return Roster.stream(() -> new Reader(roster, exists, backlog, census));
  }

  private final class Reader extends Mailbox<T> {
    private final BooleanSupplier exists;
    private final Collection<T> backlog;
    private final IntConsumer census;
    private List<T> unread = new ArrayList<>();

    Reader(Roster roster, BooleanSupplier exists, Collection<T> backlog, IntConsumer census) {
      super(roster);
      this.exists = exists;
      this.backlog = backlog;
      this.census = census;
    }

    void post(T event) {
      unread.add(event);
      wake();
    }

    @Override
    protected boolean attach() {
      if (!exists.getAsBoolean()) {
        return false;
      }
      if (readers.add(this)) {
        census.accept(1);
        unread.addAll(backlog);
      }
      return true;
    }

    @Override
    protected void detach() {
      readers.remove(this);
      census.accept(-1);
    }

    @Override
    protected List<T> take() {
      List<T> events = unread;
      unread = new ArrayList<>();
      events.removeIf(stands.negate());
      return events;
    }

    @Override
    boolean outlivesSource() {
      return true;
    }
  }
}
