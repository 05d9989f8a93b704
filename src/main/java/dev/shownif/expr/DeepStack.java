package dev.shownif.expr;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/**
 * Runs a parser on a stack of its own. A level of nesting takes over a kilobyte while the parser is
 * in the hands of the JVM's first compiler, so the deepest text would not fit an ordinary one.
 */
final class DeepStack {
  private static final long BYTES = 16L << 20;

  private DeepStack() {}

  static Expr parse(Supplier<Expr> parser) {
    FutureTask<Expr> task = new FutureTask<>(parser::get);
    new Thread(null, task, "shownif-parser", BYTES).start();
    try {
      return requireNonNull(Uninterruptibles.getUninterruptibly(task));
    } catch (ExecutionException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      Throwables.throwIfUnchecked(cause);
      throw new IllegalStateException(cause);
    }
  }
}
