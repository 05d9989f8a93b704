package dev.shownif.format.dotnet;

import static dev.shownif.format.dotnet.Rules.shownIf;
import static dev.shownif.format.dotnet.Rules.text;
import static dev.shownif.format.dotnet.Rules.with;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Several;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import io.reactivex.rxjava3.observers.TestObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DotNetConditionsTest {
  private Rules rules;

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    rules = new Rules(folder);
  }

  private static long evaluationsOf(Project project, Runnable change) {
    long before = project.object().workspace().evaluations();
    change.run();
    return project.object().workspace().evaluations() - before;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (is-csharp); Language=C#; true
          (is-vb); Language=C#; false
          (has-platform "windows"); TargetPlatformIdentifier=["","Windows"]; true
          (has-platform "ios"); TargetPlatformIdentifier=Android; false
          (has-net-core-app); TargetFrameworkIdentifier=[".NETFramework",".NETCoreApp"]; true
          (has-net-framework); TargetFrameworkIdentifier=.NETCoreApp; false
          (has-net-framework-version-or-greater "4.7"); TargetFrameworkIdentifier=.NETFramework TargetFrameworkVersion=v4.7.2; true
          (has-net-core-app-version-or-greater "v5.0.0"); TargetFrameworkIdentifier=.NETCoreApp TargetFrameworkVersion=["v3.1","v10"]; true
          (has-net-core-app-version-or-greater "4.0"); TargetFrameworkIdentifier=[".NETFramework",".NETCoreApp"] TargetFrameworkVersion=["v4.8","v3.1"]; false
          (has-csharp-lang-version-or-greater "8"); Language=C# LangVersion=8.0; true
          (has-csharp-lang-version-or-greater "8"); Language=C# LangVersion=ISO-2; false
          (has-csharp-lang-version-or-greater "99"); Language=C# LangVersion=latestMajor; true
          (has-csharp-lang-version-or-greater "1"); Language=C#; false
          (has-csharp-lang-version-or-greater "8"); Language=VB LangVersion=latest; false
          (has-vb-lang-version-or-greater "16"); Language=VB LangVersion=["15.5","16.9"]; true
          """)
  void functionsFollowTheGeneralPage(String condition, String settings, boolean expected) {
    ObjectNode object = rules.page(shownIf("X", condition)).object();
    TestObserver<Boolean> shown = object.visibility("P/X").test();
    for (String setting : Splitter.on(' ').split(settings)) {
      List<String> parts = Splitter.on('=').splitToList(setting);
      object.member("ConfigurationGeneralPage/" + parts.get(0)).setText(parts.get(1));
    }
    assertThat(shown.values()).isEqualTo(expected ? List.of(false, true) : List.of(false));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(has-evaluated-value \"P\" \"N\" %s)", "(eq %s (evaluated \"P\" \"N\"))",
        "(gte (evaluated \"P\" \"N\") %s)", "(eq (unevaluated \"P\" \"N\") %s)"
      })
  void aWriteEvaluatesOnlyWhatFlips(String condition) {
    Project project =
        rules.page(
            "<IntProperty Name='N'/>",
            IntStream.range(1, 300)
                .mapToObj(i -> shownIf("X" + i, condition.formatted(i)))
                .collect(joining()));
    List<TestObserver<Boolean>> shown =
        project.object().children().stream().map(member -> member.visibility().test()).toList();
    assertThat(evaluationsOf(project, () -> project.object().set("P/N", 1))).isEqualTo(1);
    shown.get(1).assertValues(false, true);
  }

  @Test
  void aFactReachesOnlyTheConditionsThatReadItAndIsNoEdit() {
    Project project =
        rules.page(
            DotNetOptions.DEFAULT.capabilities(List.of("B")),
            shownIf("A", "(has-project-capability \"A\")"),
            shownIf("B", "(has-project-capability \"B\")"),
            shownIf("Host", "(is-codespaces-client)"));
    project.object().workspace().history().enable();
    List<TestObserver<Boolean>> shown =
        project.object().children().stream().map(member -> member.visibility().test()).toList();
    assertThat(evaluationsOf(project, () -> project.setCapabilities(List.of("A", "B"))))
        .isEqualTo(1);
    assertThat(evaluationsOf(project, () -> project.setCodespacesClient(true))).isEqualTo(1);
    assertThat(shown)
        .map(TestObserver::values)
        .containsExactly(List.of(false, true), List.of(true), List.of(false, true));
    assertThat(project.object().workspace().history().undo()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"A\"", "(concat \"A\")"})
  void anUnevaluatedValueFollowsUntilItIsSetApart(String name) {
    Project project =
        rules.page(text("A"), shownIf("X", "(ne (unevaluated \"P\" " + name + ") \"\")"));
    TestObserver<Boolean> shown = project.object().visibility("P/X").test();
    project.object().set("P/A", "bin");
    project.setUnevaluated("P/A", "$(Out)");
    project.object().set("P/A", "");
    shown.assertValues(false, true);
    project.setUnevaluated("P/A", null);
    shown.assertValues(false, true, false);
  }

  @Test
  void aComputedNameListensToWhatItNowNames() {
    Project project =
        rules.page(
            text("Which"),
            text("A"),
            text("B"),
            shownIf("X", "(has-evaluated-value \"P\" (evaluated \"P\" \"Which\") \"on\")"));
    ObjectNode object = project.object();
    TestObserver<Boolean> shown = object.visibility("P/X").test();
    object.set("P/Which", "A");
    assertThat(evaluationsOf(project, () -> object.set("P/B", "off"))).isZero();
    object.set("P/A", Several.of("off", "on"));
    object.set("P/Which", "B");
    assertThat(evaluationsOf(project, () -> object.set("P/A", "off"))).isZero();
    shown.assertValues(false, true, false);
  }

  @Test
  void aProgramsFunctionStaysLiveOnAFactThatAppearsLater() {
    NamedFunction fact =
        NamedFunction.of("fact", 1, (arguments, values) -> values.get("" + arguments.get(0)));
    ObjectNode object =
        rules.page(DotNetOptions.DEFAULT.with(fact), shownIf("X", "(fact \"online\")")).object();
    TestObserver<Boolean> shown = object.visibility("P/X").test();
    object.add(Property.of("online", Type.BOOL, true).unlisted(true));
    object.set("online", false);
    shown.assertValues(false, true, false);
  }

  @Test
  void disagreeingConfigurationsFailAndShowUntilTheyAgree() {
    ObjectNode object =
        rules.page("<BoolProperty Name='A'/>", shownIf("X", "(evaluated \"P\" \"A\")")).object();
    TestObserver<Boolean> shown = object.visibility("P/X").test();
    object.set("P/A", Several.of(false, true));
    object.set("P/A", Several.of(false, false));
    shown.assertValues(false, true, false);
    assertThat(object.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("P.xaml:3:", "disagree");
  }

  @ParameterizedTest
  @ValueSource(strings = {"IsReadOnlyCondition", "EditabilityCondition"})
  void aTrueReadOnlyConditionMeansEditable(String kind) {
    ObjectNode object =
        rules
            .page(
                text("A"),
                with("X", kind, "(has-evaluated-value \"P\" \"A\" \"on\")"),
                with("Bad", kind, "("))
            .object();
    TestObserver<Boolean> locked = object.member("P/X").readOnlyState().test();
    object.set("P/A", "on");
    locked.assertValues(true, false);
    assertThat(object.member("P/Bad").isReadOnly()).isFalse();
  }

  @Test
  void eachDimensionHasItsOwnStream() {
    Project project =
        rules.page(
            text("A"),
            with(
                "X", "DimensionVisibilityCondition", "(or (eq (dimension) \"Platform\") (is-vb))"));
    TestObserver<Boolean> platform = project.dimensionVisibility("P/X", "Platform").test();
    TestObserver<Boolean> configuration =
        project.dimensionVisibility("P/X", "Configuration").test();
    assertThat(project.object().isVisible("P/X")).isTrue();
    project.object().set("ConfigurationGeneralPage/Language", "VB");
    platform.assertValues(true);
    configuration.assertValues(false, true);
    project.dimensionVisibility("P/A", "Platform").test().assertValuesOnly(true);
    assertThatThrownBy(() -> project.dimensionVisibility("P/X", "Colour"))
        .hasMessageContaining("Platform");
  }

  @Test
  void eachRowReadsItsOwnConfiguration() {
    Project project =
        rules.page(
            text("A"),
            with(
                "X",
                "ConfiguredValueVisibilityCondition",
                "(or (has-evaluated-values) (eq (evaluated \"P\" \"A\") \"on\"))"));
    TestObserver<Boolean> debug = project.valueVisibility("P/X", 0).test();
    TestObserver<Boolean> release = project.valueVisibility("P/X", 1).test();
    TestObserver<Boolean> all = project.valueVisibility("P/X").test();
    project.object().set("P/X", Several.of("a", "b"));
    project.object().set("P/A", Several.of("off", "on"));
    debug.assertValues(false);
    release.assertValues(false, true);
    all.assertValues(false, true);
    assertThat(project.object().workspace().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          VisibilityCondition; (dimension); only in a DimensionVisibilityCondition
          VisibilityCondition; (has-evaluated-values); only in a ConfiguredValueVisibilityCondition
          VisibilityCondition; (evaluated "P"); takes 2 arguments, not 1
          VisibilityCondition; (evaluated "P" 1); named by strings
          VisibilityCondition; (has-net-core-app-version-or-greater "new"); takes a version
          DimensionVisibilityCondition; (is-bv); did you mean 'is-vb'?
          """)
  void aMalformedConditionIsToldOnceAtItsPlace(String kind, String call, String cause) {
    ObjectNode object =
        rules.page(with("X", kind, "\n <!-- why -->\n (and false\n   " + call + ")")).object();
    assertThat(object.isVisible("P/X")).isTrue();
    assertThat(object.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("P.xaml:5:5:", cause);
  }

  @ParameterizedTest
  @CsvSource({"'(not ', ')'", "'(xor false ', ')'", "'(if true ', ' false)'", "'(eq true ', ')'"})
  void theDeepestConditionRuns(String before, String after) {
    ObjectNode object =
        rules.page(shownIf("X", before.repeat(998) + "(is-vb)" + after.repeat(998))).object();
    TestObserver<Boolean> shown = object.visibility("P/X").test();
    object.set("ConfigurationGeneralPage/Language", "VB");
    shown.assertValues(false, true);
    assertThat(object.workspace().diagnostics()).isEmpty();
  }

  @Test
  void anExpressionRunsWithoutAProject() {
    Expr expr =
        DotNet.parse("(and (has-project-capability \"A\") (eq (unevaluated \"P\" \"N\") 2))");
    assertThat(expr.test(Map.of(DotNet.CAPABILITIES, Several.of("A"), "P/N", 2)::get)).isTrue();
    assertThat(expr.test(Map.of("P/N", 2)::get)).isFalse();
  }
}
