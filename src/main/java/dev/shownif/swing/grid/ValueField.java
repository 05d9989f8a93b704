package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.present.view.Draft;
import dev.shownif.present.view.Typing;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.HintedField;
import java.awt.Window;
import java.util.function.Consumer;
import javax.swing.JComponent;

/** A value as one line of text, which is edited as {@link Draft} says. */
@SuppressWarnings("serial")
public final class ValueField extends HintedField {
  private final Draft editing;

  /** Makes an empty field. The writer refuses text by throwing. */
  public ValueField(Consumer<String> writer) {
    setColumns(1);
    editing = TextEditing.of(this, writer);
  }

  /** Returns a field for the whole value of a row. */
  static ValueField of(Row row) {
    ValueField field = new ValueField(text -> row.set(Typing.read(row, text)));
    Bindings.bind(
        field,
        row.values(),
        value -> field.show(Typing.shown(row.property().type(), value.orElse(null))));
    return field;
  }

  /**
   * Writes what is being typed in a window, as before a save.
   *
   * @return false if that was refused
   */
  public static boolean commitTyping(Window window) {
    return !(window.getMostRecentFocusOwner() instanceof JComponent control
            && control.getClientProperty(Draft.class) instanceof Draft editing)
        || editing.commit();
  }

  void show(Typing.Shown shown) {
    show(shown.text(), shown.hint());
  }

  /** Shows the stored value, unless that would wipe out what the user is typing. */
  public void show(String text, String hint) {
    setHint(hint);
    editing.show(text);
  }
}
