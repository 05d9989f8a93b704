package dev.shownif.reactive.circuit;

import org.jspecify.annotations.Nullable;

/** Something that depends on the structure around a node, and so stands in its roster. */
abstract class Tie {
  final Roster roster;
  @Nullable Tie earlier;
  @Nullable Tie later;

  Tie(Roster roster) {
    this.roster = roster;
  }

  /** Looks at the structure again. It may have left the roster since the refresh began. */
  abstract void refresh();

  /** A tie that runs a task at each refresh, from when it is made until it is cut. */
  static final class Task extends Tie {
    private @Nullable Runnable task;

    Task(Roster roster, Runnable task) {
      super(roster);
      this.task = task;
      roster.add(this);
    }

    @Override
    void refresh() {
      if (task != null) {
        task.run();
      }
    }

    void cut() {
      task = null;
      roster.remove(this);
    }
  }
}
