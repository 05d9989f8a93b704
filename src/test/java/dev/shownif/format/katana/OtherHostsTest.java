package dev.shownif.format.katana;

import static dev.shownif.format.katana.Shaders.property;
import static dev.shownif.format.katana.Shaders.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.analysis.Linter;
import dev.shownif.model.ObjectNode;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherHostsTest {
  @TempDir Path folder;

  private ObjectNode source(String metadata) {
    return new Shaders(folder)
        .open(
            "a.osl",
            """
            shader a(int n = 7, float x = 0.1, string s = "oak", string none = "",
                color c = color(0.2, 0.4, 0), float knots[] = {1, 2}, int p = 0 [[ %s ]]) {}
            """
                .formatted(metadata));
  }

  private static String hint(String name, String value) {
    return "string %s = \"%s\",".formatted(name, value.replace("\"", "\\\""));
  }

  private ObjectNode compiled(String lines) {
    return new Shaders(folder).open("a.oso", "OpenShadingLanguage 1.00\nshader a\n" + lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          s == "ash" || s == "o" "ak"; true
          n > 2 and not (s != "oak"); true
          n < 2 or x > 1; false
          n; true
          !n; false
          s && !none; true
          none; false
          x == 0.1; true
          n == -7; false
          1 < n < 3; true
          n / 2 == 3 && n / 2.0 == 3.5 && (float) n / 2 > 3 && n / 0 == 0; true
          n - 2 - 1 == 2 + 1 * 2 && -n % 4 == -3; true
          x * 2 == 0.2; true
          n & 0x8; false
          (n >> 1 ^ ~0 | 1) == -3; true
          abs(c.r * c[1] - 0.08) < 0.00001 && c.g == 0.4; true
          c; true
          c == color(0.2, 0.4, 0) && c != 0.2 && c != color(1); true
          knots[1] == arraylength(knots); true
          n > 9 ? 1 : none == ""; true
          max(n, 9) / 2 == int(4.9) && x < M_PI; true
          startswith(s, "o") && strlen(s) == 3 && regex_search(s, "a.") && !regex_match(s, "a."); true
          """)
  void gaffersConditionsAreOslExpressions(String expression, boolean holds) {
    ObjectNode shader =
        source(hint("visibleExpression", expression) + hint("enabledExpression", expression));
    assertThat(warnings(shader)).isEmpty();
    assertThat(shader.isVisible("p")).isEqualTo(holds);
    assertThat(shader.visibility("p").blockingFirst()).isEqualTo(holds);
    assertThat(shader.member("p").isReadOnly()).isEqualTo(!holds);
  }

  @Test
  void aGafferConditionIsLiveAndWinsOverKatanas() {
    ObjectNode shader =
        source(
            hint("visibleExpression", "n * n == 4 or not s")
                + hint("conditionalVisOp", "equalTo")
                + hint("conditionalVisPath", "n")
                + hint("conditionalVisValue", "7"));
    TestObserver<Boolean> shown = shader.visibility("p").test();
    shader.set("n", 2);
    shader.set("n", 3);
    shader.set("s", "");
    shown.assertValues(false, true, false, true);
    assertThat(warnings(shader)).isEmpty();
    assertThat(Linter.check(List.of(shader))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          n = 1; expected an operator or the end, found '=' at character 3
          s == 'oak'; a string in double quotes
          (n; expected ')', found the end of the condition
          abz(n); cannot call 'abz'
          isconnected(c); cannot call 'isconnected'
          max(n); max cannot take 1 arguments
          s + 1; '+' is read on numbers only
          x % 2; '%' takes ints
          c < 1; has no order
          c.w; 'w' is no component
          nn == 1; leads to no parameter
          """)
  void aFaultyOneGetsAWarningAndHasNoEffect(String expression, String problem) {
    ObjectNode shader =
        source(hint("visibleExpression", expression) + hint("enabledExpression", expression));
    assertThat(shader.isVisible("p")).isTrue();
    assertThat(shader.member("p").isReadOnly()).isFalse();
    assertThat(warnings(shader)).isNotEmpty().allMatch(warning -> warning.contains(problem));
  }

  @Test
  void aLongOneIsFlatAndADeepOneIsRefused() {
    assertThat(source(hint("visibleExpression", "n == 1 || ".repeat(20_000) + "!n")).isVisible("p"))
        .isFalse();
    assertThat(source(hint("visibleExpression", "n + ".repeat(990) + "n == 0")).isVisible("p"))
        .isFalse();
    for (String deep : List.of("(".repeat(9000), "!".repeat(9000), "n + ".repeat(9000) + "n")) {
      assertThat(property(source(hint("visibleExpression", deep)), "p").shownIf().problem())
          .hasValueSatisfying(problem -> assertThat(problem).contains("nested deeper"));
    }
  }

  @Test
  void aCompiledShaderHasThemTooAndMayReadAStructsField() {
    ObjectNode shader =
        compiled(
            """
            param struct vector2 at %structfields{x,y}
            param float at.x 0
            param int p 0 %meta{string,visibleExpression,"at.x > 0"}
            """);
    assertThat(property(shader, "p").shownIf().text()).isEqualTo("at.x > 0");
    assertThat(shader.isVisible("p")).isFalse();
    assertThat(warnings(shader)).isEmpty();
  }

  @Test
  void a3DelightLockHoldsWhileItsComparisonIsTrue() {
    for (ObjectNode shader :
        List.of(
            source(hint("lock_left", "n") + hint("lock_op", "greaterThan") + "int lock_right = 3"),
            compiled(
                """
                param int n 7
                param int p 0 %meta{string,lock_left,"n"} %meta{string,lock_op,"greaterThan"} %meta{int,lock_right,3}
                """))) {
      TestObserver<Boolean> locked = shader.member("p").readOnlyState().test();
      shader.set("n", 3);
      locked.assertValues(true, false);
      assertThat(warnings(shader)).isEmpty();
    }
    assertThat(warnings(source(hint("lock_left", "n") + hint("lock_op", "equalTo"))))
        .singleElement()
        .asString()
        .contains("'lock_right' is missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "disable_when",
        "houdini_hidewhen",
        "visOp",
        "activator",
        "readOnlyIf",
        "pageConditionalVisOp",
        "conditionalVis2Path",
        "visibleexpression"
      })
  void anyOtherHintThatLooksLikeAConditionGetsAWarning(String name) {
    for (ObjectNode shader :
        List.of(
            source(hint(name, "n")),
            new Shaders(folder).args("<page name='A' " + name + "='n'/>"),
            new Shaders(folder).open("a.osl", "shader a [[ " + hint(name, "n") + " ]] () {}"))) {
      assertThat(warnings(shader))
          .singleElement()
          .asString()
          .contains("what looks like a condition", "'" + name + "'");
    }
  }

  @Test
  void aBranchThatNothingLeadsToGetsAWarning() {
    assertThat(warnings(source(hint("leftOp", "equalTo"))))
        .singleElement()
        .asString()
        .contains("'leftOp'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lockgeom",
        "vstructConditionalExpr",
        "conditionalVisTrigger",
        "blockValue",
        "hidden"
      })
  void aHintThatIsNoConditionGetsNone(String name) {
    assertThat(warnings(source(hint(name, "1")))).isEmpty();
  }
}
