package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.format.usd.compose.Opinion;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.model.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds classes, and the paths in values, to the prims, values and spec order of OpenUSD. */
class OpenUsdClassesTest {
  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachSceneOfNestedClassesComposesAsInOpenUsd() {
    List<Json> rows = Corpus.rows("usd/faults/nested-classes.jsonl");
    return IntStream.range(0, rows.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    "scene " + i, () -> check(write(rows.get(i), i), rows.get(i))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nested-class-order",
        "sibling-class-in-base",
        "class-below-specialized",
        "specialize-inside-class",
        "rel-outside-reference",
        "rel-class-to-instance",
        "path-expression-compose",
        "path-expression-reference"
      })
  void eachSmallCaseComposesAsInOpenUsd(String name) {
    check(
        Corpus.path("usd/faults/" + name + "/root.usda"),
        Corpus.rows("usd/faults/expected.jsonl").stream()
            .filter(row -> name.equals(row.get("case").text()))
            .findFirst()
            .orElseThrow());
  }

  private Path write(Json row, int number) throws IOException {
    Path scene = Files.createDirectory(folder.resolve("scene" + number));
    for (String name : row.get("files").keys()) {
      Files.writeString(scene.resolve(name), row.get("files").get(name).text());
    }
    return scene.resolve("root.usda");
  }

  private static void check(Path root, Json row) {
    Stage stage = Usd.open(root);
    Scene scene = Scenes.compose(root);
    List<Json> objects = row.get("objects").items();
    assertThat(stage.paths()).isEqualTo(objects.stream().map(o -> o.get("object").text()).toList());
    for (Json expected : objects) {
      String path = expected.get("object").text();
      ObjectNode prim = stage.object(path);
      List<Json> properties = expected.get("properties").items();
      assertThat(Scenes.names(prim))
          .isEqualTo(properties.stream().map(p -> p.get("name").text()).toList());
      for (Json property : properties) {
        assertThat(String.valueOf(prim.get(property.get("name").text())))
            .as("%s of %s", property.get("name").text(), path)
            .isEqualTo(text(property.get("value")));
      }
      if (expected.has("opinions")) {
        assertThat(scene.prim(path).orElseThrow().opinions())
            .as(path)
            .map(OpenUsdClassesTest::place)
            .isEqualTo(expected.get("opinions").items().stream().map(Json::text).toList());
      }
    }
  }

  private static String text(Json value) {
    return value.value() instanceof List
        ? value.items().stream().map(Json::text).toList().toString()
        : String.valueOf(value.value());
  }

  private static String place(Opinion opinion) {
    return opinion.layer().file().getFileName()
        + find(opinion.layer().root(), opinion.spec()).orElseThrow();
  }

  private static Optional<String> find(PrimSpec parent, PrimSpec wanted) {
    if (parent.position().equals(wanted.position()) && !parent.specifier().isEmpty()) {
      return Optional.of("");
    }
    for (Map.Entry<String, PrimSpec> child : parent.children().entrySet()) {
      Optional<String> rest = find(child.getValue(), wanted);
      if (rest.isPresent()) {
        return Optional.of("/" + child.getKey() + rest.get());
      }
    }
    return Optional.empty();
  }
}
