package dev.shownif.analysis;

import com.google.common.collect.Iterables;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Decides whether any values meet a proposition. It tries one value of each region for one
 * variable, folds what that settles, and goes on with the rest; parts that share no variable are
 * solved apart. An instance answers one question.
 */
final class Solver {
  private static final Domain YES_OR_NO = new Domain(Property.of("", Type.BOOL));

  private final Variables variables;
  private final Budget budget;
  private final Cuts<String> cuts = new Cuts<>();
  private final Map<Cuts.Family<String>, Set<Object>> samples = new HashMap<>();
  private final Map<String, Object> chosen = new HashMap<>();

  private Solver(Variables variables, Budget budget) {
    this.variables = variables;
    this.budget = budget;
  }

  /** Tells whether it is proven, within a budget, that no values meet a proposition. */
  static boolean refutes(Proposition proposition, Variables variables) {
    try {
      return !canMeet(proposition, Map.of(), variables, new Budget());
    } catch (Budget.Spent undecided) {
      return false;
    }
  }

  /** Tells whether a proposition can be met while some variables keep given values. */
  static boolean canMeet(
      Proposition proposition, Map<String, Object> given, Variables variables, Budget budget) {
    Solver solver = new Solver(variables, budget);
    Proposition single = proposition.map(atom -> solver.single(atom, given.keySet()));
    for (Proposition.Atom atom : single.atoms()) {
      solver.cuts.add(atom, name -> name);
      for (String name : atom.variables()) {
        Object value = given.get(name);
        if (value != null) {
          solver.chosen.put(name, value);
          solver.cuts.family(name).constants.add(Terms.plain(value));
        }
      }
    }
    return solver.solve(solver.fold(single));
  }

  /**
   * Returns an atom over single values that is met wherever the given one is. Several values may
   * include any constants at once, so each such question becomes a variable of its own.
   */
  private Proposition single(Proposition.Atom atom, Set<String> given) {
    budget.spend(atom.variables().size());
    if (atom.variables().stream()
            .allMatch(name -> given.contains(name) || !domain(name).isSeveral())
        || Terms.readsOnlyAgreed(atom.expr())) {
      return atom;
    }
    if (atom.expr() instanceof Expr.Comparison test
        && test.operator() == Operator.EQUAL
        && test.left() instanceof Expr.Variable variable
        && test.right() instanceof Expr.Constant constant) {
      String question = variable.name() + '\0' + Expr.constant(Terms.plain(constant.value()));
      return new Proposition.Atom(Expr.variable(question), atom.wanted());
    }
    return Proposition.constant(true);
  }

  /** The only names that are no properties are the questions of {@link #single}. */
  private Domain domain(String name) {
    return variables.domain(name).orElse(YES_OR_NO);
  }

  private Proposition fold(Proposition proposition) {
    return proposition.map(
        atom -> {
          budget.spend(atom.variables().size());
          return chosen.keySet().containsAll(atom.variables())
              ? Proposition.constant(atom.isMet(chosen::get))
              : atom;
        });
  }

  private boolean solve(Proposition proposition) {
    if (proposition instanceof Proposition.Junction any && !any.all()) {
      for (Proposition part : any.parts()) {
        if (solve(part)) {
          return true;
        }
      }
      return false;
    }
    for (List<Proposition> parts : independent(proposition.conjuncts())) {
      Proposition joined = Proposition.join(true, parts);
      boolean splits = parts.size() == 1 && joined instanceof Proposition.Junction;
      if (!(splits ? solve(joined) : branch(joined))) {
        return false;
      }
    }
    return true;
  }

  private boolean branch(Proposition proposition) {
    // A lone atom rules out most, so its variable goes first.
    Proposition tightest =
        proposition.conjuncts().stream()
            .filter(Proposition.Atom.class::isInstance)
            .findFirst()
            .orElse(proposition.conjuncts().get(0));
    String variable = open(tightest).get(0);
    Domain domain = domain(variable);
    boolean met = false;
    for (Iterator<Object> values = samples(variable).iterator(); !met && values.hasNext(); ) {
      Object value = values.next();
      budget.spend(1);
      chosen.put(variable, value);
      met = domain.contains(value) && solve(fold(proposition));
    }
    chosen.remove(variable);
    return met;
  }

  /** Returns the variables that have no value yet. */
  private List<String> open(Proposition proposition) {
    List<String> open = new ArrayList<>();
    for (Proposition.Atom atom : proposition.atoms()) {
      budget.spend(atom.variables().size());
      open.addAll(atom.variables());
    }
    open.removeIf(chosen::containsKey);
    return open;
  }

  /** Groups the parts so that no two groups share an open variable. */
  private Collection<List<Proposition>> independent(List<Proposition> parts) {
    int[] leader = IntStream.range(0, parts.size()).toArray();
    Map<String, Integer> firstUse = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      for (String variable : open(parts.get(i))) {
        Integer earlier = firstUse.putIfAbsent(variable, i);
        if (earlier != null) {
          leader[root(leader, i)] = root(leader, earlier);
        }
      }
    }
    Map<Integer, List<Proposition>> groups = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      groups.computeIfAbsent(root(leader, i), key -> new ArrayList<>()).add(parts.get(i));
    }
    return groups.values();
  }

  private static int root(int[] leader, int index) {
    int at = index;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** Returns values that reach every region; for a family, enough for each order of its members. */
  private Set<Object> samples(String variable) {
    return samples.computeIfAbsent(
        cuts.family(variable),
        family -> {
          List<Domain> members = family.variables.stream().map(this::domain).toList();
          Set<Object> values = new LinkedHashSet<>(family.constants);
          for (Domain member : members) {
            values.addAll(member.unordered());
            if (members.size() > 1) {
              budget.spend(member.listedNumbers().size() + (long) member.listedTexts().size());
              values.addAll(member.listedNumbers());
              values.addAll(member.listedTexts());
            }
          }
          addNumbers(members, values);
          addTexts(members, values);
          return values;
        });
  }

  private void addNumbers(List<Domain> members, Set<Object> values) {
    values.add(0.0);
    List<Object> newest = List.copyOf(values);
    for (int round = 0; round < members.size(); round++) {
      List<Object> found = new ArrayList<>();
      for (Double number : Iterables.filter(newest, Double.class)) {
        budget.spend(members.size());
        if (!number.isNaN()) {
          members.forEach(member -> member.neighbours(number, found::add));
        }
      }
      newest = found.stream().filter(values::add).toList();
    }
  }

  /** Adds, for each member, a listed text and a made-up one that nothing names. */
  private static void addTexts(List<Domain> members, Set<Object> values) {
    int serial = 0;
    for (Domain member : members) {
      member.listedTexts().stream()
          .filter(text -> !values.contains(text))
          .findFirst()
          .ifPresent(values::add);
      while (!values.add("other" + serial)) {
        serial++;
      }
    }
  }
}
