package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Route;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The variables of one object by name, and its wired conditions, of which equal ones are shared.
 */
public abstract class Namespace {
  final Engine engine;
  private final Map<String, Variable> resolved = new HashMap<>();
  private final Map<Plan, Signal> wired = new HashMap<>();
  private final Map<String, Derived> derived = new HashMap<>(0);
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

  /** Returns what a tree of the full language means here, folded. */
  protected abstract Expr bind(Expr expr);

  /**
   * Returns the variable of a route.
   *
   * @param look gives its value and never throws, and says what that depends on
   */
  protected final Variable derive(Route route, Function<Derived, @Nullable Object> look) {
    return derived.computeIfAbsent(
            route.name(), name -> new Derived(engine, look, route.isWhole(), () -> forget(name)))
        .variable;
  }

  private void forget(String name) {
    resolved.remove(name, requireNonNull(derived.remove(name)).variable);
  }

  /** Returns the variable of a name, which is kept current for as long as a signal is wired. */
  final Variable variable(String name, Signal reader) {
    Edge hold = hold(name, reader);
    if (hold != null) {
      reader.keep(hold);
    }
    return variable(name);
  }

  /** Keeps the variable of a name current until an edge is cut, or gives null if it always is. */
  final @Nullable Edge hold(String name, Signal reader) {
    Variable variable = variable(name);
    Derived source = derived.isEmpty() ? null : derived.get(name);
    return source != null && source.variable == variable ? source.hold(reader) : null;
  }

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
    Plan plan = rule.plan.boundTo(this);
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
