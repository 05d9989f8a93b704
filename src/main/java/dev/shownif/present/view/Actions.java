package dev.shownif.present.view;

import dev.shownif.present.Command;
import dev.shownif.present.Row;
import dev.shownif.present.StandardCommand;
import java.util.ArrayList;
import java.util.List;

/** Which of a row's commands get a button, and which stand in its menu. */
public final class Actions {
  private Actions() {}

  /**
   * Returns the buttons. A move that is not possible keeps its place, so that the items' buttons
   * line up.
   */
  public static List<StandardCommand> buttons(Row row, List<Command<?>> offered) {
    List<StandardCommand> buttons = new ArrayList<>();
    if (offered.contains(StandardCommand.CREATE)
        && row.subtypes().isEmpty()
        && !Typing.hasOwnText(row)) {
      buttons.add(StandardCommand.CREATE);
    }
    if (offered.contains(StandardCommand.ADD_ITEM) && additions(offered).isEmpty()) {
      buttons.add(StandardCommand.ADD_ITEM);
    }
    if (offered.contains(StandardCommand.REMOVE_ITEM)) {
      buttons.addAll(
          List.of(StandardCommand.MOVE_UP, StandardCommand.MOVE_DOWN, StandardCommand.REMOVE_ITEM));
    }
    return buttons;
  }

  /** Returns the kinds of item that can be added, if there is a choice. */
  public static List<Command<?>> additions(List<Command<?>> offered) {
    return offered.stream()
        .filter(command -> command instanceof Making making && making.adds())
        .toList();
  }

  /** Returns a program's own commands. */
  public static List<Command<?>> menu(List<Command<?>> offered) {
    return offered.stream()
        .filter(command -> !(command instanceof StandardCommand || command instanceof Making))
        .toList();
  }

  /** A command that makes an object of one of several classes. */
  public interface Making extends Command<Void> {
    /** Tells whether the object becomes a new item, and else replaces the row's value. */
    boolean adds();
  }
}
