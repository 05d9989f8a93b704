package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;

/**
 * Work from threads that must never wait for the lock. A bean may announce a change while it holds
 * its own monitor, and whoever has the lock may be waiting for that monitor in one of its setters.
 *
 * <p>So a task is run at once if the lock is free, and otherwise by its holder, on the way out.
 * Subscribers then hear of it on the announcing thread, and they may well call the model. To keep
 * that safe, other threads start no transaction until they have all heard.
 *
 * <p>Disposing must not wait either. It calls none of the program's code, so it needs no turn.
 */
final class Inbox {
  /**
   * How long others wait for an announcer that is not known to hold a monitor. It may hold some
   * other lock, but its subscribers may also be waiting for one of those threads.
   */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** How often a thread takes up others' tasks before it leaves them to a helper. */
  private static final int TURNS = 4;

  private final Engine engine;
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Queue<Subscription<?>> disposed = new ConcurrentLinkedQueue<>();
  private volatile boolean filled;
  private volatile boolean untidy;

  /** The thread that last offered a task while it had the lock. */
  private long offeredBy;

  private volatile @Nullable Turn turn;

  /** A thread's run of the tasks, with the delivery that follows. */
  private static final class Turn {
    final Thread thread = Thread.currentThread();
    final CountDownLatch over = new CountDownLatch(1);
    final long deadline = System.nanoTime() + PATIENCE.toNanos();
    final boolean holdsMonitor;

    Turn(boolean holdsMonitor) {
      this.holdsMonitor = holdsMonitor;
    }

    boolean barsCaller() {
      return thread != Thread.currentThread()
          && over.getCount() > 0
          && (holdsMonitor || deadline - System.nanoTime() > 0);
    }

    void await() {
      if (holdsMonitor) {
        Uninterruptibles.awaitUninterruptibly(over);
      } else {
        var unused =
            Uninterruptibles.awaitUninterruptibly(
                over, Duration.ofNanos(deadline - System.nanoTime()));
      }
    }
  }

  Inbox(Engine engine) {
    this.engine = engine;
  }

  /** Adds a task. It needs no lock. */
  void offer(Runnable task, boolean holdsMonitor) {
    tasks.add(task);
    filled = true;
    if (engine.isHeld()) {
      offeredBy = Thread.currentThread().getId();
    } else {
      work(holdsMonitor, true, true);
    }
  }

  /**
   * Closes a subscription: now if the lock is free, and else when that is next taken or dropped.
   */
  void dispose(Subscription<?> subscription) {
    if (engine.tryEnter()) {
      try {
        subscription.close();
      } finally {
        engine.suspend();
      }
    } else {
      disposed.add(subscription);
      untidy = true;
    }
    sweep();
    if (filled && !engine.isHeld()) {
      Helpers.execute(() -> check(true)); // Someone may have found the lock taken by this thread.
    }
  }

  /** Closes the subscriptions that were disposed while the lock was taken. */
  void tidy() {
    if (untidy) {
      untidy = false;
      for (Subscription<?> each = disposed.poll(); each != null; each = disposed.poll()) {
        each.close();
      }
    }
  }

  private void sweep() {
    while (untidy && engine.tryEnter()) {
      try {
        tidy();
      } finally {
        engine.suspend();
      }
    }
  }

  /**
   * Does what was left while the caller had the lock, which it has dropped.
   *
   * @param writer whether the caller has written, and so may be kept to tell subscribers
   */
  void check(boolean writer) {
    if (filled || untidy) {
      work(false, false, writer);
    }
  }

  private void work(boolean holdsMonitor, boolean offers, boolean writer) {
    sweep();
    for (int turns = 0; filled && !isBarred() && engine.tryEnter(); turns++) {
      boolean barred = isBarred();
      if (barred || turns == TURNS) {
        engine.suspend();
      } else {
        boolean own = (offers && turns == 0) || offeredBy == Thread.currentThread().getId();
        offeredBy = 0;
        engine.courier.onBehalf = !own;
        takeTurn(holdsMonitor, writer || own);
      }
      sweep();
      if (!barred && turns == TURNS) {
        Helpers.execute(() -> check(true));
        return;
      }
    }
  }

  private void takeTurn(boolean holdsMonitor, boolean delivers) {
    Turn outer = turn;
    boolean again = outer != null && outer.thread == Thread.currentThread();
    Turn own = new Turn(holdsMonitor || (again && requireNonNull(outer).holdsMonitor));
    turn = own;
    filled = false;
    try {
      for (int count = tasks.size(); count > 0; count--) {
        run(tasks.remove());
      }
    } finally {
      try {
        engine.leave(delivers);
      } catch (IllegalStateException feedbackLoop) {
        Subscription.report(feedbackLoop); // The program's setter is not to blame.
      } finally {
        if (turn == own) {
          turn = again ? outer : null;
        }
        own.over.countDown();
      }
    }
  }

  private void run(Runnable task) {
    try {
      if (!engine.isClosed()) {
        task.run();
      }
    } catch (Throwable e) {
      engine.reports().failed("a change was not taken in", e);
    }
  }

  private boolean isBarred() {
    Turn current = turn;
    return current != null && current.barsCaller();
  }

  /** Drops the lock for as long as another thread's turn lasts. */
  void awaitTurn() {
    for (Turn other = turn; other != null && other.barsCaller(); other = turn) {
      int depth = engine.suspend();
      other.await();
      engine.resume(depth);
    }
  }

  /** Tells whether the caller is running tasks while it holds a monitor. */
  boolean isUnderMonitor() {
    Turn current = turn;
    return current != null && current.thread == Thread.currentThread() && current.holdsMonitor;
  }
}
