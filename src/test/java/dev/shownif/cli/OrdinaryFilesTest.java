package dev.shownif.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format gives the same result however people's tools have saved the file. */
@Tag("long")
class OrdinaryFilesTest {
  private static final Map<String, String> SAMPLES =
      ImmutableMap.of(
          "usda",
              "#usda 1.0\ndef \"Thing\" {\n  string title = \"größe €\"\n  double size = 1.5 (\n    uiHints = { string shownIf = \"title != 'größe €'\" }\n  )\n}\n",
          "args",
              "<args>\n<param name='title' type='string' default='größe €'/>\n<param name='size' type='float' default='1.5'\nconditionalVisOp='notEqualTo' conditionalVisPath='../title' conditionalVisValue='größe €'/>\n</args>\n",
          "osl", "shader thing(\n  string title = \"größe €\",\n  float size = 1.5)\n{}\n",
          "oso",
              "OpenShadingLanguage 1.00\nshader thing\nparam\tstring\ttitle\t\"größe €\"\nparam\tfloat\tsize\t1.5\ncode ___main___\n",
          "xaml",
              "<?xml version='1.0' encoding='utf-8'?>\n<Rule Name='Page'>\n<StringProperty Name='Title' DisplayName='größe €'/>\n</Rule>\n",
          "sdmat", "!Thing\nId: 00000000-0000-0000-0000-000000000001\nTitle: größe €\nSize: 1.5\n");

  @TempDir Path folder;

  private static List<byte[]> formsOf(String text) {
    Stream<String> respaced =
        Stream.of(
            text.replace("\n", "\r\n"),
            text.replace('\n', '\r'),
            text.replace("\n", "  \n"),
            "\n\n" + text,
            text.strip(),
            "\ufeff" + text);
    Stream<byte[]> recoded =
        Stream.of(
            ("\ufeff" + text).getBytes(UTF_16LE),
            ("\ufeff" + text).getBytes(UTF_16BE),
            text.getBytes(UTF_16LE),
            text.getBytes(Charset.forName("windows-1252")));
    return Stream.concat(respaced.map(form -> form.getBytes(UTF_8)), recoded).toList();
  }

  private static Object propertiesOf(Run run) {
    assertThat(run.err()).isEmpty();
    return run.json().stream().map(object -> object.get("properties")).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"usda", "args", "osl", "oso", "xaml", "sdmat"})
  void encodingsLineEndsAndNamesChangeNothing(String extension) throws IOException {
    Run plain =
        Run.of(
            "show",
            "--json",
            Files.writeString(folder.resolve("a." + extension), SAMPLES.get(extension)));
    assertThat(plain.out()).contains("größe €");
    for (byte[] form : formsOf(SAMPLES.get(extension))) {
      Path file =
          Files.write(folder.resolve("my file." + extension.toUpperCase(Locale.ROOT)), form);
      assertThat(propertiesOf(Run.of("show", "--json", file))).isEqualTo(propertiesOf(plain));
    }
  }

  @Test
  void scriptsAndHintFilesTakeTheSameForms() throws IOException {
    Path asset = Files.writeString(folder.resolve("a.sdmat"), SAMPLES.get("sdmat"));
    List<byte[]> scripts = formsOf("expect hidden Size\nset Title \"é\"\nexpect shown Size\n");
    List<byte[]> hints = formsOf("{\"Thing\": {\n\"Size\": {\"shownIf\": \"Title == 'é'\"}\n}}\n");
    for (int i = 0; i < scripts.size(); i++) {
      Run run =
          Run.of(
              "simulate",
              asset,
              "--script",
              Files.write(folder.resolve("s"), scripts.get(i)),
              "--hints",
              Files.write(folder.resolve("h"), hints.get(i)));
      assertThat(run.err()).isEmpty();
      assertThat(run.out()).contains("expect shown Size  (ok)");
    }
  }

  @ParameterizedTest
  @CsvSource({"tr, TR", "de, DE", "ar, EG"})
  void theLocaleAndTheDefaultCharsetChangeNothing(String language, String country)
      throws Exception {
    Path files = Files.createDirectory(folder.resolve("files"));
    for (Map.Entry<String, String> sample : SAMPLES.entrySet()) {
      Files.writeString(
          files.resolve(
              "TITLE-" + sample.getKey() + "." + sample.getKey().toUpperCase(Locale.ROOT)),
          sample.getValue());
    }
    List<String> foreign =
        List.of(
            "-Duser.language=" + language, "-Duser.country=" + country, "-Dfile.encoding=US-ASCII");
    assertThat(Run.inJvm(folder, foreign, "show", "--all", files))
        .isEqualTo(Run.of("show", "--all", files));
    assertThat(Run.inJvm(folder, foreign, "graph", "--format", "MERMAID", files))
        .isEqualTo(Run.of("graph", "--format", "mermaid", files));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void accentsInPathsAndArgumentsSurviveAnAsciiLocale() throws Exception {
    assumeTrue(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")), "this test cannot name its files");
    Path files = Files.createDirectories(folder.resolve("plain/dé jà"));
    Path scene = Files.writeString(files.resolve("lümen.USDA"), SAMPLES.get("usda"));
    Path root =
        Files.writeString(
            folder.resolve("root.usda"), "#usda 1.0\n(subLayers = [@./plain/dé jà/lümen.USDA@])\n");
    for (Object[] call :
        new Object[][] {
          {"show", scene, "--set", "title=l'été $HOME"},
          {"show", folder.resolve("plain"), "--json"},
          {"show", root}
        }) {
      Run expected = Run.of(call);
      assertThat(expected.out()).contains("title");
      assertThat(Run.inJvm(folder, Map.of("LC_ALL", "C"), List.of(), call)).isEqualTo(expected);
    }
  }
}
