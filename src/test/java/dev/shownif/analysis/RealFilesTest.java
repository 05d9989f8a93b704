package dev.shownif.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Examples;
import dev.shownif.Json;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
  private static List<ObjectNode> open(Path path, OpenOptions options) {
    return Documents.open(List.of(path), options, file -> {}).objects().stream()
        .map(NamedObject::node)
        .toList();
  }

  private static List<String> findings(Path path, OpenOptions options) {
    return Linter.check(open(path, options)).stream()
        .map(f -> Path.of(f.position().file()).getFileName() + " " + f.property() + " " + f.code())
        .toList();
  }

  @Test
  void theShadersHaveTheirKnownDefectsAndNoOthers() {
    assertThat(findings(Corpus.path("katana/args"), OpenOptions.DEFAULT))
        .containsExactly(
            "PxrDomeLight.args traceLightPaths trap",
            "PxrEnvDayLight.args traceLightPaths trap",
            "PxrLayerSurface.args multiScatter unknown-variable",
            "PxrLayerSurface.args enableOverlappingVolumes unknown-variable",
            "PxrMeshLight.args traceLightPaths trap",
            "PxrRectLight.args traceLightPaths trap",
            "PxrSphereLight.args traceLightPaths trap",
            "PxrSurface.args clearcoatExtinctionCoeff unknown-option");
  }

  @ParameterizedTest
  @CsvSource({
    "CSharp, BuildPropertyPage.xaml",
    "FSharp, BuildPropertyPage.xaml",
    "VisualBasic, BuildPropertyPage.VisualBasic.xaml"
  })
  void theProjectPagesHaveTheirKnownDefectsAndNoOthers(String language, String file) {
    assertThat(findings(Corpus.path("dotnet/rules"), OpenOptions.DEFAULT.language(language)))
        .containsExactly(
            file + " Build/Prefer32Bit unknown-option",
            file + " Build/PreferNativeArm64 unknown-option");
  }

  @Test
  void theScenesHaveTheirKnownDefectsAndNoOthers() {
    assertThat(findings(Corpus.path("usd"), OpenOptions.DEFAULT))
        .containsExactly(
            "structure.usdc k trap",
            "structure.usdc.usda k trap",
            "usdUI.hints.usdc.usda a group unknown-variable",
            "usdUI.hints.usdc.usda attribute unknown-variable",
            "usdUI.hints.usdc.usda relationship unknown-variable",
            "usdUI.hints.usdc a group unknown-variable",
            "usdUI.hints.usdc attribute unknown-variable",
            "usdUI.hints.usdc relationship unknown-variable",
            "usdUI.hints.usda a group unknown-variable",
            "usdUI.hints.usda attribute unknown-variable",
            "usdUI.hints.usda relationship unknown-variable");
  }

  @Test
  void everyParameterThatStartsHiddenIsRevealedUnlessThatTakesAMadeUpValue() {
    int revealed = 0;
    List<String> others = new ArrayList<>();
    for (Json row : Corpus.rows("katana/expected.jsonl")) {
      Path file = Corpus.path("katana/args").resolve(row.get("file").text());
      ObjectNode shader = open(file, OpenOptions.DEFAULT).get(0);
      for (String name : row.get("hiddenAtStart").texts()) {
        Reveal reveal = Reveal.of(shader.member(name)).orElse(null);
        if (reveal == null) {
          others.add(
              name
                  + " "
                  + Reveal.plan(shader.member(name)).map(Reveal.Plan::needs).orElse(List.of()));
          continue;
        }
        reveal.apply();
        assertThat(shader.isVisible(name)).as("%s of %s", name, file).isTrue();
        reveal.edits().forEach(edit -> edit.member().reset());
        revealed++;
      }
    }
    assertThat(others)
        .containsExactly(
            "firstChannel [filename: not empty]",
            "atlasStyle [filename: not empty]",
            "invertT [filename: not empty]",
            "blur [filename: not empty]",
            "lerp [filename: not empty]",
            "clearcoatExtinctionCoeff []");
    assertThat(revealed + others.size()).isEqualTo(89);
  }

  @ParameterizedTest
  @CsvSource({
    "katana/args, CSharp",
    "usd, CSharp",
    "dotnet/rules, CSharp",
    "dotnet/rules, VisualBasic",
    "dotnet/rules, FSharp"
  })
  void noRevealSetsAMadeUpValueOrAHiddenFact(String folder, String language) {
    List<Reveal.Edit> edits =
        open(Corpus.path(folder), OpenOptions.DEFAULT.language(language)).stream()
            .flatMap(object -> object.descendants().stream())
            .flatMap(value -> Reveal.plan(value).stream())
            .flatMap(plan -> plan.edits().stream())
            .toList();

    assertThat(edits)
        .isNotEmpty()
        .allSatisfy(
            edit -> {
              Property property = edit.member().property();
              assertThat(property.hidden() || property.readOnly()).isFalse();
              if (!property.options().isEmpty()) {
                assertThat(property.options()).extracting(Option::value).contains(edit.value());
              } else if (edit.value() instanceof Number number) {
                assertThat(property.limits().contains(number.doubleValue())).isTrue();
              } else if (edit.value() instanceof String text
                  && !text.equals(property.defaultValue())) {
                assertThat(edit.member().parent().schema().properties())
                    .anyMatch(each -> each.shownIf().text().contains('"' + text + '"'));
              }
            });
  }

  @Test
  void theExampleShowsEachCodeAndItsCure() throws Exception {
    assertThat(Examples.run("WhyHidden"))
        .containsExactly(
            "quality: unknown-option",
            "alpha: unknown-variable",
            "dither: malformed",
            "jitter: never-shown",
            "blur: type-mismatch",
            "filter: always-shown",
            "srgb: inexact-float",
            "interlaced: trap",
            "hidden, since format is \"PNG\", not \"EXR\"; samples is 4, not above 4",
            "shown, since format is \"EXR\"; samples is 5, which is above 4");
    assertThat(findings(Path.of("examples/lint/cured.usda"), OpenOptions.DEFAULT)).isEmpty();
  }
}
