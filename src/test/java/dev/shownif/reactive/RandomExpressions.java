package dev.shownif.reactive;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.model.AssetPath;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Makes conditions and values that crowd the edges: NaN, both zeros, equal bounds, every kind. */
public final class RandomExpressions {
  public static final List<String> VARIABLES = List.of("a", "b", "c", "d");

  private static final List<Object> CONSTANTS =
      List.of(
          0.0,
          -0.0,
          1,
          2,
          2.5,
          -1,
          0.1,
          1e300,
          true,
          false,
          "x",
          "",
          "it's \"é\"\n\\",
          Double.NaN,
          Double.POSITIVE_INFINITY,
          Double.NEGATIVE_INFINITY);
  private static final List<Object> OTHER_VALUES =
      Arrays.asList(
          null,
          2L,
          0.1f,
          (short) 1,
          Math.nextUp(2.0),
          Math.nextDown(2.0),
          List.of(1),
          new AssetPath("x"),
          Several.of(1, "x"),
          Several.of(2, 2),
          Several.of());
  private static final NamedFunction FUSSY =
      NamedFunction.of(
          "fussy", 1, (arguments, values) -> 1 / (int) Operands.number(arguments.get(0)));
  private static final NamedFunction PEEK =
      NamedFunction.of(
          "peek",
          1,
          (arguments, values) -> values.get(Operands.isTrue(arguments.get(0)) ? "a" : "d"));

  private final Random random;
  private final boolean calls;

  public RandomExpressions(Random random, boolean calls) {
    this.random = random;
    this.calls = calls;
  }

  public <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  public Object value() {
    return pick(random.nextInt(3) == 0 ? OTHER_VALUES : CONSTANTS);
  }

  /** Half are made of indexable tests alone, since one other test makes the whole a formula. */
  public Expr condition() {
    return condition(random.nextInt(4), random.nextBoolean());
  }

  private Expr condition(int depth, boolean indexable) {
    if (depth == 0) {
      return indexable || random.nextBoolean() ? probe(indexable) : odd();
    }
    List<Expr> operands =
        Stream.generate(() -> condition(random.nextInt(depth), indexable))
            .limit(2 + random.nextInt(4))
            .toList();
    return switch (random.nextInt(indexable ? 3 : 4)) {
      case 0 -> Expr.and(operands);
      case 1 -> Expr.or(operands);
      case 2 -> Expr.not(condition(depth - 1, indexable));
      default -> Expr.compare(operands.get(0), operator(), operands.get(1));
    };
  }

  private Expr probe(boolean indexable) {
    Expr constant = Expr.constant(pick(indexable ? CONSTANTS.subList(0, 12) : CONSTANTS));
    Operator operator =
        indexable && ((Expr.Constant) constant).value() instanceof String
            ? pick(List.of(Operator.EQUAL, Operator.NOT_EQUAL))
            : operator();
    return switch (random.nextInt(12)) {
      case 0 -> constant;
      case 1, 2 -> variable();
      case 3, 4, 5 -> Expr.compare(constant, operator, variable());
      default -> Expr.compare(variable(), operator, constant);
    };
  }

  private Expr odd() {
    Expr left =
        calls && random.nextBoolean()
            ? new Expr.Call(pick(List.of(FUSSY, PEEK, Intrinsics.AGREED)), List.of(variable()))
            : variable();
    return random.nextInt(4) == 0
        ? left
        : Expr.compare(
            left, operator(), random.nextBoolean() ? variable() : Expr.constant(pick(CONSTANTS)));
  }

  private Expr variable() {
    return Expr.variable(pick(VARIABLES));
  }

  private Operator operator() {
    return pick(List.of(Operator.values()));
  }
}
