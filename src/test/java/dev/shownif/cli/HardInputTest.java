package dev.shownif.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files at and past the limits, given to a command that has a heap of 256 MB. */
@Timeout(120)
@Tag("long")
class HardInputTest {
  private static final List<String> SMALL_HEAP = List.of("-Xmx256m");
  private static final String ASSET = "!Thing\nId: 00000000-0000-0000-0000-000000000001\n";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static String property(String name, String condition) {
    return "int " + name + " = 0 (uiHints = { string shownIf = \"" + condition + "\" })\n";
  }

  @ParameterizedTest
  @ValueSource(strings = {"show", "check", "explain", "graph"})
  void longAndDeepConditionsEvaluateAndOnePastTheLimitIsMalformed(String command) throws Exception {
    String chain =
        IntStream.rangeClosed(1, 40_000).mapToObj(i -> "x == " + i).collect(joining(" || "));
    Path file =
        write(
            "a.usda",
            "#usda 1.0\ndef \"A\" {\nint x = 0\n"
                + property("long", chain)
                + property("deep", "(".repeat(900) + "x" + ")".repeat(900))
                + property("past", "(".repeat(100_000) + "x" + ")".repeat(100_000))
                + "}\n");
    Run run = Run.inJvm(folder, SMALL_HEAP, command, file);
    assertThat(run.out() + run.err())
        .contains("a.usda:6:", "1,000 levels")
        .hasSizeLessThan(5000)
        .doesNotContain("\tat ");
    assertThat(run.status()).isEqualTo(command.equals("check") ? 1 : 0);
    assertThat(
            Run.withInput(
                    "expect hidden long deep\nexpect shown past\nset x 40000\nexpect shown long deep",
                    "simulate",
                    file,
                    "--script",
                    "-")
                .status())
        .isZero();
  }

  @Test
  void whatIsPastALimitIsRefusedInALineAndTheOtherFilesGoOn() throws Exception {
    StringBuilder entities = new StringBuilder("<!DOCTYPE args [<!ENTITY e0 'ha'>");
    StringBuilder aliases = new StringBuilder(ASSET + "a0: &a0 [x, x]\n");
    for (int i = 1; i < 40; i++) {
      entities.append("<!ENTITY e%s '&e%s;&e%2$s;'>".formatted(i, i - 1));
      aliases.append("a%s: &a%1$s [*a%s, *a%2$s]\n".formatted(i, i - 1));
    }
    Path huge = folder.resolve("huge.usda");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(300L << 20);
    }
    Map<Path, String> refusals =
        ImmutableMap.of(
            write(
                "prims.usda",
                "#usda 1.0\n" + "def \"A\" {\n".repeat(50_000) + "}\n".repeat(50_000)),
            "1,000",
            write(
                "pages.args",
                "<args>" + "<page name='p'>".repeat(50_000) + "</page>".repeat(50_000) + "</args>"),
            "1,000",
            write(
                "rule.xaml",
                "<Rule Name='A'>" + "<a>".repeat(50_000) + "</a>".repeat(50_000) + "</Rule>"),
            "1,000",
            write("brackets.sdmat", ASSET + "A: " + "[".repeat(50_000) + "]".repeat(50_000)),
            "1,000",
            write("entities.args", entities + "]><args><param name='&e39;'/></args>"),
            "DOCTYPE",
            write("aliases.sdmat", aliases.toString()),
            "anchor",
            huge,
            "256 MiB");
    Run run =
        Run.inJvm(
            folder,
            SMALL_HEAP,
            Stream.concat(
                    Stream.of("show", "--json", "examples/light/light.usda"),
                    refusals.keySet().stream())
                .toArray());
    assertThat(run.json()).hasSize(1);
    assertThat(run.err()).hasLineCount(refusals.size()).hasSizeLessThan(3000);
    refusals.forEach(
        (file, limit) ->
            assertThat(run.err().lines())
                .anySatisfy(
                    line -> assertThat(line).startsWith(file.toString()).contains("error", limit)));
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aFileTooBigForTheHeapGetsAdviceAndTheOthersGoOn() throws Exception {
    Path big = write("big.usda", "#usda 1.0\n" + "# filler\n".repeat(5_000_000));
    Run run =
        Run.inJvm(folder, List.of("-Xmx48m"), "show", "--json", big, "examples/light/light.usda");
    assertThat(run.err()).startsWith(big.toString()).contains("-Xmx").hasLineCount(1);
    assertThat(run.json()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"show", "check", "explain", "graph"})
  void nestingJustWithinTheLimitOpens(String command) throws Exception {
    Run run =
        Run.inJvm(
            folder,
            SMALL_HEAP,
            command,
            write("prims.usda", "#usda 1.0\n" + "def \"A\" {\n".repeat(900) + "}\n".repeat(900)),
            write(
                "pages.args",
                "<args>"
                    + "<page name='p'>".repeat(900)
                    + "<param name='a' type='int'/>"
                    + "</page>".repeat(900)
                    + "</args>"),
            write(
                "members.sdmat",
                ASSET
                    + IntStream.range(0, 900)
                        .mapToObj(i -> " ".repeat(i) + "A:\n")
                        .collect(joining())));
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
  }

  @Test
  void deepGroupsWithAConditionEachCanBeSubscribedTo() throws Exception {
    String page =
        "<page name='p' conditionalVisOp='lessThan' conditionalVisPath='x' conditionalVisValue='%s'><param name='a%1$s' type='int'/>";
    Path file =
        write(
            "a.args",
            "<args><param name='x' type='int' default='0'/>"
                + IntStream.rangeClosed(1, 900).mapToObj(page::formatted).collect(joining())
                + "</page>".repeat(900)
                + "</args>");
    Run run =
        Run.inJvm(
            folder,
            SMALL_HEAP,
            "simulate",
            file,
            "--json",
            "--script",
            write("s", "expect shown a900\nset x 1\nexpect hidden a900"));
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get(1).get("hidden").texts()).hasSize(900);
  }

  @Test
  void aRegularExpressionThatBacktracksEndsAtItsBudget() {
    Run run = Run.of("eval", "(matches \"" + "a".repeat(60) + "!\" \"^(a+)+\\\\1$\")");
    assertThat(run.err()).contains("budget").hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }
}
