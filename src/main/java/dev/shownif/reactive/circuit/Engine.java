package dev.shownif.reactive.circuit;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ImmutableMap;
import dev.shownif.expr.NamedFunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lock, the transaction and the commit of one scope. */
public final class Engine {
  /** After so many passes, the code that a commit calls may write no more, so that it ends. */
  private static final int MAX_PASSES = 100;

  private final ReentrantLock lock = new ReentrantLock();
  final Courier courier = new Courier(this);
  final Inbox inbox = new Inbox(this);

  /** The last of the rosters that have entries, which form a list. */
  @Nullable Roster lastRoster;

  private final Roster roster = new Roster(this);
  private final Reports reports = new Reports(roster);
  private final List<Runnable> cleanUps = new ArrayList<>();
  private final List<Variable> written = new ArrayList<>();
  private final Queue<Runnable> firstTasks = new ArrayDeque<>();
  private final Queue<Runnable> tasks = new ArrayDeque<>();
  private final Queue<Runnable> lastTasks = new ArrayDeque<>();
  private Ledger ledger = Ledger.NONE;
  private volatile Map<String, NamedFunction> functions = Map.of();
  private int depth;
  private int transactions;

  /** How often the commit under way has gone over what is left to do. */
  private int passes;

  private boolean closed;

  /** Whether the present hold of the lock has written, and whether it leaves work to the commit. */
  private boolean wrote;

  private boolean unsettled;

  /** Numbers the commits, so that a gate counts as evaluated once in each. */
  int epoch;

  long evaluations;

  /** Says what keeps the steps of the transactions. It is called once, before the first. */
  public void keepStepsIn(Ledger keeper) {
    ledger = keeper;
  }

  /** Takes the lock. Every call is paired with {@link #exit} in a {@code finally}. */
  public void enter() {
    if (isHeld()) {
      depth++;
    } else {
      resume(1);
      inbox.tidy();
    }
  }

  boolean tryEnter() {
    boolean taken = !isHeld() && lock.tryLock();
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
    boolean writer = wrote;
    try {
      leave(true);
    } finally {
      inbox.check(writer);
    }
  }

  /** Commits and drops the lock. The caller then delivers, or else leaves that to others. */
  void leave(boolean delivers) {
    boolean carrier = false;
    try {
      if (unsettled) {
        commit();
      }
      if (delivers) {
        carrier = courier.claim(wrote);
      } else {
        courier.handOver();
      }
    } finally {
      wrote = false;
      suspend();
    }
    if (carrier) {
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
    if (transactions == 0 && passes == 0) {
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
      checkState(passes < MAX_PASSES, "a function or a getter writes each time that it is asked");
      body.run();
      keep = !courier.cuts();
    } finally {
      try {
        if (!keep) {
          rollBack(mark, firstCleanUp);
        }
      } finally {
        if (--transactions == 0) {
          cleanUps.clear();
        }
        wrote = true;
        unsettled = true;
        exit();
      }
    }
  }

  /**
   * Tells whether the caller may make a write that cannot fail as a commit of its own, with no
   * transaction around it.
   */
  public boolean mayWriteAlone() {
    wrote = true;
    return depth == 1 && !closed && !courier.isDeep();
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
    unsettled = true;
  }

  /** As {@link #atCommit}, before any formula is run. */
  void beforeConditions(Runnable task) {
    firstTasks.add(task);
    unsettled = true;
  }

  /** As {@link #atCommit}, once every signal has its new value. */
  void whenSettled(Runnable task) {
    lastTasks.add(task);
    unsettled = true;
  }

  /** Runs the program's code once the lock has been dropped, as a subscriber is called. */
  public void outsideLock(Runnable task) {
    whenSettled(() -> courier.enqueue(Delivery.of(task)));
  }

  void written(Variable variable) {
    written.add(variable);
  }

  private void commit() {
    try {
      inbox.tidy();
      while (unsettled || !lastTasks.isEmpty()) {
        if (unsettled) {
          passes++;
          settle();
        } else {
          passes = 1;
          runApart(lastTasks.remove());
        }
      }
    } finally {
      passes = 0;
    }
  }

  private void settle() {
    unsettled = false;
    try {
      ledger.commit();
    } catch (Throwable e) {
      reports.failed("a change was not recorded for undo", e);
    }
    if (!written.isEmpty() || !firstTasks.isEmpty()) {
      epoch++;
      for (int i = 0; i < written.size(); i++) {
        written.get(i).settle();
      }
      written.clear();
      for (int count = firstTasks.size(); count > 0; count--) {
        runApart(firstTasks.remove());
      }
    }
    for (int count = tasks.size(); count > 0; count--) {
      runApart(tasks.remove());
    }
  }

  private void runApart(Runnable task) {
    try {
      task.run();
    } catch (Throwable e) {
      reports.failed("a stream missed a change", e);
    }
  }

  /** Tells whether every signal has the value that the plain evaluator would give. */
  boolean isSettled() {
    return transactions == 0 && passes == 0 && !unsettled;
  }

  /** Tells whether a transaction is open. */
  public boolean isInTransaction() {
    return transactions > 0;
  }

  /** Tells whether the caller's hold of the lock lies inside another. */
  public boolean isNested() {
    return depth > 1;
  }

  /**
   * Returns the number of the commit from outside that the caller's writes go back to: their own,
   * or the one that they answer.
   */
  public long root() {
    return Cause.root(courier.cause());
  }

  /** Tells whether the caller is a subscriber that is hearing news. */
  public boolean isAnswering() {
    return courier.isAnswering();
  }

  /** Tells whether that news is of another subscriber's write. */
  public boolean isAnsweringAnAnswer() {
    return courier.isDeep();
  }

  /** Tells whether the caller must drop what it is about to write, to end a feedback loop. */
  public boolean cuts() {
    return courier.cuts();
  }

  /** Notes what is being written, so that a feedback loop can be seen, and named. */
  public void writing(Object target) {
    courier.writing(target);
  }

  /** Returns the functions that the program has defined, by name. It needs no lock. */
  public Map<String, NamedFunction> functions() {
    return functions;
  }

  /** Adds a function, and has all streams wired anew. */
  public void define(NamedFunction function) {
    checkArgument(
        !functions.containsKey(function.name()),
        "the function '%s' is defined already",
        function.name());
    functions =
        ImmutableMap.<String, NamedFunction>builder()
            .putAll(functions)
            .put(function.name(), function)
            .buildOrThrow();
    refreshAll();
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
    wrote = true;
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
