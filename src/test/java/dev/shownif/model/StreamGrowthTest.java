package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Streams over ten times as much allocate about ten times as much. */
class StreamGrowthTest {
  private static final int SMALL = 120;

  private static ObjectNode ladder(Workspace workspace, int size, IntFunction<String> condition) {
    List<Property> properties = new ArrayList<>(List.of(Property.of("level", Type.INT, 0)));
    for (int i = 0; i < size; i++) {
      properties.add(Property.of("p" + i, Type.INT, 1).group("Rungs").shownIf(condition.apply(i)));
    }
    return workspace.create(Schema.of("Ladder", properties, List.of()));
  }

  static class Lens {
    boolean zooms;
  }

  static class Camera {
    Lens lens = new Lens();

    @ShownIf("lens:zooms")
    int zoom;
  }

  private static Named<ObjIntConsumer<Workspace>> job(String name, ObjIntConsumer<Workspace> job) {
    return Named.of(name, job);
  }

  static Stream<Named<ObjIntConsumer<Workspace>>> jobs() {
    return Stream.of(
        job(
            "a group's row",
            (workspace, size) -> {
              ObjectNode ladder = ladder(workspace, size, i -> "level > " + i);
              Recorder.of(Presentation.standard().open(ladder).root().child("Rungs").visibility());
              ladder.set("level", size);
              ladder.set("level", 0);
            }),
        job(
            "a subscriber to the group for each member",
            (workspace, size) -> {
              ObjectNode ladder = ladder(workspace, size, i -> "level > " + i);
              IntStream.range(0, size).forEach(i -> Recorder.of(ladder.groupVisibility("Rungs")));
            }),
        job(
            "a selection whose objects are set in turn",
            (workspace, size) -> {
              Schema schema = ladder(workspace, 1, i -> "level > 0").schema();
              List<ObjectNode> all =
                  Stream.generate(() -> workspace.create(schema)).limit(size).toList();
              Row root = Presentation.standard().open(all, Runnable::run).root();
              Recorder.of(root.child("level").values());
              Recorder.of(root.child("Rungs").visibility());
              all.forEach(each -> each.set("level", 1));
            }),
        job(
            "a chain of readers",
            (workspace, size) -> {
              workspace.setHidesReaders(true);
              ObjectNode chain = ladder(workspace, size, i -> i == 0 ? "level" : "p" + (i - 1));
              chain.children().forEach(member -> Recorder.of(member.visibility()));
              chain.set("level", 1);
            }),
        job(
            "replacing what readers read, in many objects",
            (workspace, size) -> {
              workspace.setHidesReaders(true);
              List<ObjectNode> all =
                  Stream.generate(() -> workspace.wrap(new Camera())).limit(size).toList();
              all.forEach(camera -> Recorder.of(camera.visibility("zoom")));
              all.forEach(camera -> camera.set("lens", new Lens()));
            }));
  }

  private static long cost(ObjIntConsumer<Workspace> job, int size) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    job.accept(new Workspace(), size);
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void tenTimesTheSizeCostsAboutTenTimesAsMuch(ObjIntConsumer<Workspace> job) {
    cost(job, SMALL);
    long small = cost(job, SMALL);

    assertThat(cost(job, 10 * SMALL)).isLessThan(20 * small);
  }
}
