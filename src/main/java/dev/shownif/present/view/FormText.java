package dev.shownif.present.view;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.Type;
import org.jspecify.annotations.Nullable;

/**
 * A text control of a {@link Form}. What is typed is written at once, and is left as it was typed
 * until the user has finished. All that is typed in one go is one undo step.
 */
public final class FormText {
  private final FormField field;
  private final TextBox control;
  private final boolean verbatim;

  /** The text of the member's value. */
  private @Nullable String stored;

  /** The control's text as it was last put there, or last tried. */
  private String known;

  private boolean writing;
  private boolean refused;

  /** Ties a control. A verbatim one takes line breaks as they are. */
  public FormText(FormField field, TextBox control, boolean verbatim) {
    this.field = field;
    this.control = control;
    this.verbatim = verbatim && field.property().type().kind() == Type.Kind.TEXT;
    this.known = control.text();
  }

  /** Shows a value, if it is another than the last and the user's typing has not made it. */
  public void show(@Nullable Object value) {
    String text =
        (verbatim ? Typing.verbatim(value) : Typing.shown(field.property().type(), value)).text();
    if (!text.equals(stored)) {
      stored = text;
      if (!writing) {
        revert();
      }
    }
  }

  /**
   * Says that the text has changed. A control must not be changed while it tells of a change, and
   * to replace text is two changes. So this waits for the next event.
   */
  public void edited() {
    field.thread.later().execute(this::write);
  }

  private void write() {
    String text = control.text();
    if (text.equals(known)) {
      return;
    }
    known = text;
    field.setGesture(control.isFocused());
    writing = true;
    try {
      mark(
          field.write(
              old ->
                  verbatim
                      ? Typing.readVerbatim(field.property(), text)
                      : Typing.read(field.property(), old, text)));
    } finally {
      writing = false;
    }
  }

  /** Says that the user has finished, by Enter or by leaving. Refused text stays. */
  public void finish() {
    write();
    field.setGesture(false);
    if (!refused) {
      revert();
    }
  }

  private void revert() {
    known = requireNonNullElse(stored, "");
    if (!control.text().equals(known)) {
      control.replace(known);
    }
    mark(null);
  }

  private void mark(@Nullable String reason) {
    if (refused || reason != null) {
      control.mark(reason);
    }
    refused = reason != null;
  }
}
