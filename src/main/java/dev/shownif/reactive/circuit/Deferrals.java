package dev.shownif.reactive.circuit;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Finds out which scopes have put off a first item, because the caller is in their transaction. A
 * condition that is fed by such a stream must wait for that item, or it would begin with a false
 * one.
 */
public final class Deferrals {
  private static final ThreadLocal<Set<Engine>> NOTED = new ThreadLocal<>();

  private Deferrals() {}

  /**
   * Runs code that subscribes, and returns the scopes that owe it a first item. It needs no lock.
   */
  public static Set<Engine> during(Runnable subscribing) {
    Set<Engine> outer = NOTED.get();
    Set<Engine> own = new HashSet<>(0);
    NOTED.set(own);
    try {
      subscribing.run();
    } finally {
      NOTED.set(outer);
    }
    return own;
  }

  static void note(Engine engine) {
    Set<Engine> noted = NOTED.get();
    if (noted != null) {
      noted.add(engine);
    }
  }

  /**
   * Runs a task once some scopes, whose locks the caller holds, have told the first items that they
   * now owe. It is run outside those locks, or at once if there are none.
   */
  public static void after(Set<Engine> owing, Runnable task) {
    if (owing.isEmpty()) {
      task.run();
      return;
    }
    AtomicInteger left = new AtomicInteger(owing.size());
    Runnable told =
        () -> {
          if (left.decrementAndGet() == 0) {
            task.run();
          }
        };
    for (Engine engine : owing) {
      note(engine);
      engine.outsideLock(told);
    }
  }
}
