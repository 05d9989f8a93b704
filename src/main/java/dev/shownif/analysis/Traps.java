package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds properties that can hide themselves or each other for good: values for a set of them with
 * which each stays hidden, whatever all other properties hold. Such a set lies on a cycle.
 */
final class Traps {
  /** A property that can be shown and edited, and the conditions that show it. */
  private record Control(ConditionSite site, List<Proposition> needs) {}

  private final Variables variables;
  private final Map<String, Control> controls = new LinkedHashMap<>();

  /** By identity, so that the members of a group share what its condition reads. */
  private final IdentityHashMap<Proposition, Set<String>> reads = new IdentityHashMap<>();

  private final Set<String> trapped = new HashSet<>();
  private final List<Fault> faults = new ArrayList<>();

  Traps(Variables variables) {
    this.variables = variables;
  }

  void add(ConditionSite site, List<Proposition> needs) {
    if (!needs.isEmpty()) {
      controls.put(site.name(), new Control(site, needs));
    }
  }

  List<Fault> find() {
    Set<String> read = new HashSet<>();
    controls.values().forEach(control -> control.needs.forEach(this::reads));
    reads.values().forEach(read::addAll);
    controls.keySet().retainAll(read);
    for (List<String> cycle : Cycles.among(controls.keySet(), this::inputs)) {
      searchSmallestFirst(cycle);
    }
    return faults;
  }

  private Set<String> reads(Proposition proposition) {
    return reads.computeIfAbsent(
        proposition,
        f ->
            f.atoms().stream()
                .flatMap(atom -> atom.variables().stream())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  private Control control(String name) {
    return requireNonNull(controls.get(name));
  }

  private Iterable<String> inputs(String name) {
    return Iterables.filter(
        Iterables.concat(Lists.transform(control(name).needs, this::reads)), controls::containsKey);
  }

  private boolean isInput(String input, String of) {
    return control(of).needs.stream().anyMatch(need -> reads(need).contains(input));
  }

  /** Most traps are one property or a pair, which are quick to find even in a large cycle. */
  private void searchSmallestFirst(List<String> cycle) {
    Budget budget = new Budget();
    try {
      for (String name : cycle) {
        if (isInput(name, name)) {
          search(List.of(name), budget);
        }
      }
      for (String name : cycle) {
        for (String input : inputs(name)) {
          budget.spend(1);
          if (!input.equals(name) && isInput(name, input)) {
            search(List.of(name, input), budget);
          }
        }
      }
      if (cycle.size() > 2) {
        search(cycle, budget);
      }
    } catch (Budget.Spent undecided) {
      // What was proven so far stands, and nothing is claimed of the rest.
    }
  }

  private void search(List<String> names, Budget budget) {
    if (names.stream().anyMatch(trapped::contains)) {
      return;
    }
    Cuts<String> cuts = new Cuts<>();
    for (String name : names) {
      for (Proposition.Atom atom : Proposition.join(true, control(name).needs).atoms()) {
        budget.spend(1);
        cuts.add(atom, variable -> variable);
      }
    }
    List<List<Object>> choices = names.stream().map(name -> choices(name, cuts, budget)).toList();
    int[] at = new int[names.size()];
    for (boolean more = !choices.contains(List.of()); more; more = advance(at, choices)) {
      Map<String, Object> state = new LinkedHashMap<>();
      for (int i = 0; i < at.length; i++) {
        state.put(names.get(i), choices.get(i).get(at[i]));
      }
      keepStuck(state, budget);
      if (!state.isEmpty()) {
        report(state);
        return;
      }
    }
  }

  private List<Object> choices(String name, Cuts<String> cuts, Budget budget) {
    return CandidateValues.reachable(variables.known(name).property(), cuts.family(name), budget);
  }

  private static boolean advance(int[] at, List<List<Object>> choices) {
    for (int i = 0; i < at.length; i++) {
      at[i] = (at[i] + 1) % choices.get(i).size();
      if (at[i] != 0) {
        return true;
      }
    }
    return false;
  }

  /** Frees each property that some edit of the free ones shows, until only the stuck are left. */
  private void keepStuck(Map<String, Object> state, Budget budget) {
    int before;
    do {
      before = state.size();
      for (String name : List.copyOf(state.keySet())) {
        Proposition shown = Proposition.join(true, control(name).needs);
        if (Solver.canMeet(shown, state, variables, budget)) {
          state.remove(name);
        }
      }
    } while (state.size() < before);
  }

  private void report(Map<String, Object> state) {
    trapped.addAll(state.keySet());
    List<String> names = List.copyOf(state.keySet());
    List<String> values = new ArrayList<>();
    state.forEach(
        (name, value) ->
            values.add(
                Phrases.brief(name)
                    + " is "
                    + Phrases.value(variables.known(name).property(), value)));
    boolean alone = names.size() == 1;
    String message =
        "%s can hide %s: once %s, no visible edit brings %s back"
            .formatted(
                Phrases.list(Lists.transform(names, Printable::quote), "and"),
                alone ? "itself" : "each other",
                Phrases.list(values, "and"),
                alone ? "it" : "them");
    faults.add(new Fault(control(names.get(0)).site, Finding.Code.TRAP, "", message));
  }
}
