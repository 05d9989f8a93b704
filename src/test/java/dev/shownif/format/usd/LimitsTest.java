package dev.shownif.format.usd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("long")
class LimitsTest {
  @TempDir Path folder;
  private Scenes scenes;

  @BeforeEach
  void useFolder() {
    scenes = new Scenes(folder);
  }

  private static void onSmallStack(Runnable body) throws Exception {
    FutureTask<Boolean> task = new FutureTask<>(body, true);
    new Thread(null, task, "small stack", 1 << 20).start();
    task.get();
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }

  @Test
  void aThousandNestedPrimsOpenAndSave() throws Exception {
    onSmallStack(
        () -> {
          Stage stage =
              scenes.open("def \"A\" {\n".repeat(1000) + "int x = 1\n" + "}".repeat(1000));
          String deepest = stage.paths().get(999);
          stage.object(deepest).set("x", 2);
          stage.save(folder.resolve("edits.usda"));
          assertThat(Usd.open(folder.resolve("edits.usda")).object(deepest).get("x")).isEqualTo(2);
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``                     | def "A" {
      def "A" (a =           | [
      def "A" (a = {         | dictionary d = {
      def "A" { Odd x =      | (
      def "A" {              | variantSet "v" = { "a" {
      """)
  void deeperNestingIsRefused(String start, String level) throws Exception {
    onSmallStack(
        () ->
            assertThatThrownBy(() -> scenes.open(start + level.repeat(50_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1,000 levels"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"references = </P%d>", "inherits = </P%d>", "specializes = </P%d>"})
  void aChainOfArcsComposesUpToTheLimit(String arc) throws Exception {
    onSmallStack(
        () -> {
          Stage stage =
              scenes.open(
                  lines(1100, i -> "def \"P" + i + "\" (" + arc.formatted(i + 1) + ") {}")
                      + "def \"P1100\" { def \"C\" { int x = 1 } }");
          assertThat(stage.object("/P100/C").get("x")).isEqualTo(1);
          assertThatThrownBy(() -> stage.object("/P0"))
              .isInstanceOf(InputException.class)
              .hasMessageContaining("1,000 levels");
        });
  }

  @Test
  void aChainThroughAncestorsIsRefusedWithinTheStack() throws Exception {
    onSmallStack(
        () -> {
          Stage stage =
              scenes.open(
                  lines(
                      3000,
                      i ->
                          "def \"P%d\" (references = </P%d/C>) { def \"C\" {} }"
                              .formatted(i, i + 1)));
          assertThatThrownBy(() -> stage.object("/P0"))
              .isInstanceOf(InputException.class)
              .hasMessageContaining("limit of 100 targets");
        });
  }

  @Test
  void referencesThatDoubleAtEachLevelAreRefused() {
    Stage stage =
        scenes.open(
            lines(
                    40,
                    i ->
                        "def \"P%1$d\" (references = [</P%2$d>, </P%2$d> (offset = 1)]) {}"
                            .formatted(i, i + 1))
                + "def \"P40\" { int x = 1 }");
    assertThatThrownBy(() -> stage.object("/P0"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("limit of 100,000 arcs");
    assertThat(stage.object("/P35").get("x")).isEqualTo(1);
  }

  @Test
  void childrenThatDoubleAtEachLevelAreRefusedYetOneOfThemOpens() {
    Stage stage =
        scenes.open(
            lines(
                    40,
                    i ->
                        "def \"P%1$d\" { def \"L\" (references = </P%2$d>) {} def \"R\" (references = </P%2$d>) {} }"
                            .formatted(i, i + 1))
                + "def \"P40\" { int x = 1 }");
    assertThatThrownBy(stage::paths)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("many times over");
    assertThat(stage.object("/P0" + "/L/R".repeat(20)).get("x")).isEqualTo(1);
  }

  @Test
  void sublayersAndClassesThatDoubleCountOnce() {
    for (int i = 0; i < 40; i++) {
      scenes.write(
          i + ".usda",
          "(subLayers = [@%1$d.usda@, @./%1$d.usda@])\n".formatted(i + 1)
              + "class \"A%1$d\" (inherits = [</A%2$d>, </B%2$d>]) {}\nclass \"B%1$d\" (inherits = [</A%2$d>, </B%2$d>]) {}"
                  .formatted(i, i + 1));
    }
    assertThat(
            Usd.open(
                    scenes.write("40.usda", "class \"B40\" { int x = 1 }").resolveSibling("0.usda"))
                .object("/A0")
                .get("x"))
        .isEqualTo(1);
  }

  @Test
  void aBigArrayTakesFourBytesANumber() {
    Object points =
        scenes
            .prim("point3f[] points = [" + "(0.5, 1.25, -3), ".repeat(50_000) + "]")
            .get("points");
    assertThat(((List<?>) points).get(49_999)).isEqualTo(List.of(0.5f, 1.25f, -3f));
    assertThat(points)
        .extracting("source")
        .extracting(source -> ((Supplier<?>) source).get())
        .isInstanceOfSatisfying(int[].class, words -> assertThat(words.length).isEqualTo(150_000));
  }
}
