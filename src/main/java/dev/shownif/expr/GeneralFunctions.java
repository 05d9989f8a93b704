package dev.shownif.expr;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ImmutableMap;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Regex;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The S-expression functions that read no variable. Logic and comparison become the tree's own
 * nodes. Each body fetches an argument at most once, since fetching evaluates it.
 */
final class GeneralFunctions {
  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Operator> COMPARISONS =
      ImmutableMap.of(
          "eq", Operator.EQUAL,
          "ne", Operator.NOT_EQUAL,
          "lt", Operator.LESS,
          "lte", Operator.LESS_OR_EQUAL,
          "gt", Operator.GREATER,
          "gte", Operator.GREATER_OR_EQUAL);

  private static final NamedFunction ADD =
      new NamedFunction("add", 0, ANY, List.of(), (a, values) -> add(a));
  private static final NamedFunction CONCAT =
      new NamedFunction("concat", 0, ANY, List.of(), (a, values) -> concat(a));

  private static final NamedFunction MATCHES =
      NamedFunction.of("matches", 2, (a, values) -> matches(a.get(0), a.get(1)));

  private GeneralFunctions() {}

  static SExpressions addTo(SExpressions empty) {
    SExpressions table =
        empty
            .with("and", new SExpressions.Form(0, ANY, Expr::and))
            .with("or", new SExpressions.Form(0, ANY, Expr::or))
            .with("not", 1, a -> Expr.not(a.get(0)))
            .with(
                "xor",
                2,
                a -> Expr.compare(Expr.not(a.get(0)), Operator.NOT_EQUAL, Expr.not(a.get(1))))
            .with(ADD)
            .with(CONCAT)
            .with(Intrinsics.IF)
            .with("matches", 2, GeneralFunctions::checkedMatch);
    for (Map.Entry<String, Operator> entry : COMPARISONS.entrySet()) {
      table = table.with(entry.getKey(), 2, a -> compare(a.get(0), entry.getValue(), a.get(1)));
    }
    return table;
  }

  /** Moves a comparison with a constant into the arms of a simple choice, where it is indexed. */
  private static Expr compare(Expr left, Operator operator, Expr right) {
    Expr.Comparison whole = new Expr.Comparison(left, operator, right);
    Expr.Comparison c = whole.constantLast();
    if (!(c.right() instanceof Expr.Constant) || !isSimpleChoice(c.left())) {
      return whole;
    }
    List<Expr> parts = c.left().operands();
    Expr test = parts.get(0);
    return Expr.or(
        List.of(
            Expr.and(List.of(test, Expr.compare(parts.get(1), c.operator(), c.right()))),
            Expr.and(
                List.of(Expr.not(test), Expr.compare(parts.get(2), c.operator(), c.right())))));
  }

  /** The test is written twice, so it must be small, or nested choices would double each level. */
  private static boolean isSimpleChoice(Expr expr) {
    return expr instanceof Expr.Call call
        && call.function().equals(Intrinsics.IF)
        && call.operands().get(0) instanceof Expr.Comparison test
        && test.left() instanceof Expr.Variable
        && test.right() instanceof Expr.Constant;
  }

  private static Expr checkedMatch(List<Expr> arguments) {
    if (arguments.get(1) instanceof Expr.Constant pattern) {
      Regex.check(text("matches", pattern.value()));
    }
    return new Expr.Call(MATCHES, arguments);
  }

  private static boolean matches(@Nullable Object subject, @Nullable Object pattern) {
    return Regex.occurs(text("matches", pattern), text("matches", subject));
  }

  private static long add(List<@Nullable Object> arguments) {
    long sum = 0;
    for (int i = 0; i < arguments.size(); i++) {
      Object value = arguments.get(i);
      if (!(value instanceof Number number) || number.doubleValue() % 1 != 0) {
        throw new IllegalArgumentException("add takes whole numbers, not " + describe(value));
      }
      sum = Math.addExact(sum, number.longValue());
    }
    return sum;
  }

  private static String concat(List<@Nullable Object> arguments) {
    StringBuilder joined = new StringBuilder();
    for (int i = 0; i < arguments.size(); i++) {
      joined.append(text("concat", arguments.get(i)));
      checkArgument(
          joined.length() <= Limits.CONDITION_CHARS, "concat gives more than the limit of 1 MiB");
    }
    return joined.toString();
  }

  private static String text(String function, @Nullable Object value) {
    String text = Operands.text(value);
    if (text == null) {
      throw new IllegalArgumentException(function + " takes strings, not " + describe(value));
    }
    return text;
  }

  private static String describe(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.format(number);
    }
    if (value instanceof Boolean) {
      return value.toString();
    }
    return value == null ? "a missing value" : Printable.quote(value.toString());
  }
}
