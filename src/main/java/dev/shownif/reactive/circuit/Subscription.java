package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's tie to a stream, from the first item to the end.
 *
 * <p>The subscribing thread tells the first item itself, outside the lock, and then what has
 * changed meanwhile. Only then is the subscription <em>seated</em> where the courier finds it, so
 * the two never call at once.
 *
 * @param <T> the items
 */
public abstract class Subscription<T> extends Tie implements Disposable {
  // How often, and for how long, the subscribing thread catches up with writers.
  private static final int CATCH_UPS = 8;
  private static final long CATCH_UP_NANOS = Duration.ofMillis(50).toNanos();

  /** Writes the observer without a fence, where the lock is taken next anyway. */
  private static final VarHandle OBSERVER;

  static {
    try {
      OBSERVER =
          MethodHandles.lookup().findVarHandle(Subscription.class, "observer", Observer.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(e.getMessage(), e);
    }
  }

  /** Null once disposed. */
  private volatile @Nullable Observer<? super T> observer;

  /** Tells what was committed but not yet delivered when the stream ended. */
  private @Nullable Runnable farewell;

  private boolean open;
  private boolean seated;

  Subscription(Roster roster) {
    super(roster);
  }

  /** Attaches to the source as it now is, and may be called again. False means that it is gone. */
  protected abstract boolean attach();

  /** Lets go of the source. It runs none of the program's code. */
  protected abstract void detach();

  /** Notes what the subscriber has yet to hear, and returns what tells them, or null if nothing. */
  abstract @Nullable Runnable news();

  /** Joins the courier's audience, and asks for a round if there is news. */
  abstract void seat();

  /**
   * Tells whether this is a stream of events. Those need no committed state to start from, and are
   * still news when their source is gone.
   */
  protected boolean isOfEvents() {
    return false;
  }

  /** Is called outside the lock when this is disposed or completed, maybe more than once. */
  void ended() {}

  /** Subscribes. The caller holds the lock only if it subscribes from inside a transaction. */
  final void start(Observer<? super T> subscriber) {
    accept(subscriber);
    begin();
  }

  final void accept(Observer<? super T> subscriber) {
    OBSERVER.setRelease(this, subscriber);
    subscriber.onSubscribe(this);
  }

  final void begin() {
    if (roster.engine.isHeld()) {
      defer();
      return;
    }
    try {
      greet();
    } catch (IllegalStateException feedbackLoop) {
      report(feedbackLoop); // Rx forbids subscribing to throw.
    }
  }

  /** Nobody is called under the lock, and there is no committed state to tell yet. */
  private void defer() {
    if (isOfEvents()) {
      open();
    } else {
      Deferrals.note(roster.engine);
    }
    roster.engine.whenSettled(
        () -> {
          if (!open && farewell == null) {
            open();
          }
          seated = true;
          if (open) {
            seat();
          } else {
            roster.engine.courier.enqueue(Delivery.of(this::complete));
          }
        });
  }

  private void greet() {
    long deadline = 0;
    for (int told = 0; ; told++) {
      deadline = told == 2 ? System.nanoTime() + CATCH_UP_NANOS : deadline;
      boolean enough = told > CATCH_UPS || (told > 2 && System.nanoTime() - deadline > 0);
      Runnable news = nextOrSeat(told == 0, enough);
      if (news == null) {
        return;
      }
      news.run();
    }
  }

  /** Returns what the subscribing thread is to tell next, or null when that is the courier's. */
  private @Nullable Runnable nextOrSeat(boolean first, boolean enough) {
    Engine engine = roster.engine;
    Courier courier = engine.courier;
    engine.enter();
    try {
      if (first) {
        open();
      } else if (seated) {
        return null; // It has just been told of the end.
      } else {
        courier.endGreeting();
      }
      boolean more = first || !(enough || isOfEvents() || courier.isReservedByCaller());
      Runnable news = open && more ? news() : null;
      if (news != null) {
        courier.beginGreeting();
        return news;
      }
      seated = true;
      if (open) {
        seat();
      }
      return open ? null : this::complete;
    } finally {
      engine.exit();
    }
  }

  private void open() {
    open = !isDisposed() && !roster.engine.isClosed() && attach();
    if (open) {
      roster.add(this);
    }
  }

  final boolean isSeated() {
    return seated;
  }

  final boolean isOpen() {
    return open;
  }

  @Override
  final void refresh() {
    if (open && (roster.engine.isClosed() || !attach())) {
      farewell = roster.engine.isClosed() || isOfEvents() ? news() : null;
      close();
      if (seated) {
        roster.engine.courier.enqueue(Delivery.of(this::complete));
      }
    }
  }

  final void close() {
    if (open) {
      open = false;
      roster.remove(this);
      detach();
    }
  }

  private void complete() {
    if (farewell != null) {
      farewell.run();
    }
    Observer<? super T> subscriber = observer;
    observer = null;
    try {
      ended();
      if (subscriber != null) {
        subscriber.onComplete();
      }
    } catch (Throwable e) {
      report(e);
    }
  }

  /** Calls the subscriber, outside the lock. One that throws is disposed, as Rx would have it. */
  final void emit(T item) {
    Observer<? super T> subscriber = observer;
    try {
      if (subscriber != null) {
        subscriber.onNext(item);
      }
    } catch (Throwable e) {
      dispose();
      report(e);
    }
  }

  static void report(Throwable error) {
    try {
      RxJavaPlugins.onError(error);
    } catch (Throwable handlerFailed) {
      // Unwinding from here would leave the other subscribers without their news.
      System.getLogger("dev.shownif")
          .log(System.Logger.Level.ERROR, "a subscriber failed", handlerFailed);
    }
  }

  /** Never waits for the lock, since Rx may hold a monitor that the lock's holder needs. */
  @Override
  public final void dispose() {
    if (observer != null) {
      OBSERVER.setRelease(this, (Observer<?>) null);
      roster.engine.inbox.dispose(this);
      ended();
    }
  }

  @Override
  public final boolean isDisposed() {
    return observer == null;
  }
}
