package dev.shownif.reactive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.RxErrors;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import io.reactivex.rxjava3.subjects.BehaviorSubject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Who waits for whom, and who carries whose news. Each test would hang, or see the wrong thread.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  @RegisterExtension final RxErrors rxErrors = new RxErrors();

  private final Workspace workspace = new Workspace();
  private final ObjectNode pump =
      workspace.create(
          Schema.of(
              "Pump",
              Property.of("running", Type.BOOL, false),
              Property.of("pressure", Type.INT, 0),
              Property.of("note", Type.STRING, ""),
              Property.of("rate", Type.INT, 0).shownIf("running")));

  static class Curve {
    final List<Integer> points = new ArrayList<>(Collections.nCopies(40, 5));
  }

  private static void elsewhere(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start()).join();
  }

  @Test
  void disposingDoesNotWaitForATransaction() {
    Observable<Boolean> shared = pump.visibility("rate").share();
    Recorder<Boolean> leaving = Recorder.of(shared);
    List<Recorder<Boolean>> coming = new ArrayList<>();

    workspace.transaction(
        () -> {
          pump.set("running", true);
          elsewhere(leaving::dispose);
          coming.add(Recorder.of(shared));
        });

    assertThat(leaving.items()).containsExactly(false);
    assertThat(coming.get(0).items()).containsExactly(true);
  }

  @Test
  void whatIsDisposedUnderAnotherThreadsLockCostsNothingAfterwards() {
    Recorder<Boolean> row = Recorder.of(pump.visibility("rate"));
    workspace.transaction(() -> elsewhere(row::dispose));
    long before = workspace.evaluations();

    pump.set("running", true);

    assertThat(workspace.evaluations()).isEqualTo(before);
  }

  @Test
  void disposingAConditionOverSourcesDoesNotWaitEither() {
    BehaviorSubject<Integer> level = BehaviorSubject.createDefault(3);
    Recorder<Boolean> high =
        Recorder.of(Conditions.observe("level > 2", Map.of("level", level), workspace));

    workspace.transaction(() -> elsewhere(high::dispose));

    assertThat(level.hasObservers()).isFalse();
  }

  @Test
  void aThreadThatOnlySubscribesCarriesNobodysNews() {
    List<Thread> callers = new CopyOnWriteArrayList<>();
    Recorder.of(
        pump.member("pressure").values().skip(1), value -> callers.add(Thread.currentThread()));

    Recorder.of(pump.visibility("rate"), shown -> elsewhere(() -> pump.set("pressure", 4)));

    assertThat(callers).hasSize(1).doesNotContain(Thread.currentThread());
  }

  @Test
  void aWriterLeavesOtherThreadsEndlessNewsToAHelper() throws InterruptedException {
    Thread writer = Thread.currentThread();
    CountDownLatch relieved = new CountDownLatch(1);
    Recorder<Optional<Object>> gauge =
        Recorder.of(
            pump.member("pressure").values().skip(1),
            value -> {
              if (Thread.currentThread().equals(writer)) {
                elsewhere(() -> pump.set("pressure", (Integer) value.orElseThrow() + 1));
              } else {
                relieved.countDown();
              }
            });

    pump.set("pressure", 1);
    relieved.await();

    assertThat(gauge.last()).contains(pump.get("pressure"));
    assertThat(gauge.overlapped()).isFalse();
  }

  @Test
  void anAnswerJoinsTheStepThatItAnswersThoughAnotherCameBetween() {
    workspace.history().enable();
    Recorder.of(
        pump.visibility("rate").skip(1).take(1),
        shown -> {
          elsewhere(() -> pump.set("note", "checked"));
          pump.set("rate", 12);
        });
    pump.set("running", true);

    workspace.history().undo();
    assertThat(List.of(pump.get("note"), pump.get("rate"))).containsExactly("", 12);
    workspace.history().undo();
    assertThat(List.of(pump.get("running"), pump.get("rate"))).containsExactly(false, 0);
  }

  @Test
  void aSourceThatAnotherThreadIsStillSubscribingIsNotMissing() {
    AtomicBoolean first = new AtomicBoolean(true);
    List<Observable<Boolean>> condition = new ArrayList<>();
    List<Recorder<Boolean>> second = new CopyOnWriteArrayList<>();
    Observable<Integer> level =
        BehaviorSubject.createDefault(7)
            .doOnSubscribe(
                unused -> {
                  if (first.getAndSet(false)) {
                    elsewhere(() -> second.add(Recorder.of(condition.get(0))));
                  }
                });
    condition.add(Conditions.observe("level > 2", Map.of("level", level), workspace));

    assertThat(Recorder.of(condition.get(0)).items()).containsExactly(true);
    assertThat(second.get(0).items()).containsExactly(true);
  }

  @Test
  void aRowOfListsIsReadAtOneMomentWhileAnotherThreadEditsThem() {

    ObjectNode one = workspace.wrap(new Curve());
    ObjectNode other = workspace.wrap(new Curve());
    Row points =
        Presentation.standard().open(List.of(one, other), rebuild -> {}).root().child("points");
    CompletableFuture<Void> editing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 2_000; i++) {
                workspace.transaction(() -> other.at("points").add(9).remove());
              }
            });

    do {
      assertThat(points.values().blockingFirst().orElseThrow()).isNotSameAs(Row.DIFFERENT);
    } while (!editing.isDone());
    editing.join();
  }
}
