package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.model.annotation.Inherit;
import java.lang.management.ManagementFactory;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Ten times the size costs about ten times as much. Cost is counted, and not timed: as the bytes
 * that a job allocates, and as the items that it reads from a program's list.
 */
@Tag("long")
class GrowthTest {
  private static final int SMALL = 300;

  static class Part {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    int size;
  }

  /** Makes each read of an item cost bytes. */
  static final class CountingList<T> extends AbstractList<T> {
    static final long BYTES_A_READ = 100;
    final List<T> items = new ArrayList<>();
    final AtomicLong reads;

    CountingList() {
      this(new AtomicLong());
    }

    CountingList(AtomicLong reads) {
      this.reads = reads;
    }

    @Override
    public T get(int index) {
      reads.incrementAndGet();
      return items.get(index);
    }

    @Override
    public T set(int index, T item) {
      return items.set(index, item);
    }

    @Override
    public void add(int index, T item) {
      items.add(index, item);
    }

    @Override
    public T remove(int index) {
      return items.remove(index);
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  static class Scene {
    List<Integer> numbers = new ArrayList<>();
    final Map<Integer, Integer> byNumber = new HashMap<>();
    final ObservableList<Integer> observed = FXCollections.observableArrayList();

    @Inherit(Inheritance.WHOLE)
    final List<Integer> curve = new ArrayList<>();

    private final List<Part> parts = new ArrayList<>();
    private List<Integer> copied = List.of();

    List<Part> getParts() {
      return Collections.unmodifiableList(parts);
    }

    List<Integer> getCopied() {
      return copied;
    }

    void setCopied(List<Integer> given) {
      copied = List.copyOf(given);
    }

    int getCount() {
      return numbers.size();
    }
  }

  /** What a job starts from. */
  private static final class Bench {
    final AtomicLong reads = new AtomicLong();
    final Workspace workspace = new Workspace();
    final Scene scene = new Scene();
    final ObjectNode form =
        workspace.create(Schema.of("Form", Property.of("on", Type.BOOL, false)));
    final ObjectNode node;
    final int size;

    Bench(int size) {
      this.size = size;
      scene.numbers = new CountingList<>(reads);
      node = workspace.wrap(scene);
      workspace.history().enable();
    }

    void times(IntConsumer action) {
      IntStream.range(0, size).forEach(action);
    }

    void undoAll() {
      while (workspace.history().undo()) {}
    }

    void fillDrainAndUndo(CollectionNode list, boolean watched) {
      times(
          i -> {
            ItemNode item = list.add(i);
            if (watched) {
              Recorder.of(item.values());
              Recorder.of(item.visibility());
            }
          });
      times(i -> list.item(0).remove());
      undoAll();
    }

    void addProperties() {
      times(
          i ->
              Recorder.of(
                  form.add(
                          Property.of("p" + i, Type.FLOAT)
                              .shownIf("on && p" + (i - 1) + " < 1")
                              .group("G"))
                      .visibility()));
    }
  }

  private static Named<Consumer<Bench>> job(String name, Consumer<Bench> job) {
    return Named.of(name, job);
  }

  static Stream<Named<Consumer<Bench>>> jobs() {
    return Stream.of(
        job(
            "releasing roots, and resolving references to them",
            bench -> {
              List<ObjectNode> roots = new ArrayList<>();
              bench.times(
                  i -> {
                    Part part = new Part();
                    roots.add(bench.workspace.wrap(part));
                    assertThat(bench.workspace.resolve(new AssetReference(part.id, "")))
                        .containsSame(roots.get(i));
                  });
              roots.forEach(bench.workspace::release);
            }),
        job(
            "adding and re-authoring watched properties",
            bench -> {
              Recorder.of(bench.form.changeSets());
              Recorder.of(bench.form.schemas());
              bench.form.reauthor(DisplayGroup.of("G"));
              Recorder.of(bench.form.groupVisibility("G"));
              bench.addProperties();
              bench.times(
                  i -> bench.form.member("p" + i).reauthor(property -> property.shownIf("!on")));
              bench.undoAll();
            }),
        job(
            "a wrapped list",
            bench -> bench.fillDrainAndUndo(bench.node.at("numbers").collection(), false)),
        job(
            "a watched list",
            bench -> bench.fillDrainAndUndo(bench.workspace.createList(Type.INT), true)),
        job(
            "a list with a derived copy",
            bench -> {
              bench.workspace.bases().derive(bench.node);
              bench.fillDrainAndUndo(bench.node.at("numbers").collection(), false);
            }),
        job(
            "a whole list with a derived copy",
            bench -> {
              bench.workspace.bases().derive(bench.node);
              bench.fillDrainAndUndo(bench.node.at("curve").collection(), false);
            }),
        job(
            "replacing a base's list behind a copying setter",
            bench -> {
              bench.workspace.bases().derive(bench.node);
              bench.node.set("copied", Collections.nCopies(bench.size, 1));
              bench.node.set("copied", Collections.nCopies(bench.size, 2));
              bench.undoAll();
            }),
        job(
            "a list that announces each item",
            bench -> {
              bench.times(bench.scene.observed::add);
              bench.times(i -> bench.scene.observed.remove(0));
            }),
        job(
            "paths by key",
            bench -> {
              bench.times(i -> bench.node.at("byNumber").collection().put(i, i));
              bench.times(i -> bench.node.set("byNumber[" + i + "]", -i));
              bench.undoAll();
            }),
        job(
            "editing the items behind a view",
            bench -> {
              bench.times(i -> bench.scene.parts.add(new Part()));
              bench.times(i -> bench.node.set("parts[" + i + "].size", 1));
              bench.undoAll();
            }));
  }

  private static long cost(Consumer<Bench> job, int size) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    Bench bench = new Bench(size);
    long before = threads.getCurrentThreadAllocatedBytes();
    job.accept(bench);
    return threads.getCurrentThreadAllocatedBytes()
        - before
        + bench.reads.get() * CountingList.BYTES_A_READ;
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void tenTimesTheSizeCostsAboutTenTimesAsMuch(Consumer<Bench> job) {
    cost(job, SMALL);

    long small = cost(job, SMALL);

    assertThat(cost(job, 10 * SMALL)).isLessThan(20 * small);
  }
}
