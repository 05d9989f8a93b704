package dev.shownif.bench;

import com.google.common.base.Splitter;
import dev.shownif.model.Schema;
import dev.shownif.model.Workspace;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javafx.beans.binding.BooleanBinding;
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
import org.openjdk.jmh.infra.Blackhole;

/** A panel of the usual size: 15 switches with 10 rows each, and a subscriber on each row. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class PanelBenchmark {
  private static final int ROWS = 150;

  /** An open panel. A number after the engine's name gives it so many rows. */
  @State(Scope.Thread)
  public static class Open {
    @Param({"shownif", "rxjava", "javafx", "editor", "bean", "fxbean", "fxbean:1500"})
    public String engine;

    Contender contender;
    int step;

    @Setup
    public void prepare() {
      List<String> parts = Splitter.on(':').splitToList(engine);
      Workload usual = Workload.named("panel", ROWS);
      int rows = parts.size() > 1 ? Integer.parseInt(parts.get(1)) : ROWS;
      contender = Contender.named(parts.get(0), Workload.named("panel", rows).writtenAs(usual));
      contender.verify();
    }
  }

  /** Flips the next switch. */
  @Benchmark
  public void write(Open panel) {
    panel.contender.write(panel.step);
    panel.step = panel.step + 1 == panel.contender.workload.targets.length ? 0 : panel.step + 1;
  }

  /** The bean of the panel, and its getters. */
  @State(Scope.Thread)
  public static class Getters {
    final Object bean = BeanSource.plain(Workload.named("panel", ROWS));
    final Method[] methods =
        Arrays.stream(bean.getClass().getDeclaredMethods())
            .filter(method -> method.getParameterCount() == 0)
            .toArray(Method[]::new);
  }

  /** What it costs to see once what a setter may have changed. */
  @Benchmark
  public void invokeEachGetter(Getters getters, Blackhole sink)
      throws ReflectiveOperationException {
    for (Method getter : getters.methods) {
      sink.consume(getter.invoke(getters.bean));
    }
  }

  /** What all panels of a kind share. */
  @State(Scope.Thread)
  public static class Closed {
    @Param({"shownif", "rxjava", "javafx"})
    public String engine;

    final Workload workload = Workload.named("panel", ROWS);
    final Schema schema = Contender.Shownif.schemaOf(workload);
    final Workspace workspace = new Workspace();
  }

  /** Makes the object, subscribes to each row, and disposes of them. */
  @Benchmark
  public Object openAndClose(Closed panel) {
    if (panel.engine.equals("javafx")) {
      Contender.JavaFx bound = new Contender.JavaFx(panel.workload);
      bound.bindings.forEach(BooleanBinding::dispose);
      return bound;
    }
    Contender.Streams streams =
        panel.engine.equals("rxjava")
            ? new Contender.Rx(panel.workload)
            : new Contender.Shownif(panel.workload, panel.workspace.create(panel.schema));
    streams.subscribeAll().disposeAll();
    return streams;
  }
}
