package dev.shownif.reactive.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Sets;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The invariants of the runtime, as code. They hold whenever no write or delivery is under way. */
public final class Invariants {
  private final Set<Signal> signals = Sets.newIdentityHashSet();
  private final Map<Signal, Integer> holds = new HashMap<>();

  private Invariants() {}

  /** Checks everything that is wired in an engine. */
  public static void check(Engine engine) {
    assertThat(engine.courier.isIdle()).as("no delivery is under way").isTrue();
    Invariants invariants = new Invariants();
    for (Roster roster = engine.lastRoster; roster != null; roster = roster.earlier) {
      assertThat(roster.last).as("an empty roster is listed").isNotNull();
      for (Tie each = roster.last; each != null; each = each.earlier) {
        assertThat(each instanceof Disposable subscription && subscription.isDisposed()).isFalse();
        if (each instanceof Listener listener) {
          assertThat(listener.heard)
              .as("what was heard")
              .isEqualTo((byte) (listener.signal.value ? 1 : 0));
          invariants.visit(listener.signal);
        }
      }
    }
    // Change sets hold signals too, through taps that cannot be reached from here.
    invariants.holds.forEach(
        (signal, seen) -> assertThat(signal.holds).isGreaterThanOrEqualTo(seen));
  }

  private void visit(Signal signal) {
    holds.merge(signal, 1, Integer::sum);
    if (signals.add(signal)) {
      assertThat(signal.place).isEqualTo(Delivery.NOT_QUEUED);

      for (Edge edge = signal.inputs; edge != null; edge = edge.sibling) {
        assertThat(edge.source.targets[edge.index]).isSameAs(signal);
        assertThat(edge.source.edges[edge.index]).isSameAs(edge);
        if (edge.source instanceof Signal.Outputs outputs) {
          visit(outputs.owner());
        } else if (edge.source instanceof Ladder ladder) {
          check(ladder);
        }
      }
    }
  }

  private static void check(Ladder ladder) {
    assertThat(Arrays.copyOf(ladder.bounds, ladder.sorted)).isSorted();
    for (int i = 0; i < ladder.sorted; i++) {
      assertThat(ladder.position > ladder.bounds[i]).as("the cursor").isEqualTo(i < ladder.cursor);
    }
  }
}
