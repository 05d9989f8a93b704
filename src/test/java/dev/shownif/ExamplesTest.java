package dev.shownif;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.shownif.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
  @Test
  void theSubscriberHearsOnlyFlipsUntilItIsDisposed() throws Exception {
    assertThat(Examples.run("ShadowRow"))
        .containsExactly(
            "shadowColor shown: false", "shadowColor shown: true", "shadowColor shown: false");
  }

  @Test
  void theEditorLoopLaysOutOnceAChangeSet() throws Exception {
    assertThat(Examples.run("EditorLoop"))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("+[focus] -[]"),
            line -> assertThat(line).contains("warning", "'focus'", "'near'"),
            line ->
                assertThat(line)
                    .isEqualTo(
                        "+[size] -[fieldOfView, focus] locked [blur]: {projection=flat, size=10.0, blur=true}"));
  }

  @Test
  void theSettingsFormShowsAndRequiresWhatItsConditionsSay() throws Exception {
    assertThat(Examples.run("SettingsForm"))
        .containsExactlyInAnyOrder(
            "to be filled in: []",
            "now shown: [seats]",
            "now shown: [purchaseOrder]",
            "now shown: [remindOnFriday]",
            "now shown: [failOver]",
            "now shown: [proxyHost]",
            "to be filled in: [proxyHost]",
            "to be filled in: []");
  }

  @Test
  void ownStreamsChangeTogether() throws Exception {
    assertThat(Examples.run("OwnStreams"))
        .containsExactly("samples shown: false", "samples shown: true");
  }

  static List<Path> scripts() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("examples"))) {
      return files.filter(file -> file.toString().endsWith(".script")).sorted().toList();
    }
  }

  /** A script that needs more than the file of its own stem gives its command in a comment. */
  @ParameterizedTest
  @MethodSource("scripts")
  void everyScriptMeetsItsExpectations(Path script) throws IOException {
    String text = Files.readString(script);
    Matcher command =
        Pattern.compile("(?m)^#.*\\bshownif (simulate .*)").matcher(text.replaceAll("\\\\\n#", ""));
    String stem = script.toString().replaceFirst("script$", "");
    try (Stream<Path> siblings = Files.list(script.getParent())) {
      Run run =
          command.find()
              ? Run.of(Splitter.on(' ').omitEmptyStrings().splitToList(command.group(1)).toArray())
              : Run.of(
                  "simulate",
                  siblings
                      .filter(file -> file.toString().startsWith(stem) && !file.equals(script))
                      .sorted()
                      .findFirst()
                      .orElseThrow(),
                  "--script",
                  script);
      assertThat(run.err().lines()).allMatch(line -> line.contains(": note: "));
      assertThat(run.status()).isZero();
      assertThat(run.out()).contains("(ok)");
    }
  }
}
