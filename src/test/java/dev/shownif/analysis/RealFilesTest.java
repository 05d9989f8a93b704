package dev.shownif.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Examples;
import dev.shownif.Json;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.ObjectNode;
import java.nio.file.Path;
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
            "structure.usdc.usda k trap",
            "usdUI.hints.usdc.usda a group unknown-variable",
            "usdUI.hints.usdc.usda attribute unknown-variable",
            "usdUI.hints.usdc.usda relationship unknown-variable",
            "usdUI.hints.usda a group unknown-variable",
            "usdUI.hints.usda attribute unknown-variable",
            "usdUI.hints.usda relationship unknown-variable");
  }

  @Test
  void everyParameterThatStartsHiddenIsRevealed() {
    int revealed = 0;
    for (Json row : Corpus.rows("katana/expected.jsonl")) {
      Path file = Corpus.path("katana/args").resolve(row.get("file").text());
      ObjectNode shader = open(file, OpenOptions.DEFAULT).get(0);
      for (String name : row.get("hiddenAtStart").texts()) {
        Reveal reveal = Reveal.of(shader.member(name)).orElseThrow();
        reveal.apply();
        assertThat(shader.isVisible(name)).as("%s of %s", name, file).isTrue();
        reveal.edits().forEach(edit -> edit.member().reset());
        revealed++;
      }
    }
    assertThat(revealed).isEqualTo(89);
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
