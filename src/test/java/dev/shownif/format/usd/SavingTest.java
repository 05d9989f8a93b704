package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.Bounds;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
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

class SavingTest {
  private static final String LAMP =
      """
      (defaultPrim = "World"; timeCodesPerSecond = 30; startTimeCode = 0; endTimeCode = 10)
      def "World" {
        def "Lamp" {
          uniform token mode = "spot"
          double power.timeSamples = { 0: 0, 10: 100 }
          int samples = 4 (uiHints = { string shownIf = "power > 50"; string displayGroup = "Quality" })
          rel target = </World>
        }
        def "Other" { int untouched = 1 }
      }
      """;

  @TempDir Path folder;
  private Scenes scenes;
  private Stage stage;
  private ObjectNode lamp;
  private Path edits;

  @BeforeEach
  void openLamp() {
    scenes = new Scenes(folder);
    stage = scenes.open(LAMP);
    lamp = stage.object("/World/Lamp");
    edits = folder.resolve("edits.usda");
  }

  private static ObjectNode lampOf(Path file) {
    return Usd.open(file).object("/World/Lamp");
  }

  @Test
  void aSavedLayerHoldsOnlyTheEditsAndWhatDescribesTheScene() throws IOException {
    stage.object("/World/Other");
    lamp.set("mode", "area");
    lamp.member("samples").reauthor(p -> p.shownIf("mode=='area'"));
    assertThat(stage.editLayer()).isEmpty();
    stage.save(edits);
    assertThat(stage.editLayer()).hasValue(edits);
    assertThat(Files.readString(folder.resolve("root.usda"))).endsWith(LAMP);
    assertThat(Files.readString(edits))
        .isEqualTo(
            """
        #usda 1.0
        (
            customLayerData = {
                int shownifEdits = 1
            }
            defaultPrim = "World"
            timeCodesPerSecond = 30
            startTimeCode = 0
            endTimeCode = 10
            subLayers = [@./root.usda@]
        )

        over "World"
        {
            over "Lamp"
            {
                uniform token mode = "area"
                int samples (
                    uiHints = {
                        string shownIf = "mode=='area'"
                    }
                )
            }
        }
        """);
  }

  @Test
  void valuesHintsAndNewPropertiesComeBackFromAnotherFolder() throws IOException {
    lamp.set("mode", null);
    lamp.set("target", List.of("/World/Other"));
    lamp.member("samples").reauthor(p -> p.shownIf("").label("Rays").limits(1, 64).oneOf(4, 16));
    lamp.reauthor(DisplayGroup.of("Quality").shownIf("boost"));
    lamp.add(Property.of("boost", Type.BOOL, true));
    Path far = Files.createDirectory(folder.resolve("my edits")).resolve("a.usda");
    stage.save(far);
    ObjectNode again = lampOf(far);
    assertThat(List.copyOf(again.visibleValues().entrySet()))
        .isEqualTo(List.copyOf(lamp.visibleValues().entrySet()));
    assertThat(again.member("samples").property())
        .extracting(Property::label, Property::limits, Property::options)
        .containsExactly("Rays", new Bounds(1, 64), lamp.member("samples").property().options());
    again.set("boost", false);
    assertThat(again.isVisible("samples")).isFalse();
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void anEditAtATimeHoldsAtThatTimeAndAResetBringsTheAnimationBack() {
    UsdOptions atTwo = UsdOptions.DEFAULT.time(2);
    stage.setTime(2);
    lamp.set("power", 70);
    stage.save(edits);
    assertThat(Usd.open(edits, new Workspace(), atTwo).object("/World/Lamp").visibleValues())
        .isEqualTo(lamp.visibleValues())
        .containsKey("samples");
    lamp.member("power").reset();
    stage.save(edits);
    assertThat(Usd.open(edits, new Workspace(), atTwo).object("/World/Lamp").get("power"))
        .isEqualTo(20.0);
  }

  @Test
  void savingASavedLayerAgainKeepsItsEarlierEdits() throws IOException {
    lamp.member("samples").reauthor(p -> p.shownIf("true"));
    stage.object("/World/Other").set("untouched", 2);
    stage.save(edits);
    Files.writeString(
        edits, Files.readString(edits) + "def Scope \"ByHand\" (kind = \"group\") {}");
    Stage second = Usd.open(edits);
    assertThat(second.editLayer()).hasValue(edits);
    second.object("/World/Lamp").member("samples").reauthor(p -> p.label("Rays"));
    second.object("/World/Lamp").set("samples", 9);
    second.save(edits);
    assertThat(lampOf(edits).visibleValues()).containsEntry("samples", 9);
    assertThat(Usd.open(edits).object("/World/Other").get("untouched")).isEqualTo(2);
    assertThat(Files.readString(edits)).contains("def Scope \"ByHand\"", "kind = \"group\"");
  }

  @Test
  void savingIntoAWeakerSavedLayerTakesInTheStrongerOnes() {
    lamp.set("mode", "area");
    stage.save(edits);
    Stage second = Usd.open(edits);
    second.object("/World/Lamp").set("samples", 9);
    second.save(folder.resolve("more.usda"));
    Stage third = Usd.open(folder.resolve("more.usda"));
    third.object("/World/Lamp").set("power", 60);
    third.save(edits);
    assertThat(lampOf(edits).visibleValues())
        .containsAllEntriesOf(Map.of("mode", "area", "samples", 9, "power", 60.0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "shot.usda",
        "parts/../shot.usda",
        "root.usda",
        "parts/unselected.usda",
        "parts/deeper.usda",
        "schema.usda"
      })
  void noFileOfTheSceneIsRewritten(String name) throws IOException {
    scenes.write("parts/unselected.usda", "(subLayers = [@deeper.usda@])");
    scenes.write("parts/deeper.usda", "broken");
    Path shot =
        scenes.write(
            "shot.usda",
            """
        (subLayers = [@root.usda@])
        def "X" { variantSet "v" = { "a" (payload = @parts/unselected.usda@) {} } }
        """);
    Stage open =
        Usd.open(
            shot,
            new Workspace(),
            UsdOptions.DEFAULT.schemas(List.of(scenes.write("schema.usda", ""))));
    String before = Files.readString(folder.resolve(name));
    assertThatThrownBy(() -> open.save(folder.resolve(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("never rewritten");
    assertThat(folder.resolve(name)).hasContent(before);
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndTheEdits() throws IOException {
    stage.save(edits);
    String before = Files.readString(edits);
    lamp.set("target", List.of("not> a path"));
    assertThatThrownBy(() -> stage.save(edits))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is no scene path");
    lamp.set("target", List.of("/World"));
    assertThatThrownBy(() -> stage.save(folder.resolve("none/a.usda")))
        .hasMessageContaining("no such file or folder");
    assertThatThrownBy(() -> stage.save(folder.resolve("a.usdc"))).hasMessageContaining("usdcat");
    assertThat(edits).hasContent(before);
    assertThat(stage.editLayer()).hasValue(edits);
    assertThat(lamp.member("target").isOverridden()).isTrue();
  }

  @Test
  void whatALayerCannotSayIsAWarning() {
    lamp.rename("mode", "kind");
    lamp.member("samples").reauthor(p -> p.readOnly(true));
    stage.save(edits);
    assertThat(lampOf(edits).visibleValues()).isEqualTo(lamp.visibleValues());
    assertThat(stage.workspace().diagnostics())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "'samples' stays editable: USD has no read-only hint",
            "'mode' of '/World/Lamp' is saved as hidden and without a value: a USD layer cannot remove a property");
  }

  @Test
  void anEditInsideAnInstanceHolds() {
    Stage instances =
        scenes.open(LAMP + "def \"Copy\" (references = </World>; instanceable = true) {}");
    instances.object("/Copy/Lamp").set("samples", 9);
    instances.save(edits);
    assertThat(Usd.open(edits).object("/Copy/Lamp").get("samples")).isEqualTo(9);
    assertThat(lampOf(edits).get("samples")).isEqualTo(4);
  }

  /** The first format of a saved layer, which every later release must open and save again. */
  @Test
  void aLayerOfFormatOneOpensAndKeepsItsEdits() throws IOException {
    Files.writeString(
        edits,
        """
        #usda 1.0
        (
            customLayerData = { int shownifEdits = 1 }
            subLayers = [@./root.usda@]
        )
        over "World" { over "Lamp" { uniform token mode = "area" } }
        """);
    Stage reopened = Usd.open(edits);
    reopened.object("/World/Lamp").set("samples", 77);
    reopened.save(reopened.editLayer().orElseThrow());
    assertThat(List.of(lampOf(edits).get("mode"), lampOf(edits).get("samples")))
        .containsExactly("area", 77);
  }
}
