package dev.shownif.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import dev.shownif.model.Type;
import dev.shownif.simulation.Outcome;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.InputException;
import dev.shownif.text.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavingOverChangesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.usda   | #usda 1.0\\ndef "a" { int watts = 1 }                    | out.usda   | /a
          a.args   | <args><param name="watts" type="int" default="1"/></args> | out.script | a
          a.sdlamp | !Lamp\\nwatts: 1\\n                                       | a.sdlamp   | a
          """)
  void noSaveReplacesWhatSomeoneElseWroteSince(String name, String text, String out, String object)
      throws IOException {
    try (Documents documents = Documents.open(write(name, text.replace("\\n", "\n")))) {
      NamedObject lamp = documents.object(object);
      Path target = folder.resolve(out);
      lamp.setText("watts", "2");
      lamp.document().save(target);
      lamp.setText("watts", "3");
      lamp.document().save(target);
      FileTime then = Files.getLastModifiedTime(target);
      String theirs = Files.readString(target).replace(" 3", " 8");
      Files.setLastModifiedTime(write(out, theirs), then);
      lamp.setText("watts", "4");

      assertThatThrownBy(() -> lamp.document().save(target))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(out, "has changed on disk");
      assertThat(target).hasContent(theirs);
      assertThat(lamp.document().hasUnsavedEdits()).isTrue();
      lamp.document().save(folder.resolve("other-" + out));
      assertThat(folder.resolve("other-" + out)).content().contains(" 4");
    }
  }

  @Test
  void aLayerThatWasOpenedIsGuardedFromTheStartAndAMereTouchIsNoChange() throws IOException {
    Path edits = folder.resolve("edits.usda");
    Usd.open(write("a.usda", "#usda 1.0\ndef \"A\" { int n = 1 }")).save(edits);
    Stage first = Usd.open(edits);
    Stage second = Usd.open(edits);
    write("edits.usda", Files.readString(edits));
    first.object("/A").set("n", 2);
    first.save(edits);

    assertThatThrownBy(() -> second.save(edits)).hasMessageContaining("has changed on disk");
  }

  @Test
  void aScriptThatWouldSaveOverAChangeStopsThere() throws IOException {
    Path asset = write("a.sdlamp", "!Lamp\nWatts: 1\n");
    try (Documents documents = Documents.open(asset)) {
      write("a.sdlamp", "!Lamp\nWatts: 1\nTheirs: 5\n");
      List<Outcome> outcomes =
          new Simulation(documents)
              .play(write("s", "set Watts 2\nsave " + Type.STRING.format(asset.toString())))
              .toList()
              .blockingGet();

      assertThat(outcomes)
          .last()
          .isInstanceOf(Outcome.Refused.class)
          .asString()
          .contains("has changed on disk");
      assertThat(asset).content().contains("Theirs");
    }
  }

  @Test
  void anInterruptedSaveSaysSoAndLeavesTheFile() throws IOException {
    Path file = write("a.txt", "old");
    Thread.currentThread().interrupt();
    Throwable failure = catchThrowable(() -> AtomicFile.write(file, "new"));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(failure).hasMessageContaining("the save was interrupted");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.txt");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making a link needs a privilege there")
  void aChainOfLinksToAFileThatIsYetToBeWrittenStays() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("latest"), Path.of("next"));
    Files.createSymbolicLink(folder.resolve("next"), Path.of("v2"));
    AtomicFile.write(link, "new");

    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("v2")).hasContent("new");
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThatThrownBy(() -> AtomicFile.write(loop, "new")).hasMessageContaining("a loop");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a file has no POSIX group there")
  void aFileKeepsItsGroup() throws IOException {
    Path file = write("a.txt", "old");
    int other = (Integer) Files.getAttribute(file, "unix:gid") + 1;
    assumeTrue(
        catchThrowable(() -> Files.setAttribute(file, "unix:gid", other)) == null,
        "needs a second group");
    AtomicFile.write(file, "new");

    assertThat(Files.getAttribute(file, "unix:gid")).isEqualTo(other);
  }
}
