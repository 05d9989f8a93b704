package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.EvictingQueue;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Watch;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo for a workspace: one step a transaction. A step holds everything that changed, in
 * bases and in what derives from them, and what subscribers wrote as they heard of it.
 *
 * <p>What the program changed in its own objects is a step of its own, and a run of such changes is
 * one step. Undoing another step leaves those alone.
 */
public final class History {
  /**
   * What an editor's menu and title need.
   *
   * @param canUndo whether there is a step to undo
   * @param canRedo whether there is a step to redo
   * @param unsaved whether the state differs from the one last marked as saved
   */
  public record Status(boolean canUndo, boolean canRedo, boolean unsaved) {}

  private static final long NO_COMMIT = -1;

  private final Workspace workspace;
  private final Engine engine;
  private final Watch watch = new Watch();
  private final UndoStack stack = new UndoStack();
  private boolean enabled;
  private long revision;

  /** How many gestures are open. Ending one is a disposal, and so takes no lock. */
  private final AtomicInteger gestures = new AtomicInteger();

  /** Whether the last step is that of the open gestures. */
  private boolean extending;

  /** Whether facts were ever put beneath a step, whose derived values may then be out of date. */
  private boolean reordered;

  /** The commit of the last undo or redo, unless a step or a save has come since. */
  private long replayedIn = NO_COMMIT;

  /** The commits of the last undos and redos, of which subscribers may have yet to hear. */
  private final Queue<Long> replays = EvictingQueue.create(100);

  /**
   * What subscribers wrote as they heard of the last undo or redo. As a step it would end redo, so
   * the next replay takes it back first, or else the next step starts with it.
   */
  private UndoStep answers = new UndoStep(false);

  History(Workspace workspace) {
    this.workspace = workspace;
    this.engine = workspace.engine;
  }

  /** Starts recording, and counts the present state as saved. Calling it again changes nothing. */
  public void enable() {
    engine.locked(
        () -> {
          if (!enabled && !engine.isClosed()) {
            workspace.edits.run(workspace.roots::refreshAll);
          }
          enabled = true;
        });
  }

  /**
   * Keeps no more than a number of steps from now on, and forgets the oldest. At first there is no
   * limit. Once the saved state is forgotten, every state is unsaved until the next save.
   *
   * @throws IllegalArgumentException if the number is negative
   */
  public void setLimit(int steps) {
    checkArgument(steps >= 0, "a history cannot keep %s steps", steps);
    engine.locked(
        () -> {
          stack.setLimit(steps);
          changed();
        });
  }

  int limit() {
    return engine.read(stack::limit);
  }

  /**
   * Forgets all steps, and counts the present state as saved. Inside a transaction, that takes
   * effect if the transaction commits.
   */
  public void clear() {
    checkpoint(true);
  }

  /**
   * Counts the present state as saved. Inside a transaction, that takes effect if the transaction
   * commits.
   */
  public void markSaved() {
    checkpoint(false);
  }

  /** The present state is that of the program's objects, so this looks at them first. */
  private void checkpoint(boolean forget) {
    engine.locked(
        () -> {
          if (engine.isClosed()) {
            reach(new Step.Checkpoint(forget));
          } else if (enabled) {
            workspace.edits.run(
                () -> {
                  workspace.roots.refreshAll();
                  workspace.edits.record(new Step.Checkpoint(forget));
                });
          }
        });
  }

  /**
   * Takes back the last step, as one transaction.
   *
   * @return false if there was none
   * @throws IllegalStateException inside a transaction
   */
  public boolean undo() {
    return replay(false);
  }

  /**
   * Makes the last undone step again, as one transaction.
   *
   * @return false if there was none
   * @throws IllegalStateException inside a transaction
   */
  public boolean redo() {
    return replay(true);
  }

  /**
   * Makes one step of all transactions until the result is disposed, as for the drag of a slider.
   * It keeps only the first and the last state of each value.
   */
  public Disposable beginGesture() {
    engine.locked(() -> extending &= gestures.getAndIncrement() > 0);
    return Disposable.fromAction(gestures::decrementAndGet);
  }

  /**
   * Tells a subscriber whether what it is hearing comes of an undo or a redo. One that resets a
   * value whenever another changes should then leave it, since the step brings back both.
   */
  public boolean isReplaying() {
    return engine.read(() -> engine.isAnswering() && replays.contains(engine.root()));
  }

  /** Returns what can be done now. */
  public Status status() {
    return engine.read(
        () ->
            new Status(
                stack.next(false) != null,
                stack.next(true) != null,
                !stack.isSaved() || !answers.isEmpty()));
  }

  /**
   * Returns the status: now, and whenever it differs. It emits on the thread that committed the
   * change, never fails, and completes when the workspace is closed.
   */
  public Observable<Status> statuses() {
    return watch.stream(engine.roster(), () -> true, this::status);
  }

  long revision() {
    return engine.read(() -> revision);
  }

  Observable<Long> revisions() {
    return watch.stream(engine.roster(), () -> true, this::revision);
  }

  /** Returns the steps that the next undo or redo would take back. The caller holds the lock. */
  List<Recorded> nextSteps(boolean forward) {
    UndoStep next = stack.next(forward);
    return next == null ? List.of() : next.steps();
  }

  void forgetSaved() {
    engine.locked(
        () -> {
          stack.forgetSaved();
          changed();
        });
  }

  boolean isRecording() {
    return enabled;
  }

  /**
   * Takes in the steps of a transaction.
   *
   * @param settled how many of the first are the program's, or follow from those
   */
  void commit(List<Recorded> steps, int settled) {
    if (!enabled) {
      return;
    }
    boolean begun = false;
    int from = 0;
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).step instanceof Step.Checkpoint checkpoint) {
        begun |= add(steps.subList(from, i), Math.max(0, settled - from), begun);
        reach(checkpoint);
        from = i + 1;
      }
    }
    add(from == 0 ? steps : steps.subList(from, steps.size()), Math.max(0, settled - from), begun);
  }

  /** Takes in a write that was a commit of its own, and made no step. */
  void commitLoneWrite(ValueNode node, @Nullable Object before, boolean wasOverridden) {
    if (!enabled) {
      return;
    }
    LoneWrite write = new LoneWrite(node, before, wasOverridden, node.value, node.overridden);
    if (gestures.get() > 0
        || !answers.isEmpty()
        || engine.isAnswering()
        || write.changesNothing()) {
      commit(List.of(write.recorded()), 0);
      return;
    }
    stack.forgetRedo();
    stack.push(new UndoStep(write), true);
    made(false);
    changed();
  }

  private void reach(Step.Checkpoint checkpoint) {
    if (checkpoint.forgetsHistory()) {
      stack.clear();
      answers = new UndoStep(false);
    } else if (!answers.isEmpty()) {
      stack.push(beginStep(), true);
    }
    stack.markSaved();
    extending = false;
    replayedIn = NO_COMMIT;
    changed();
  }

  /** Adds steps to the history, and tells whether any was an edit. */
  private boolean add(List<Recorded> made, int settled, boolean begun) {
    List<Recorded> steps = worthKeeping(made);
    if (steps.isEmpty()) {
      endRunIfSet(made);
      return false;
    }
    boolean answering = engine.isAnswering();
    long root = engine.root();
    UndoStep last = stack.next(false);
    UndoStep answered = answering ? stack.madeBy(root, steps) : null;
    boolean edited = true;
    if (answering && answered == null && root <= replayedIn) {
      putBeneath(answers.absorb(steps));
      edited = false;
    } else if (answered != null && answered != last) {
      stack.diverge();
      answered.addAll(steps);
      answered.rest();
      edited = false;
    } else if (last != null && (answered != null || begun || (extending && gestures.get() > 0))) {
      extend(steps);
      made(extending || answered == null);
    } else {
      edited = addAnew(made, answers.isEmpty() ? settled : 0);
      made(edited);
    }
    changed();
    return edited;
  }

  /** Notes that the present commit has made the last step, or has added to it. */
  private void made(boolean joinsGesture) {
    UndoStep last = stack.next(false);
    if (last != null) {
      last.takeAnswersTo(engine.root());
    }
    extending = joinsGesture && gestures.get() > 0;
    replayedIn = NO_COMMIT;
  }

  /** A fact that changes nothing stays, since it may tell that the program overwrote a value. */
  private static List<Recorded> worthKeeping(List<Recorded> steps) {
    List<Recorded> kept = new ArrayList<>(steps.size());
    for (Recorded each : steps) {
      if (each.undoable && (each.isFact(0) || !UndoStep.changesNothing(each.step))) {
        kept.add(each);
      }
    }
    return kept;
  }

  private void extend(List<Recorded> steps) {
    UndoStep last = stack.pop(false);
    stack.diverge();
    if (last.ofProgram) {
      last.addAll(steps);
    } else {
      putBeneath(last.absorb(steps));
    }
    stack.push(last, true);
  }

  private boolean addAnew(List<Recorded> made, int settled) {
    UndoStep step = beginStep();
    if (settled > 0) {
      stack.addFacts(worthKeeping(made.subList(0, settled)));
    }
    putBeneath(step.absorb(worthKeeping(settled == 0 ? made : made.subList(settled, made.size()))));
    if (step.isEmpty()) {
      endRunIfSet(made);
      return false;
    }
    stack.push(step, true);
    return true;
  }

  /** To change a list and then set it again is one edit, so the next such change is another. */
  private void endRunIfSet(List<Recorded> made) {
    UndoStep last = stack.next(false);
    if (last != null
        && made.stream().anyMatch(each -> each.origin == Origin.EDIT && each.depth == 0)) {
      last.open = false;
    }
  }

  private UndoStep beginStep() {
    UndoStep step = answers;
    answers = new UndoStep(false);
    stack.forgetRedo();
    return step;
  }

  /** Facts go beneath the step that they came with, so that its undo leaves them. */
  private void putBeneath(List<Recorded> facts) {
    reordered |= !facts.isEmpty();
    stack.addFacts(facts);
  }

  private void changed() {
    revision++;
    stack.trim();
    watch.changed();
  }

  private boolean replay(boolean forward) {
    return engine.read(
        () -> {
          checkState(!engine.isNested(), "undo and redo cannot be part of a transaction");
          engine.awaitTurn();
          if (stack.next(forward) == null) {
            return false;
          }
          try {
            move(forward, lookAtNext(forward));
          } finally {
            changed();
          }
          return true;
        });
  }

  /** Returns the step to take back, less what the program has written over since. */
  private UndoStep lookAtNext(boolean forward) {
    Edits edits = workspace.edits;
    UndoStep step = requireNonNull(stack.next(forward));
    edits.run(
        () -> {
          edits.replay.lookAt(answers.steps());
          edits.replay.lookAt(step.steps());
        });
    List<Recorded> facts = answers.absorb(worthKeeping(edits.journal.close()));
    stack.pop(forward);
    putBeneath(forward ? facts : step.absorb(facts));
    stack.push(step, !forward);
    return step;
  }

  /** Takes a step back. What that really did is then the step that the opposite move takes back. */
  private void move(boolean forward, UndoStep step) {
    Edits edits = workspace.edits;
    int[] start = new int[1];
    edits.resume(
        () -> {
          engine.writing(forward ? "by redo" : "by undo");
          takeBack(answers);
          start[0] = edits.journal.size();
          takeBack(step);
          if (reordered) {
            recheck(edits.journal.since(0));
          }
        });
    List<Recorded> made = edits.journal.close();
    UndoStep opposite = new UndoStep(step.ofProgram);
    opposite.open = false;
    stack.pop(forward);
    putBeneath(Sifting.of(worthKeeping(made.subList(0, start[0])), 0).facts());
    putBeneath(opposite.absorb(worthKeeping(made.subList(start[0], made.size()))));
    stack.push(opposite, forward);
    answers = new UndoStep(false);
    extending = false;
    replayedIn = engine.root();
    replays.add(replayedIn);
  }

  private void takeBack(UndoStep step) {
    workspace.edits.as(
        Origin.REPLAY,
        () -> {
          RuntimeException refusal = workspace.edits.replay.takeBack(step.steps());
          if (refusal != null && !step.ofProgram) {
            throw refusal;
          } else if (refusal != null) {
            // The program had its own way to make the change. The older steps must stay in reach.
            workspace.nodes.warn(
                "a change of the program's could not be taken back: " + refusal.getMessage());
          }
        });
  }

  private void recheck(List<Recorded> replayed) {
    for (Recorded each : replayed) {
      if (each.step instanceof Step.OfValue step) {
        workspace.follower.recheck(step);
      }
    }
  }
}
