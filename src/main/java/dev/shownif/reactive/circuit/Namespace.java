package dev.shownif.reactive.circuit;

import com.google.common.collect.Maps;
import dev.shownif.expr.Expr;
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
  private final Map<Entry, Signal> wired = new HashMap<>();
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
    Expr expr = rule.expr().typed(this::precision);
    boolean gates = Gates.canCompile(expr);
    Entry entry = new Entry(this, expr, gates || rule.onFailure());
    Signal signal = wired.get(entry);
    if (signal != null) {
      return signal.hold();
    }
    signal = gates ? Gates.compile(expr, this) : new Formula(rule, expr);
    signal.entry = entry;
    wired.put(entry, signal);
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

  /** What makes two conditions the same one. */
  record Entry(Namespace names, Expr expr, boolean onFailure) {
    void withdraw(Signal signal) {
      names.wired.remove(this, signal);
    }
  }
}
