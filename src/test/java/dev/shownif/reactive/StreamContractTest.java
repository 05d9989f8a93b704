package dev.shownif.reactive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Lists;
import dev.shownif.Garbage;
import dev.shownif.Recorder;
import dev.shownif.RxErrors;
import dev.shownif.model.Change;
import dev.shownif.model.ChangeSet;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.disposables.Disposable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import io.reactivex.rxjava3.subjects.PublishSubject;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The ten promises, one nested class each. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class StreamContractTest {
  private static final Schema SCHEMA =
      Schema.of(
          "Thing",
          Property.of("a", Type.INT, 0),
          Property.of("b", Type.INT, 0),
          Property.of("c", Type.INT, 0),
          Property.of("onA", Type.INT).shownIf("a == 1"),
          Property.of("onB", Type.INT).shownIf("b == 1"),
          Property.of("apart", Type.INT).shownIf("a != b"),
          Property.of("big", Type.INT).shownIf("a > 100"));

  @RegisterExtension final RxErrors rxErrors = new RxErrors();
  private final Workspace workspace = new Workspace();
  private final ObjectNode thing = workspace.create(SCHEMA);

  private Recorder<Boolean> watch(String name) {
    return Recorder.of(thing.visibility(name));
  }

  private long evaluationsOf(Runnable write) {
    long before = workspace.evaluations();
    write.run();
    return workspace.evaluations() - before;
  }

  private void set(int a, int b) {
    workspace.transaction(
        () -> {
          thing.set("a", a);
          thing.set("b", b);
        });
  }

  private void fail(Runnable writes) {
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      writes.run();
                      throw new IllegalStateException("no");
                    }))
        .hasMessage("no");
  }

  private static void onAnotherThread(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }

  @Nested
  class CurrentThenChanges {
    @Test
    void thePresentValueComesBeforeSubscribeReturnsAndThenOnlyWhatDiffers() {
      Recorder<Boolean> row = watch("onA");
      assertThat(row.items()).containsExactly(false);
      for (int a : new int[] {2, 1, 1, 3, 4}) {
        thing.set("a", a);
      }
      assertThat(row.items()).containsExactly(false, true, false);
    }

    @Test
    void aValueStreamSkipsEqualValues() {
      Recorder<Optional<Object>> values = Recorder.of(thing.at("a").values());
      thing.set("a", 0);
      thing.set("a", 5);
      thing.set("a", null);
      assertThat(values.items()).containsExactly(Optional.of(0), Optional.of(5), Optional.empty());
    }

    @Test
    void subscribingInsideATransactionWaitsForACommittedState() {
      List<Recorder<Boolean>> rows = new ArrayList<>();
      fail(
          () -> {
            thing.set("a", 1);
            rows.add(watch("onA"));
            assertThat(rows.get(0).items()).isEmpty();
          });
      assertThat(rows.get(0).items()).containsExactly(false);
    }
  }

  @Nested
  class OnlyWhatIsReferenced {
    @Test
    void aWriteEvaluatesOnlyTheConditionsThatNameIt() {
      Stream.of("onA", "onB", "apart").forEach(StreamContractTest.this::watch);
      assertThat(evaluationsOf(() -> thing.set("c", 1))).isZero();
      assertThat(evaluationsOf(() -> thing.set("a", 1))).isEqualTo(2);
      assertThat(evaluationsOf(() -> thing.set("a", 1))).isZero();
    }

    @Test
    void aConditionIsEvaluatedOnceForAllWritesOfATransaction() {
      watch("apart");
      assertThat(evaluationsOf(() -> set(1, 2))).isOne();
    }
  }

  @Nested
  class NoGlitch {
    @Test
    void theWritesOfATransactionAppearTogether() {
      Recorder<Boolean> apart = watch("apart");
      Recorder<ChangeSet> sets = Recorder.of(thing.changeSets());
      set(1, 1);
      assertThat(apart.items()).containsExactly(false);
      assertThat(sets.items())
          .singleElement()
          .extracting(ChangeSet::shown)
          .isEqualTo(List.of("onA", "onB"));
    }

    @Test
    void aSubscriberReadsACommittedState() {
      List<Object> seen = new ArrayList<>();
      Recorder.of(
          thing.visibility("onA").skip(1),
          shown -> seen.addAll(List.of(thing.get("b"), thing.isVisible("onB"))));
      set(1, 1);
      assertThat(seen).containsExactly(1, true);
    }

    @Test
    void aTransactionThatEndsWhereItBeganTellsNobodyAnything() {
      Recorder<Boolean> row = watch("onA");
      Recorder<ChangeSet> sets = Recorder.of(thing.changeSets());
      assertThat(
              evaluationsOf(
                  () ->
                      workspace.transaction(
                          () -> {
                            set(1, 1);
                            set(0, 0);
                          })))
          .isZero();
      assertThat(row.items()).containsExactly(false);
      assertThat(sets.items()).isEmpty();
    }
  }

  @Nested
  class AllOrNothing {
    @Test
    void aTransactionThatThrowsChangesAndEmitsNothing() {
      Recorder<Boolean> row = watch("onA");
      Recorder<Change> log = Recorder.of(thing.changed());
      fail(
          () -> {
            thing.set("a", 1);
            thing.remove("onA");
            thing.add(Property.of("d", Type.INT));
          });
      assertThat(thing.get("a")).isEqualTo(0);
      assertThat(thing.at("a").isOverridden()).isFalse();
      assertThat(thing.schema()).isSameAs(SCHEMA);
      assertThat(row.items()).containsExactly(false);
      assertThat(row.completed()).isFalse();
      assertThat(log.items()).isEmpty();
    }

    @Test
    void anInnerFailureTakesBackOnlyItsOwnWrites() {
      workspace.transaction(
          () -> {
            thing.set("a", 1);
            fail(() -> set(2, 2));
          });
      assertThat(thing.visibleValues()).containsEntry("a", 1).containsEntry("b", 0);
    }

    @Test
    void anOuterFailureTakesBackAnInnerCommit() {
      fail(() -> set(1, 1));
      assertThat(thing.get("b")).isEqualTo(0);
    }
  }

  @Nested
  class Lazy {
    @Test
    void aConditionIsAttachedOnlyWhileItHasSubscribers() {
      assertThat(evaluationsOf(() -> thing.set("a", 1))).isZero();
      assertThat(thing.isVisible("onA")).isTrue();
      Recorder<Boolean> first = watch("onA");
      Recorder<Boolean> second = watch("onA");
      first.dispose();
      assertThat(evaluationsOf(() -> thing.set("a", 0))).isOne();
      second.dispose();
      assertThat(evaluationsOf(() -> thing.set("a", 1))).isZero();
      assertThat(first.items()).containsExactly(true);
    }

    @Test
    void aDisposedSubscriberBecomesUnreachable() {
      watch("onA");
      List<Observable<?>> streams =
          List.of(
              thing.visibility("onA"),
              thing.changeSets(),
              thing.at("a").values(),
              thing.changed(),
              thing.changing());
      for (Observable<?> stream : streams) {
        WeakReference<Recorder<?>> subscriber = new WeakReference<>(Recorder.of(stream));
        thing.set("a", 1 - (Integer) thing.get("a"));
        subscriber.get().dispose();
        assertThat(Garbage.isCollected(subscriber)).isTrue();
      }
    }

    @Test
    void aClosedWorkspaceBecomesUnreachableThoughItsSourcesLiveOn() {
      PublishSubject<Integer> source = PublishSubject.create();
      WeakReference<Workspace> closed = new WeakReference<>(usedAndClosed(source));
      assertThat(Garbage.isCollected(closed)).isTrue();
      assertThat(source.hasObservers()).isFalse();
    }

    private Workspace usedAndClosed(Observable<Integer> source) {
      try (Workspace used = new Workspace()) {
        ObjectNode object = used.create(SCHEMA);
        Recorder.of(object.visibility("onA"));
        used.feed("a", source, a -> object.set("a", a));
        return used;
      }
    }
  }

  @Nested
  class Reentrant {
    @Test
    void whatTheWritesOfOneRoundCauseIsDeliveredTogether() {
      Recorder<Boolean> onB = watch("onB");
      Recorder.of(thing.visibility("onA").skip(1), shown -> thing.set("b", 1));
      Recorder.of(thing.visibility("onA").skip(1), shown -> thing.set("b", 2));
      thing.set("a", 1);
      assertThat(onB.items()).containsExactly(false);
      assertThat(thing.get("b")).isEqualTo(2);
    }

    @Test
    void aSubscriberMaySubscribeAndDispose() {
      List<Recorder<Boolean>> rows = new ArrayList<>();
      Recorder.of(
          thing.visibility("onA").filter(shown -> shown),
          shown -> {
            rows.get(0).dispose();
            rows.add(watch("onA"));
          });
      rows.add(watch("onA"));
      thing.set("a", 1);
      thing.set("a", 0);
      assertThat(rows.get(0).items()).containsExactly(false);
      assertThat(rows.get(1).items()).containsExactly(true, false);
    }

    @Test
    void aWriteFromTheFirstItemReachesItsOwnSubscriberAfterwards() {
      Recorder<Boolean> row = Recorder.of(thing.visibility("onA"), shown -> thing.set("a", 1));
      assertThat(row.items()).containsExactly(false, true);
      assertThat(row.overlapped()).isFalse();
    }

    @Test
    void aFeedbackLoopIsCutAndTheRuntimeStaysUsable() {
      Recorder<Boolean> bystander = watch("onA");
      Recorder<Boolean> loop =
          Recorder.of(thing.visibility("onA").skip(1), shown -> thing.set("a", shown ? 0 : 1));
      assertThatThrownBy(() -> thing.set("a", 1))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageEndingWith("keep writing a");
      assertThat(bystander.last()).isEqualTo(thing.isVisible("onA"));
      loop.dispose();
      thing.set("a", 1);
      assertThat(bystander.last()).isTrue();
    }

    @Test
    void aLoopIsCutEvenWhileOthersWriteAndOneFromSubscribingGoesToRx() {
      watch("onB");
      AtomicInteger calls = new AtomicInteger();
      Recorder.of(
          thing.visibility("onA"),
          shown -> {
            thing.set("a", shown ? 0 : 1);
            if (calls.incrementAndGet() % 1000 == 0) {
              onAnotherThread(() -> thing.set("b", 1 - (Integer) thing.get("b")));
            }
          });
      assertThat(rxErrors.take()).singleElement().asString().contains("feedback loop", "writing a");
    }

    @Test
    void answeringAnotherThreadsEveryWriteIsNoLoop() {
      ExecutorService other = Executors.newSingleThreadExecutor();
      Recorder.of(thing.at("c").values());
      Recorder.of(
          thing.at("b").values(),
          b -> {
            int value = (Integer) b.orElseThrow();
            thing.set("c", value);
            CompletableFuture.runAsync(() -> thing.set("b", Math.min(value + 1, 11_000)), other)
                .join();
          });
      other.shutdown();
      assertThat(thing.get("c")).isEqualTo(11_000);
    }

    @Test
    void aLongCascadeThatSettlesIsNoLoop() {
      Recorder.of(
          thing.at("c").values(),
          c -> thing.set("c", Math.min(5000, (Integer) c.orElseThrow() + 1)));
      assertThat(thing.get("c")).isEqualTo(5000);
    }
  }

  @Nested
  class Isolated {
    @Test
    void aSubscriberThatThrowsHarmsNobodyElse() {
      RuntimeException failure = new RuntimeException("broken row");
      Recorder<Boolean> broken =
          Recorder.of(
              thing.visibility("onA"),
              shown -> {
                if (shown) {
                  throw failure;
                }
              });
      Recorder<Boolean> sound = watch("onA");
      thing.set("a", 1);
      thing.set("a", 0);
      assertThat(sound.items()).containsExactly(false, true, false);
      assertThat(broken.items()).containsExactly(false, true);
      assertThat(rxErrors.take()).extracting(Throwable::getCause).containsExactly(failure);
    }

    @Test
    void aLambdasErrorGoesToItsOwnHandler() {
      List<Throwable> handled = new ArrayList<>();
      Disposable row =
          thing
              .visibility("onA")
              .skip(1)
              .subscribe(
                  shown -> {
                    throw new IOException("mine");
                  },
                  handled::add);
      thing.set("a", 1);
      assertThat(handled).singleElement().isInstanceOf(IOException.class);
      assertThat(row.isDisposed()).isTrue();
    }
  }

  @Nested
  class AnyThread {
    @Test
    void aSubscriberThatWaitsForAnotherWriterDoesNotDeadlock() {
      Recorder<Boolean> onB = watch("onB");
      Recorder.of(
          thing.visibility("onA"), shown -> onAnotherThread(() -> thing.set("b", shown ? 1 : 2)));
      thing.set("a", 1);
      assertThat(onB.items()).containsExactly(false, true);
    }

    @Test
    void behindASlowSubscriberValuesCollapseAndSetsMerge() {
      Recorder<Optional<Object>> values = Recorder.of(thing.at("b").values());
      Recorder<ChangeSet> sets = Recorder.of(thing.changeSets());
      Recorder<Change> log =
          Recorder.of(
              thing.at("b").changed().filter(change -> change.kind() == Change.Kind.UPDATE));
      Recorder.of(
          thing.visibility("big").skip(1),
          shown ->
              onAnotherThread(() -> IntStream.rangeClosed(1, 101).forEach(b -> thing.set("b", b))));
      thing.set("a", 101);
      assertThat(values.items()).containsExactly(Optional.of(0), Optional.of(101));
      assertThat(Lists.transform(sets.items(), set -> set.shown() + " " + set.hidden()))
          .containsExactly("[apart, big] []", "[] [apart]");
      assertThat(log.items()).hasSize(101);
    }

    @Test
    void whatWasCommittedBeforeClosingIsStillDelivered() {
      Recorder<Boolean> onB = watch("onB");
      Recorder<ChangeSet> sets = Recorder.of(thing.changeSets());
      Recorder.of(
          thing.at("c").values().skip(1),
          c ->
              onAnotherThread(
                  () -> {
                    thing.set("b", 1);
                    workspace.close();
                  }));
      thing.set("c", 1);
      assertThat(onB.items()).containsExactly(false, true);
      assertThat(sets.items()).hasSize(1);
      assertThat(onB.completed()).isTrue();
    }

    @Test
    void racingWritersLeaveEverySubscriberOnTheFinalStateAndNeverOverlap() {
      List<String> names = List.of("onA", "onB", "apart");
      List<Map.Entry<String, Recorder<Boolean>>> rows = new CopyOnWriteArrayList<>();
      List<CompletableFuture<Void>> writers = new ArrayList<>();
      for (int seed = 0; seed < 4; seed++) {
        Random random = new Random(seed);
        Runnable writer =
            () -> {
              for (int i = 0; i < 5000; i++) {
                thing.set(random.nextBoolean() ? "a" : "b", random.nextInt(2));
                String name = names.get(i % names.size());
                Recorder<Boolean> row =
                    Recorder.of(thing.visibility(name), shown -> Thread.onSpinWait());
                if (i % 1000 == 0) {
                  rows.add(Map.entry(name, row));
                } else {
                  row.dispose();
                }
              }
            };
        writers.add(CompletableFuture.runAsync(writer, task -> new Thread(task).start()));
      }
      writers.forEach(CompletableFuture::join);
      assertThat(rows)
          .hasSize(20)
          .allSatisfy(
              row -> {
                List<Boolean> heard = row.getValue().items();
                assertThat(row.getValue().last()).isEqualTo(thing.isVisible(row.getKey()));
                assertThat(row.getValue().overlapped()).isFalse();
                assertThat(IntStream.range(1, heard.size()))
                    .noneMatch(i -> heard.get(i).equals(heard.get(i - 1)));
              });
    }
  }

  @Nested
  class Open {
    @Test
    void aFedVariableIsMissingUntilTheFirstItemAndKeepsItsLastValue() {
      PublishSubject<Integer> widths = PublishSubject.create();
      Recorder<Boolean> row =
          Recorder.of(Conditions.observe("width < 10", Map.of("width", widths), workspace));
      widths.onNext(5);
      widths.onError(new IOException("unplugged"));
      assertThat(row.items()).containsExactly(false, true);
      assertThat(row.completed()).isFalse();
      assertThat(workspace.diagnostics())
          .singleElement()
          .asString()
          .contains("'width'", "unplugged");
    }

    @Test
    void aFailedTransactionDoesNotTakeBackWhatASourceReplayed() {
      Observable<Boolean> one =
          Conditions.observe("x == 1", Map.of("x", BehaviorSubject.createDefault(1)), workspace);
      fail(() -> Recorder.of(one));
      assertThat(Recorder.of(one).items()).containsExactly(true);
    }

    @Test
    void anObservableFeedsAMemberAndABadItemIsReported() {
      workspace.feed("a", Observable.<Object>just(1, "two"), a -> thing.set("a", a));
      assertThat(thing.isVisible("onA")).isTrue();
      assertThat(workspace.diagnostics()).singleElement().asString().contains("'two'");
    }
  }

  @Nested
  class LiveStructure {
    @Test
    void aNameThatAppearsLaterIsPickedUpWithItsPrecision() {
      thing.member("onA").reauthor(p -> p.shownIf("late == 0.1"));
      Recorder<Boolean> row = watch("onA");
      thing.add(Property.of("late", Type.FLOAT, 0.1));
      thing.remove("late");
      assertThat(row.items()).containsExactly(false, true, false);
    }

    @Test
    void reauthoringMovesSubscribersAndEvaluatesOnlyTheNewCondition() {
      Recorder<Boolean> row = watch("onA");
      watch("onB");
      assertThat(evaluationsOf(() -> thing.member("onA").reauthor(p -> p.shownIf("c == 0"))))
          .isOne();
      thing.set("a", 1);
      thing.set("c", 1);
      assertThat(row.items()).containsExactly(false, true, false);
      assertThat(workspace.create(SCHEMA).isVisible("onA")).isFalse();
    }

    @Test
    void streamsAndConditionsFollowARename() {
      Recorder<Boolean> row = watch("onA");
      thing.rename("a", "z");
      thing.rename("onA", "onZ");
      thing.set("z", 1);
      assertThat(row.items()).containsExactly(false, true);
      assertThat(thing.member("onZ").property().shownIf().text()).isEqualTo("z == 1");
    }

    @Test
    void removingAPropertyOrClosingTheWorkspaceCompletesStreams() {
      Recorder<Boolean> removed = watch("onA");
      List<Recorder<?>> others =
          List.of(
              watch("onB"),
              Recorder.of(thing.changeSets()),
              Recorder.of(thing.changing()),
              Recorder.of(thing.at("a").values()));
      thing.remove("onA");
      assertThat(removed.completed()).isTrue();
      assertThat(others).noneMatch(Recorder::completed);
      workspace.close();
      assertThat(others).allMatch(Recorder::completed);
      assertThat(watch("onB").completed()).isTrue();
      assertThatThrownBy(() -> thing.set("a", 1)).hasMessageContaining("closed");
    }
  }
}
