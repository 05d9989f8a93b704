package dev.shownif.reactive.circuit;

import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that conditions read, with the index of their tests on it. */
public final class Variable {
  private final Engine engine;
  private @Nullable Object value;

  /** The value that the edges stand at: that of the last commit. */
  private @Nullable Object settled;

  private boolean written;
  private boolean changedInPlace;

  private @Nullable Buckets equal;
  private @Nullable Ladder above;

  /** Climbed by the negated value, since {@code x < b} is {@code -x > -b}. */
  private @Nullable Ladder below;

  private @Nullable Fanout truthy;
  private @Nullable Fanout anyChange;
  private @Nullable Fanout severalChange;

  /** Makes a variable; null is a missing value. */
  public Variable(Engine engine, @Nullable Object value) {
    this.engine = engine;
    this.value = value;
    this.settled = value;
  }

  /** Returns the value, with the open transaction's writes. */
  public @Nullable Object get() {
    return value;
  }

  /** Takes a value, which conditions see at the commit. Rolling back is the caller's task. */
  public void set(@Nullable Object newValue) {
    value = newValue;
    if (!engine.isInTransaction()) {
      engine.epoch++; // A lone write is its own commit.
      settle();
    } else if (!written) {
      written = true;
      engine.written(this);
    }
  }

  /** Takes a value that may be the same object as before, with other contents. */
  public void setChanged(@Nullable Object newValue) {
    changedInPlace = true;
    set(newValue);
  }

  /** Switches the edges that lie between the settled value and the present one. */
  void settle() {
    Object from = settled;
    Object to = value;
    settled = to;
    written = false;
    if (equal != null) {
      equal.move(from, to);
    }
    if (above != null) {
      above.moveTo(Operands.number(to));
    }
    if (below != null) {
      below.moveTo(-Operands.number(to));
    }
    if (truthy != null && Operands.isTrue(from) != Operands.isTrue(to)) {
      truthy.turn(Operands.isTrue(to));
    }
    if (anyChange != null && (changedInPlace || !Objects.equals(from, to))) {
      anyChange.turn(true);
    }
    changedInPlace = false;
    if (severalChange != null
        && (from instanceof Several || to instanceof Several)
        && !Objects.equals(from, to)) {
      severalChange.turn(true);
    }
  }

  /** Wires {@code this == constant} into a signal. */
  void whenEqual(Object constant, Signal target, int weight) {
    equal = equal == null ? new Buckets() : equal;
    target.listen(equal.of(constant), weight, Operands.areEqual(settled, constant));
  }

  /** Wires {@code this > bound} into a signal. */
  void whenAbove(double bound, Signal target, int weight) {
    above = above == null ? new Ladder(Operands.number(settled)) : above;
    above.wire(bound, target, weight);
  }

  /** Wires {@code this < bound} into a signal. */
  void whenBelow(double bound, Signal target, int weight) {
    below = below == null ? new Ladder(-Operands.number(settled)) : below;
    below.wire(-bound, target, weight);
  }

  /** Wires the bare variable into a signal. */
  void whenTrue(Signal target, int weight) {
    truthy = truthy == null ? new Fanout() : truthy;
    target.listen(truthy, weight, Operands.isTrue(settled));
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
