package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Regex;
import dev.shownif.format.katana.OslOperations.Builtin;
import dev.shownif.format.katana.OslOperations.Sort;
import dev.shownif.model.Type;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A part of an OSL expression as a tree, with the type that decides what operators do with it. A
 * method throws {@link IllegalArgumentException} where the types do not fit.
 *
 * @param expr the tree
 * @param type what it gives
 * @param height the levels of the tree, of which a long chain of operators could make too many
 */
record OslTerm(Expr expr, Type type, int height) {
  private static final Set<String> TRIPLES = Set.of("color", "point", "vector", "normal");
  private static final OslTerm ZERO = constant(0, Type.INT);

  OslTerm {
    checkArgument(height <= Limits.DEPTH, Limits.TOO_DEEP);
  }

  static OslTerm constant(Object value, Type type) {
    return new OslTerm(Expr.constant(value), type, 0);
  }

  private static OslTerm over(Expr expr, Type type, List<OslTerm> operands) {
    return new OslTerm(expr, type, 1 + operands.stream().mapToInt(OslTerm::height).max().orElse(0));
  }

  private static OslTerm call(NamedFunction function, Type type, List<OslTerm> operands) {
    return over(new Expr.Call(function, Lists.transform(operands, OslTerm::expr)), type, operands);
  }

  private Sort sort() {
    return switch (type.kind()) {
      case INTEGER, BOOLEAN -> Sort.INT;
      case REAL -> Sort.FLOAT;
      case TEXT -> Sort.STRING;
      case TUPLE, ARRAY -> Sort.LIST;
      default -> Sort.ANY;
    };
  }

  boolean isMatrix() {
    return type.kind() == Type.Kind.TUPLE && type.name().equals("matrix");
  }

  private boolean isTriple() {
    return type.kind() == Type.Kind.TUPLE && type.size() == 3;
  }

  /** Returns a number as the colour or the matrix that it stands for beside one. */
  private OslTerm beside(OslTerm other) {
    if (!sort().isNumber() || !(other.isMatrix() || other.isTriple())) {
      return this;
    }
    return call(
        other.isMatrix() ? OslOperations.MATRIX : OslOperations.TRIPLE, other.type, List.of(this));
  }

  /** Returns this as a test: a string holds unless it is empty, and a colour unless it is black. */
  OslTerm truth() {
    return sort().isNumber()
        ? this
        : compare("!=", sort() == Sort.STRING ? constant("", Type.STRING) : ZERO);
  }

  /** Joins any number of tests by {@code &&}, or else by {@code ||}. */
  static OslTerm join(boolean all, List<OslTerm> operands) {
    List<OslTerm> tests = operands.stream().map(OslTerm::truth).toList();
    List<Expr> trees = Lists.transform(tests, OslTerm::expr);
    return over(all ? Expr.and(trees) : Expr.or(trees), Type.INT, tests);
  }

  OslTerm choose(OslTerm first, OslTerm second) {
    OslTerm yes = first.beside(second);
    OslTerm no = second.beside(first);
    boolean numbers = yes.sort().isNumber() && no.sort().isNumber();
    checkArgument(numbers || yes.sort() == no.sort(), "the two sides of ':' differ in type");
    return call(
        Intrinsics.IF,
        no.sort() == Sort.FLOAT ? no.type : yes.type,
        List.of(compareTruth(), yes.rounded(), no.rounded()));
  }

  private OslTerm compareTruth() {
    return sort().isNumber() ? compare("!=", ZERO) : truth();
  }

  OslTerm prefixed(String sign) {
    if (sign.equals("!") || sign.equals("not")) {
      OslTerm test = truth();
      return over(Expr.not(test.expr), Type.INT, List.of(test));
    }
    if (sign.equals("-") && expr instanceof Expr.Constant number && sort().isNumber()) {
      return constant(0 - Operands.number(number.value()), type);
    }
    if (isMatrix() && !sign.equals("~")) {
      return apply("*", constant(sign.equals("-") ? -1 : 1, Type.INT));
    }
    return sign.equals("~") ? apply("^", constant(-1, Type.INT)) : ZERO.apply(sign, this);
  }

  /** Applies a binary operator other than {@code &&} and {@code ||}. */
  OslTerm apply(String symbol, OslTerm right) {
    if (!OslOperations.ON_INTS.containsKey(symbol)) {
      return compare(symbol, right);
    }
    if (!sort().isNumber() || !right.sort().isNumber()) {
      return applyToEach(symbol, right);
    }
    boolean ints = sort() != Sort.FLOAT && right.sort() != Sort.FLOAT;
    NamedFunction function = (ints ? OslOperations.ON_INTS : OslOperations.ON_FLOATS).get(symbol);
    checkArgument(function != null, "'%s' takes ints, not floats", symbol);
    return call(requireNonNull(function), ints ? Type.INT : Type.FLOAT, List.of(this, right));
  }

  /** Colours and points compute component by component, and a number scales a matrix. */
  private OslTerm applyToEach(String symbol, OslTerm right) {
    List<OslTerm> both = List.of(this, right);
    boolean triples = both.stream().allMatch(each -> each.isTriple() || each.sort().isNumber());
    boolean scales =
        isMatrix()
            ? right.sort().isNumber() && (symbol.equals("*") || symbol.equals("/"))
            : right.isMatrix() && sort().isNumber() && symbol.equals("*");
    NamedFunction function = OslOperations.ON_COMPONENTS.get(symbol);
    checkArgument(
        function != null && (triples || scales),
        "'%s' is not read on values of the types %s and %s",
        symbol,
        type.name(),
        right.type.name());
    return call(requireNonNull(function), sort().isNumber() ? right.type : type, both);
  }

  private OslTerm compare(String symbol, OslTerm right) {
    Operator operator =
        Arrays.stream(Operator.values())
            .filter(each -> each.symbol().equals(symbol))
            .findFirst()
            .orElseThrow();
    List<OslTerm> both = List.of(this, right);
    if (sort() == Sort.LIST || right.sort() == Sort.LIST) {
      checkArgument(!operator.isOrdering(), "a colour, a point or an array has no order");
      OslTerm same =
          call(
              OslOperations.SAME,
              Type.INT,
              isMatrix() || right.isMatrix() ? List.of(beside(right), right.beside(this)) : both);
      return operator == Operator.EQUAL ? same : same.prefixed("!");
    }
    // Beside a variable, the model rounds a literal to that variable's type.
    boolean plain = expr instanceof Expr.Variable || right.expr instanceof Expr.Variable;
    return over(
        plain
            ? Expr.compare(expr, operator, right.expr)
            : Expr.compare(rounded().expr, operator, right.rounded().expr),
        Type.INT,
        both);
  }

  private OslTerm rounded() {
    return sort() == Sort.FLOAT && expr instanceof Expr.Constant number
        ? constant((float) Operands.number(number.value()), type)
        : this;
  }

  OslTerm item(OslTerm index) {
    checkArgument(
        sort() == Sort.LIST || sort() == Sort.ANY, "a value of type %s has no parts", type.name());
    checkArgument(index.sort().isNumber(), "an index is a number");
    return call(OslOperations.ITEM, type.element().orElse(Type.ANY), List.of(this, index));
  }

  OslTerm cell(OslTerm row, OslTerm column) {
    checkArgument(row.sort().isNumber() && column.sort().isNumber(), "an index is a number");
    return call(OslOperations.CELL, Type.FLOAT, List.of(this, row, column));
  }

  OslTerm component(String name) {
    checkArgument(!isMatrix(), "a matrix takes a row and a column, as in m[0][0]");
    int index = name.length() == 1 ? "rgbxyz".indexOf(name) : -1;
    checkArgument(index >= 0, "%s is no component, such as 'r' or 'x'", Printable.quote(name));
    return item(constant(index % 3, Type.INT));
  }

  /** Calls a function, or makes a value of a type. */
  static OslTerm call(String name, List<OslTerm> arguments) {
    if (TRIPLES.contains(name) || name.equals("matrix") || name.equals("string")) {
      return construct(ShaderTypes.named(name), arguments);
    }
    Builtin builtin = OslOperations.FUNCTIONS.get(name);
    if (builtin == null) {
      throw new IllegalArgumentException(
          "a condition cannot call "
              + Printable.quote(name)
              + Spelling.didYouMean(name, OslOperations.FUNCTIONS.keySet()));
    }
    for (OslTerm argument : arguments) {
      checkArgument(
          builtin.takes().isNumber()
              ? argument.sort().isNumber()
              : argument.sort() == builtin.takes() || argument.sort() == Sort.ANY,
          "'%s' cannot take a value of type %s",
          name,
          argument.type.name());
    }
    boolean ints = arguments.stream().allMatch(each -> each.sort() == Sort.INT);
    OslTerm result =
        call(
            builtin.function(),
            builtin.gives() == Sort.INT || (builtin.gives() == null && ints)
                ? Type.INT
                : Type.FLOAT,
            arguments.stream().map(OslTerm::rounded).toList());
    if (name.startsWith("regex") && arguments.get(1).expr instanceof Expr.Constant pattern) {
      Regex.check(OslRegex.toJava(pattern.value().toString()));
    }
    return result;
  }

  private static OslTerm construct(Type type, List<OslTerm> arguments) {
    OslTerm first = arguments.get(0);
    if (arguments.size() == 1
        && first.type.kind() == type.kind()
        && first.type.size() == type.size()) {
      return new OslTerm(first.expr, type, first.height);
    }
    checkArgument(type.kind() == Type.Kind.TUPLE, "'string' takes one string");
    checkArgument(
        (arguments.size() == 1 || arguments.size() == type.size())
            && arguments.stream().allMatch(each -> each.sort().isNumber()),
        "'%s' takes one number or %s",
        type.name(),
        type.size());
    return call(type.size() == 3 ? OslOperations.TRIPLE : OslOperations.MATRIX, type, arguments);
  }
}
