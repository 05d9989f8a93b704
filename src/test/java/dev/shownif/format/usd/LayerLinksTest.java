package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How layers are found and stacked. Each answer is OpenUSD's. */
class LayerLinksTest {
  private static final String MOVING = "def \"A\" { double x.timeSamples = { 0: 0, 10: 10 } }";

  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void start() {
    scenes = new Scenes(folder);
  }

  @Test
  void aSublayerThatComesTwiceOrdersChildrenFromItsWeakerPlace() {
    scenes.write("common.usda", "def \"Common\" {}");
    scenes.write("a.usda", "(subLayers = [@./common.usda@])\ndef \"A\" {}");
    scenes.write("b.usda", "def \"B\" {}");
    assertThat(scenes.open("(subLayers = [@./a.usda@, @./b.usda@, @./common.usda@])").paths())
        .containsExactly("/Common", "/B", "/A");
  }

  @Test
  void aRepeatedVariantHasItsLaterPropertiesAndItsEarlierChildren() {
    Stage stage =
        scenes.open(
            """
            def "P" (variantSets = "v"; variants = { string v = "a" }) {
                variantSet "v" = { "a" { int n = 1; def "Kid" {} } "a" { int m = 2 } }
            }
            """);
    assertThat(stage.object("/P").visibleValues()).isEqualTo(Map.of("m", 2));
    assertThat(stage.paths()).contains("/P/Kid");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          24  | 12  | (offset = 5; scale = -1)   | 4  | 2   | offset is ignored
          24  | 12  | (offset = inf; scale = 2)  | 4  | 2   | offset is ignored
          24  | -12 | ''                         | -5 | 2.5 | ''
          -12 | -24 | ''                         | 4  | 8   | ''
          0   | 0   | ''                         | 4  | 4   | ''
          24  | 0   | ''                         | 4  | 4   | time is not scaled
          """)
  void oddOffsetsAndRates(
      int outer, int inner, String offset, double time, double value, String warning) {
    scenes.write("moving.usda", "(timeCodesPerSecond = " + inner + ")\n" + MOVING);
    Stage stage =
        scenes.open(
            UsdOptions.DEFAULT.time(time),
            "(timeCodesPerSecond = " + outer + "; subLayers = [@./moving.usda@ " + offset + "])");
    assertThat(stage.object("/A").get("x")).isEqualTo(value);
    assertThat(String.join("", scenes.warnings(stage.workspace())))
        .contains(warning)
        .matches(all -> all.isEmpty() == warning.isEmpty());
  }

  @Test
  void aSearchPathIsTriedBesideItsLayerThenTheRootThenInTheSearchFolders() {
    for (String place : List.of("parts/one", "one", "two", "lib/one", "lib/two", "lib/three")) {
      scenes.write(
          place + ".usda",
          "over \"P\" { string %s = \"%s\" }".formatted(place.replaceFirst(".*/", ""), place));
    }
    scenes.write(
        "parts/a.usda", "(subLayers = [@one.usda@, @two.usda@, @three.usda@, @./two.usda@])");
    Stage stage =
        scenes.open(
            UsdOptions.DEFAULT.environment(
                Map.of("PXR_AR_DEFAULT_SEARCH_PATH", folder.resolve("lib").toString())),
            "(subLayers = [@./parts/a.usda@])");
    assertThat(stage.object("/P").visibleValues())
        .isEqualTo(Map.of("one", "parts/one", "two", "two", "three", "lib/three"));
    assertThat(scenes.warnings(stage.workspace()))
        .singleElement()
        .asString()
        .contains("'./two.usda' is left out");
    stage.save(folder.resolve("lib/edits.usda"));
    assertThat(scenes.warnings(stage.workspace()))
        .last()
        .asString()
        .contains("PXR_AR_DEFAULT_SEARCH_PATH");
  }

  @Test
  void aNestedGroupsConditionIsSavedWhereOpenUsdLooksUnlessAnOuterGroupHasOne() throws IOException {
    scenes.write(
        "base.usda",
        "def \"P\" {\n int a (displayGroup = \"A:B\")\n int c (displayGroup = \"C:D\")\n}");
    Path saved =
        scenes.write(
            "edits.usda",
            """
            (customLayerData = { int shownifEdits = 1 }; subLayers = [@./base.usda@])
            over "P" (uiHints = { dictionary displayGroupsShownIf = { string "A:B" = "old" } }) {}
            """);
    Stage stage = Usd.open(saved);
    ObjectNode prim = stage.object("/P");
    assertThat(prim.schema().group("A:B").orElseThrow().shownIf().text()).isEqualTo("old");
    for (String group : List.of("A:B", "C", "C:D")) {
      prim.reauthor(prim.schema().group(group).orElseThrow().shownIf("a == " + group.length()));
    }
    stage.save(saved);
    assertThat(Files.readString(saved).replaceAll("\\s+", " "))
        .contains(
            "dictionary A = { string B = \"a == 3\" } string C = \"a == 1\" string \"C:D\" = \"a == 3\"")
        .doesNotContain("old");
    assertThat(scenes.warnings(stage.workspace()))
        .singleElement()
        .asString()
        .contains("will not find the condition of the group 'C:D'");
    assertThat(Usd.open(saved).object("/P").schema().groups())
        .extracting(group -> group.shownIf().text())
        .containsExactly("", "a == 3", "a == 1", "a == 3");
  }
}
