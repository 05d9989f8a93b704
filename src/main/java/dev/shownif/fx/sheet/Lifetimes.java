package dev.shownif.fx.sheet;

import com.google.common.graph.Traverser;
import dev.shownif.present.view.ViewThread;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;

/** Subscriptions that live as long as a node is in use. */
public final class Lifetimes {
  /** JavaFX's application thread. */
  public static final ViewThread FX_THREAD =
      new ViewThread(Platform::isFxApplicationThread, Platform::runLater);

  private Lifetimes() {}

  /** Shows a stream's items until a node is released. */
  public static <T> void bind(Node control, Observable<T> stream, Consumer<? super T> show) {
    of(control).add(FX_THREAD.follow(stream, show));
  }

  static CompositeDisposable of(Node control) {
    return (CompositeDisposable)
        control.getProperties().computeIfAbsent(Lifetimes.class, key -> new CompositeDisposable());
  }

  /** Ends the subscriptions of a node and of all in it. */
  static void release(Node top) {
    for (Node each : within(top)) {
      if (each.hasProperties()
          && each.getProperties().get(Lifetimes.class) instanceof Disposable owned) {
        owned.dispose();
      }
    }
  }

  /** Returns a node and all in it. */
  static Iterable<Node> within(Node top) {
    return Traverser.<Node>forTree(
            each -> each instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of())
        .depthFirstPreOrder(top);
  }

  /**
   * Tells, now if it is so and then at each change, whether a node is in a window that is showing.
   */
  public static void watchScreen(Node node, Consumer<Boolean> listener) {
    ObservableValue<Boolean> showing =
        node.sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(javafx.stage.Window::showingProperty)
            .orElse(false);
    showing.addListener((source, before, now) -> listener.accept(now));
    if (showing.getValue()) {
      listener.accept(true);
    }
  }
}
