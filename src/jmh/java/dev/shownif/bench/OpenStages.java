package dev.shownif.bench;

import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;

/** What the USD benchmarks share. */
final class OpenStages {
  private OpenStages() {}

  /** Opens a file and composes every prim. */
  static Stage whole(Path file) {
    Stage stage = Usd.open(file);
    stage.paths().forEach(stage::object);
    return stage;
  }

  static void printHeap(Path file) {
    printHeap(() -> whole(file));
  }

  static void printHeap(Supplier<Stage> opening) {
    long before = liveBytes();
    Stage stage = opening.get();
    try {
      System.out.printf(
          Locale.ROOT, "%nthe open stage keeps %.1f MB%n", (liveBytes() - before) / 1e6);
    } finally {
      Reference.reachabilityFence(stage);
    }
  }

  private static long liveBytes() {
    ManagementFactory.getMemoryMXBean().gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
