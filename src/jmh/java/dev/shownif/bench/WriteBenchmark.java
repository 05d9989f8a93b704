package dev.shownif.bench;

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

  @Param({"shownif", "undo", "observe", "rxjava", "javafx", "full", "floor"})
  public String engine;

  private Contender contender;
  private int steps;
  private int step;

  @Setup
  public void prepare() {
    contender = Contender.named(engine, Workload.named(workload, 10_000));
    contender.verify();
    steps = contender.workload.targets.length;
  }

  @Benchmark
  public void write() {
    contender.write(step);
    step = step + 1 == steps ? 0 : step + 1;
  }
}
