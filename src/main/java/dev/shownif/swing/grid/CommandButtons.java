package dev.shownif.swing.grid;

import dev.shownif.present.Command;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.swing.look.Wording;
import java.awt.GridLayout;
import java.util.List;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;

/** The commands of a row: a button for each standard one, and a menu for a program's own. */
@SuppressWarnings("serial")
final class CommandButtons extends JPanel {
  private final Row row;
  private List<Command<?>> offered = List.of();

  CommandButtons(Row row) {
    super(new GridLayout(1, 0));
    this.row = row;
    setOpaque(false);
    Bindings.bind(this, row.readOnlyState().skip(1), locked -> refresh());
    Bindings.bind(this, row.values(), value -> refresh());
  }

  private void refresh() {
    List<Command<?>> now = row.commands();
    if (now.equals(offered)) {
      return;
    }
    offered = now;
    removeAll();
    addIfOffered(StandardCommand.CREATE, Glyph.ADD);
    addIfOffered(StandardCommand.ADD_ITEM, Glyph.ADD);
    if (offered.contains(StandardCommand.REMOVE_ITEM)) {
      // A move that is not possible keeps its place, so that the items' buttons line up.
      add(button(StandardCommand.MOVE_UP, Glyph.UP));
      add(button(StandardCommand.MOVE_DOWN, Glyph.DOWN));
      add(button(StandardCommand.REMOVE_ITEM, Glyph.REMOVE));
    }
    if (!offered.stream().allMatch(StandardCommand.class::isInstance)) {
      QuietButton menu =
          new QuietButton(Glyph.MENU, "Commands: " + Wording.label(row), this::openMenu);
      menu.setName(row.property().name() + ".commands");
      add(menu);
    }
    revalidate();
  }

  private void addIfOffered(StandardCommand command, Glyph glyph) {
    if (offered.contains(command)) {
      add(button(command, glyph));
    }
  }

  private QuietButton button(StandardCommand command, Glyph glyph) {
    QuietButton button =
        new QuietButton(glyph, command.label() + ": " + Wording.label(row), () -> run(command));
    button.setName(command.name());
    button.setToolTipText(command.label());
    button.setEnabled(offered.contains(command));
    return button;
  }

  private void openMenu() {
    JPopupMenu menu = new JPopupMenu();
    for (Command<?> command : row.commands()) {
      if (!(command instanceof StandardCommand)) {
        JMenuItem item = Look.plain(new JMenuItem());
        item.setText(command.label());
        item.addActionListener(event -> run(command));
        menu.add(item);
      }
    }
    menu.show(this, getWidth() - menu.getPreferredSize().width, getHeight());
  }

  private void run(Command<?> command) {
    RowView.attempt(this, () -> row.run(command));
  }
}
