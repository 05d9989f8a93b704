package dev.shownif.analysis.logic;

import com.google.common.collect.Iterables;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A condition as "all" and "any" of atoms, with negations pushed down and constants folded. */
public sealed interface Proposition {
  /**
   * A comparison, a bare variable or a call. A lone constant is on the right, and {@code !=} is an
   * unwanted {@code ==}.
   *
   * @param wanted the answer with which the atom is met
   */
  record Atom(Expr expr, boolean wanted, List<String> variables) implements Proposition {
    public Atom(Expr expr, boolean wanted) {
      this(expr, wanted, List.copyOf(expr.variables()));
    }

    public boolean isMet(Values values) {
      return expr.test(values) == wanted;
    }

    /** Tells whether this calls a function whose meaning is unknown here. */
    public boolean isOpaque() {
      return Iterables.any(Terms.all(expr), Terms::isOpaque);
    }
  }

  /** All or any of the parts. All of none is true, and any of none is false. */
  record Junction(boolean all, List<Proposition> parts) implements Proposition {}

  static Proposition constant(boolean value) {
    return new Junction(value, List.of());
  }

  /** Returns the proposition that is met when an expression gives the wanted answer. */
  static Proposition of(Expr expr, boolean wanted) {
    if (expr instanceof Expr.Not not) {
      return of(not.operand(), !wanted);
    }
    if (expr instanceof Expr.And || expr instanceof Expr.Or) {
      List<Proposition> parts = new ArrayList<>();
      for (Expr operand : expr.operands()) {
        parts.add(of(operand, wanted));
      }
      return join((expr instanceof Expr.And) == wanted, parts);
    }
    Atom atom =
        expr instanceof Expr.Comparison comparison
            ? compare(comparison.constantLast(), wanted)
            : new Atom(expr, wanted);
    return atom.variables.isEmpty() && !atom.isOpaque() ? constant(atom.isMet(name -> null)) : atom;
  }

  private static Atom compare(Expr.Comparison comparison, boolean wanted) {
    return comparison.operator() == Operator.NOT_EQUAL
        ? new Atom(Expr.compare(comparison.left(), Operator.EQUAL, comparison.right()), !wanted)
        : new Atom(comparison, wanted);
  }

  /** Returns a flat junction without constants in it. */
  static Proposition join(boolean all, List<Proposition> parts) {
    List<Proposition> flat = new ArrayList<>(parts.size());
    for (Proposition part : parts) {
      if (part.is(!all)) {
        return part;
      }
      if (part instanceof Junction junction && junction.all == all) {
        flat.addAll(junction.parts);
      } else {
        flat.add(part);
      }
    }
    return flat.size() == 1 ? flat.get(0) : new Junction(all, flat);
  }

  /** Tells whether this is a constant of that value. */
  default boolean is(boolean value) {
    return this instanceof Junction junction && junction.all == value && junction.parts.isEmpty();
  }

  /** Returns this with each atom replaced. */
  default Proposition map(Function<Atom, Proposition> replacement) {
    if (!(this instanceof Junction junction)) {
      return replacement.apply((Atom) this);
    }
    List<Proposition> parts = new ArrayList<>(junction.parts.size());
    for (Proposition part : junction.parts) {
      Proposition replaced = part.map(replacement);
      if (replaced.is(!junction.all)) {
        return replaced;
      }
      parts.add(replaced);
    }
    return join(junction.all, parts);
  }

  /** Tells whether this is met, given which atoms are. */
  default boolean holdsIf(Predicate<Atom> met) {
    if (!(this instanceof Junction junction)) {
      return met.test((Atom) this);
    }
    for (Proposition part : junction.parts) {
      if (part.holdsIf(met) != junction.all) {
        return !junction.all;
      }
    }
    return junction.all;
  }

  /** Returns the parts that must all be met. */
  default List<Proposition> conjuncts() {
    return this instanceof Junction junction && junction.all ? junction.parts : List.of(this);
  }

  /** Returns the atoms, from left to right. */
  default List<Atom> atoms() {
    List<Atom> atoms = new ArrayList<>();
    collect(this, atoms);
    return atoms;
  }

  private static void collect(Proposition proposition, List<Atom> atoms) {
    if (proposition instanceof Junction junction) {
      for (Proposition part : junction.parts) {
        collect(part, atoms);
      }
    } else {
      atoms.add((Atom) proposition);
    }
  }
}
