package dev.shownif.reactive.circuit;

import static com.google.common.base.Preconditions.checkState;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lock, the transaction and the commit of one scope. */
public final class Engine {
  private final ReentrantLock lock = new ReentrantLock();
  final Courier courier = new Courier(this);
  final Inbox inbox = new Inbox(this);

  /** The last of the rosters that have subscriptions, which form a list. */
  @Nullable Roster lastRoster;

  private final Roster roster = new Roster(this);
  private final Reports reports = new Reports(roster);

  private final List<Runnable> cleanUps = new ArrayList<>();
  private final List<Variable> written = new ArrayList<>();
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private Ledger ledger = Ledger.NONE;

  private int depth;
  private int transactions;

  private boolean closed;

  /** Numbers the commits, so that a gate counts as evaluated once in each. */
  int epoch;

  long evaluations;

  /** Says what keeps the steps of the transactions. It is called once, before the first. */
  public void keepStepsIn(Ledger keeper) {
    ledger = keeper;
  }

  /** Takes the lock. Every call is paired with {@link #exit} in a {@code finally}. */
  public void enter() {
    if (!isHeld()) {
      lock.lock();
    }
    depth++;
  }

  boolean tryEnter() {
    boolean taken = lock.tryLock();
    if (taken) {
      depth = 1;
    }
    return taken;
  }

  /** Tells whether the caller has the lock. It needs no lock. */
  public boolean isHeld() {
    return lock.isHeldByCurrentThread();
  }

  /** Drops the lock. The outermost call commits first, and delivers afterwards. */
  public void exit() {
    if (depth > 1) {
      depth--;
      return;
    }
    try {
      leave();
    } finally {
      inbox.check();
    }
  }

  void leave() {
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

  /** Drops the lock where nothing has changed under it, and returns what {@link #resume} needs. */
  int suspend() {
    int held = depth;
    depth = 0;
    lock.unlock();
    return held;
  }

  void resume(int held) {
    lock.lock();
    depth = held;
  }

  /**
   * Runs a task under the lock without ever waiting for that: now, or when its holder drops it. It
   * needs no lock.
   *
   * @param holdsMonitor whether the caller holds a monitor that others may need under the lock
   */
  public void offer(Runnable task, boolean holdsMonitor) {
    inbox.offer(task, holdsMonitor);
  }

  /** Tells whether the caller is running offered tasks while it holds a monitor. */
  public boolean isUnderMonitor() {
    return inbox.isUnderMonitor();
  }

  /**
   * Waits until the program's code may be called, which may drop the lock meanwhile. A transaction
   * begins with this.
   */
  public void awaitTurn() {
    if (transactions == 0) {
      inbox.awaitTurn();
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
    awaitTurn();
    int mark = ledger.mark();
    int firstCleanUp = cleanUps.size();
    boolean keep = false;
    transactions++;
    try {
      checkState(!closed, "the workspace or scope is closed");
      body.run();
      keep = !courier.isCutting();
    } finally {
      try {
        if (!keep) {
          rollBack(mark, firstCleanUp);
        }
      } finally {
        if (--transactions == 0) {
          cleanUps.clear();
        }
        exit();
      }
    }
  }

  /** Notes how to take back something that is no step, if it was done inside a transaction. */
  public void onRollback(Runnable cleanUp) {
    if (transactions > 0) {
      cleanUps.add(cleanUp);
    }
  }

  private void rollBack(int mark, int firstCleanUp) {
    try {
      ledger.rollBack(mark);
    } finally {
      while (cleanUps.size() > firstCleanUp) {
        cleanUps.remove(cleanUps.size() - 1).run();
      }
    }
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
    ledger.commit();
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

  /** Tells whether the caller's transactions are being dropped to end a feedback loop. */
  public boolean isCutting() {
    return courier.isCutting();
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
    return lastRoster != null;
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
    Deque<Roster> oldestFirst = new ArrayDeque<>();
    for (Roster each = lastRoster; each != null; each = each.earlier) {
      oldestFirst.addFirst(each);
    }
    oldestFirst.forEach(Roster::refresh);
  }
}
