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
                color c = color(0.2, 0.4, 0), float knots[] = {1, 2},
                matrix m = 1, color white = 1, vector2 at = {0, 0}, int p = 0 [[ %s ]]) {}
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
          m == 1 && 1 == m && m != 0 && m == matrix(1) && m * 2 == 2; true
          m[0][0] == 1 && m[0][1] == 0 && m[n - 4][3] == 1; true
          white * 2 - c == color(1.8, 1.6, 2); true
          pow(-2, 0.5) == 0 && pow(0, -1) == 0 && pow(0, 0) == 1 && pow(-2, 3) == -8; true
          pow(10, 99) == pow(10, 98) && pow(10, 99) * 0 == 0; true
          regex_match("a7", "[[:alpha:]][[:digit:]_]") && regex_search(s, "^[^[:upper:]]+$"); true
          regex_search("dig:", "[[:digit:]]"); false
          regex_match("[&-", "[[a][x&&y][[.-.]]"); true
          strlen("é") == 2; true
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
          s + 1; '+' is not read on values of the types string and int
          m * m == 1; '*' is not read
          m[0] == 1; a matrix takes a row and a column
          c == (1, 0, 0); gives only its last value
          regex_match(s, "[[:didgit:]]"); '[:didgit:]' is no class
          at.x > 0; 'at.x' is a field of the struct 'at'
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

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          white; equalTo; color %s = color(1); true
          white; equalTo; color %s = 1; true
          white; equalTo; float %s = 1; true
          white; equalTo; string %s = "1"; true
          white; notEqualTo; color %s = 1; false
          c; equalTo; color %s = 0.2; false
          m; equalTo; matrix %s = 1; true
          m; equalTo; int %s = 1; true
          white; in; color %s[] = {color(1, 0, 0), 1}; true
          white; in; color %s[] = {color(1, 0, 0), 0}; false
          knots; equalTo; float %s[] = {1, 2}; true
          knots; equalTo; float %s = 1; false
          """)
  void aValueTakesTheShapeOfItsParameter(String path, String op, String value, boolean holds) {
    ObjectNode shader =
        source(
            hint("conditionalVisPath", path)
                + hint("conditionalVisOp", op)
                + hint("lock_left", path)
                + hint("lock_op", op)
                + value.formatted("conditionalVisValue")
                + ", "
                + value.formatted("lock_right"));
    assertThat(warnings(shader)).isEmpty();
    assertThat(shader.isVisible("p")).isEqualTo(holds);
    assertThat(shader.member("p").isReadOnly()).isEqualTo(holds);
  }

  @Test
  void itDoesSoInCompiledAndXmlFilesToo() {
    assertThat(
            compiled(
                    """
                    param color c 1 1 1
                    param int p 0 %meta{string,lock_left,"c"} %meta{string,lock_op,"in"} %meta{color[2],lock_right,1 0 0,0 0 0}
                    """)
                .member("p")
                .isReadOnly())
        .isFalse();
    ObjectNode shader =
        new Shaders(folder)
            .args(
                "<param name='c' type='color' default='1 1 1'/><param name='p'%s/><param name='q'%s/>"
                    .formatted(
                        Shaders.visibleIf("notEqualTo", "c", "1"),
                        Shaders.visibleIf("equalTo", "c", "1 1")));
    assertThat(shader.isVisible("p")).isFalse();
    assertThat(warnings(shader)).singleElement().asString().contains("takes 3 values, not 2");
  }
}
