package dev.shownif.reactive.circuit;

import com.google.common.collect.Maps;
import dev.shownif.expr.Expr;
import dev.shownif.expr.eval.Answer;
import dev.shownif.expr.eval.Evaluator;
import dev.shownif.expr.eval.Intrinsics;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A condition that gates cannot compute. The plain evaluator runs it, once a commit at most, after
 * one of its probes flipped or something else that it reads changed.
 */
final class Formula extends Signal {
  private final Rule.Leaf rule;
  private final Expr expr;
  private final Namespace names;
  private final Evaluator evaluator = new Evaluator(this::read, this::readAndTrack);

  /** The variables of which every change counts. */
  private final Set<String> watched = new HashSet<>();

  /** What else functions read in the last run, which may differ in the next. */
  private final Map<String, List<Edge>> tracked = new HashMap<>();

  private final Set<String> readInThisRun = new HashSet<>();
  private boolean stale;

  Formula(Rule.Leaf rule, Expr expr) {
    super(rule.names().engine);
    this.rule = rule;
    this.expr = expr;
    this.names = rule.names();
    wire(expr, true);
    value = run();
  }

  private void wire(Expr node, boolean asCondition) {
    Probe probe =
        asCondition || node instanceof Expr.Comparison ? Probe.of(unwrapAgreed(node)) : null;
    if (probe != null) {
      probe.wire(names, this, 1);
      if (Probe.of(node) == null) {
        listen(names.variable(probe.variable()).severalChange(), 1, false);
      }
      return;
    }
    if (node instanceof Expr.Variable variable) {
      watch(variable.name());
    } else if (node instanceof Expr.Call call) {
      call.function().reads().forEach(this::watch);
    }
    for (Expr operand : node.operands()) {
      wire(operand, Gates.isConnective(node));
    }
  }

  /** Returns a test as it reads while its variable holds a single value. */
  private static Expr unwrapAgreed(Expr node) {
    if (node instanceof Expr.Comparison c) {
      return Expr.compare(
          Intrinsics.withoutAgreed(c.left()), c.operator(), Intrinsics.withoutAgreed(c.right()));
    }
    return Intrinsics.withoutAgreed(node);
  }

  private void watch(String name) {
    if (watched.add(name)) {
      listen(names.variable(name, this).anyChange(), 1, false);
    }
  }

  @Override
  void add(int weight) {
    if (!stale) {
      stale = true;
      engine.atCommit(this::rerun);
    }
  }

  @Override
  void preset(int weight) {}

  private void rerun() {
    if (stale) {
      stale = false;
      engine.evaluations++;
      if (run() != value) {
        flip();
      }
    }
  }

  private boolean run() {
    readInThisRun.clear();
    boolean result = rule.decide(Answer.of(expr, evaluator));
    untrackAllBut(readInThisRun);
    return result;
  }

  private @Nullable Object read(String name) {
    return names.variable(name).get();
  }

  private @Nullable Object readAndTrack(String name) {
    if (!watched.contains(name) && readInThisRun.add(name)) {
      tracked.computeIfAbsent(name, this::track);
    }
    return read(name);
  }

  private List<Edge> track(String name) {
    Edge hold = names.hold(name, this);
    Edge change = names.variable(name).anyChange().connect(this, 1);
    return hold == null ? List.of(change) : List.of(change, hold);
  }

  /** Tells whether a function read one of these variables without the expression naming it. */
  boolean tracksAny(Set<String> variables) {
    return !Collections.disjoint(variables, tracked.keySet());
  }

  private void untrackAllBut(Set<String> kept) {
    Map<String, List<Edge>> dropped = Maps.filterKeys(tracked, name -> !kept.contains(name));
    dropped.values().forEach(edges -> edges.forEach(Edge::cut));
    dropped.clear();
  }

  @Override
  void unwire() {
    stale = false;
    untrackAllBut(Set.of());
    super.unwire();
  }
}
