package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a subscriber writes as it hears of a step is part of that step. */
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
}
