package dev.shownif.swing;

import com.google.common.base.Strings;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.present.view.Form;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.Component;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import javax.swing.JLabel;
import org.jspecify.annotations.Nullable;

/**
 * Ties the controls of a hand-made Swing form to an object, a line each.
 *
 * <pre>{@code
 * new SwingBinder(settings)
 *     .bind("useProxy", proxyBox)
 *     .bind("host", hostField, hostLabel)
 *     .show(settings.observe("port < 1024"), warning);
 * }</pre>
 *
 * <p>Each call applies the first state before it returns. Later ones come on the event thread, all
 * those of a transaction together. When the controls' window is disposed, the object lets go of
 * them, and it takes them up again if the window comes back.
 */
public final class SwingBinder implements Disposable {
  private final Form form;

  /** Makes a binder that only follows streams. */
  public SwingBinder() {
    this.form = new Form(null, Bindings.EVENT_THREAD);
  }

  /** Makes a binder for the members of an object. */
  public SwingBinder(ObjectNode object) {
    this.form = new Form(object, Bindings.EVENT_THREAD);
  }

  /**
   * Shows a control and its companions while the member at a path is shown, and enables them while
   * it is not read-only. The value goes both ways for a text component, a check box or other
   * toggle, a combo box, a slider and a spinner. A label that is the control shows the value.
   *
   * @param companions its label, its scroll pane, and whatever else comes and goes with it
   * @throws IllegalArgumentException if there is no such member
   */
  public SwingBinder bind(String path, JComponent control, JComponent... companions) {
    List<JComponent> all = Lists.asList(control, companions.clone());
    form.tie(
        path,
        field -> {
          Consumer<@Nullable Object> value = SwingTies.of(control, field);
          describe(control, List.of(companions), field.property());
          return state -> {
            value.accept(state.value());
            all.forEach(each -> each.setEnabled(!state.locked()));
            all.forEach(each -> each.setVisible(state.shown()));
          };
        });
    watchScreen(control);
    return this;
  }

  private static void describe(JComponent control, List<JComponent> companions, Property property) {
    JLabel label = Iterables.getFirst(Iterables.filter(companions, JLabel.class), null);
    if (label != null && label.getLabelFor() == null) {
      label.setLabelFor(control);
    }
    AccessibleContext context = control.getAccessibleContext();
    if (context != null && Strings.isNullOrEmpty(context.getAccessibleName())) {
      context.setAccessibleName(Wording.label(property));
    }
  }

  /** Shows components while a stream says true. */
  public SwingBinder show(Observable<Boolean> shown, Component... components) {
    return follow(shown, List.of(components), Component::setVisible);
  }

  /** Enables components while a stream says true. */
  public SwingBinder enable(Observable<Boolean> enabled, Component... components) {
    return follow(enabled, List.of(components), Component::setEnabled);
  }

  private SwingBinder follow(
      Observable<Boolean> stream,
      List<Component> components,
      BiConsumer<Component, Boolean> apply) {
    form.follow(stream, on -> components.forEach(each -> apply.accept(each, on)));
    components.forEach(this::watchScreen);
    return this;
  }

  private void watchScreen(Component component) {
    boolean[] on = {false};
    Runnable look =
        () -> {
          if (on[0] != component.isDisplayable()) {
            on[0] = !on[0];
            form.setOnScreen(on[0]);
          }
        };
    component.addHierarchyListener(event -> look.run());
    look.run();
  }

  /**
   * Returns whether no control holds refused text, as an OK button wants to know: now, and on each
   * flip. It emits on the event thread, and neither fails nor completes.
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
