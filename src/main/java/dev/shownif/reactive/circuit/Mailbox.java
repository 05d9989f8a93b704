package dev.shownif.reactive.circuit;

import java.util.List;

/**
 * A subscription whose items are worked out for it alone, between commits. It serves every stream
 * other than a rule's: values, change sets, logs.
 *
 * @param <T> the items
 */
public abstract class Mailbox<T> extends Subscription<T> {
  private final Delivery delivery =
      new Delivery() {
        private List<T> items = List.of();

        @Override
        void collect() {
          items = isOpen() ? take() : List.of();
        }

        @Override
        void deliver() {
          items.forEach(Mailbox.this::emit);
          items = List.of();
        }
      };

  /** Makes a mailbox for a stream of a roster's object. */
  protected Mailbox(Roster roster) {
    super(roster);
  }

  /** Returns the items that the subscriber should hear now, and counts them as told. */
  protected abstract List<T> take();

  /** Asks for {@link #take} to be called in the next round. */
  public final void wake() {
    if (isSeated()) {
      roster.engine.courier.enqueue(delivery);
    }
  }

  @Override
  final Runnable news() {
    List<T> items = take();
    return () -> items.forEach(this::emit);
  }

  @Override
  final void seat() {
    wake();
  }
}
