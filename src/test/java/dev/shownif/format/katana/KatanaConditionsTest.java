package dev.shownif.format.katana;

import static dev.shownif.format.katana.Shaders.join;
import static dev.shownif.format.katana.Shaders.property;
import static dev.shownif.format.katana.Shaders.test;
import static dev.shownif.format.katana.Shaders.visibleIf;
import static dev.shownif.format.katana.Shaders.warnings;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.ObjectNode;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KatanaConditionsTest {
  private static final String MODE = "<param name='mode' type='int' default='0'/>\n";
  private Shaders shaders;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    shaders = new Shaders(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          type='float'; equalTo; 0.1f; t == 0.1; true; 0.2; 0.1
          type='string'; equalTo; 0; t == "0"; true; 0.0; 0
          label='untyped'; equalTo; off; t == "off"; true; 0; off
          type='int'; equalTo; True; t == 1; true; 0; 1
          type='string'; notEqualTo; ''; t != ""; true; ""; a
          type='float'; greaterThan; 0.0; t > 0; true; 0; 0.5
          type='int'; greaterThanOrEqualTo; 2; t >= 2; true; 1; 2
          type='int'; lessThan; 2; t < 2; true; 2; 1
          type='int'; lessThanOrEqualTo; -2; t <= -2; true; -1; -2
          type='string'; in; a,b|c; t == "a,b" || t == "c"; true; a; c
          type='string'; in; a,b; t == "a" || t == "b"; true; c; b
          type='int'; notIn; 1|2; t != 1 && t != 2; true; 2; 3
          type='string'; contains; oo; contains(t, "oo"); false; fo; food
          type='string'; doesNotContain; oo; !contains(t, "oo"); false; food; fo
          type='string'; endsWith; .tx; endsWith(t, ".tx"); false; a.txt; a.tx
          type='string'; regex; v[0-9]+; regex(t, "v[0-9]+"); false; v; av12b
          type='float' arraySize='-1'; contains; 0.1; contains(t, "0.1"); false; [10.1]; [3, 0.1]
          type='string' arraySize='-1'; contains; a; contains(t, "a"); false; ["ab"]; ["b", "a"]
          type='color'; equalTo; .1 0 0; consistsOf(t, 0.1, 0, 0); false; (1, 0, 0); (0.1, 0, 0)
          type='int' arraySize='-1'; numChildrenEqualTo; 2; numChildren(t) == 2; false; [1, 2, 3]; [1, 2]
          type='int' arraySize='-1'; numChildrenGreaterThanOrEqualTo; 2; numChildren(t) >= 2; false; [1]; [1, 2, 3]
          """)
  void eachOperatorPushes(
      String target,
      String operator,
      String value,
      String text,
      boolean infix,
      String hides,
      String shows) {
    ObjectNode shader =
        shaders.args(
            "<param name='t' "
                + target
                + "/><param name='p'"
                + visibleIf(operator, "../t", value)
                + "/>");
    Condition condition = property(shader, "p").shownIf();
    assertThat(condition.text()).isEqualTo(text);
    assertThat(condition.expr().flatMap(Expr::toInfix).isPresent()).isEqualTo(infix);

    shader.member("t").setText(hides);
    TestObserver<Boolean> shown = shader.visibility("p").test();
    shader.member("t").setText(shows);
    shader.member("t").setText(hides);
    shown.assertValues(false, true, false);
    assertThat(warnings(shader)).isEmpty();
  }

  @Test
  void branchesAreFollowedByAnyPrefixInAnyOrder() {
    String hints =
        test("z", "equalTo", "mode", "3")
            + join("inner", "or", "y", "z")
            + test("x", "greaterThan", "./mode", "0")
            + join("conditionalVis", "and", "x", "inner")
            + test("y", "equalTo", "../mode", "2");
    ObjectNode shader = shaders.args(MODE + "<param name='p'" + hints + "/>");
    assertThat(property(shader, "p").shownIf()).hasToString("mode > 0 && (mode == 2 || mode == 3)");
  }

  static Stream<Arguments> malformed() {
    String good = test("a", "equalTo", "mode", "1");
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> join("p" + i, "or", "p" + (i + 1), "p" + (i + 1)))
            .collect(joining());
    return Stream.of(
        Arguments.of(join("conditionalVis", "and", "a", "b") + good, "'bOp' is missing"),
        Arguments.of(join("conditionalVis", "and", "a", "conditionalVis") + good, "circular"),
        Arguments.of(" conditionalVisPath='mode'", "'conditionalVisOp' is missing"),
        Arguments.of(visibleIf("equalsTo", "mode", "1"), "did you mean 'equalTo'?"),
        Arguments.of(visibleIf("equalTo", "mode", "0,5"), "write a decimal point"),
        Arguments.of(visibleIf("regex", "mode", "("), "is malformed"),
        Arguments.of(
            join("conditionalVis", "or", "p0", "a")
                + good
                + doubling
                + test("p60", "equalTo", "mode", "1"),
            "64 times"),
        Arguments.of(chain(1500), "1,000 levels"));
  }

  private static String chain(int depth) {
    StringBuilder hints = new StringBuilder(join("conditionalVis", "or", "a0", "b0"));
    for (int i = 0; i < depth; i++) {
      hints.append(test("a" + i, i % 2 == 0 ? "equalTo" : "notEqualTo", "mode", "" + (i + 1)));
      hints.append(join("b" + i, i % 2 == 0 ? "and" : "or", "a" + (i + 1), "b" + (i + 1)));
    }
    return hints
        + test("a" + depth, "equalTo", "mode", "-1")
        + test("b" + depth, "equalTo", "mode", "-1");
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("malformed")
  void aMalformedConditionWarnsAndLeavesItsParameterVisible(String hints, String cause) {
    ObjectNode shader = shaders.args(MODE + "<param name='p'" + hints + "/>");
    assertThat(shader.isVisible("p")).isTrue();
    assertThat(warnings(shader))
        .singleElement()
        .asString()
        .startsWith("3: malformed")
        .contains(cause);
  }

  @Test
  void deepPagesAndConditionsRun() {
    ObjectNode shader =
        shaders.args(
            MODE
                + "<page name='a'>".repeat(999)
                + "<param name='p'"
                + chain(990)
                + "/>"
                + "</page>".repeat(999));
    TestObserver<Boolean> shown = shader.visibility("p").test();
    shader.set("mode", 1);
    shown.assertValues(false, true);
  }

  @Test
  void aDanglingPathDisarmsTheWholeConditionButStillNamesItsTarget() {
    String hints =
        join("conditionalVis", "and", "a", "b")
            + test("a", "equalTo", "../mode", "1")
            + test("b", "equalTo", "../gone", "1")
            + test("conditionalLock", "notEqualTo", "../gone", "x");
    ObjectNode shader = shaders.args(MODE + "<param name='p'" + hints + "/>");
    assertThat(shader.isVisible("p")).isTrue();
    assertThat(shader.member("p").isReadOnly()).isFalse();
    assertThat(property(shader, "p").shownIf()).hasToString("true || mode == 1 && gone == 1");
    assertThat(warnings(shader)).hasSize(2).allMatch(warning -> warning.contains("'../gone'"));
  }

  @Test
  void anAuthoredShownIfWinsAndTheHintsAreKept() {
    ObjectNode shader =
        shaders.args(
            MODE
                + "<param name='p' shownIf='mode == 0'\n"
                + visibleIf("equalTo", "mode", "1")
                + "/>");
    assertThat(shader.isVisible("p")).isTrue();
    assertThat(property(shader, "p").shownIf().position().column()).isEqualTo(17);
    assertThat(property(shader, "p").hints()).containsEntry("conditionalVisValue", "1");
  }

  @Test
  void aLockAndAVisibilityConditionMayUseTheSamePrefixes() {
    String dictionary =
        """
        <hintdict name='conditional%1$sOps'>
          <string name='conditional%1$sOp' value='and'/>
          <string name='conditional%1$sLeft' value='x'/><string name='conditional%1$sRight' value='x'/>
          <string name='xOp' value='greaterThan'/><string name='xPath' default='../mode'/><int name='xValue' value='%2$s'/>
        </hintdict>
        """;
    ObjectNode shader =
        shaders.args(
            MODE
                + "<param name='p'>"
                + dictionary.formatted("Vis", 0)
                + dictionary.formatted("Lock", 1)
                + "</param>");
    TestObserver<Boolean> shown = shader.visibility("p").test();
    TestObserver<Boolean> locked = shader.member("p").readOnlyState().test();
    shader.set("mode", 1);
    locked.assertValues(false);
    shader.set("mode", 2);
    shown.assertValues(false, true);
    locked.assertValues(false, true);
    assertThat(property(shader, "p").hints())
        .containsEntry("xValue", "0")
        .containsEntry("conditionalLockOps.xValue", "1");
  }

  @Test
  void pagesHideAndLockAllOnThemAndCanBeCounted() {
    ObjectNode shader =
        shaders.args(
            MODE
                + "<page name='A'"
                + visibleIf("greaterThan", "../mode", "0")
                + test("conditionalLock", "equalTo", "../mode", "2")
                + "><page name='B'><param name='p'/><param name='q'/></page></page>"
                + "<param name='two'"
                + visibleIf("numChildrenEqualTo", "../A/B", "2")
                + "/>"
                + "<param name='many'"
                + visibleIf("numChildrenGreaterThanOrEqualTo", "../A", "2")
                + "/>");
    TestObserver<Boolean> shown = shader.visibility("p").test();
    shader.set("mode", 2);
    shown.assertValues(false, true);
    assertThat(shader.member("q").isReadOnly()).isTrue();
    assertThat(shader.isVisible("two")).isTrue();
    assertThat(shader.isVisible("many")).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"equalTo, 500", "in, 500|501", "greaterThan, 499.5"})
  void aWriteEvaluatesOnlyWhatFlips(String operator, String value) {
    String others =
        IntStream.range(1000, 1300)
            .mapToObj(
                i -> "<param name='p" + i + "'" + visibleIf(operator, "../mode", "" + i) + "/>")
            .collect(joining());
    ObjectNode shader =
        shaders.args(
            MODE + others + "<param name='p'" + visibleIf(operator, "../mode", value) + "/>");
    List<TestObserver<Boolean>> shown =
        shader.children().stream().map(member -> member.visibility().test()).toList();
    long before = shader.workspace().evaluations();
    shader.set("mode", 500);
    assertThat(shader.workspace().evaluations() - before).isEqualTo(1);
    shown.get(shown.size() - 1).assertValues(false, true);
  }
}
