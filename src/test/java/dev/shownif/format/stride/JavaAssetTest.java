package dev.shownif.format.stride;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.AssetReference;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Inherit;
import dev.shownif.model.annotation.Reference;
import dev.shownif.text.InputException;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A program's own objects as files. */
class JavaAssetTest {
  enum Side {
    NORTH,
    SOUTH
  }

  record Point(float x, float y) {}

  sealed interface Shade {}

  static final class Cone implements Shade {
    int angle = 30;
  }

  record Globe(double radius) implements Shade {}

  static class Bulb {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    String name = "007";
  }

  static class Led extends Bulb {}

  static class Lamp {
    @Inherit(Inheritance.IDENTITY)
    UUID id = Folder.guid(1);

    int watts = 40;
    Point offset = new Point(0.1f, 2);
    Color tint = Color.ORANGE;
    Duration warmUp = Duration.ofSeconds(2);
    Shade shade = new Cone();
    @Reference @Nullable Bulb main;
    final List<Bulb> bulbs = new ArrayList<>();
    Map<Side, double[]> slots = new LinkedHashMap<>();

    @Inherit(Inheritance.WHOLE)
    List<String> notes = new ArrayList<>(List.of("a"));

    @Nullable AssetReference model;
    @Nullable Object anything;

    int getDoubled() {
      return 2 * watts;
    }
  }

  @TempDir Path path;
  private final Workspace workspace = new Workspace();
  private final Workspace other = new Workspace();

  private ObjectNode load(String text) {
    return new AssetLoader(other).load(new Folder(path).write("L.sdlamp", text), Lamp.class);
  }

  @Test
  void anObjectComesBackAsItWasSaved() throws IOException {
    Lamp lamp = new Lamp();
    lamp.bulbs.addAll(List.of(new Bulb(), new Led()));
    lamp.main = lamp.bulbs.get(1);
    lamp.slots.put(Side.SOUTH, new double[] {1, Double.MAX_VALUE});
    lamp.shade = new Globe(1.5);
    lamp.model = new AssetReference(Folder.guid(9), "Models/Old Lamp");
    lamp.anything = new ArrayList<>(List.of(1, "1"));
    Path file = path.resolve("L.sdlamp");
    Stride.save(workspace.wrap(lamp), file);
    String saved = Files.readString(file);
    assertThat(saved)
        .startsWith("!Lamp\nId: ")
        .contains(
            "\noffset: {x: 0.1, y: 2.0}\n",
            "\nshade: !Globe {radius: 1.5}\n",
            "~SOUTH:\n",
            "\nnotes:\n    - a\n");

    ObjectNode node = new AssetLoader(other).load(file, Lamp.class, Led.class);
    Lamp loaded = (Lamp) node.instance().orElseThrow();
    assertThat(loaded).usingRecursiveComparison().withStrictTypeChecking().isEqualTo(lamp);
    assertThat(loaded.main).isSameAs(loaded.bulbs.get(1));
    Stride.save(node, file);
    assertThat(file).hasContent(saved);
    assertThat(other.diagnostics()).isEmpty();
  }

  @Test
  void aDerivedObjectComesBackLinked() {
    Lamp lamp = new Lamp();
    lamp.bulbs.addAll(List.of(new Bulb(), new Bulb()));
    ObjectNode base = workspace.wrap(lamp);
    ObjectNode derived = workspace.bases().derive(base);
    derived.set("watts", 75);
    derived.at("bulbs").collection().item(0).remove();
    Stride.save(derived, path.resolve("D.sdlamp"));
    base.set("shade.angle", 10);
    Stride.save(base, path.resolve("B.sdlamp"));

    ObjectNode again = new AssetLoader(other).load(path.resolve("D.sdlamp"), Lamp.class);
    other.bases().archetype(again).orElseThrow().set("bulbs[1].name", "new");
    assertThat(Stream.of("watts", "shade.angle", "bulbs[0].name").map(again::get))
        .containsExactly(75, 10, "new");
    assertThat(again.at("bulbs").collection().deletedIds()).hasSize(1);
    assertThat(other.diagnostics()).isEmpty();
  }

  @Test
  void aStrideFileLoadsByItsCapitalizedNamesAndWarnsOfTheRest() {
    ObjectNode lamp =
        load("!LampAsset\nWatts: 60\nOffset: {X: 1.0}\nShade: !Game.Cone,Game {}\nVolts: 12\n");
    assertThat(Stream.of("watts", "offset", "shade.angle").map(lamp::get))
        .containsExactly(60, new Point(1, 0), 30);
    assertThat(other.diagnostics())
        .singleElement()
        .asString()
        .contains(":5:1: warning: 'Volts' is left out");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      watts: many                             | expected int
      watts: null                             | missing value
      shade: !java.lang.ProcessBuilder {}     | names no known subclass of Shade
      anything: !javax.swing.JFrame {}        | names no known subclass of Object
      shade: {}                               | cannot make a
      bulbs: {a: 1}                           | expected a list
      bulbs: 3                                | expected List
      main: ref!! $1                          | refers to no Bulb
      """)
  void whatDoesNotFitIsRefusedWithItsPlace(String line, String message) {
    assertThatThrownBy(() -> load("!Lamp\nId: $1\n" + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(":3:1: error")
        .hasMessageContaining(message);
  }

  @Test
  void aValueWithoutASpellingIsRefused() {
    Lamp lamp = new Lamp();
    lamp.anything = new Object();
    assertThatThrownBy(() -> Stride.save(workspace.wrap(lamp), path.resolve("L.sdlamp")))
        .hasMessageContaining("'anything' holds a java.lang.Object");
    assertThat(path).isEmptyDirectory();
  }
}
