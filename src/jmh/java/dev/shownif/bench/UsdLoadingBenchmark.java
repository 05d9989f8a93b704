package dev.shownif.bench;

import static java.util.stream.Collectors.joining;

import dev.shownif.format.usd.Stage;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
 * Opens 10 MB and 100 MB of mesh data, and composes every prim. Each trial also prints the heap
 * that the open stage keeps; {@code -prof gc} adds what opening allocates.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-Xmx1g"})
@Warmup(iterations = 5)
@Measurement(iterations = 8)
public class UsdLoadingBenchmark {
  private static final int POINTS_A_MESH = 20_000;

  @Param({"10", "100"})
  public int megabytes;

  private Path file;

  @Setup
  public void writeMeshes() throws IOException {
    file = Files.createTempFile("meshes", ".usda");
    SplittableRandom random = new SplittableRandom(1);
    String points =
        Stream.generate(
                () ->
                    "(%s, %s, %s)"
                        .formatted(random.nextFloat(), random.nextFloat(), -random.nextFloat()))
            .limit(POINTS_A_MESH)
            .collect(joining(", "));
    String indices =
        random
            .ints(4L * POINTS_A_MESH, 0, POINTS_A_MESH)
            .mapToObj(Integer::toString)
            .collect(joining(", "));
    String body =
        "{\n point3f[] points = ["
            + points
            + "]\n int[] faceVertexIndices = ["
            + indices
            + "]\n}\n";
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("#usda 1.0\n");
      for (int mesh = 0; mesh < Math.round(megabytes * 1e6 / body.length()); mesh++) {
        out.write("def Mesh \"Mesh" + mesh + "\" " + body);
      }
    }
  }

  @Benchmark
  public Stage open() {
    return OpenStages.whole(file);
  }

  @TearDown
  public void reportHeap() throws IOException {
    OpenStages.printHeap(file);
    Files.delete(file);
  }
}
