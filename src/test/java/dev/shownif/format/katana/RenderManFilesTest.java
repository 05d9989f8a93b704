package dev.shownif.format.katana;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class RenderManFilesTest {
  @TestFactory
  Stream<DynamicTest> subscribersAreToldOfEachExpectedFlip() {
    return Corpus.rows("katana/expected.jsonl").stream()
        .map(row -> DynamicTest.dynamicTest(row.get("file").text(), () -> play(row)));
  }

  private static void play(Json row) {
    Workspace workspace = new Workspace();
    ObjectNode shader =
        Katana.open(Corpus.path("katana/args/" + row.get("file").text()), workspace);
    List<String> names =
        shader.schema().properties().stream().filter(p -> !p.hidden()).map(Property::name).toList();
    assertThat(names).isEqualTo(row.get("parameters").texts());
    assertThat(workspace.diagnostics())
        .allMatch(d -> d.message().contains("leads to no parameter"));

    List<String> shown = new ArrayList<>();
    List<String> hidden = new ArrayList<>();
    CompositeDisposable subscriptions = new CompositeDisposable();
    for (String name : names) {
      subscriptions.add(shader.visibility(name).subscribe(now -> (now ? shown : hidden).add(name)));
    }
    assertThat(hidden).isEqualTo(row.get("hiddenAtStart").texts());
    for (Json step : row.get("steps").items()) {
      shown.clear();
      hidden.clear();
      shader.set(step.get("set").text(), step.get("to").value());
      assertThat(shown)
          .as("%s", step)
          .containsExactlyInAnyOrderElementsOf(step.get("shown").texts());
      assertThat(hidden)
          .as("%s", step)
          .containsExactlyInAnyOrderElementsOf(step.get("hidden").texts());
    }
    subscriptions.dispose();
  }
}
