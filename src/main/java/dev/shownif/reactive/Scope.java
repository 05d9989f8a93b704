package dev.shownif.reactive;

import dev.shownif.expr.NamedFunction;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.ObservableSource;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Where writes are serialized, grouped and counted: one lock and one transaction at a time. A scope
 * is safe to use from any thread, and shares no state with another.
 */
public class Scope implements AutoCloseable {
  final Engine engine;
  final Feeds feeds;

  /** Makes a scope for {@link Conditions#observe(String, Map, Scope)}. */
  public Scope() {
    this(new Engine());
  }

  /** For the workspace, which is a scope with objects in it. It is no part of the API. */
  @SuppressWarnings("exports")
  protected Scope(Engine engine) {
    this.engine = engine;
    this.feeds = new Feeds(engine);
  }

  /**
   * Runs writes so that they appear together, or, if {@code body} throws, not at all. Transactions
   * nest: an inner one that fails takes back only its own writes. Other threads wait meanwhile.
   *
   * @throws IllegalStateException if the scope is closed, or if subscribers answer the writes with
   *     a feedback loop that does not settle
   */
  public final void transaction(Runnable body) {
    engine.transaction(body);
  }

  /**
   * Returns how many conditions were evaluated to keep streams current: once when a condition gets
   * its first subscriber, and once for each commit that made it look again. Polling is not counted.
   */
  public final long evaluations() {
    return engine.read(engine::evaluations);
  }

  /** Returns the problems so far: malformed conditions, failed functions, warnings from files. */
  public final List<Diagnostic> diagnostics() {
    return engine.read(() -> engine.reports().list());
  }

  /**
   * Returns the problems so far, and then each new one. While this has no subscriber, they go to
   * the logger {@code dev.shownif}. It emits on the thread that found the problem, never fails, and
   * completes when the scope is closed.
   */
  public final Observable<Diagnostic> diagnosticStream() {
    return engine.reports().stream();
  }

  /**
   * Lets the conditions of this scope call a function by its name. Define it before the first
   * class, schema or stream that does, since an unknown function is reported.
   *
   * @throws IllegalArgumentException if there is one of that name
   */
  public final void define(NamedFunction function) {
    engine.locked(() -> engine.define(function));
  }

  /** Adds a problem to the diagnostics, unless an equal one is there. */
  public final void report(Diagnostic diagnostic) {
    engine.locked(() -> engine.reports().add(diagnostic));
  }

  /** Completes every stream, lets go of outside Observables, and refuses further writes. */
  @Override
  public void close() {
    engine.locked(engine::close);
    feeds.close();
  }

  /**
   * Subscribes to a program's own stream on behalf of this scope, until the result is disposed or
   * the scope is closed. Each item is handed to {@code writer} in a transaction, on the thread that
   * emits it. If the source fails or the writer throws, that is reported under {@code name}, and
   * what was written stays.
   */
  public final <T> Disposable feed(
      String name, ObservableSource<T> source, Consumer<? super T> writer) {
    return feeds.subscribe(name, source, writer);
  }
}
