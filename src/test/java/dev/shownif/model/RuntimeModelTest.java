package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import dev.shownif.Recorder;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import dev.shownif.present.RowTree;
import dev.shownif.reactive.Hostile;
import dev.shownif.reactive.RandomExpressions;
import dev.shownif.reactive.circuit.Invariants;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import io.reactivex.rxjava3.schedulers.Schedulers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Tag;

/** Holds the indexed runtime to the plain evaluator, under random operations. */
@Tag("long")
class RuntimeModelTest {
  @net.jqwik.api.Property(tries = 400, seed = "20261221")
  void everySubscriberHearsWhatThePlainEvaluatorSays(@ForAll long seed) {
    List<Throwable> errors = new ArrayList<>();
    RxJavaPlugins.setErrorHandler(errors::add);
    try {
      new Run(new Random(seed)).play();
    } finally {
      RxJavaPlugins.setErrorHandler(null);
    }
    assertThat(errors).isEmpty();
  }

  /** The workspace, and beside it the plain maps that say what it should hold. */
  private static final class Run {
    private static final List<String> ROWS = IntStream.range(0, 10).mapToObj(i -> "p" + i).toList();
    private static final List<String> GROUPS = List.of("", "", "G", "G:H");

    private final Random random;
    private final RandomExpressions make;
    private final Workspace workspace = new Workspace();
    private final ObjectNode object;
    private final Map<String, String> groupOf = new HashMap<>();
    private final List<Map.Entry<String, Recorder<Boolean>>> subscribers = new ArrayList<>();
    private Map<String, Object> values = new HashMap<>();
    private Map<String, Expr> conditions = new HashMap<>();

    /** For each name, its visibility in the states committed during this operation. */
    private final Map<String, Set<Boolean>> committed = new HashMap<>();

    private final Set<String> shownBySets = new HashSet<>();
    private Disposable changeSets = Disposable.disposed();
    private final Map<String, Row> rowsOfOne = new HashMap<>();
    private final Map<String, Row> rowsOfTwo = new HashMap<>();
    private final List<RowTree> trees = new ArrayList<>();
    private int depth;
    private int reactions;

    Run(Random random) {
      this.random = random;
      this.make = new RandomExpressions(random, true);
      List<Property> properties = new ArrayList<>();
      for (String name : RandomExpressions.VARIABLES) {
        properties.add(Property.of(name, Type.ANY));
        values.put(name, null);
      }
      for (String row : ROWS) {
        conditions.put(row, row.equals("p1") ? conditions.get("p0") : make.condition());
        groupOf.put(row, make.pick(GROUPS));
        properties.add(
            Property.of(row, Type.INT)
                .group(groupOf.get(row))
                .shownIf(Condition.of(conditions.get(row))));
      }
      properties.add(Property.of("junk", Type.ANY));
      object = workspace.create(Schema.of("Random", properties, List.of(DisplayGroup.of("G:H"))));
      // A selection shows what any of its objects does, and this one shows nothing.
      ObjectNode twin = workspace.create(object.schema());
      ROWS.forEach(row -> twin.member(row).reauthor(property -> property.shownIf("0")));
      trees.add(Presentation.standard().open(List.of(object), rebuild -> {}));
      trees.add(Presentation.standard().open(List.of(object, twin), rebuild -> {}));
      collect(trees.get(0).root(), rowsOfOne);
      collect(trees.get(1).root(), rowsOfTwo);
      assertThat(rowsOfTwo).containsKeys("p0", "p9");
    }

    void play() {
      if (random.nextBoolean()) {
        ROWS.stream().filter(this::isShown).forEach(shownBySets::add);
        changeSets =
            Recorder.of(
                object.changeSets(),
                set -> {
                  shownBySets.addAll(set.shown());
                  set.hidden().forEach(shownBySets::remove);
                });
      }
      Recorder<Optional<Object>> junk = Recorder.of(object.member("junk").values());
      for (int step = 0; step < 80; step++) {
        reactions = 5;
        committed.clear();
        noteCommit();
        operate();
        check();
      }
      subscribers.forEach(subscriber -> subscriber.getValue().dispose());
      junk.dispose();
      changeSets.dispose();
      trees.forEach(RowTree::dispose);
      assertThat(workspace.engine.isObserved()).isFalse();
      long before = workspace.evaluations();
      IntStream.range(0, 10).forEach(i -> write());
      assertThat(workspace.evaluations()).as("evaluations with no subscriber").isEqualTo(before);
    }

    private void operate() {
      switch (random.nextInt(13)) {
        case 7 -> object.set("junk", new Hostile());
        case 0, 1 -> subscribe();
        case 2 -> dispose();
        case 3 -> transaction(this::reauthor);
        case 4 -> transaction(this::addOrRemoveVariable);
        case 5, 6 ->
            transaction(
                () ->
                    IntStream.range(0, depth < 3 ? random.nextInt(4) : 0).forEach(i -> operate()));
        default -> write();
      }
    }

    private void write() {
      String name = make.pick(RandomExpressions.VARIABLES);
      if (values.containsKey(name)) {
        Object value = make.value();
        values.put(name, value);
        noteCommit();
        object.set(name, value);
      }
    }

    private void transaction(Runnable body) {
      Map<String, Object> oldValues = new HashMap<>(values);
      Map<String, Expr> oldConditions = new HashMap<>(conditions);
      boolean fails = random.nextInt(4) == 0;
      try {
        workspace.transaction(
            () -> {
              depth++;
              body.run();
              depth--;
              if (fails) {
                values = oldValues;
                conditions = oldConditions;
                throw new CancellationException();
              }
              noteCommit();
            });
      } catch (CancellationException expected) {
        assertThat(fails).isTrue();
      }
    }

    private void reauthor() {
      String name = make.pick(random.nextInt(3) == 0 ? List.of("G", "G:H") : ROWS);
      Condition condition = Condition.of(make.condition());
      conditions.put(name, condition.expr().orElseThrow());
      if (ROWS.contains(name)) {
        object.member(name).reauthor(property -> property.shownIf(condition));
      } else {
        object.reauthor(DisplayGroup.of(name).shownIf(condition));
      }
    }

    private void addOrRemoveVariable() {
      if (values.containsKey("d")) {
        values.remove("d");
        object.remove("d");
      } else {
        values.put("d", make.value());
        object.add(Property.of("d", Type.ANY, values.get("d")));
      }
    }

    private void subscribe() {
      String name = make.pick(random.nextInt(5) == 0 ? List.of("G", "G:H") : ROWS);
      boolean reacts = random.nextInt(4) == 0;
      Observable<Boolean> stream = streamOf(name);
      Recorder<Boolean> recorder =
          Recorder.of(
              stream,
              shown -> {
                assertThat(depth).as("called inside a transaction").isZero();
                assertThat(committed.get(name)).as("true of a committed state").contains(shown);
                if (reacts && reactions-- > 0) {
                  operate();
                }
              });
      subscribers.add(Map.entry(name, recorder));
    }

    /** Returns a visibility as programs take it: plainly, from a row, or through an operator. */
    private Observable<Boolean> streamOf(String name) {
      Observable<Boolean> plain =
          ROWS.contains(name) ? object.visibility(name) : object.groupVisibility(name);
      return switch (random.nextInt(8)) {
        case 0 -> plain.share();
        case 1 -> plain.observeOn(Schedulers.from(Runnable::run));
        case 2 -> Observable.just(name).switchMap(unused -> plain);
        case 3 -> rowsOfOne.containsKey(name) ? rowsOfOne.get(name).visibility() : plain;
        case 4 -> rowsOfTwo.containsKey(name) ? rowsOfTwo.get(name).visibility() : plain;
        default -> plain;
      };
    }

    private static void collect(Row row, Map<String, Row> byName) {
      for (Row child : row.children()) {
        byName.put(child.property().name().equals("H") ? "G:H" : child.property().name(), child);
        collect(child, byName);
      }
    }

    private void dispose() {
      if (!subscribers.isEmpty()) {
        Recorder<Boolean> leaving =
            subscribers.remove(random.nextInt(subscribers.size())).getValue();
        if (random.nextInt(3) == 0) {
          CompletableFuture.runAsync(leaving::dispose).join();
        } else {
          leaving.dispose();
        }
      }
    }

    private void noteCommit() {
      for (String name :
          depth == 0 ? Iterables.concat(ROWS, List.of("G", "G:H")) : List.<String>of()) {
        committed.computeIfAbsent(name, unused -> new HashSet<>()).add(isShown(name));
      }
    }

    private void check() {
      Invariants.check(workspace.engine);
      values.forEach((name, value) -> assertThat(object.get(name)).isEqualTo(value));
      for (Map.Entry<String, Recorder<Boolean>> subscriber : subscribers) {
        List<Boolean> heard = subscriber.getValue().items();
        assertThat(Iterables.getLast(heard))
            .as(() -> conditions + " with " + values)
            .isEqualTo(isShown(subscriber.getKey()));
        assertThat(
                heard.size() < 2 || !heard.get(heard.size() - 2).equals(Iterables.getLast(heard)))
            .isTrue();
        assertThat(subscriber.getValue().overlapped()).isFalse();
      }
      for (String row : ROWS) {
        assertThat(object.isVisible(row)).isEqualTo(isShown(row));
        assertThat(changeSets.isDisposed() || shownBySets.contains(row) == isShown(row)).isTrue();
      }
    }

    private boolean isShown(String name) {
      if (ROWS.contains(name)) {
        return holds(name) && isOpen(groupOf.get(name));
      }
      List<String> members =
          ROWS.stream().filter(row -> groupOf.get(row).startsWith(name)).toList();
      return members.isEmpty() ? isOpen(name) : members.stream().anyMatch(this::isShown);
    }

    private boolean isOpen(String group) {
      return group.isEmpty() || (holds("G") && holds(group));
    }

    private boolean holds(String name) {
      try {
        return conditions.getOrDefault(name, Expr.constant(true)).test(values::get);
      } catch (ArithmeticException | IllegalArgumentException failed) {
        return true;
      }
    }
  }
}
