package dev.shownif.swing.grid;

import dev.shownif.present.view.Line;
import dev.shownif.present.view.Outline;
import dev.shownif.swing.look.Keys;
import java.awt.Component;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.beans.PropertyChangeListener;
import java.util.List;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** Where the keyboard is among the rows: it moves by arrow keys, and is scrolled into view. */
final class RowFocus {
  private static final String OWNER = "permanentFocusOwner";

  private final RowsPanel panel;
  private final PropertyChangeListener follower = event -> follow();

  /**
   * The view that last got the focus. Coming back to it, as from another window, scrolls nothing.
   */
  private @Nullable RowView last;

  RowFocus(RowsPanel panel) {
    this.panel = panel;
    Keys.bind(panel, KeyStroke.getKeyStroke(KeyEvent.VK_UP, 0), () -> moveBy(-1));
    Keys.bind(panel, KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0), () -> moveBy(1));
  }

  private static KeyboardFocusManager keyboard() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager();
  }

  void start() {
    keyboard().addPropertyChangeListener(OWNER, follower);
  }

  void stop() {
    keyboard().removePropertyChangeListener(OWNER, follower);
    last = null;
  }

  /** Returns the view that has the focus, if it is one of this panel's. */
  @Nullable RowView view() {
    Component owner = keyboard().getPermanentFocusOwner();
    RowView view = owner == null ? null : RowView.around(owner);
    return view != null && view.getParent() == panel ? view : null;
  }

  /** Gives the focus to the row that took a row's place: its rebuilt self, or else the next. */
  void passOn(RowView from, Outline outline) {
    Component owner = keyboard().getFocusOwner();
    Line heir = outline.heirOf(from.line).orElse(null);
    if (owner != null && heir != null) {
      giveTo(heir, owner, heir.place.equals(from.line.place));
    }
  }

  /** Returns what gives the focus to the same row, once other objects are shown. */
  Runnable keep() {
    Component owner = keyboard().getPermanentFocusOwner();
    RowView from = view();
    List<Object> keys = from == null ? List.of() : from.line.place.keys();
    return () -> {
      Outline outline = panel.outline();
      if (from != null && outline != null) {
        outline.listed(keys).ifPresent(heir -> giveTo(heir, owner, true));
      }
    };
  }

  private void giveTo(Line heir, Component owner, boolean withText) {
    last = panel.placedView(heir);
    Component next = last.focus(owner.getName()).orElse(null);
    if (withText && owner instanceof JTextComponent old && next instanceof JTextComponent text) {
      TextEditing.handOver(old, text);
    }
  }

  /** Tells whether a view has the focus, or is about to get it. */
  boolean needs(RowView view) {
    return view == last || view == view();
  }

  /** Goes to a line: to its control of a name if it has that, and else to its first. */
  void moveTo(int index, @Nullable String control) {
    panel
        .lineAt(index)
        .map(panel::placedView)
        .ifPresent(
            view -> {
              last = view;
              panel.scrollRectToVisible(view.getBounds());
              view.focus(control);
            });
  }

  private void moveBy(int rows) {
    RowView view = view();
    if (view != null) {
      moveTo(view.line.index + rows, null);
    }
  }

  private void follow() {
    RowView view = view();
    if (view != null && view != last) {
      last = view;
      panel.scrollRectToVisible(view.getBounds());
    }
  }
}
