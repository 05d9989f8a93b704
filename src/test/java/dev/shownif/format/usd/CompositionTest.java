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

class CompositionTest {
  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void useFolder() {
    scenes = new Scenes(folder);
  }

  @Test
  void eachKindOfArcBeatsTheNext() {
    scenes.write("sub.usda", "over \"P\" { int a = 2; int b = 2 }");
    Stage stage =
        scenes.open(
            """
        (subLayers = [@sub.usda@])
        class "I" { int b = 3; int c = 3 }
        def "R" { int d = 5; int e = 5 }
        def "L" { int e = 6; int f = 6 }
        class "S" { int f = 7; int g = 7 }
        def "P" (specializes = </S>; payload = </L>; references = </R>; inherits = </I>
                 variantSets = "v"; variants = { string v = "x" }) {
          int a = 1
          variantSet "v" = { "x" { int c = 4; int d = 4 } }
        }
        """);
    assertThat(stage.object("/P").visibleValues().values()).containsExactly(1, 2, 3, 4, 5, 6, 7);
  }

  @Test
  void aShotOverridesTheClassesOfANestedAsset() {
    scenes.write(
        "assets/bulb.usda",
        """
        (defaultPrim = "Bulb")
        class "Glass" { int a = 1; int b = 1; int c = 1 }
        class "Look" (inherits = </Glass>) {}
        class "Base" { int c = 1; int d = 1; int e = 1 }
        def "Bulb" (inherits = </Look>; specializes = </Base>) { int a = 2; int b = 2 }
        """);
    scenes.write("assets/lamp.usda", "def \"Lamp\" { def \"Bulb\" (references = @bulb.usda@) {} }");
    Stage stage =
        scenes.open(
            """
        over "Glass" { int a = 3 }
        over "Base" { int c = 3; int d = 3 }
        def "Set" (references = @assets/lamp.usda@</Lamp>) {}
        def "Loose" (references = @assets/lamp.usda@</Lamp/Bulb>) {}
        """);
    for (String path : List.of("/Set/Bulb", "/Loose")) {
      assertThat(stage.object(path).visibleValues().values()).containsExactly(3, 2, 1, 3, 1);
    }
  }

  @Test
  void aClassInsideAnAssetStaysWeakerThanItsUserAndFollowsTheShotsVariant() {
    scenes.write(
        "asset.usda",
        """
        def "A" (variantSets = "v"; variants = { string v = "one" }) {
          class "C" { int own = 1 }
          def "User" (inherits = </A/C>) { int own = 2; int shot = 2 }
          def "Copy" (references = </A/C>) {}
          variantSet "v" = { "one" { over "C" { int n = 1 } } "two" { over "C" { int n = 2 } } }
        }
        """);
    Stage stage =
        scenes.open(
            """
        def "P" (references = @asset.usda@</A>; variants = { string v = "two" }) { over "C" { int shot = 3 } }
        """);
    assertThat(stage.object("/P/User").visibleValues())
        .isEqualTo(Map.of("own", 2, "shot", 3, "n", 2));
    assertThat(stage.object("/P/Copy").get("n")).isEqualTo(2);
  }

  @Test
  void aVariantCanSelectAnotherThatIsListedBeforeIt() {
    ObjectNode prim =
        scenes
            .open(
                """
        def "P" (variantSets = ["first", "second"]; variants = { string second = "b" }) {
          variantSet "first" = { "a" { int x = 1 } }
          variantSet "second" = { "b" (variants = { string first = "a" }) { int x = 2; int y = 2 } }
        }
        """)
            .object("/P");
    assertThat(prim.visibleValues()).isEqualTo(Map.of("x", 1, "y", 2));
  }

  @Test
  void aDeleteFindsAReferenceThatAnotherFolderSpellsOtherwise() {
    scenes.write("parts/a.usda", "def \"A\" { int a = 1 }\ndef \"B\" { int b = 1 }");
    scenes.write("parts/sub.usda", "def \"P\" (references = [@./a.usda@</A>, @a.usda@</B>]) {}");
    Stage stage =
        scenes.open(
            "(subLayers = [@parts/sub.usda@])\nover \"P\" (delete references = @parts/a.usda@</A>) {}");
    assertThat(Scenes.names(stage.object("/P"))).containsExactly("b");
  }

  @Test
  void targetsAndChildrenMoveWithAReference() {
    scenes.write(
        "asset.usda", "def \"A\" { rel look = </A/Look>; def \"Look\" {} def \"Shape\" {} }");
    Stage stage =
        scenes.open(
            """
        def "P" (references = @asset.usda@</A>) { reorder nameChildren = ["Shape", "Look"]; def "Own" {} }
        """);
    assertThat(stage.paths()).containsExactly("/P", "/P/Shape", "/P/Own", "/P/Look");
    assertThat(stage.object("/P").get("look")).isEqualTo(List.of("/P/Look"));
  }

  @Test
  void anInstanceIgnoresLocalChildrenAndAnInactivePrimHasNone() {
    Stage stage =
        scenes.open(
            """
        def "A" (active = false) { def "Part" { int x = 1 } }
        def "P" (references = </A>; instanceable = true; active = true) {
          over "Part" { int x = 2 }
          def "Extra" {}
        }
        """);
    assertThat(stage.paths()).containsExactly("/A", "/P", "/P/Part");
    assertThat(stage.object("/P/Part").get("x")).isEqualTo(1);
  }

  @Test
  void whatCannotBeComposedIsAWarningAndTheRestOpens() throws IOException {
    Files.writeString(folder.resolve("crate.usd"), "PXR-USDC");
    scenes.write("broken.usda", "def {");
    scenes.write("plain.usda", "(subLayers = [@root.usda@])");
    Stage stage =
        scenes.open(
            """
        (subLayers = [@gone.usda@, @plain.usda@]; relocates = { </P/A>: </P/B> })
        def "P" (
          references = [@crate.usd@, @broken.usda@, @plain.usda@, </Nobody>, </P>]
          clips = { dictionary default = {} }
        ) { int x = 1 }
        """);
    assertThat(stage.object("/P").get("x")).isEqualTo(1);
    assertThat(String.join("\n", scenes.warnings(stage.workspace())))
        .contains(
            "root.usda:2:15: warning: the layer 'gone.usda' is left out: gone.usda: no such file",
            "plain.usda:2:15: warning: this sublayer is left out: it makes a cycle",
            "root.usda:2:43: warning: relocates are not composed",
            "root.usda:4:17: warning: the layer 'crate.usd' is left out: crate.usd: the file is damaged",
            "root.usda:4:30: warning: the layer 'broken.usda' is left out: broken.usda:2:5: expected",
            "root.usda:4:45: warning: this arc is left out: it names no prim, and plain.usda has no defaultPrim",
            "root.usda:4:59: warning: this arc is left out: root.usda has no prim '/Nobody'",
            "root.usda:4:70: warning: this arc is left out: it makes a cycle",
            "root.usda:5:3: warning: value clips are not composed");
  }

  @Test
  void cyclesThroughAncestorsEnd() {
    Stage stage =
        scenes.open(
            """
        def "A" (references = </B/x>) { def "y" { int a = 1 } }
        def "B" (references = </A/y>) { def "x" { int b = 1 } }
        def "C" { def "Inner" (references = </C>) {} }
        """);
    assertThat(stage.paths()).containsExactly("/A", "/A/y", "/B", "/B/x", "/C", "/C/Inner");
    assertThat(stage.object("/A").get("b")).isEqualTo(1);
    assertThat(stage.workspace().diagnostics())
        .isNotEmpty()
        .allMatch(d -> d.message().contains("cycle"));
  }

  @Test
  void aLayerIsReadOnceAndOnlyWhenAPrimNeedsIt() throws IOException {
    Stage stage =
        scenes.open(
            "def \"A\" (references = @late.usda@</X>) {}\ndef \"B\" (references = @./late.usda@</X>) { int x = 2 }");
    Path late =
        scenes.write(
            "late.usda", "def \"X\" { int x = 1 (uiHints = { string shownIf = \"x > 1\" }) }");
    assertThat(stage.object("/A").get("x")).isEqualTo(1);
    Files.delete(late);
    assertThat(stage.object("/B").schema()).isSameAs(stage.object("/A").schema());
    assertThat(stage.object("/B").get("x")).isEqualTo(2);
  }

  @Test
  void aWeakerValueOfAnotherTypeIsConvertedOrNamed() {
    Stage stage =
        scenes.open(
            """
        class "C" { double a = 2; string b = "x" }
        def "P" (inherits = </C>) { float a; int b }
        """);
    assertThat(stage.object("/P").visibleValues()).isEqualTo(Map.of("a", 2f));
    assertThat(scenes.warnings(stage.workspace()))
        .singleElement()
        .asString()
        .contains("2:34: warning: this value of 'b' is ignored");
  }
}
