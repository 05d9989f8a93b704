package dev.shownif.fx;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.fx.sheet.Lifetimes;
import dev.shownif.fx.sheet.Styles;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.view.Form;
import dev.shownif.present.view.Wording;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/**
 * Ties the controls of a hand-made JavaFX form to an object, a line each.
 *
 * <pre>{@code
 * new FxBinder(settings)
 *     .bind("useProxy", proxyBox)
 *     .bind("host", hostField, hostLabel)
 *     .show(settings.observe("port < 1024"), warning);
 * }</pre>
 *
 * <p>Each call applies the first state before it returns. Later ones come on the application
 * thread, all those of a transaction together. When the controls' window is closed, the object lets
 * go of them, and it takes them up again if the window comes back.
 */
@SuppressWarnings("exports") // A program that uses this requires JavaFX itself.
public final class FxBinder implements Disposable {
  private final Form form;

  /** Makes a binder that only follows streams. */
  public FxBinder() {
    this.form = new Form(null, Lifetimes.FX_THREAD);
  }

  /** Makes a binder for the members of an object. */
  public FxBinder(ObjectNode object) {
    this.form = new Form(object, Lifetimes.FX_THREAD);
  }

  /**
   * Has a control and its companions be visible and managed while the member at a path is shown,
   * and enabled while it is not read-only. The value goes both ways for a text control, a check box
   * or other toggle, a choice box, a combo box, a date or colour picker, a slider and a spinner. A
   * label that is the control shows the value.
   *
   * @param companions its label, and whatever else comes and goes with it
   * @throws IllegalArgumentException if there is no such member
   */
  public FxBinder bind(String path, Node control, Node... companions) {
    List<Node> all = Lists.asList(control, companions.clone());
    form.tie(
        path,
        field -> {
          Consumer<@Nullable Object> value = FxTies.of(control, field);
          Label label =
              Iterables.getFirst(Iterables.filter(List.of(companions), Label.class), null);
          if (label != null && label.getLabelFor() == null) {
            label.setLabelFor(control);
          } else if (label == null && control.getAccessibleText() == null) {
            control.setAccessibleText(Wording.label(field.property()));
          }
          return state -> {
            value.accept(state.value());
            all.forEach(each -> each.setDisable(state.locked()));
            all.forEach(each -> Styles.setShown(each, state.shown()));
          };
        });
    Lifetimes.watchScreen(control, form::setOnScreen);
    return this;
  }

  /** Has nodes be visible and managed while a stream says true. */
  public FxBinder show(Observable<Boolean> shown, Node... nodes) {
    return follow(shown, List.of(nodes), Styles::setShown);
  }

  /** Enables nodes while a stream says true. */
  public FxBinder enable(Observable<Boolean> enabled, Node... nodes) {
    return follow(enabled, List.of(nodes), (node, on) -> node.setDisable(!on));
  }

  private FxBinder follow(
      Observable<Boolean> stream, List<Node> nodes, BiConsumer<Node, Boolean> apply) {
    form.follow(stream, on -> nodes.forEach(each -> apply.accept(each, on)));
    nodes.forEach(each -> Lifetimes.watchScreen(each, form::setOnScreen));
    return this;
  }

  /**
   * Returns a condition as a value that JavaFX's properties can be bound to. It is false until the
   * first item, and changes on the application thread. The stream holds it only weakly, as JavaFX's
   * own sources hold their bindings.
   */
  public static ObservableBooleanValue toValue(Observable<Boolean> condition) {
    BooleanProperty value = new SimpleBooleanProperty();
    WeakReference<BooleanProperty> held = new WeakReference<>(value);
    Disposable unused =
        Lifetimes.FX_THREAD.followAtOnce(
            condition.takeWhile(item -> held.get() != null),
            item -> Optional.ofNullable(held.get()).ifPresent(each -> each.set(item)));
    return value;
  }

  /**
   * Returns a JavaFX property as a source for {@code Conditions.observe}: its value now, and each
   * later one, with null as an empty optional. It emits on the thread that changes the property,
   * and neither fails nor completes.
   */
  public static <T> Observable<Optional<T>> toStream(ObservableValue<T> property) {
    return Observable.create(
        emitter -> {
          javafx.beans.value.ChangeListener<T> listener =
              (source, before, now) -> emitter.onNext(Optional.ofNullable(now));
          property.addListener(listener);
          emitter.setCancellable(() -> property.removeListener(listener));
          emitter.onNext(Optional.ofNullable(property.getValue()));
        });
  }

  /**
   * Returns whether no control holds refused text, as an OK button wants to know: now, and on each
   * flip. It emits on the application thread, and neither fails nor completes.
   */
  public Observable<Boolean> allAccepted() {
    return form.allAccepted();
  }

  /** Ends all ties for good. It is needed only for controls that never come into a window. */
  @Override
  public void dispose() {
    form.dispose();
  }

  @Override
  public boolean isDisposed() {
    return form.isDisposed();
  }
}
