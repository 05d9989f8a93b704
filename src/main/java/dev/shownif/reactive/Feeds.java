package dev.shownif.reactive;

import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Variable;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableSource;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * A scope's subscriptions to outside streams. Conditions that name the same one share a variable.
 */
final class Feeds {
  private final Engine engine;
  private final CompositeDisposable subscriptions = new CompositeDisposable();
  private final IdentityHashMap<ObservableSource<?>, Feed> shared = new IdentityHashMap<>();

  Feeds(Engine engine) {
    this.engine = engine;
  }

  <T> Disposable subscribe(String name, ObservableSource<T> source, Consumer<? super T> writer) {
    String what = "the source of " + Printable.quote(name);
    return Observable.wrap(source)
        .subscribe(
            item -> {
              try {
                engine.transaction(() -> writer.accept(item));
              } catch (RuntimeException e) {
                report(what + " gave a value that was not taken: " + e.getMessage());
              }
            },
            error -> report(what + " failed, so it keeps its last value: " + error),
            () -> {},
            subscriptions);
  }

  private void report(String message) {
    engine.locked(() -> engine.reports().add(Diagnostic.warning(Position.NONE, message)));
  }

  /** Returns the feed of a stream, subscribed. The caller disposes it once. */
  Feed acquire(String name, ObservableSource<?> source) {
    Feed feed =
        engine.read(
            () -> {
              Feed found = shared.computeIfAbsent(source, Feed::new);
              found.users++;
              return found;
            });
    if (feed.started.compareAndSet(false, true)) {
      feed.upstream.add(subscribe(name, source, item -> feed.write(name, item)));
      feed.caughtUp = true;
    }
    return feed;
  }

  void close() {
    subscriptions.dispose();
  }

  /** An outside stream as a variable. */
  final class Feed {
    final Variable variable = new Variable(engine, null);
    private final ObservableSource<?> source;
    private final AtomicBoolean started = new AtomicBoolean();
    private final CompositeDisposable upstream = new CompositeDisposable();
    private int users;

    /**
     * What a source replays on subscribing is its state, which no failed transaction takes back.
     */
    private volatile boolean caughtUp;

    private Feed(ObservableSource<?> source) {
      this.source = source;
    }

    private void write(String name, Object item) {
      Object old = variable.get();
      engine.writing(name);
      Object value = item instanceof Optional<?> optional ? optional.orElse(null) : item;
      if (value instanceof Collection || value instanceof Map) {
        variable.setChanged(value); // The last one may have been changed in place since.
      } else {
        variable.set(value);
      }
      if (caughtUp) {
        engine.onRollback(() -> variable.set(old));
      }
    }

    void release() {
      if (engine.read(() -> --users == 0 && shared.remove(source, this))) {
        upstream.dispose();
      }
    }
  }
}
