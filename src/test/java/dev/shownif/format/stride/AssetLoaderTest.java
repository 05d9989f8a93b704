package dev.shownif.format.stride;

import static dev.shownif.format.stride.Folder.body;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.AssetReference;
import dev.shownif.model.History;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Limits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssetLoaderTest {
  private static final String BASE = "!Lamp\nId: $901\nWatts: 60\n";

  @TempDir Path path;
  private Folder folder;

  @BeforeEach
  void makeFolder() throws IOException {
    folder = new Folder(path);
    Files.createDirectory(path.resolve("far"));
  }

  @Test
  void aBaseIsFoundByItsIdWhateverItsName() {
    Path base = folder.write("Renamed.SDLAMP", BASE);
    folder.write("Broken.sdlamp", "\0");
    Asset derived = folder.derived("Watts: 40\n");
    ObjectNode found = folder.loader.open(path.resolve("far/../Renamed.SDLAMP")).object();
    assertThat(derived.object().get("Watts")).isEqualTo(60);
    assertThat(folder.loader.open(base).object()).isSameAs(found);
    assertThat(folder.workspace.bases().archetype(derived.object())).containsSame(found);
    assertThat(
            AssetReference.parse(derived.object().get("Archetype") + "")
                .flatMap(folder.workspace::resolve))
        .containsSame(found);
    assertThat(folder.workspace.history().status())
        .isEqualTo(new History.Status(false, false, false));
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void aCopyOfABaseDoesNotTakeItsPlace() {
    folder.write("A copy.sdlamp", BASE.replace("60", "70"));
    folder.write("B.sdlamp", BASE);
    assertThat(body(folder.derived("Watts: 40\n"))).isEqualTo("Watts: 60\n");
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void twoFilesThatCouldBeTheBaseAreNamed() {
    folder.write("One.sdlamp", BASE);
    folder.write("Two.sdlamp", BASE.replace("60", "70"));
    assertThat(body(folder.derived("Watts: 40\n"))).isEqualTo("Watts: 60\n");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .endsWith("both One.sdlamp and Two.sdlamp have the Id of the base 'B'; the first is used");
  }

  @Test
  void aNamedBaseComesBeforeOneBesideTheAsset() {
    folder.write("B.sdlamp", BASE);
    folder.loader.addBases(
        List.of(
            folder.write("far/B.sdlamp", BASE.replace("60", "70")),
            folder.write("far/Bare.sdlamp", "!Lamp\nWatts: 1\n")));
    assertThat(body(folder.derived("Watts: 40\n"))).isEqualTo("Watts: 70\n");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .contains("Bare.sdlamp: warning: this cannot serve as a base");
    assertThatThrownBy(() -> folder.loader.addBases(List.of(path.resolve("Gone.sdlamp"))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file");
  }

  @Test
  void withoutBasesNothingIsReconciled() {
    folder.write("B.sdlamp", BASE);
    folder.loader.setNoBase(true);
    assertThat(body(folder.derived("Watts: 40\n"))).isEqualTo("Watts: 40\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "!Lamp\\nId: $5\\n|is not beside this file",
        "!Lamp\\nId: $901\\nA: [|cannot be read",
        "!Chair\\nId: $901\\n|cannot derive from"
      })
  void anAssetOpensUnlinkedIfItsBaseIsOfNoUse(String base, String warning) {
    folder.write("B.sdlamp", base.translateEscapes());
    Asset derived = folder.derived("Watts*: 40\nVolts: 1\n");
    derived.object().set("Volts", 2);
    derived.object().at("Watts").reset();
    assertThat(body(derived)).isEqualTo("Watts*: 40\nVolts: 2\n");
    assertThat(folder.warnings())
        .singleElement()
        .asString()
        .startsWith("D.sdlamp:3:1: warning")
        .contains(warning);
  }

  @Test
  void aCycleOfBasesIsRefusedByNameAndHarmsNoOtherFile() {
    folder.write("B.sdlamp", "!Lamp\nId: $901\nArchetype: $902:D\n");
    assertThatThrownBy(() -> folder.derived(""))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("cycle: D.sdlamp -> B.sdlamp -> D.sdlamp");
    assertThat(folder.open("C.sdlamp", "!Lamp\nA: 1\n").object().get("A")).isEqualTo(1);
  }

  @Test
  void aLongChainOpensOnASmallStack() throws Exception {
    for (int i = 1; i <= Limits.DEPTH + 1; i++) {
      Files.writeString(
          path.resolve(i + ".sdlamp"),
          Folder.expand(
              "!Lamp\nId: $"
                  + i
                  + (i == 1 ? "\nWatts: 1\n" : "\nArchetype: $" + (i - 1) + ":B\n")));
    }
    FutureTask<Object> work =
        new FutureTask<>(
            () -> {
              return folder.loader.open(path.resolve("1000.sdlamp")).object().get("Watts");
            });
    new Thread(null, work, "small", 1 << 20).start();
    assertThat(work.get()).isEqualTo(1);
  }

  @Test
  void anAssetOpenedAfterAnEditOfItsBaseIsUndoneWithIt() {
    folder.base("Watts: 40\n").object().set("Watts", 60);
    Asset derived = folder.derived("Watts: 40\n");
    assertThat(derived.object().get("Watts")).isEqualTo(60);
    folder.workspace.history().undo();
    folder.workspace.history().undo();
    assertThat(derived.object().get("Watts")).isEqualTo(40);
  }
}
