package dev.shownif.format.stride;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.ValueNode;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InheritedTypeTest {
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new Folder(path);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          0.5; "0.5"; float
          oak; 3; string
          true; null; bool
          null; 3; any
          {X: 1.0}; 3; struct
          !System.Byte 3; oak; System.Byte
          !Cone {}; null; Cone
          !Cone {}; !Globe {}; Cone
          4; !Globe {}; int
          [1, 2]; oak; list
          5; 5.0; int
          16777216.0; 16777217; float
          !Wrap X; !Filter X; Wrap
          X; !Filter X; string
          [1]; {}; list
          {}; [1]; any
          {<1>: 1}; {}; list
          {<1>~a: 1}; {<1>: 1}; dictionary
          !Row [1]; !Column [1]; Row
          {}; !Globe {}; any
          !Cone {}; {}; Cone
          """)
  void aValueThatReplacesAStaleOneBringsItsType(String inherited, String stale, String type) {
    folder.base("Top: 1\nShade: " + inherited + "\nEnd: 2\n");
    Asset derived = folder.derived("Top: 1\n# kept\nShade: " + stale + "\nEnd: 2\n");
    ValueNode shade = derived.object().at("Shade");
    assertThat(shade.type().name()).isEqualTo(type);
    assertThat(shade.isOverridden()).isFalse();
    assertThat(Folder.body(derived)).startsWith("Top: 1\n# kept\nShade:").endsWith("End: 2\n");
    assertThat(
            Stride.open(folder.write("E.sdlamp", derived.text()))
                .object()
                .at("Shade")
                .type()
                .name())
        .isEqualTo(type);
    assertThat(folder.workspace.history().status().canUndo()).isFalse();
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void itDoesSoAtAnyDepthButNotForAnOverride() {
    String layers = "Layers:\n    <1>: !Moss\n        Depth: %s\n        Wet%s\n";
    Asset base = folder.base(layers.formatted("0.5", ": 1"));
    Asset derived = folder.derived(layers.formatted("deep", "*: very"));
    assertThat(derived.object().at("Layers[0].Depth").type().name()).isEqualTo("float");
    assertThat(derived.object().at("Layers[0].Wet").type().name()).isEqualTo("string");
    base.setText("Layers[0].Depth", "2");
    assertThat(Folder.body(derived)).isEqualTo(layers.formatted("2.0", "*: very"));
  }

  @Test
  void thePartOfAPrefabDoesToo() {
    String parts =
        "Hierarchy:\n  RootParts:\n  - ref!! $%1$s\n  Parts:\n  - Entity:\n      Id: $%1$s\n      Width: %2$s\n";
    folder.write("P.sdprefab", "!PrefabAsset\nId: $901\n" + parts.formatted(10, "1.5"));
    Asset scene =
        folder.open(
            "S.sdscene",
            "!SceneAsset\nId: $902\n"
                + parts.formatted(20, "wide")
                + "    Base:\n      BasePartAsset: $901:P\n      BasePartId: $10\n      InstanceId: $30\n");
    ValueNode width = scene.object().at("Hierarchy.Parts[0].Entity.Width");
    assertThat(width.get()).isEqualTo(1.5);
    assertThat(width.type().name()).isEqualTo("float");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          16777217; 16777216.0
          5.0; 5
          {X: 5}; {X: 5.0}
          !Wrap X; !Filter X
          !Wrap null; !Filter null
          X; !Filter X
          !A {}; !B {}
          !A {X: 1}; !B {X: 1}
          {X: !A {}}; {X: !B {}}
          !A []; !B []
          """)
  void aValueThatDiffersOnlyInTypeOrTagIsStale(String inherited, String stale) {
    String places =
        "A: %1$s\nB:\n    <1>: %1$s\nC:\n    <2>~k: %1$s\nD:\n    - %1$s\nE:\n    -   F: %1$s\n";
    Asset base = folder.base(places.formatted(inherited));
    Asset derived = folder.derived(places.formatted(stale));
    assertThat(Folder.body(derived)).isEqualTo(Folder.body(base));
    assertThat(derived.object().at("E[0].F").type().name())
        .isEqualTo(base.object().at("E[0].F").type().name());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"5; 5.0", "!Wrap X; !Filter X", "!A {}; !B {}", "!A {X: 1}; !B {X: 1}"})
  void aResetBringsTheTypeAndTheTagBack(String inherited, String own) {
    folder.base("A: " + inherited + "\n");
    Asset derived = folder.derived("A*: " + own + "\n");
    assertThat(Folder.body(derived)).isEqualTo("A*: " + own + "\n");
    derived.object().at("A").reset();
    assertThat(Folder.body(derived)).isEqualTo("A: " + inherited + "\n");
  }

  @Test
  void aListKeepsItsOwnItemsUnderItsBasesTag() {
    folder.base("A: !Row\n    <1>: 1\nB: {}\n");
    Asset derived = folder.derived("A: !Column\n    <1>: 1\n    <2>*: 2\nB:\n    <3>*: 3\n");
    assertThat(Folder.body(derived))
        .isEqualTo("A: !Row\n    <1>: 1\n    <2>*: 2\nB:\n    <3>*: 3\n");
  }
}
