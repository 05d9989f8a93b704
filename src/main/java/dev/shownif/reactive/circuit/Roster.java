package dev.shownif.reactive.circuit;

import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.core.Observer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The live subscriptions to the streams of one node or group, in an intrusive list. */
public final class Roster {
  final Engine engine;
  @Nullable Subscription<?> last;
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
    Deque<Subscription<?>> oldestFirst = new ArrayDeque<>();
    for (Subscription<?> each = last; each != null; each = each.earlier) {
      oldestFirst.addFirst(each);
    }
    oldestFirst.forEach(Subscription::refresh);
  }

  void add(Subscription<?> subscription) {
    if (last == null) {
      enlist();
    } else {
      last.later = subscription;
    }
    subscription.earlier = last;
    last = subscription;
  }

  void remove(Subscription<?> subscription) {
    if (subscription.earlier != null) {
      subscription.earlier.later = subscription.later;
    }
    if (subscription.later != null) {
      subscription.later.earlier = subscription.earlier;
    } else {
      last = subscription.earlier;
    }
    subscription.earlier = null;
    subscription.later = null;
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
