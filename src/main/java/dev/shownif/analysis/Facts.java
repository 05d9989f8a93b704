package dev.shownif.analysis;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Phrases;
import dev.shownif.analysis.logic.Proposition;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Several;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Answer;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Folding;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Puts into words the atoms that give a condition its present answer. */
final class Facts {
  private final Barrier barrier;
  private final Values values;

  /** What is so, and for each the constants that it therefore is not. */
  private final Map<String, List<Supplier<String>>> facts = new LinkedHashMap<>();

  private Facts(Barrier barrier) {
    this.barrier = barrier;
    this.values = barrier.values(Map.of());
  }

  static List<String> deciding(Barrier barrier, boolean met) {
    Facts words = new Facts(barrier);
    List<Proposition.Atom> atoms = new ArrayList<>();
    words.collect(barrier.proposition(), met, atoms);
    atoms.forEach(atom -> words.tell(atom.expr(), atom.wanted() == met, met));
    List<String> sentences = new ArrayList<>();
    words.facts.forEach(
        (fact, others) ->
            sentences.add(
                others.isEmpty()
                    ? fact
                    : fact + Phrases.list(Lists.transform(others, Supplier::get), "or")));
    return sentences;
  }

  /**
   * Adds the atoms that give a proposition an answer, or none and false if it has the other answer.
   */
  private boolean collect(Proposition proposition, boolean met, List<Proposition.Atom> atoms) {
    if (!(proposition instanceof Proposition.Junction junction)) {
      Proposition.Atom atom = (Proposition.Atom) proposition;
      return Answer.of(atom.expr(), values).is(atom.wanted() == met) && atoms.add(atom);
    }
    int start = atoms.size();
    boolean needsEach = junction.all() == met;
    boolean some = false;
    for (Proposition part : junction.parts()) {
      boolean agrees = collect(part, met, atoms);
      some |= agrees;
      if (needsEach && !agrees) {
        atoms.subList(start, atoms.size()).clear();
        return false;
      }
      // One way to be shown is enough to tell, but each obstacle must be overcome.
      if (!needsEach && agrees && met) {
        break;
      }
    }
    return needsEach || some;
  }

  private void tell(Expr expr, boolean answer, boolean met) {
    String bare = Terms.variable(expr);
    List<String> unknown = expr.variables().stream().filter(barrier::isUnknown).toList();
    if (!unknown.isEmpty()) {
      unknown.forEach(name -> add("there is no property " + Printable.quote(name)));
    } else if (Folding.facetOf(expr) == Facet.NULL
        && expr.operands().get(0) instanceof Expr.Variable tested) {
      add(present(tested.name()));
    } else if (expr instanceof Expr.Comparison test
        && Folding.facetOf(test.left()) == Facet.ITEMS) {
      add(Phrases.brief(test.left()) + (answer ? " has " : " lacks ") + Phrases.term(test.right()));
    } else if (bare != null) {
      boolean number = answer || Operands.isNumber(values.get(bare));
      add(present(bare) + (number || values.get(bare) == null ? "" : ", which counts as false"));
    } else if (expr instanceof Expr.Comparison comparison
        && Terms.variable(comparison.left()) != null) {
      compare(requireNonNull(Terms.variable(comparison.left())), comparison, answer, met);
    } else {
      List<String> inputs = Lists.transform(List.copyOf(expr.variables()), this::present);
      String where = inputs.isEmpty() ? "" : ", since " + Phrases.list(inputs, "and");
      add(Phrases.brief(expr) + " is " + answer + where);
    }
  }

  private void compare(String name, Expr.Comparison comparison, boolean answer, boolean met) {
    Supplier<String> other = () -> operand(name, comparison.right());
    Operator operator = comparison.operator();
    if (operator.isOrdering()) {
      add(present(name) + (answer ? ", which is " : ", not ") + words(operator, other.get()));
    } else if (values.get(name) instanceof Several) {
      if (answer) {
        add(Phrases.brief(name) + " includes " + other.get() + (met ? "" : ", which it must not"));
      } else {
        addAlternative(Phrases.brief(name) + " does not include ", other);
      }
    } else if (!answer) {
      addAlternative(present(name) + ", not ", other);
    } else if (comparison.right() instanceof Expr.Constant) {
      add(present(name) + (met ? "" : ", which it must not be"));
    } else {
      add(present(name) + ", the same as " + other.get());
    }
  }

  private static String words(Operator operator, String bound) {
    return switch (operator) {
      case LESS -> "below " + bound;
      case LESS_OR_EQUAL -> bound + " or less";
      case GREATER -> "above " + bound;
      case GREATER_OR_EQUAL -> bound + " or more";
      case EQUAL, NOT_EQUAL -> bound;
    };
  }

  private String operand(String beside, Expr term) {
    if (term instanceof Expr.Constant constant) {
      return spell(beside, constant.value());
    }
    String name = Terms.variable(term);
    return Phrases.term(term) + (name == null ? "" : " (" + state(name) + ")");
  }

  private String present(String name) {
    return Phrases.brief(name) + " is " + state(name);
  }

  private String state(String name) {
    Object value = values.get(name);
    boolean object =
        barrier
            .object
            .variable(name)
            .flatMap(MemberNode::target)
            .filter(ObjectNode.class::isInstance)
            .isPresent();
    return value == null ? "unset" : object ? "set" : spell(name, value);
  }

  private String spell(String name, Object value) {
    return barrier
        .object
        .variable(name)
        .map(member -> Phrases.value(member.property(), value))
        .orElseGet(() -> Phrases.literal(Type.ANY, value));
  }

  private void add(String fact) {
    facts.putIfAbsent(fact, new ArrayList<>());
  }

  private void addAlternative(String fact, Supplier<String> other) {
    facts.computeIfAbsent(fact, key -> new ArrayList<>()).add(other);
  }
}
