package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import dev.shownif.reactive.circuit.Engine;
import dev.shownif.reactive.circuit.Watch;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;

/**
 * Undo and redo for a workspace: one step a transaction. A step holds everything that changed, in
 * bases and in what derives from them, and what subscribers wrote as they heard of it. It is
 * replayed as it was recorded.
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

  private record Edit(Runnable redo, Runnable undo) {}

  private enum Cause {
    NONE,
    STEP,
    REPLAY
  }

  private static final int UNREACHABLE = -1;

  private final Engine engine;
  private final Watch watch = new Watch();
  private final List<List<Edit>> steps = new ArrayList<>();

  /** The edits of the transaction under way. */
  private final List<Edit> open = new ArrayList<>();

  /** How many of the steps are done; the rest can be redone. */
  private int done;

  private int savedAt;
  private boolean enabled;
  private int gestures;
  private boolean extending;

  /** What subscribers may be hearing of, and so what their writes belong to. */
  private Cause cause = Cause.NONE;

  /**
   * What subscribers wrote as they heard of the last undo or redo. As a step it would end redo, so
   * the next replay takes it back first, or else the next step starts with it.
   */
  private List<Edit> answers = new ArrayList<>();

  History(Engine engine) {
    this.engine = engine;
  }

  /** Starts recording, and counts the present state as saved. Calling it again changes nothing. */
  public void enable() {
    engine.locked(() -> enabled = true);
  }

  /** Forgets all steps, and counts the present state as saved. */
  public void clear() {
    engine.locked(
        () -> {
          steps.clear();
          answers.clear();
          done = 0;
          markSaved();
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
   */
  public Disposable beginGesture() {
    engine.locked(() -> gestures++);
    return Disposable.fromAction(() -> engine.locked(() -> extending &= --gestures > 0));
  }

  /** Counts the present state as saved. */
  public void markSaved() {
    engine.locked(
        () -> {
          if (!answers.isEmpty()) {
            beginStep();
          }
          savedAt = done;
          extending = false;
          cause = Cause.NONE;
          watch.changed();
        });
  }

  /** Returns what can be done now. */
  public Status status() {
    return engine.read(
        () -> new Status(done > 0, done < steps.size(), done != savedAt || !answers.isEmpty()));
  }

  /**
   * Returns the status: now, and whenever it differs. It emits on the thread that committed the
   * change, never fails, and completes when the workspace is closed.
   */
  public Observable<Status> statuses() {
    return watch.stream(engine.roster(), () -> true, this::status);
  }

  void offRecord(Runnable action) {
    boolean was = enabled;
    enabled = false;
    try {
      action.run();
    } finally {
      enabled = was;
    }
  }

  boolean isRecording() {
    return enabled;
  }

  void record(Runnable redo, Runnable undo) {
    if (enabled) {
      if (open.isEmpty()) {
        engine.atCommit(this::seal);
      }
      open.add(new Edit(redo, undo));
      engine.onRollback(() -> open.remove(open.size() - 1));
    }
  }

  /** Ends the step here and not when the lock is dropped, unless a transaction is open. */
  void endStep() {
    if (!engine.isInTransaction()) {
      seal();
    }
  }

  private void seal() {
    if (open.isEmpty()) {
      return;
    }
    Cause answered = engine.isAnswering() ? cause : Cause.NONE;
    if (answered == Cause.REPLAY) {
      answers.addAll(open);
    } else {
      if (!extending && answered == Cause.NONE) {
        beginStep();
      }
      steps.get(done - 1).addAll(open);
      extending = gestures > 0;
      causedBy(Cause.STEP);
    }
    open.clear();
    watch.changed();
  }

  private void beginStep() {
    steps.subList(done, steps.size()).clear();
    savedAt = savedAt > done ? UNREACHABLE : savedAt;
    steps.add(answers);
    answers = new ArrayList<>();
    done++;
  }

  private void causedBy(Cause latest) {
    cause = latest;
    engine.noteCause();
  }

  private boolean replay(boolean forward) {
    return engine.read(
        () -> {
          checkState(!engine.isNested(), "undo and redo cannot be part of a transaction");
          if (done == (forward ? steps.size() : 0)) {
            return false;
          }
          engine.transaction(() -> move(forward));
          return true;
        });
  }

  private void move(boolean forward) {
    engine.writing(forward ? "by redo" : "by undo");
    int was = done;
    List<Edit> answered = answers;
    play(answered, false);
    play(steps.get(forward ? done : done - 1), forward);
    done += forward ? 1 : -1;
    answers = new ArrayList<>();
    engine.onRollback(
        () -> {
          done = was;
          answers = answered;
        });
    extending = false;
    causedBy(Cause.REPLAY);
    watch.changed();
  }

  private void play(List<Edit> edits, boolean forward) {
    for (Edit edit : forward ? edits : Lists.reverse(edits)) {
      engine.onRollback(forward ? edit.undo() : edit.redo());
      (forward ? edit.redo() : edit.undo()).run();
    }
  }
}
