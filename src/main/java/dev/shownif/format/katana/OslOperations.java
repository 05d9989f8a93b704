package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Doubles;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Regex;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The operators and functions of OSL that a condition may use beyond comparisons. They compute as
 * OSL does: in 32 bits, with 0 for a division by zero.
 */
final class OslOperations {
  /** What an expression gives. */
  enum Sort {
    INT,
    FLOAT,
    STRING,
    /** A colour, a point or an array. */
    LIST,
    /** A value of a parameter that is not there, or of no known type. */
    ANY;

    boolean isNumber() {
      return this != STRING && this != LIST;
    }
  }

  /**
   * One of OSL's functions.
   *
   * @param function its name, arity and body
   * @param takes what each argument is, where an int serves for a float
   * @param gives its result, or null for an int if all arguments are ints and else a float
   */
  record Builtin(NamedFunction function, Sort takes, @Nullable Sort gives) {}

  private static final int SIDE = ShaderTypes.MATRIX_SIDE;

  static final NamedFunction ITEM = NamedFunction.of("item", 2, (a, values) -> item(a));

  static final NamedFunction SAME =
      NamedFunction.of("same", 2, (a, values) -> same(a.get(0), a.get(1)));

  /** Takes three numbers, or one for all three. */
  static final NamedFunction TRIPLE =
      new NamedFunction(
          "triple",
          1,
          3,
          List.of(),
          (a, values) ->
              a.size() == 1
                  ? Collections.nCopies(3, real(a.get(0)))
                  : a.stream().map(OslOperations::real).toList());

  /** Takes sixteen numbers, or one for the diagonal. */
  static final NamedFunction MATRIX =
      new NamedFunction(
          "matrix",
          1,
          SIDE * SIDE,
          List.of(),
          (a, values) ->
              a.size() == 1
                  ? diagonal(real(a.get(0)))
                  : a.stream().map(OslOperations::real).toList());

  /** Takes a matrix, a row and a column. */
  static final NamedFunction CELL = NamedFunction.of("cell", 3, (a, values) -> cell(a));

  /** By name, the functions and the casts. */
  static final Map<String, Builtin> FUNCTIONS =
      List.of(
              number("abs", Math::abs, null),
              number("fabs", Math::abs, null),
              number("sign", Math::signum, Sort.FLOAT),
              number("floor", Math::floor, Sort.FLOAT),
              number("ceil", Math::ceil, Sort.FLOAT),
              number("round", x -> Math.signum(x) * Math.floor(Math.abs(x) + 0.5), Sort.FLOAT),
              number("sqrt", x -> Math.sqrt(Math.max(0, x)), Sort.FLOAT),
              number("int", x -> (int) x, Sort.INT),
              number("float", x -> (float) x, Sort.FLOAT),
              numbers("min", Math::min, null),
              numbers("max", Math::max, null),
              numbers("pow", OslOperations::power, Sort.FLOAT),
              new Builtin(
                  NamedFunction.of(
                      "strlen", 1, (a, values) -> text(a.get(0)).getBytes(UTF_8).length),
                  Sort.STRING,
                  Sort.INT),
              new Builtin(
                  NamedFunction.of("arraylength", 1, (a, values) -> list(a.get(0)).size()),
                  Sort.LIST,
                  Sort.INT),
              texts("startswith", String::startsWith),
              texts("endswith", String::endsWith),
              texts(
                  "regex_search",
                  (subject, pattern) -> Regex.occurs(OslRegex.toJava(pattern), subject)),
              texts(
                  "regex_match",
                  (subject, pattern) -> Regex.matches(OslRegex.toJava(pattern), subject)))
          .stream()
          .collect(ImmutableMap.toImmutableMap(each -> each.function.name(), each -> each));

  /** By symbol, the operators on two ints. */
  static final Map<String, NamedFunction> ON_INTS =
      Map.of(
          "+", ints("addInts", (a, b) -> a + b),
          "-", ints("subtractInts", (a, b) -> a - b),
          "*", ints("multiplyInts", (a, b) -> a * b),
          "/", ints("divideInts", (a, b) -> b == 0 ? 0 : a / b),
          "%", ints("remainder", (a, b) -> b == 0 ? 0 : a % b),
          "&", ints("bitAnd", (a, b) -> a & b),
          "|", ints("bitOr", (a, b) -> a | b),
          "^", ints("bitXor", (a, b) -> a ^ b),
          "<<", ints("shiftLeft", (a, b) -> a << b),
          ">>", ints("shiftRight", (a, b) -> a >> b));

  /** By symbol, the operators on numbers of which one is a float. */
  static final Map<String, NamedFunction> ON_FLOATS =
      Map.of(
          "+", floats("add", Double::sum),
          "-", floats("subtract", (a, b) -> a - b),
          "*", floats("multiply", (a, b) -> a * b),
          "/", floats("divide", (a, b) -> b == 0 ? 0 : a / b));

  /** By symbol, the operators on values of which one is a colour, a point or a matrix. */
  static final Map<String, NamedFunction> ON_COMPONENTS =
      Map.of(
          "+", components("addEach", Double::sum),
          "-", components("subtractEach", (a, b) -> a - b),
          "*", components("multiplyEach", (a, b) -> a * b),
          "/", components("divideEach", (a, b) -> b == 0 ? 0 : a / b));

  private OslOperations() {}

  private static NamedFunction components(String name, DoubleBinaryOperator body) {
    return NamedFunction.of(
        name,
        2,
        (a, values) -> {
          Object left = a.get(0);
          Object right = a.get(1);
          // Adding 0 turns -0 into 0.
          return IntStream.range(0, Math.max(list(left).size(), list(right).size()))
              .mapToObj(i -> (float) body.applyAsDouble(part(left, i), part(right, i)) + 0f)
              .toList();
        });
  }

  private static float part(@Nullable Object value, int index) {
    return real(value instanceof List<?> items ? items.get(index) : value);
  }

  /** OSL's {@code pow} gives 0 where there is no real result, and never an infinite one. */
  private static double power(double base, double exponent) {
    if (exponent != 0 && (base == 0 || (base < 0 && exponent != Math.floor(exponent)))) {
      return 0;
    }
    return Doubles.constrainToRange(Math.pow(base, exponent), -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  private static List<Float> diagonal(float value) {
    return IntStream.range(0, SIDE * SIDE).mapToObj(i -> i % (SIDE + 1) == 0 ? value : 0f).toList();
  }

  private static Float cell(List<@Nullable Object> arguments) {
    int row = (int) number(arguments.get(1));
    int column = (int) number(arguments.get(2));
    checkArgument(
        row >= 0 && row < SIDE && column >= 0 && column < SIDE,
        "a matrix has no element [%s][%s]",
        row,
        column);
    return part(arguments.get(0), row * SIDE + column);
  }

  private static NamedFunction ints(String name, IntBinaryOperator body) {
    return NamedFunction.of(
        name, 2, (a, values) -> body.applyAsInt((int) number(a.get(0)), (int) number(a.get(1))));
  }

  private static NamedFunction floats(String name, DoubleBinaryOperator body) {
    return NamedFunction.of(
        name, 2, (a, values) -> (float) body.applyAsDouble(real(a.get(0)), real(a.get(1))));
  }

  private static Builtin number(String name, DoubleUnaryOperator body, @Nullable Sort gives) {
    return new Builtin(
        NamedFunction.of(name, 1, (a, values) -> fit(body.applyAsDouble(number(a.get(0))), gives)),
        Sort.FLOAT,
        gives);
  }

  private static Builtin numbers(String name, DoubleBinaryOperator body, @Nullable Sort gives) {
    return new Builtin(
        NamedFunction.of(
            name,
            2,
            (a, values) -> fit(body.applyAsDouble(number(a.get(0)), number(a.get(1))), gives)),
        Sort.FLOAT,
        gives);
  }

  private static double fit(double result, @Nullable Sort sort) {
    return sort == Sort.FLOAT ? (double) (float) result : result;
  }

  private static Builtin texts(String name, BiPredicate<String, String> body) {
    return new Builtin(
        NamedFunction.of(name, 2, (a, values) -> body.test(text(a.get(0)), text(a.get(1)))),
        Sort.STRING,
        Sort.INT);
  }

  private static Object item(List<@Nullable Object> arguments) {
    List<?> items = list(arguments.get(0));
    int index = (int) number(arguments.get(1));
    checkArgument(index >= 0 && index < items.size(), "there is no element %s", index);
    return items.get(index);
  }

  /** A number equals a colour all of whose components it equals. */
  private static boolean same(@Nullable Object left, @Nullable Object right) {
    if (!(left instanceof List<?> items)) {
      return right instanceof List ? same(right, left) : sameScalar(left, right);
    }
    return right instanceof List<?> others
        ? items.size() == others.size()
            && IntStream.range(0, items.size()).allMatch(i -> same(items.get(i), others.get(i)))
        : items.stream().allMatch(item -> same(item, right));
  }

  private static boolean sameScalar(@Nullable Object left, @Nullable Object right) {
    boolean numbers = Operands.isNumber(left) && Operands.isNumber(right);
    return numbers ? real(left) == real(right) : Operands.areEqual(left, right);
  }

  private static double number(@Nullable Object value) {
    checkArgument(Operands.isNumber(value), "a number that it computes with is not set");
    return Operands.number(value);
  }

  private static float real(@Nullable Object value) {
    return (float) number(value);
  }

  private static String text(@Nullable Object value) {
    return Objects.toString(value, "");
  }

  private static List<?> list(@Nullable Object value) {
    return value instanceof List<?> items ? items : List.of();
  }
}
