package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Follower;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Ledger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How an edit goes. It goes one way, and does not turn back:
 *
 * <ol>
 *   <li><b>Look.</b> The store reports what the program changed since it was last seen.
 *   <li><b>Ask.</b> Guards may refuse. They may also write, so the step is worked out after them.
 *   <li><b>Apply.</b> The store applies the step, and reports what that did besides.
 *   <li><b>Follow.</b> When the outermost edit ends, derived objects take the steps.
 *   <li><b>Commit.</b> The history gets the steps, and subscribers are told.
 * </ol>
 */
final class Edits implements Editing, Ledger {
  final Journal journal = new Journal();
  final Refitting refitting = new Refitting();
  final Replay replay;
  private final Workspace workspace;
  private final Engine engine;
  private final Queue<Runnable> afterwards = new ArrayDeque<>();
  private Origin origin = Origin.EDIT;
  private int edits;
  private int callsOut;
  private int offRecord;
  private long serial;
  private long moment;

  Edits(Workspace workspace) {
    this.workspace = workspace;
    this.engine = workspace.engine;
    this.replay = new Replay(workspace, this);
  }

  @Override
  public void run(Runnable edit) {
    engine.transaction(() -> perform(edit, false));
  }

  @Override
  public void runUnlessClosed(Runnable edit) {
    engine.locked(
        () -> {
          engine.awaitTurn();
          if (!engine.isClosed() && !engine.cuts()) {
            run(edit);
          }
        });
  }

  <T> T call(Supplier<T> edit) {
    List<T> result = new ArrayList<>(1);
    run(() -> result.add(edit.get()));
    return result.get(0);
  }

  /** Runs a replay as the second half of the edit that has just looked for it. */
  void resume(Runnable replay) {
    serial--;
    engine.transaction(() -> perform(replay, true));
  }

  /** Runs an edit inside a transaction, and if it is the outermost, all that follows from it. */
  private void perform(Runnable edit, boolean lenient) {
    Origin outer = origin;
    origin = Origin.EDIT;
    moment++;
    boolean outermost = edits++ == 0;
    serial += outermost ? 1 : 0;
    try {
      edit.run();
      if (outermost) {
        follow(lenient);
      }
    } catch (RuntimeException | Error e) {
      if (outermost) {
        abandon(e);
      }
      throw e;
    } finally {
      edits--;
      origin = outer;
    }
  }

  /**
   * Makes one step in a container.
   *
   * @param plan gives the step as things stand, or null if there is nothing to do
   */
  void take(ContainerNode container, ValueNode focus, Supplier<Step.@Nullable OfValue> plan) {
    look(container, focus, Reach.EFFECTS);
    Step.OfValue step = plan.get();
    if (step != null && origin != Origin.PROGRAM && Events.ask(step)) {
      moment++;
      look(container, focus, Reach.EFFECTS);
      step = plan.get();
    }
    if (step != null) {
      apply(step);
    }
  }

  @Override
  public void take(Step step) {
    if (step instanceof Step.Mark mark && (origin == Origin.PROGRAM || workspace.guards == 0)) {
      applyIfDue(mark);
    } else if (step instanceof Step.OfValue change) {
      take(change.node().container(), change.node(), () -> refitting.refit(change));
    } else {
      applyIfDue(step);
    }
  }

  /** Applies a step as things now stand, unless it is made already or no longer can be. */
  void applyIfDue(Step step) {
    Step due = refitting.refit(step);
    if (due != null) {
      apply(due);
    }
  }

  private void apply(Step step) {
    if (step instanceof Step.OfValue change && !(step instanceof Step.Mark)) {
      change.node().container().store.apply(change);
    } else {
      record(step);
    }
  }

  @Override
  public void look(ContainerNode container, @Nullable ValueNode focus, Reach reach) {
    int mark = journal.size();
    container.store.look(container, focus, reach);
    // What the program changed has its consequences before the edit begins, and apart from it.
    if (journal.size() > mark
        && edits == 1
        && origin == Origin.EDIT
        && journal.isFollowedUpTo(mark)) {
      follow(true);
      journal.settleFrom(mark);
    }
  }

  /** Takes in all that the program has changed in and below a container. */
  void refresh(ContainerNode container) {
    Runnable look =
        () -> {
          look(container, null, Reach.EVERYTHING);
          workspace.nodes.forEachBelow(
              container, each -> each.madeChildren().forEach(ValueNode::doubt));
        };
    if (container.store.isLockedByCaller() && !engine.isHeld()) {
      offer(look, () -> {}, true);
    } else {
      runUnlessClosed(look);
    }
  }

  private void follow(boolean lenient) {
    Follower follower = workspace.follower;
    Origin outer = origin;
    origin = Origin.BASE;
    try {
      do {
        passOn();
      } while (follower.work(lenient) || runAfterwards());
    } finally {
      origin = outer;
    }
  }

  @Override
  public void passOn() {
    for (Recorded next = journal.nextToFollow(); next != null; next = journal.nextToFollow()) {
      workspace.follower.take(next.step, next.origin, next.noticed);
    }
  }

  /**
   * Runs the next of the tasks that wait for the end of the edit, and tells whether there was one.
   */
  boolean runAfterwards() {
    Runnable task = afterwards.poll();
    if (task != null) {
      task.run();
    }
    return task != null;
  }

  /** Stores finish what they began, so that the rollback finds them in step with their nodes. */
  private void abandon(Throwable cause) {
    workspace.follower.abandon();
    while (!afterwards.isEmpty()) {
      try {
        runAfterwards();
      } catch (RuntimeException e) {
        if (e != cause) {
          cause.addSuppressed(e);
        }
      }
    }
  }

  @Override
  public int mark() {
    return journal.size();
  }

  @Override
  public void rollBack(int mark) {
    int from = Math.max(mark, journal.settled());
    if (from < journal.size()) {
      boolean outermost = edits == 0;
      perform(() -> as(Origin.REPLAY, () -> replay.rollBack(from)), true);
      if (outermost) {
        journal.settleFrom(from);
      }
    }
  }

  @Override
  public void commit() {
    if (journal.size() > 0) {
      int settled = journal.settled();
      workspace.history().commit(journal.close(), settled);
    }
  }

  @Override
  public void set(ValueNode node, @Nullable Object value) {
    ValueEdits.assign(node, value, false);
  }

  @Override
  public void record(Step step) {
    record(step, origin, callsOut, false);
  }

  void record(Step step, Origin why, int depth, boolean noticed) {
    boolean undoable = offRecord == 0 && workspace.history().isRecording() && canReplay(step);
    journal.make(
        new Recorded(step, why, depth, noticed, undoable && !(step instanceof Step.Rebase)));
  }

  static boolean canReplay(Step step) {
    return step instanceof Step.Mark
        || !(step instanceof Step.OfValue change)
        || change.node().container().store.canReplay(change);
  }

  @Override
  public void withdraw(Step step) {
    journal.withdraw(journal.indexOf(step), each -> each.step == step, refitting);
  }

  @Override
  public void notice(Step.OfValue step, Origin why) {
    Step.OfValue found = step instanceof Step.Assign ? step : requireNonNull(refitting.refit(step));
    engine.writing(found.node());
    record(found, why, why == Origin.PROGRAM ? 0 : callsOut, true);
    if (why == Origin.PROGRAM) {
      as(Origin.PROGRAM, () -> workspace.follower.note(found));
    }
  }

  @Override
  public void callOut(Runnable code) {
    callsOut++;
    try {
      code.run();
    } finally {
      callsOut--;
      moment++;
    }
  }

  /** Returns how many calls into the program's code are under way. */
  int depth() {
    return callsOut;
  }

  @Override
  public void as(Origin other, Runnable part) {
    Origin outer = origin;
    origin = other;
    try {
      part.run();
    } finally {
      origin = outer;
    }
  }

  @Override
  public Origin origin() {
    return origin;
  }

  @Override
  public void offRecord(Runnable part) {
    offRecord++;
    try {
      part.run();
    } finally {
      offRecord--;
    }
  }

  @Override
  public void afterwards(Runnable task) {
    if (edits == 0) {
      task.run();
    } else {
      afterwards.add(task);
    }
  }

  @Override
  public void offer(Runnable task, Runnable onTurn, boolean holdsMonitor) {
    Runnable edit =
        () -> {
          onTurn.run();
          // Facts cannot be dropped to end a feedback loop, so they wait for the next look.
          if (!engine.cuts()) {
            engine.transaction(() -> takeIn(task));
          }
        };
    if (engine.isHeld() && edits == 0 && engine.isInTransaction() && !engine.isClosed()) {
      edit.run();
    } else {
      engine.offer(edit, holdsMonitor);
    }
  }

  private void takeIn(Runnable facts) {
    int mark = journal.size();
    perform(facts, true);
    journal.settleFrom(mark);
  }

  @Override
  public boolean isUnderMonitor() {
    return engine.isUnderMonitor();
  }

  @Override
  public boolean isHeld() {
    return engine.isHeld();
  }

  @Override
  public boolean isAhead(ContainerNode container) {
    return replay.isAhead(container);
  }

  @Override
  public long serial() {
    return serial;
  }

  @Override
  public long moment() {
    return moment;
  }
}
