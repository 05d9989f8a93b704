package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Condition;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemasTest {
  private static final String GENERATED =
      """
      class Lamp "Lamp" (apiSchemas = ["GlowAPI"]; customData = { token[] apiSchemaOverridePropertyNames = ["power", "stray"] }) {
        float power = 9
        int stray = 1
      }
      class "GlowAPI" (apiSchemas = ["GlowAPI"]) {
        bool on = true
        float power = 1 (uiHints = { string shownIf = "on"; string displayGroup = "Glow" })
      }
      class "RivalAPI" { int power = 3 (displayName = "Rival"); int rival = 3 }
      class "PairAPI" (apiSchemas = ["SlotAPI:__INSTANCE_NAME__:left"]) {}
      class "SlotAPI" { int slot:__INSTANCE_NAME__:size = 4 }
      """;

  @TempDir Path folder;

  private Stage open(String schema, String scene) {
    Scenes scenes = new Scenes(folder);
    return scenes.open(
        UsdOptions.DEFAULT.schemas(List.of(scenes.write("schemas/schema.usda", schema))), scene);
  }

  @Test
  void aWeakerSchemaFillsInWhatAStrongerOneOfTheSameTypeOmits() {
    ObjectNode lamp =
        open(GENERATED, "def Lamp \"P\" (apiSchemas = [\"UnknownAPI\", \"RivalAPI\"]) {}")
            .object("/P");
    assertThat(lamp.visibleValues()).isEqualTo(Map.of("on", true, "power", 9f, "rival", 3));
    assertThat(lamp.member("power").property())
        .extracting(Property::group, Property::label)
        .containsExactly("Glow", "power");
  }

  @Test
  void anAuthoredHintWinsKeyByKeyAndABlockLeavesTheFallback() {
    ObjectNode lamp =
        open(
                GENERATED,
                "def Lamp \"P\" { float power = None (uiHints = { string shownIf = \"!on\" }) }")
            .object("/P");
    assertThat(lamp.get("power")).isEqualTo(9f);
    assertThat(lamp.isVisible("power")).isFalse();
    assertThat(lamp.member("power").property().group()).isEqualTo("Glow");
  }

  @Test
  void primsOfOneTypeShareASchemaAndItsConditions() {
    Stage stage =
        open(
            GENERATED,
            "def Lamp \"A\" { float power = 2 }\ndef Lamp \"B\" { bool on = 0 }\ndef Lamp \"C\" { int own }");
    Condition shared = stage.object("/A").member("power").property().shownIf();
    assertThat(stage.object("/B").schema()).isSameAs(stage.object("/A").schema());
    assertThat(stage.object("/C").member("power").property().shownIf()).isSameAs(shared);
    assertThat(shared.position().file()).endsWith("schema.usda");
    assertThat(stage.object("/A").isVisible("power")).isTrue();
    assertThat(stage.object("/B").isVisible("power")).isFalse();
  }

  @Test
  void aMultipleApplySchemaNeedsAnInstanceName() {
    Stage stage =
        open(
            GENERATED,
            "def \"P\" (apiSchemas = [\"SlotAPI\", \"SlotAPI:a\", \"PairAPI:b\", \"GlowAPI:c\"]) {}");
    assertThat(Scenes.names(stage.object("/P"))).containsExactly("slot:a:size", "slot:b:left:size");
  }

  @Test
  void aSourceSchemaIsReadAsTheGeneratorWould() {
    Stage stage =
        open(
            """
        (subLayers = [@usd/schema.usda@, @usdGeom/schema.usda@])
        class "Base" (inherits = </Xformable>) { int base }
        class Thing "Thing" (inherits = </Base>; prepend apiSchemas = ["OuterAPI:x"]) {}
        class "InnerAPI" (customData = { token propertyNamespacePrefix = "in" }) { int __INSTANCE_NAME__ }
        class "OuterAPI" (customData = { token propertyNamespacePrefix = "out" }; apiSchemas = ["InnerAPI", "InnerAPI:y"]) { int n }
        class "AutoAPI" (customData = { token[] apiSchemaAutoApplyTo = ["Base"] }) { int auto }
        """,
            "def Thing \"P\" {}\ndef Base \"Abstract\" {}");
    assertThat(Scenes.names(stage.object("/P")))
        .containsExactly("auto", "base", "in:x", "in:x:y", "out:x:n");
    assertThat(stage.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("'Thing' lacks the properties of its base '/Xformable'");
    assertThat(Scenes.names(stage.object("/Abstract"))).isEmpty();
  }

  @Test
  void anOverrideOfASchemaThatWasNotGivenStillDeclaresItsProperty() {
    String schema =
        """
        class Lamp "Lamp" (
          apiSchemas = ["SetAPI:link"]
          customData = { token[] apiSchemaOverridePropertyNames = ["set:link:all"] }
        ) { bool set:link:all = true }
        """;
    assertThat(open(schema, "def Lamp \"P\" {}").object("/P").visibleValues())
        .isEqualTo(Map.of("set:link:all", true));
  }
}
