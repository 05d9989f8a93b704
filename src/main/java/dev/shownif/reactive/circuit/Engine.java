package dev.shownif.reactive.circuit;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lock, the transaction and the commit of one scope. */
public final class Engine {
  final ReentrantLock lock = new ReentrantLock();
  final Courier courier = new Courier(this);
  final Set<Roster> rosters = new LinkedHashSet<>();
  private final Roster roster = new Roster(this);
  private final Reports reports = new Reports(roster);

  private final List<Runnable> journal = new ArrayList<>();
  private final List<Variable> written = new ArrayList<>();
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private int depth;
  private int transactions;
  private boolean rollingBack;
  private boolean closed;

  /** Numbers the commits, so that a gate counts as evaluated once in each. */
  int epoch;

  long evaluations;

  /** Takes the lock. Every call is paired with {@link #exit} in a {@code finally}. */
  public void enter() {
    lock.lock();
    depth++;
  }

  /** Drops the lock. The outermost call commits first, and delivers afterwards. */
  public void exit() {
    if (depth > 1) {
      depth--;
      lock.unlock();
      return;
    }
    boolean delivering = false;
    try {
      commit();
      delivering = courier.claim();
    } finally {
      depth = 0;
      lock.unlock();
    }
    if (delivering) {
      courier.deliver();
    }
  }

  /** Takes the lock, and reads. */
  public <T extends @Nullable Object> T read(Supplier<T> reader) {
    enter();
    try {
      return reader.get();
    } finally {
      exit();
    }
  }

  /** Takes the lock, and runs something that needs no rolling back. */
  public void locked(Runnable action) {
    enter();
    try {
      action.run();
    } finally {
      exit();
    }
  }

  /** Takes the lock, and runs a transaction. */
  public void transaction(Runnable body) {
    enter();
    int mark = journal.size();
    boolean keep = false;
    transactions++;
    try {
      checkState(!closed, "the workspace or scope is closed");
      body.run();
      keep = !courier.isCutting();
    } finally {
      try {
        if (!keep) {
          rollBack(mark);
        }
      } finally {
        if (--transactions == 0) {
          journal.clear();
        }
        exit();
      }
    }
  }

  /** Notes how to take back what was just done, if that was inside a transaction. */
  public void onRollback(Runnable undo) {
    if (transactions > 0 && !rollingBack) {
      journal.add(undo);
    }
  }

  private void rollBack(int mark) {
    rollingBack = true;
    while (journal.size() > mark) {
      try {
        journal.remove(journal.size() - 1).run();
      } catch (RuntimeException | Error e) {
        // A program's setter refused its old value. Everything else must still be put back.
        reports.add(Diagnostic.error(Position.NONE, "could not roll back: " + e.getMessage()));
      }
    }
    rollingBack = false;
  }

  /** Runs a task when the lock is about to be dropped, after a rollback too. */
  public void atCommit(Runnable task) {
    tasks.add(task);
  }

  /** Marks the commit under way, so that {@link #isAnswering} knows its delivery. */
  public void noteCause() {
    courier.noteCause();
  }

  /** Tells whether the caller is a subscriber that is hearing of a marked commit. */
  public boolean isAnswering() {
    return courier.isAnswering();
  }

  /** Tells whether a transaction is open. */
  public boolean isInTransaction() {
    return transactions > 0;
  }

  void written(Variable variable) {
    written.add(variable);
  }

  private void commit() {
    if (!written.isEmpty()) {
      epoch++;
      for (int i = 0; i < written.size(); i++) {
        written.get(i).settle();
      }
      written.clear();
    }
    while (!tasks.isEmpty()) {
      tasks.remove().run();
    }
  }

  /** Tells whether the caller is alone: a write that cannot fail may then skip the journal. */
  public boolean isPlain() {
    return depth == 1 && !closed && !courier.isSuspicious();
  }

  /** Tells whether the caller's hold of the lock lies inside another. */
  public boolean isNested() {
    return depth > 1;
  }

  /** Tells whether a failed transaction is being taken back. */
  public boolean isRollingBack() {
    return rollingBack;
  }

  /** Notes what is being written, so that a feedback loop can be reported by its names. */
  public void writing(Object target) {
    courier.writing(target);
  }

  /** Returns how many conditions were evaluated so far. */
  public long evaluations() {
    return evaluations;
  }

  /** Returns the roster of the streams that belong to no object. */
  public Roster roster() {
    return roster;
  }

  /** Returns the scope's diagnostics. */
  public Reports reports() {
    return reports;
  }

  /** Tells whether any stream has a subscriber. */
  public boolean isObserved() {
    return !rosters.isEmpty();
  }

  /** Tells whether the scope was closed. */
  public boolean isClosed() {
    return closed;
  }

  /** Completes every stream, and refuses later transactions. */
  public void close() {
    closed = true;
    refreshAll();
  }

  /** Refreshes every roster. */
  public void refreshAll() {
    rosters.forEach(Roster::refresh);
  }
}
