package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.text.Diagnostic;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PluginsTest {
  private static final String SCENE =
      """
      def Lamp "A" {}
      def Spot "B" {}
      """;

  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void install() throws IOException {
    scenes = new Scenes(folder);
    write("usd/bin/usdcat", "not a program");
    write(
        "usd/lib/usd/plugInfo.json",
        "# The top file.\n{\t\"Includes\": [\"*/resources/\", \"none/\"]}");
    write(
        "usd/lib/usd/lamps/resources/plugInfo.json",
        """
        {"Plugins": [{"Name": "lamps", "Root": "..", "ResourcePath": "resources", "Info": {
          "UsdVariantFallbacks": {"size": ["huge", "small"]},
          "Types": {
            "XLamp": {"alias": {"UsdSchemaBase": "Lamp"}, "schemaKind": "concreteTyped", "bases": ["UsdTyped"]},
            "XSpot": {"schemaIdentifier": "Spot", "schemaKind": "concreteTyped", "bases": ["XLamp"]},
            "XAuraAPI": {"schemaIdentifier": "AuraAPI", "schemaKind": "singleApplyAPI", "apiSchemaAutoApplyTo": ["Lamp"]},
            "XGlowAPI": {"schemaIdentifier": "GlowAPI", "schemaKind": "singleApplyAPI"},
            "XAdapter": {"bases": ["Other"], "priority": -1.5e3, "internal": true}}}}]}
        """);
    scenes.write(
        "usd/lib/usd/lamps/resources/generatedSchema.usda",
        """
        class Lamp "Lamp" { float watts = 40 }
        class Spot "Spot" { float watts = 25 }
        class "AuraAPI" { int halo = 1 }
        class "GlowAPI" { int halo = 2 }
        class Stray "Stray" { int n = 1 }
        """);
    write(
        "site/plugInfo.json",
        """
        {"Includes": ["**/extra.json"]}
        """);
    write(
        "site/a/b/extra.json",
        """
        {"Plugins": [{"Name": "site", "Info": {"AutoApplyAPISchemas": {"GlowAPI": {"apiSchemaAutoApplyTo": ["Spot"]}}}}]}
        """);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private UsdOptions naming(String place) {
    return UsdOptions.DEFAULT.schemas(List.of(folder.resolve(place)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "usd",
        "usd/lib/usd",
        "usd/lib/usd/plugInfo.json",
        "usd/lib/usd/lamps",
        "usd/lib/usd/lamps/resources"
      })
  void schemasAreFoundInAnInstallationOrAPlugin(String place) {
    Stage stage = scenes.open(naming(place), SCENE);
    assertThat(stage.object("/B").visibleValues()).isEqualTo(Map.of("watts", 25f, "halo", 1));
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void theEnvironmentLeadsToPluginsAndToTheInstallationOfUsdcat() {
    Map<String, String> environment =
        Map.of(
            "PATH", folder.resolve("nowhere") + File.pathSeparator + folder.resolve("usd/bin"),
            "PXR_PLUGINPATH_NAME",
                folder.resolve("gone") + File.pathSeparator + folder.resolve("site"));
    Stage stage = scenes.open(UsdOptions.DEFAULT.environment(environment), SCENE);
    assertThat(stage.object("/A").get("halo")).isEqualTo(1);
    assertThat(stage.object("/B").get("halo")).as("the later name is the stronger").isEqualTo(2);
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void anUnknownTypeAndAnUnselectedSetFallBack() {
    Stage stage =
        scenes.open(
            naming("usd"),
            """
            (fallbackPrimTypes = { token[] Laser = ["Maser", "Spot", "Lamp"] })
            def Laser "L" (variantSets = "size") {
                variantSet "size" = { "big" { int n = 1 } "small" { int n = 2 } }
            }
            """);
    assertThat(stage.object("/L").visibleValues())
        .containsEntry("watts", 25f)
        .containsEntry("n", 2);
    assertThat(stage.variantSets("/L").get(0).selection()).isEqualTo("small");
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void missingSchemasAreNotedOnceForAllPrimsAndScenes() {
    Stage stage =
        scenes.open(
            naming("usd"),
            SCENE + "def Stray \"C\" {}\ndef Lamp \"D\" (apiSchemas = [\"LinkAPI:x\"]) {}");
    stage.paths().forEach(stage::object);
    Usd.open(scenes.write("other.usda", "def Stray \"E\" {}"), stage.workspace(), naming("usd"))
        .object("/E");
    assertThat(scenes.warnings(stage.workspace()))
        .singleElement()
        .asString()
        .startsWith("root.usda: note: no schema was found for LinkAPI, Stray,")
        .contains("--schema", "PXR_PLUGINPATH_NAME");
  }

  @Test
  void aSchemaThatAKnownOneIncludesIsNotedToo() {
    scenes.write("lone.usda", "class Lamp \"Lamp\" (apiSchemas = [\"LinkAPI:light\"]) {}");
    Stage stage = scenes.open(naming("lone.usda"), "def Lamp \"A\" {}");
    stage.object("/A");
    assertThat(stage.workspace().diagnostics())
        .singleElement()
        .matches(Diagnostic::isNote)
        .asString()
        .contains("for LinkAPI,");
  }

  @Test
  void aChangedSchemaIsReadAgainForTheNextStageOfAWorkspace() {
    Stage stage = scenes.open(naming("usd"), SCENE);
    stage.object("/A");
    scenes.write(
        "usd/lib/usd/lamps/resources/generatedSchema.usda",
        "class Lamp \"Lamp\" { float watts = 60 }");
    assertThat(
            Usd.open(folder.resolve("root.usda"), stage.workspace(), naming("usd"))
                .object("/A")
                .get("watts"))
        .isEqualTo(60f);
  }

  @Test
  void aMalformedIndexFailsIfItWasNamedAndWarnsIfItWasFound() throws IOException {
    write("site/a/b/extra.json", "{\n  \"Plugins\": [{},]\n}");
    assertThatThrownBy(() -> scenes.open(naming("site/a/b/extra.json"), SCENE))
        .hasMessageEndingWith("extra.json:2:18: error: this is not JSON: expected a value");
    assertThat(scenes.open(naming("site"), SCENE).workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("extra.json:2:18: warning: its plugins are left out");
    assertThatThrownBy(() -> scenes.open(naming("usd/bin"), SCENE))
        .hasMessageContaining("holds no schemas");
  }

  @Test
  void onlyAppliedSchemasAreAppliedAndOnlyInOneVersion() throws IOException {
    write(
        "versions/plugInfo.json",
        """
        {"Plugins": [{"Info": {"Types": {
          "A": {"schemaIdentifier": "Shape", "schemaKind": "abstractTyped"},
          "B": {"schemaIdentifier": "FogAPI", "schemaKind": "singleApplyAPI"},
          "C": {"schemaIdentifier": "FogAPI_1", "schemaKind": "singleApplyAPI"},
          "D": {"schemaIdentifier": "SkyAPI", "schemaKind": "singleApplyAPI"}}}}]}
        """);
    scenes.write(
        "versions/generatedSchema.usda",
        """
        class "Shape" { int shape = 1 }
        class "FogAPI" { int old = 1 }
        class "FogAPI_1" { int young = 1 }
        class "SkyAPI" (apiSchemas = ["FogAPI_1"]) { int sky = 1 }
        """);
    Stage stage =
        scenes.open(
            naming("versions"),
            "def \"A\" (apiSchemas = [\"Shape\", \"FogAPI\", \"FogAPI_1\", \"SkyAPI\"]) {}");
    assertThat(Scenes.names(stage.object("/A"))).containsExactly("old");
  }

  @Test
  void aBlockedSampleIsNoValueAndNotTheFallback() {
    Stage stage =
        scenes.open(
            naming("usd").time(3),
            "def Lamp \"A\" { float watts.timeSamples = { 0: 2, 2: None } }");
    assertThat(stage.object("/A").get("watts")).isNull();
  }
}
