package dev.shownif.present.view;

import org.jspecify.annotations.Nullable;

/** What either toolkit's text control must do. */
public interface TextBox {
  /** Returns the text. */
  String text();

  /** Replaces the text. */
  void replace(String text);

  /** Marks the text as refused for a reason, or for null as fine. */
  void mark(@Nullable String reason);

  /** Tells whether the keyboard is here. */
  boolean isFocused();
}
