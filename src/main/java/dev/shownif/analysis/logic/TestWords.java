package dev.shownif.analysis.logic;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Folding;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says in a few words what some tests ask of one variable: {@code on}, {@code above 4}. */
public final class TestWords {
  private static final int MOST_OPTIONS = 3;

  /** Ends the name of a function that compares the last variable that it reads with a version. */
  private static final String OR_GREATER = "-or-greater";

  private static final Map<String, String> TEXT_TESTS =
      Map.of(
          "startsWith",
          "starting with",
          "endsWith",
          "ending in",
          "contains",
          "containing",
          "regex",
          "matching",
          "matches",
          "matching");

  private final Barrier barrier;
  private final @Nullable String variable;
  private final Function<MemberNode, Property> seen;
  private final @Nullable MemberNode member;
  private final Property property;

  /**
   * Prepares to word the tests of a barrier.
   *
   * @param variable what the tests are about, or null if that is no one variable
   * @param seen gives a member's hints with the labels that the reader sees
   */
  public TestWords(
      Barrier barrier, @Nullable String variable, Function<MemberNode, Property> seen) {
    this.barrier = barrier;
    this.variable = variable;
    this.seen = seen;
    this.member = variable == null ? null : barrier.object.variable(variable).orElse(null);
    this.property = member == null ? Property.of("value", Type.ANY) : seen.apply(member);
  }

  /** Returns the variable that all atoms are about, if there is one. */
  public static @Nullable String subject(Proposition tests) {
    String common = null;
    for (Proposition.Atom atom : tests.atoms()) {
      String own = subjectOf(atom);
      if (own == null || (common != null && !common.equals(own))) {
        return null;
      }
      common = own;
    }
    return common;
  }

  private static @Nullable String subjectOf(Proposition.Atom atom) {
    if (atom.variables().size() == 1 || Terms.function(atom.expr()).endsWith(OR_GREATER)) {
      return Iterables.getLast(atom.variables(), null);
    }
    return atom.expr() instanceof Expr.Comparison test ? Terms.variable(test.left()) : null;
  }

  /** Returns the variable, and what the tests ask of it. */
  public Requirement.Asked asked(Proposition tests) {
    String words = choices(tests).orElseGet(() -> spelled(tests));
    if (variable == null) {
      return new Requirement.Asked(null, "", words);
    }
    String missing = barrier.isUnknown(variable) ? " (there is no such property)" : "";
    return new Requirement.Asked(member, label(variable), words + missing);
  }

  private String label(String name) {
    return Phrases.brief(barrier.object.variable(name).map(seen).map(Property::label).orElse(name));
  }

  /** A control with few values is best told by those that would do, however the tests are put. */
  private Optional<String> choices(Proposition tests) {
    if (member == null) {
      return Optional.empty();
    }
    List<?> offered =
        property.type().kind() == Type.Kind.BOOLEAN || member.get() instanceof Boolean
            ? List.of(true, false)
            : Phrases.isCheckBox(property)
                ? List.of(1, 0)
                : Lists.transform(property.options(), Option::value);
    List<String> passing = new ArrayList<>();
    List<String> failing = new ArrayList<>();
    for (Object value : offered) {
      (barrier.meets(tests, Map.of(member, value)) ? passing : failing)
          .add(Phrases.shown(property, value));
    }
    if (passing.isEmpty()) {
      boolean lacks =
          !property.options().isEmpty()
              && tests.atoms().stream()
                  .allMatch(atom -> atom.wanted() && atom.variables().size() == 1);
      return lacks ? Optional.of(spelled(tests) + " (none of its options)") : Optional.empty();
    }
    boolean mostPass = passing.size() > MOST_OPTIONS && failing.size() < passing.size();
    return Optional.of(
        !mostPass
            ? Phrases.list(passing, "or")
            : failing.isEmpty()
                ? "one of its options"
                : "anything but " + Phrases.list(failing, "or"));
  }

  private String spelled(Proposition tests) {
    if (!(tests instanceof Proposition.Junction junction)) {
      return Phrases.brief(spelled((Proposition.Atom) tests));
    }
    List<String> parts =
        Lists.transform(
            junction.parts(),
            part -> part instanceof Proposition.Atom ? spelled(part) : "(" + spelled(part) + ")");
    return Phrases.list(parts, junction.all() ? "and" : "or");
  }

  private String spelled(Proposition.Atom atom) {
    Expr test = atom.expr();
    String not = atom.wanted() ? "" : "not ";
    if (Terms.variable(test) != null) {
      return !Terms.accepts(property.type(), 2) || member == null
          ? (atom.wanted() ? "on" : "off")
          : atom.wanted() ? "not 0" : "0";
    }
    if (test instanceof Expr.Comparison comparison && variable != null) {
      if (variable.equals(Terms.variable(comparison.left()))) {
        return compared(comparison, atom.wanted());
      } else if (variable.equals(Terms.variable(comparison.right()))) {
        return compared(
            new Expr.Comparison(
                /* left= */ comparison.right(),
                comparison.operator().mirrored(),
                /* right= */ comparison.left()),
            atom.wanted());
      } else if (Folding.facetOf(comparison.left()) == Facet.ITEMS) {
        return not + "containing " + Phrases.term(comparison.right());
      } else if (Terms.function(comparison.left()).equals("numChildren")) {
        return "with " + compared(comparison, atom.wanted()) + " values";
      }
    }
    return called(test)
        .map(words -> not + words)
        .orElseGet(
            () ->
                Folding.facetOf(test) == Facet.NULL && isOnVariable(test)
                    ? (atom.wanted() ? "not set" : "set")
                    : atom.wanted() ? test.toString() : "not (" + test + ")");
  }

  private boolean isOnVariable(Expr call) {
    return !call.operands().isEmpty() && Terms.variable(call.operands().get(0)) != null;
  }

  private Optional<String> called(Expr test) {
    List<Object> constants = Terms.constants(test);
    if (constants.isEmpty() || variable == null) {
      return Optional.empty();
    }
    String function = Terms.function(test);
    if (function.endsWith(OR_GREATER)) {
      return Optional.of(constants.get(0) + " or greater");
    }
    return Terms.elements(test)
        .map(elements -> Phrases.literal(property.type(), elements))
        .or(
            () ->
                Optional.ofNullable(TEXT_TESTS.get(function))
                    .filter(verb -> isOnVariable(test))
                    .map(verb -> verb + " " + Phrases.literal(Type.ANY, constants.get(0))));
  }

  private String compared(Expr.Comparison test, boolean wanted) {
    String name = Terms.variable(test.right());
    String other =
        test.right() instanceof Expr.Constant constant
            ? constant.value().equals("") ? "empty" : Phrases.shown(property, constant.value())
            : name == null ? Phrases.brief(test.right()) : label(name);
    return switch (test.operator()) {
      case EQUAL, NOT_EQUAL ->
          (wanted ? "" : "not ") + (name == null ? "" : "the same as ") + other;
      case LESS -> wanted ? "below " + other : other + " or more";
      case LESS_OR_EQUAL -> wanted ? other + " or less" : "above " + other;
      case GREATER -> wanted ? "above " + other : other + " or less";
      case GREATER_OR_EQUAL -> wanted ? other + " or more" : "below " + other;
    };
  }
}
