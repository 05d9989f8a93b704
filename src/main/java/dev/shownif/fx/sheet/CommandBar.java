package dev.shownif.fx.sheet;

import com.google.common.collect.Lists;
import dev.shownif.present.Command;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import dev.shownif.present.view.Actions;
import dev.shownif.present.view.MenuEntry;
import dev.shownif.present.view.Varying;
import dev.shownif.present.view.Wording;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The commands of a row: a button for each standard one, and a menu for the others. */
final class CommandBar extends HBox {
  private final Row row;
  private List<Command<?>> offered = List.of();
  private boolean offersToVary;

  CommandBar(Row row) {
    this.row = row;
    Lifetimes.bind(this, row.readOnlyState().skip(1), locked -> refresh());
    Lifetimes.bind(this, row.values(), value -> refresh());
  }

  private void refresh() {
    List<Command<?>> now = row.commands();
    boolean varies = !Varying.entries(row).isEmpty();
    if (now.equals(offered) && varies == offersToVary) {
      return;
    }
    offered = now;
    offersToVary = varies;
    getChildren().setAll(Actions.buttons(row, offered).stream().map(this::button).toList());
    addMenu("add", "Add item", StandardCommand.ADD_ITEM.name(), Actions::additions);
    addMenu("commands", "Commands", row.property().name() + ".commands", Actions::menu);
    if (varies) {
      Button button =
          Styles.button(
              "configurations",
              "Configurations: " + Wording.label(row),
              () -> open(Varying.entries(row)));
      button.setId(row.property().name() + ".configurations");
      Styles.tooltip(button, button::getAccessibleText);
      getChildren().add(button);
    }
  }

  private Button button(StandardCommand command) {
    String shape =
        switch (command) {
          case ADD_ITEM, CREATE -> "add";
          case MOVE_UP -> "up";
          case MOVE_DOWN -> "down";
          case REMOVE_ITEM -> "remove";
        };
    Button button =
        Styles.button(shape, command.label() + ": " + Wording.label(row), () -> run(command));
    button.setId(command.name());
    button.setDisable(!offered.contains(command));
    Styles.tooltip(button, command::label);
    return button;
  }

  private void addMenu(
      String shape, String title, String id, UnaryOperator<List<Command<?>>> among) {
    if (!among.apply(offered).isEmpty()) {
      Button button =
          Styles.button(
              shape,
              title + ": " + Wording.label(row),
              () -> openMenu(among.apply(row.commands())));
      button.setId(id);
      getChildren().add(button);
    }
  }

  private void openMenu(List<Command<?>> commands) {
    open(
        Lists.transform(
            commands, command -> new MenuEntry(command.label(), () -> row.run(command))));
  }

  private void open(List<MenuEntry> entries) {
    menuOf(entries, this).show(this, Side.BOTTOM, 0, 0);
  }

  /** Returns a menu whose refusals are shown under the row of a control. */
  static ContextMenu menuOf(List<MenuEntry> entries, Node control) {
    ContextMenu menu = new ContextMenu();
    for (MenuEntry entry : entries) {
      MenuItem item = new MenuItem(entry.label());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> RowBox.attempt(control, entry.action()));
      menu.getItems().add(item);
    }
    return menu;
  }

  private void run(Command<?> command) {
    RowBox.attempt(this, () -> row.run(command));
  }
}
