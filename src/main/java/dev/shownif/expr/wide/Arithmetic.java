package dev.shownif.expr.wide;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Operands;
import dev.shownif.text.io.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The five operators. Numbers are computed as Java computes them, but {@code /} does not truncate
 * and whole numbers do not overflow. Whatever is no number gives null, except that {@code +} joins
 * text.
 */
public enum Arithmetic implements NamedFunction.Body {
  /** {@code +} */
  PLUS("+", Double::sum, BigDecimal::add),
  /** {@code -} */
  MINUS("-", (a, b) -> a - b, BigDecimal::subtract),
  /** {@code *} */
  TIMES("*", (a, b) -> a * b, (a, b) -> a.multiply(b, MathContext.DECIMAL128)),
  /** {@code /} */
  DIVIDED("/", (a, b) -> a / b, (a, b) -> a.divide(b, MathContext.DECIMAL128)),
  /** {@code %} */
  REMAINDER("%", (a, b) -> a % b, BigDecimal::remainder);

  /** Up to here a double holds every whole number. */
  private static final double EXACT = 0x1p53;

  /** Past so many digits or decimals, exact arithmetic could take any time. */
  private static final int MOST_DIGITS = 1_000;

  private final String symbol;

  @SuppressWarnings("ImmutableEnumChecker") // These are pure functions.
  private final DoubleBinaryOperator real;

  @SuppressWarnings("ImmutableEnumChecker")
  private final BinaryOperator<BigDecimal> exact;

  Arithmetic(String symbol, DoubleBinaryOperator real, BinaryOperator<BigDecimal> exact) {
    this.symbol = symbol;
    this.real = real;
    this.exact = exact;
  }

  /** Returns the infix spelling. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether this binds as {@code *} does. */
  public boolean isProduct() {
    return this != PLUS && this != MINUS;
  }

  /** Returns the tree of this operation. */
  public Expr of(Expr left, Expr right) {
    return new Expr.Call(NamedFunction.of(symbol, 2, this), List.of(left, right));
  }

  @Override
  public @Nullable Object apply(List<@Nullable Object> arguments, Values values) {
    Object left = Lookups.unwrap(arguments.get(0));
    Object right = Lookups.unwrap(arguments.get(1));
    if (this == PLUS
        && left != null
        && right != null
        && (left instanceof String || right instanceof String)) {
      String joined = Lookups.keyText(left) + Lookups.keyText(right);
      checkArgument(
          joined.length() <= Limits.CONDITION_CHARS, "+ gives more text than the limit of 1 MiB");
      return joined;
    }
    return Operands.isNumber(left) && Operands.isNumber(right)
        ? compute(requireNonNull(left), requireNonNull(right))
        : null;
  }

  private Number compute(Object left, Object right) {
    double a = Operands.number(left);
    double b = Operands.number(right);
    double rough = real.applyAsDouble(a, b);
    if (left instanceof Float || right instanceof Float) {
      boolean narrow = isNarrow(left) && isNarrow(right);
      return narrow
          ? Float.valueOf((float) real.applyAsDouble((float) a, (float) b))
          : (Number) rough;
    }
    boolean decimal = left instanceof BigDecimal || right instanceof BigDecimal;
    boolean whole =
        this != DIVIDED
            && isWhole(left)
            && isWhole(right)
            && !(left instanceof Double && right instanceof Double);
    boolean large = Math.abs(a) >= EXACT || Math.abs(b) >= EXACT || Math.abs(rough) >= EXACT;
    if (Double.isFinite(rough) && (decimal || (whole && large))) {
      BigDecimal x = exactly(left);
      BigDecimal y = exactly(right);
      return x == null || y == null ? rough : exact.apply(x, y);
    }
    return whole && rough == 0 ? 0.0 : rough; // A whole zero has no sign.
  }

  /** A literal is a double in the tree, so a whole one is taken to have been written as an int. */
  private static boolean isNarrow(Object number) {
    return number instanceof Float || isWhole(number);
  }

  private static boolean isWhole(Object number) {
    if (number instanceof Double real) {
      return real == Math.rint(real) && Math.abs(real) < EXACT;
    }
    return !(number instanceof Float || number instanceof BigDecimal)
        && Operands.number(number) % 1 == 0;
  }

  private static @Nullable BigDecimal exactly(Object number) {
    if (number instanceof BigDecimal decimal) {
      return decimal.precision() <= MOST_DIGITS && Math.abs(decimal.scale()) <= MOST_DIGITS
          ? decimal
          : null;
    } else if (number instanceof BigInteger whole) {
      return exactly(new BigDecimal(whole));
    } else if (number instanceof Long || number instanceof AtomicLong) {
      return BigDecimal.valueOf(((Number) number).longValue());
    }
    double real = Operands.number(number);
    return Double.isFinite(real) ? BigDecimal.valueOf(real) : null;
  }

  /** Compares two numbers, exactly where doubles cannot tell them apart. */
  static boolean compare(Number left, Operator operator, Number right) {
    boolean rounded =
        left instanceof Double
            || left instanceof Float
            || right instanceof Double
            || right instanceof Float;
    BigDecimal a = rounded ? null : exactly(left);
    BigDecimal b = rounded ? null : exactly(right);
    return (a == null || b == null) ? operator.test(left, right) : operator.test(a.compareTo(b), 0);
  }
}
