package dev.shownif.analysis;

import static dev.shownif.analysis.Forms.flag;
import static dev.shownif.analysis.Forms.form;
import static dev.shownif.analysis.Forms.objectOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Several;
import dev.shownif.expr.katana.KatanaHints;
import dev.shownif.format.dotnet.DotNet;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.ShownIf;
import io.reactivex.rxjava3.observers.TestObserver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RevealTest {
  private static String reveal(ObjectNode form, String path) {
    Reveal reveal = Reveal.of(form.at(path)).orElseThrow();
    reveal.apply();
    assertThat(form.isVisible(path)).isTrue();
    return reveal.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          n != 0                        ; n = 1
          n > 10                        ; n = 11
          n < 0                         ; n = -1
          d > 0.2 && d < 0.3            ; d = 0.25
          d > 2.5                       ; d = 3
          f == 0.1                      ; f = 0.1
          f > 100000000                 ; f = 200000000
          gain > 0.5                    ; gain = 1
          gain > 0 && gain < 1          ; gain = 0.5
          gain > 5 || n > 5             ; n = 6
          mode != 0                     ; mode = 2 (Rough)
          format != "PNG"               ; format = "JPEG"
          name == "a"                   ; name = "a"
          name != "" || (n == 1 && m == 1) ; n = 1, m = 1
          unset == 3                    ; unset = 3
          n > m                         ; n = 1
          (n == 1 && m == 1) || k == 7  ; k = 7
          targets == "b"                ; targets = "b"
          """)
  void picksWhatAPersonWould(String condition, String edits) {
    assertThat(reveal(form(condition), "it")).isEqualTo(edits);
  }

  @Test
  void prefersTheDefault() {
    ObjectNode form = objectOf(Property.of("size", Type.INT, 64), flag("it").shownIf("size > 0"));
    form.set("size", 0);

    assertThat(reveal(form, "it")).isEqualTo("size = 64");
  }

  @Test
  void anUntypedValueKeepsItsLook() {
    ObjectNode form =
        objectOf(
            Property.of("on", Type.ANY, false),
            Property.of("count", Type.ANY, 3L),
            Property.of("word", Type.ANY, "a"),
            flag("it").shownIf("on && (count > 3 && count < 4 || count == 7) && word == 'b'"));

    reveal(form, "it");

    assertThat(form.visibleValues())
        .containsEntry("on", true)
        .containsEntry("count", 7L)
        .containsEntry("word", "b");
  }

  @Test
  void prefersAControlThatIsVisibleAndEditable() {
    ObjectNode form =
        objectOf(
            flag("a").shownIf("c"),
            flag("b").readOnlyIf("!c"),
            flag("c"),
            flag("it").shownIf("a || b || c"));

    assertThat(reveal(form, "it")).isEqualTo("c = true");
  }

  @Test
  void opensGroupsAndHoldersInAnOrderThatAPersonCanFollow() {
    Schema inner =
        Schema.of("Inner", flag("b").shownIf("a"), flag("a"), flag("it").shownIf("a").group("G"))
            .with(DisplayGroup.of("G").shownIf("b"));
    ObjectNode outer = objectOf(flag("use"), Property.of("inner", Type.of(inner)).shownIf("use"));

    assertThat(reveal(outer, "inner.it")).isEqualTo("use = true, inner.a = true, inner.b = true");
  }

  @Test
  void offersNothingWhereNothingIsNeededOrHelps() {
    ObjectNode form =
        objectOf(
            flag("fact").unlisted(true),
            flag("shown"),
            flag("flagged").hidden(true),
            flag("dead").shownIf("shown && !shown"),
            flag("factual").shownIf("fact"));

    assertThat(form.children()).allMatch(member -> Reveal.of(member).isEmpty());
  }

  @Test
  void isOneChangeAndOneStepOfUndo() {
    ObjectNode form = form("flag && n == 2");
    form.workspace().history().enable();
    TestObserver<ChangeSet> changes = form.changeSets().test();

    reveal(form, "it");
    changes.assertValueCount(1);
    form.workspace().history().undo();

    assertThat(form.visibleValues()).containsEntry("flag", false).containsEntry("n", 0);
  }

  @Test
  void staleEditsChangeNothing() {
    ObjectNode form = form("flag && n == 0");
    Reveal reveal = Reveal.of(form.at("it")).orElseThrow();
    form.set("n", 1);

    assertThatThrownBy(reveal::apply).hasMessage("'it' is still hidden after flag = true");
    assertThat(form.get("flag")).isEqualTo(false);
  }

  private static ObjectNode katana(String operator, KatanaHints.Kind kind, String value) {
    Condition condition =
        KatanaHints.shownIf(
            Map.of(
                "conditionalVisOp",
                operator,
                "conditionalVisPath",
                "x",
                "conditionalVisValue",
                value),
            path -> Optional.of(new KatanaHints.Target(path, kind)));
    Type type = kind == KatanaHints.Kind.TEXT ? Type.STRING : Type.FLOAT.array();
    return objectOf(Property.of("x", type), flag("it").shownIf(condition));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          contains           ; NUMBERS ; 7          ; x: containing "7"
          numChildrenEqualTo ; NUMBERS ; 3          ; x: with 3 values
          contains           ; TEXT    ; UDIM       ; x: containing "UDIM"
          endsWith           ; TEXT    ; .exr       ; x: ending in ".exr"
          regex              ; TEXT    ; ^[a-f]{3}$ ; x: matching "^[a-f]{3}$"
          """)
  void aPartOfAValueIsAskedForAndNeverSet(
      String operator, KatanaHints.Kind kind, String value, String need) {
    ValueNode it = katana(operator, kind, value).at("it");

    assertThat(Reveal.of(it)).isEmpty();
    assertThat(Reveal.plan(it).orElseThrow().edits()).isEmpty();
    assertThat(Reveal.plan(it).orElseThrow().needs()).singleElement().hasToString(need);
  }

  @Test
  void aWholeTupleThatIsAskedForIsSet() {
    assertThat(reveal(katana("equalTo", KatanaHints.Kind.NUMBERS, "1 2"), "it"))
        .isEqualTo("x = [1, 2]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          name != ""                       ; []            ; [name: not empty]
          flag && name != ""               ; [flag = true] ; [name: not empty]
          name != "" && name != "a"        ; []            ; [name: not empty and not "a"]
          name != "" && (name != "a" || n == 0) ; [] ; [name: not empty]
          name != alias                    ; []            ; [name: not the same as alias]
          targets == "b" && targets == "c" ; []            ; [targets: "b" and "c"]
          """)
  void textThatNoConditionNamesIsLeftToAPerson(String condition, String edits, String needs) {
    ValueNode it = form(condition).at("it");

    assertThat(Reveal.of(it)).isEmpty();
    assertThat(Reveal.plan(it).orElseThrow().edits()).hasToString(edits);
    assertThat(Reveal.plan(it).orElseThrow().needs()).hasToString(needs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mode == 1", "format == 'EXR'", "gain == 2", "gain > 1"})
  void aValueThatTheControlWouldNotTakeIsNeitherSetNorAskedFor(String condition) {
    assertThat(Reveal.plan(form(condition).at("it"))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "flagged, false",
    "grouped, false",
    "dead, false",
    "behindFlagged, false",
    "locked, false",
    "behindShown, true",
    "hidesItself, true"
  })
  void changesNothingThatIsHiddenOrLockedForGood(String control, boolean changed) {
    Schema schema =
        Schema.of(
                "Form",
                flag("shown"),
                flag("flagged").hidden(true),
                flag("grouped").group("Internal"),
                flag("dead").shownIf("shown && !shown"),
                flag("behindFlagged").shownIf("flagged"),
                flag("locked").readOnly(true),
                flag("behindShown").shownIf("shown"),
                flag("hidesItself").shownIf("hidesItself"),
                flag("it").shownIf(control))
            .with(DisplayGroup.of("Internal").hidden(true));

    assertThat(Reveal.plan(objectOf(schema).at("it")).isPresent()).isEqualTo(changed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true             ; false
          b || !b          ; false
          !fact            ; false
          !flagged         ; false
          !control         ; false
          !freedByControl  ; false
          !lockedForGood   ; false
          !b               ; true
          !freedByB        ; true
          false            ; true
          b ==             ; true
          """)
  void changesNoControlThatNoEditUnlocks(String lock, boolean changed) {
    Schema schema =
        Schema.of(
            "Form",
            flag("b"),
            flag("fact").unlisted(true),
            flag("flagged").hidden(true),
            flag("freedByControl").readOnlyIf("!control"),
            flag("freedByB").readOnlyIf("!b"),
            flag("lockedForGood").readOnlyIf("true"),
            flag("control").group("G"),
            flag("it").shownIf("control"));
    ObjectNode own = objectOf(schema);
    own.member("control").reauthor(control -> control.readOnlyIf(lock));
    ObjectNode grouped =
        objectOf(schema.with(DisplayGroup.of("G").readOnlyIf(Condition.parse(lock))));

    assertThat(Reveal.plan(own.at("it")).isPresent()).isEqualTo(changed);
    assertThat(Reveal.plan(grouped.at("it")).isPresent()).isEqualTo(changed);
  }

  @Test
  void changesNothingInAHolderThatIsLockedForGood() {
    Schema inner = Schema.of("Inner", flag("a"), flag("it").shownIf("a"));
    ObjectNode outer = objectOf(Property.of("inner", Type.of(inner)).readOnlyIf("true"));

    assertThat(Reveal.plan(outer.at("inner.it"))).isEmpty();
  }

  @Test
  void controlsThatLockEachOtherAreFreeIfOneCanBeUnlocked() {
    ObjectNode form =
        objectOf(
            flag("a").readOnlyIf("!b && !c"),
            flag("b").readOnlyIf("!a"),
            flag("c"),
            flag("it").shownIf("a && b"));

    assertThat(reveal(form, "it")).isEqualTo("a = true, b = true");
  }

  @Test
  void aMalformedLockDoesNotMakeAnotherPermanent() {
    Schema schema =
        Schema.of(
                "Form",
                flag("b"),
                text("map").readOnlyIf("b ==").group("G"),
                flag("it").shownIf("map != ''"))
            .with(DisplayGroup.of("G").readOnlyIf(Condition.parse("!b")));

    assertThat(Reveal.plan(objectOf(schema).at("it")).orElseThrow().edits())
        .hasToString("[b = true]");
  }

  private static Property text(String name) {
    return Property.of(name, Type.STRING, "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          hidden != ''                  ; [b = true]        ; [hidden: not empty]
          hidden.endsWith('.exr')       ; [b = true]        ; [hidden: ending in ".exr"]
          locked != ''                  ; [b = true]        ; [locked: not empty]
          grouped != ''                 ; [n = 5]           ; [grouped: not empty]
          grouped != '' && n > 0        ; [n = 5]           ; [grouped: not empty]
          shownOnceSet != ''            ; [b = true]        ; [shownOnceSet: not empty]
          second != ''                  ; [b = true]        ; [hidden: not empty, second: not empty]
          keyed != ''                   ; [plain = "k"]     ; [keyed: not empty]
          keyed != '' || plain != ''    ; []                ; [plain: not empty]
          far != '' || hidden != ''     ; [b = true]        ; [hidden: not empty]
          fragile != '' && (b || n > 0) ; [n = 1]           ; [fragile: not empty]
          hidden != '' && !b            ; []                ; [hidden: not empty]
          selfish != '' && hidden != '' ; [b = true]        ; [hidden: not empty, selfish: not empty]
          """)
  void aPlanShowsAndUnlocksTheControlsThatAPersonMustUse(
      String condition, String edits, String needs) {
    Schema schema =
        Schema.of(
                "Form",
                flag("b"),
                Property.of("n", Type.INT, 0),
                text("plain"),
                text("hidden").shownIf("b"),
                text("locked").readOnlyIf("!b"),
                text("grouped").group("G"),
                text("shownOnceSet").shownIf("b || shownOnceSet != ''"),
                text("second").shownIf("hidden != ''"),
                text("keyed").shownIf("plain == 'k'"),
                text("far").shownIf("b && n == 2"),
                text("fragile").shownIf("!b"),
                text("selfish").shownIf("selfish != ''"),
                flag("it").shownIf(condition))
            .with(DisplayGroup.of("G").shownIf("n == 5"));

    Reveal.Plan plan = Reveal.plan(objectOf(schema).at("it")).orElseThrow();

    assertThat(plan.edits()).hasToString(edits);
    assertThat(plan.needs()).hasToString(needs);
  }

  private static ObjectNode project(String condition, Object... values) {
    ObjectNode project =
        objectOf(
            Property.of("P/S", Type.STRING.orSeveral(), ""),
            flag("P/B"),
            flag("it").shownIf(Condition.parse(condition, DotNet::parse)));
    project.set("P/S", Several.of(values));
    return project;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          a,b   ; (has "c")                                 ; P/S = ["c", "b"]
          a,    ; (has "c")                                 ; P/S = ["a", "c"]
          a,b   ; (not (has "a"))                           ; P/S = ["", "b"]
          a,b,a ; (not (has "a"))                           ; P/S = ["", "b", ""]
          a,b   ; (and (has "a") (has "c"))                 ; P/S = ["a", "c"]
          a,b   ; (and (has "c") (not (has "b")))           ; P/S = ["a", "c"]
          a,b,e ; (and (has "c") (has "d"))                 ; P/S = ["c", "d", "e"]
          a,a   ; (eq (evaluated "P" "S") "c")              ; P/S = ["c", "c"]
          ,b    ; (not (has ""))                            ; P/S = ["b", "b"]
          a,a   ; (or (not (has "a")) (evaluated "P" "B"))  ; P/B = true
          a     ; (has "c")                                 ; P/S = "c"
          a,b   ; (and (evaluated "P" "B") (ne (evaluated "P" "S") "a")) ; P/B = true, P/S = ["b", "b"]
          """)
  void keepsEachConfigurationThatNeedNotChange(String values, String condition, String edits) {
    ObjectNode project =
        project(
            condition.replace("(has ", "(has-evaluated-value \"P\" \"S\" "),
            Splitter.on(',').splitToList(values).toArray());

    assertThat(reveal(project, "it")).isEqualTo(edits);
  }

  @Test
  void keepsThemAmongManyConfigurationsToo() {
    Object[] before = IntStream.range(0, 60).mapToObj(i -> i % 2 == 0 ? "a" : "v" + i).toArray();
    ObjectNode project = project("(not (has-evaluated-value \"P\" \"S\" \"a\"))", before);

    reveal(project, "it");

    assertThat(project.get("P/S"))
        .isEqualTo(Several.of(Stream.of(before).map(v -> v.equals("a") ? "" : v).toArray()));
  }

  @Test
  void anEditOfManyConfigurationsStillSparesTheRest() {
    Object[] before =
        IntStream.range(0, 60).mapToObj(i -> List.of("a", "b", "k").get(i % 3)).toArray();
    String has = "(has-evaluated-value \"P\" \"S\" \"%s\")";
    ObjectNode project =
        project("(not (or %s %s))".formatted(has.formatted("a"), has.formatted("b")), before);

    reveal(project, "it");

    List<Object> after = ((Several) project.get("P/S")).values();
    assertThat(IntStream.range(0, 20).mapToObj(i -> after.get(3 * i + 2))).containsOnly("k");
  }

  @Test
  void makesUpNoValueForAConfiguration() {
    ValueNode it = project("(not (has-evaluated-value \"P\" \"S\" \"\"))", "", "").at("it");

    assertThat(Reveal.plan(it).orElseThrow().edits()).isEmpty();
    assertThat(Reveal.plan(it).orElseThrow().needs()).hasToString("[P/S: not empty]");
  }

  enum Shape {
    DISC,
    RECT
  }

  static class Lamp {
    final boolean fixed = false;
    Shape shape = Shape.DISC;

    @ShownIf("fixed || shape != 'DISC'")
    int width;

    @ShownIf("fixed")
    int height;
  }

  @Test
  void editsAJavaObjectOnlyWhereItCan() {
    Lamp lamp = new Lamp();
    ObjectNode node = new Workspace().wrap(lamp);

    reveal(node, "width");

    assertThat(lamp.shape).isEqualTo(Shape.RECT);
    assertThat(Reveal.of(node.at("height"))).isEmpty();
  }
}
