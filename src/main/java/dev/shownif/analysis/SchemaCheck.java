package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the faults of one schema. A defect gives one fault, of the code that names its cause: an
 * atom with a fault of its own is taken as met, and nothing is said of what a dead group holds.
 */
final class SchemaCheck {
  private final Population population;
  private final Variables variables;
  private final List<Fault> faults = new ArrayList<>();

  /** By path, for each group that can be shown: what it and those around it need. */
  private final Map<String, List<Proposition>> groups = new HashMap<>(Map.of("", List.of()));

  private SchemaCheck(Population population) {
    this.population = population;
    this.variables = new Variables(population);
  }

  static List<Fault> faults(Population population) {
    SchemaCheck check = new SchemaCheck(population);
    population.sites().forEach(check::checkTerms);
    population.unlistedSites().forEach(check::checkTerms);
    check.checkLogic();
    return check.faults;
  }

  private void checkTerms(ConditionSite site) {
    Condition condition = site.condition();
    condition
        .problem()
        .map(problem -> site.title() + " is malformed, so it is ignored: " + problem)
        .ifPresent(message -> faults.add(new Fault(site, Finding.Code.MALFORMED, "", message)));
    boolean forUsd = !site.locks() && population.first().instance().isEmpty();
    variables
        .meaningOf(condition)
        .ifPresent(expr -> faults.addAll(new TermCheck(site, variables).faults(expr, forUsd)));
  }

  private void checkLogic() {
    for (DisplayGroup group : population.schema().groups()) {
      needs(ConditionSite.showing(group)).ifPresent(needs -> groups.put(group.path(), needs));
    }
    Traps traps = new Traps(variables);
    for (Property property : population.schema().properties()) {
      ConditionSite site = ConditionSite.showing(property);
      needs(site).filter(needs -> !property.readOnly()).ifPresent(needs -> traps.add(site, needs));
    }
    faults.addAll(traps.find());
  }

  /** Checks a site, and returns what shows its carrier, unless nothing does. */
  private Optional<List<Proposition>> needs(ConditionSite site) {
    List<Proposition> around = groups.get(site.around());
    if (around == null || site.flagged()) {
      return Optional.empty();
    }
    Expr expr =
        variables.meaningOf(site.condition()).map(e -> e.typed(variables::precision)).orElse(null);
    if (expr == null) {
      return Optional.of(around);
    }
    Proposition own = relax(site, Proposition.of(expr, true));
    List<Proposition> needs = ImmutableList.<Proposition>builder().addAll(around).add(own).build();
    boolean alone = Solver.refutes(own, variables);
    if (alone || (!around.isEmpty() && Solver.refutes(Proposition.join(true, needs), variables))) {
      String why = alone ? impossible(site, expr) : contradicted(site, own);
      report(site, Finding.Code.NEVER_SHOWN, site.carrier() + " is never shown: " + why);
      return Optional.empty();
    }
    Set<String> names = expr.variables();
    if (!names.isEmpty()
        && names.stream().noneMatch(variables::isUnknown)
        && Solver.refutes(relax(site, Proposition.of(expr, false)), variables)) {
      String why = text(site) + " cannot be false" + given(expr);
      report(site, Finding.Code.ALWAYS_SHOWN, site.title() + " hides nothing: " + why);
    }
    return Optional.of(needs);
  }

  private void report(ConditionSite site, Finding.Code code, String message) {
    faults.add(new Fault(site, code, "", message));
  }

  private String impossible(ConditionSite site, Expr expr) {
    String advice =
        expr.variables().isEmpty() ? "; if that is meant, mark it as hidden" : given(expr);
    return text(site) + " cannot be true" + advice;
  }

  private String contradicted(ConditionSite site, Proposition own) {
    String culprit = "the conditions of its groups";
    for (DisplayGroup group : population.schema().groupsAround(site.around())) {
      if (group.shownIf().expr().isPresent()) {
        Proposition last = Iterables.getLast(requireNonNull(groups.get(group.path())));
        if (Solver.refutes(Proposition.join(true, List.of(last, own)), variables)) {
          culprit =
              ConditionSite.showing(group).title() + ", " + text(ConditionSite.showing(group));
          break;
        }
      }
    }
    return text(site) + " contradicts " + culprit;
  }

  private static String text(ConditionSite site) {
    return Phrases.brief(site.condition().text().strip().replaceAll("\\s*+\\R\\s*+", " "));
  }

  /** Says what the verdict rests on, since the same text may be fine for another type. */
  private String given(Expr expr) {
    List<String> facts = new ArrayList<>();
    for (String name : expr.variables()) {
      variables
          .domain(name)
          .map(Domain::property)
          .filter(property -> !property.unlisted())
          .ifPresent(property -> facts.add(Phrases.declaration(name, property)));
    }
    return facts.isEmpty() ? "" : " for " + Phrases.list(facts, "and");
  }

  /**
   * Returns a proposition that the solver can decide, and that is met wherever the given one is.
   */
  private Proposition relax(ConditionSite site, Proposition proposition) {
    TermCheck terms = new TermCheck(site, variables);
    return proposition.map(
        atom -> atom.isOpaque() || terms.isFaulty(atom) ? Proposition.constant(true) : atom);
  }
}
