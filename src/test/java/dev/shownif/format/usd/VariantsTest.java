package dev.shownif.format.usd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.shownif.Recorder;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.History;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.text.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VariantsTest {
  private static final String TORCH =
      """
      def "Torch" (variantSets = "fuel"; variants = { string fuel = "gas" }) {
          bool lit = true
          float glow = 1 (uiHints = { string shownIf = "lit" })
          float smoke = 1 (uiHints = { string shownIf = "soot > 0" })
          variantSet "fuel" = {
              "gas" {
                  int soot = 0
                  float pressure = 2 (uiHints = { string shownIf = "lit" })
                  int size = 1 (displayName = "Nozzle")
                  def "Valve" { bool open = true }
              }
              "wood" (variantSets = "kind"; displayName = "Firebrand") {
                  int soot = 3
                  int size = 9 (displayName = "Log"; displayGroup = "Wood")
                  float burn.timeSamples = { 0: 0, 10: 1 }
                  def "Logs" { int count = 12 }
                  variantSet "kind" = { "oak" { int age = 80 } "pine" {} }
              }
          }
      }
      """;

  @TempDir Path folder;
  private Stage stage;
  private ObjectNode torch;
  private History history;

  @BeforeEach
  void open() {
    stage = new Scenes(folder).open(TORCH);
    torch = stage.object("/Torch");
    history = stage.workspace().history();
    history.enable();
  }

  private void select(String fuel) {
    stage.selectVariant("/Torch", "fuel", fuel);
  }

  private Stage reopened() {
    stage.save(folder.resolve("edits.usda"));
    return Usd.open(folder.resolve("edits.usda"));
  }

  @Test
  void theSetsAreListedWithTheirChoicesAndSelections() {
    assertThat(stage.variantSets("/Torch"))
        .containsExactly(new VariantSet("fuel", List.of("gas", "wood"), "gas"));
    select("wood");
    assertThat(stage.variantSets("/Torch"))
        .containsExactly(
            new VariantSet("fuel", List.of("gas", "wood"), "wood"),
            new VariantSet("kind", List.of("oak", "pine"), ""));
    assertThat(torch.schema().label()).isEqualTo("Firebrand");
    select("");
    assertThat(Scenes.names(torch)).containsExactly("glow", "lit", "smoke");
  }

  @Test
  void subscribersHearOnlyWhatFlipsAndInOneChangeSet() {
    Recorder<Boolean> glow = Recorder.of(torch.visibility("glow"));
    Recorder<Boolean> smoke = Recorder.of(torch.visibility("smoke"));
    Recorder<Boolean> size = Recorder.of(torch.visibility("size"));
    Recorder<Boolean> pressure = Recorder.of(torch.visibility("pressure"));
    Recorder<ChangeSet> sets = Recorder.of(torch.changeSets());
    select("wood");
    assertThat(glow.items()).containsExactly(true);
    assertThat(size.items()).containsExactly(true);
    assertThat(size.completed()).isFalse();
    assertThat(smoke.items()).containsExactly(false, true);
    assertThat(pressure.completed()).isTrue();
    assertThat(sets.items())
        .singleElement()
        .extracting(ChangeSet::shown)
        .asString()
        .contains("smoke", "burn");
  }

  @Test
  void primsComeAndGoAndKeepTheirEdits() {
    Recorder<List<String>> paths = Recorder.of(stage.livePaths());
    ObjectNode valve = stage.object("/Torch/Valve");
    valve.set("open", false);
    Recorder<Boolean> open = Recorder.of(valve.visibility("open"));
    select("wood");
    assertThat(open.completed()).isTrue();
    assertThatThrownBy(() -> stage.object("/Torch/Valve")).hasMessageContaining("has no prim");
    select("gas");
    assertThat(stage.object("/Torch/Valve")).isSameAs(valve);
    assertThat(valve.get("open")).isEqualTo(false);
    assertThat(Recorder.of(valve.visibility("open")).completed()).isFalse();
    assertThat(paths.items())
        .containsExactly(
            List.of("/Torch", "/Torch/Valve"),
            List.of("/Torch", "/Torch/Logs"),
            List.of("/Torch", "/Torch/Valve"));
  }

  @Test
  void aSelectionIsUndoneAmongOtherEdits() {
    Schema first = torch.schema();
    torch.set("pressure", 5);
    torch.member("size").reauthor(size -> size.shownIf("!lit"));
    select("wood");
    stage.object("/Torch/Logs").set("count", 1);
    assertThat(torch.member("size").property().label()).isEqualTo("Log");
    assertThat(torch.isVisible("size")).isFalse();
    history.undo();
    history.undo();
    assertThat(stage.paths()).containsExactly("/Torch", "/Torch/Valve");
    assertThat(torch.get("pressure")).isEqualTo(5f);
    history.undo();
    history.undo();
    assertThat(torch.get("pressure")).isEqualTo(2f);
    assertThat(torch.schema()).isSameAs(first);
    assertThat(history.status().unsaved()).isFalse();
    while (history.redo()) {
      assertThat(history.status().unsaved()).isTrue();
    }
    assertThat(stage.object("/Torch/Logs").get("count")).isEqualTo(1);
  }

  @Test
  void aFailedTransactionTakesItsSelectionBackWithoutAWord() {
    Recorder<Boolean> pressure = Recorder.of(torch.visibility("pressure"));
    Recorder<List<String>> paths = Recorder.of(stage.livePaths());
    Map<String, Object> before = torch.visibleValues();
    assertThatThrownBy(
            () ->
                stage
                    .workspace()
                    .transaction(
                        () -> {
                          select("wood");
                          stage.object("/Torch/Logs").set("count", "many");
                        }))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(torch.visibleValues()).isEqualTo(before);
    assertThat(pressure.completed()).isFalse();
    assertThat(paths.items()).hasSize(1);
    assertThat(stage.paths()).containsExactly("/Torch", "/Torch/Valve");
    assertThatThrownBy(() -> stage.object("/Torch/Logs")).hasMessageContaining("has no prim");
    assertThat(history.status().canUndo()).isFalse();
  }

  @Test
  void whatAVariantBringsFollowsTheTime() {
    stage.setTime(5);
    select("wood");
    assertThat(torch.get("burn")).isEqualTo(0.5f);
    stage.setTime(10);
    assertThat(torch.get("burn")).isEqualTo(1f);
    assertThat(torch.member("burn").property().animated()).isTrue();
  }

  @Test
  void aSelectionIsSavedAndNothingElseWithIt() {
    select("wood");
    stage.selectVariant("/Torch", "kind", "oak");
    assertThat(reopened().object("/Torch").visibleValues())
        .isEqualTo(torch.visibleValues())
        .containsEntry("age", 80);
    assertThat(folder.resolve("edits.usda"))
        .content()
        .contains("string fuel = \"wood\"", "string kind = \"oak\"")
        .doesNotContain("size", "soot");
    assertThat(stage.workspace().diagnostics()).isEmpty();
  }

  @Test
  void editsThatTheSelectedVariantLacksAreSavedWithAWarning() {
    torch.set("pressure", 5);
    stage.object("/Torch/Valve").set("open", false);
    select("wood");
    Stage again = reopened();
    assertThat(stage.workspace().diagnostics())
        .hasSize(2)
        .allMatch(each -> each.message().contains("not in the selected variants"));
    again.selectVariant("/Torch", "fuel", "gas");
    assertThat(again.object("/Torch").get("pressure")).isEqualTo(5f);
    assertThat(again.object("/Torch/Valve").get("open")).isEqualTo(false);
  }

  @Test
  void aSelectionReachesHeirsAndIntoAnInstance() {
    Scenes scenes = new Scenes(folder);
    scenes.write("torch.usda", "def \"Stand\" {\n" + TORCH + "}");
    stage =
        scenes.open(
            """
            def "A" (references = @./torch.usda@</Stand>; instanceable = true) {}
            def "B" (inherits = </A>) {}
            """);
    ObjectNode heir = stage.object("/B/Torch");
    stage.selectVariant("/A/Torch", "fuel", "wood");
    assertThat(stage.object("/A/Torch").get("soot")).isEqualTo(3);
    assertThat(heir.get("soot")).isEqualTo(3);
    assertThat(reopened().paths()).isEqualTo(stage.paths());
  }

  @Test
  void aWrongNameIsRefusedWithWhatThereIs() {
    assertThatThrownBy(() -> select("wod"))
        .hasMessageEndingWith("no variant 'wod'; did you mean 'wood'?");
    assertThatThrownBy(() -> stage.selectVariant("/Torch", "colour", "red"))
        .hasMessageEndingWith("no variant set 'colour'; it has fuel");
  }

  @Test
  void anyRunOfEditsAndSelectionsIsUndoneAndRedoneStateByState() {
    for (int seed = 0; seed < 60; seed++) {
      open();
      Random random = new Random(seed);
      List<String> states = new ArrayList<>(List.of(state()));
      for (int step = 0; step < 12; step++) {
        int value = 100 + step;
        stage
            .workspace()
            .transaction(
                () -> {
                  IntStream.range(0, random.nextInt(3)).forEach(i -> editAtRandom(random, value));
                  torch.set("glow", value);
                });
        states.add(state());
      }
      for (String earlier : Lists.reverse(states.subList(0, states.size() - 1))) {
        history.undo();
        assertThat(state()).as("seed %s", seed).isEqualTo(earlier);
      }
      for (String later : states.subList(1, states.size())) {
        history.redo();
        assertThat(state()).as("seed %s", seed).isEqualTo(later);
      }
    }
  }

  private void editAtRandom(Random random, int value) {
    ObjectNode prim = stage.object(stage.paths().get(random.nextInt(stage.paths().size())));
    List<MemberNode> members =
        prim.children().stream().filter(each -> !each.name().equals("glow")).toList();
    int kind = members.isEmpty() ? 0 : random.nextInt(7);
    MemberNode member = kind == 0 ? null : members.get(random.nextInt(members.size()));
    switch (kind) {
      case 0, 1 -> select(List.of("gas", "wood", "").get(random.nextInt(3)));
      case 2 -> member.reauthor(property -> property.shownIf("glow > " + value));
      case 3 -> prim.remove(member.name());
      case 4 -> prim.add(Property.of("extra" + random.nextInt(1 << 30), Type.INT, value));
      case 5 -> member.reset();
      default -> member.setText(member.type().kind() == Type.Kind.BOOLEAN ? "false" : "" + value);
    }
  }

  private String state() {
    return stage.paths().stream()
        .flatMap(path -> stage.object(path).children().stream())
        .map(
            each ->
                List.of(
                        each.parent(),
                        each,
                        "" + each.get(),
                        each.isOverridden(),
                        each.property().label(),
                        each.property().shownIf().text(),
                        each.isVisible())
                    .toString())
        .sorted()
        .collect(joining("\n"));
  }

  private static final String RETYPED =
      """
      def "A" (variantSets = "k"; variants = { string k = "a" }) {
          variantSet "k" = { "a" { int x = 1; def "Kid" { int z = 1 } } "b" { float x = 2 } }
      }
      def "B" (references = </A>) {}
      """;

  @Test
  void anHeirKeepsAnEditWhoseNameHasAnotherTypeUnderAnotherVariant() {
    stage = new Scenes(folder).open(RETYPED);
    ObjectNode heir = stage.object("/B");
    stage.object("/A").set("x", 7);
    stage.selectVariant("/A", "k", "b");
    stage.object("/A").set("x", 3.5);
    assertThat(heir.get("x")).isEqualTo(3.5f);
    stage.selectVariant("/A", "k", "a");
    assertThat(heir.get("x")).isEqualTo(7);
  }

  @Test
  void aSaveWarnsWhereAnEditWillReachAnHeirWhoseVariantLacksIt() {
    stage = new Scenes(folder).open(RETYPED);
    stage.object("/A").set("x", 7);
    stage.object("/A/Kid").set("z", 7);
    stage.selectVariant("/B", "k", "b");
    assertThat(reopened().paths()).contains("/B/Kid");
    assertThat(stage.workspace().diagnostics())
        .map(Diagnostic::message)
        .containsExactly(
            "in the saved layer, '/B' gets the int 'x' from the edit of '/A', which its own variant lacks",
            "'/B/Kid' is not in the selected variants; the saved edits show there as a bare 'over'");
  }
}
