package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.shownif.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTest {
  private static final String LIGHT = "examples/light/light.usda";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void showPrintsEveryPropertyAsJsonWithItsState() {
    Json light = Run.of("show", LIGHT, "--json", "--set", "intensity=0.1").json().get(0);
    assertThat(light.get("file").text()).isEqualTo(LIGHT);
    assertThat(light.get("properties").items().get(1).value())
        .isEqualTo(
            Map.of(
                "name",
                "intensity",
                "type",
                "float",
                "value",
                (double) 0.1f,
                "visible",
                true,
                "readOnly",
                false,
                "overridden",
                true));
    assertThat(light.get("properties").items().get(2).value())
        .isEqualTo(
            Map.of(
                "name",
                "shadowColor",
                "type",
                "color3d",
                "value",
                List.of(0.0, 0.0, 0.0),
                "group",
                "Shadows",
                "visible",
                false,
                "readOnly",
                false,
                "overridden",
                false,
                "condition",
                "enableShadows == 1"));
    assertThat(light.get("groups").value())
        .isEqualTo(List.of(Map.of("name", "Shadows", "visible", false)));
  }

  @Test
  void showPrintsNumbersThatJsonLacksAsTextAndATimeCodeAsANumber() throws IOException {
    Path file = write("a.usda", "#usda 1.0\ndef \"A\" {\n double a = -inf\n timecode b = 7\n}");
    assertThat(Run.of("show", file, "--json").out())
        .contains("\"nonFinite\":\"-inf\"", "\"value\":7.0");
  }

  @Test
  void showLeavesOutWhatIsHiddenUnlessAskedForAll() {
    assertThat(Run.of("show", LIGHT).out()).doesNotContain("Shadows\n", "shadowColor");
    assertThat(Run.of("show", LIGHT, "--set", "enableShadows=1").out())
        .contains("Shadows\n", "shadowColor");
    assertThat(Run.of("show", LIGHT, "--all").out())
        .containsPattern("shadowColor .*hidden.*enableShadows");
  }

  @Test
  void aBadFileIsReportedAndTheOthersGoOn() throws IOException {
    Run run =
        Run.of(
            "show",
            "--json",
            write("empty.args", ""),
            write("cut.usda", "#usda 1.0\ndef \"A\" {"),
            write("b.usdc", "PXR-USDC\0"),
            write("a.txt", "a"),
            write("a.script", "# shownif edits, format 1\n"),
            folder.resolve("none.usda"),
            LIGHT);
    assertThat(run.json()).hasSize(1);
    assertThat(run.err())
        .hasLineCount(6)
        .contains(
            "is empty", "cut.usda:2:", "cut short", "kind of file", "saved edits", "no such file");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aFolderGivesItsKnownFilesAndAPathTellsNamesakesApart() throws IOException {
    write("a/Main.ARGS", "<args><param name='a' type='int'/></args>");
    write("b/Main.args", "<args><param name='b' type='int'/></args>");
    write("pom.xml", "<project/>");
    write("scene.usda", "#usda 1.0");
    assertThat(Run.of("show", folder, "--json").json()).hasSize(2);
    assertThat(Run.of("show", folder, "--json", "--object", "b/Main.args#Main").out())
        .hasLineCount(1)
        .contains("\"name\":\"b\"");
    assertThat(Run.withInput("object Main", "simulate", folder, "--script", "-").err())
        .contains("Main.ARGS#Main");
    assertThat(Run.of("convert", folder, "-o", folder.resolve("out")).status()).isZero();
    assertThat(Run.of("show", folder.resolve("out/b/Main.usda")).out()).contains("  b ");
  }

  @Test
  void aHintFileAttachesConditionsAndWarnsOfWhatItCannotUse() throws IOException {
    Path hints =
        write(
            "hints.json",
            "{\"Prim\": {\n\"intensity\": {\"shownIf\": \"enableShadows\", \"lable\": \"x\"},\n\"gone\": {}}}");
    Run run = Run.of("show", LIGHT, "--hints", hints);
    assertThat(run.out()).doesNotContain("intensity");
    assertThat(run.err())
        .contains(
            "hints.json:2:43: warning",
            "did you mean 'label'?",
            "hints.json:3:1: warning",
            "'gone'");
    assertThat(Run.of("show", LIGHT, "--hints", write("bad.json", "{\"a\": {\n\"b\": [")).err())
        .contains("bad.json:2:6: error: expected an object");
  }

  @Test
  void controlCharactersStayTextInEveryOutput() throws IOException {
    Path file =
        write(
            "a.usda",
            "#usda 1.0\ndef \"A\" {\n string s = \"\\x1b[2J\\xc2\\x9b\" (\n displayGroup = \"\\x1b[0m\"\n uiHints = { string shownIf = \"\\x1b\" })\n}");
    for (Run run :
        List.of(
            Run.of("show", file, "--all"),
            Run.of("show", file, "--json"),
            Run.withInput("", "simulate", file, "--script", "-"))) {
      assertThat(run.out() + run.err())
          .containsIgnoringCase("\\u001b")
          .doesNotContain("\033", "\u009b");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      mode == 'area' && n > 2;               true
      (n);                                   true
      (n > 3) || mode;                       false
      -1 < n;                                true
      (add 1 2);                             3
      (concat "a" "b");                      "ab"
      (has-evaluated-value "P" "On" false);  true
      (has-project-capability "Fast");       true
      (is-vb);                               false
      """)
  void evalGuessesTheLanguage(String expression, String printed) {
    Run run =
        Run.of(
            "eval",
            expression,
            "--set",
            "mode=area",
            "--set",
            "n=3",
            "--set",
            "P/On=[true,false]",
            "--capability",
            "Fast");
    assertThat(run.lines()).containsExactly(printed);
    assertThat(run.status()).isZero();
  }

  @Test
  void checkFailsOnErrorsAndWhenStrictOnWarnings() throws IOException {
    String layer =
        "#usda 1.0\ndef \"A\" {\n float x = 0\n int a = 0 (uiHints = { string shownIf = \"%s\" })\n}";
    Run broken = Run.of("check", write("a.usda", layer.formatted("x >")), "--json");
    assertThat(broken.json())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.keys())
                  .containsExactly(
                      "file",
                      "line",
                      "column",
                      "severity",
                      "code",
                      "object",
                      "property",
                      "message");
              assertThat(
                      Stream.of("line", "severity", "code", "object", "property")
                          .map(key -> finding.get(key).value()))
                  .containsExactly(4, "error", "malformed", "/A", "a");
            });
    assertThat(broken.err()).isEmpty();
    assertThat(broken.status()).isOne();
    Path inexact = write("b.usda", layer.formatted("x == 0.1"));
    assertThat(Run.of("check", inexact).status()).isZero();
    assertThat(Run.of("check", inexact, "--strict").status()).isOne();
  }

  @Test
  void explainOffersEditsOnlyForWhatIsHidden() {
    assertThat(Run.of("explain", LIGHT, "--json").json())
        .hasSize(2)
        .allSatisfy(
            line -> assertThat(line.get("reveal").value()).isEqualTo(Map.of("enableShadows", 1)));
    Json shown = Run.of("explain", LIGHT, "--json", "--property", "intensity").json().get(0);
    assertThat(shown.get("visible").value()).isEqualTo(true);
    assertThat(shown.has("reveal")).isFalse();
  }

  @Test
  void graphSpeaksDotAndMermaid() {
    assertThat(Run.of("graph", LIGHT).out()).startsWith("digraph").contains("enableShadows");
    assertThat(Run.of("graph", LIGHT, "--format", "mermaid").out())
        .contains("flowchart", "enableShadows");
  }

  @Test
  void editWithoutADisplaySaysSo() throws Exception {
    Run run = Run.inJvm(folder, List.of(), "edit", LIGHT);
    assertThat(run.err()).hasLineCount(1).contains("needs a display");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void evalPutsACaretUnderAMistake() {
    Run run = Run.of("eval", "a && && b");
    assertThat(run.err()).endsWith("  a && && b\n       ^\n");
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      shwo;                         did you mean 'show'?
      show;                         FILE
      eval --jsno 1;                did you mean '--json'?
          show LIGHT --jsno;            did you mean '--json'?
      show LIGHT --object /Mylight; did you mean '/MyLight'?
      show LIGHT --set intensty=1;  did you mean 'intensity'?
      show LIGHT --set intensity;   NAME=VALUE
      show LIGHT --time 1,5;        decimal point
      convert LIGHT -o a.usda;      only shaders and Stride assets
      """)
  void aWrongCallGetsOneLineAndStatusTwo(String call, String message) {
    Run run = Run.of(Splitter.on(' ').splitToList(call.replace("LIGHT", LIGHT)).toArray());
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(run.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"show", "simulate", "eval", "check", "explain", "graph", "convert", "edit"})
  void everyCommandHasHelpAndCompletes(String command) {
    assertThat(Run.of(command, "--help").out()).startsWith("Usage: shownif " + command);
    assertThat(Run.of("completion").out()).contains("_picocli_shownif_" + command);
  }

  @ParameterizedTest
  @CsvSource({"true, '', true", "true, 1, false", "false, '', false"})
  void colourNeedsATerminalAndObeysNoColor(boolean interactive, String noColor, boolean coloured) {
    StringWriter out = new StringWriter();
    Main.run(
        new Terminal(
            InputStream.nullInputStream(), out, out, interactive, Map.of("NO_COLOR", noColor)),
        "show",
        LIGHT);
    assertThat(out.toString().contains("\033[")).isEqualTo(coloured);
  }
}
