package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.annotation.Inherit;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.annotation.ShownIf;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Archetypes and prefabs of a program's own objects. */
class BasesTest {
  record Span(int low, int high, List<String> marks) {
    Span {
      checkArgument(low <= high);
    }
  }

  static class Bulb {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    int lumen;
  }

  /** Takes one item of each class. */
  static class Sockets extends ArrayList<Object> {
    @Override
    public void add(int index, Object item) {
      checkState(stream().noneMatch(other -> other.getClass() == item.getClass()), "one of a kind");
      super.add(index, item);
    }
  }

  static class Lamp {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    @Inherit(Inheritance.NONE)
    String owner = "";

    @Reference @Nullable Bulb lit;
    final Bulb bulb = new Bulb();
    @Nullable Bulb spare;
    @Nullable Bulb twin;
    final List<String> trees = new ArrayList<>(List.of("oak"));

    @Inherit(Inheritance.WHOLE)
    final List<String> notes = new ArrayList<>();

    Map<String, Integer> slots = new HashMap<>();
    int[] steps = {1};
    Span span = new Span(1, 2, new ArrayList<>());
    Sockets sockets = new Sockets();

    @ShownIf("watts > 50")
    int fan;

    private int watts = 40;

    int getWatts() {
      return watts;
    }

    void setWatts(int watts) {
      this.watts = watts;
      fan = watts / 10;
    }
  }

  static class Part {
    @Inherit(Inheritance.IDENTITY)
    UUID id = UUID.randomUUID();

    @Inherit(Inheritance.CHILDREN)
    final List<Part> children = new ArrayList<>();

    int width;
  }

  static class Scene {
    @Inherit(Inheritance.CHILDREN)
    final List<Part> roots = new ArrayList<>();

    final List<Part> parts = new ArrayList<>();
  }

  private final Workspace workspace = new Workspace();
  private final Bases bases = workspace.bases();
  private final History history = workspace.history();
  private final Lamp lamp = new Lamp();
  private final ObjectNode base = workspace.wrap(lamp);
  private final ObjectNode derived = bases.derive(base);
  private final Lamp copy = (Lamp) derived.instance().orElseThrow();

  @BeforeEach
  void record() {
    history.enable();
  }

  @Test
  void aCopyHasItsOwnObjectsAndIdsAndTheSameValues() {
    base.set("bulb.lumen", 800);
    base.set("lit", lamp.bulb);
    base.at("trees").add("elm");
    Lamp later = (Lamp) bases.derive(base).instance().orElseThrow();
    for (Lamp each : List.of(copy, later)) {
      assertThat(each).usingRecursiveComparison().ignoringFieldsOfTypes(UUID.class).isEqualTo(lamp);
      assertThat(each.lit).isSameAs(each.bulb);
      assertThat(List.of(each.id, each.bulb.id)).doesNotContain(lamp.id, lamp.bulb.id);
      assertThat(each.span.marks()).isNotSameAs(lamp.span.marks());
    }
    assertThat(derived.descendants()).noneMatch(ValueNode::isOverridden);
  }

  @Test
  void aSettersSideEffectOverridesOnlyWhereTheEditIsLocal() {
    var shown = derived.visibility("fan").test();
    base.set("watts", 60);
    assertThat(copy.fan).isEqualTo(6);
    assertThat(derived.at("fan").isOverridden()).isFalse();
    derived.set("watts", 20);
    assertThat(derived.at("fan").isOverridden()).isTrue();
    history.undo();
    assertThat(derived.descendants()).noneMatch(ValueNode::isOverridden);
    shown.assertValues(false, true, false, true);
  }

  @Test
  void anInheritedSettersSideEffectSparesAnOverride() {
    derived.set("fan", 1);
    base.set("watts", 60);
    assertThat(copy.fan).isEqualTo(1);
    history.undo();
    assertThat(List.of(copy.fan, copy.getWatts())).containsExactly(1, 40);
  }

  @Test
  void listsArraysAndMapsFollowItemByItem() {
    derived.at("trees").add("box");
    derived.set("steps[0]", 5);
    base.at("trees").add("elm");
    base.at("steps").add(2);
    base.at("slots").collection().put("a", 1).rename("b");
    assertThat(copy.trees).containsExactly("oak", "elm", "box");
    assertThat(copy.steps).containsExactly(5, 2);
    assertThat(copy.slots).isEqualTo(Map.of("b", 1));
  }

  @Test
  void aRecordIsOneValue() {
    base.set("span", new Span(7, 9, new ArrayList<>()));
    base.at("span.marks").add("x");
    assertThat(copy.span).isEqualTo(new Span(7, 9, List.of("x")));
    derived.set("span.low", 8);
    base.set("span.high", 20);
    assertThat(copy.span.high()).isEqualTo(9);
    assertThat(derived.at("span").isOverridden()).isTrue();
    derived.at("span").reset();
    assertThat(copy.span).isEqualTo(lamp.span);
  }

  @Test
  void aListCanOptOutOfIdsAndAMemberOutOfInheritance() {
    base.set("owner", "me");
    assertThat(base.at("notes").add("a").id()).isEmpty();
    derived.at("notes").add("b");
    base.at("notes").add("c");
    assertThat(copy.notes).containsExactly("a", "b");
    derived.at("notes").reset();
    assertThat(copy.notes).containsExactly("a", "c");
    assertThat(copy.owner).isEmpty();
  }

  @Test
  void anItemThatTheCollectionRefusesCountsAsDeleted() {
    derived.at("sockets").add("own");
    ItemNode item = base.at("sockets").add("base");
    assertThat(copy.sockets).containsExactly("own");
    assertThat(derived.at("sockets").collection().deletedIds())
        .containsExactly(item.id().orElseThrow());
    assertThat(workspace.diagnostics()).singleElement().asString().contains("one of a kind");
  }

  @Test
  void aChangeBehindTheModelsBackPropagatesWhenItIsAnnounced() {
    lamp.trees.add("elm");
    copy.bulb.lumen = 3;
    derived.refresh();
    base.refresh();
    assertThat(copy.trees).containsExactly("oak", "elm");
    assertThat(derived.at("bulb.lumen").isOverridden()).isTrue();
  }

  @Test
  void aSharedObjectStaysSharedAndFollowedWhenItsFirstPlaceGoes() {
    base.set("spare", new Bulb());
    base.set("twin", lamp.spare);
    assertThat(copy.twin).isSameAs(copy.spare).isNotSameAs(lamp.spare);
    base.set("spare", null);
    base.set("twin.lumen", 5);
    assertThat(copy.spare).isNull();
    assertThat(derived.get("twin.lumen")).isEqualTo(5);
  }

  @Test
  void undoBringsBackTheVeryObjects() {
    base.set("spare", new Bulb());
    base.set("lit", lamp.spare);
    Bulb own = copy.spare;
    base.set("spare", null);
    assertThat(Arrays.asList(lamp.lit, copy.lit, copy.spare)).containsOnlyNulls();
    history.undo();
    assertThat(copy.lit).isNotNull().isSameAs(own).isSameAs(copy.spare);
  }

  @Test
  void aCycleOfArchetypesIsRefused() {
    assertThatThrownBy(() -> bases.link(base, derived))
        .hasMessageEndingWith("cycle: 'Lamp' -> 'Lamp' -> 'Lamp'");
    assertThatThrownBy(() -> bases.link(base, base))
        .hasMessageEndingWith("cycle: 'Lamp' -> 'Lamp'");
  }

  @Test
  void aReleasedObjectFollowsNoMoreAndIsNotResolved() {
    AssetReference reference = new AssetReference(copy.id, "anywhere");
    assertThat(workspace.resolve(reference)).containsSame(derived);
    workspace.release(derived);
    base.set("watts", 1);
    assertThat(copy.getWatts()).isEqualTo(40);
    assertThat(workspace.resolve(reference)).isEmpty();
  }

  @Test
  void anObjectOfASchemaCanBeAnArchetype() {
    ObjectNode light =
        workspace.create(
            Schema.of(
                "Light",
                Property.of(
                    "shadow", Type.of(Schema.of("Shadow", Property.of("on", Type.BOOL, false))))));
    ObjectNode copied = bases.derive(light);
    light.set("shadow.on", true);
    assertThat(copied.get("shadow.on")).isEqualTo(true);
    light.at("shadow").reset();
    assertThat(copied.get("shadow.on")).isEqualTo(false);
  }

  @Test
  void aProgramsOwnPartsMakePrefabs() {
    ObjectNode prefab = workspace.wrap(new Scene());
    Scene yard = new Scene();
    Part cart = new Part();
    Part bell = new Part();
    Hierarchy parts = hierarchyOf(prefab);
    prefab.at("parts").add(cart);
    prefab.at("roots").add(cart);
    hierarchyOf(workspace.wrap(yard)).instantiate(parts);
    prefab.at("parts[0].children").add(bell);
    ItemNode entry = prefab.at("parts").add(bell);
    prefab.set("parts[1].width", 3);
    assertThat(yard.roots.get(0).children)
        .containsExactly(yard.parts.get(1))
        .extracting(part -> part.width)
        .containsExactly(3);
    entry.remove();
    assertThat(yard.parts).singleElement().matches(part -> part.children.isEmpty());
  }

  private Hierarchy hierarchyOf(ObjectNode scene) {
    return bases.hierarchy(scene.at("parts").collection(), scene.at("roots").collection());
  }

  @Test
  void theLinkerPairsGraphsOfTwoWorkspaces() {
    ObjectNode twin = new Workspace().wrap(new Lamp());
    assertThat(Linker.BY_POSITION.link(base, twin))
        .containsEntry(base.at("trees[0]"), twin.at("trees[0]"));
    assertThat(Linker.BY_ID.link(base, twin))
        .containsKey(base.at("bulb.lumen"))
        .doesNotContainKey(base.at("trees[0]"));
    Linker crossed =
        Linker.BY_ID.preferring(
            (value, other) -> value.name().equals("fan") ? other.find("watts") : Optional.empty());
    assertThat(crossed.link(base, twin)).containsEntry(base.at("fan"), twin.at("watts"));
  }

  @Test
  void anEditOfTheBaseTouchesOnlyItsCounterparts() {
    var changes = derived.changedWithin().map(change -> change.node().path()).test();
    copy.trees.add("unannounced");
    base.set("bulb.lumen", 1);
    changes.assertValues("bulb.lumen");
  }
}
