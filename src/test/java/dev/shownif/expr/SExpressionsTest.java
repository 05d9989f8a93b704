package dev.shownif.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SExpressionsTest {
  private static Object evaluate(String text) {
    return SExpressions.GENERAL.parse(text).evaluate(name -> null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (and); true
          (or); false
          (and true (not false)); true
          (or false false); false
          (xor true false); true
          (xor 1 2); false
          (eq 5 (add 2 3)); true
          (ne "a" "A"); true
          (eq true "true"); false
          (lt -2 1); true
          (lte 1 1); true
          (gt 1.5 1); true
          (gte 1 2); false
          (lt "a" "b"); false
          (add 1 2 -4); -1
          (concat "a" null "\\"" "\\d" "\\\\"); a"\\d\\
          (if (lt 1 2) "x" (add "fails")); x
          (or true (add "fails")); true
          (matches "net8.0" "\\d\\.\\d"); true
          (matches "net8.0" "^\\d"); false
          """)
  void generalFunctionsCompute(String text, String expected) {
    assertThat(evaluate(text)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          (not true false) # 1 # takes 1 argument, not 2
          (and (eq 1)) # 6 # takes 2 arguments, not 1
          (nto true) # 1 # did you mean 'not'?
          (and true # 9 # expected ')' to close '(and'
          (and true)) # 10 # expected the end
          () # 1 # expected the name of a function
          (eq "a 1) # 4 # closing "
          (eq Debug 1) # 4 # double quotes
          (not True) # 5 # did you mean 'true'?
          (lt 1,5 2) # 4 # decimal point
          (add 99999999999999999999) # 5 # too large
          (matches "a" "(") # 1 # is malformed
          """)
  void anErrorHasItsPlaceAndCause(String text, int offset, String cause) {
    assertThatThrownBy(() -> evaluate(text))
        .isInstanceOfSatisfying(
            SyntaxException.class, e -> assertThat(e.offset()).isEqualTo(offset))
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(add 1 \"2\")", "(add 0.5)", "(add true)", "(concat 1)", "(matches 1 \"1\")"})
  void aWrongTypeFails(String text) {
    assertThatThrownBy(() -> evaluate(text)).hasMessageContaining(" takes ");
  }

  @Test
  void extendingATableLeavesTheOldOneAlone() {
    SExpressions table = SExpressions.GENERAL.with("width", 0, arguments -> Expr.variable("w"));
    assertThat(table.parse("(gt (width) 3)")).isEqualTo(Expr.parse("w > 3"));
    assertThatThrownBy(() -> evaluate("(width)")).isInstanceOf(SyntaxException.class);
  }

  @Test
  void aChoiceThatIsComparedKeepsItsMeaning() {
    Expr expr =
        SExpressions.GENERAL
            .with("x", 0, a -> Expr.variable("x"))
            .parse("(lt 2 (if (eq (x) 1) 5 (x)))");
    assertThat(IntStream.range(0, 4).mapToObj(x -> expr.test(name -> x)))
        .containsExactly(false, true, false, true);
  }

  @Test
  void sizeAndDepthAreLimited() {
    assertThat(evaluate("(or " + "false ".repeat(40_000) + "true)")).isEqualTo(true);
    assertThatThrownBy(() -> evaluate("(not ".repeat(100_000)))
        .hasMessageContaining("1,000 levels");
    assertThatThrownBy(() -> evaluate("\"" + "a".repeat(1 << 20) + "\""))
        .hasMessageContaining("1 MiB");
  }
}
