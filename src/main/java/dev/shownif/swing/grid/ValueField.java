package dev.shownif.swing.grid;

import dev.shownif.model.AssetReference;
import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.HintedField;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Wording;
import java.awt.Window;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.util.function.Consumer;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/**
 * A value as text. Enter or leaving the field writes it, and Escape takes the typing back. Text
 * that is refused stays, marked, until it is mended or taken back.
 */
@SuppressWarnings("serial")
public final class ValueField extends HintedField {
  private final Consumer<String> writer;
  private String stored = "";
  private boolean refused;

  /** Makes an empty field. The writer refuses text by throwing. */
  public ValueField(Consumer<String> writer) {
    this.writer = writer;
    setColumns(1);
    addActionListener(event -> commit());
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() != FocusEvent.Cause.MOUSE_EVENT && !isEdited()) {
              selectAll();
            }
          }

          @Override
          public void focusLost(FocusEvent event) {
            if (!event.isTemporary()) {
              commit();
            }
          }
        });
    Keys.bind(this, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), this::isEdited, this::revert);
    Keys.bind(this, Keys.menu(KeyEvent.VK_Z), this::isEdited, this::revert);
  }

  /** Returns a field for the whole value of a row. */
  static ValueField of(Row row) {
    Type type = row.property().type();
    ValueField field = new ValueField(text -> row.set(Typing.read(row, text)));
    Bindings.bind(field, row.values(), value -> field.show(type, value.orElse(null)));
    return field;
  }

  /**
   * Writes what is being typed in a window, as before a save.
   *
   * @return false if that was refused
   */
  public static boolean commitTyping(Window window) {
    return !(window.getMostRecentFocusOwner() instanceof ValueField field) || field.commit();
  }

  void show(Type type, @Nullable Object value) {
    if (value == null || Row.DIFFERENT.equals(value)) {
      show("", value == null ? "None" : Wording.DIFFERENT);
    } else if (Typing.isTooLong(value)) {
      show("", Typing.extent(value));
    } else {
      show(Typing.write(type, value), "");
    }
  }

  /** Shows the stored value, unless that would wipe out what the user is typing. */
  public void show(String text, String hint) {
    boolean typing = isEdited() && isFocusOwner();
    stored = text;
    setHint(hint);
    if (!typing) {
      revert();
    }
  }

  private boolean isEdited() {
    return !getText().equals(stored);
  }

  private boolean commit() {
    if (isEdited() && !RowView.attempt(this, () -> writer.accept(getText()))) {
      mark(true);
      return false;
    }
    revert();
    return true;
  }

  private void revert() {
    if (isEdited()) {
      setText(stored);
      // Of an asset's id and name, it is the name that people want to see.
      setCaretPosition(AssetReference.parse(stored).isPresent() ? stored.length() : 0);
      if (isFocusOwner()) {
        selectAll();
      }
    }
    RowView view = RowView.around(this);
    if (refused && view != null) {
      view.showProblem(null);
    }
    mark(false);
  }

  private void mark(boolean wrong) {
    refused = wrong;
    putClientProperty("JComponent.outline", wrong ? "error" : null);
  }
}
