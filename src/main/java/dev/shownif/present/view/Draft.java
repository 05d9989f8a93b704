package dev.shownif.present.view;

import java.util.function.Consumer;

/**
 * What is being typed in a text control of an inspector. Enter or leaving the control commits it,
 * and Escape takes it back. Text that is refused stays, marked, until it is mended or taken back.
 */
public final class Draft {
  private final TextBox box;
  private final Consumer<String> writer;
  private String stored = "";

  /** What the control has made of the stored text. It may have dropped a line break. */
  private String untouched = "";

  private boolean refused;

  /** Takes charge of an empty control. The writer refuses text by throwing. */
  public Draft(TextBox box, Consumer<String> writer) {
    this.box = box;
    this.writer = writer;
  }

  /** Shows the stored value, unless that would wipe out what the user is typing. */
  public void show(String text) {
    boolean typing = isEdited() && box.isFocused();
    stored = text;
    if (!typing) {
      revert();
    }
  }

  /** Tells whether the user has changed the text. */
  public boolean isEdited() {
    return !untouched.equals(box.text());
  }

  /** Writes what was typed, and returns false if that was refused. */
  public boolean commit() {
    if (isEdited()) {
      String refusal = Wording.refusalOf(() -> writer.accept(box.text()));
      refused = refusal != null;
      box.mark(refusal);
      if (refused) {
        return false;
      }
    }
    revert();
    return true;
  }

  /** Takes back what was typed. */
  public void revert() {
    if (!stored.equals(box.text())) {
      box.replace(stored);
    }
    untouched = box.text();
    if (refused) {
      refused = false;
      box.mark(null);
    }
  }
}
