package dev.shownif.swing.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.files.Document;
import dev.shownif.files.NamedObject;
import dev.shownif.files.OpenOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SessionTest {
  private static final String SHADER =
      "<args><param name=\"gain\" type=\"int\" default=\"0\"/></args>";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Session open(Path... files) {
    return Session.open(List.of(files), OpenOptions.DEFAULT, file -> {}, documents -> {});
  }

  private static Document set(Session session, String object, String path, String text) {
    NamedObject named = session.documents.object(object);
    named.setText(path, text);
    return named.document();
  }

  @Test
  void undoingPastTheSaveOfOneFileLeavesItUnsaved() throws IOException {
    try (Session session =
        open(write("A.sdlamp", "!Lamp\nWatts: 1\n"), write("B.sdlamp", "!Lamp\nWatts: 1\n"))) {
      set(session, "A", "Watts", "2");
      Document saved = set(session, "B", "Watts", "3");
      session.save(saved, saved.file());
      session.history.undo();
      session.history.undo();

      assertThat(session.isUnsaved()).isTrue();
      assertThat(session.edited()).contains(saved);
      session.edited().forEach(each -> session.save(each, each.file()));
      assertThat(session.isUnsaved()).isFalse();
      assertThat(saved.file()).hasContent("!Lamp\nWatts: 1\n");
    }
  }

  @Test
  void valuesSetAtOpeningAreOneUnsavedStepInEachFile() throws IOException {
    try (Session session =
        Session.open(
            List.of(write("a.args", SHADER), write("b.args", SHADER)),
            OpenOptions.DEFAULT,
            file -> {},
            documents -> documents.objects().forEach(object -> object.setText("gain", "9")))) {
      assertThat(session.isUnsaved()).isTrue();
      assertThat(session.edited()).hasSize(2);
      session.history.undo();
      assertThat(session.isUnsaved()).isFalse();
    }
  }

  @Test
  void aShaderWhoseEditsWereUndoneNeedsNoScript() throws IOException {
    try (Session session = open(write("a.args", SHADER), write("b.args", SHADER))) {
      Document kept = set(session, "b", "gain", "1");
      set(session, "a", "gain", "2");
      session.history.undo();

      assertThat(session.edited()).containsExactly(kept);
    }
  }

  @ParameterizedTest
  @CsvSource({"gain, true", "gone, false"})
  void aScriptIsReplacedUnaskedOnlyIfEachLineOfItPlayed(String name, boolean replaced)
      throws IOException {
    write("a.args", SHADER);
    Path script =
        write(
            "a.script",
            "# shownif edits, format 1\n# open \"a.args\"\nobject a\nset " + name + " 2\n");
    try (Session session = open(script)) {
      assertThat(session.documents.list().get(0).savePath().isPresent()).isEqualTo(replaced);
    }
  }

  @Test
  void theProposedPlaceIsWholeThoughTheFileWasNamedFromTheWorkingFolder() throws IOException {
    Path file = write("A.sdlamp", "!Lamp\nWatts: 1\n");
    try (Session session = open(Path.of("").toAbsolutePath().relativize(file))) {
      assertThat(session.proposal(session.documents.list().get(0))).isEqualTo(file);
    }
  }

  @Test
  void anEditOfAnUnlistedVariableIsSavedToo() throws IOException {
    Path rule = write("p.xaml", "<Rule Name=\"P\"><BoolProperty Name=\"Trim\"/></Rule>");
    try (Session session = open(write("a.args", SHADER), rule)) {
      Document project =
          set(session, "project", "ConfigurationGeneralPage/TargetFrameworkVersion", "v8.0");

      assertThat(session.edited()).containsExactly(project);
    }
  }
}
