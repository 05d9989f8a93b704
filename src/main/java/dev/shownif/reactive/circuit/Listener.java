package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A subscription to whether a rule holds. It sits directly on the rule's signal. */
class Listener extends Subscription<Boolean> {
  private static final byte NOTHING = -1;

  private final Supplier<@Nullable Rule> source;
  @Nullable Signal signal;
  int slot;

  /** What the subscriber last heard. Only the thread that may call it touches this. */
  byte heard = NOTHING;

  Listener(Roster roster, Supplier<@Nullable Rule> source) {
    super(roster);
    this.source = source;
  }

  final void tell(boolean value) {
    byte news = (byte) (value ? 1 : 0);
    if (heard != news) {
      heard = news;
      emit(value);
    }
  }

  @Override
  protected boolean attach() {
    Rule rule = source.get();
    if (rule == null) {
      return false;
    }
    // Wiring comes before letting go, so that a condition that stays is not evaluated again.
    Signal next = rule.wire(roster.engine);
    if (next == signal) {
      next.release();
      return true;
    }
    detach();
    signal = next;
    if (isSeated()) {
      next.seat(this);
      roster.engine.courier.enqueue(next);
    }
    return true;
  }

  @Override
  protected void detach() {
    if (signal != null) {
      if (isSeated()) {
        signal.unseat(this);
      }
      signal.release();
      signal = null;
    }
  }

  @Override
  @Nullable Runnable news() {
    boolean value = requireNonNull(signal).value;
    // Once this is seated, only the carrier knows what was heard.
    return !isSeated() && heard == (value ? 1 : 0) ? null : () -> tell(value);
  }

  @Override
  void seat() {
    Signal followed = requireNonNull(signal);
    followed.seat(this);
    if (heard != (followed.value ? 1 : 0)) {
      roster.engine.courier.enqueue(followed);
    }
  }
}
