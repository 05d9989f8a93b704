package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observable;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Streams of events, each delivered in order after its commit and never collapsed.
 *
 * @param <T> the events
 */
public final class Log<T> {
  private final Set<Reader> readers = new LinkedHashSet<>(2);
  private final Predicate<T> stands;

  /** Makes a log of the events that still pass a test once their transaction is over. */
  public Log(Predicate<T> stands) {
    this.stands = stands;
  }

  boolean hasReaders() {
    return !readers.isEmpty();
  }

  /** Posts an event to those who read now. */
  public void post(T event) {
    if (!readers.isEmpty()) {
      readers.forEach(reader -> reader.post(event));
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

  private final class Reader extends Subscription<T> {
    private final BooleanSupplier exists;
    private final Collection<T> backlog;
    private final IntConsumer census;
    private final Courier courier;
    private Batch<T> unread = new Batch<>();
    private Batch<T> inRound = new Batch<>();

    private final Delivery delivery =
        new Delivery() {
          @Override
          void collect() {
            Batch<T> taken = unread;
            unread = inRound;
            inRound = taken;
          }

          @Override
          boolean deliver() {
            for (Batch<T> events = inRound; events.hasNext(); events.advance()) {
              if (!courier.takeOn(events.causeOfNext())) {
                return false;
              }
              tell(events.next());
            }
            return true;
          }
        };

    Reader(Roster roster, BooleanSupplier exists, Collection<T> backlog, IntConsumer census) {
      super(roster);
      this.exists = exists;
      this.backlog = backlog;
      this.census = census;
      this.courier = roster.engine.courier;
    }

    void post(T event) {
      unread.add(event, courier.cause());
      if (isSeated()) {
        courier.enqueue(delivery);
      }
    }

    private void tell(T event) {
      if (stands.test(event)) {
        emit(event);
      }
    }

    @Override
    protected boolean attach() {
      if (!exists.getAsBoolean()) {
        return false;
      }
      if (readers.add(this)) {
        census.accept(1);
        backlog.forEach(this::post);
      }
      return true;
    }

    @Override
    protected void detach() {
      readers.remove(this);
      census.accept(-1);
    }

    /** Once this is seated, its events are queued already, and so come before its end. */
    @Override
    @Nullable Runnable news() {
      if (isSeated() || !unread.hasNext()) {
        return null;
      }
      Batch<T> events = unread;
      unread = new Batch<>();
      return () -> {
        for (; events.hasNext(); events.advance()) {
          tell(events.next());
        }
      };
    }

    @Override
    void seat() {
      if (unread.hasNext()) {
        courier.enqueue(delivery);
      }
    }

    @Override
    protected boolean isOfEvents() {
      return true;
    }
  }
}
