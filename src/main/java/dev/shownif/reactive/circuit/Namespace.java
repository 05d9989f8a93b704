package dev.shownif.reactive.circuit;

import com.google.common.collect.Maps;
import dev.shownif.expr.Precision;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one object by name, and its wired conditions, of which equal ones are shared.
 */
public abstract class Namespace {
  final Engine engine;
  private final Map<String, Variable> resolved = new HashMap<>();
  private final Map<Plan, Signal> wired = new HashMap<>();
  private boolean stale;

  /** Makes a namespace in a scope. */
  protected Namespace(Engine engine) {
    this.engine = engine;
  }

  /** Returns the variable that a name stands for; for an unknown name, one that stays missing. */
  protected abstract Variable resolve(String name);

  /** Returns the precision of the variable that a name stands for. */
  protected abstract Precision precision(String name);

  /** Returns the present value under a name, and wires nothing. */
  protected abstract @Nullable Object peek(String name);

  final Variable variable(String name) {
    return resolved.computeIfAbsent(name, this::resolve);
  }

  /** Says that names may now stand for other variables. The caller refreshes the rosters. */
  public final void invalidate() {
    stale = true;
  }

  /** Returns a condition's signal, which the caller then holds. */
  final Signal wire(Rule.Leaf rule) {
    if (stale) {
      resolveAgain();
    }
    Plan plan = rule.plan.typedFor(this);
    Signal signal = wired.get(plan);
    if (signal != null) {
      return signal.hold();
    }
    signal = plan.isOfGates() ? Gates.compile(plan.expr(), this) : new Formula(rule, plan.expr());
    signal.entry = new Entry(this, plan);
    wired.put(plan, signal);
    engine.evaluations++;
    return signal;
  }

  /**
   * Looks every name up again, and stops sharing the conditions that read one whose variable is now
   * another. Streams get fresh ones when their roster is refreshed; other conditions stay as they
   * are.
   */
  private void resolveAgain() {
    stale = false;
    Set<String> moved =
        new HashSet<>(
            Maps.filterEntries(resolved, e -> resolve(e.getKey()) != e.getValue()).keySet());
    if (!moved.isEmpty()) {
      resolved.keySet().removeAll(moved);
      wired
          .entrySet()
          .removeIf(
              e ->
                  !Collections.disjoint(moved, e.getKey().expr().variables())
                      || (e.getValue() instanceof Formula formula && formula.tracksAny(moved)));
    }
  }

  /** Where a condition's signal is filed. */
  record Entry(Namespace names, Plan plan) {
    void withdraw(Signal signal) {
      names.wired.remove(plan, signal);
    }
  }
}
