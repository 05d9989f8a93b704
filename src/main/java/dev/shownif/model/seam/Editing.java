package dev.shownif.model.seam;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.ValueNode;
import org.jspecify.annotations.Nullable;

/** The edit under way: the way to make steps, and for a store the way to report them. */
public interface Editing {
  /** Runs an edit as a transaction, with all that follows from it. */
  void run(Runnable edit);

  /** As {@link #run}, but does nothing once the workspace is closed. It needs no lock. */
  void runUnlessClosed(Runnable edit);

  /** Runs a part of an edit, and gives its steps an origin. */
  void as(Origin origin, Runnable part);

  /** Returns the origin of the steps now made. */
  Origin origin();

  /** Runs a part of an edit that the history does not keep. */
  void offRecord(Runnable part);

  /** Takes in what the program has changed, as {@link Store#look} does. */
  void look(ContainerNode container, @Nullable ValueNode focus, Store.Reach reach);

  /** Looks, asks the guards and applies a step, unless it is made already or no longer can be. */
  void take(Step step);

  /** Sets a value as {@link ValueNode#set} does, with the origin of the moment. */
  void set(ValueNode node, @Nullable Object value);

  /** Makes a step on the nodes alone. This is for a store that applies it. */
  void record(Step step);

  /** Takes back on the nodes a step that was just recorded, as if it had never been. */
  void withdraw(Step step);

  /** Makes on the nodes a step that a store has found to be made already. */
  void notice(Step.OfValue step, Origin origin);

  /** Gives the follower the steps that it has yet to hear of. */
  void passOn();

  /** Runs the program's code. Whatever comes into the model meanwhile is an echo of the step. */
  void callOut(Runnable code);

  /** Runs a task before the edit ends, or at once if there is none. */
  void afterwards(Runnable task);

  /**
   * Runs a task as an edit without ever waiting: now if possible, and else as soon as the workspace
   * is free. It needs no lock.
   *
   * @param onTurn is run first, even if the task is then dropped to end a feedback loop
   * @param holdsMonitor whether the caller holds the monitor of an object that stores call
   */
  void offer(Runnable task, Runnable onTurn, boolean holdsMonitor);

  /** Tells whether the caller is running offered tasks while it holds a monitor. */
  boolean isUnderMonitor();

  /** Tells whether the caller holds the lock. It needs no lock. */
  boolean isHeld();

  /** Tells whether a replay has changed a container's nodes, and has yet to restore it. */
  boolean isAhead(ContainerNode container);

  /** Returns the number of the outermost edit. */
  long serial();

  /** Returns a number that changes whenever the program's code may have run. */
  long moment();
}
