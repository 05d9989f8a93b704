package dev.shownif.model;

import dev.shownif.reactive.circuit.Log;
import dev.shownif.reactive.circuit.Mailbox;
import dev.shownif.reactive.circuit.Roster;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.observers.DisposableObserver;
import io.reactivex.rxjava3.observers.LambdaConsumerIntrospection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The change events of one node. An event climbs from the changed value through its holders, so a
 * subscriber to a subtree needs no rewiring when a part of that is replaced.
 */
final class Events {
  private final Log<Change> changed = new Log<>();
  private final Log<Change> changedWithin = new Log<>();
  private final Set<Guard> guards = new LinkedHashSet<>();

  private static Events of(Node node) {
    return node.workspace.engine.read(
        () -> {
          node.events = node.events == null ? new Events() : node.events;
          return node.events;
        });
  }

  static Observable<Change> changed(Node node, boolean within) {
    Log<Change> log = within ? of(node).changedWithin : of(node).changed;
    return log.stream(
        node.container().roster(),
        node::exists,
        List.of(),
        count -> node.workspace.eventReaders += count);
  }

  static Observable<Change> changing(Node node, boolean within) {
    return new Observable<Change>() {
      @Override
      protected void subscribeActual(Observer<? super Change> observer) {
        Guard guard = new Guard(node, within, observer);
        Roster.stream(() -> guard).subscribe(guard.lifetime);
      }
    };
  }

  /** Asks before a change. It throws if a subscriber refuses. */
  static void ask(
      Change.Kind kind, ValueNode value, @Nullable Object before, @Nullable Object after) {
    value.workspace.engine.writing(value);
    if (value.workspace.eventReaders == 0) {
      return;
    }
    Change change = new Change(kind, value, before, after);
    int height = 0;
    for (Node node = value; node != null; node = node.above(), height++) {
      for (Guard guard : node.events == null ? List.<Guard>of() : List.copyOf(node.events.guards)) {
        if (guard.within || height <= 1) {
          guard.ask(change);
        }
      }
    }
  }

  /** Logs a change that was made. */
  static void tell(
      Change.Kind kind, ValueNode value, @Nullable Object before, @Nullable Object after) {
    if (value.workspace.eventReaders == 0 || value.workspace.engine.isRollingBack()) {
      return;
    }
    Change change = new Change(kind, value, before, after);
    int height = 0;
    for (Node node = value; node != null; node = node.above(), height++) {
      if (node.events != null) {
        if (height <= 1) {
          node.events.changed.post(change);
        }
        node.events.changedWithin.post(change);
      }
    }
  }

  /**
   * A subscription to changing events. The courier brings it only its end; writers call it
   * directly.
   */
  private static final class Guard extends Mailbox<Change> {
    private final Node node;
    private final boolean within;
    private final Observer<? super Change> observer;
    private boolean threw;

    final Observer<Change> lifetime =
        new DisposableObserver<>() {
          @Override
          protected void onStart() {
            observer.onSubscribe(Disposable.fromAction(Guard.this::disposedByObserver));
          }

          @Override
          public void onNext(Change change) {}

          @Override
          public void onError(Throwable error) {}

          @Override
          public void onComplete() {
            observer.onComplete();
          }
        };

    Guard(Node node, boolean within, Observer<? super Change> observer) {
      super(node.container().roster());
      this.node = node;
      this.within = within;
      this.observer = observer;
    }

    void ask(Change change) {
      if (isDisposed()) {
        return;
      }
      observer.onNext(change);
      if (threw) {
        change.veto("a subscriber threw");
      }
      change.throwIfVetoed();
    }

    /**
     * Rx catches what a lambda subscriber throws, so it never gets here. It shows all the same:
     * only then does that observer dispose of its source before it counts as disposed itself.
     */
    private void disposedByObserver() {
      threw =
          observer instanceof LambdaConsumerIntrospection
              && observer instanceof Disposable lambda
              && !lambda.isDisposed();
      dispose();
    }

    @Override
    protected boolean attach() {
      if (node.exists() && of(node).guards.add(this)) {
        node.workspace.eventReaders++;
      }
      return node.exists();
    }

    @Override
    protected void detach() {
      of(node).guards.remove(this);
      node.workspace.eventReaders--;
    }

    @Override
    protected List<Change> take() {
      return List.of();
    }
  }
}
