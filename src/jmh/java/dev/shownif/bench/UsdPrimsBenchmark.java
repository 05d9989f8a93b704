package dev.shownif.bench;

import static java.util.stream.Collectors.joining;

import dev.shownif.format.usd.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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
 * Opens 10,000 and 100,000 prims that reference one asset, and composes every one. Each trial also
 * prints the heap that the open stage keeps.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 10)
@Measurement(iterations = 8)
public class UsdPrimsBenchmark {
  @Param({"10000", "100000"})
  public int prims;

  private Path folder;

  @Setup
  public void writeScene() throws IOException {
    folder = Files.createTempDirectory("prims");
    String properties =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    "float p%1$d = %1$d (uiHints = { string shownIf = \"mode == %1$d\" })\n"
                        .formatted(i))
            .collect(joining());
    Files.writeString(
        folder.resolve("asset.usda"),
        "#usda 1.0\n(defaultPrim = \"Lamp\")\ndef \"Lamp\" {\nint mode = 0\n" + properties + "}\n");
    Files.writeString(
        folder.resolve("scene.usda"),
        IntStream.range(0, prims)
            .mapToObj(
                i ->
                    "def \"Lamp"
                        + i
                        + "\" (references = @asset.usda@) {\nint mode = "
                        + i % 20
                        + "\n}\n")
            .collect(joining("", "#usda 1.0\ndef \"World\" {\n", "}\n")));
  }

  @Benchmark
  public Stage open() {
    return OpenStages.whole(folder.resolve("scene.usda"));
  }

  @TearDown
  public void reportHeap() throws IOException {
    OpenStages.printHeap(folder.resolve("scene.usda"));
    for (String name : List.of("scene.usda", "asset.usda", "")) {
      Files.delete(folder.resolve(name));
    }
  }
}
