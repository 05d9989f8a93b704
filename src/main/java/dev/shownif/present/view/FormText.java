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

  /** The member's value, and what it was before the present typing. */
  private @Nullable Object value;

  private @Nullable Object untyped;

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
    this.value = value;
    String text =
        (verbatim ? Typing.verbatim(value) : Typing.shown(field.property().type(), value)).text();
    if (!text.equals(stored)) {
      stored = text;
      if (!writing) {
        untyped = value;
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
      if (refused) {
        // Of 99999, the 9999 that did fit was never meant.
        var unused = field.write(old -> untyped);
      }
    } finally {
      writing = false;
    }
  }

  /** Says that the user has finished, by Enter or by leaving. Refused text stays. */
  public void finish() {
    write();
    field.setGesture(false);
    if (!refused) {
      untyped = value;
      revert();
    }
  }

  private void revert() {
    String text = requireNonNullElse(stored, "");
    if (!control.text().equals(text)) {
      control.replace(text);
    }
    known = control.text(); // The control may have dropped a line break.
    mark(null);
  }

  private void mark(@Nullable String reason) {
    if (refused || reason != null) {
      control.mark(reason);
    }
    refused = reason != null;
    field.setRefused(refused);
  }
}
