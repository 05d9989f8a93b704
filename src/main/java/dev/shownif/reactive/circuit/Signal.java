package dev.shownif.reactive.circuit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A boolean that the circuit keeps current. It stays wired for as long as something holds it. */
abstract class Signal extends Delivery {
  private static final Listener[] NOBODY = {};
  private static final int FEW = 16;

  final Engine engine;
  boolean value;
  int holds = 1;
  @Nullable Edge inputs;
  private @Nullable Fanout outputs;

  /** Where this is filed if it is a condition's own signal, which equal conditions share. */
  Namespace.@Nullable Entry entry;

  // The carrier reads these two without the lock. So a listener is only ever appended, one that
  // leaves leaves a gap, and gaps are closed only while this is in no round. Most signals have one
  // listener, so slot 0 is a field: that spares an array, and a cache miss on every flip.
  private @Nullable Listener first;
  private volatile @Nullable Listener[] others = NOBODY;

  int slots;
  int gaps;
  private int round;
  private int slotsInRound;
  private boolean valueInRound;

  /** Makes a signal that its maker holds once. */
  Signal(Engine engine) {
    this.engine = engine;
  }

  /** Hears that an edge into this signal switched, by plus or minus its weight. */
  abstract void add(int weight);

  /** Takes in the weight of an edge that is live from the start. */
  abstract void preset(int weight);

  /** Takes the opposite value, and passes that on. */
  final void flip() {
    value = !value;
    if (slots > 0) {
      engine.courier.enqueue(this);
    }
    if (outputs != null) {
      outputs.turn(value);
    }
  }

  @Override
  final void collect() {
    closeGapsIfMany();
    round = engine.courier.round();
    slotsInRound = slots;
    valueInRound = value;
  }

  @Override
  final boolean deliver() {
    boolean news = valueInRound;
    tell(slotsInRound > 0 ? first : null, news);
    @Nullable Listener[] rest = others;
    for (int i = 0, count = slotsInRound - 1; i < count; i++) {
      tell(rest[i], news);
    }
    return true;
  }

  private static void tell(@Nullable Listener listener, boolean news) {
    if (listener != null) {
      listener.tell(news);
    }
  }

  final void seat(Listener listener) {
    if (slots > others.length) {
      others = Arrays.copyOf(others, slots == 1 ? 1 : 3 * slots);
    }
    listener.slot = slots++;
    put(listener.slot, listener);
  }

  final void unseat(Listener listener) {
    put(listener.slot, null);
    gaps++;
    // Few gaps are not worth closing while others may still leave.
    if ((gaps == slots || gaps > FEW) && !engine.courier.isDelivering(round)) {
      closeGapsIfMany();
    }
  }

  private void put(int slot, @Nullable Listener listener) {
    if (slot == 0) {
      first = listener;
    } else {
      others[slot - 1] = listener;
    }
  }

  private void closeGapsIfMany() {
    if (gaps * 2 > slots) {
      Listener head = first;
      @Nullable Listener[] rest = others;
      int count = slots;
      first = null;
      others = slots - gaps > 1 ? new Listener[slots - gaps - 1] : NOBODY;
      slots = 0;
      gaps = 0;
      for (int slot = 0; slot < count; slot++) {
        Listener listener = slot == 0 ? head : rest[slot - 1];
        if (listener != null) {
          seat(listener);
        }
      }
    }
  }

  /** Wires a test into this signal; {@code live} says whether it holds now. */
  final void listen(Fanout source, int weight, boolean live) {
    keep(source.connect(this, weight));
    if (live) {
      preset(weight);
    }
  }

  /** Has an edge cut when this is unwired. */
  final void keep(Edge edge) {
    edge.sibling = inputs;
    inputs = edge;
  }

  /** Wires this into another signal, which takes over one of the caller's holds. */
  final void feed(Signal target, int weight) {
    target.listen(outputs(), weight, value);
  }

  final Fanout outputs() {
    if (outputs == null) {
      outputs = new Outputs();
    }
    return outputs;
  }

  /** The edges into other signals, each of which holds this one. */
  final class Outputs extends Fanout {
    Signal owner() {
      return Signal.this;
    }

    @Override
    void cut(int index) {
      super.cut(index);
      release();
    }
  }

  final Signal hold() {
    holds++;
    return this;
  }

  final void release() {
    if (--holds == 0) {
      unwire();
    }
  }

  void unwire() {
    while (inputs != null) {
      Edge edge = inputs;
      inputs = edge.sibling;
      edge.sibling = null;
      edge.cut();
    }
    if (entry != null) {
      entry.withdraw(this);
    }
  }
}
