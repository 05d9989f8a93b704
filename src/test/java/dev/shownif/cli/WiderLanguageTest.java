package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.expr.Condition;
import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import dev.shownif.model.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which of the two infix languages the command and the files take. */
class WiderLanguageTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "n * 2 + 1 | 7",
        "n / 2 | 1.5",
        "(n in [1, 3]) | true",
        "(n - 1) > 1 | true",
        "mode.length() == 4 | true",
        "a.b == 1 | true",
        "other != null | false",
        "n | true"
      })
  void evalTakesTheWiderOne(String text, String value) {
    assertThat(Run.of("eval", text, "--set", "n=3", "--set", "mode=area", "--set", "a.b=1").out())
        .isEqualToIgnoringNewLines(value);
  }

  @Test
  void evalTakesOpenUsdsIfAsked() {
    assertThat(Run.of("eval", "--syntax", "usd", "n + 1 > 2").err())
        .contains("OpenUSD's language lacks");
  }

  private Path lamp(String condition) throws IOException {
    return Files.writeString(
        folder.resolve("lamp.usda"),
        """
        #usda 1.0
        def "Key" {
          int mode = 1
          asset map = @wood.png@
          float[] weights = [1, 2]
          int level = 0 (uiHints = { string shownIf = "%s" })
        }
        """
            .formatted(condition));
  }

  @Test
  void aWiderFormInAUsdFileIsMalformedAndIsToldOnce() throws Exception {
    Run run = Run.inJvm(folder, List.of(), "show", lamp("mode in [1, 2]"));

    assertThat(run.err()).containsOnlyOnce("OpenUSD's language lacks").hasLineCount(1);
  }

  @Test
  void aUsdPropertyKeepsItsThreeKindsOfValue() throws IOException {
    ObjectNode key = Usd.open(lamp("mode")).object("/Key");

    assertThat(key.holds(Condition.parse("map == null && weights == None"))).isTrue();
    assertThat(key.holds(Condition.parse("weights.size() == 2 && mode + 1 == 2"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mode in [1, 2] ; mode == 1 || mode == 2",
        "! mode ; !mode",
        "mode != null ; mode != null",
        "mode + 1 > 2 ; ''"
      })
  void aConditionIsSavedInOpenUsdsLanguageOrLeftOutWithAWarning(String written, String saved)
      throws IOException {
    Stage stage = Usd.open(lamp("mode"));
    stage.object("/Key").member("level").reauthor(property -> property.shownIf(written));

    stage.save(folder.resolve("edits.usda"));

    assertThat(
            Usd.open(folder.resolve("edits.usda"))
                .object("/Key")
                .member("level")
                .property()
                .shownIf()
                .text())
        .isEqualTo(saved);
    assertThat(stage.workspace().diagnostics()).hasSize(saved.isEmpty() ? 1 : 0);
  }
}
