package dev.shownif.reactive.circuit;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * The threads that take over what no thread of the program's may be kept for. They are daemons, and
 * there are none until then. The common pool would not do, since subscribers may block.
 */
public final class Helpers {
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("shownif-helper-%d").build());

  private Helpers() {}

  /** Runs a task on a helper. It needs no lock. */
  public static void execute(Runnable task) {
    POOL.execute(task);
  }
}
