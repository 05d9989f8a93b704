package dev.shownif.analysis;

import static dev.shownif.analysis.Forms.flag;
import static dev.shownif.analysis.Forms.form;
import static dev.shownif.analysis.Forms.objectOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Several;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplanationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          n == 1 && m == 0             ~ false ~ n is 0, not 1
          n == 1 && flag               ~ false ~ n is 0, not 1; flag is false
          n == 1 || n == 2 || n == 3   ~ false ~ n is 0, not 1, 2 or 3
          n == 1 || m == 0 || k == 0   ~ true  ~ m is 0
          mode == 2                    ~ false ~ mode is 0 (Flat), not 2 (Rough)
          name != ""                   ~ false ~ name is "", which it must not be
          !(0.1 > f)                   ~ false ~ f is 0, which is below 0.1
          n > m                        ~ false ~ n is 0, not above m (0)
          unset >= 1                   ~ false ~ unset is unset, not 1 or more
          format                       ~ false ~ format is "PNG", which counts as false
          nope == 1                    ~ false ~ there is no property 'nope'
          false                        ~ false ~ its condition never holds
          ``                           ~ true  ~ it has no condition
          """)
  void tellsOnlyWhatDecides(String condition, boolean visible, String reasons) {
    Explanation explanation = Explanation.of(form(condition).at("it"));

    assertThat(explanation.visible()).isEqualTo(visible);
    assertThat(explanation).hasToString(reasons);
  }

  @Test
  void namesTheFlagTheGroupAndTheHolder() {
    Schema inner =
        Schema.of("Inner", flag("on"), flag("it").hidden(true).shownIf("!on").group("G"))
            .with(DisplayGroup.of("G").shownIf("on"));
    ObjectNode outer = objectOf(flag("use"), Property.of("inner", Type.of(inner)).shownIf("use"));

    assertThat(Explanation.of(outer.at("inner.it")).reasons())
        .containsExactly(
            "the group 'G' is hidden: on is false",
            "it is marked as hidden",
            "'inner' is hidden: use is false");
  }

  @Test
  void followsHiddenInputsWhereTheyHideTheirReaders() {
    ObjectNode form = objectOf(flag("a"), flag("b").shownIf("a"), flag("it").shownIf("!b"));
    form.workspace().setHidesReaders(true);

    assertThat(Explanation.of(form.at("it"))).hasToString("'b' is hidden: a is false");
    assertThat(Reveal.of(form.at("it")).orElseThrow()).hasToString("a = true");
  }

  @Test
  void saysThatAMalformedOrFailingConditionIsIgnored() {
    NamedFunction failing =
        NamedFunction.of(
            "fail",
            0,
            (arguments, values) -> {
              throw new ArithmeticException("by zero");
            });

    assertThat(Explanation.of(form("n >").at("it")).toString())
        .startsWith("its condition is malformed, so it is ignored: ");
    assertThat(Explanation.of(form(new Expr.Call(failing, List.of())).at("it")))
        .hasToString("its condition fails, so it is ignored: by zero");
  }

  @Test
  void speaksOfWhatSeveralValuesInclude() {
    ObjectNode form = form("targets == 'c' || targets == 'd' || targets != 'a'");
    form.set("targets", Several.of("a", "b"));

    assertThat(Explanation.of(form.at("it")).reasons())
        .containsExactly(
            "targets does not include \"c\" or \"d\"", "targets includes \"a\", which it must not");
  }

  @Test
  void leavesOutTheBookkeepingOfAFormat() {
    ObjectNode form =
        objectOf(
            Property.of("raw", Type.ANY, "same").unlisted(true),
            flag("on"),
            flag("it").shownIf("raw == 'same' && on || raw != 'same' && raw != ''"));

    assertThat(Explanation.of(form.at("it"))).hasToString("on is false");
    assertThat(Graph.of(List.of(form)).toDot()).doesNotContain("raw");
  }

  @Test
  void aReasonIsOneShortPrintableLine() {
    ObjectNode form = form("name == 'a'");
    form.set("name", "\033[2J\n".repeat(100_000));

    assertThat(Explanation.of(form.at("it")).toString())
        .hasSizeLessThan(200)
        .doesNotContain("\033", "\n");
  }

  @Test
  void aLockedValueSaysWhatLocksIt() {
    Schema schema =
        Schema.of(
                "Form",
                Property.of("n", Type.INT, 3),
                Forms.flag("fixed").readOnly(true),
                Forms.flag("own").readOnlyIf("n > 2").hidden(true),
                Forms.flag("grouped").group("G"))
            .with(DisplayGroup.of("G").readOnlyIf(Condition.parse("n != 0")));
    ObjectNode form = Forms.objectOf(schema);

    assertThat(Explanation.whyLocked(form.at("n"))).isEmpty();
    assertThat(Explanation.whyLocked(form.at("fixed")))
        .containsExactly("it is marked as read-only");
    assertThat(Explanation.whyLocked(form.at("own"))).containsExactly("n is 3, which is above 2");
    assertThat(Explanation.whyLocked(form.at("grouped")))
        .containsExactly("the group 'G' is locked: n is 3, not 0");
  }
}
