package dev.shownif.swing.look;

import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.JComponent;
import javax.swing.KeyStroke;

/** Key bindings and actions, made from lambdas. */
public final class Keys {
  private Keys() {}

  /** Returns a key with the platform's modifier for shortcuts. */
  public static KeyStroke menu(int key) {
    return menu(key, 0);
  }

  public static KeyStroke menu(int key, int modifiers) {
    int shortcut =
        GraphicsEnvironment.isHeadless()
            ? InputEvent.CTRL_DOWN_MASK
            : Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    return KeyStroke.getKeyStroke(key, shortcut | modifiers);
  }

  /** Binds a key while the focus is on or in a component. */
  public static void bind(JComponent component, KeyStroke key, Runnable action) {
    bind(component, key, () -> true, action);
  }

  /** Binds a key, which passes on to what is around the component unless it applies. */
  @SuppressWarnings("serial")
  public static void bind(
      JComponent component, KeyStroke key, BooleanSupplier applies, Runnable action) {
    component.getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT).put(key, key);
    component
        .getActionMap()
        .put(
            key,
            new AbstractAction() {
              @Override
              public boolean accept(Object sender) {
                return applies.getAsBoolean();
              }

              @Override
              public void actionPerformed(ActionEvent event) {
                action.run();
              }
            });
  }
}
