package dev.shownif.format.stride;

import static dev.shownif.format.stride.Folder.body;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.History;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** B is a base, D derives from B, and E from D. */
class ArchetypeTest {
  private static final String CONE = "Shade: !Cone\n    Angle: 30\n    Depth: 2\n";
  private static final String TREES = "Trees:\n    <1>: oak\n    <2>: elm\n";
  private static final String BULBS =
      """
      Switch: ref!! $1
      Bulb: !Bulb
          Id: $1
      Spare: !Bulb
          Id: $2
      """;

  private Folder folder;
  private History history;
  private Asset base;
  private Asset derived;
  private ObjectNode b;
  private ObjectNode d;
  private ObjectNode e;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new Folder(path);
    history = folder.workspace.history();
  }

  private void given(String members) {
    base = folder.base(members);
    chain(folder.derive(base, "D"));
  }

  private void given(String members, String derivedMembers) {
    base = folder.base(members);
    chain(folder.derived(derivedMembers));
  }

  private void chain(Asset asset) {
    derived = asset;
    b = base.object();
    d = derived.object();
    e = folder.derive(derived, "E").object();
    history.clear();
  }

  private static CollectionNode trees(ObjectNode lamp) {
    return lamp.at("Trees").collection();
  }

  private static String starred(ValueNode value) {
    return value.get() + (value.isOverridden() ? "*" : "");
  }

  private static String list(ObjectNode lamp) {
    return trees(lamp).children().stream().map(ArchetypeTest::starred).collect(joining(" "));
  }

  @Test
  void aValueFlowsDownTheChainUntilItIsOverridden() {
    given("Watts: 40\n");
    b.set("Watts", 60);
    assertThat(List.of(starred(d.at("Watts")), starred(e.at("Watts")))).containsExactly("60", "60");
    d.set("Watts", 75);
    b.set("Watts", 90);
    assertThat(body(derived)).isEqualTo("Watts*: 75\n");
    assertThat(starred(e.at("Watts"))).isEqualTo("75");
  }

  @Test
  void anEqualValueOverridesUntilItIsReset() {
    given("Watts: 40\n");
    d.set("Watts", 40);
    assertThat(body(derived)).isEqualTo("Watts*: 40\n");
    d.at("Watts").reset();
    b.set("Watts", 50);
    assertThat(body(derived)).isEqualTo("Watts: 50\n");
  }

  @Test
  void anObjectStaysWhileItsTypeDoes() {
    given(CONE);
    Object own = d.get("Shade");
    d.set("Shade.Angle", 45);
    base.setText("Shade", "!Cone {Angle: 30, Depth: 5}");
    assertThat(d.get("Shade")).isSameAs(own);
    assertThat(body(derived)).isEqualTo("Shade: !Cone\n    Angle*: 45\n    Depth: 5\n");
    base.setText("Shade", "!Globe {Radius: 1}");
    assertThat(body(derived)).isEqualTo("Shade: !Globe\n    Radius: 1\n");
    assertThat(d.get("Shade")).isNotSameAs(b.get("Shade"));
  }

  @Test
  void aStarProtectsAllOfAReplacedObject() {
    given(CONE);
    derived.setText("Shade", "!Cone {Angle: 30, Depth: 9}");
    b.set("Shade.Depth", 3);
    assertThat(d.get("Shade.Depth")).isEqualTo(9);
    assertThat(folder.reload(derived, base).object().get("Shade.Depth")).isEqualTo(9);
  }

  @Test
  void aStructIsOneValueAndTheHeaderIsNeverInherited() {
    given("Tags: []\nOffset: {X: 0.0, Y: 0.0}\n");
    Object id = d.get("Id");
    derived.setText("Offset", "(3, 0)");
    base.setText("Offset", "{X: 0.0, Y: 8.0}");
    b.at("Tags").add("old");
    assertThat(body(derived)).isEqualTo("Tags: []\nOffset*: {X: 3.0, Y: 0.0}\n");
    assertThat(d.get("Id")).isEqualTo(id).isNotEqualTo(b.get("Id"));
    assertThat(d.at("Tags").hasBase()).isFalse();
  }

  @Test
  void itemsAreOverriddenOneByOne() {
    given(TREES);
    d.set("Trees[0]", "ash");
    b.set("Trees[0]", "fir");
    b.set("Trees[1]", "yew");
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>*: ash\n    <2>: yew\n");
  }

  @Test
  void anInsertedItemFollowsItsNearestEarlierSibling() {
    given(TREES);
    trees(d).add(1, "box");
    ItemNode fir = trees(b).add(1, "fir");
    ItemNode yew = trees(b).add(0, "yew");
    assertThat(list(d)).isEqualTo("yew oak fir box* elm");
    assertThat(List.of(trees(d).item(0).id(), trees(d).item(2).id()))
        .containsExactly(yew.id(), fir.id());
  }

  @Test
  void aDeletedItemIsMarkedWhileTheBaseHasIt() {
    given(TREES + "    <3>: ash\n");
    trees(d).item(1).remove();
    assertThat(body(derived))
        .isEqualTo("Trees:\n    <1>: oak\n    <3>: ash\n    <2>: ~(Deleted)\n");
    assertThat(list(e)).isEqualTo("oak ash");
    assertThat(trees(e).deletedIds()).isEmpty();
    b.set("Trees[1]", "lime");
    trees(b).add(2, "fir");
    assertThat(list(d)).isEqualTo("oak fir ash");
    trees(b).item(1).remove();
    assertThat(body(derived)).doesNotContain("Deleted");
  }

  @Test
  void aLocalItemLeavesNoMark() {
    given(TREES);
    String before = derived.text();
    trees(d).add("box").remove();
    assertThat(derived.text()).isEqualTo(before);
  }

  @Test
  void anOverriddenItemOutlivesItsBaseUntilItIsReset() {
    given(TREES);
    d.set("Trees[0]", "ash");
    trees(b).children().forEach(ItemNode::remove);
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>*: ash\n");
    d.at("Trees[0]").reset();
    assertThat(body(derived)).isEqualTo("Trees: {}\n");
  }

  @Test
  void resettingACollectionRestoresItsDeletedItems() {
    given(TREES);
    trees(d).item(0).remove();
    trees(d).add("box");
    d.at("Trees").reset();
    assertThat(body(derived)).isEqualTo(TREES);
  }

  @Test
  void loadingReconcilesOnceAndKeepsTheOrder() {
    given(TREES + "    <3>: ash\n", "Trees:\n    <3>: ash\n    <1>: pine\n    <9>: box\n");
    assertThat(body(derived)).isEqualTo("Trees:\n    <3>: ash\n    <1>: oak\n    <2>: elm\n");
    var events = d.changedWithin().test();
    folder.workspace.bases().reconcile(d);
    events.assertNoValues();
    assertThat(history.status().canUndo()).isFalse();
  }

  @Test
  void aMovedItemStillFollows() {
    given(TREES);
    trees(d).item(1).moveTo(0);
    b.set("Trees[1]", "yew");
    assertThat(list(d)).isEqualTo("yew oak");
  }

  @Test
  void aLocalKeyWinsOverTheBases() {
    given("Trees: {}\n");
    trees(d).put("north", 1);
    trees(b).put("north", 2);
    assertThat(body(derived)).isEqualTo("Trees:\n    <?>*~north: 1\n    <?>~: ~(Deleted)\n");
    assertThat(trees(d).deletedIds()).containsExactly(trees(b).item(0).id().orElseThrow());
  }

  @Test
  void keysAndValuesAreOverriddenApart() {
    given(
        "Trees:\n    <1>~a: 1\n    <2>~b: 2\n    <3>~c: 3\n",
        "Trees:\n    <1>~a: 1\n    <2>*~b: 2\n    <3>~c*: 3\n");
    for (ItemNode item : trees(b).children()) {
      item.rename("k" + item.index());
      item.set(10 + item.index());
    }
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>~k0: 10\n    <2>*~k1: 2\n    <3>~c*: 12\n");
  }

  @Test
  void aKeyThatIsTakenIsFollowedOnceItIsFree() {
    given("Trees:\n    <1>~a: 1\n    <2>~b: 2\n");
    trees(d).item(1).rename("c");
    trees(b).item(0).rename("c");
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>~a: 1\n    <2>~c*: 2\n");
    d.at("Trees[c]").reset();
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>~c: 1\n    <2>~b: 2\n");
  }

  @Test
  void aStaleEntryMakesWayForTheBases() {
    given("Trees:\n    <8>~north: 2\n", "Trees:\n    <7>~north: 1\n");
    assertThat(body(derived)).isEqualTo("Trees:\n    <8>~north: 2\n");
  }

  @Test
  void aReferencePointsAtTheCounterpartUnlessItIsStarred() {
    given(BULBS);
    assertThat(d.get("Switch")).isSameAs(d.get("Bulb"));
    assertThat(d.get("Bulb.Id")).isNotEqualTo(b.get("Bulb.Id"));
    e.at("Switch").refer(e.at("Bulb").object());
    base.setText("Switch", Folder.expand("ref!! $2"));
    assertThat(d.get("Switch")).isSameAs(d.get("Spare"));
    assertThat(e.get("Switch")).isSameAs(e.get("Bulb"));
  }

  @ParameterizedTest
  @ValueSource(strings = {BULBS, "Bulb: !Bulb\n    Id: $1\nSwitch: ref!! $1\n"})
  void aMissingTargetIsCopiedOnceWhicheverComesFirst(String members) {
    given(members, "");
    assertThat(d.get("Switch")).isNotNull().isSameAs(d.get("Bulb"));
    assertThat(d.at("Switch").isReference()).isTrue();
  }

  @Test
  void aReferenceIsNullWhileItsTargetIsDeletedHere() {
    given("Switch: ref!! $1\nTrees:\n    <1>:\n        Id: $1\n");
    trees(d).item(0).remove();
    assertThat(List.of(starred(d.at("Switch")), starred(e.at("Switch")))).containsOnly("null");
    d.at("Trees").reset();
    assertThat(e.get("Switch")).isNotNull().isSameAs(e.get("Trees[0]"));
  }

  @Test
  void aDuplicateKeepsBaseStarsAndMarks() {
    given("Watts: 40\n" + TREES);
    d.set("Watts", 75);
    trees(d).item(0).remove();
    Asset copy = derived.duplicate(Path.of("Copy.sdlamp"));
    b.set("Trees[1]", "yew");
    assertThat(body(copy)).isEqualTo("Watts*: 75\nTrees:\n    <2>: yew\n    <1>: ~(Deleted)\n");
    assertThat(copy.object().get("Archetype")).isEqualTo(d.get("Archetype"));
    assertThat(copy.object().id()).isNotEqualTo(d.id());
    assertThat(copy.object().name()).isEqualTo("Copy");
  }

  @Test
  void aClearedArchetypeLeavesTheValuesAndCanBeUndone() {
    given("Watts: 40\nVolts: 12\n");
    d.set("Watts", 75);
    String before = derived.text();
    derived.clearArchetype();
    b.set("Volts", 24);
    assertThat(derived.text()).endsWith(d.get("Id") + "\nWatts: 75\nVolts: 12\n");
    history.undo();
    history.undo();
    assertThat(derived.text()).isEqualTo(before);
    b.set("Volts", 6);
    assertThat(d.get("Volts")).isEqualTo(6);
  }

  @Test
  void theOverrideChangesBetweenChangingAndChanged() {
    given("Watts: 40\n");
    ValueNode watts = d.at("Watts");
    List<String> heard = new ArrayList<>();
    Disposable listening =
        Observable.merge(
                watts.changing().map(c -> "changing " + c.kind()),
                watts.changed().map(c -> "changed " + c.kind()))
            .subscribe(event -> heard.add(event + " " + starred(watts)));
    watts.set(75);
    listening.dispose();
    assertThat(heard)
        .containsExactly(
            "changing UPDATE 40",
            "changing OVERRIDE 40",
            "changed OVERRIDE 75*",
            "changed UPDATE 75*");
  }

  @Test
  void aGraphListenerHearsTheNewObjectAndNotTheOld() {
    given(CONE);
    ObjectNode old = d.at("Shade").object();
    var heard = d.changedWithin().map(change -> change.node().path()).test();
    base.setText("Shade", "!Globe {Radius: 1}");
    old.set("Angle", 1);
    b.set("Shade.Radius", 2);
    heard.assertValues("Shade", "Shade.Radius");
  }

  @Test
  void undoAndRedoMoveValueAndStarTogether() {
    given("Watts: 40\n");
    d.set("Watts", 75);
    history.undo();
    assertThat(body(derived)).isEqualTo("Watts: 40\n");
    history.redo();
    assertThat(body(derived)).isEqualTo("Watts*: 75\n");
    history.undo();
    b.set("Watts", 50);
    assertThat(d.get("Watts")).isEqualTo(50);
  }

  @Test
  void undoKeepsItemIds() {
    given(TREES);
    trees(d).item(0).remove();
    history.undo();
    assertThat(body(derived)).isEqualTo(TREES);
    trees(d).add("box");
    String added = derived.text();
    history.undo();
    history.redo();
    assertThat(derived.text()).isEqualTo(added);
  }

  @Test
  void anItemThatUndoBringsBackIsStillDeletedHere() {
    given(TREES);
    trees(d).item(1).remove();
    trees(b).item(1).remove();
    history.undo();
    assertThat(list(b)).isEqualTo("oak elm");
    assertThat(body(derived)).isEqualTo("Trees:\n    <1>: oak\n    <2>: ~(Deleted)\n");
  }

  @Test
  void undoBringsBackTheDerivedObjectItself() {
    given(CONE);
    d.set("Shade.Angle", 45);
    Object own = d.get("Shade");
    base.setText("Shade", "!Globe");
    history.undo();
    assertThat(d.get("Shade")).isSameAs(own);
    b.set("Shade.Depth", 7);
    assertThat(body(derived)).isEqualTo("Shade: !Cone\n    Angle*: 45\n    Depth: 7\n");
  }

  @Test
  void neitherFloatDigitsNorAssembliesAreDifferences() {
    String own =
        "Clear: {G: 0.41189542}\nG: 0.41189542\nMesh: !A.Mesh,Stride.Engine\n    On*: true\n";
    given("Clear: {G: 0.411895424}\nG: 0.411895424\nMesh: !A.Mesh,Stride.Rendering {}\n", own);
    assertThat(body(derived)).isEqualTo(own);
  }

  @Test
  void anOmittedMemberIsKeptOrTakenOnLoad() {
    given(
        "A: 1\nFiltering: Point\nSource: !file ../a.png\nGain: 1.50\nZ: 2\n",
        "A: 1\nRenderMask: All\nZ: 2\n");
    assertThat(body(derived))
        .isEqualTo(
            "A: 1\nFiltering: Point\nSource: !file ../a.png\nGain: 1.50\nRenderMask: All\nZ: 2\n");
  }

  @Test
  void manyOmittedMembersAreTakenInOneStep() {
    String members = IntStream.range(0, 5_000).mapToObj(i -> "M" + i + ": 1\n").collect(joining());
    folder.base(members);
    assertThat(body(folder.derived("M7: 1\n"))).isEqualTo(members);
  }

  @Test
  void aMemberGoesWhenALiveEditTakesItFromTheBase() {
    given(CONE + "Volts: 12\n", CONE + "    Old: 1\nVolts: 12\n");
    base.setText("Shade", "!Cone {Angle: 30}");
    b.remove("Volts");
    assertThat(body(derived)).isEqualTo("Shade: !Cone\n    Angle: 30\n    Old: 1\n");
    assertThatThrownBy(() -> d.remove("Shade")).hasMessageContaining("inherited");
  }

  @Test
  void aMemberThatNeitherHasIsAddedAndResetRemovesIt() {
    given("Resolver: {}\nWatts: 40\n");
    derived.setText("Resolver.Enabled", "false");
    derived.setText("Wats", "1");
    assertThat(body(derived)).isEqualTo("Resolver:\n    Enabled*: false\nWatts: 40\nWats*: 1\n");
    assertThat(e.get("Resolver.Enabled")).isEqualTo(false);
    assertThat(folder.warnings()).anyMatch(warning -> warning.contains("did you mean 'Watts'"));
    assertThat(body(folder.reload(derived, base))).isEqualTo(body(derived));
    d.at("Wats").reset();
    d.at("Resolver.Enabled").reset();
    assertThat(body(derived)).isEqualTo("Resolver: {}\nWatts: 40\n");
    assertThatThrownBy(() -> derived.setText("Resolvr.Enabled", "1"))
        .hasMessageContaining("did you mean 'Resolver'");
  }

  @Test
  void aSequenceWithoutIdsIsOneValue() {
    given("Trees:\n    - oak\n");
    trees(b).add("elm");
    assertThat(list(e)).isEqualTo("oak elm");
    d.set("Trees[0]", "ash");
    trees(b).add("fir");
    assertThat(body(derived)).isEqualTo("Trees*:\n    - ash\n    - elm\n");
    d.at("Trees").reset();
    assertThat(list(e)).isEqualTo("oak elm fir");
  }

  @Test
  void overridesCanBeAppliedToTheBase() {
    given(CONE + TREES);
    Asset sibling = folder.derive(base, "S");
    d.set("Shade.Angle", 45);
    trees(d).item(0).remove();
    trees(d).add("box");
    d.at("Shade").applyToBase();
    d.at("Trees").applyToBase();
    assertThat(List.of(body(base), body(derived), body(sibling)))
        .containsOnly(
            "Shade: !Cone\n    Angle: 45\n    Depth: 2\nTrees:\n    <2>: elm\n    <?>: box\n");
  }

  @Test
  void anItemAppliedToABaseThatRemovedItIsNoLongerDeletedThere() {
    given(TREES);
    trees(e).item(0).set("ash");
    trees(d).item(0).remove();
    trees(e).item(0).applyToBase();
    assertThat(list(d)).isEqualTo("ash* elm");
    assertThat(body(derived)).doesNotContain("Deleted");
  }

  @Test
  void aReferenceIsAppliedOnlyAfterItsTarget() {
    given(BULBS + "Trees: {}\n");
    ItemNode own = trees(d).add(trees(d).itemType().parse(Folder.expand("!Bulb {Id: $7}")));
    d.at("Switch").refer(own.object());
    assertThatThrownBy(d.at("Switch")::applyToBase).hasMessageContaining("apply that first");
    own.applyToBase();
    d.at("Switch").applyToBase();
    assertThat(b.get("Switch")).isSameAs(b.get("Trees[0]"));
    assertThat(d.get("Switch")).isSameAs(own.get());
    assertThat(body(derived)).doesNotContain("*");
  }

  @Test
  void anEditOfTheBaseReachesDerivedVisibilityInItsTransaction() {
    folder
        .workspace
        .types()
        .hint("Lamp", "Level", property -> property.shownIf("Dimmable && Watts > 50"));
    given("Dimmable: false\nWatts: 60\nLevel: 3\n");
    var shown = e.visibility("Level").test();
    folder.workspace.transaction(
        () -> {
          b.set("Dimmable", true);
          b.set("Watts", 40);
        });
    shown.assertValues(false);
    b.set("Watts", 70);
    history.undo();
    shown.assertValues(false, true, false);
  }

  @Test
  void aFailedTransactionLeavesDerivedAssetsAsTheyWere() {
    given(CONE + TREES);
    String before = derived.text();
    assertThatThrownBy(
            () ->
                folder.workspace.transaction(
                    () -> {
                      base.setText("Shade", "null");
                      trees(b).item(0).remove();
                      throw new IllegalStateException("no");
                    }))
        .hasMessage("no");
    assertThat(derived.text()).isEqualTo(before);
    b.set("Shade.Angle", 1);
    assertThat(e.get("Shade.Angle")).isEqualTo(1);
  }

  @Test
  void anInheritedFirstMemberGoesBelowTheHeader() {
    given("Filtering: Point\nWatts: 40\n", "Watts: 40\n");

    assertThat(derived.text()).endsWith(":B\nFiltering: Point\nWatts: 40\n");
  }
}
