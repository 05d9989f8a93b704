package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class IgnoreTest {
  @TempDir Path folder;

  @BeforeEach
  void writeShader() throws IOException {
    Files.writeString(folder.resolve("library.osl"), "float twice(float x) { return 2 * x; }");
    Files.writeString(
        folder.resolve("Lamp.args"),
        """
        <args>
          <param name="glow" type="int" shownIf="glow == 0"/>
          <param name="ri:haze" type="int" shownIf="ri:haze == 0"/>
          <param name="fog" type="int" conditionalVisOp="equalTo" conditionalVisPath="gone" conditionalVisValue="1"/>
        </args>
        """);
  }

  @Test
  void acceptedFindingsAreCountedAndFailNothing() {
    Run run =
        Run.of("check", folder, "--strict", "--ignore", "trap", "--ignore", "unknown-variable:fog");
    assertThat(run)
        .isEqualTo(
            new Run(0, "0 errors and 0 warnings in 1 object, with 3 findings ignored\n", ""));
  }

  @Test
  void aPropertyAcceptsOnlyItsOwn() {
    Run run =
        Run.of(
            "check",
            folder,
            "--strict",
            "--json",
            "--ignore=trap:ri:haze",
            "--ignore=unknown-variable");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.lines()).singleElement().asString().contains("\"property\":\"glow\"");
  }

  @Test
  void aFindingHidesNoOtherWarningOfTheSameMacro() throws IOException {
    Path shader =
        Files.writeString(
            folder.resolve("a.osl"),
            """
            #define KNOB int a = 0 [[ string visibleExpression = "gone", string hide_when = "b" ]]
            shader a(KNOB) {}
            """);
    assertThat(Run.of("check", shader, "--ignore", "unknown-variable").err().lines())
        .singleElement()
        .asString()
        .contains("'hide_when'");
  }

  @Test
  void aSlipGetsASuggestion() {
    Run code = Run.of("check", folder, "--ignore", "trapp:glow");
    assertThat(code.status()).isEqualTo(2);
    assertThat(code.err()).contains("there is no code 'trapp'; did you mean 'trap'?");
    assertThat(Run.of("check", folder, "--ignore", "loop").err())
        .contains("the codes are malformed, ");
    assertThat(Run.of("check", folder, "--ignore", "trap:").status()).isEqualTo(2);
    assertThat(Run.of("check", folder, "--ignore", "trap:glo").err())
        .contains("did you mean 'glow'?");
  }

  @Test
  void aConditionThatAReaderDropsFailsAStrictCheckUnlessItIsAccepted(@TempDir Path other)
      throws IOException {
    Path shader =
        Files.writeString(
            other.resolve("a.args"), "<args><param name='a' disable_when='b'/></args>");
    Path scene =
        Files.writeString(
            other.resolve("a.usda"),
            "#usda 1.0\ndef \"A\" {\nint a = 1 (uiHints = {bool shownIf = 0})\n}");
    for (Path file : new Path[] {shader, scene}) {
      assertThat(Run.of("check", file).status()).isZero();
      assertThat(Run.of("check", "--strict", file).status()).isOne();
      assertThat(Run.of("check", "--strict", "--ignore", "malformed", file).status()).isZero();
    }
    Files.writeString(shader, "<args><param name='a' type='int' min='low'/></args>");
    assertThat(Run.of("check", "--strict", shader).status()).isZero();
  }

  @Test
  void theOtherPropertyOfATrapIsToldWhichToName() {
    assertThat(Run.of("check", "examples/lint/faulty.usda", "--ignore", "trap:tiled").err())
        .contains("goes by 'interlaced'");
  }
}
