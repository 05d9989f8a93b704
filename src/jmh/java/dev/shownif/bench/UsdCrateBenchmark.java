package dev.shownif.bench;

import static com.google.common.base.Preconditions.checkState;
import static java.util.stream.Collectors.joining;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import io.reactivex.rxjava3.disposables.Disposable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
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
 * Opens a crate and the text that it was made from. It needs OpenUSD's {@code usdcat} on the {@code
 * PATH} to make the crates. Each trial also prints the file's size, and the heap that the open
 * stage keeps.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class UsdCrateBenchmark {
  private static final int MESHES = 420;
  private static final int POINTS_A_MESH = 12_000;

  private interface Content {
    void write(Writer out) throws IOException;
  }

  /** Meshes that differ, since a crate stores equal arrays once. */
  @State(Scope.Benchmark)
  public static class Meshes {
    @Param({"usda", "usdc"})
    public String format;

    Path file;

    @Setup
    public void write() throws IOException, InterruptedException {
      SplittableRandom random = new SplittableRandom(1);
      file =
          layer(
              format,
              out -> {
                for (int mesh = 0; mesh < MESHES; mesh++) {
                  out.write(mesh(mesh, random));
                }
              });
    }

    @TearDown
    public void report() throws IOException {
      System.out.printf(Locale.ROOT, "%nthe file has %.1f MB", Files.size(file) / 1e6);
      OpenStages.printHeap(() -> subscribe(file));
      MoreFiles.deleteRecursively(file.getParent(), RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** Prims in groups of 100, each with a value of its own. */
  @State(Scope.Benchmark)
  public static class Crowd {
    @Param({"10000", "100000"})
    public int prims;

    Path file;

    @Setup
    public void write() throws IOException, InterruptedException {
      file =
          layer(
              "usdc",
              out -> {
                for (int prim = 0; prim < prims; prim++) {
                  out.write(prim % 100 == 0 ? "def \"Group" + prim + "\" {\n" : "");
                  out.write("def \"Prim" + prim + "\" {\nint number = " + prim + "\n}\n");
                  out.write(prim % 100 == 99 ? "}\n" : "");
                }
              });
    }

    @TearDown
    public void delete() throws IOException {
      MoreFiles.deleteRecursively(file.getParent(), RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static String mesh(int number, SplittableRandom random) {
    String points =
        Stream.generate(
                () ->
                    "("
                        + coordinate(random)
                        + ", "
                        + coordinate(random)
                        + ", "
                        + coordinate(random)
                        + ")")
            .limit(POINTS_A_MESH)
            .collect(joining(", "));
    String indices =
        random
            .ints(4L * POINTS_A_MESH, 0, POINTS_A_MESH)
            .mapToObj(Integer::toString)
            .collect(joining(","));
    return """
        def "Mesh%d" {
        bool smooth = true
        float crease = 1 (uiHints = { string shownIf = "smooth" })
        point3f[] points = [%s]
        int[] faceVertexIndices = [%s]
        }
        """
        .formatted(number, points, indices);
  }

  /** Few digits, which favours the text. */
  private static float coordinate(SplittableRandom random) {
    return random.nextInt(10_000) / 1000f;
  }

  private static Path layer(String format, Content content)
      throws IOException, InterruptedException {
    Path text = Files.createTempDirectory("crate").resolve("layer.usda");
    try (Writer out = Files.newBufferedWriter(text)) {
      out.write("#usda 1.0\n");
      content.write(out);
    }
    Path file = text.resolveSibling("layer." + format);
    if (!file.equals(text)) {
      Process usdcat = new ProcessBuilder("usdcat", text.toString(), "-o", file.toString()).start();
      checkState(usdcat.waitFor() == 0, "usdcat failed");
    }
    return file;
  }

  private static Stage subscribe(Path file) {
    Stage stage = Usd.open(file);
    Disposable unused = stage.object("/Mesh7").visibility("crease").subscribe();
    return stage;
  }

  @Benchmark
  @Warmup(iterations = 3)
  @Measurement(iterations = 5)
  public Stage subscribeToOnePrim(Meshes meshes) {
    return subscribe(meshes.file);
  }

  @Benchmark
  @Warmup(iterations = 40)
  @Measurement(iterations = 20)
  public List<String> list(Crowd crowd) {
    return Usd.open(crowd.file).paths();
  }
}
