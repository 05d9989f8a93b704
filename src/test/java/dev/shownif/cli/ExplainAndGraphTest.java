package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainAndGraphTest {
  @TempDir Path folder;
  private Path scene;

  @BeforeEach
  void write() throws IOException {
    scene =
        Files.writeString(
            folder.resolve("Cloth.args"),
            """
            <args format="1.0">
              <param name="kind" label="Weave Model" type="int" default="0"/>
              <param name="map" label="Texture" type="string" default="a.tex"/>
              <param name="warpGain" label="Gain" type="float" default="0"
                     conditionalLockOp="equalTo" conditionalLockPath="../kind" conditionalLockValue="0"/>
              <param name="weftGain" label="Gain" type="float" default="0"
                     conditionalVisOp="and" conditionalVisLeft="a" conditionalVisRight="b"
                     aOp="equalTo" aPath="../kind" aValue="2" bOp="endsWith" bPath="../map" bValue=".exr"/>
            </args>
            """);
  }

  @Test
  void explainSaysWhatAPersonMustChoose() {
    assertThat(Run.of("explain", scene).out())
        .contains("to show it: kind = 2, choose map: ending in \".exr\"");
    assertThat(Run.of("explain", scene, "--json").out())
        .contains("\"reveal\":{\"kind\":2},\"needs\":{\"map\":\"ending in \\\".exr\\\"\"}");
    assertThat(Run.of("explain", scene, "--json", "--set", "kind=2").out())
        .contains("\"needs\"")
        .doesNotContain("\"reveal\"");
  }

  @Test
  void explainGivesEachConfigurationOfAValueThatVaries() {
    String command =
        "explain examples/project --capability NativeAOT --set Publish/Trim=[false,false]"
            + " --property Publish/CompileAhead";

    assertThat(Run.of((Object[]) command.split(" ")).out())
        .contains("to show it: Publish/Trim = [true, false]");
    assertThat(Run.of((Object[]) (command + " --json").split(" ")).out())
        .contains("\"reveal\":{\"Publish/Trim\":[true,false]}");
  }

  @Test
  void explainSaysWhyAPropertyIsLocked() {
    assertThat(Run.of("explain", scene, "--property", "warpGain").lines())
        .endsWith("  it is locked", "  - kind is 0, which it must not be");
    assertThat(Run.of("explain", scene, "--property", "warpGain", "--json").out())
        .contains("\"readOnly\":true,\"readOnlyReasons\":[\"kind is 0");
  }

  @Test
  void graphDrawsOneProperty() {
    assertThat(Run.of("graph", scene, "--property", "map").out())
        .contains("weftGain")
        .doesNotContain("warpGain", "kind");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '`',
      value = {
        "Weave Model, 'kind'",
        "weave modl, 'kind'",
        "Gain, 'warpGain' or 'weftGain'",
        "Warp Gain, 'warpGain'"
      })
  void aLabelGivenForANameGetsTheName(String label, String names) {
    String advice = "did you mean " + names + "?";

    assertThat(Run.of("graph", scene, "--property", label).err()).contains(advice);
    assertThat(Run.of("show", scene, "--set", label + "=1").err()).contains(advice);
    assertThat(Run.withInput("set \"" + label + "\" 1", "simulate", scene, "--script", "-").err())
        .contains(advice);
  }
}
