package dev.shownif.expr.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Splitter;
import com.google.common.graph.Traverser;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.eval.Regex;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Reads a condition that is spelled as Katana hints.
 *
 * <pre>
 * branch(p) = pOp=("and" | "or")  pLeft=l  pRight=r  branch(l)  branch(r)
 *           | pOp=operator  pPath=path  pValue=text
 * </pre>
 *
 * 3Delight spells the parts of a lock {@code p_op}, {@code p_left} and {@code p_right}, the last
 * two also for the path and the value.
 *
 * <p>Equality, order and membership become plain comparisons. The other operators become calls, for
 * which {@link Expr#toInfix} is empty. A condition with a path that leads nowhere has no effect,
 * but still names what is missing: it is {@code true || ...}, or for a lock {@code false && ...}.
 */
public final class KatanaHints {
  /** What a parameter holds, and so how the text that it is compared with is read. */
  public enum Kind {
    /** A number. */
    NUMBER,
    /** Text. */
    TEXT,
    /** A tuple or an array of numbers. */
    NUMBERS,
    /** An array of text. */
    TEXTS,
    /** Anything: text that looks like a number is one. */
    UNKNOWN
  }

  /**
   * A parameter that a path leads to.
   *
   * @param name its name as a variable
   * @param kind what it holds
   */
  public record Target(String name, Kind kind) {}

  /** Follows paths from the item that carries the hints. */
  @FunctionalInterface
  public interface Resolver {
    /** Returns the parameter at a path. */
    Optional<Target> parameter(String path);

    /** Returns how many children the page or group at a path has, if one is there. */
    default OptionalInt children(String path) {
      return OptionalInt.empty();
    }

    /**
     * Returns the numbers that a value stands for beside the tuple or the array at a path. One may
     * stand for all of a colour's.
     *
     * @throws IllegalArgumentException if they do not fit
     */
    default List<String> components(String path, List<String> numbers) {
      return numbers;
    }
  }

  /** How a host names the hints of one condition: the first prefix, and what follows a prefix. */
  private record Names(
      String root, String op, String path, String value, String left, String right) {
    List<String> under(String prefix) {
      return Stream.of(op, path, value, left, right).distinct().map(part -> prefix + part).toList();
    }

    List<String> givenIn(Map<String, String> hints) {
      return under(root).stream().filter(hints::containsKey).toList();
    }
  }

  private static final Names VISIBILITY =
      new Names("conditionalVis", "Op", "Path", "Value", "Left", "Right");
  private static final Names LOCK =
      new Names("conditionalLock", "Op", "Path", "Value", "Left", "Right");
  private static final Names DELIGHT_LOCK =
      new Names("lock", "_op", "_left", "_right", "_left", "_right");

  private static final List<String> OPERATORS =
      List.of(
          "and",
          "or",
          "equalTo",
          "notEqualTo",
          "greaterThan",
          "greaterThanOrEqualTo",
          "lessThan",
          "lessThanOrEqualTo",
          "in",
          "notIn",
          "contains",
          "doesNotContain",
          "endsWith",
          "regex",
          "numChildrenEqualTo",
          "numChildrenGreaterThanOrEqualTo");

  /** Branches may share a prefix, so a few hints could spell a tree of exponential size. */
  private static final int MOST_USES_OF_A_PREFIX = 64;

  private final Map<String, String> hints;
  private final Names names;
  private final Resolver resolver;
  private final Set<String> enclosing = new HashSet<>();
  private final Map<String, Integer> uses = new HashMap<>();
  private long length;
  private boolean dangling;

  private KatanaHints(Map<String, String> hints, Names names, Resolver resolver) {
    this.names = names;
    this.hints = hints;
    this.resolver = resolver;
  }

  /** Returns the condition under the prefix {@code conditionalVis}, which may be absent. */
  public static Condition shownIf(Map<String, String> hints, Resolver resolver) {
    return new KatanaHints(hints, VISIBILITY, resolver)
        .read(tree -> Expr.or(List.of(Expr.constant(true), tree)));
  }

  /**
   * Returns the condition under the prefix {@code conditionalLock} or else 3Delight's, which may be
   * absent.
   */
  public static Condition readOnlyIf(Map<String, String> hints, Resolver resolver) {
    return new KatanaHints(hints, LOCK.givenIn(hints).isEmpty() ? DELIGHT_LOCK : LOCK, resolver)
        .read(tree -> Expr.and(List.of(Expr.constant(false), tree)));
  }

  /** Returns the names of the hints that belong to these conditions, branches included. */
  public static Set<String> namesRead(Map<String, String> hints) {
    Set<String> read = new HashSet<>();
    for (Names names : List.of(VISIBILITY, LOCK, DELIGHT_LOCK)) {
      Traverser.<String>forGraph(
              prefix ->
                  Stream.of(prefix + names.left, prefix + names.right)
                      .map(hints::get)
                      .filter(Objects::nonNull)
                      .toList())
          .breadthFirst(names.root)
          .forEach(prefix -> read.addAll(names.under(prefix)));
    }
    return read;
  }

  /** Tells whether a word is an operator that only a condition would have. */
  public static boolean isComparison(String word) {
    return OPERATORS.contains(word) && !List.of("and", "or", "in").contains(word);
  }

  private Condition read(UnaryOperator<Expr> disarm) {
    List<String> given = names.givenIn(hints);
    if (given.isEmpty()) {
      return Condition.NONE;
    }
    try {
      Expr tree = branch(names.root);
      Expr armed = dangling ? disarm.apply(tree) : tree;
      return Condition.of(armed, armed.toString());
    } catch (IllegalArgumentException e) {
      String text =
          given.stream().map(key -> key + "=" + Escapes.quote(hint(key))).collect(joining(" "));
      return Condition.malformed(text, requireNonNull(e.getMessage()));
    }
  }

  private Expr branch(String prefix) {
    enter(prefix);
    String operator = hint(prefix + names.op).strip();
    Expr tree;
    if (operator.equals("and") || operator.equals("or")) {
      List<Expr> both =
          List.of(branch(hint(prefix + names.left)), branch(hint(prefix + names.right)));
      tree = operator.equals("and") ? Expr.and(both) : Expr.or(both);
    } else if (OPERATORS.contains(operator)) {
      tree = test(operator, hint(prefix + names.path).strip(), hint(prefix + names.value));
    } else {
      throw new IllegalArgumentException(
          "unknown operator "
              + Printable.quote(operator)
              + Spelling.didYouMean(operator, OPERATORS));
    }
    enclosing.remove(prefix);
    return tree;
  }

  private void enter(String prefix) {
    String name = Printable.quote(prefix);
    checkArgument(enclosing.add(prefix), "the prefix %s is circular: it leads to itself", name);
    checkArgument(enclosing.size() <= Limits.DEPTH, Limits.TOO_DEEP);
    checkArgument(
        uses.merge(prefix, 1, Integer::sum) <= MOST_USES_OF_A_PREFIX,
        "the prefix %s is reached more often than the limit of %s times",
        name,
        MOST_USES_OF_A_PREFIX);
  }

  private String hint(String key) {
    String value = hints.get(key);
    if (value == null) {
      throw new IllegalArgumentException("the hint " + Printable.quote(key) + " is missing");
    }
    return value;
  }

  private Expr test(String operator, String path, String value) {
    spend(path.length() + value.length());
    if (operator.startsWith("numChildren")) {
      Operator order = operator.contains("Greater") ? Operator.GREATER_OR_EQUAL : Operator.EQUAL;
      return Expr.compare(children(path), order, constant(Kind.NUMBER, value));
    }
    Target target = target(path);
    return switch (operator) {
      case "equalTo" -> compare(path, target, Operator.EQUAL, value);
      case "notEqualTo" -> compare(path, target, Operator.NOT_EQUAL, value);
      case "greaterThan" -> compare(path, target, Operator.GREATER, value);
      case "greaterThanOrEqualTo" -> compare(path, target, Operator.GREATER_OR_EQUAL, value);
      case "lessThan" -> compare(path, target, Operator.LESS, value);
      case "lessThanOrEqualTo" -> compare(path, target, Operator.LESS_OR_EQUAL, value);
      case "in" -> Expr.or(compareEach(path, target, Operator.EQUAL, value));
      case "notIn" -> Expr.and(compareEach(path, target, Operator.NOT_EQUAL, value));
      case "contains" -> call(KatanaFunctions.CONTAINS, target, value);
      case "doesNotContain" -> Expr.not(call(KatanaFunctions.CONTAINS, target, value));
      case "endsWith" -> call(KatanaFunctions.ENDS_WITH, target, value);
      default -> {
        Regex.check(value);
        yield call(KatanaFunctions.REGEX, target, value);
      }
    };
  }

  private void spend(int characters) {
    length += characters;
    checkArgument(length <= Limits.CONDITION_CHARS, Limits.TOO_LONG);
  }

  private Target target(String path) {
    Optional<Target> target = resolver.parameter(path);
    dangling |= target.isEmpty();
    return target.orElse(new Target(path.substring(path.lastIndexOf('/') + 1), Kind.UNKNOWN));
  }

  private Expr children(String path) {
    OptionalInt fixed = resolver.children(path);
    return fixed.isPresent()
        ? Expr.constant(fixed.getAsInt())
        : new Expr.Call(KatanaFunctions.NUM_CHILDREN, List.of(Expr.variable(target(path).name())));
  }

  private List<Expr> compareEach(String path, Target target, Operator operator, String items) {
    boolean commas = !items.contains("|") && !isList(target);
    List<Expr> comparisons = new ArrayList<>();
    for (String item : (commas ? Splitter.on(',').trimResults() : Splitter.on('|')).split(items)) {
      spend(target.name().length());
      comparisons.add(compare(path, target, operator, item));
    }
    return comparisons;
  }

  private Expr compare(String path, Target target, Operator operator, String value) {
    Expr variable = Expr.variable(target.name());
    if (!isList(target)) {
      return Expr.compare(variable, operator, constant(target.kind(), value));
    }
    checkArgument(
        !operator.isOrdering(),
        "%s holds several values, which have no order",
        Printable.quote(target.name()));
    boolean numbers = target.kind() == Kind.NUMBERS;
    List<Expr> operands = new ArrayList<>(List.of(variable));
    // Metadata that is an array comes with bars between its elements.
    for (String item :
        numbers
            ? resolver.components(path, HintValues.numbers(value.replace('|', ' ')))
            : HintValues.strings(value)) {
      operands.add(constant(numbers ? Kind.NUMBER : Kind.TEXT, item));
    }
    Expr same = new Expr.Call(KatanaFunctions.CONSISTS_OF, operands);
    return operator == Operator.EQUAL ? same : Expr.not(same);
  }

  private static boolean isList(Target target) {
    return target.kind() == Kind.NUMBERS || target.kind() == Kind.TEXTS;
  }

  private static Expr constant(Kind kind, String text) {
    if (kind != Kind.NUMBER) {
      return Expr.constant(kind == Kind.TEXT ? text : HintValues.byLook(text));
    }
    return HintValues.number(text)
        .map(Expr::constant)
        .orElseThrow(
            () -> new IllegalArgumentException("the value " + HintValues.notANumber(text)));
  }

  private static Expr call(NamedFunction function, Target target, String value) {
    return new Expr.Call(function, List.of(Expr.variable(target.name()), Expr.constant(value)));
  }
}
