package dev.shownif;

import com.google.common.collect.Iterables;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.observers.DisposableObserver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** A subscriber that keeps what it is told, and notices when it is entered twice at once. */
public final class Recorder<T> extends DisposableObserver<T> {
  private final List<T> items = Collections.synchronizedList(new ArrayList<>());
  private final AtomicInteger inside = new AtomicInteger();
  private final Consumer<? super T> reaction;
  private volatile boolean overlapped;
  private volatile boolean completed;

  private Recorder(Consumer<? super T> reaction) {
    this.reaction = reaction;
  }

  public static <T> Recorder<T> of(Observable<T> stream) {
    return of(stream, item -> {});
  }

  /** Subscribes, and runs a reaction on each item. What that throws reaches the stream. */
  public static <T> Recorder<T> of(Observable<T> stream, Consumer<? super T> reaction) {
    return stream.subscribeWith(new Recorder<>(reaction));
  }

  public List<T> items() {
    return List.copyOf(items);
  }

  public T last() {
    return Iterables.getLast(items());
  }

  public boolean overlapped() {
    return overlapped;
  }

  public boolean completed() {
    return completed;
  }

  @Override
  public void onNext(T item) {
    if (inside.incrementAndGet() > 1) {
      overlapped = true;
    }
    try {
      items.add(item);
      reaction.accept(item);
    } finally {
      inside.decrementAndGet();
    }
  }

  @Override
  public void onError(Throwable error) {
    throw new AssertionError("the stream failed", error);
  }

  @Override
  public void onComplete() {
    completed = true;
  }
}
