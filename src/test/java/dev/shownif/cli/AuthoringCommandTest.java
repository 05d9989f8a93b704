package dev.shownif.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import io.reactivex.rxjava3.core.Observable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuthoringCommandTest {
  private static final String SHADER =
      """
      <args>
        <param name="mode" type="string" default="flat" widget="popup" options="flat|rough"/>
        <param name="grain" type="float" default="1"
               conditionalVisOp="equalTo" conditionalVisPath="../mode" conditionalVisValue="rough"/>
      </args>
      """;

  @TempDir Path folder;

  @Test
  void aValueOutsideTheOptionsIsSetWithAWarning() throws IOException {
    Path shader = Files.writeString(folder.resolve("a.args"), SHADER);
    Run run = Run.of("show", shader, "--set", "mode=ruff");

    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("\"ruff\" is none of the options of 'mode': \"flat\", \"rough\"");
    assertThat(Run.of("show", shader, "--set", "mode=rough").err()).isEmpty();
  }

  @Test
  void showAndExplainOpenASavedScript() throws IOException {
    Path shader = Files.writeString(folder.resolve("a.args"), SHADER);
    Path script = folder.resolve("a.script");
    Run.withInput("set mode rough\nsave " + script, "simulate", shader, "--script", "-");

    assertThat(Run.of("show", script).out()).containsPattern("mode +\"rough\" +overridden");
    assertThat(Run.of("explain", script, "--property", "grain").out()).startsWith("grain is shown");
  }

  @Test
  void onlyEditStartsWithoutAFile() {
    assertThat(Run.of("show").err()).contains("name a FILE");
  }

  @Test
  void aWatchedCheckGoesOnThroughABrokenFile() throws Exception {
    Path shader = Files.writeString(folder.resolve("a.args"), SHADER);
    StringWriter said = new StringWriter();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), said, said, false, Map.of());
    Thread watch = new Thread(() -> Main.run(terminal, "check", "--watch", shader.toString()));
    watch.start();
    try {
      awaitEnd(said, "0 errors and 0 warnings in 1 object");
      Files.writeString(shader, "<args>\n<param");
      awaitEnd(said, "a.args:2:");
      Files.writeString(shader, SHADER.replace("../mode", "../mood"));
      awaitEnd(said, "1 error and 0 warnings in 1 object");
    } finally {
      watch.interrupt();
      watch.join();
    }
  }

  private static void awaitEnd(StringWriter said, String lastLine) {
    Observable.interval(20, TimeUnit.MILLISECONDS)
        .filter(tick -> Iterables.getLast(said.toString().lines().toList(), "").contains(lastLine))
        .timeout(30, TimeUnit.SECONDS)
        .firstOrError()
        .ignoreElement()
        .blockingAwait();
  }
}
