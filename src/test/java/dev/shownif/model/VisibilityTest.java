package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Recorder;
import dev.shownif.expr.Condition;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisibilityTest {
  private final Workspace workspace = new Workspace();

  private static Property flag(String name) {
    return Property.of(name, Type.BOOL, true);
  }

  private ObjectNode object(Property... properties) {
    return workspace.create(Schema.of("Thing", properties));
  }

  @ParameterizedTest
  @CsvSource({"'', true, 0", "'on ==', true, 1", "on, true, 0", "!on, false, 0"})
  void onlyAFalseConditionOrTheFlagHides(String condition, boolean shown, int diagnostics) {
    ObjectNode object =
        object(
            flag("on"),
            flag("alone").shownIf(condition),
            flag("flagged").shownIf(condition).hidden(true));
    assertThat(Recorder.of(object.visibility("alone")).items()).containsExactly(shown);
    assertThat(object.isVisible("alone")).isEqualTo(shown);
    assertThat(object.isVisible("flagged")).isFalse();
    assertThat(workspace.diagnostics()).hasSize(2 * diagnostics);
  }

  @Test
  void aMalformedLockLeavesAPropertyEditableAndAGroupsLockReachesItsMembers() {
    ObjectNode object = object(flag("on"), flag("a").readOnlyIf("on &&"), flag("b").group("G:H"));
    Recorder<Boolean> locked = Recorder.of(object.at("b").readOnlyState());
    object.reauthor(DisplayGroup.of("G").readOnlyIf(Condition.parse("on")));
    assertThat(object.at("a").isReadOnly()).isFalse();
    assertThat(locked.items()).containsExactly(false, true);
  }

  @Test
  void aGroupStandsWhereItsFirstPropertyFallsAndGathersTheRest() {
    Schema schema =
        Schema.of(
            "S",
            flag("a").group("G:H"),
            flag("b"),
            flag("c").group("G"),
            flag("d").group("G:H"),
            flag("e").order(-1));
    assertThat(schema.properties())
        .extracting(Property::name)
        .containsExactly("e", "a", "d", "c", "b");
    assertThat(schema.groups()).extracting(DisplayGroup::path).containsExactly("G", "G:H");
    assertThat(schema.properties("G:H")).extracting(Property::name).containsExactly("a", "d");
  }

  @Test
  void aValueOfTheWrongTypeIsRefusedByNameAndNothingChanges() {
    ObjectNode object = object(Property.of("count", Type.INT, 1));
    assertThatThrownBy(() -> object.set("count", "many"))
        .hasMessage("cannot set 'count': expected int (a whole number), not 'many'");
    assertThatThrownBy(() -> object.set("cuont", 1)).hasMessageEndingWith("did you mean 'count'?");
    assertThat(object.get("count")).isEqualTo(1);
    assertThat(object.at("count").isOverridden()).isFalse();
  }

  @Test
  void aLiteralBesideAFloatIsRounded() {
    ObjectNode object = object(Property.of("x", Type.FLOAT, 0), flag("a").shownIf("x == 0.1"));
    Recorder<Boolean> row = Recorder.of(object.visibility("a"));
    object.set("x", 0.1);
    assertThat(row.items()).containsExactly(false, true);
  }

  @Test
  void aColonReadsIntoANestedObjectAndFollowsItsReplacement() {
    Schema shadow = Schema.of("Shadow", flag("enable"));
    ObjectNode light =
        object(Property.of("shadow", Type.of(shadow)), flag("color").shownIf("shadow:enable"));
    Recorder<Boolean> row = Recorder.of(light.visibility("color"));
    ObjectNode old = light.at("shadow").object();
    old.set("enable", false);
    light.set("shadow", workspace.create(shadow));
    old.set("enable", true);
    old.set("enable", false);
    light.at("shadow").object().remove("enable");
    assertThat(row.items()).containsExactly(true, false, true, false);
  }

  @Test
  void aHiddenMemberHidesTheObjectInIt() {
    ObjectNode light =
        object(
            flag("on"),
            Property.of("shadow", Type.of(Schema.of("Shadow", flag("soft")))).shownIf("on"));
    Recorder<Boolean> row = Recorder.of(light.visibility("shadow.soft"));
    assertThat(light.visibleValues()).containsEntry("shadow", Map.of("soft", true));
    light.set("on", false);
    light.member("shadow").reauthor(property -> property.shownIf(""));
    assertThat(row.items()).containsExactly(true, false, true);
  }

  @Test
  void hidingReadersFollowsCyclesAndCanBeSwitchedUnderSubscribers() {
    ObjectNode object =
        object(
            flag("on"),
            flag("a").shownIf("on && b"),
            flag("b").shownIf("a"),
            flag("c").shownIf("b"));
    Recorder<Boolean> row = Recorder.of(object.visibility("c"));
    object.set("on", false);
    assertThat(row.items()).containsExactly(true);
    workspace.setHidesReaders(true);
    object.set("on", true);
    assertThat(row.items()).containsExactly(true, false, true);
  }

  @Test
  void hidingReadersFollowsReauthoringThroughNestedObjects() {
    Type inner = Type.of(Schema.of("M", flag("y")));
    ObjectNode object =
        object(
            Property.of(
                "n", Type.of(Schema.of("N", Property.of("m", inner), flag("x").shownIf("m:y")))),
            flag("z").shownIf("n:x"));
    workspace.setHidesReaders(true);
    Recorder<Boolean> row = Recorder.of(object.visibility("z"));
    ((MemberNode) object.at("n.m.y")).reauthor(property -> property.hidden(true));
    assertThat(row.items()).containsExactly(true, false);
  }

  @Test
  void aChangeSetListsWhatComesGoesAndLocks() {
    ObjectNode object = object(flag("on"), flag("a").readOnlyIf("!on"), flag("b").group("G"));
    Recorder<ChangeSet> sets = Recorder.of(object.changeSets());
    workspace.transaction(
        () -> {
          object.set("on", false);
          object.remove("b");
          object.add(flag("c"));
        });
    assertThat(sets.items())
        .containsExactly(
            new ChangeSet(
                List.of("c"), List.of("b"), List.of("a"), List.of(), List.of(), List.of("G")));
  }

  @Test
  void outsideHintsReachASchemaByItsNameAndItsInstancesShareTheResult() {
    Workspace hinted = new Workspace();
    hinted.types().hint("Lamp", "level", property -> property.shownIf("dimmable"));
    Schema lamp =
        Schema.of(
            "Lamp", Property.of("dimmable", Type.BOOL, false), Property.of("level", Type.INT));
    ObjectNode desk = hinted.create(lamp);
    ObjectNode room = hinted.create(Schema.of("Room", Property.of("lamp", Type.of(lamp))));
    assertThat(desk.isVisible("level")).isFalse();
    assertThat(room.at("lamp").object().schema()).isSameAs(desk.schema());
    assertThat(hinted.create(desk.schema()).schema()).isSameAs(desk.schema());
    assertThat(new Workspace().create(lamp).isVisible("level")).isTrue();

    hinted.types().hint("Lamp", "level", property -> property.order(property.order() + 1));
    Schema once = hinted.create(lamp).schema();
    hinted.types().hint("Lamp", "dimmable", property -> property.hidden(true));
    assertThat(hinted.create(once).member("level").property().order()).isEqualTo(1);
  }

  @Test
  void anyConditionCanBeFollowedOnAnObjectAndIsIndexed() {
    Workspace own = new Workspace();
    ObjectNode lamp = own.create(Schema.of("Lamp", Property.of("watts", Type.FLOAT, 0.1)));
    Recorder<Boolean> bright = Recorder.of(lamp.observe("watts > 60 || boost"));
    long before = own.evaluations();
    lamp.set("watts", 40);
    assertThat(own.evaluations()).isEqualTo(before);
    lamp.add(Property.of("boost", Type.BOOL, true));
    assertThat(bright.items()).containsExactly(false, true);
    assertThat(lamp.holds(Condition.parse("watts < 40"))).isFalse();
    assertThat(Recorder.of(lamp.observe("watts >")).items()).containsExactly(true);
    assertThat(own.diagnostics()).singleElement().asString().contains("malformed", "watts >");
    own.close();
    assertThat(bright.completed()).isTrue();
  }
}
