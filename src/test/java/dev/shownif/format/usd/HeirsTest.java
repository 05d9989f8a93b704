package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Maps;
import dev.shownif.Recorder;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An edit of a prim reaches those composed from it at once, as it does after saving. */
class HeirsTest {
  private static final String SCENE =
      """
      class "Lamp" {
          bool shadows = false
          int watts = 40
          float blur = 0 ( uiHints = { string shownIf = "shadows" } )
          def "Bulb" { int size = 1 }
      }
      class "Spot" (inherits = </Lamp>) { int watts = 50 }
      def "Plain" (inherits = </Lamp>) {}
      def "Own" (inherits = </Spot>) { bool shadows = false }
      def "Flash" (specializes = </Lamp>) { int watts.timeSamples = { 1: 5, 9: 500 } }
      def "Copy" (references = </Plain>) {}
      """;

  @TempDir Path folder;

  private Stage open() {
    Stage stage = new Scenes(folder).open(SCENE);
    stage.workspace().history().enable();
    return stage;
  }

  private static Map<String, Object> shown(Stage stage) {
    return Maps.toMap(stage.paths(), path -> stage.object(path).visibleValues());
  }

  @Test
  void anEditOfAClassFlipsItsPrimsInTheSameTransactionAndUndoFlipsThemBack() {
    Stage stage = open();
    Recorder<Boolean> blur = Recorder.of(stage.object("/Plain").visibility("blur"));
    stage
        .workspace()
        .transaction(
            () -> {
              stage.object("/Lamp").set("shadows", true);
              assertThat(stage.object("/Copy").get("shadows")).isEqualTo(true);
            });
    assertThat(stage.object("/Own").get("shadows")).isEqualTo(false);
    assertThat(stage.object("/Plain").at("shadows").isOverridden()).isFalse();

    stage.workspace().history().undo();
    assertThat(blur.items()).containsExactly(false, true, false);
    assertThat(stage.object("/Copy").get("shadows")).isEqualTo(false);
  }

  @Test
  void aPrimComposedInsideAFailedTransactionKeepsNothingOfIt() {
    Stage stage = open();
    assertThatThrownBy(
            () ->
                stage
                    .workspace()
                    .transaction(
                        () -> {
                          stage.object("/Lamp").set("watts", 1);
                          stage.object("/Plain").set("watts", "many");
                        }))
        .hasMessageContaining("many");
    assertThat(stage.object("/Plain").get("watts")).isEqualTo(40);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void theSavedLayerShowsWhatTheSessionDid(int seed) {
    Random random = new Random(seed);
    Stage stage = open();
    for (int i = 0; i < 12; i++) {
      List<MemberNode> members =
          stage.object(stage.paths().get(random.nextInt(stage.paths().size()))).children();
      MemberNode member = members.get(random.nextInt(members.size()));
      switch (random.nextInt(6)) {
        case 0 -> member.reset();
        case 1 -> stage.workspace().history().undo();
        case 2 -> member.set(null);
        default -> member.set(member.type() == Type.BOOL ? 1 : 100 + i);
      }
    }
    stage.save(folder.resolve("edits.usda"));
    Stage reopened = Usd.open(folder.resolve("edits.usda"));
    assertThat(shown(stage)).isEqualTo(shown(reopened));
    stage.setTime(9);
    reopened.setTime(9);
    assertThat(shown(stage)).isEqualTo(shown(reopened));
  }
}
