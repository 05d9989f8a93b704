package dev.shownif.present.view;

import dev.shownif.analysis.logic.Barrier;
import dev.shownif.present.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What the context menu of a row offers in either toolkit. */
public final class RowMenu {
  private RowMenu() {}

  /**
   * Returns the entries for a row as it is now.
   *
   * @param search puts text in the view's search box
   */
  public static List<MenuEntry> entries(Row row, Consumer<String> search) {
    List<MenuEntry> entries = new ArrayList<>(Varying.entries(row));
    RowFinder.members(row).stream()
        .limit(1)
        .filter(Barrier::governsAny)
        .forEach(
            control ->
                entries.add(
                    new MenuEntry(
                        "Show the rows that this governs",
                        () -> search.accept(Filter.governedBy(control)))));
    return entries;
  }
}
