package dev.shownif.present;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An action on a row, such as adding an item. However many objects are selected, one run is one
 * undo step.
 *
 * @param <T> what the first step hands to the others
 */
public interface Command<T> {
  /** When a row of several objects offers a command. */
  enum Combine {
    /** If it attaches to all of them. */
    ONLY_FOR_ALL,
    /** If it attaches to any of them. It then runs on just those. */
    ALWAYS,
    /** Never: it is for a single selection. */
    NEVER
  }

  /** Returns what a menu calls this. */
  String label();

  /** Tells whether this applies to a presenter as it now is. */
  boolean canAttach(Presenter presenter);

  /** Returns when a row of several objects offers this. */
  default Combine combine() {
    return Combine.ONLY_FOR_ALL;
  }

  /** Runs once, first and outside the transaction, so it may ask the user something. */
  default @Nullable T preExecute(List<Presenter> presenters) {
    return null;
  }

  /** Runs once for each presenter, all in one transaction. */
  void execute(Presenter presenter, @Nullable T prepared);

  /** Runs once, after the transaction has committed. */
  default void postExecute(List<Presenter> presenters, @Nullable T prepared) {}
}
