package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UsdCommandTest {
  private static final String KILN = "src/test/resources/usd/kiln.usdc";

  @TempDir Path folder;

  private static Json property(Json object, String name) {
    return object.get("properties").items().stream()
        .filter(each -> each.get("name").text().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void showTellsOfVariantsConnectionsAndAnimation() {
    assertThat(Run.of("show", KILN, "--object", "/Kiln").out())
        .containsPattern("\\{fuel} +gas +variants: gas, wood")
        .containsPattern("glow +<- /Kiln/Door.outputs:rgb +connected")
        .containsPattern("heat +0.5 +animated");
    Json kiln = Run.of("show", KILN, "--json").json().get(0);
    assertThat(kiln.get("variantSets").value())
        .isEqualTo(
            List.of(Map.of("name", "fuel", "choices", List.of("gas", "wood"), "selection", "gas")));
    assertThat(property(kiln, "glow").get("connections").texts())
        .containsExactly("/Kiln/Door.outputs:rgb");
    assertThat(property(kiln, "heat").get("animated").value()).isEqualTo(true);
    assertThat(property(kiln, "lit").keys()).doesNotContain("animated", "connections");
  }

  @Test
  void settingAnAnimatedValueSaysThatItOverridesTheAnimation() {
    assertThat(Run.of("show", KILN, "--set", "heat=3").err())
        .contains(
            "note: 'heat' of '/Kiln' is animated, and this value overrides that at every time");
  }

  @Test
  void aVariantIsSelectedBeforeObjectsAreChosen() {
    Run run =
        Run.of("show", KILN, "--variant", "/Kiln{fuel=wood}", "--object", "/Kiln/Logs", "--json");
    assertThat(property(run.json().get(0), "count").get("value").value()).isEqualTo(12);
    assertThat(Run.of("show", KILN, "--variant", "/Kiln=wood").err())
        .contains("takes PRIM{SET=CHOICE}");
    assertThat(Run.of("show", KILN, "--variant", "/Kiln{fuel=wod}").status()).isEqualTo(2);
  }

  @Test
  void aScriptSelectsAVariantAndHearsOfWhatComesAndGoes() {
    Run run =
        Run.withInput(
            """
            object /Kiln
            variant fuel wood
            object /Kiln/Logs
            expect value count 12
            object /Kiln
            undo
            """,
            "simulate",
            KILN,
            "--script",
            "-",
            "--json");
    assertThat(run.status()).isZero();
    assertThat(run.lines().subList(1, 3))
        .containsExactly(
            "{\"line\":2,\"shown\":[],\"hidden\":[\"pressure\"],\"evaluated\":0,\"others\":{\"/Kiln/Logs\":{\"shown\":[\"count\"],\"hidden\":[]}}}",
            "{\"line\":6,\"shown\":[\"pressure\"],\"hidden\":[],\"evaluated\":0,\"others\":{\"/Kiln/Logs\":{\"shown\":[],\"hidden\":[\"count\"]}}}");
  }

  @Test
  void theNoteOfAMissingSchemaFailsNoStrictCheck() throws IOException {
    Path scene = Files.writeString(folder.resolve("a.usda"), "#usda 1.0\ndef Lamp \"A\" {}");
    Run run = Run.of("check", "--strict", scene);
    assertThat(run.status()).isZero();
    assertThat(run.err()).containsOnlyOnce("note: no schema was found for Lamp");
    assertThat(run.out()).doesNotContain("problem");
  }

  @Test
  void theCommandHonoursThePluginPath() throws Exception {
    Files.writeString(
        folder.resolve("plugInfo.json"),
        "{\"Plugins\": [{\"Info\": {\"Types\": {\"X\": {\"schemaIdentifier\": \"Lamp\"}}}}]}");
    Files.writeString(
        folder.resolve("generatedSchema.usda"),
        "#usda 1.0\nclass Lamp \"Lamp\" { int watts = 40 }");
    Path scene = Files.writeString(folder.resolve("a.usda"), "#usda 1.0\ndef Lamp \"A\" {}");
    Run run =
        Run.inJvm(
            folder, Map.of("PXR_PLUGINPATH_NAME", folder.toString()), List.of(), "show", scene);
    assertThat(run.out()).containsPattern("watts +40");
    assertThat(run.err()).isEmpty();
  }
}
