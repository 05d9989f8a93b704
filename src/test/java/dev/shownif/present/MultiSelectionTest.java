package dev.shownif.present;

import static dev.shownif.present.Lamps.LAMP;
import static dev.shownif.present.Lamps.names;
import static dev.shownif.present.Lamps.onFinalize;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.observers.TestObserver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MultiSelectionTest {
  private final Workspace workspace = new Workspace();
  private final ObjectNode dim = workspace.create(LAMP);
  private final ObjectNode bright = workspace.create(LAMP, "bright", Map.of("Watts", 60));

  private static Row select(ObjectNode... objects) {
    return Presentation.standard().open(objects).root();
  }

  @Test
  void onlyObjectsThatDifferAreWrittenAndOneUndoRestoresThem() {
    workspace.history().enable();
    Row watts = select(dim, bright).child("Watts");
    TestObserver<Object> values = watts.values().map(Optional::orElseThrow).test();

    watts.set(60);
    assertThat(dim.member("Watts").isOverridden()).isTrue();
    assertThat(bright.member("Watts").isOverridden()).isFalse();
    workspace.history().undo();

    values.assertValues(Row.DIFFERENT, 60, Row.DIFFERENT);
    assertThat(dim.get("Watts")).isEqualTo(40);
    assertThat(workspace.history().status().canUndo()).isFalse();
  }

  @Test
  void aWriteToAllNeverPassesThroughDifferent() {
    Row watts = select(dim, workspace.create(LAMP)).child("Watts");
    TestObserver<Object> values = watts.values().map(Optional::orElseThrow).test();

    watts.set(75);

    values.assertValues(40, 75);
  }

  @Test
  void aRowIsVisibleAndLockedIfAnyIsAndOverriddenIfAllAre() {
    Row root = select(dim, bright);
    TestObserver<Boolean> shown = root.child("Level").visibility().test();
    TestObserver<Boolean> locked = root.child("Watts").readOnlyState().test();
    TestObserver<Boolean> starred = root.child("Sealed").overrideState().test();

    bright.set("Dimmable", true);
    bright.set("Sealed", true);
    shown.assertValues(false, true);
    locked.assertValues(false, true);
    starred.assertValues(false);

    dim.set("Sealed", true);
    root.child("Sealed").reset();
    starred.assertValues(false, true, false);
  }

  @Test
  void aMemberOrItemThatOnlyOneHasGetsNoRow() {
    dim.add(Property.of("Hue", Type.INT, 0));
    dim.add(Property.of("Socket", Type.INT, 27));
    bright.add(Property.of("Socket", Type.STRING, "E27"));
    assertThat(names(select(dim, bright))).containsExactly("Watts", "Sealed", "Dimmable", "Dimmer");

    ObjectNode one = workspace.wrap(new Lamps.Chandelier());
    ObjectNode two = workspace.wrap(new Lamps.Chandelier());
    Row arms = select(one, two).child("arms");
    one.at("arms").add(new Lamps.Cone());
    two.at("arms").add(new Lamps.Cone());
    two.at("arms").add(new Lamps.Cone());
    assertThat(names(arms)).containsExactly("[0]");
  }

  @Test
  void nullInAllIsNullAndNullInOneIsDifferentWithNoChildren() {
    ObjectNode one = workspace.wrap(new Lamps.Fitting());
    ObjectNode two = workspace.wrap(new Lamps.Fitting());
    Row shade = select(one, two).child("shade");
    assertThat(shade.get()).isInstanceOf(Lamps.Cone.class);
    assertThat(names(shade)).containsExactly("angle");

    one.set("shade", null);
    assertThat(shade.get()).isSameAs(Row.DIFFERENT);
    assertThat(shade.children()).isEmpty();

    two.set("shade", null);
    assertThat(shade.get()).isNull();
  }

  @Test
  void objectsOfDifferentTypesShowTheMembersThatTheyShare() {
    ObjectNode one =
        workspace.create(
            Schema.of(
                "Fan",
                Property.of("watts", Type.INT, 5),
                Property.of("on", Type.BOOL, true).group("Power"),
                Property.of("size", Type.INT, 1)));
    ObjectNode other =
        workspace.create(
            Schema.of(
                "Heater",
                Property.of("on", Type.BOOL, true),
                Property.of("watts", Type.INT, 900),
                Property.of("size", Type.STRING, "S")));

    Row root = Presentation.standard().open(one, other).root();
    root.child("watts").set(60);

    assertThat(root.children())
        .extracting(row -> row.property().name())
        .containsExactly("watts", "on");
    assertThat(List.of(one.get("watts"), other.get("watts"))).containsOnly(60);
    assertThatThrownBy(
            () -> Presentation.standard().open(one, new Workspace().create(one.schema())))
        .hasMessageContaining("of one workspace");
  }

  @Test
  void attachedValuesCombineByTheirKeyAndThoseWithoutDoNotCount() {
    Key<String> note = Key.of("note");
    Key<String> unit = Key.of("unit");
    Key<Integer> most = Key.of("most", Math::min);
    Updater attach =
        onFinalize(
            root -> {
              root.attach(note, root.object().name());
              root.attach(most, (int) requireNonNull(root.object().get("Watts")));
              if (root.object() == dim) {
                root.attach(unit, "W");
              }
            });

    Row root = Presentation.standard().with(attach).open(dim, bright).root();

    assertThat(root.attached(most)).contains(40);
    assertThat(root.attached(unit)).contains("W");
    assertThat(root.attached(note)).isEmpty();
    assertThat(List.of(root.differ(note), root.differ(unit))).containsExactly(true, false);
  }
}
