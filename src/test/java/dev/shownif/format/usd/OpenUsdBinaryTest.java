package dev.shownif.format.usd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Holds crates and packages to OpenUSD's answers, and to their text. */
class OpenUsdBinaryTest {
  private static Stream<DynamicTest> forEach(String rows, Consumer<Json> check) {
    return Corpus.rows("usd/binary/" + rows).stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file").text(), () -> check.accept(row)));
  }

  private static Path file(Json row) {
    return Corpus.path("usd/binary/" + row.get("file").text());
  }

  private static Stage alone(Path file) {
    return Usd.open(file, new Workspace(), UsdOptions.DEFAULT.singleLayer(true).held(true));
  }

  @TestFactory
  Stream<DynamicTest> eachLayerAloneHasItsPrimsValuesHintsAndSamples() {
    return forEach("layers.expected.jsonl", OpenUsdBinaryTest::checkLayer);
  }

  private static void checkLayer(Json row) {
    if (row.has("refused")) {
      assertThatThrownBy(() -> alone(file(row)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(row.get("file").text());
      return;
    }
    Stage stage = alone(file(row));
    List<Json> objects = row.get("objects").items();
    assertThat(stage.paths()).isEqualTo(Lists.transform(objects, o -> o.get("object").text()));
    objects.forEach(each -> OpenUsdAnswers.check(stage.object(each.get("object").text()), each));
    for (Json object : objects) {
      for (Json property : object.get("properties").items()) {
        MemberNode member =
            stage.object(object.get("object").text()).member(property.get("name").text());
        for (Json sample :
            property.has("samples") ? property.get("samples").items() : List.<Json>of()) {
          stage.setTime(((Number) sample.items().get(0).value()).doubleValue());
          OpenUsdAnswers.checkValue(member.toString(), member.get(), sample.items().get(1).value());
          assertThat(member.property().animated()).isTrue();
        }
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> eachCrateReadsAsItsTextDoes() {
    return forEach(
        "layers.expected.jsonl",
        row -> {
          if (!row.has("refused")) {
            Path text = Corpus.path("usd/binary/text/" + row.get("file").text() + ".usda");
            assertThat(Maps.difference(LayerOutline.of(file(row)), LayerOutline.of(text)))
                .hasToString("equal");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> eachSceneComposesAsInOpenUsd() {
    return forEach(
        "composed.expected.jsonl",
        row -> {
          Stage stage = Usd.open(file(row));
          if (row.get("time").value() instanceof Number time) {
            stage.setTime(time.doubleValue());
          }
          OpenUsdAnswers.check(stage.object(row.get("object").text()), row);
        });
  }
}
