package dev.shownif.fx.sheet;

import dev.shownif.present.view.Draft;
import dev.shownif.present.view.TextBox;
import dev.shownif.present.view.Typing;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** A text control of the sheet, with its {@link Draft} and its keys. */
final class Entering implements TextBox {
  private final TextInputControl control;
  private final Draft draft;

  /** Takes charge of an empty control. The writer refuses text by throwing. */
  Entering(TextInputControl control, Consumer<String> writer) {
    this.control = control;
    this.draft = new Draft(this, writer);
    control.setMinWidth(0);
    if (control instanceof TextField field) {
      field.setPrefColumnCount(1);
    }
    control.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE && draft.isEdited()) {
            draft.revert();
            event.consume();
          } else if (event.getCode() == KeyCode.ENTER
              && control instanceof TextField
              && !draft.commit()) {
            event.consume(); // No default button closes the window over a mistake.
          }
        });
    control
        .focusedProperty()
        .addListener(
            (source, before, now) -> {
              if (!now) {
                draft.commit();
              }
            });
  }

  void show(Typing.Shown shown) {
    control.setPromptText(shown.hint());
    draft.show(shown.text());
  }

  @Override
  public String text() {
    return control.getText();
  }

  @Override
  public void replace(String text) {
    control.setText(text);
    if (control.isFocused()) {
      control.selectAll();
    }
  }

  @Override
  public void mark(@Nullable String reason) {
    control.pseudoClassStateChanged(Styles.REFUSED, reason != null);
    RowBox.showRefusal(control, reason);
  }

  @Override
  public boolean isFocused() {
    return control.isFocused();
  }
}
