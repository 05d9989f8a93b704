package dev.shownif.bench;

import static com.google.common.base.Preconditions.checkState;

import java.util.Arrays;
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
import org.openjdk.jmh.annotations.Warmup;

/** One write among 10,000 attributes, each with a subscriber. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class WriteBenchmark {
  @Param({"toggle", "mode", "slider", "mixed"})
  public String workload;

  @Param({"shownif", "rxjava", "javafx", "full", "floor"})
  public String engine;

  private Contender contender;
  private int steps;
  private int step;

  /** Plays a whole cycle beside the plain loop, which must agree after every write. */
  @Setup
  public void prepare() {
    Workload writes = Workload.named(workload, 10_000);
    contender = Contender.named(engine, writes);
    steps = writes.targets.length;
    Contender reference = new Contender.Full(writes);
    for (int i = 0; i < steps; i++) {
      contender.write(i);
      reference.write(i);
      checkState(
          Arrays.equals(contender.rows, reference.rows), "%s is wrong after write %s", engine, i);
    }
    // An editor's objects have long been in the old generation, where stores cost more.
    System.gc();
  }

  @Benchmark
  public void write() {
    contender.write(step);
    step = step + 1 == steps ? 0 : step + 1;
  }
}
