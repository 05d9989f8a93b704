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

/**
 * Subscribes to many attributes on one variable, each with a bound of its own, and disposes of all.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
public class ChurnBenchmark {
  @Param({"10000", "100000"})
  public int attributes;

  @Param({"shownif", "rxjava"})
  public String engine;

  private Contender.Streams contender;

  @Setup
  public void prepare() {
    Workload workload = Workload.named("slider", attributes);
    contender =
        engine.equals("shownif") ? new Contender.Shownif(workload) : new Contender.Rx(workload);
  }

  @Benchmark
  public void subscribeAndDispose() {
    contender.subscribeAll().disposeAll();
  }
}
