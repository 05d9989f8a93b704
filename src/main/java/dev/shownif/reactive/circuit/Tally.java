package dev.shownif.reactive.circuit;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A signal that holds while any of its inputs does, and whose inputs come and go.
 *
 * @param <K> what the inputs are known by
 */
final class Tally<K> extends Signal {
  private record Input(Signal source, Edge edge) {}

  private final Map<K, Input> byKey = new HashMap<>();
  private int live;

  Tally(Engine engine) {
    super(engine);
  }

  /** Wires a rule in place of the one that a key had, or with null only cuts that. */
  void put(K key, @Nullable Rule rule) {
    Input old;
    if (rule == null) {
      old = byKey.remove(key);
    } else {
      Signal source = rule.wire(engine);
      old = byKey.put(key, new Input(source, source.outputs().connect(this, 1)));
      live += source.value ? 1 : 0;
    }
    if (old != null) {
      live -= old.source.value ? 1 : 0;
      old.edge.cut();
    }
    add(0);
  }

  @Override
  void add(int weight) {
    live += weight;
    if ((live > 0) != value) {
      flip();
    }
  }

  @Override
  void preset(int weight) {}

  @Override
  void unwire() {
    byKey.values().forEach(input -> input.edge.cut());
    byKey.clear();
  }
}
