package dev.shownif.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.simulation.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was saved stays saved, and what the files lack counts as unsaved. */
class ReloadAfterSavingTest extends ReloadCase {
  private static final String SCENE =
      """
      #usda 1.0
      def "Lamp" (variantSets = "size"; variants = { string size = "small" }) {
          int watts = 1
          int hue = 1 (uiHints = { string shownIf = "watts > 1" })
          variantSet "size" = { "big" { int legs = 3 } "small" {} }
      }
      """;
  private static final String SHADER =
      "<args><param name='watts' type='int' default='1'/><param name='hue' type='int' default='1'/></args>";

  private static String textOf(String name) {
    return name.endsWith("usda") ? SCENE : SHADER;
  }

  @ParameterizedTest
  @CsvSource({"a.usda, out.usda", "a.args, out.script"})
  void aSavedEditThatFitsNoLongerStaysInItsFile(String name, String out) throws IOException {
    open(name, textOf(name));
    lamp().setText("watts", "22");
    save(out);
    write(name, textOf(name).replace("watts", "lumens"));
    reload();
    assertThat(isUnsaved()).isFalse();
    lamp().setText("hue", "3");
    save(out);
    assertThat(folder.resolve(out)).content().containsPattern("watts[ =]+22");

    write(name, textOf(name));
    reload();
    assertThat(lamp().node().visibleValues()).containsEntry("watts", 22).containsEntry("hue", 3);
    assertThat(isUnsaved()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"a.usda, out.usda", "a.args, out.script"})
  void anEditThatWaitsIsUnsavedAlsoAfterASave(String name, String out) throws IOException {
    open(name, textOf(name));
    lamp().setText("watts", "22");
    write(name, textOf(name).replace("watts", "lumens"));
    reload();
    save(out);
    assertThat(lamp().document().hasUnsavedEdits()).isTrue();

    write(name, textOf(name));
    reload();
    assertThat(lamp().node().get("watts")).isEqualTo(22);
    assertThat(isUnsaved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"a.usda, out.usda", "a.args, out.script"})
  void editsWhoseFileWasDeletedAreUnsavedAgain(String name, String out) throws IOException {
    open(name, textOf(name));
    lamp().setText("watts", "22");
    save(out);
    Files.delete(folder.resolve(out));
    reload();

    assertThat(lamp().node().get("watts")).isEqualTo(22);
    assertThat(isUnsaved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"a.usda, one.usda, two.usda", "a.args, one.script, two.script"})
  void aFileThatHasChangedIsStillRefusedAfterAReload(String name, String one, String two)
      throws IOException {
    open(name, textOf(name));
    lamp().setText("watts", "22");
    save(one);
    write(one, Files.readString(folder.resolve(one)).replace("22", "88"));
    save(two);
    reload();

    assertThatThrownBy(() -> save(one)).hasMessageContaining("changed on disk");
  }

  @Test
  void aSavedConditionCountsAsItDoesInTheLayer() throws IOException {
    open("a.usda", SCENE);
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("watts > 0"));
    save("out.usda");
    write("a.usda", SCENE.replace("watts > 1", "watts > 2"));
    reload();

    assertThat(lamp().node().member("hue").property().shownIf().text()).isEqualTo("watts > 0");
    assertThat(isUnsaved()).isFalse();
  }

  @Test
  void aSelectionThatWasUndoneAfterASaveStaysUndone() throws IOException {
    open("a.usda", SCENE);
    save("out.usda");
    open("out.usda", Files.readString(folder.resolve("out.usda")));
    lamp().selectVariant("size", "big");
    lamp().document().save(folder.resolve("out.usda"));
    open.workspace().history().undo();
    reload();

    assertThat(lamp().variantSets().get(0).selection()).isEqualTo("small");
    assertThat(isUnsaved()).isTrue();
  }

  @Test
  void savingElsewhereDoesNotLeanOnALayerOfEditsThatIsBroken() throws IOException {
    open("a.usda", SCENE);
    lamp().setText("watts", "22");
    save("out.usda");
    open("out.usda", Files.readString(folder.resolve("out.usda")));
    lamp().setText("hue", "3");
    write("out.usda", "#usda 1.0\nover {");
    save("other.usda");

    reload();
    assertThat(lamp().document().file()).hasFileName("other.usda");
    assertThat(lamp().node().visibleValues()).containsEntry("watts", 22).containsEntry("hue", 3);
  }

  @Test
  void aScriptKeepsItsCommentsAndExpectations() throws IOException {
    open("a.args", SHADER);
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("watts > 1"));
    save("out.script");
    Path script =
        write(
            "out.script",
            Files.readString(folder.resolve("out.script")) + "# mine\nexpect shown watts\n");
    reload();
    open = Simulation.restore(script, OpenOptions.DEFAULT, file -> {});
    lamp().setText("watts", "2");
    save("out.script");
    save("out.script");

    assertThat(script)
        .hasContent(
            """
            # shownif edits, format 1
            # open "a.args"
            object a
            set watts 2
            # tried: hue is shown if watts > 1
            # mine
            expect shown watts
            """);
  }

  @Test
  void aScriptWithAnAddedPropertyStillOpens() throws IOException {
    open("a.args", SHADER);
    lamp().node().add(Property.of("age", Type.INT)).set(4);
    save("out.script");

    assertThat(open.workspace().diagnostics()).singleElement().asString().endsWith("added as 4");
    open = Simulation.restore(folder.resolve("out.script"), OpenOptions.DEFAULT, file -> {});
    assertThat(open.workspace().diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"other.usda", "sub/other.usda"})
  void aResetAfterASaveInPlaceIsInALayerOfAnotherName(String other) throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    open("a.usda", SCENE);
    lamp().setText("hue", "7");
    save("out.usda");
    open("out.usda", Files.readString(folder.resolve("out.usda")));
    lamp().setText("watts", "11");
    save("out.usda");
    save(other);
    lamp().node().member("watts").reset();
    assertThat(open.reload(open.options()).objects().get(0).node().get("watts")).isEqualTo(1);

    save(other);
    open = Documents.open(folder.resolve(other));
    assertThat(List.of(lamp().node().get("watts"), lamp().node().get("hue"))).containsExactly(1, 7);
    assertThat(lamp().variantSets()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLaterEditOfALineThatNoLongerFitsIsUnsaved(boolean reset) throws IOException {
    open("a.args", SHADER);
    lamp().setText("watts", "11");
    save("out.script");
    lamp().setText("watts", "12");
    if (reset) {
      lamp().node().member("watts").reset();
    }
    write("a.args", SHADER.replace("watts", "lumens"));
    reload();
    save("out.script");
    write("a.args", SHADER);
    reload();

    assertThat(lamp().node().get("watts")).isEqualTo(reset ? 1 : 12);
    assertThat(lamp().document().hasUnsavedEdits()).isTrue();
  }

  @Test
  void aTriedConditionOutlivesAChangeOfItsScript() throws IOException {
    open("a.args", SHADER);
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("watts > 1"));
    save("out.script");
    lamp().node().member("hue").reauthor(hue -> hue.shownIf("watts > 2"));
    write("out.script", Files.readString(folder.resolve("out.script")) + "# mine\n");
    reload();

    assertThat(lamp().node().member("hue").property().shownIf().text()).isEqualTo("watts > 2");
  }

  @ParameterizedTest
  @CsvSource({"a.usda, out.usda", "a.args, out.script"})
  void editsThatOthersHaveSavedMeanwhileAreNotReplacedButOlderOnesAre(String name, String out)
      throws IOException {
    open(name, textOf(name));
    Path theirs = folder.resolve(out);
    NamedObject other = Documents.open(folder.resolve(name)).objects().get(0);
    other.setText("watts", "88");
    other.document().save(theirs);
    Files.setLastModifiedTime(theirs, FileTime.from(Instant.now().plusSeconds(1)));
    reload();

    assertThatThrownBy(() -> save(out)).hasMessageContaining("other edits were saved");
    assertThat(theirs).content().contains("88");
    Files.setLastModifiedTime(theirs, FileTime.fromMillis(0));
    save(out);
    assertThat(theirs).content().doesNotContain("88");
  }
}
