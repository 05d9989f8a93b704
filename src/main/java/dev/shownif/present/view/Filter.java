package dev.shownif.present.view;

import dev.shownif.present.Row;
import java.util.Locale;

/**
 * Which rows the user asks to see.
 *
 * @param search what a label or a name must contain, in any letter case
 * @param showsHidden whether hidden rows are listed when there is no search
 */
public record Filter(String search, boolean showsHidden) {
  public static final Filter NONE = new Filter("", false);

  public Filter {
    search = search.strip().toLowerCase(Locale.ROOT);
  }

  public boolean isSearch() {
    return !search.isEmpty();
  }

  /** A search finds hidden rows too: they are the ones that people cannot find by looking. */
  public boolean listsHidden() {
    return showsHidden || isSearch();
  }

  public boolean matches(Row row) {
    return contains(row.property().name()) || contains(Wording.label(row));
  }

  private boolean contains(String text) {
    return text.toLowerCase(Locale.ROOT).contains(search);
  }
}
