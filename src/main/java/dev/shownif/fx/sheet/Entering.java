package dev.shownif.fx.sheet;

import dev.shownif.present.view.Typing;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/**
 * How a text control of the sheet is edited. Enter or leaving it writes the text, and Escape takes
 * the typing back. Text that is refused stays, marked, until it is mended or taken back.
 */
final class Entering {
  private final TextInputControl control;
  private final Consumer<String> writer;
  private String stored = "";
  private boolean refused;

  /** Takes charge of an empty control. The writer refuses text by throwing. */
  Entering(TextInputControl control, Consumer<String> writer) {
    this.control = control;
    this.writer = writer;
    control.setMinWidth(0);
    if (control instanceof TextField field) {
      field.setPrefColumnCount(1);
    }
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
            revert();
            event.consume();
          } else if (event.getCode() == KeyCode.ENTER
              && control instanceof TextField
              && !commit()) {
            event.consume(); // No default button closes the window over a mistake.
          }
        });
    control
        .focusedProperty()
        .addListener(
            (source, before, now) -> {
              if (!now) {
                commit();
              }
            });
  }

  /** Shows the stored value, unless that would wipe out what the user is typing. */
  void show(Typing.Shown shown) {
    boolean typing = isEdited() && control.isFocused();
    stored = shown.text();
    control.setPromptText(shown.hint());
    if (!typing) {
      revert();
    }
  }

  private boolean isEdited() {
    return !stored.equals(control.getText());
  }

  private boolean commit() {
    if (isEdited() && !RowBox.attempt(control, () -> writer.accept(control.getText()))) {
      refused = true;
      control.pseudoClassStateChanged(Styles.REFUSED, true);
      return false;
    }
    revert();
    return true;
  }

  private void revert() {
    if (isEdited()) {
      control.setText(stored);
      if (control.isFocused()) {
        control.selectAll();
      }
    }
    if (refused) {
      refused = false;
      control.pseudoClassStateChanged(Styles.REFUSED, false);
      RowBox.attempt(control, () -> {});
    }
  }
}
