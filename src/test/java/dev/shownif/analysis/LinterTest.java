package dev.shownif.analysis;

import static dev.shownif.analysis.Forms.findings;
import static dev.shownif.analysis.Forms.flag;
import static dev.shownif.analysis.Forms.form;
import static dev.shownif.analysis.Forms.objectOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.text.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          n >                                     ; malformed
          nope == 1                               ; unknown-variable
          true || nope != ""                      ; unknown-variable
          n > 4 && n < 5                          ; never-shown
          n == 4.5                                ; never-shown
          small > 255 || small < 0                ; never-shown
          f > 16777216 && f < 16777218            ; never-shown
          h > 2048 && h < 2050                    ; never-shown
          flag && !flag                           ; never-shown
          flag == 2                               ; never-shown
          false                                   ; never-shown
          name                                    ; never-shown
          name == "a" && name == "b"              ; never-shown
          n < m && m < k && k < n                 ; never-shown
          0 < n && n < m && m < k && k < 3        ; never-shown
          (n > 1) != (1 < n)                      ; never-shown
          mode > 2                                ; never-shown
          format != "PNG" && format != "JPEG"     ; never-shown
          targets == "a" && targets != "a"        ; never-shown
          n == "1"                                ; type-mismatch
          name != 1                               ; type-mismatch
          name < "m"                              ; type-mismatch
          name == n                               ; type-mismatch
          file != ""                              ; type-mismatch
          format == "JPG"                         ; unknown-option
          format != "JPG"                         ; unknown-option
          1 == mode                               ; unknown-option
          n != 1 || n != 2                        ; always-shown
          n > 4 || n < 5                          ; always-shown
          mode == 0 || mode == 2                  ; always-shown
          f == 0.1                                ; inexact-float
          0.1 < f                                 ; inexact-float
          it == 0                                 ; trap
          """)
  void oneDefectGivesOneFinding(String condition, String code) {
    assertThat(findings(form(condition))).containsExactly("it " + code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true",
        "d > 4 && d < 5",
        "f > 16777216 && f < 16777220",
        "h > 2048 && h < 2052",
        "big == 9223372036854775807",
        "0 < n && n < m && m < k && k < 4",
        "4 < d && d < f && f < 5",
        "name != alias && name != '' && alias != ''",
        "gain > 5",
        "mode >= 1",
        "f == 0.5",
        "f < 0.1",
        "d == 0.1",
        "unset > 4 || unset <= 4",
        "!(unset > 4) && !(unset <= 4)",
        "targets == 'a' && targets == 'b'",
        "it == 0 || flag"
      })
  void aSoundConditionGivesNone(String condition) {
    assertThat(findings(form(condition))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          mode == "Rough"  ~ did you mean 2 (Rough)?
          n == "1"         ~ write 1 without quotes
          name == 1        ~ write "1"
          mode == 1        ~ it offers only 0 (Flat) and 2 (Rough)
          f == 0.1         ~ true here and false in OpenUSD; write 0.10000000149011612
          n > 4 && n < 5   ~ n > 4 && n < 5 cannot be true for the int 'n'
          it != 0          ~ once it is 0, no visible edit brings it back
          """)
  void aMessageEndsWithTheCauseOrTheCure(String condition, String ending) {
    assertThat(Linter.check(List.of(form(condition))).get(0).message()).endsWith(ending);
  }

  /** Pitfall 10. */
  @Test
  void aConditionThatCanNeverHoldIsNamedWithItsBadWord() {
    ObjectNode export =
        objectOf(
            Property.of("format", Type.STRING, "PNG").oneOf("PNG", "JPEG"),
            Property.of("quality", Type.INT, 90).shownIf("format == 'JPG'"),
            flag("progressive").shownIf("fromat == 'JPEG'"));

    List<Finding> findings = Linter.check(List.of(export));

    assertThat(findings).hasSize(2);
    assertThat(findings.get(0).message()).contains("'quality'", "\"JPG\"", "did you mean 'JPEG'?");
    assertThat(findings.get(1).message())
        .contains("'progressive'", "'fromat'", "did you mean 'format'?");
    assertThat(findings.get(1).severity()).isEqualTo(Diagnostic.Severity.ERROR);
  }

  @Test
  void aMemberThatContradictsAnOuterGroupIsNeverShown() {
    Schema schema =
        Schema.of(
                "Form",
                Property.of("n", Type.INT, 0),
                flag("dead").shownIf("n < 3").group("Outer:Inner"),
                flag("repeats").shownIf("n > 5").group("Outer"))
            .with(DisplayGroup.of("Outer").shownIf("n > 5"));

    assertThat(Linter.check(List.of(objectOf(schema))))
        .extracting(Finding::message)
        .containsExactly(
            "'dead' is never shown: n < 3 contradicts the condition of the group 'Outer', n > 5");
  }

  @Test
  void aDeadGroupIsReportedInPlaceOfItsMembers() {
    Schema schema =
        Schema.of("Form", flag("on"), flag("a").shownIf("on").group("G:H"), flag("b").group("G"))
            .with(DisplayGroup.of("G").shownIf("on && !on"));

    assertThat(findings(objectOf(schema))).containsExactly("G never-shown");
  }

  @Test
  void locksAndFlaggedPropertiesAreCheckedForNamesButNotForLogic() {
    assertThat(
            findings(
                objectOf(
                    flag("on"),
                    flag("a").readOnlyIf("no"),
                    flag("b").readOnlyIf("on && !on"),
                    flag("c").hidden(true).shownIf("on == 'x'"),
                    flag("d").hidden(true).shownIf("on && !on"))))
        .containsExactly("a unknown-variable", "c type-mismatch");
  }

  @Test
  void aFunctionIsOpaqueButDoesNotCoverForTheRest() {
    Expr call =
        new Expr.Call(NamedFunction.of("odd", 1, (a, v) -> false), List.of(Expr.variable("n")));

    assertThat(findings(form(call))).isEmpty();
    assertThat(findings(form(Expr.and(List.of(call, Expr.parse("m > 1 && m < 2"))))))
        .containsExactly("it never-shown");
  }

  @Test
  void anAgreedValueIsOneValue() {
    Expr agreed = new Expr.Call(Intrinsics.AGREED, List.of(Expr.variable("targets")));
    List<Expr> both =
        Stream.of("a", "b")
            .map(s -> Expr.compare(agreed, Operator.EQUAL, Expr.constant(s)))
            .toList();

    assertThat(findings(form(Expr.and(both)))).containsExactly("it never-shown");
  }

  @Test
  void noFindingContradictsWhatSomeInstanceShows() {
    Schema schema = Forms.controls(Condition.parse("format != 'PNG' && format != 'JPEG'"));
    ObjectNode odd = objectOf(schema);
    odd.set("format", "TIFF");

    assertThat(findings(objectOf(schema), odd)).isEmpty();
  }

  @Test
  void aSharedConditionIsReportedOnceThoughSchemasDiffer() {
    Property faulty = flag("it").shownIf("nope");
    ObjectNode first = objectOf(faulty);

    assertThat(Linter.check(List.of(first, objectOf(faulty, flag("nopes")))))
        .extracting(Finding::object)
        .containsExactly(first);
    assertThat(findings(first, objectOf(flag("it").shownIf("nope")))).hasSize(2);
  }

  enum Shape {
    DISC,
    RECT
  }

  static class Shadow {
    boolean enable;

    @ShownIf("enabel")
    float blur;
  }

  static class Lamp {
    Shape shape = Shape.DISC;
    Shadow absent;
    List<Shadow> shadows = new ArrayList<>(List.of(new Shadow(), new Shadow()));
    Shadow shadow = new Shadow();

    @ShownIf("absent:enable && shadow:blur == 0.1")
    int fine;

    @ShownIf("shape != 'DISC' && shape != 'RECT'")
    int whileNull;

    @ShownIf("shadow:enabled")
    int typo;
  }

  @Test
  void nestedJavaObjectsAreCheckedOnceAndNullIsAValue() {
    ObjectNode lamp = new Workspace().wrap(new Lamp());

    assertThat(findings(lamp))
        .containsExactly("typo unknown-variable", "shadows[0].blur unknown-variable");
    assertThat(Linter.check(List.of(lamp)).get(0).message())
        .endsWith("did you mean 'shadow:enable'?");
  }

  @Test
  void propertiesThatHideEachOtherAreOneTrap() {
    assertThat(
            findings(
                objectOf(flag("a").shownIf("!b"), flag("b").shownIf("!a"), flag("c").shownIf("a"))))
        .containsExactly("a trap");
    assertThat(
            findings(
                objectOf(flag("a").shownIf("b"), flag("b").shownIf("c"), flag("c").shownIf("a"))))
        .containsExactly("a trap");
  }

  @Test
  void aSwitchInsideItsOwnGroupIsATrap() {
    Schema schema =
        Schema.of("Form", flag("on").group("G"), flag("other").group("G"))
            .with(DisplayGroup.of("G").shownIf("on"));

    assertThat(findings(objectOf(schema))).containsExactly("on trap");
  }

  @Test
  void aCycleWithAWayOutIsNoTrap() {
    assertThat(findings(objectOf(flag("a").shownIf("!b || a"), flag("b").shownIf("!a || b"))))
        .isEmpty();
    assertThat(findings(objectOf(flag("status").readOnly(true).shownIf("status")))).isEmpty();
  }

  @Test
  void nothingIsClaimedOnceTheBudgetIsSpent() {
    assertThat(findings(Forms.pigeonholes(3))).containsExactly("it never-shown");
    assertThat(findings(Forms.pigeonholes(12))).isEmpty();
    assertThat(Reveal.of(Forms.pigeonholes(12).at("it"))).isEmpty();
  }

  @Test
  void unrelatedChoicesDoNotBuryAContradiction() {
    List<Property> properties = new ArrayList<>(List.of(Property.of("n", Type.INT, 0)));
    StringBuilder condition = new StringBuilder();
    for (int i = 0; i < 100; i++) {
      properties.addAll(List.of(flag("a" + i), flag("b" + i)));
      condition.append("(a%d || b%d) && ".formatted(i, i));
    }
    properties.add(flag("it").shownIf(condition + "n > 4 && n < 5"));

    assertThat(findings(objectOf(Schema.of("Form", properties, List.of()))))
        .containsExactly("it never-shown");
  }
}
