package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Maps;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Mixes a program's own writes with edits, refusals, failed transactions, undo and redo, on an
 * object and on a copy that derives from it. Every number that is written is a new one, so each can
 * be traced.
 */
@Tag("long")
class ProgramModelTest {
  private static final int SEEDS = Integer.getInteger("seeds", 400);
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);
  private static final int ACTIONS = 30;
  private static final List<String> NUMBERS =
      List.of("plain", "fan", "bound", "watts", "glow", "size.width", "lead.weight", "lead.height");
  private static final List<String> LISTS = List.of("marks", "steps", "queue", "curve", "cues");

  @Test
  void nothingOfTheProgramsIsLostAndTheNodesAgreeWithItsObjects() {
    for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      Run run = new Run(seed);
      try {
        run.play();
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("seed " + seed + ", after " + run.story, e);
      }
    }
  }

  private record Side(String name, Theatre theatre, ObjectNode node) {}

  private static final class Run {
    final List<String> story = new ArrayList<>();
    private final Random random;
    private final Workspace workspace = new Workspace();
    private final History history = workspace.history();
    private final Side base;
    private final Side derived;
    private int stamp = 1000;

    /** What the program has written since the model last had a reason to look. */
    private final Map<Integer, Side> unseen = new HashMap<>();

    Run(int seed) {
      random = new Random(seed);
      Theatre theatre = new Theatre();
      base = new Side("base", theatre, workspace.wrap(theatre));
      ObjectNode copy = workspace.bases().derive(base.node);
      derived = new Side("derived", (Theatre) copy.instance().orElseThrow(), copy);
      history.enable();
    }

    void play() {
      List<Map<String, Object>> first = state();
      for (int i = 0; i < ACTIONS; i++) {
        Side side = anySide();
        switch (random.nextInt(12)) {
          case 0, 1, 2 -> writeAsTheProgram(side);
          case 3, 4 -> editAndMaybeUndo(side);
          case 5 -> refuse(side);
          case 6 -> failTransaction();
          case 7 -> mixTransaction();
          case 8, 9 -> replay(false);
          case 10 -> replay(true);
          default -> refresh();
        }
      }
      refresh();
      while (history.redo()) {
        assertAgreement();
      }
      List<Map<String, Object>> last = state();
      story.add("undo all");
      while (history.undo()) {
        assertAgreement();
      }
      assertThat(unordered(state().get(0))).isEqualTo(unordered(first.get(0)));
      story.add("redo all");
      while (history.redo()) {
        assertAgreement();
      }
      assertThat(state().get(0)).isEqualTo(last.get(0));
      assertThat(workspace.diagnostics())
          .filteredOn(each -> !each.message().contains("no such cue"))
          .isEmpty();
    }

    private Side anySide() {
      return random.nextInt(3) == 0 ? derived : base;
    }

    private <T> T any(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    private int next() {
      stamp += 10;
      return stamp;
    }

    private List<Map<String, Object>> state() {
      return List.of(base.theatre.values(), derived.theatre.values());
    }

    private boolean holds(Side side, int number) {
      return side.theatre.values().toString().matches(".*[^-\\d]" + number + "\\b.*");
    }

    /** Returns the number that was written. */
    private int writeAsTheProgram(Side side) {
      Theatre theatre = side.theatre;
      int value = next();
      int kind = random.nextInt(18);
      story.add("program " + side.name + " #" + kind + " " + value);
      switch (kind) {
        case 0 -> theatre.plain = value;
        case 1 -> theatre.fan = value;
        case 2 -> theatre.size = new Theatre.Size(theatre.size.width(), value);
        case 3 -> theatre.lead.weight = value;
        case 4 -> theatre.marks.add(random.nextInt(theatre.marks.size() + 1), value);
        case 5 -> replaceOrAdd(theatre.marks, value);
        case 6 -> theatre.props.add(prop(value));
        case 7 -> theatre.levels.put(any(List.of("a", "b", "c")), value);
        case 8 -> theatre.flags.add(value);
        case 9 ->
            theatre.steps =
                IntStream.concat(Arrays.stream(theatre.steps), IntStream.of(value)).toArray();
        case 10 -> theatre.curve.add(value);
        case 11 -> theatre.setWatts(value);
        case 12 ->
            theatre.setCues(
                ImmutableList.<Integer>builder().addAll(theatre.getCues()).add(value).build());
        case 13 -> {
          theatre.marks.add(value);
          theatre.marks.remove(0);
        }
        case 14 -> theatre.lead = prop(value);
        case 15 -> theatre.setBound(value);
        case 16 -> theatre.glow.set(value);
        default -> theatre.queue.add(random.nextInt(theatre.queue.size() + 1), value);
      }
      if (kind < 15) {
        unseen.put(value, side);
      } else {
        unseen.clear();
        String name = List.of("bound", "glow", "queue").get(kind - 15);
        assertThat(side.node.visibleValues().get(name)).isEqualTo(theatre.values().get(name));
      }
      return value;
    }

    private void replaceOrAdd(List<Integer> list, int value) {
      if (list.isEmpty()) {
        list.add(value);
      } else {
        list.set(random.nextInt(list.size()), value);
      }
    }

    private static Theatre.Prop prop(int weight) {
      Theatre.Prop prop = new Theatre.Prop();
      prop.weight = weight;
      return prop;
    }

    /** Makes an edit that always changes something. */
    private void edit(Side side) {
      int value = next();
      int kind = random.nextInt(8);
      String name = kind < 3 ? any(NUMBERS) : any(LISTS);
      story.add("edit " + side.name + " #" + kind + " " + name + " " + value);
      ObjectNode node = side.node;
      switch (kind) {
        case 0, 1, 2 -> node.set(name, value);
        case 3 -> node.at(name).add(value);
        case 4 -> shuffle(node.at(name).add(value).parent(), value);
        case 5 -> node.at("levels").collection().put(any(List.of("a", "b", "d")), value);
        case 6 -> node.at("props").add(prop(value)).moveTo(0);
        default -> node.set("cues", List.of(value, next()));
      }
      assertThat(holds(side, value)).as("the object has the value that was set").isTrue();
      if (kind == 7) {
        node.set("selected", 1);
      }
    }

    private void shuffle(CollectionNode list, int kept) {
      ItemNode item = list.item(random.nextInt(list.size()));
      if (item.get().equals(kept) || random.nextBoolean()) {
        item.moveTo(random.nextInt(list.size()));
      } else {
        item.remove();
      }
    }

    private void editAndMaybeUndo(Side side) {
      Map<String, Object> before = side.theatre.values();
      Set<Integer> kept = present(unseen);
      Disposable gesture = history.beginGesture();
      edit(side);
      if (random.nextBoolean()) {
        edit(side);
      }
      gesture.dispose();
      if (random.nextBoolean()) {
        Map<String, Object> after = side.theatre.values();
        story.add("undo that");
        history.undo();
        if (side.equals(base)) {
          assertThat(side.theatre.values()).isEqualTo(before);
        }
        assertThat(present(unseen)).containsAll(kept);
        history.redo();
        if (side.equals(base)) {
          assertThat(side.theatre.values()).isEqualTo(after);
        }
      }
      unseen.clear();
    }

    private Set<Integer> present(Map<Integer, Side> numbers) {
      return Set.copyOf(
          Maps.filterEntries(numbers, each -> holds(each.getValue(), each.getKey())).keySet());
    }

    private void refuse(Side side) {
      String name = any(List.of("bound", "watts", "lead.height"));
      story.add("refuse " + side.name + " " + name);
      Map<String, Object> before = side.theatre.values();
      assertThatThrownBy(() -> side.node.set(name, -next())).hasMessageContaining("no negative");
      assertThat(side.theatre.values()).isEqualTo(before);
      unseen.clear();
    }

    private void failTransaction() {
      story.add("begin");
      Map<String, Object> before = base.theatre.values();
      Map<Integer, Side> written =
          new HashMap<>(Maps.filterKeys(unseen, present(unseen)::contains));
      List<Integer> edited = new ArrayList<>();
      boolean withProgram = random.nextBoolean();
      assertThatThrownBy(
              () ->
                  workspace.transaction(
                      () -> {
                        for (int i = random.nextInt(4); i >= 0; i--) {
                          edited.add(stamp + 10);
                          edit(anySide());
                        }
                        if (withProgram) {
                          Side side = anySide();
                          written.clear();
                          written.put(writeAsTheProgram(side), side);
                        }
                        throw new CancellationException();
                      }))
          .isInstanceOf(CancellationException.class);
      story.add("fail");
      assertThat(present(written)).isEqualTo(written.keySet());
      if (!withProgram) {
        assertThat(base.theatre.values()).isEqualTo(before);
        assertThat(edited).noneMatch(number -> holds(derived, number));
      }
      unseen.clear();
    }

    private void mixTransaction() {
      story.add("begin");
      Side side = anySide();
      int[] written = new int[1];
      workspace.transaction(
          () -> {
            edit(anySide());
            written[0] = writeAsTheProgram(side);
            base.node.at("queue").add(next());
          });
      story.add("commit, undo");
      history.undo();
      assertThat(holds(side, written[0])).as("%s outlasts the undo", written[0]).isTrue();
      history.redo();
      unseen.clear();
    }

    /** An undo leaves what it did not know of. A redo may write over that, as an edit may. */
    private void replay(boolean forward) {
      story.add(forward ? "redo" : "undo");
      Set<Integer> kept = present(unseen);
      Map<String, Object> before = base.theatre.values();
      if (forward ? history.redo() : history.undo()) {
        boolean lost = !present(unseen).containsAll(kept);
        if (lost || random.nextBoolean()) {
          story.add("and back");
          assertThat(forward ? history.undo() : history.redo()).isTrue();
          assertThat(base.theatre.values()).isEqualTo(before);
          assertThat(present(unseen)).containsAll(kept);
        }
        assertThat(lost && !forward && kept.stream().noneMatch(this::liesInReplaceable)).isFalse();
      }
      unseen.clear();
    }

    /** Taking back the step that put an object in its place takes along what was written in it. */
    private boolean liesInReplaceable(int number) {
      Theatre theatre = unseen.get(number).theatre;
      return theatre.lead.weight == number || theatre.getTotal() == number;
    }

    private void refresh() {
      story.add("refresh");
      derived.node.refresh();
      base.node.refresh();
      assertAgreement();
      for (ValueNode value : derived.node.descendants()) {
        if (value.target().isEmpty() && !value.isOverridden() && NUMBERS.contains(value.path())) {
          value
              .base()
              .ifPresent(
                  theirs -> assertThat(value.get()).as(value.path()).isEqualTo(theirs.get()));
        }
      }
      unseen.clear();
    }

    private void assertAgreement() {
      for (Side side : List.of(base, derived)) {
        assertThat(new TreeMap<>(side.node.visibleValues()))
            .as(side.name)
            .isEqualTo(side.theatre.values());
      }
    }

    /**
     * The program's items may stand in another order once the edits between them are taken back.
     */
    private static Map<String, Object> unordered(Map<String, Object> values) {
      return Maps.transformValues(
          values, value -> value instanceof List<?> list ? ImmutableMultiset.copyOf(list) : value);
    }
  }
}
