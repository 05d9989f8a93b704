package dev.shownif.fx.sheet;

import dev.shownif.present.Command;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import dev.shownif.present.view.Actions;
import dev.shownif.present.view.Wording;
import java.util.List;
import java.util.function.UnaryOperator;
import javafx.geometry.Side;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;

/** The commands of a row: a button for each standard one, and a menu for the others. */
final class CommandBar extends HBox {
  private final Row row;
  private List<Command<?>> offered = List.of();

  CommandBar(Row row) {
    this.row = row;
    Lifetimes.bind(this, row.readOnlyState().skip(1), locked -> refresh());
    Lifetimes.bind(this, row.values(), value -> refresh());
  }

  private void refresh() {
    List<Command<?>> now = row.commands();
    if (now.equals(offered)) {
      return;
    }
    offered = now;
    getChildren().setAll(Actions.buttons(row, offered).stream().map(this::button).toList());
    addMenu("add", "Add item", StandardCommand.ADD_ITEM.name(), Actions::additions);
    addMenu("commands", "Commands", row.property().name() + ".commands", Actions::menu);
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
    ContextMenu menu = new ContextMenu();
    for (Command<?> command : commands) {
      MenuItem item = new MenuItem(command.label());
      item.setMnemonicParsing(false);
      item.setOnAction(event -> run(command));
      menu.getItems().add(item);
    }
    menu.show(this, Side.BOTTOM, 0, 0);
  }

  private void run(Command<?> command) {
    RowBox.attempt(this, () -> row.run(command));
  }
}
