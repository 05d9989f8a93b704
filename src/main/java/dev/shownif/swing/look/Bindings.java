package dev.shownif.swing.look;

import com.google.common.graph.Traverser;
import dev.shownif.present.view.ViewThread;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** Subscriptions that live as long as a control is in use. */
public final class Bindings {
  public static final ViewThread EVENT_THREAD =
      new ViewThread(EventQueue::isDispatchThread, EventQueue::invokeLater);

  private Bindings() {}

  public static <T> void bind(JComponent control, Observable<T> stream, Consumer<? super T> show) {
    if (!of(control).isDisposed()) {
      of(control).add(EVENT_THREAD.follow(stream, show));
    }
  }

  /** Runs an action after the events that wait, once for any number of items meanwhile. */
  public static void whenChanged(JComponent control, Observable<?> changes, Runnable action) {
    of(control).add(EVENT_THREAD.whenChanged(changes, action));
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
