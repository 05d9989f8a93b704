package dev.shownif.files.authoring;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.ImmutableList;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Operator;
import dev.shownif.model.Property;
import dev.shownif.text.io.Numbers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Spells a condition as Katana's hints: comparisons with constants, joined two at a time. */
final class KatanaSpelling {
  private static final Map<Operator, String> OPERATORS =
      Map.of(
          Operator.EQUAL, "equalTo",
          Operator.NOT_EQUAL, "notEqualTo",
          Operator.LESS, "lessThan",
          Operator.LESS_OR_EQUAL, "lessThanOrEqualTo",
          Operator.GREATER, "greaterThan",
          Operator.GREATER_OR_EQUAL, "greaterThanOrEqualTo");

  private static final Map<Operator, String> COUNTS =
      Map.of(
          Operator.EQUAL, "numChildrenEqualTo",
          Operator.GREATER_OR_EQUAL, "numChildrenGreaterThanOrEqualTo");

  private static final Set<String> TESTS_OF_TEXT = Set.of("contains", "endsWith", "regex");

  private static final BiMap<Operator, Operator> OPPOSITES =
      ImmutableBiMap.of(
          Operator.EQUAL, Operator.NOT_EQUAL,
          Operator.LESS, Operator.GREATER_OR_EQUAL,
          Operator.GREATER, Operator.LESS_OR_EQUAL);

  private final ConditionTarget target;
  private final Map<String, String> hints = new LinkedHashMap<>();
  private final String top;
  private int branches;

  private KatanaSpelling(ConditionTarget target) {
    this.target = target;
    this.top = target.lock() ? "conditionalLock" : "conditionalVis";
  }

  /** Returns the hints for a place, unless the condition has a part that they cannot say. */
  static Optional<Map<String, String>> of(Expr condition, ConditionTarget target) {
    KatanaSpelling spelling = new KatanaSpelling(target);
    return spelling.add(condition, false, spelling.top)
        ? Optional.of(spelling.hints)
        : Optional.empty();
  }

  /** The hints have no "not", so it is pushed down to the comparisons. */
  private boolean add(Expr expr, boolean negated, String prefix) {
    if (expr instanceof Expr.Not not) {
      return add(not.operand(), !negated, prefix);
    } else if (expr instanceof Expr.And and) {
      return join(and.operands(), negated ? "or" : "and", negated, prefix);
    } else if (expr instanceof Expr.Or or) {
      return join(or.operands(), negated ? "and" : "or", negated, prefix);
    } else if (expr instanceof Expr.Variable variable) {
      return compare(variable, Operator.NOT_EQUAL, 0.0, negated, prefix);
    } else if (expr instanceof Expr.Call call) {
      return add(call, negated, prefix);
    } else if (expr instanceof Expr.Comparison test) {
      Operator operator = test.operator();
      if (test.left() instanceof Expr.Constant first) {
        return compare(test.right(), operator.mirrored(), first.value(), negated, prefix);
      }
      return test.right() instanceof Expr.Constant constant
          && compare(test.left(), operator, constant.value(), negated, prefix);
    }
    return false;
  }

  private boolean add(Expr.Call call, boolean negated, String prefix) {
    String name = call.function().name();
    return (negated ? name.equals("contains") : TESTS_OF_TEXT.contains(name))
        && call.operands().get(1) instanceof Expr.Constant constant
        && test(
            negated ? "doesNotContain" : name, call.operands().get(0), constant.value(), prefix);
  }

  private static Operator opposite(Operator operator) {
    return requireNonNull(OPPOSITES.getOrDefault(operator, OPPOSITES.inverse().get(operator)));
  }

  private boolean join(List<Expr> operands, String operator, boolean negated, String prefix) {
    if (operands.size() < 2) {
      return !operands.isEmpty() && add(operands.get(0), negated, prefix);
    }
    String left = top + ++branches;
    String right = top + ++branches;
    hints.put(prefix + "Op", operator);
    hints.put(prefix + "Left", left);
    hints.put(prefix + "Right", right);
    int half = operands.size() / 2;
    return join(operands.subList(0, half), operator, negated, left)
        && join(operands.subList(half, operands.size()), operator, negated, right);
  }

  private boolean compare(Expr left, Operator given, Object value, boolean negated, String prefix) {
    Operator operator = negated ? opposite(given) : given;
    if (left instanceof Expr.Call call && call.function().name().equals("numChildren")) {
      String word = COUNTS.get(operator);
      return word != null && test(word, call.operands().get(0), value, prefix);
    }
    return test(requireNonNull(OPERATORS.get(operator)), left, value, prefix);
  }

  private boolean test(String operator, Expr subject, Object value, String prefix) {
    if (!(subject instanceof Expr.Variable variable)) {
      return false;
    }
    hints.put(prefix + "Op", operator);
    hints.put(prefix + "Path", pathTo(variable.name()));
    hints.put(
        prefix + "Value",
        value instanceof Number number
            ? Numbers.format(number)
            : value instanceof Boolean flag ? (flag ? "1" : "0") : value.toString());
    return true;
  }

  /** A path goes up from the item itself to the page that both share, and down from there. */
  private String pathTo(String parameter) {
    List<String> from = target.group() ? levels(target.name()) : levelsTo(target.name());
    List<String> to = levelsTo(parameter);
    int shared = 0;
    while (shared < Math.min(target.group() ? from.size() : from.size() - 1, to.size() - 1)
        && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    return "../".repeat(from.size() - shared)
        + to.stream()
            .skip(shared)
            .map(level -> level.replaceFirst(" \\(\\d+\\)$", ""))
            .collect(joining("/"));
  }

  /** A parameter in a GenericAssign group has that group's name and a dot before its own. */
  private List<String> levelsTo(String parameter) {
    List<String> levels =
        levels(target.object().schema().property(parameter).map(Property::group).orElse(""));
    String name = parameter;
    for (String level : levels) {
      name = name.startsWith(level + ".") ? name.substring(level.length() + 1) : name;
    }
    return ImmutableList.<String>builder().addAll(levels).add(name).build();
  }

  private static List<String> levels(String group) {
    return Splitter.on(':').omitEmptyStrings().splitToList(group);
  }
}
