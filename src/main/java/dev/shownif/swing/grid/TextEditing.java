package dev.shownif.swing.grid;

import dev.shownif.model.AssetReference;
import dev.shownif.present.view.Draft;
import dev.shownif.present.view.TextBox;
import dev.shownif.swing.look.Keys;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/** A text control of the grid, as a {@link Draft} needs it. */
record TextEditing(JTextComponent control) implements TextBox {
  /** Gives an empty control its draft and its keys. The writer refuses text by throwing. */
  static Draft of(JTextComponent control, Consumer<String> writer) {
    Draft draft = new Draft(new TextEditing(control), writer);
    control.putClientProperty(Draft.class, draft);
    if (control instanceof JTextField field) {
      field.addActionListener(event -> draft.commit());
    }
    control.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            boolean goesOn = control.getClientProperty(TextEditing.class) != null;
            control.putClientProperty(TextEditing.class, null);
            if (!goesOn
                && event.getCause() != FocusEvent.Cause.MOUSE_EVENT
                && !draft.isEdited()
                && control instanceof JTextField) {
              control.selectAll();
            }
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              draft.commit();
            }
          }
        });
    Keys.bind(
        control, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), draft::isEdited, draft::revert);
    Keys.bind(control, Keys.menu(KeyEvent.VK_Z), draft::isEdited, draft::revert);
    return draft;
  }

  /** Has the typing go on in the control of a row that was rebuilt under the user's hands. */
  static void handOver(JTextComponent from, JTextComponent to) {
    if (isEdited(from)) {
      to.setText(from.getText());
    }
    int length = to.getDocument().getLength();
    to.setCaretPosition(Math.min(length, from.getCaret().getMark()));
    to.moveCaretPosition(Math.min(length, from.getCaret().getDot()));
    to.putClientProperty(TextEditing.class, true);
  }

  private static boolean isEdited(JTextComponent control) {
    return control.getClientProperty(Draft.class) instanceof Draft draft && draft.isEdited();
  }

  @Override
  public String text() {
    return control.getText();
  }

  @Override
  public void replace(String text) {
    control.setText(text);
    // Of an asset's id and name, it is the name that people want to see.
    control.setCaretPosition(AssetReference.parse(text).isPresent() ? text.length() : 0);
    if (control.isFocusOwner()) {
      control.selectAll();
    }
  }

  @Override
  public void mark(@Nullable String reason) {
    control.putClientProperty("JComponent.outline", reason == null ? null : "error");
    RowView view = RowView.around(control);
    if (view != null) {
      view.showProblem(reason);
    }
  }

  @Override
  public boolean isFocused() {
    return control.isFocusOwner();
  }
}
