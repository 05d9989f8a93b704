package dev.shownif.analysis;

import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The constants that cut each variable into regions. Variables that are compared with each other
 * form one family, and share their constants.
 *
 * @param <V> what identifies a variable
 */
final class Cuts<V> {
  /** Variables and what they are compared with. */
  static final class Family<V> {
    final List<V> variables = new ArrayList<>(1);

    /** Each is a {@code Double} or a {@code String}. */
    final Set<Object> constants = new LinkedHashSet<>();

    /** Whether a function reads a variable, so that two values of one region may differ. */
    boolean opaque;
  }

  private final Map<V, Family<V>> families = new HashMap<>();

  Family<V> family(V variable) {
    return families.computeIfAbsent(
        variable,
        v -> {
          Family<V> family = new Family<>();
          family.variables.add(v);
          return family;
        });
  }

  void add(Proposition.Atom atom, Function<String, V> variables) {
    if (atom.isOpaque()) {
      addOpaque(atom, variables);
    } else {
      add(atom.expr(), variables);
    }
  }

  /** Adds the cuts of an expression that is taken as true or false. */
  private void add(Expr expr, Function<String, V> variables) {
    String bare = Terms.variable(expr);
    if (bare != null) {
      family(variables.apply(bare)).constants.add(0.0);
    } else if (expr instanceof Expr.Comparison comparison) {
      addSide(comparison.left(), comparison.right(), variables);
      addSide(comparison.right(), comparison.left(), variables);
    } else {
      for (Expr operand : expr.operands()) {
        add(operand, variables);
      }
    }
  }

  private void addSide(Expr side, Expr other, Function<String, V> variables) {
    String name = Terms.variable(side);
    if (name == null) {
      add(side, variables);
      return;
    }
    Family<V> family = family(variables.apply(name));
    String otherName = Terms.variable(other);
    if (otherName != null) {
      merge(family, family(variables.apply(otherName)));
    } else if (other instanceof Expr.Constant constant) {
      family.constants.add(Terms.plain(constant.value()));
    } else {
      family.constants.addAll(List.of(0.0, 1.0));
    }
  }

  /** A function may relate any of its variables to any of its constants. */
  private void addOpaque(Proposition.Atom atom, Function<String, V> variables) {
    if (atom.variables().isEmpty()) {
      return;
    }
    V first = variables.apply(atom.variables().get(0));
    atom.variables().forEach(name -> merge(family(first), family(variables.apply(name))));
    Family<V> family = family(first);
    family.opaque = true;
    for (Expr term : Terms.all(atom.expr())) {
      if (term instanceof Expr.Constant constant) {
        family.constants.add(Terms.plain(constant.value()));
      }
    }
  }

  private void merge(Family<V> one, Family<V> other) {
    if (one.variables.size() < other.variables.size()) {
      merge(other, one);
    } else if (one != other) {
      one.variables.addAll(other.variables);
      one.constants.addAll(other.constants);
      one.opaque |= other.opaque;
      other.variables.forEach(variable -> families.put(variable, one));
    }
  }
}
