package dev.shownif.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import dev.shownif.Recorder;
import dev.shownif.RxErrors;
import dev.shownif.model.Change;
import dev.shownif.model.History;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.model.annotation.Reference;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The promises under what programs really do: link values, subscribe late, and bring their code.
 */
class OrdinaryUseTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();

  private static final Schema FAN =
      Schema.of(
          "Fan",
          Property.of("on", Type.BOOL, false),
          Property.of("size", Type.INT, 30),
          Property.of("tag", Type.ANY),
          Property.of("speed", Type.INT, 0).shownIf("on"));

  private final Workspace workspace = new Workspace();
  private final ObjectNode fan = workspace.create(FAN);

  private ObjectNode linked(IntUnaryOperator link) {
    ObjectNode margins =
        workspace.create(
            Schema.of(
                "Margins",
                Stream.of("top", "left", "right")
                    .map(side -> Property.of(side, Type.INT, 0))
                    .toArray(Property[]::new)));
    for (MemberNode side : margins.children()) {
      Recorder.of(
          side.changed().filter(change -> change.kind() == Change.Kind.UPDATE),
          change -> {
            for (MemberNode other : margins.children()) {
              if (other != side) {
                other.set(link.applyAsInt((Integer) change.after()));
              }
            }
          });
    }
    return margins;
  }

  @Test
  void valuesThatCopyEachOthersEventsSettle() {
    ObjectNode margins = linked(value -> value);

    margins.set("left", 8);

    assertThat(margins.visibleValues().values()).containsExactly(8, 8, 8);
  }

  @Test
  void eventsThatMultiplyAreCutBeforeTheyFillTheHeap() {
    AtomicInteger next = new AtomicInteger();
    ObjectNode margins = linked(value -> next.incrementAndGet());

    assertThatIllegalStateException()
        .isThrownBy(() -> margins.set("left", -1))
        .withMessageContainingAll("feedback loop", "top");
    assertThat(next.get()).isLessThan(2_000_000);
    assertThat(Recorder.of(fan.visibility("speed")).items()).containsExactly(false);
  }

  @Test
  void linkedValuesSettleThroughUndoAndRedo() {
    workspace.history().enable();
    ObjectNode margins = linked(value -> value);
    margins.set("left", 8);

    workspace.history().undo();
    assertThat(margins.visibleValues().values()).containsExactly(0, 0, 0);
    workspace.history().redo();
    assertThat(margins.visibleValues().values()).containsExactly(8, 8, 8);
  }

  @Test
  void aSubscriberThatResetsAValueCanLeaveItToUndo() {
    History history = workspace.history();
    history.enable();
    fan.set("speed", 3);
    Recorder.of(
        fan.member("size").values().skip(1).filter(size -> !history.isReplaying()),
        size -> fan.set("speed", 0));

    fan.set("size", 40);
    assertThat(fan.get("speed")).isEqualTo(0);
    history.undo();
    assertThat(fan.get("speed")).isEqualTo(3);
    assertThat(history.isReplaying()).isFalse();
    fan.set("size", 50);
    assertThat(fan.get("speed")).isEqualTo(0);
  }

  private void fail(Runnable writes) {
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      writes.run();
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aLaterConditionStartsFromWhatItsSourceKeptOfAFailedTransaction() {
    BehaviorSubject<Integer> level = BehaviorSubject.createDefault(1);
    Observable<Boolean> high = Conditions.observe("level > 1", Map.of("level", level), workspace);
    Recorder<Boolean> earlier = Recorder.of(high);

    fail(() -> level.onNext(2));

    assertThat(earlier.items()).containsExactly(false);
    assertThat(Recorder.of(high).items()).containsExactly(true);
  }

  @Test
  void rowsThatWereFirstListedInAFailedTransactionAreRebuilt() {
    Rotor own = new Rotor();
    ObjectNode rotor = workspace.wrap(own);
    Row root = Presentation.standard().open(rotor).root();

    fail(
        () -> {
          rotor.at("blades").add(new Blade());
          rotor.set("spare", new Blade());
          assertThat(root.child("blades").children()).hasSize(2);
          assertThat(root.child("spare").children()).hasSize(2);
        });
    root.child("spare").child("angle").set(12);

    assertThat(root.child("blades").children()).hasSize(1);
    assertThat(own.spare.angle).isEqualTo(12);
  }

  enum Where {
    PLAINLY,
    IN_A_TRANSACTION,
    IN_A_FIRST_ITEM,
    IN_A_SUBSCRIBER
  }

  private <T> Recorder<T> subscribe(Where where, Observable<T> stream) {
    List<Recorder<T>> made = new ArrayList<>();
    Runnable subscribing = () -> made.add(Recorder.of(stream));
    switch (where) {
      case PLAINLY -> subscribing.run();
      case IN_A_TRANSACTION -> workspace.transaction(subscribing);
      case IN_A_FIRST_ITEM ->
          Recorder.of(fan.visibility("speed").take(1), unused -> subscribing.run());
      case IN_A_SUBSCRIBER -> {
        Recorder.of(fan.visibility("speed").skip(1).take(1), unused -> subscribing.run());
        fan.set("on", !fan.isVisible("speed"));
      }
    }
    return Iterables.getOnlyElement(made);
  }

  @ParameterizedTest
  @EnumSource
  void aSourceThatAlwaysHeldIsNeverHeardAsMissing(Where where) {
    for (Observable<?> size :
        List.of(fan.member("size").values(), BehaviorSubject.createDefault(30))) {
      Map<String, Observable<?>> sources = Map.of("size", size);
      for (Observable<Boolean> large :
          List.of(
              Conditions.observe("size > 20", sources),
              Conditions.observe("size > 20", sources, new Scope()),
              Conditions.observe("size > 20", sources, workspace))) {
        assertThat(subscribe(where, large).items()).containsExactly(true);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theStreamOfWhatIsGoneCompletesAtOnce(Where where) {
    Observable<Boolean> late = fan.visibility("tag");
    fan.remove("tag");

    Recorder<Boolean> row = subscribe(where, late);

    assertThat(row.items()).isEmpty();
    assertThat(row.completed()).isTrue();
  }

  @Test
  void aGuardAndALogSeeTheRestOfTheTransactionThatSubscribesThem() {
    List<Recorder<Change>> log = new ArrayList<>();
    workspace.transaction(
        () -> {
          fan.set("size", 31);
          Recorder.of(fan.member("speed").changing(), change -> change.veto("stopped"));
          log.add(Recorder.of(fan.member("size").changed()));
          fan.set("size", 32);
          assertThatIllegalStateException().isThrownBy(() -> fan.set("speed", 2));
        });

    assertThat(log.get(0).items()).extracting(Change::after).containsExactly(32);
  }

  @Test
  void theSameMutableItemIsLookedAtAgain() {
    AtomicInteger count = new AtomicInteger();
    BehaviorSubject<AtomicInteger> counts = BehaviorSubject.createDefault(count);
    Map<String, Observable<?>> sources = Map.of("count", counts, "limit", Observable.just(2));
    Recorder<Boolean> indexed = Recorder.of(Conditions.observe("count == 3", sources));
    Recorder<Boolean> evaluated = Recorder.of(Conditions.observe("count > limit", sources));

    count.set(3);
    counts.onNext(count);

    assertThat(indexed.items()).containsExactly(false, true);
    assertThat(evaluated.items()).containsExactly(false, true);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aValueThatThrowsAtEveryQuestionSilencesNothing(boolean recorded) {
    if (recorded) {
      workspace.history().enable();
    }
    Recorder<Optional<Object>> tags = Recorder.of(fan.member("tag").values());
    Recorder<Boolean> compared = Recorder.of(fan.observe("tag == size || tag > 1"));
    Recorder<Boolean> speed = Recorder.of(fan.visibility("speed"));

    fan.set("tag", new Hostile());
    workspace.transaction(() -> fan.set("tag", new Hostile()));
    fan.set("tag", 30);
    fan.set("on", true);

    assertThat(tags.items()).hasSize(4);
    assertThat(compared.items()).containsExactly(false, true);
    assertThat(speed.items()).containsExactly(false, true);
  }

  static class Blade {
    boolean pitched;

    @ShownIf("pitched")
    int angle;
  }

  static class Rotor {
    List<Blade> blades = new ArrayList<>(List.of(new Blade()));
    Blade spare = new Blade();
    @Reference Blade marked;
  }

  @ParameterizedTest
  @ValueSource(strings = {"blades[0].angle", "spare.angle"})
  void streamsBelowWhatIsRemovedOrReplacedComplete(String path) {
    ObjectNode rotor = workspace.wrap(new Rotor());
    List<Recorder<?>> streams =
        List.of(
            Recorder.of(rotor.visibility(path)),
            Recorder.of(rotor.at(path).values()),
            Recorder.of(rotor.at(path).changed()));

    rotor.at("blades").collection().item(0).remove();
    rotor.set("spare", new Blade());

    assertThat(streams).allMatch(Recorder::completed).allMatch(stream -> stream.items().size() < 2);
  }

  @Test
  void streamsGoOnBelowWhatOnlyMovesOrIsStillReferredTo() {
    Rotor own = new Rotor();
    Blade blade = own.spare;
    ObjectNode rotor = workspace.wrap(own);
    Recorder<Boolean> angle = Recorder.of(rotor.visibility("spare.angle"));

    workspace.transaction(
        () -> {
          rotor.set("spare", null);
          rotor.at("blades").add(blade);
        });
    rotor.set("marked", blade);
    rotor.at("blades").collection().item(1).remove();
    rotor.set("marked.pitched", true);
    assertThat(angle.items()).containsExactly(false, true);
    assertThat(angle.completed()).isFalse();

    rotor.set("marked", null);
    assertThat(angle.completed()).isTrue();
  }

  @Test
  void aRowOfTwoObjectsNeverShowsHalfATransaction() {
    ObjectNode other = workspace.create(FAN);
    Row root = Presentation.standard().open(fan, other).root();
    Recorder<Optional<Object>> size = Recorder.of(root.child("size").values());

    workspace.transaction(() -> List.of(fan, other).forEach(each -> each.set("size", 40)));

    assertThat(size.items()).containsExactly(Optional.of(30), Optional.of(40));
  }

  @Test
  void aLongChainAndACycleOfReadersHideWithoutRecursion() {
    int length = 20_000;
    List<Property> chain = new ArrayList<>(List.of(Property.of("open", Type.BOOL, true)));
    chain.add(Property.of("p0", Type.BOOL, true).shownIf("open && p" + (length - 1)));
    for (int i = 1; i < length; i++) {
      chain.add(Property.of("p" + i, Type.BOOL, true).shownIf("p" + (i - 1)));
    }
    workspace.setHidesReaders(true);
    ObjectNode form = workspace.create(Schema.of("Chain", chain, List.of()));
    Recorder<Boolean> last = Recorder.of(form.visibility("p" + (length - 1)));

    form.set("open", false);
    form.set("open", true);

    assertThat(last.items()).containsExactly(true, false, true);
  }
}
