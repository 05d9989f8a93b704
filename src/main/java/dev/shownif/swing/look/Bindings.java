package dev.shownif.swing.look;

import com.google.common.graph.Traverser;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/** Subscriptions that live as long as a control is in use. */
public final class Bindings {
  private Bindings() {}

  public static <T> void bind(JComponent control, Observable<T> stream, Consumer<? super T> show) {
    CompositeDisposable owned = of(control);
    AtomicReference<@Nullable T> waiting = new AtomicReference<>();
    Runnable drain =
        () -> {
          T latest = waiting.getAndSet(null);
          if (latest != null && !owned.isDisposed()) {
            show.accept(latest);
          }
        };
    owned.add(
        stream.subscribe(
            item -> {
              boolean first = waiting.getAndSet(item) == null;
              if (EventQueue.isDispatchThread()) {
                drain.run();
              } else if (first) {
                EventQueue.invokeLater(drain);
              }
            }));
  }

  /** Runs an action after the events that wait, once for any number of items meanwhile. */
  public static void whenChanged(JComponent control, Observable<?> changes, Runnable action) {
    AtomicBoolean due = new AtomicBoolean();
    Disposable alive = Disposable.empty();
    Runnable catchUp =
        () -> {
          due.set(false);
          if (!alive.isDisposed()) {
            action.run();
          }
        };
    of(control)
        .addAll(
            alive,
            changes
                .filter(change -> !due.getAndSet(true))
                .subscribe(change -> EventQueue.invokeLater(catchUp)));
  }

  /** Returns what is disposed with a control. */
  public static CompositeDisposable of(JComponent control) {
    if (control.getClientProperty(Bindings.class) instanceof CompositeDisposable owned) {
      return owned;
    }
    CompositeDisposable owned = new CompositeDisposable();
    control.putClientProperty(Bindings.class, owned);
    return owned;
  }

  /** Ends the subscriptions of a component and of all in it. */
  public static void release(Component top) {
    for (Component each : within(top)) {
      if (each instanceof JComponent control
          && control.getClientProperty(Bindings.class) instanceof Disposable owned) {
        owned.dispose();
      }
    }
  }

  /** Returns a component and all in it. */
  public static Iterable<Component> within(Component top) {
    return Traverser.<Component>forTree(
            each -> each instanceof Container outer ? List.of(outer.getComponents()) : List.of())
        .depthFirstPreOrder(top);
  }
}
