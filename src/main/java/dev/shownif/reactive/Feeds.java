package dev.shownif.reactive;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.eval.Sameness;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.expr.wide.Route;
import dev.shownif.reactive.circuit.Deferrals;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Namespace;
import dev.shownif.reactive.circuit.Plan;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Variable;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableSource;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A scope's subscriptions to outside streams. Conditions that name the same stream share a
 * variable, and those that name the same streams alike share their signals too.
 *
 * <p>The tables are guarded by this object's own monitor, under which nothing else is called. So
 * letting go never waits for the scope's lock.
 */
final class Feeds {
  private final Engine engine;
  private final CompositeDisposable subscriptions = new CompositeDisposable();
  private final IdentityHashMap<ObservableSource<?>, Feed> shared = new IdentityHashMap<>();
  private final Map<Map<String, Feed>, Inputs> namespaces = new HashMap<>();

  Feeds(Engine engine) {
    this.engine = engine;
  }

  <T> Disposable subscribe(String name, ObservableSource<T> source, Consumer<? super T> writer) {
    return listen(name, source, item -> engine.transaction(() -> writer.accept(item)));
  }

  private <T> Disposable listen(String name, ObservableSource<T> source, Consumer<T> taker) {
    return Observable.wrap(source)
        .subscribe(
            item -> {
              try {
                taker.accept(item);
              } catch (RuntimeException e) {
                report(name, "gave a value that was not taken: " + e.getMessage());
              }
            },
            error -> fail(name, error),
            () -> {},
            subscriptions);
  }

  private void fail(String name, Throwable error) {
    report(name, "failed, so it keeps its last value: " + error);
  }

  private void report(String name, String problem) {
    String message = "the source of " + Printable.quote(name) + " " + problem;
    engine.locked(() -> engine.reports().add(Diagnostic.warning(Position.NONE, message)));
  }

  /** Subscribes an observer to a condition over some streams, for as long as it listens. */
  void observe(
      Plan plan,
      Object owner,
      Map<String, ObservableSource<?>> sources,
      Observer<? super Boolean> observer) {
    Map<String, Feed> feeds = new HashMap<>();
    IdentityHashMap<ObservableSource<?>, Feed> own = new IdentityHashMap<>(sources.size());
    Set<Engine> owing = new HashSet<>(0);
    sources.forEach(
        (name, source) ->
            feeds.put(name, own.computeIfAbsent(source, unused -> acquire(name, source, owing))));
    Inputs inputs = inputsOf(feeds);
    Disposable release =
        Disposable.fromRunnable(
            () -> {
              release(inputs);
              own.values().forEach(Feed::release);
            });
    engine.roster().subscribe(Rule.of(plan, inputs, owner), observer, owing, release);
  }

  /**
   * Returns a feed that has its stream's present item, or will once some scopes have told it. One
   * that somebody else is still subscribing has neither, and waiting for it could deadlock.
   */
  private Feed acquire(String name, ObservableSource<?> source, Set<Engine> owing) {
    Feed feed;
    synchronized (this) {
      Feed found = shared.get(source);
      Set<Engine> owed = found == null ? null : found.owing;
      if (found != null && owed != null && owed.stream().allMatch(Engine::isHeld)) {
        found.users++;
        owing.addAll(owed);
        return found;
      }
      feed = new Feed(name, source);
      shared.putIfAbsent(source, feed);
    }
    owing.addAll(feed.start());
    return feed;
  }

  private synchronized Inputs inputsOf(Map<String, Feed> feeds) {
    Inputs inputs = namespaces.computeIfAbsent(feeds, Inputs::new);
    inputs.users++;
    return inputs;
  }

  private synchronized void release(Inputs inputs) {
    if (--inputs.users == 0) {
      namespaces.remove(inputs.feeds);
    }
  }

  void close() {
    subscriptions.dispose();
  }

  /** An outside stream as a variable. */
  private final class Feed {
    final Variable variable = new Variable(engine, null);
    private final String name;
    private final ObservableSource<?> source;
    private final CompositeDisposable upstream = new CompositeDisposable();
    int users = 1;

    /** The scopes that have yet to tell the first item, or null while it is being subscribed. */
    volatile @Nullable Set<Engine> owing;

    Feed(String name, ObservableSource<?> source) {
      this.name = name;
      this.source = source;
    }

    Set<Engine> start() {
      Set<Engine> owed = Deferrals.during(this::subscribe);
      owing = owed;
      Deferrals.after(owed, () -> owing = Set.of());
      return owed;
    }

    private void subscribe() {
      try {
        upstream.add(listen(name, source, this::take));
      } catch (RuntimeException e) {
        fail(name, requireNonNullElse(e.getCause(), e)); // Rx wraps what subscribing throws.
      }
    }

    private void take(Object item) {
      Object value = Lookups.unwrap(item);
      engine.enter();
      try {
        if (engine.mayWriteAlone()) {
          write(value);
        } else {
          engine.transaction(() -> writeInTransaction(value));
        }
      } finally {
        engine.exit();
      }
    }

    /**
     * What a source replays on subscribing is its state, which no failed transaction takes back.
     */
    private void writeInTransaction(@Nullable Object value) {
      Object old = variable.get();
      engine.writing(name);
      write(value);
      if (owing != null) {
        engine.onRollback(() -> takeBack(old));
      }
    }

    /** The source may still hold what is taken back here, so later conditions ask it afresh. */
    private void takeBack(@Nullable Object old) {
      variable.set(old);
      synchronized (Feeds.this) {
        shared.remove(source, this);
      }
    }

    /** An equal item may still be news, since the last one may have been changed in place. */
    private void write(@Nullable Object value) {
      if (Sameness.isConstant(value)) {
        variable.set(value);
      } else {
        variable.setChanged(value);
      }
    }

    void release() {
      synchronized (Feeds.this) {
        if (--users > 0) {
          return;
        }
        shared.remove(source, this);
      }
      upstream.dispose();
    }
  }

  /** Some feeds under their names. */
  private final class Inputs extends Namespace {
    final Map<String, Feed> feeds;
    private final Variable missing = new Variable(Feeds.this.engine, null);
    int users;

    Inputs(Map<String, Feed> feeds) {
      super(Feeds.this.engine);
      this.feeds = feeds;
    }

    @Override
    protected Variable resolve(String name) {
      Feed feed = feeds.get(name);
      if (feed != null || !(Route.isWide(name) || name.contains(":"))) {
        return feed == null ? missing : feed.variable;
      }
      Route route = Route.of(name);
      Feed head = feeds.get(route.head(feeds::containsKey));
      return derive(
          route,
          derived -> {
            if (head != null) {
              derived.follow(head.variable);
            }
            return read(route);
          });
    }

    private @Nullable Object read(Route route) {
      return route.settle(
          route.read(feeds::containsKey, name -> requireNonNull(feeds.get(name)).variable.get()),
          Feeds.this.engine.reports()::add);
    }

    @Override
    protected Expr bind(Expr expr) {
      return expr; // That was done to learn which sources it needs.
    }

    @Override
    protected Precision precision(String name) {
      return Precision.DOUBLE;
    }

    @Override
    protected @Nullable Object peek(String name) {
      Feed feed = feeds.get(name);
      return feed != null ? feed.variable.get() : read(Route.of(name));
    }
  }
}
