package dev.shownif.format.dotnet;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.expr.Several;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealRuleFilesTest {
  @TestFactory
  Stream<DynamicTest> subscribersEndOnTheExpectedState() {
    List<Json> rows = Corpus.rows("dotnet/expected.jsonl");
    return IntStream.range(0, rows.size())
        .mapToObj(i -> DynamicTest.dynamicTest("row " + (i + 1), () -> play(rows.get(i))));
  }

  private static void play(Json row) {
    List<Path> files =
        row.get("files").texts().stream().map(name -> Corpus.path("dotnet/rules/" + name)).toList();
    Project project = DotNet.open(files, new Workspace(), DotNetOptions.DEFAULT);
    Map<String, Boolean> shown = new HashMap<>();
    Map<String, Boolean> locked = new HashMap<>();
    CompositeDisposable subscriptions = new CompositeDisposable();
    for (MemberNode member : project.object().children()) {
      subscriptions.add(member.visibility().subscribe(now -> shown.put(member.name(), now)));
      subscriptions.add(member.readOnlyState().subscribe(now -> locked.put(member.name(), now)));
    }
    assertThat(project.object().workspace().diagnostics()).isEmpty();

    project.setCapabilities(row.get("capabilities").texts());
    for (String name : row.get("values").keys()) {
      Object value = row.get("values").get(name).value();
      project
          .object()
          .set(name, value instanceof List<?> each ? Several.of(each.toArray()) : value);
    }

    Set<String> visible = Maps.filterValues(shown, now -> now).keySet();
    assertThat(visible).containsExactlyInAnyOrderElementsOf(row.get("visible").texts());
    assertThat(Sets.difference(shown.keySet(), visible))
        .containsExactlyInAnyOrderElementsOf(row.get("hidden").texts());
    assertThat(Sets.filter(visible, locked::get))
        .containsExactlyInAnyOrderElementsOf(row.get("readOnly").texts());
    subscriptions.dispose();
  }

  @ParameterizedTest
  @ValueSource(strings = {"CSharp", "VisualBasic"})
  void aFolderGivesTheSamePropertiesAsItsFilesInLoadOrder(String language) {
    Project project =
        DotNet.open(
            List.of(Corpus.path("dotnet/rules")),
            new Workspace(),
            DotNetOptions.DEFAULT.language(language));
    List<String> loaded =
        project.files().stream().map(file -> file.getFileName().toString()).toList();
    Json row =
        Corpus.rows("dotnet/expected.jsonl").stream()
            .filter(each -> Set.copyOf(each.get("files").texts()).equals(Set.copyOf(loaded)))
            .findFirst()
            .orElseThrow();
    assertThat(project.object().children())
        .extracting(MemberNode::name)
        .containsExactlyInAnyOrderElementsOf(
            Iterables.concat(row.get("visible").texts(), row.get("hidden").texts()));
  }
}
