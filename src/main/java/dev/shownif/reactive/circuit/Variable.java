package dev.shownif.reactive.circuit;

import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Sameness;
import org.jspecify.annotations.Nullable;

/**
 * A value that conditions read, with the index of their tests on it. Each index notes for itself
 * where it stands, so a value that has changed in place cannot mislead it.
 */
public final class Variable {
  private final Engine engine;
  private @Nullable Object value;

  /** Whether the open transaction has written this, and if so the value of the last commit. */
  private boolean written;

  private @Nullable Object committed;
  private boolean changedInPlace;
  private @Nullable Buckets equal;
  private @Nullable Ladder above;

  /** Climbed by the negated value, since {@code x < b} is {@code -x > -b}. */
  private @Nullable Ladder below;

  private @Nullable Fanout truthy;
  private boolean truth;
  private @Nullable Fanout anyChange;
  private @Nullable Fanout severalChange;

  /** Makes a variable; null is a missing value. */
  public Variable(Engine engine, @Nullable Object value) {
    this.engine = engine;
    this.value = value;
  }

  /** Returns the value, with the open transaction's writes. */
  public @Nullable Object get() {
    return value;
  }

  /**
   * Takes a value, which conditions see at the commit. The same object again counts as a change,
   * unless it cannot have changed. Rolling back is the caller's task.
   */
  public void set(@Nullable Object newValue) {
    Object old = value;
    value = newValue;
    if (!engine.isInTransaction()) {
      engine.epoch++; // A lone write is its own commit.
      settleFrom(old);
    } else if (!written) {
      written = true;
      committed = old;
      engine.written(this);
    }
  }

  /** Takes a value that counts as a change even if it equals the last. */
  public void setChanged(@Nullable Object newValue) {
    changedInPlace = true;
    set(newValue);
  }

  /** Takes a value that was looked up, during the commit or before anything is wired. */
  void derive(@Nullable Object found, boolean changed) {
    Object old = value;
    value = found;
    changedInPlace = changed;
    settleFrom(old);
  }

  void settle() {
    Object from = committed;
    committed = null;
    written = false;
    settleFrom(from);
  }

  /** Switches the edges that lie between an earlier value and the present one. */
  private void settleFrom(@Nullable Object from) {
    Object to = value;
    if (equal != null) {
      equal.moveTo(to);
    }
    if (above != null) {
      above.moveTo(Operands.number(to));
    }
    if (below != null) {
      below.moveTo(-Operands.number(to));
    }
    if (truthy != null && truth != Operands.isTrue(to)) {
      truth = !truth;
      truthy.turn(truth);
    }
    if (anyChange != null && (changedInPlace || mayDiffer(from, to))) {
      anyChange.turn(true);
    }
    changedInPlace = false;
    if (severalChange != null
        && (from instanceof Several || to instanceof Several)
        && !Sameness.areEqual(from, to)) {
      severalChange.turn(true);
    }
  }

  private static boolean mayDiffer(@Nullable Object from, @Nullable Object to) {
    return from == to ? !Sameness.isConstant(to) : !Sameness.areEqual(from, to);
  }

  /** Returns the value that a new index starts at. */
  private @Nullable Object settled() {
    return written ? committed : value;
  }

  /** Wires {@code this == constant} into a signal. */
  void whenEqual(Object constant, Signal target, int weight) {
    equal = equal == null ? new Buckets(settled()) : equal;
    equal.wire(constant, target, weight);
  }

  /** Wires {@code this > bound} into a signal. */
  void whenAbove(double bound, Signal target, int weight) {
    above = above == null ? new Ladder(Operands.number(settled())) : above;
    above.wire(bound, target, weight);
  }

  /** Wires {@code this < bound} into a signal. */
  void whenBelow(double bound, Signal target, int weight) {
    below = below == null ? new Ladder(-Operands.number(settled())) : below;
    below.wire(-bound, target, weight);
  }

  /** Wires the bare variable into a signal. */
  void whenTrue(Signal target, int weight) {
    if (truthy == null) {
      truthy = new Fanout();
      truth = Operands.isTrue(settled());
    }
    target.listen(truthy, weight, truth);
  }

  /** Returns the edges that fire on every change. Only formulas listen to them. */
  Fanout anyChange() {
    anyChange = anyChange == null ? new Fanout() : anyChange;
    return anyChange;
  }

  /** Returns the edges that fire on a change to or from {@link Several}. */
  Fanout severalChange() {
    severalChange = severalChange == null ? new Fanout() : severalChange;
    return severalChange;
  }
}
