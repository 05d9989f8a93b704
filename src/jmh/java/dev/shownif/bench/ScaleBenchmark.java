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

/** One write that flips the same number of rows, among few attributes and among very many. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms4g", "-Xmx4g"})
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ScaleBenchmark {
  @Param({"toggle", "mode", "slider"})
  public String workload;

  @Param({"1000", "1000000"})
  public int attributes;

  private Contender contender;
  private int steps;
  private int step;

  @Setup
  public void prepare() {
    contender = Contender.named("shownif", Workload.named(workload, attributes));
    steps = contender.workload.targets.length;
    System.gc();
  }

  @Benchmark
  public void write() {
    contender.write(step);
    step = step + 1 == steps ? 0 : step + 1;
  }
}
