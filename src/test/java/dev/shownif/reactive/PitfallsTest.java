package dev.shownif.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import dev.shownif.Garbage;
import dev.shownif.Recorder;
import dev.shownif.RxErrors;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults that users report against other forms and inspectors. The linter's is tested with it. */
class PitfallsTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();
  private final Workspace workspace = new Workspace();

  private ObjectNode form(Property... properties) {
    return workspace.create(Schema.of("Form", properties));
  }

  private static Property text(String name) {
    return Property.of(name, Type.STRING);
  }

  private static Property flag(String name, boolean value) {
    return Property.of(name, Type.BOOL, value);
  }

  private static void clearWhenHidden(ObjectNode form, String name) {
    Recorder.of(form.visibility(name).filter(shown -> !shown), hidden -> form.set(name, ""));
  }

  @Test
  void twoStreamsCombinedShowAPairThatNeverHeldButAChangeSetDoesNot() {
    ObjectNode form =
        form(
            flag("abroad", false),
            text("state").shownIf("!abroad"),
            text("country").shownIf("abroad"));
    Recorder<Boolean> agree =
        Recorder.of(
            Observable.combineLatest(
                form.visibility("state"), form.visibility("country"), Boolean::equals));
    Recorder<Boolean> joined = Recorder.of(form.observe("(!abroad) == abroad"));
    Recorder<ChangeSet> sets = Recorder.of(form.changeSets());

    form.set("abroad", true);

    assertThat(agree.items()).containsExactly(false, true, false);
    assertThat(joined.items()).containsExactly(false);
    assertThat(sets.items())
        .singleElement()
        .extracting(ChangeSet::hidden, ChangeSet::shown)
        .containsExactly(List.of("state"), List.of("country"));
  }

  @Test
  void anAbsentValueFailsTheTestAtOnce() {
    ObjectNode form = form(text("pet"), text("petName").shownIf("pet == 'cat'"));
    Recorder<Boolean> row = Recorder.of(form.visibility("petName"));
    form.set("pet", "cat");
    form.set("pet", null);
    assertThat(row.items()).containsExactly(false, true, false);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "false"})
  void zeroAndFalseAreAnswers(String answer) {
    ObjectNode form = form(Property.of("score", Type.ANY), text("reason").shownIf("score != None"));
    Recorder<Boolean> row = Recorder.of(form.visibility("reason"));
    form.at("score").setText(answer);
    assertThat(row.items()).containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theEndOfAChainVanishesWithItOnlyIfAsked(boolean hidesReaders) {
    workspace.setHidesReaders(hidesReaders);
    ObjectNode form =
        form(
            flag("ship", true),
            flag("abroad", true).shownIf("ship"),
            text("customsCode").shownIf("abroad"));
    Recorder<ChangeSet> sets = Recorder.of(form.changeSets());
    form.set("ship", false);
    assertThat(sets.items())
        .singleElement()
        .extracting(ChangeSet::hidden)
        .isEqualTo(hidesReaders ? List.of("abroad", "customsCode") : List.of("abroad"));
  }

  @Test
  void aHiddenValueIsKeptButNotExported() {
    ObjectNode form = form(flag("business", true), text("vatId").shownIf("business"));
    form.set("vatId", "DE1");
    form.set("business", false);
    assertThat(form.visibleValues()).containsOnlyKeys("business");
    form.set("business", true);
    assertThat(form.visibleValues()).containsEntry("vatId", "DE1");
  }

  @Test
  void aPropertyInAHiddenGroupCountsAsHidden() {
    ObjectNode form = form(flag("pay", false), text("iban").group("payment"));
    form.reauthor(DisplayGroup.of("payment").shownIf("pay"));
    assertThat(form.isVisible("iban")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRecordLoadsAsOneChangeInEitherOrder(boolean reversed) {
    ObjectNode form = form(flag("useProxy", false), text("port").shownIf("useProxy"));
    clearWhenHidden(form, "port");
    Recorder<ChangeSet> sets = Recorder.of(form.changeSets());
    List<Runnable> writes =
        List.of(() -> form.set("port", "8080"), () -> form.set("useProxy", true));
    workspace.transaction(() -> (reversed ? Lists.reverse(writes) : writes).forEach(Runnable::run));
    assertThat(form.visibleValues()).containsEntry("port", "8080");
    assertThat(sets.items()).hasSize(1);
  }

  @Test
  void aDiamondHasNoGlitch() {
    BehaviorSubject<Integer> level = BehaviorSubject.createDefault(0);
    Recorder<Boolean> alarm =
        Recorder.of(
            Conditions.observe(
                "low == high",
                Map.of("low", level.map(n -> n), "high", level.map(n -> n + 1)),
                workspace));
    IntStream.range(1, 5).forEach(n -> workspace.transaction(() -> level.onNext(n)));
    assertThat(alarm.items()).containsExactly(false);
  }

  @Test
  void aWriteFromAListenerKeepsEventsInOrder() {
    ObjectNode form = form(Property.of("mode", Type.INT, 0));
    Observable<Object> modes = form.at("mode").values().map(Optional::orElseThrow);
    Recorder<Object> writer =
        Recorder.of(modes, mode -> form.set("mode", mode.equals(1) ? 2 : mode));
    Recorder<Object> later = Recorder.of(modes);
    form.set("mode", 1);
    assertThat(List.of(writer.items(), later.items())).containsOnly(List.of(0, 1, 2));
    assertThat(writer.overlapped()).isFalse();
  }

  @Test
  void propertiesThatClearEachOtherSettle() {
    ObjectNode form =
        form(
            Property.of("email", Type.STRING, "").shownIf("phone == ''"),
            Property.of("phone", Type.STRING, "").shownIf("email == ''"));
    clearWhenHidden(form, "email");
    clearWhenHidden(form, "phone");
    workspace.transaction(
        () -> {
          form.set("email", "a@b");
          form.set("phone", "1");
        });
    assertThat(form.visibleValues()).isEqualTo(Map.of("email", "", "phone", ""));
  }

  @Test
  void anEmptyGroupGoesInTheSameUpdateAndComesBack() {
    ObjectNode form = form(flag("expert", true), text("seed").shownIf("expert").group("Advanced"));
    Recorder<ChangeSet> sets = Recorder.of(form.changeSets());
    form.set("expert", false);
    form.set("expert", true);
    assertThat(
            Lists.transform(
                sets.items(), set -> set.hidden() + "" + set.groupsHidden() + set.groupsShown()))
        .containsExactly("[seed][Advanced][]", "[][][Advanced]");
  }

  @Test
  void aSubscriptionLivesUntilItIsDisposedAndNoLonger() {
    ObjectNode form = form(flag("help", false), text("tip").shownIf("help"));
    WeakReference<Recorder<Boolean>> row = new WeakReference<>(Recorder.of(form.visibility("tip")));
    assertThat(Garbage.isCollected(row)).isFalse();
    form.set("help", true);
    assertThat(row.get().items()).containsExactly(false, true);
    row.get().dispose();
    assertThat(Garbage.isCollected(row)).isTrue();
    assertThat(form.isVisible("tip")).isTrue();
  }

  @Test
  void aDragThatFlipsNothingCostsNothing() {
    List<Property> properties =
        new ArrayList<>(
            List.of(Property.of("zoom", Type.DOUBLE, 3), text("detail").shownIf("zoom > 2")));
    IntStream.range(0, 5000)
        .forEach(i -> properties.add(text("p" + i).shownIf("detail == '" + i + "'")));
    ObjectNode form = form(properties.toArray(Property[]::new));
    Recorder<ChangeSet> sets = Recorder.of(form.changeSets());
    long before = workspace.evaluations();
    IntStream.rangeClosed(4, 9).forEach(zoom -> form.set("zoom", zoom));
    assertThat(workspace.evaluations()).isEqualTo(before);
    assertThat(sets.items()).isEmpty();
  }

  @Test
  void theAnswerIsCurrentWithNoSubscriber() {
    ObjectNode form = form(flag("filter", true), text("pattern").readOnlyIf("!filter"));
    assertThat(form.at("pattern").isReadOnly()).isFalse();
    form.set("filter", false);
    assertThat(form.at("pattern").isReadOnly()).isTrue();
  }

  @Test
  void eachNestedObjectFollowsItsOwnValues() {
    Type address =
        Type.of(Schema.of("Address", text("country"), text("state").shownIf("country == 'US'")));
    ObjectNode order = form(Property.of("billing", address), Property.of("delivery", address));
    Recorder<Boolean> billing = Recorder.of(order.visibility("billing.state"));
    Recorder<Boolean> delivery = Recorder.of(order.visibility("delivery.state"));
    order.set("delivery.country", "US");
    assertThat(billing.items()).containsExactly(false);
    assertThat(delivery.items()).containsExactly(false, true);
  }

  @Test
  void aFailingConditionIsReportedAndRecovers() {
    NamedFunction cheap =
        NamedFunction.of("cheap", 1, (arguments, values) -> 100 / (Integer) arguments.get(0) < 10);
    ObjectNode form =
        form(
            Property.of("quantity", Type.INT, 1),
            text("discount")
                .shownIf(Condition.of(new Expr.Call(cheap, List.of(Expr.variable("quantity"))))),
            text("note").shownIf("quantity == 0"));
    Recorder<Boolean> discount = Recorder.of(form.visibility("discount"));
    Recorder<Boolean> note = Recorder.of(form.visibility("note"));
    form.set("quantity", 0);
    form.set("quantity", 2);
    assertThat(List.of(discount.items(), note.items())).containsOnly(List.of(false, true, false));
    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("'discount'", "by zero");
  }
}
