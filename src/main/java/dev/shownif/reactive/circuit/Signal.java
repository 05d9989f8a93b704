package dev.shownif.reactive.circuit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A boolean that the circuit keeps current. It stays wired for as long as something holds it. */
abstract class Signal extends Delivery {
  private static final Listener[] NOBODY = {};

  final Engine engine;
  boolean value;
  int holds = 1;
  @Nullable Edge inputs;
  private @Nullable Fanout outputs;

  /** Where this is filed if it is a condition's own signal, which equal conditions share. */
  Namespace.@Nullable Entry entry;

  /**
   * The courier reads this without the lock. So a listener is only ever appended, one that leaves
   * leaves a gap, and gaps are closed only while no round is under way.
   */
  private volatile @Nullable Listener[] listeners = NOBODY;

  private int slots;
  private int gaps;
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
    slotsInRound = slots;
    valueInRound = value;
  }

  @Override
  final void deliver() {
    @Nullable Listener[] audience = listeners;
    boolean news = valueInRound;
    for (int i = 0, count = slotsInRound; i < count; i++) {
      Listener listener = audience[i];
      if (listener != null) {
        listener.tell(news);
      }
    }
  }

  final void seat(Listener listener) {
    if (slots == listeners.length) {
      listeners = Arrays.copyOf(listeners, Math.max(1, 2 * slots));
    }
    listener.slot = slots++;
    listeners[listener.slot] = listener;
  }

  final void unseat(Listener listener) {
    listeners[listener.slot] = null;
    gaps++;
    if (!engine.courier.isBusy()) {
      closeGapsIfMany();
    }
  }

  private void closeGapsIfMany() {
    if (gaps * 2 > slots) {
      @Nullable Listener[] old = listeners;
      listeners = new Listener[slots - gaps];
      slots = 0;
      gaps = 0;
      for (Listener listener : old) {
        if (listener != null) {
          seat(listener);
        }
      }
    }
  }

  /** Wires a test into this signal; {@code live} says whether it holds now. */
  final void listen(Fanout source, int weight, double bound, boolean live) {
    Edge edge = source.connect(this, weight, bound);
    edge.sibling = inputs;
    inputs = edge;
    if (live) {
      preset(weight);
    }
  }

  /** Wires this into another signal, which takes over one of the caller's holds. */
  final void feed(Signal target, int weight) {
    if (outputs == null) {
      outputs = new Outputs();
    }
    target.listen(outputs, weight, 0, value);
  }

  /** The edges into other signals, each of which holds this one. */
  final class Outputs extends Fanout {
    Signal owner() {
      return Signal.this;
    }

    @Override
    void edgeCut() {
      super.edgeCut();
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
