package dev.shownif.swing.grid;

import dev.shownif.model.AssetReference;
import dev.shownif.swing.look.Keys;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;

/**
 * How a text control of the grid is edited. Enter or leaving it writes the text, and Escape takes
 * the typing back. Text that is refused stays, marked, until it is mended or taken back.
 */
final class TextEditing {
  private final JTextComponent control;
  private final Consumer<String> writer;
  private String stored = "";
  private boolean refused;

  /** Takes charge of an empty control. The writer refuses text by throwing. */
  TextEditing(JTextComponent control, Consumer<String> writer) {
    this.control = control;
    this.writer = writer;
    control.putClientProperty(TextEditing.class, this);
    if (control instanceof JTextField field) {
      field.addActionListener(event -> commit());
    }
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() != FocusEvent.Cause.MOUSE_EVENT
                && !isEdited()
                && control instanceof JTextField) {
              control.selectAll();
            }
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
    Keys.bind(control, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), this::isEdited, this::revert);
    Keys.bind(control, Keys.menu(KeyEvent.VK_Z), this::isEdited, this::revert);
  }

  /** Shows the stored value, unless that would wipe out what the user is typing. */
  void show(String text) {
    boolean typing = isEdited() && control.isFocusOwner();
    stored = text;
    if (!typing) {
      revert();
    }
  }

  private boolean isEdited() {
    return !control.getText().equals(stored);
  }

  boolean commit() {
    if (isEdited() && !RowView.attempt(control, () -> writer.accept(control.getText()))) {
      mark(true);
      return false;
    }
    revert();
    return true;
  }

  private void revert() {
    if (isEdited()) {
      control.setText(stored);
      // Of an asset's id and name, it is the name that people want to see.
      control.setCaretPosition(AssetReference.parse(stored).isPresent() ? stored.length() : 0);
      if (control.isFocusOwner()) {
        control.selectAll();
      }
    }
    RowView view = RowView.around(control);
    if (refused && view != null) {
      view.showProblem(null);
    }
    mark(false);
  }

  private void mark(boolean wrong) {
    refused = wrong;
    control.putClientProperty("JComponent.outline", wrong ? "error" : null);
  }
}
