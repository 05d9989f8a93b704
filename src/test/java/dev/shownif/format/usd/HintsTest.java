package dev.shownif.format.usd;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
                                 | true
      string shownIf = ""        | true
      string shownIf = "on =="   | true
      string shownIf = "on == 1" | true
      string shownIf = "on == 0" | false
      token shownIf = "on == 0"  | true
      """)
  void aConditionHidesOnlyWhenItIsFalseAndHiddenAlwaysDoes(String hint, boolean visible) {
    ObjectNode prim =
        new Scenes(folder)
            .prim(
                """
        int on = 1
        int alone (uiHints = { %1$s })
        int unhidden (uiHints = { bool hidden = 0; %1$s })
        int hidden (uiHints = { bool hidden = 1; %1$s })
        """
                    .formatted(requireNonNullElse(hint, "")));
    assertThat(prim.isVisible("alone")).isEqualTo(visible);
    assertThat(prim.isVisible("unhidden")).isEqualTo(visible);
    assertThat(prim.isVisible("hidden")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"enableShadows", "shadow:enable"})
  void aSwitchShowsTheShadowsAndEvaluatesNothingElse(String name) {
    ObjectNode light =
        new Scenes(folder)
            .prim(
                """
        custom int %1$s = 0
        float size = 1
        custom color3d shadow:color = (0, 0, 0) (uiHints = { string shownIf = "%1$s == 1" })
        rel filter (uiHints = { string shownIf = "size > 2" })
        """
                    .formatted(name));
    TestObserver<Boolean> color = light.visibility("shadow:color").test();
    TestObserver<Boolean> filter = light.visibility("filter").test();
    long before = light.workspace().evaluations();
    light.set(name, 1);
    color.assertValues(false, true);
    filter.assertValues(false);
    assertThat(light.workspace().evaluations() - before).isEqualTo(1);
  }

  @Test
  void problemsAreReportedWhereTheyAreWritten() {
    Scenes scenes = new Scenes(folder);
    ObjectNode prim =
        scenes.prim(
            """
        int a (uiHints = { string shownIf = "a ==" })
        int b (uiHints = { int hidden = 1 })
        int c (uiHints = { string showIf = "a"; int studio = 3 })
        """);
    assertThat(prim.member("a").property().position().line()).isEqualTo(3);
    assertThat(prim.member("c").property().hints()).containsEntry("studio", "3");
    assertThat(scenes.warnings(prim.workspace()))
        .hasSize(3)
        .anyMatch(text -> text.startsWith("root.usda:3:37: warning: malformed condition of 'a'"))
        .contains(
            "root.usda:4:33: warning: 'hidden' is ignored: it must be declared bool, not 'int'",
            "root.usda:5:36: warning: the hint 'showIf' means nothing here; did you mean 'shownIf'?");
  }

  @Test
  void eitherSpellingOfAGroupsConditionOverridesTheOther() {
    Stage stage =
        new Scenes(folder)
            .open(
                """
        class "Flat" (uiHints = { dictionary displayGroupsShownIf = { string "A:B" = "false" } }) {
          int x (displayGroup = "A:B")
        }
        def "Nested" (inherits = </Flat>; uiHints = {
          dictionary displayGroupsShownIf = { dictionary A = { string B = "x == 1" } }
          dictionary displayGroupsExpanded = { bool A = 1 }
        }) {}
        """);
    ObjectNode nested = stage.object("/Nested");
    nested.set("x", 1);
    assertThat(stage.object("/Flat").isVisible("x")).isFalse();
    assertThat(nested.isVisible("x")).isTrue();
    assertThat(nested.schema().groups())
        .extracting(DisplayGroup::expanded)
        .containsExactly(true, false);
  }

  @Test
  void labelsComeInTheirOrderAndThenTheOtherAllowedTokens() {
    Property property =
        new Scenes(folder)
            .prim(
                """
        token x (allowedTokens = ["p", "q", "r", "s"]; uiHints = {
          dictionary valueLabels = { string Zed = "q"; string Bee = "p"; string Ay = "s" }
          token[] valueLabelsOrder = ["Zed", "Gone"]
        })
        """)
            .member("x")
            .property();
    assertThat(property.options())
        .containsExactly(
            new Option("Zed", "q"),
            new Option("Ay", "s"),
            new Option("Bee", "p"),
            new Option("r", "r"));
  }
}
