package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.swing.look.Wording;
import java.util.Locale;

/**
 * Which rows the user asks to see.
 *
 * @param search what a label or a name must contain, in any letter case
 * @param showsHidden whether hidden rows are listed when there is no search
 */
public record Filter(String search, boolean showsHidden) {
  static final Filter NONE = new Filter("", false);

  public Filter {
    search = search.strip().toLowerCase(Locale.ROOT);
  }

  boolean isSearch() {
    return !search.isEmpty();
  }

  /** A search finds hidden rows too: they are the ones that people cannot find by looking. */
  boolean listsHidden() {
    return showsHidden || isSearch();
  }

  boolean matches(Row row) {
    return contains(row.property().name()) || contains(Wording.label(row));
  }

  private boolean contains(String text) {
    return text.toLowerCase(Locale.ROOT).contains(search);
  }
}
