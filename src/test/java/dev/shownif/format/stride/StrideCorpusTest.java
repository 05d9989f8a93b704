package dev.shownif.format.stride;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import dev.shownif.Corpus;
import dev.shownif.Json;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's assets. */
class StrideCorpusTest {
  private final Path folder = Corpus.path("stride/assets");
  private final Workspace workspace = new Workspace();

  private List<Path> files() throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private String name(Path file) {
    return folder.relativize(file).toString().replace('\\', '/');
  }

  @Test
  void everyFileIsWrittenBackUnchanged(@TempDir Path out) throws IOException {
    AssetLoader loader = new AssetLoader(workspace).setNoBase(true);
    assertThat(files()).hasSize(117).allMatch(Stride::recognizes);
    for (Path file : files()) {
      loader.open(file).save(out.resolve("copy"));
      assertThat(out.resolve("copy")).as(name(file)).hasSameBinaryContentAs(file);
    }
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void withoutItsOldLinesEveryFileIsSpelledAsStrideSpellsIt() throws IOException {
    AssetLoader loader = new AssetLoader(workspace).setNoBase(true);
    for (Path file : files()) {
      String anew = AssetWriter.write(loader.open(file).object(), Original.none(), file);
      assertThat(liveLines(anew)).as(name(file)).isEqualTo(liveLines(Source.read(file).text()));
    }
  }

  /** Old files list their deletions in no order. */
  private static List<String> liveLines(String text) {
    return text.lines()
        .map(String::stripTrailing)
        .filter(line -> !line.endsWith(Scalars.DELETED))
        .toList();
  }

  @Test
  void overridesAndDeletionsAreCounted() throws IOException {
    Map<String, List<Integer>> expected = new HashMap<>();
    for (Json row : Corpus.rows("stride/overrides.expected.jsonl")) {
      expected.put(
          row.get("file").text(),
          Stream.of("overridden", "deleted")
              .map(key -> ((Number) row.get(key).value()).intValue())
              .toList());
    }
    AssetLoader loader = new AssetLoader(workspace).setNoBase(true);
    for (Path file : files()) {
      int stars = 0;
      int deleted = 0;
      for (ValueNode value : loader.open(file).object().descendants()) {
        stars += value.isOverridden() ? 1 : 0;
        deleted += value.get() instanceof CollectionNode items ? items.deletedIds().size() : 0;
      }
      assertThat(List.of(stars, deleted))
          .as(name(file))
          .isEqualTo(expected.getOrDefault(name(file), List.of(0, 0)));
    }
  }

  @Test
  void everyPairLinks() throws IOException {
    AssetLoader loader = new AssetLoader(workspace).addOtherFiles(files());
    List<String> rows = Files.readAllLines(Corpus.path("stride/PAIRS.tsv"));
    for (String row : rows.subList(1, rows.size())) {
      List<String> pair = Splitter.on('\t').splitToList(row);
      ObjectNode base = loader.open(folder.resolve(pair.get(1))).object();
      assertThat(loader.open(folder.resolve(pair.get(0))).object().descendants())
          .as(row)
          .anyMatch(value -> value.base().filter(found -> found.root() == base).isPresent());
    }
    assertThat(workspace.diagnostics())
        .allMatch(warning -> warning.message().contains("has no part"))
        .filteredOn(warning -> warning.position().file().contains("Raycasting"))
        .hasSize(3);
  }

  @Test
  void reconcilingChangesOnlyStaleFilesAndOnlyOnce(@TempDir Path out) throws IOException {
    AssetLoader loader = new AssetLoader(workspace).addOtherFiles(files());
    List<String> changed = new ArrayList<>();
    for (Path file : files()) {
      Asset asset = loader.open(file);
      String once = asset.text();
      var events = asset.object().changedWithin().test();
      workspace.bases().reconcile(asset.object());
      events.assertNoValues().dispose();
      assertThat(asset.text()).as(name(file)).isEqualTo(once);
      if (!once.equals(Source.read(file).original())) {
        changed.add(name(file));
        asset.save(out.resolve("copy"));
        assertThat(
                new AssetLoader(new Workspace())
                    .addOtherFiles(files())
                    .open(out.resolve("copy"))
                    .text())
            .isEqualTo(once);
      }
    }
    assertThat(changed)
        .hasSize(11)
        .allMatch(
            name -> name.matches("(Stride\\..*Tests.*|Stride.Voxels|UIParticles)/.*sdgfxcomp"));
  }
}
