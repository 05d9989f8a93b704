package dev.shownif.bench;

import com.google.common.base.Splitter;
import java.util.List;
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

  /** How many attributes the writes flip in turn, and among how many. */
  @Param({"1000/1000", "1000/1000000", "1000000/1000000"})
  public String flippedAmong;

  private Contender contender;
  private int steps;
  private int step;

  @Setup
  public void prepare() {
    List<Workload> sizes =
        Splitter.on('/')
            .splitToStream(flippedAmong)
            .map(size -> Workload.named(workload, Integer.parseInt(size)))
            .toList();
    contender = Contender.named("shownif", sizes.get(1).writtenAs(sizes.get(0)));
    steps = contender.workload.targets.length;
    System.gc();
  }

  @Benchmark
  public void write() {
    contender.write(step);
    step = step + 1 == steps ? 0 : step + 1;
  }
}
