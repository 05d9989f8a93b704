package dev.shownif.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps that can be undone and redone, up to a limit, and where among them the saved state is.
 */
final class UndoStack {
  private static final int UNREACHABLE = -1;

  /** How many steps back an answer may find the one that it belongs to. */
  private static final int REACH = 1_000;

  private final Deque<UndoStep> done = new ArrayDeque<>();
  private final Deque<UndoStep> undone = new ArrayDeque<>();
  private int limit = Integer.MAX_VALUE;

  /** How many steps are done in the saved state. */
  private int savedAt;

  /** Returns the step that an undo or a redo would take back. */
  @Nullable UndoStep next(boolean forward) {
    return (forward ? undone : done).peekLast();
  }

  /**
   * Returns the step that a commit has made, for some steps that answer it. There is none if it has
   * been saved or undone since, or if they could not be put before the steps that came after it.
   */
  @Nullable UndoStep madeBy(long commit, List<Recorded> answer) {
    List<UndoStep> later = new ArrayList<>(0);
    int unsaved = savedAt > done.size() ? done.size() : done.size() - Math.max(0, savedAt);
    for (Iterator<UndoStep> steps = done.descendingIterator();
        later.size() < Math.min(unsaved, REACH); ) {
      UndoStep step = steps.next();
      if (step.takesAnswersTo(commit)) {
        return later.stream().allMatch(each -> each.canFollow(answer)) ? step : null;
      }
      later.add(step);
    }
    return null;
  }

  boolean isSaved() {
    return savedAt == done.size();
  }

  void forgetSaved() {
    savedAt = UNREACHABLE;
  }

  void markSaved() {
    savedAt = done.size();
  }

  void clear() {
    done.clear();
    undone.clear();
    savedAt = 0;
  }

  void setLimit(int steps) {
    limit = steps;
  }

  /** Takes a step off its side. */
  UndoStep pop(boolean forward) {
    return (forward ? undone : done).removeLast();
  }

  /** Puts a step on the side of those that are done, or of those that are undone. */
  void push(UndoStep step, boolean isDone) {
    Deque<UndoStep> side = isDone ? done : undone;
    UndoStep below = side.peekLast();
    if (below != null && !below.open) {
      below.rest();
    }
    side.addLast(step);
  }

  /** Notes that the states beyond this one can no longer come back as they were. */
  void diverge() {
    savedAt = savedAt > done.size() ? UNREACHABLE : savedAt;
  }

  void forgetRedo() {
    if (!undone.isEmpty()) {
      undone.clear();
    }
    diverge();
  }

  /** Adds changes of the program's to those that are done. A run of them is one step. */
  void addFacts(List<Recorded> facts) {
    if (facts.isEmpty()) {
      return;
    }
    diverge();
    UndoStep top = done.peekLast();
    UndoStep run = top != null && top.open && !isSaved() ? done.removeLast() : new UndoStep(true);
    run.addAll(facts);
    if (!run.isEmpty()) {
      push(run, true);
    }
  }

  int limit() {
    return limit;
  }

  /** Forgets the oldest steps past the limit, and then the furthest that could be redone. */
  void trim() {
    while (done.size() + undone.size() > limit) {
      if (done.pollFirst() != null) {
        savedAt = Math.max(UNREACHABLE, savedAt - 1);
      } else {
        undone.removeFirst();
        savedAt = savedAt > undone.size() ? UNREACHABLE : savedAt;
      }
    }
  }
}
