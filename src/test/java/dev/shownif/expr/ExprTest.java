package dev.shownif.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.reactive.Conditions;
import dev.shownif.reactive.RandomExpressions;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExprTest {
  private static final Map<String, Object> VALUES =
      Map.of(
          "n",
          3,
          "on",
          true,
          "mode",
          "area",
          "f",
          0.1f,
          "unit",
          TimeUnit.DAYS,
          "tint",
          List.of(1, 0),
          "both",
          Several.of("a", "b"));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      n == 3 && mode == "area";      true
      2 == 2 == 1;                   false
      (2 == 2) == 1;                 true
      !n == 0;                       true
      on == 1;                       true
      mode;                          false
      mode < 'b' || mode >= 'b';     false
      '3' == 3;                      false
      missing != 1;                  true
      missing == tint;               true
      f > 0.1;                       true
      010 == 1e1;                    true
      -inf < n && nan != nan;        true
      unit == 'DAYS';                true
      both == 'a' && both == 'b';    true
      both != 'a';                   false
      '\\xc3\\251' == 'é';           true
      '\\xff' == '\\xfe';            false
      '\\u0041' == 'u0041';          true
      """)
  void evaluates(String text, boolean expected) {
    assertThat(Expr.parse(text).test(VALUES::get)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      ``;          0; expected a name
      a = 1;       2; write '=='
      a &&;        4; found the end
      (a;          2; ')'
      ! a;         1; directly after '!'
      a == 'b;     5; closing '
      a > 0,5;     5; decimal point
      true:x;      4; expected an operator
      a.b;         1; found '.'
      1.0f;        3; found 'f'
      """)
  void anErrorSaysWhereAndWhatWasExpected(String text, int offset, String problem) {
    assertThatThrownBy(() -> Expr.parse(text))
        .isInstanceOfSatisfying(
            SyntaxException.class, e -> assertThat(e.offset()).isEqualTo(offset))
        .hasMessageContaining(problem);
  }

  @Test
  void typedParsingRoundsALiteralToItsVariable() {
    assertThat(Expr.parse("f == 0.1 && !(0.1 < f)", name -> Precision.FLOAT).test(VALUES::get))
        .isTrue();
    assertThat(Expr.parse("h == 0.1", name -> Precision.HALF)).hasToString("h == 0.0999755859375");
  }

  @ParameterizedTest
  @CsvSource({
    "65519, 65504",
    "65520, Infinity",
    "2049, 2048",
    "2051, 2052",
    "4e-8, 5.9604644775390625E-8",
    "1e-9, 0",
    "-Infinity, -Infinity"
  })
  void aHalfRoundsToTheNearestEven(double value, double rounded) {
    assertThat(Precision.HALF.round(value)).isEqualTo(rounded);
  }

  @Test
  void buildsFlatTreesListsAndRenamesVariables() {
    Expr wide = Expr.compare(Expr.variable("w"), Operator.GREATER, Expr.constant(10));
    Expr built =
        Expr.and(
            List.of(Expr.parse("a && b"), Expr.not(Expr.or(List.of(wide, Expr.variable("a"))))));
    assertThat(built.operands()).hasSize(3);
    assertThat(built.variables()).containsExactly("a", "b", "w");
    assertThat(built.rename(name -> "in:" + name))
        .hasToString("in:a && in:b && !(in:w > 10 || in:a)");
    assertThat(built.rename(name -> "Page/" + name).toInfix()).isEmpty();
  }

  @Test
  void evaluationShortCircuits() {
    List<String> read = new ArrayList<>();
    assertThat(Expr.parse("a || b").test(read::add)).isTrue();
    assertThat(read).containsExactly("a");
  }

  @Test
  void aConditionIsAbsentValidOrMalformedAndKeepsItsText() {
    assertThat(Condition.parse(" ").isAbsent()).isTrue();
    assertThat(Condition.parse("a==1").text()).isEqualTo("a==1");
    assertThat(Condition.parse("a==").problem())
        .hasValueSatisfying(problem -> assertThat(problem).endsWith("character 4"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "!(", "(a || on && ", "on == !(", "(on || a == "})
  void theDeepestTextThatParsesFitsAnOrdinaryStack(String level) throws Exception {
    int depth = level.startsWith("on") ? 500 : 999;
    String text = level.repeat(depth) + "on" + ")".repeat(depth);
    FutureTask<Boolean> walk =
        new FutureTask<>(
            () -> {
              Expr expr = Expr.parse(text);
              Expr copy = Expr.parse(expr.rename(name -> name).toString());
              boolean heard =
                  Conditions.observe(text, Map.of("on", Observable.just(true))).blockingFirst();
              return copy.equals(expr)
                  && copy.hashCode() == expr.hashCode()
                  && heard == expr.test(VALUES::get);
            });
    new Thread(null, walk, "walk", 1 << 20).start();
    assertThat(walk.get()).isTrue();
  }

  @Test
  void pastTheLimitsTextIsMalformed() {
    assertThat(Expr.parse("(".repeat(1000) + "on" + ")".repeat(1000)).test(VALUES::get)).isTrue();
    for (String deep :
        List.of(
            "(".repeat(100_000) + "on",
            "!".repeat(100_000) + "on",
            "on == ".repeat(100_000) + "on")) {
      assertThat(Condition.parse(deep).problem().orElseThrow()).contains("1,000 levels");
    }
    assertThat(Condition.parse("a".repeat(1 << 21)).problem().orElseThrow()).contains("1 MiB");
  }

  @net.jqwik.api.Property(tries = 500, seed = "7")
  void printedTextParsesBackToTheSameTree(@ForAll long seed) {
    Expr expr = new RandomExpressions(new Random(seed), false).condition();
    assertThat(Expr.parse(expr.toInfix().orElseThrow())).isEqualTo(expr);
  }

  @net.jqwik.api.Property(tries = 300, seed = "7")
  void anyConstantSurvivesPrinting(@ForAll String text, @ForAll long bits) {
    for (Expr constant :
        List.of(Expr.constant(text), Expr.constant(Double.longBitsToDouble(bits)))) {
      assertThat(Expr.parse(constant.toString())).isEqualTo(constant);
    }
  }
}
