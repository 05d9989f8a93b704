package dev.shownif.swing.grid;

import dev.shownif.present.view.MenuEntry;
import dev.shownif.present.view.RowMenu;
import dev.shownif.present.view.RowSubject;
import dev.shownif.swing.look.Look;
import java.awt.Component;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import org.jspecify.annotations.Nullable;

/** Makes the context menus of rows: the grid's own items, and those that a window adds. */
final class ContextMenus {
  private final List<Function<RowSubject, List<JMenuItem>>> additions = new ArrayList<>();
  private final Consumer<String> search;

  ContextMenus(Consumer<String> search) {
    this.search = search;
  }

  void add(Function<RowSubject, List<JMenuItem>> items) {
    additions.add(items);
  }

  /** Returns a row's menu as it is now, or null if it would be empty. */
  @Nullable JPopupMenu of(RowView view) {
    JPopupMenu menu = menuOf(RowMenu.entries(view.line.row, search), view.getComponent(0));
    RowSubject.of(view.line.row)
        .ifPresent(subject -> additions.forEach(items -> items.apply(subject).forEach(menu::add)));
    return menu.getComponentCount() == 0 ? null : menu;
  }

  /** Returns a menu whose refusals are shown under the row of a control. */
  static JPopupMenu menuOf(List<MenuEntry> entries, Component control) {
    JPopupMenu menu = new JPopupMenu();
    for (MenuEntry entry : entries) {
      JMenuItem item = Look.plain(new JMenuItem());
      item.setText(entry.label());
      item.addActionListener(event -> RowView.attempt(control, entry.action()));
      menu.add(item);
    }
    return menu;
  }
}
