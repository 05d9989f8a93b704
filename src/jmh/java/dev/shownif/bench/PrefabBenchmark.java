package dev.shownif.bench;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.format.stride.AssetLoader;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Edits one member of a prefab that a scene holds many instances of. The time should grow with the
 * instances, and not with the scene's other parts.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 8, time = 1)
public class PrefabBenchmark {
  private static final UUID PREFAB = new UUID(1, 0);
  private static final UUID LAMP = new UUID(2, 0);

  @Param({"1000", "10000"})
  public int instances;

  @Param({"0", "50000"})
  public int otherParts;

  private ValueNode watts;
  private ValueNode lastWatts;
  private int edits;

  @Setup
  public void open() throws IOException {
    StringBuilder parts = new StringBuilder();
    for (int i = 0; i < otherParts + instances; i++) {
      parts.append(part(new UUID(3, i)));
      if (i >= otherParts) {
        parts.append(
            "      Base:\n        BasePartAsset: %s:Lamp\n        BasePartId: %s\n        InstanceId: %s\n"
                .formatted(PREFAB, LAMP, new UUID(4, i)));
      }
    }
    Path folder = Files.createTempDirectory("prefab");
    Path prefab = Files.writeString(folder.resolve("Lamp.sdprefab"), asset(PREFAB, part(LAMP)));
    Path scene = Files.writeString(folder.resolve("Town.sdscene"), asset(new UUID(5, 0), parts));
    AssetLoader loader = new AssetLoader(new Workspace());
    watts = loader.open(prefab).object().at("Hierarchy.Parts[0].Entity.Watts");
    lastWatts =
        loader
            .open(scene)
            .object()
            .at("Hierarchy.Parts[" + (otherParts + instances - 1) + "].Entity.Watts");
    for (Path made : List.of(prefab, scene, folder)) {
      Files.delete(made);
    }
  }

  private static String asset(UUID id, CharSequence parts) {
    return "!PrefabAsset\nId: " + id + "\nHierarchy:\n  RootParts: []\n  Parts:\n" + parts;
  }

  private static String part(UUID id) {
    return "    - Entity:\n        Id: " + id + "\n        Watts: 0\n";
  }

  @Benchmark
  public void editTheBase() {
    watts.set(++edits);
  }

  @TearDown
  public void checkThatInstancesFollowed() {
    checkState(Integer.valueOf(edits).equals(lastWatts.get()), "the last instance did not follow");
  }
}
