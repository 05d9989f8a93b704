package dev.shownif.format.usd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.Workspace;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds the corners of composition, plugins and search paths to OpenUSD's answers. */
class OpenUsdFaultsTest {
  /**
   * The features that are not composed, by the start of a case's name, and a word of the warning.
   */
  private static final Map<String, String> LEFT_OUT =
      Map.of(
          "relocate", "relocates",
          "clips", "value clips",
          "spline", "spline",
          "expression", "variable expressions");

  @TestFactory
  Stream<DynamicTest> eachCaseAgreesOrWarns() {
    return Corpus.rows("usd/faults/expected.jsonl").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("case").text(), () -> check(row)));
  }

  private static void check(Json row) {
    String name = row.get("case").text();
    Path folder = Corpus.path("usd/faults/" + name);
    Map<String, String> environment = new HashMap<>();
    for (String variable : row.has("env") ? row.get("env").keys() : List.<String>of()) {
      environment.put(
          variable,
          row.get("env").get(variable).texts().stream()
              .map(place -> folder.resolve(place).toString())
              .collect(joining(File.pathSeparator)));
    }
    Stage stage =
        Usd.open(
            folder.resolve("root.usda"),
            new Workspace(),
            UsdOptions.DEFAULT.environment(environment));
    if (row.get("time").value() instanceof Number time) {
      stage.setTime(time.doubleValue());
    }
    stage.paths().forEach(stage::object);
    String warning = LEFT_OUT.get(name.substring(0, name.indexOf('-')));
    if (warning != null) {
      assertThat(stage.workspace().diagnostics())
          .anyMatch(each -> each.message().contains(warning));
      return;
    }
    List<Json> objects = row.get("objects").items();
    assertThat(stage.paths()).isEqualTo(Lists.transform(objects, o -> o.get("object").text()));
    objects.forEach(each -> OpenUsdAnswers.check(stage.object(each.get("object").text()), each));
  }
}
