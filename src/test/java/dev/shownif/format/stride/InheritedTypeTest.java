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
}
