package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's tie to a stream, from the first item to the end.
 *
 * <p>The subscribing thread tells the first item itself, outside the lock. Only then is the
 * subscription <em>seated</em> where the courier finds it, so the two never call at once.
 *
 * @param <T> the items
 */
public abstract class Subscription<T> implements Disposable {
  final Roster roster;
  @Nullable Subscription<?> earlier;
  @Nullable Subscription<?> later;

  /** Null once disposed. */
  private volatile @Nullable Observer<? super T> observer;

  /** Tells what was committed but not yet delivered when the stream ended. */
  private @Nullable Runnable farewell;

  private boolean open;
  private boolean seated;

  Subscription(Roster roster) {
    this.roster = roster;
  }

  /** Attaches to the source as it now is, and may be called again. False means that it is gone. */
  protected abstract boolean attach();

  /** Lets go of the source. */
  protected abstract void detach();

  /** Notes what the subscriber has yet to hear, and returns what tells them outside the lock. */
  abstract Runnable news();

  /** Joins the courier's audience, and asks for a round if something has changed meanwhile. */
  abstract void seat();

  /** Tells whether what is pending is still news when the source is gone, as a log's events are. */
  boolean outlivesSource() {
    return false;
  }

  /** Subscribes. The caller holds the lock only if it subscribes from inside a transaction. */
  final void start(Observer<? super T> subscriber) {
    observer = subscriber;
    subscriber.onSubscribe(this);
    Engine engine = roster.engine;
    Runnable greeting;
    boolean delivering;
    engine.enter();
    try {
      if (engine.isNested()) {
        // Nobody is called under the lock, and there is no committed state to tell yet.
        engine.atCommit(
            () -> {
              open();
              takeSeat();
            });
        return;
      }
      open();
      greeting = open ? news() : () -> {};
      delivering = engine.courier.reserve();
    } finally {
      engine.exit();
    }
    greeting.run();
    engine.locked(this::takeSeat);
    try {
      if (delivering) {
        engine.courier.deliver();
      }
    } catch (IllegalStateException feedbackLoop) {
      report(feedbackLoop); // Rx forbids subscribing to throw.
    }
    engine.inbox.check();
  }

  private void open() {
    open = !isDisposed() && !roster.engine.isClosed() && attach();
    if (open) {
      roster.add(this);
    }
  }

  private void takeSeat() {
    seated = true;
    if (open) {
      seat();
    } else {
      complete();
    }
  }

  final boolean isSeated() {
    return seated;
  }

  final boolean isOpen() {
    return open;
  }

  final void refresh() {
    if (open && (roster.engine.isClosed() || !attach())) {
      farewell = roster.engine.isClosed() || outlivesSource() ? news() : null;
      close();
      if (seated) {
        complete();
      }
    }
  }

  private void close() {
    if (open) {
      open = false;
      roster.remove(this);
      detach();
    }
  }

  private void complete() {

    roster.engine.courier.enqueue(
        new Delivery() {
          @Override
          void collect() {}

          @Override
          void deliver() {
            if (farewell != null) {
              farewell.run();
            }
            Observer<? super T> subscriber = observer;
            observer = null;
            try {
              if (subscriber != null) {
                subscriber.onComplete();
              }
            } catch (Throwable e) {
              report(e);
            }
          }
        });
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

  @Override
  public final void dispose() {
    if (observer != null) {
      observer = null;
      roster.engine.locked(this::close);
    }
  }

  @Override
  public final boolean isDisposed() {
    return observer == null;
  }
}
