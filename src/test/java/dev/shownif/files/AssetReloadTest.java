package dev.shownif.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssetReloadTest extends ReloadCase {
  private static final String ASSET =
      """
      !Lamp
      Watts: 1
      Hue: 1
      Shade:
          Width: 1
      Tags:
          00000000000000000000000000000001: old
      """;
  private static final String BASE =
      """
      !Lamp
      Id: 00000000-0000-0000-0000-000000000001
      Watts: 1
      Hue: 1
      Shade: !Cone
          Width: 1
      """;
  private static final String HEIR =
      BASE.replace("1\nWatts", "2\nArchetype: 00000000-0000-0000-0000-000000000001:base\nWatts");

  @Test
  void anAssetsEditsOfAnyShapeAreJoinedWithTheFilesAndStayUnsaved() throws IOException {
    open("a.sdlamp", ASSET);
    lamp().setText("Watts", "2");
    lamp().node().member("Tags").add("mine");
    write("a.sdlamp", ASSET.replace("Watts: 1", "Watts: 9").replace("Hue: 1", "Hue: 5\nNew: true"));
    reload();
    reload();

    assertThat(lamp().node().visibleValues())
        .isEqualTo(
            Map.of(
                "Watts",
                2,
                "Hue",
                5,
                "New",
                true,
                "Shade",
                Map.of("Width", 1),
                "Tags",
                List.of("old", "mine")));
    assertThat(isUnsaved()).isTrue();
    save("a.sdlamp");
    assertThat(folder.resolve("a.sdlamp")).content().contains("Watts: 2", "Hue: 5", "mine");
  }

  @Test
  void anEditInsideWhatTheFileHasDroppedStopsTheReload() throws IOException {
    open("a.sdlamp", ASSET);
    lamp().setText("Shade.Depth", "2");
    write("a.sdlamp", ASSET.replace("Shade:\n    Width: 1\n", ""));

    assertThatThrownBy(this::reload).hasMessageContaining("have both changed it");
    assertThat(lamp().node().get("Shade.Depth")).isEqualTo(2);
  }

  @Test
  void aValueThatWasOnlyInheritedGivesWayToAnOverrideInTheFile() throws IOException {
    write("base.sdlamp", BASE.replace("Hue: 1", "Hue: 2"));
    open("a.sdlamp", HEIR);
    lamp().setText("Watts", "5");
    write("a.sdlamp", HEIR.replace("Hue: 1", "Hue*: 3"));
    reload();
    save("a.sdlamp");

    assertThat(folder.resolve("a.sdlamp")).content().contains("Watts*: 5", "Hue*: 3");
  }

  @Test
  void anUndoAfterASaveIsAnUnsavedEdit() throws IOException {
    open("a.sdlamp", ASSET);
    lamp().setText("Watts", "2");
    lamp().document().save(folder.resolve("a.sdlamp"));
    open.workspace().history().undo();
    reload();

    assertThat(lamp().node().get("Watts")).isEqualTo(1);
    assertThat(isUnsaved()).isTrue();
  }

  @Test
  void anAssetThatIsOnlyOutOfStepWithItsBaseHasNothingToCarry() throws IOException {
    write("base.sdlamp", BASE.replace("Width: 1", "Width: 2"));
    open("a.sdlamp", HEIR);
    write("a.sdlamp", HEIR.replace("Shade: !Cone\n    Width: 1\n", ""));
    reload();

    assertThat(isUnsaved()).isFalse();
  }

  @Test
  void anOverrideThatItsBaseWouldTakeAlongStopsTheReload() throws IOException {
    write("base.sdlamp", BASE);
    open("a.sdlamp", HEIR);
    lamp().setText("Shade.Width", "45");
    write("base.sdlamp", BASE.replace("!Cone\n    Width", "!Globe\n    Radius"));

    assertThatThrownBy(this::reload).hasMessageContaining("no longer fits at 'Width*: 45'");
    write("base.sdlamp", BASE.replace("Hue: 1", "Hue: 2"));
    reload();
    assertThat(lamp().node().visibleValues())
        .containsEntry("Hue", 2)
        .containsEntry("Shade", Map.of("Width", 45));
  }

  @Test
  void anEditOfABaseThatIsNoDocumentIsCarriedAndASaveSaysThatItIsLeftOut() throws IOException {
    write("base.sdlamp", BASE);
    open("a.sdlamp", HEIR);
    lamp().setText("Watts", "7");
    lamp().node().member("Watts").applyToBase();
    reload();
    assertThat(lamp().node().get("Watts")).isEqualTo(7);

    save("a.sdlamp");
    assertThat(open.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("base.sdlamp", "is not saved");
  }

  @Test
  void anErrorNamesItsLineInTheFile() throws IOException {
    open("a.sdlamp", ASSET);
    lamp().setText("Added", "2");
    write("a.sdlamp", ASSET + "Hue: 2\n");

    assertThatThrownBy(this::reload).hasMessageContaining("a.sdlamp:8:1");
  }

  @Test
  void aTriedConditionStaysWithItsObjectAndASaveSaysThatItIsLeftOut() throws IOException {
    String first = "    00000000000000000000000000000001:\n        Size: 1\n";
    String second = "    00000000000000000000000000000002:\n        Size: 2\n";
    open("a.sdlamp", "!Lamp\nBulbs:\n" + first + second);
    ((MemberNode) lamp().node().at("Bulbs[0].Size")).reauthor(size -> size.shownIf("Size > 5"));
    write("a.sdlamp", "!Lamp\nBulbs:\n" + second + first);
    reload();

    assertThat(lamp().node().visibleValues())
        .isEqualTo(Map.of("Bulbs", List.of(Map.of("Size", 2), Map.of())));
    assertThat(isUnsaved()).isTrue();
    save("a.sdlamp");
    assertThat(open.workspace().diagnostics()).singleElement().asString().endsWith("Size > 5");
  }

  @Test
  void twoMovesThatLeaveNoTreeStopTheReload() throws IOException {
    String part =
        """
                -   Entity:
                        Id: 00000000-0000-0000-0000-00000000000%1$s
                        Name: %1$s
                        Components:
                            0000000000000000000000000000000%1$s: !TransformComponent
                                Id: 00000000-0000-0000-0000-0000000000%1$s%1$s
                                Children:%2$s
        """;
    String child =
        "\n"
            + " ".repeat(28)
            + "000000000000000000000000000000c%1$s: ref!! 00000000-0000-0000-0000-0000000000%1$s%1$s";
    String top = "!SceneAsset\nHierarchy:\n    RootParts:\n%s    Parts:\n";
    String root = "        - ref!! 00000000-0000-0000-0000-00000000000%s\n";
    open(
        "a.sdscene",
        top.formatted(root.formatted("a") + root.formatted("b"))
            + part.formatted("a", " {}")
            + part.formatted("b", " {}"));
    ((ItemNode) lamp().node().at("Hierarchy.RootParts[1]")).remove();
    lamp()
        .node()
        .at("Hierarchy.Parts[0].Entity.Components[0].Children")
        .add("")
        .refer(lamp().node().at("Hierarchy.Parts[1].Entity.Components[0]").target().orElseThrow());
    write(
        "a.sdscene",
        top.formatted(root.formatted("b"))
            + part.formatted("a", " {}")
            + part.formatted("b", child.formatted("a")));

    assertThatThrownBy(this::reload).hasMessageContaining("both moved parts");
  }

  @Test
  void blankLinesThatABlockOfTextKeepsStayInIt() throws IOException {
    open("a.sdlamp", "!Lamp\nNote: |+\n    old\n\n");
    lamp().setText("Added", "2");
    write("a.sdlamp", "!Lamp\nHue: 1\nNote: |+\n    old\n\n");
    reload();

    assertThat(lamp().node().visibleValues())
        .isEqualTo(Map.of("Hue", 1, "Note", "old\n\n", "Added", 2));
  }
}
