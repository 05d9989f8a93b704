package dev.shownif.present;

import static dev.shownif.present.Lamps.LAMP;
import static dev.shownif.present.Lamps.names;
import static dev.shownif.present.Lamps.onFinalize;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Recorder;
import dev.shownif.expr.Condition;
import dev.shownif.expr.SExpressions;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.observers.TestObserver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class UpdaterTest {
  private final Workspace workspace = new Workspace();
  private final List<String> seen = new ArrayList<>();
  private final Presentation recording =
      Presentation.standard()
          .with(
              new Updater() {
                @Override
                public void updateNode(Presenter presenter) {
                  seen.add(presenter.property().name());
                }

                @Override
                public void finalizeTree(Presenter root) {
                  seen.add("finalize");
                }
              });

  @Test
  void anUpdaterSeesChildrenFirstAndAgainOnlyWhatWasReplaced() {
    ObjectNode fitting = workspace.wrap(new Lamps.Fitting());
    RowTree tree = recording.open(fitting);
    assertThat(seen).containsExactly("angle", "shade", "Fitting", "finalize");
    Row shade = tree.root().child("shade");
    TestObserver<Row> rebuilds = tree.rebuilds().test();

    seen.clear();
    Lamps.Cone wide = new Lamps.Cone();
    wide.angle = 80;
    fitting.set("shade", wide);

    assertThat(seen).containsExactly("angle", "shade", "finalize");
    assertThat(tree.root().child("shade")).isSameAs(shade);
    assertThat(shade.child("angle").get()).isEqualTo(80);
    rebuilds.assertValueCount(1);
  }

  @Test
  void aRowFollowsAnEditAnUndoAndItsBaseAndAFlipRebuildsNothing() {
    workspace.history().enable();
    ObjectNode base = workspace.create(LAMP);
    ObjectNode lamp = workspace.bases().derive(base);
    RowTree tree = recording.open(lamp);
    Row level = tree.root().child("Level");
    TestObserver<Boolean> shown = level.visibility().test();
    TestObserver<Boolean> group = tree.root().child("Dimmer").visibility().test();
    seen.clear();

    level.set(0.8);
    lamp.set("Dimmable", true);
    workspace.history().undo();
    assertThat(level.get()).isEqualTo(0.8);
    base.set("Dimmable", true);

    shown.assertValues(false, true, false, true);
    group.assertValues(false, true, false, true);
    assertThat(seen).isEmpty();
    assertThat(tree.root().child("Level")).isSameAs(level);
  }

  @Test
  void aComputedRowRefreshesWithoutDeclaringWhatItReads() {
    ObjectNode lamp = workspace.create(LAMP);
    Updater percent =
        onFinalize(
            root ->
                root.addVirtual(
                    Property.of("Percent", Type.DOUBLE).shownIf("Dimmable"),
                    () -> 100 * (double) requireNonNull(lamp.get("Level")),
                    value -> lamp.set("Level", (double) requireNonNull(value) / 100)));
    Row row = Presentation.standard().with(percent).open(lamp).root().child("Percent");
    TestObserver<Object> values = row.values().map(Optional::orElseThrow).test();
    TestObserver<Boolean> shown = row.visibility().test();

    lamp.member("Level").setBase(0.125);
    lamp.set("Level", 0.25);
    lamp.set("Dimmable", true);
    row.set(75);

    values.assertValues(50.0, 12.5, 25.0, 75.0);
    shown.assertValues(false, true);
    assertThat(lamp.get("Level")).isEqualTo(0.75);
  }

  @Test
  void aRegroupedRowIsDroppedWithTheObjectItCameFrom() {
    ObjectNode fitting = workspace.wrap(new Lamps.Fitting());
    Updater regroup =
        onFinalize(
            root ->
                root.child("shade")
                    .orElseThrow()
                    .children()
                    .forEach(row -> row.moveTo(root.addGroup("Optics"))));
    Row root = Presentation.standard().with(regroup).open(fitting).root();
    assertThat(names(root.child("Optics"))).containsExactly("angle");

    fitting.set("shade", new Lamps.Globe());

    assertThat(names(root)).containsExactly("shade", "Optics");
    assertThat(names(root.child("Optics"))).containsExactly("radius");
  }

  @Test
  void anInlinedObjectShowsItsMembersInItsPlace() {
    ObjectNode fitting = workspace.wrap(new Lamps.Fitting());
    Updater inline = onFinalize(root -> root.child("shade").ifPresent(Presenter::inline));
    Row root = Presentation.standard().with(inline).open(fitting).root();
    assertThat(names(root)).containsExactly("angle");

    fitting.set("shade", new Lamps.Globe());

    assertThat(names(root)).containsExactly("radius");
  }

  @Test
  void hintsOfAnUpdaterChangeTheViewAndNotTheObject() {
    ObjectNode lamp = workspace.create(LAMP);
    Updater lock =
        onFinalize(
            root -> root.child("Watts").orElseThrow().hint(p -> p.label("Power").readOnly(true)));
    Row watts = Presentation.standard().with(lock).open(lamp).root().child("Watts");

    assertThat(watts.property().label()).isEqualTo("Power");
    watts.readOnlyState().test().assertValue(true);
    assertThatThrownBy(() -> watts.set(1)).hasMessage("'Watts' is read-only");
    assertThat(lamp.member("Watts").isReadOnly()).isFalse();
  }

  @Test
  void aRowCannotBeMovedUnderItself() {
    Presenter root = recording.open(workspace.create(LAMP)).root().presenters().get(0);
    Presenter group = root.child("Dimmer").orElseThrow();

    assertThatThrownBy(() -> group.moveTo(root.child("Level").orElseThrow()))
        .hasMessage("Dimmer cannot stand under itself");
  }

  @Test
  void aChangeOfShapeWaitsForTheViewsThreadAndComesOnce() {
    Queue<Runnable> viewThread = new ArrayDeque<>();
    ObjectNode lamp = workspace.create(LAMP);
    Row root = Presentation.standard().open(List.of(lamp), viewThread::add).root();
    assertThat(names(root)).containsExactly("Watts", "Sealed", "Dimmable", "Dimmer");

    lamp.add(Property.of("Hue", Type.INT, 0));
    lamp.remove("Sealed");
    assertThat(viewThread).hasSize(1);
    viewThread.remove().run();

    assertThat(names(root)).containsExactly("Watts", "Dimmable", "Dimmer", "Hue");
  }

  @Test
  void aDisposedTreeHearsNothing() {
    ObjectNode fitting = workspace.wrap(new Lamps.Fitting());
    RowTree tree = recording.open(fitting);
    TestObserver<Row> rebuilds = tree.rebuilds().test();
    seen.clear();

    tree.dispose();
    fitting.set("shade", new Lamps.Globe());

    assertThat(seen).isEmpty();
    rebuilds.assertResult();
  }

  @Test
  void aVirtualRowsConditionsAreTheModelsStreams() {
    Workspace own = new Workspace();
    ObjectNode lamp = own.create(Schema.of("Lamp", Property.of("on", Type.BOOL, false)));
    Condition failing = Condition.of(SExpressions.GENERAL.parse("(add \"one\")"));
    Updater rows =
        new Updater() {
          @Override
          public void finalizeTree(Presenter root) {
            root.addVirtual(
                Property.of("glow", Type.INT).shownIf("on").readOnlyIf("!on"),
                () -> 1,
                value -> {});
            root.addVirtual(
                Property.of("odd", Type.INT).shownIf(failing).readOnlyIf(failing),
                () -> 1,
                value -> {});
          }
        };
    Row root = Presentation.standard().with(rows).open(lamp).root();
    Recorder<Boolean> shown = Recorder.of(root.child("glow").visibility());
    Recorder<Boolean> locked = Recorder.of(root.child("glow").readOnlyState());
    lamp.set("on", true);
    assertThat(shown.items()).containsExactly(false, true);
    assertThat(locked.items()).containsExactly(true, false);
    assertThat(Recorder.of(root.child("odd").visibility()).items()).containsExactly(true);
    assertThat(Recorder.of(root.child("odd").readOnlyState()).items()).containsExactly(false);
    assertThat(own.diagnostics()).singleElement().asString().contains("add takes whole numbers");
  }

  @Test
  @SuppressWarnings("UnusedVariable")
  void aReferencesRowGetsTheChildrenWhenItTakesOverTheObject() {
    class Bulb {
      int watts;
    }
    class Pair {
      Bulb left = new Bulb();
      Bulb right = left;
    }
    ObjectNode pair = new Workspace().wrap(new Pair());
    Row root = Presentation.standard().open(pair).root();
    assertThat(root.child("right").children()).isEmpty();
    pair.set("left", new Bulb());
    assertThat(root.child("right").children()).hasToString("['watts']");
  }

  @Test
  void aVirtualRowWhoseGetterThrowsHasNoValueForThatLong() {
    ObjectNode lamp = new Workspace().create(Schema.of("Lamp", Property.of("ohms", Type.INT, 2)));
    Updater amps =
        new Updater() {
          @Override
          public void finalizeTree(Presenter root) {
            root.addVirtual(
                Property.of("amps", Type.INT), () -> 12 / (Integer) lamp.get("ohms"), value -> {});
          }
        };
    Recorder<Optional<Object>> values =
        Recorder.of(Presentation.standard().with(amps).open(lamp).root().child("amps").values());
    lamp.set("ohms", 0);
    lamp.set("ohms", 4);
    assertThat(values.items()).containsExactly(Optional.of(6), Optional.empty(), Optional.of(3));
    assertThat(lamp.workspace().diagnostics())
        .singleElement()
        .asString()
        .contains("'amps'", "by zero");
  }
}
