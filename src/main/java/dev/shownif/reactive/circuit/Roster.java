package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The live subscriptions to the streams of one node or group, and its other ties, in an intrusive
 * list.
 */
public final class Roster {
  final Engine engine;
  @Nullable Tie last;
  @Nullable Roster earlier;
  private @Nullable Roster later;
  private boolean refreshing;

  /** Makes an empty roster. It needs no lock. */
  public Roster(Engine engine) {
    this.engine = engine;
  }

  /**
   * Returns a stream of whether a rule holds. It needs no lock.
   *
   * @param rule asked on subscribing and at each refresh; null completes the stream
   */
  public Observable<Boolean> follow(Supplier<@Nullable Rule> rule) {
    return stream(() -> new Listener(this, rule));
  }

  /**
   * Subscribes to whether a rule holds, as {@link #follow} does, for a rule that outside streams
   * feed. It needs no lock.
   *
   * @param owing the scopes that have yet to tell those streams' first items
   * @param sources is disposed when the subscription ends
   */
  public void subscribe(
      Rule rule, Observer<? super Boolean> observer, Set<Engine> owing, Disposable sources) {
    Listener listener =
        new Listener(this, () -> rule) {
          @Override
          void ended() {
            sources.dispose();
          }
        };
    listener.accept(observer);
    Deferrals.after(owing, listener::begin);
  }

  /** Returns a stream that makes one subscription for each subscriber. It needs no lock. */
  public static <T> Observable<T> stream(Supplier<? extends Subscription<T>> subscriptions) {
    return new Observable<T>() {
      @Override
      protected void subscribeActual(Observer<? super T> observer) {
        subscriptions.get().start(observer);
      }
    };
  }

  /** Has each subscription look at its source again at the commit, since structure changed. */
  public void refresh() {
    if (last != null && !refreshing) {
      refreshing = true;
      engine.atCommit(this::refreshNow);
    }
  }

  private void refreshNow() {
    refreshing = false;
    Deque<Tie> oldestFirst = new ArrayDeque<>();
    for (Tie each = last; each != null; each = each.earlier) {
      oldestFirst.addFirst(each);
    }
    oldestFirst.forEach(Tie::refresh);
  }

  void add(Tie tie) {
    if (last == null) {
      enlist();
    } else {
      last.later = tie;
    }
    tie.earlier = last;
    last = tie;
  }

  void remove(Tie tie) {
    if (tie.earlier != null) {
      tie.earlier.later = tie.later;
    }
    if (tie.later != null) {
      tie.later.earlier = tie.earlier;
    } else {
      last = tie.earlier;
    }
    tie.earlier = null;
    tie.later = null;
    if (last == null) {
      delist();
    }
  }

  private void enlist() {
    earlier = engine.lastRoster;
    if (earlier != null) {
      earlier.later = this;
    }
    engine.lastRoster = this;
  }

  private void delist() {
    if (earlier != null) {
      earlier.later = later;
    }
    if (later != null) {
      later.earlier = earlier;
    } else {
      engine.lastRoster = earlier;
    }
    earlier = null;
    later = null;
  }
}
