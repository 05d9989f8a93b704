package dev.shownif.swing.grid;

import com.google.common.collect.Lists;
import dev.shownif.present.Command;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import dev.shownif.present.view.Actions;
import dev.shownif.present.view.MenuEntry;
import dev.shownif.present.view.Varying;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.QuietButton;
import java.awt.GridLayout;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** The commands of a row: a button for each standard one, and a menu for a program's own. */
@SuppressWarnings("serial")
final class CommandButtons extends JPanel {
  private final Row row;
  private List<Command<?>> offered = List.of();
  private boolean offersToVary;

  CommandButtons(Row row) {
    super(new GridLayout(1, 0));
    this.row = row;
    setOpaque(false);
    Bindings.bind(this, row.readOnlyState().skip(1), locked -> refresh());
    Bindings.bind(this, row.values(), value -> refresh());
  }

  private void refresh() {
    List<Command<?>> now = row.commands();
    boolean varies = !Varying.entries(row).isEmpty();
    if (now.equals(offered) && varies == offersToVary) {
      return;
    }
    offered = now;
    offersToVary = varies;
    removeAll();
    Actions.buttons(row, offered).forEach(command -> add(button(command)));
    addMenu(Glyph.ADD, "Add item", StandardCommand.ADD_ITEM.name(), Actions::additions);
    addMenu(Glyph.MENU, "Commands", row.property().name() + ".commands", Actions::menu);
    if (varies) {
      QuietButton button =
          new QuietButton(
              Glyph.FORK,
              "Configurations: " + Wording.label(row),
              () -> open(Varying.entries(row)));
      button.setName(row.property().name() + ".configurations");
      add(button);
    }
    revalidate();
  }

  private void addMenu(
      Glyph glyph, String title, String name, UnaryOperator<List<Command<?>>> among) {
    if (!among.apply(offered).isEmpty()) {
      QuietButton menu =
          new QuietButton(
              glyph,
              title + ": " + Wording.label(row),
              () -> openMenu(among.apply(row.commands())));
      menu.setName(name);
      add(menu);
    }
  }

  private QuietButton button(StandardCommand command) {
    Glyph glyph =
        switch (command) {
          case ADD_ITEM, CREATE -> Glyph.ADD;
          case MOVE_UP -> Glyph.UP;
          case MOVE_DOWN -> Glyph.DOWN;
          case REMOVE_ITEM -> Glyph.REMOVE;
        };
    QuietButton button =
        new QuietButton(glyph, command.label() + ": " + Wording.label(row), () -> run(command));
    button.setName(command.name());
    button.setToolTipText(command.label());
    button.setEnabled(offered.contains(command));
    return button;
  }

  private void openMenu(List<Command<?>> commands) {
    open(
        Lists.transform(
            commands, command -> new MenuEntry(command.label(), () -> row.run(command))));
  }

  private void open(List<MenuEntry> entries) {
    JPopupMenu menu = ContextMenus.menuOf(entries, this);
    menu.show(this, getWidth() - menu.getPreferredSize().width, getHeight());
  }

  private void run(Command<?> command) {
    RowView.attempt(this, () -> row.run(command));
  }
}
