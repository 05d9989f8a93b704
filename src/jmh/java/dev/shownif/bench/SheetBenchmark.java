package dev.shownif.bench;

import dev.shownif.fx.PropertySheet;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Schema;
import dev.shownif.model.Workspace;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.WritableImage;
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

/** Opens and paints the JavaFX sheet, and has it follow a flip. It needs a display. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 12, time = 1)
@Measurement(iterations = 8, time = 1)
public class SheetBenchmark {
  private static final int WIDTH = 480;
  private static final int HEIGHT = 800;

  @Param({"100", "10000"})
  int rows;

  private Schema schema;
  private ObjectNode object;
  private Scene scene;
  private WritableImage screen;

  @Setup
  public void build() {
    Platform.startup(() -> screen = new WritableImage(WIDTH, HEIGHT));
    schema = GridBenchmark.schemaOf(rows);
    object = new Workspace().create(schema);
    onFxThread(() -> scene = show(object));
  }

  @TearDown
  public void stop() {
    Platform.exit();
  }

  @Benchmark
  public void open() {
    onFxThread(() -> show(new Workspace().create(schema)));
  }

  @Benchmark
  public void flip() {
    onFxThread(() -> object.set("on", Boolean.FALSE.equals(object.get("on"))));
    onFxThread(() -> scene.snapshot(screen));
  }

  private Scene show(ObjectNode shown) {
    Scene made = new Scene(new PropertySheet(shown), WIDTH, HEIGHT);
    made.snapshot(screen);
    return made;
  }

  private static void onFxThread(Runnable action) {
    CompletableFuture.runAsync(action, Platform::runLater).join();
  }
}
