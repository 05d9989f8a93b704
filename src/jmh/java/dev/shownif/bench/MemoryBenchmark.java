package dev.shownif.bench;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Schema;
import dev.shownif.model.Workspace;
import java.util.Arrays;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jol.info.GraphStats;

/** Counts bytes with JOL. The figures are the secondary results; the time means nothing. */
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx2g", "-Djdk.attach.allowAttachSelf", "-Djol.magicFieldOffset=true"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class MemoryBenchmark {
  private static final int COUNT = 10_000;

  /** Bytes for each attribute of the mixed workload, and for each idle instance. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Bytes {
    public long subscribedShownif;
    public long subscribedRxJava;
    public long schemaShownif;
    public long idleInstance;
  }

  @Benchmark
  public void measure(Bytes bytes) {
    Workload workload = Workload.named("mixed", COUNT);
    Contender.Shownif shownif = new Contender.Shownif(workload);
    bytes.schemaShownif = size(shownif.object.schema()) / COUNT;
    bytes.subscribedShownif = growthOnSubscribing(shownif);
    bytes.subscribedRxJava = growthOnSubscribing(new Contender.Rx(workload));

    Schema schema = new Contender.Shownif(Workload.named("slider", 149)).object.schema();
    Workspace workspace = new Workspace();
    ObjectNode[] instances = new ObjectNode[COUNT];
    long before = size(workspace, schema, instances);
    Arrays.setAll(instances, i -> workspace.create(schema));
    bytes.idleInstance = (size(workspace, schema, instances) - before) / COUNT;
  }

  private static long growthOnSubscribing(Contender.Streams contender) {
    long before = size(contender);
    contender.subscribeAll();
    for (int step = 0; step < contender.workload.targets.length; step++) {
      contender.write(step);
    }
    return (size(contender) - before) / COUNT;
  }

  private static long size(Object... roots) {
    return GraphStats.parseInstance(roots).totalSize();
  }
}
