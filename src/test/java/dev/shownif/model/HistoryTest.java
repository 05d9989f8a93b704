package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Garbage;
import dev.shownif.Recorder;
import io.reactivex.rxjava3.disposables.Disposable;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a step holds, how many are kept, and which state counts as saved. */
class HistoryTest {
  private final Workspace workspace = new Workspace();
  private final History history = workspace.history();
  private final ObjectNode form =
      workspace.create(
          Schema.of(
              "Form",
              Property.of("auto", Type.BOOL, false),
              Property.of("size", Type.INT, 5).shownIf("!auto")));

  @BeforeEach
  void clearTheSizeWhenItIsHidden() {
    history.enable();
    Recorder.of(form.visibility("size").filter(shown -> !shown), shown -> form.set("size", -1));
  }

  @Test
  void oneUndoTakesBackAnEditWithItsAnswerAndOneRedoMakesBoth() {
    form.set("auto", true);
    history.undo();
    assertThat(form.visibleValues()).isEqualTo(Map.of("auto", false, "size", 5));
    assertThat(history.status()).isEqualTo(new History.Status(false, true, false));

    history.redo();
    assertThat(form.get("size")).isEqualTo(-1);
    history.undo();
    assertThat(history.status().canUndo()).isFalse();
  }

  @Test
  void aWriteFromALaterSubscribersFirstItemIsAStepOfItsOwn() {
    form.set("size", 7);
    Recorder.of(form.visibility("auto"), shown -> form.set("size", 8));
    history.undo();
    assertThat(form.get("size")).isEqualTo(7);
  }

  @Test
  void aWriteThatAnswersAnUndoLeavesRedoAndIsTakenBackByTheNextReplay() {
    form.set("size", 7);
    form.set("auto", true);
    Recorder.of(form.visibility("size").filter(shown -> shown), shown -> form.set("size", 9));
    history.undo();
    assertThat(form.get("size")).isEqualTo(9);
    history.redo();
    assertThat(form.get("size")).isEqualTo(-1);
    history.undo();
    history.undo();
    assertThat(form.get("size")).isEqualTo(5);
    assertThat(history.status()).isEqualTo(new History.Status(false, true, false));
  }

  @Test
  void aWriteThatAnswersAnUndoIsUnsavedUntilTheNextSave() {
    form.set("auto", true);
    Recorder.of(form.visibility("size").filter(shown -> shown), shown -> form.set("size", 9));
    history.undo();
    assertThat(history.status().unsaved()).isTrue();
    history.markSaved();
    assertThat(history.status().unsaved()).isFalse();
    history.undo();
    assertThat(form.get("size")).isEqualTo(5);
  }

  private void assertStatus(boolean canUndo, boolean canRedo, boolean unsaved) {
    assertThat(history.status()).isEqualTo(new History.Status(canUndo, canRedo, unsaved));
  }

  private void fail(Runnable body) {
    Runnable failing =
        () -> {
          body.run();
          throw new CancellationException();
        };
    assertThatThrownBy(() -> workspace.transaction(failing))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aGestureKeepsOnlyTheFirstAndTheLastOfEachValue() {
    Disposable drag = history.beginGesture();
    IntStream.range(6, 100).forEach(size -> form.set("size", size));
    drag.dispose();
    var told =
        form.changed()
            .filter(change -> change.kind() == Change.Kind.UPDATE)
            .map(Change::after)
            .test();

    history.undo();
    history.redo();

    told.assertValues(5, 99);
  }

  @Test
  void reauthoringKeepsNoSchemaAndItsUndoBringsBackTheSharedOne() {
    Schema shared = form.schema();
    form.member("size").reauthor(property -> property.label("A"));
    WeakReference<Schema> between = new WeakReference<>(form.schema());
    form.member("size").reauthor(property -> property.label("B"));

    assertThat(form.schema().properties()).extracting(Property::label).containsExactly("auto", "B");
    assertThat(Garbage.isCollected(between)).isTrue();
    history.undo();
    history.undo();
    assertThat(form.schema()).isSameAs(shared);
  }

  @Test
  void pastItsLimitTheHistoryForgetsTheOldestStepsAndStaysUnsaved() {
    history.setLimit(2);
    IntStream.of(6, 7, 8).forEach(size -> form.set("size", size));

    while (history.undo()) {}

    assertThat(form.get("size")).isEqualTo(6);
    assertStatus(false, true, true);
  }

  @Test
  void aSavedStateWithinTheLimitIsFoundAgain() {
    IntStream.of(6, 7).forEach(size -> form.set("size", size));
    history.markSaved();
    IntStream.of(8, 9).forEach(size -> form.set("size", size));
    history.setLimit(2);

    history.undo();
    assertStatus(true, true, true);
    history.undo();
    assertStatus(false, true, false);
  }

  @Test
  void withNoStepsAllowedTheUnsavedMarkStillWorks() {
    history.setLimit(0);
    form.set("size", 6);
    assertStatus(false, false, true);
    history.markSaved();
    assertStatus(false, false, false);
    assertThatThrownBy(() -> history.setLimit(-1)).hasMessageContaining("-1");
  }

  @Test
  void savingAndClearingTakeEffectWhereTheyStandInTheirTransaction() {
    workspace.transaction(
        () -> {
          form.set("size", 6);
          history.clear();
        });
    assertStatus(false, false, false);

    workspace.transaction(
        () -> {
          form.set("size", 7);
          history.markSaved();
          form.set("size", 8);
        });
    history.undo();
    assertThat(form.get("size")).isEqualTo(6);
    assertStatus(false, true, true);
  }

  @Test
  void savingClearingAndReleasingRollBackWithTheirTransaction() {
    ObjectNode derived = workspace.bases().derive(form);
    var sizes = derived.at("size").values().map(Optional::orElseThrow).test();

    fail(history::markSaved);
    fail(history::clear);
    fail(() -> workspace.release(derived));
    assertStatus(true, false, true);

    form.set("size", 6);
    sizes.assertValuesOnly(5, 6);
  }
}
