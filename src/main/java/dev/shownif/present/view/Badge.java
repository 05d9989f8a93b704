package dev.shownif.present.view;

import com.google.common.base.Ascii;

/**
 * A small mark beside a row's label.
 *
 * @param text its tooltip
 */
public record Badge(Kind kind, String text) {
  /** What a mark stands for. */
  public enum Kind {
    ANIMATED,
    /** Only some of the selected objects are connected, so the row shows their own values. */
    CONNECTED,
    LOCKED,
    /** The row is folded over a change. */
    CHANGED;

    /** Returns the word that names the mark's control and its style. */
    public String id() {
      return Ascii.toLowerCase(name());
    }
  }
}
