package dev.shownif.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.Type;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected answers for other people's files, as a script would get them from the command. */
class CorpusCommandTest {
  @TempDir Path folder;

  private static List<String> names(Json object, Predicate<Json> which) {
    return object.get("properties").items().stream()
        .filter(which)
        .map(property -> property.get("name").text())
        .toList();
  }

  private static boolean is(Json property, String flag) {
    return property.get(flag).value().equals(true);
  }

  @Test
  void theShadersPlayTheirSteps() {
    for (Json row : Corpus.rows("katana/expected.jsonl")) {
      List<Json> steps = row.get("steps").items();
      String script =
          steps.stream()
              .map(
                  step ->
                      "set "
                          + step.get("set").text()
                          + " "
                          + Type.ANY.format(step.get("to").value())
                          + "\n")
              .collect(joining());
      List<Json> told =
          Run.withInput(
                  script,
                  "simulate",
                  Corpus.path("katana/args/" + row.get("file").text()),
                  "--script",
                  "-",
                  "--json")
              .json();
      assertThat(told).hasSize(steps.size() + 1);
      for (int i = 0; i < steps.size(); i++) {
        assertThat(told.get(i + 1).get("shown")).isEqualTo(steps.get(i).get("shown"));
        assertThat(told.get(i + 1).get("hidden")).isEqualTo(steps.get(i).get("hidden"));
      }
    }
  }

  @Test
  void theRuleFilesShowWhatEachProjectShould() {
    for (Json row : Corpus.rows("dotnet/expected.jsonl")) {
      List<Object> call = new ArrayList<>(List.of("show", "--json"));
      row.get("files").texts().forEach(file -> call.add(Corpus.path("dotnet/rules/" + file)));
      row.get("capabilities").texts().forEach(name -> call.add("--capability=" + name));
      row.get("values")
          .keys()
          .forEach(
              name ->
                  call.add(
                      "--set="
                          + name
                          + "="
                          + Type.ANY.format(row.get("values").get(name).value())));
      Json project = Iterables.getOnlyElement(Run.of(call.toArray()).json());
      assertThat(names(project, p -> is(p, "visible")))
          .hasSameElementsAs(row.get("visible").texts());
      assertThat(names(project, p -> !is(p, "visible")))
          .hasSameElementsAs(row.get("hidden").texts());
      assertThat(names(project, p -> is(p, "visible") && is(p, "readOnly")))
          .hasSameElementsAs(row.get("readOnly").texts());
    }
  }

  @Test
  void theLayersListTheirPrimsTypesAndValues() {
    Map<String, List<Json>> shown =
        Run.of("show", "--json", "--single-layer", Corpus.path("usd/layers")).json().stream()
            .collect(
                Collectors.groupingBy(
                    object -> Path.of(object.get("file").text()).getFileName().toString()));
    for (Json row : Corpus.rows("usd/layers.expected.jsonl")) {
      List<Json> objects = shown.getOrDefault(row.get("file").text(), List.of());
      assertThat(objects)
          .zipSatisfy(
              row.get("objects").items(),
              (object, expected) -> {
                assertThat(object.get("object")).isEqualTo(expected.get("object"));
                Map<Json, Json> properties =
                    Maps.uniqueIndex(
                        object.get("properties").items(), property -> property.get("name"));
                assertThat(properties).hasSameSizeAs(expected.get("properties").items());
                expected
                    .get("properties")
                    .items()
                    .forEach(
                        property ->
                            property
                                .keys()
                                .forEach(
                                    key ->
                                        assertThat(properties.get(property.get("name")).get(key))
                                            .isEqualTo(property.get(key))));
              });
    }
  }

  @Test
  void theAssetsAreWrittenBackUnchangedWithoutTheirBases() throws IOException {
    Path assets = Corpus.path("stride/assets");
    assertThat(Run.of("convert", assets, "--no-base", "-o", folder).lines()).hasSize(117);
    try (Stream<Path> files = Files.walk(assets)) {
      files
          .filter(Files::isRegularFile)
          .forEach(
              file ->
                  assertThat(folder.resolve(assets.relativize(file))).hasSameBinaryContentAs(file));
    }
  }

  @Test
  void anEditOfAnArchetypeReachesTheDerivedAssetInTheSameStep() throws IOException {
    Path hints =
        Files.writeString(
            folder.resolve("hints.json"),
            "{\"ComputeTextureColor\": {\"Scale\": {\"shownIf\": \"Filtering == 'Point'\"}}}");
    String map = "Attributes.Diffuse.DiffuseMap";
    Run run =
        Run.withInput(
            "object QRMat\nset " + map + ".Filtering Linear\nundo",
            "simulate",
            Corpus.path("stride/assets/BepuSample/QRMat.sdmat"),
            Corpus.path("stride/assets/BepuSample/QRMatB.sdmat"),
            "--hints",
            hints,
            "--script",
            "-",
            "--json");
    assertThat(run.json().get(1).get("hidden").texts()).containsExactly(map + ".Scale");
    assertThat(run.json().get(1).get("others").get("QRMatB").get("hidden").texts())
        .containsExactly(map + ".Scale");
    assertThat(run.json().get(2).get("others").get("QRMatB").get("shown").texts())
        .containsExactly(map + ".Scale");
  }
}
