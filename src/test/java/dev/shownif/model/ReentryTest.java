package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Recorder;
import dev.shownif.model.annotation.Ignore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A setter, a listener or a guard may call the model, also during an undo. */
class ReentryTest {
  static class Dial {
    @Ignore IntConsumer afterSet = level -> {};
    String name = "";
    final List<String> log = new ArrayList<>();
    private int level;

    int getLevel() {
      return level;
    }

    void setLevel(int value) {
      level = value;
      afterSet.accept(value);
    }
  }

  private final Workspace workspace = new Workspace();
  private final History history = workspace.history();
  private final Dial dial = new Dial();
  private final ObjectNode node = workspace.wrap(dial);
  private final ObjectNode form =
      workspace.create(
          Schema.of("Form", Property.of("a", Type.INT, 0), Property.of("z", Type.INT, 0)));

  @BeforeEach
  void record() {
    history.enable();
  }

  private <T> List<T> undoAllAndRedoAll(Supplier<T> reading) {
    List<T> seen = new ArrayList<>();
    while (history.undo()) {
      seen.add(reading.get());
    }
    while (history.redo()) {
      seen.add(reading.get());
    }
    return seen;
  }

  @Test
  void aSetterMayRefresh() {
    dial.afterSet = level -> node.refresh();
    node.set("level", 1);
    node.set("level", 2);

    assertThat(undoAllAndRedoAll(dial::getLevel)).containsExactly(1, 0, 1, 2);
  }

  @Test
  void whatASetterWritesThroughTheModelIsPartOfItsStep() {
    dial.afterSet =
        level -> {
          form.set("a", level * 10);
          node.at("log").add("at " + level);
        };
    node.set("level", 1);
    node.set("level", 2);

    assertThat(undoAllAndRedoAll(() -> form.get("a") + " " + dial.log))
        .containsExactly("10 [at 1]", "0 []", "10 [at 1]", "20 [at 1, at 2]");
  }

  @Test
  void aSetterMayCorrectItsOwnValueThroughTheModel() {
    dial.afterSet = level -> node.set("level", Math.min(level, 10));

    node.set("level", 50);

    assertThat(List.of(dial.getLevel(), node.get("level"))).containsOnly(10);
    assertThat(undoAllAndRedoAll(dial::getLevel)).containsExactly(0, 10);
  }

  @Test
  void aSetterMayAddAndRemoveAPropertyAndKeepItsNode() {
    MemberNode[] extra = new MemberNode[1];
    dial.afterSet =
        level -> {
          if (level > 0) {
            extra[0] = form.add(Property.of("extra", Type.INT, 1));
          } else {
            form.remove(extra[0].name());
          }
        };
    node.set("level", 1);
    form.set("extra", 5);
    node.set("level", 0);

    for (int round = 0; round < 2; round++) {
      assertThat(undoAllAndRedoAll(() -> String.valueOf(form.visibleValues().get("extra"))))
          .containsExactly("5", "1", "null", "1", "5", "null");
    }
  }

  @Test
  void whatASetterWritesOnlyDuringAnUndoIsPartOfThatUndo() {
    node.set("level", 1);
    dial.afterSet = level -> node.set("name", "undone");

    history.undo();
    assertThat(List.of(dial.getLevel(), dial.name)).containsExactly(0, "undone");
    dial.afterSet = level -> {};
    history.redo();
    assertThat(List.of(dial.getLevel(), dial.name)).containsExactly(1, "");
  }

  @Test
  void aFailedTransactionTakesBackWhatItsSettersWrote() {
    dial.afterSet = level -> form.add(Property.of("p" + level, Type.INT, 0));
    var schemas = form.schemas().test();

    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      node.set("level", 1);
                      node.set("level", "x");
                    }))
        .hasMessageContaining("level");

    assertThat(form.visibleValues()).containsOnlyKeys("a", "z");
    assertThat(history.status().canUndo()).isFalse();
    schemas.assertValueCount(1);
  }

  @Test
  void aSettersOwnFailedTransactionLeavesWhatTheSetterDid() {
    dial.afterSet =
        level -> {
          dial.name = "at " + level;
          assertThatThrownBy(() -> node.set("name", 1)).hasMessageContaining("name");
        };

    node.set("level", 1);

    assertThat(List.of(dial.name, node.get("name"))).containsOnly("at 1");
  }

  @Test
  void anUndoThatASetterRefusesChangesNothing() {
    workspace.transaction(
        () -> {
          node.set("level", 1);
          form.set("a", 1);
        });
    dial.afterSet =
        level -> {
          dial.level = 1;
          checkArgument(level == 1, "stuck");
        };

    assertThatThrownBy(history::undo).hasMessage("stuck");

    assertThat(List.of(node.get("level"), form.get("a"))).containsOnly(1);
    assertThat(history.status()).isEqualTo(new History.Status(true, false, true));
  }

  @Test
  void aGuardMayAddAPropertyWhileOneIsAdded() {
    Recorder.of(
        form.changing().filter(change -> change.node().name().equals("b")),
        change -> form.add(0, Property.of("unit", Type.INT, 1)));

    form.add(Property.of("b", Type.INT, 2));

    assertThat(form.visibleValues().keySet()).containsExactly("unit", "a", "z", "b");
    history.undo();
    assertThat(form.visibleValues().keySet()).containsExactly("a", "z");
  }

  @Test
  void aHintThatAGuardGivesDuringARenameStays() {
    Recorder.of(
        form.changing(),
        change -> form.member("z").reauthor(property -> property.shownIf("a > 0")));

    form.rename("a", "b");

    assertThat(form.member("z").property().shownIf().text()).isEqualTo("b > 0");
  }

  @Test
  void anItemsStepIsWorkedOutAfterTheGuards() {
    CollectionNode log = node.at("log").collection();
    Stream.of("a", "b", "c").forEach(log::add);
    ItemNode last = log.item(2);
    Recorder.of(
        log.changing().filter(change -> change.node() == last), change -> log.item(0).remove());
    Recorder.of(
        log.changing().filter(change -> "d".equals(change.after())), change -> dial.log.add("own"));

    last.remove();
    log.add("d");

    assertThat(dial.log).containsExactly("b", "own", "d");
    history.undo();
    assertThat(dial.log).containsExactly("b", "own");
  }

  @Test
  void aStepThatAGuardMadeImpossibleIsRefusedWhole() {
    Recorder.of(
        form.changing().filter(change -> change.kind() == Change.Kind.UPDATE),
        change -> form.remove("a"));

    assertThatThrownBy(() -> form.set("a", 1)).hasMessageContaining("was removed");

    assertThat(form.get("a")).isEqualTo(0);
  }

  @Test
  void aRefreshFromASetterDoesNotMakeTheProgramsEarlierChangeItsOwn() {
    Dial other = new Dial();
    ObjectNode otherNode = workspace.wrap(other);
    other.name = "earlier";
    dial.afterSet = level -> otherNode.refresh();
    node.set("level", 1);

    history.undo();

    assertThat(List.of(dial.getLevel(), other.name)).containsExactly(0, "earlier");
  }
}
