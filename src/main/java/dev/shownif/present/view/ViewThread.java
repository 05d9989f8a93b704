package dev.shownif.present.view;

import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The thread that a toolkit's controls belong to. */
public record ViewThread(BooleanSupplier isCurrent, Executor later) {
  /** Shows a stream's items on this thread: of those that wait for it, only the latest. */
  public <T> Disposable follow(Observable<T> stream, Consumer<? super T> show) {
    return follow(stream, show, isCurrent);
  }

  /**
   * As {@link #follow}, but what comes while the caller subscribes is shown on the caller's thread.
   */
  public <T> Disposable followAtOnce(Observable<T> stream, Consumer<? super T> show) {
    AtomicReference<@Nullable Thread> subscriber = new AtomicReference<>(Thread.currentThread());
    try {
      return follow(
          stream,
          show,
          () -> Thread.currentThread().equals(subscriber.get()) || isCurrent.getAsBoolean());
    } finally {
      subscriber.set(null);
    }
  }

  private <T> Disposable follow(
      Observable<T> stream, Consumer<? super T> show, BooleanSupplier atOnce) {
    CompositeDisposable alive = new CompositeDisposable();
    AtomicReference<@Nullable T> waiting = new AtomicReference<>();
    Runnable drain =
        () -> {
          T latest = waiting.getAndSet(null);
          if (latest != null && !alive.isDisposed()) {
            show.accept(latest);
          }
        };
    alive.add(
        stream.subscribe(
            item -> {
              boolean first = waiting.getAndSet(item) == null;
              if (atOnce.getAsBoolean()) {
                drain.run();
              } else if (first) {
                later.execute(drain);
              }
            }));
    return alive;
  }

  /**
   * Returns what runs an action after the events that wait, once for any number of calls meanwhile.
   */
  public Runnable soon(Runnable action) {
    AtomicBoolean due = new AtomicBoolean();
    return () -> {
      if (!due.getAndSet(true)) {
        later.execute(
            () -> {
              due.set(false);
              action.run();
            });
      }
    };
  }

  /** Runs an action {@link #soon} after each item, until the result is disposed. */
  public Disposable whenChanged(Observable<?> changes, Runnable action) {
    CompositeDisposable alive = new CompositeDisposable();
    Runnable catchUp =
        soon(
            () -> {
              if (!alive.isDisposed()) {
                action.run();
              }
            });
    alive.add(changes.subscribe(change -> catchUp.run()));
    return alive;
  }
}
