package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Json;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.simulation.Simulation;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
  private static final String LIGHT = "examples/light/light.usda";
  private static final String RIG = "examples/rig/rig.usda";

  @TempDir Path folder;

  private static Run play(String file, String script) {
    return Run.withInput(script, "simulate", file, "--script", "-", "--json");
  }

  @Test
  void printsOnlyWhatFlipsAndWhatThatCost() {
    Run run =
        play(
            LIGHT,
            """
        set enableShadows 1
        set intensity 3   # unrelated

        set enableShadows 1
        begin
        set enableShadows 0
        expect hidden shadowColor
        set enableShadows 1
        commit
        reset enableShadows
        undo
        """);
    String both = "[\"shadowColor\",\"shadowMaxDistance\"]";
    assertThat(run.lines())
        .containsExactly(
            "{\"line\":0,\"shown\":[\"enableShadows\",\"intensity\"],\"hidden\":"
                + both
                + ",\"groupsHidden\":[\"Shadows\"]}",
            "{\"line\":1,\"shown\":"
                + both
                + ",\"hidden\":[],\"groupsShown\":[\"Shadows\"],\"evaluated\":1}",
            "{\"line\":2,\"shown\":[],\"hidden\":[],\"evaluated\":0}",
            "{\"line\":4,\"shown\":[],\"hidden\":[],\"evaluated\":0}",
            "{\"line\":9,\"shown\":[],\"hidden\":[],\"evaluated\":0}",
            "{\"line\":10,\"shown\":[],\"hidden\":"
                + both
                + ",\"groupsHidden\":[\"Shadows\"],\"evaluated\":1}",
            "{\"line\":11,\"shown\":"
                + both
                + ",\"hidden\":[],\"groupsShown\":[\"Shadows\"],\"evaluated\":1}");
    assertThat(run.status()).isZero();
  }

  @Test
  void whatFlipsInOtherObjectsStandsUnderOthers() {
    Json step =
        play(RIG, "begin\nobject /Rig/Key\nset mode point\nobject /Rig/Fill\nset mode spot\ncommit")
            .json()
            .get(1);
    assertThat(step.get("shown").texts()).containsExactly("coneAngle");
    assertThat(step.get("others").keys()).containsExactly("/Rig/Key");
    assertThat(step.get("others").get("/Rig/Key").get("hidden").texts())
        .containsExactly("coneAngle");
  }

  @Test
  void anUnmetExpectationIsToldAndThePlayGoesOn() {
    Run run =
        play(
            LIGHT,
            "expect shown shadowColor\nexpect value shadowColor (0, 0, 1)\nexpect editable intensity\nset enableShadows 1");
    assertThat(run.err().lines())
        .containsExactly(
            "<stdin>:1:1: error: expected 'shadowColor' to be shown, but it is hidden",
            "<stdin>:2:1: error: expected 'shadowColor' to be (0, 0, 1), but it is (0, 0, 0)");
    assertThat(run.json()).hasSize(2);
    assertThat(run.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      sett intensity 1;       1:1;  did you mean 'set'?
      set intensty 1;         1:5;  did you mean 'intensity'?
      set intensity 0,5;      1:15; decimal point
      set intensity;          1:14; expected a value
      expect shwon intensity; 1:8;  did you mean 'shown'?
      object /MyLihgt;        1:8;  did you mean '/MyLight'?
      commit;                 1:1;  no 'begin'
      begin;                  1:1;  no 'commit'
      undo twice;             1:6;  unexpected 'twice'
      time soon;              1:6;  a number
      """)
  void aBadLineStopsTheScriptWithItsPlaceAndCause(String line, String place, String cause) {
    Run run = play(LIGHT, line + "\nset enableShadows 1");
    assertThat(run.err())
        .startsWith("<stdin>:" + place + ": error: ")
        .contains(cause)
        .hasLineCount(1);
    assertThat(run.json()).hasSize(1);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void amongSeveralObjectsOneMustBeChosen() {
    assertThat(play(RIG, "set mode spot").err()).contains("several objects");
  }

  @Test
  void eachLineIsAnsweredBeforeTheNextIsRead() {
    StringWriter out = new StringWriter();
    List<Long> answersWhenAsked = new ArrayList<>();
    Iterator<String> typed = List.of("set enableShadows 1\r", "\nset enableShadows 0\n").iterator();
    InputStream keyboard =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            answersWhenAsked.add(out.toString().lines().count());
            return typed.hasNext()
                ? new ByteArrayInputStream(typed.next().getBytes(UTF_8))
                    .read(buffer, offset, length)
                : -1;
          }
        };
    Main.run(
        new Terminal(keyboard, new BufferedWriter(out), new StringWriter(), false, Map.of()),
        "simulate",
        LIGHT,
        "--script",
        "-",
        "--json");
    assertThat(answersWhenAsked).startsWith(1L, 2L, 3L);
  }

  @Test
  void aSaveReplacesNeitherAnotherOpenFileNorOneOfAnotherFormat() throws IOException {
    Path other = Files.writeString(folder.resolve("other.usda"), "#usda 1.0");
    Path shader = Files.writeString(folder.resolve("a.args"), "<args/>");
    assertThat(Run.withInput("save " + other, "simulate", LIGHT, other, "--script", "-").err())
        .contains("another of the open files");
    assertThat(play(LIGHT, "save " + shader).err()).contains("another format");
    assertThat(other).hasContent("#usda 1.0");
    assertThat(shader).hasContent("<args/>");
  }

  @Test
  void aMemberThatAnAssetLeavesOutIsAddedOnlyOnPurpose() throws IOException {
    String asset =
        Files.writeString(
                folder.resolve("a.sdmat"),
                "!Lamp\nId: 00000000-0000-0000-0000-000000000001\nWatts*: 40\n")
            .toString();
    assertThat(play(asset, "set Angle 3").err()).contains("use 'add'");
    assertThat(play(asset, "add Angle 3\u00a0\nexpect value Angle 3").status()).isZero();
    assertThat(play(asset, "reset Watts").err()).contains("no base");
  }

  @Test
  void aQuoteInsideAWordOpensNoString() {
    assertThat(
            play(
                    RIG,
                    "object /Rig/Key\nset mode 5\" nail # a comment\nexpect value mode \"5\\\" nail\"")
                .status())
        .isZero();
  }

  @Test
  void aSavedLayerOpensWithItsEdits() {
    Path saved = folder.resolve("my edits.usda");
    assertThat(play(LIGHT, "set enableShadows 1\nsave " + saved).status()).isZero();
    assertThat(play(saved.toString(), "expect shown shadowColor").status()).isZero();
  }

  @Test
  void aShadersEditsAreSavedAsAScriptThatPlaysAndOpens() throws IOException {
    Path shader =
        Files.writeString(
            folder.resolve("Dots.args"),
            "<args><param name='note' type='string'/><param name='size' type='float' default='1'/></args>");
    Path script = folder.resolve("dots.script");
    assertThat(play(shader.toString(), "set note \"a # \\\"b\\\"\\n\"\nsave " + script).err())
        .isEmpty();
    assertThat(Run.of("simulate", shader, "--script", script).status()).isZero();
    ObjectNode reopened =
        Simulation.restore(script, OpenOptions.DEFAULT, file -> {}).object("Dots").node();
    assertThat(reopened.get("note")).isEqualTo("a # \"b\"\n");
    assertThat(reopened.at("size").isOverridden()).isFalse();
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThat(play(shader.toString(), "save " + notes).err()).contains("not replaced");
    assertThat(play(shader.toString(), "save " + shader).err()).contains("another format");
    assertThat(play(shader.toString(), "save " + folder.resolve("x.usda")).err())
        .contains("end it in .script, or convert the shader");
    assertThat(folder.resolve("x.usda")).doesNotExist();
  }

  @Test
  void savedEditsOfAProjectKeepTheFactsThatAreNoRows() {
    Path script = folder.resolve("facts.script");
    assertThat(
            play(
                    "examples/project",
                    "set codespacesClient true\nset unevaluated:Publish/Trim $(Trim)\nsave "
                        + script)
                .err())
        .isEmpty();
    ObjectNode reopened =
        Simulation.restore(script, OpenOptions.DEFAULT, file -> {}).object("project").node();
    assertThat(reopened.get("codespacesClient")).isEqualTo(true);
    assertThat(reopened.get("unevaluated:Publish/Trim")).isEqualTo("$(Trim)");
  }

  @Test
  void hintsFromOutsideAreNoEditsOfAScene() throws IOException {
    Path hints =
        Files.writeString(
            folder.resolve("h.json"),
            "{\"Prim\": {\"intensity\": {\"shownIf\": \"enableShadows\"}}}");
    Path saved = folder.resolve("edits.usda");
    Run run =
        Run.withInput(
            "expect hidden intensity\nset shadowMaxDistance 3\nsave " + saved,
            "simulate",
            LIGHT,
            "--hints",
            hints,
            "--script",
            "-");
    assertThat(run.err()).isEmpty();
    assertThat(saved).content().contains("shadowMaxDistance = 3").doesNotContain("intensity");
  }

  /** The first format of saved edits, which every later release must open. */
  @Test
  void savedEditsOfFormatOneOpenAndAnEditThatNoLongerFitsIsReported() throws IOException {
    Files.writeString(
        folder.resolve("Dots.args"), "<args><param name='size' type='float'/></args>");
    Path script =
        Files.writeString(
            folder.resolve("a.script"),
            "# shownif edits, format 1\n# open \"Dots.args\"\nobject Dots\nset gone 1\nset size 2\n");
    Documents documents = Simulation.restore(script, OpenOptions.DEFAULT, file -> {});
    assertThat(documents.object("Dots").node().get("size")).isEqualTo(2f);
    assertThat(documents.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("a.script:4:5", "'gone'");
  }
}
