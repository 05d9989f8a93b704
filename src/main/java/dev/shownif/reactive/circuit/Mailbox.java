package dev.shownif.reactive.circuit;

import org.jspecify.annotations.Nullable;

/**
 * A subscription whose items are worked out for it alone, between commits: values and change sets.
 *
 * @param <T> the items
 */
public abstract class Mailbox<T> extends Subscription<T> {
  private final Delivery delivery =
      new Delivery() {
        private @Nullable T item;

        @Override
        void collect() {
          item = isOpen() ? takeApart() : null;
        }

        @Override
        boolean deliver() {
          T news = item;
          item = null;
          if (news != null) {
            emit(news);
          }
          return true;
        }
      };

  private boolean woken = true;

  /** Makes a mailbox for a stream of a roster's object. */
  protected Mailbox(Roster roster) {
    super(roster);
  }

  /** Returns the item that the subscriber should hear now, if any, and counts it as told. */
  protected abstract @Nullable T take();

  private @Nullable T takeApart() {
    woken = false;
    try {
      return take();
    } catch (Throwable e) {
      roster.engine.reports().failed("a stream missed a change", e);
      return null;
    }
  }

  /** Asks for {@link #take} to be called in the next round. */
  public final void wake() {
    woken = true;
    if (isSeated()) {
      roster.engine.courier.enqueue(delivery);
    }
  }

  @Override
  final @Nullable Runnable news() {
    T item = woken ? takeApart() : null;
    return item == null ? null : () -> emit(item);
  }

  @Override
  final void seat() {
    if (woken) {
      wake();
    }
  }
}
