package dev.shownif.analysis;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Sort;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.Route;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the faults that lie in one name or one comparison of a condition. */
final class TermCheck {
  private final ConditionSite site;
  private final Variables variables;

  TermCheck(ConditionSite site, Variables variables) {
    this.site = site;
    this.variables = variables;
  }

  /**
   * Returns the faults of an expression as it was written.
   *
   * @param forUsd whether OpenUSD may ever evaluate it
   */
  List<Fault> faults(Expr expr, boolean forUsd) {
    List<Fault> faults = new ArrayList<>();
    boolean wide = site.condition().isWide();
    for (String name : expr.variables()) {
      if (variables.isUnknown(name) && !(wide && Route.isWide(name))) {
        String what = "names " + Printable.quote(name) + ", which is no property";
        faults.add(fault(Finding.Code.UNKNOWN_VARIABLE, name, what + variables.suggestName(name)));
      }
    }
    for (Expr.Comparison written : Iterables.filter(Terms.all(expr), Expr.Comparison.class)) {
      Expr.Comparison comparison = written.constantLast();
      if (isMismatch(comparison)) {
        if (!wide
            || comparison.operands().stream()
                .noneMatch(side -> sorts(side).equals(Set.of(Sort.EMPTY)))) {
          faults.add(mismatch(comparison));
        }
      } else if (isUnknownOption(comparison)) {
        faults.add(unknownOption(comparison));
      } else if (forUsd) {
        inexact(comparison).ifPresent(faults::add);
      }
    }
    addMistakes(faults);
    return faults;
  }

  /** Adds what only the types of Java values show, unless a fault says it already. */
  private void addMistakes(List<Fault> faults) {
    List<Fault> plain = List.copyOf(faults);
    for (Mistake mistake : variables.mistakes(site.condition())) {
      Finding.Code code =
          switch (mistake.kind()) {
            case UNKNOWN_NAME, UNKNOWN_FUNCTION -> Finding.Code.UNKNOWN_VARIABLE;
            case UNKNOWN_CONSTANT -> Finding.Code.UNKNOWN_OPTION;
            case MISMATCH -> Finding.Code.TYPE_MISMATCH;
            case NO_TEST -> null; // The solver says what comes of that.
          };
      boolean named = code == Finding.Code.UNKNOWN_VARIABLE;
      if (code != null
          && plain.stream()
              .noneMatch(
                  fault ->
                      fault.code() == code
                          && (!named || fault.subject().equals(mistake.subject())))) {
        faults.add(fault(code, mistake.subject(), mistake.what()));
      }
    }
  }

  /** Tells whether an atom has a fault of its own, which then explains whatever follows from it. */
  boolean isFaulty(Proposition.Atom atom) {
    return atom.variables().stream().anyMatch(name -> variables.domain(name).isEmpty())
        || Iterables.any(
            Iterables.filter(Terms.all(atom.expr()), Expr.Comparison.class),
            c -> isMismatch(c.constantLast()) || isUnknownOption(c.constantLast()));
  }

  private Optional<Domain> domain(Expr term) {
    return Optional.ofNullable(Terms.variable(term)).flatMap(variables::domain);
  }

  private Set<Sort> sorts(Expr term) {
    if (term instanceof Expr.Constant constant) {
      return Set.of(Sort.of(constant.value()));
    }
    return term instanceof Expr.Variable || term instanceof Expr.Call
        ? domain(term).map(Domain::sorts).orElseGet(() -> EnumSet.allOf(Sort.class))
        : Set.of(Sort.NUMBER);
  }

  private boolean isMismatch(Expr.Comparison comparison) {
    Set<Sort> common = Sets.intersection(sorts(comparison.left()), sorts(comparison.right()));
    return comparison.operator().isOrdering() ? !common.contains(Sort.NUMBER) : common.isEmpty();
  }

  private Fault mismatch(Expr.Comparison comparison) {
    String pair = describe(comparison.left()) + " with " + describe(comparison.right());
    String verdict =
        comparison.operator().isOrdering() ? "only numbers have an order" : "they are never equal";
    String what = "compares " + pair + ", but " + verdict + cure(comparison);
    return fault(Finding.Code.TYPE_MISMATCH, pair, what);
  }

  private String describe(Expr term) {
    String text = Phrases.brief(term);
    if (term instanceof Expr.Constant constant) {
      return constant.value() instanceof String ? "the text " + text : text;
    }
    return domain(term)
        .map(Domain::property)
        .map(p -> "the " + Phrases.brief(p.type()) + " " + Phrases.quoted(term))
        .orElse(text);
  }

  private String cure(Expr.Comparison comparison) {
    Domain domain = domain(comparison.left()).orElse(null);
    if (domain == null || !(comparison.right() instanceof Expr.Constant constant)) {
      return "";
    }
    if (domain.sorts().contains(Sort.EMPTY)) {
      return "; a condition sees only numbers and text";
    }
    if (!(constant.value() instanceof String text)) {
      return comparison.operator().isOrdering() ? "" : "; write \"" + constant + "\"";
    }
    boolean quotedNumber =
        domain.sorts().contains(Sort.NUMBER)
            && text.matches("true|false|-?\\d{1,20}(\\.\\d{1,20})?");
    return quotedNumber ? "; write " + text + " without quotes" : labelled(domain, text).orElse("");
  }

  private boolean isUnknownOption(Expr.Comparison comparison) {
    return !comparison.operator().isOrdering()
        && comparison.right() instanceof Expr.Constant constant
        && domain(comparison.left()).filter(d -> d.isUnknownOption(held(d, constant))).isPresent();
  }

  private static Object held(Domain domain, Expr.Constant constant) {
    return Terms.plain(
        constant.value() instanceof Double number
            ? domain.property().type().precision().round(number)
            : constant.value());
  }

  private Fault unknownOption(Expr.Comparison comparison) {
    Domain domain = domain(comparison.left()).orElseThrow();
    Property property = domain.property();
    List<Option> options = property.options();
    String pair = Phrases.quoted(comparison.left()) + " with " + Phrases.brief(comparison.right());
    String offered =
        Phrases.list(Lists.transform(options, o -> Phrases.option(property, o)), "and");
    String advice = "";
    if (((Expr.Constant) comparison.right()).value() instanceof String text) {
      List<String> words =
          Lists.transform(options, option -> Terms.plain(option.value()).toString());
      advice = labelled(domain, text).orElseGet(() -> variables.suggest(text, words));
    }
    String what = "compares " + pair + ", but it offers only " + offered + advice;
    return fault(Finding.Code.UNKNOWN_OPTION, pair, what);
  }

  /** People write the label that they see where the value behind it is meant. */
  private static Optional<String> labelled(Domain domain, String text) {
    Property property = domain.property();
    return property.options().stream()
        .filter(option -> option.label().equalsIgnoreCase(text))
        .findFirst()
        .map(option -> "; did you mean " + Phrases.option(property, option) + "?");
  }

  /** The two answers can differ only where the variable holds the rounded literal. */
  private Optional<Fault> inexact(Expr.Comparison comparison) {
    if (!(comparison.left() instanceof Expr.Variable variable
        && comparison.right() instanceof Expr.Constant constant
        && constant.value() instanceof Double literal)) {
      return Optional.empty();
    }
    double rounded = variables.precision(variable.name()).round(literal);
    boolean here = comparison.operator().test(rounded, rounded);
    if (here == comparison.operator().test(rounded, literal) || Double.isInfinite(rounded)) {
      return Optional.empty();
    }
    String test = Phrases.brief(comparison);
    String what =
        "tests %s, but %s cannot hold %s exactly: at that value the test is %s here and %s in OpenUSD; write %s"
            .formatted(test, describe(variable), constant, here, !here, Numbers.format(rounded));
    return Optional.of(fault(Finding.Code.INEXACT_FLOAT, test, what));
  }

  private Fault fault(Finding.Code code, String subject, String what) {
    return new Fault(site, code, subject, site.title() + " " + what);
  }
}
