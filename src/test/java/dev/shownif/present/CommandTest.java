package dev.shownif.present;

import static dev.shownif.present.Lamps.names;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class CommandTest {
  private final Workspace workspace = new Workspace();
  private final List<String> steps = new ArrayList<>();
  private final List<Lamps.Chandelier> lamps =
      Stream.generate(Lamps.Chandelier::new).limit(3).toList();
  private final ObjectNode[] nodes = lamps.stream().map(workspace::wrap).toArray(ObjectNode[]::new);

  private Command<Integer> addArm(Command.Combine mode, Predicate<ObjectNode> attaches) {
    return new Command<>() {
      @Override
      public String label() {
        return "Add arm";
      }

      @Override
      public Combine combine() {
        return mode;
      }

      @Override
      public boolean canAttach(Presenter presenter) {
        return presenter.property().name().equals("arms") && attaches.test(presenter.object());
      }

      @Override
      public Integer preExecute(List<Presenter> presenters) {
        steps.add("pre");
        return 45;
      }

      @Override
      public void execute(Presenter presenter, @Nullable Integer angle) {
        steps.add("execute");
        presenter.node().orElseThrow().add(new Lamps.Cone()).object().set("angle", angle);
      }

      @Override
      public void postExecute(List<Presenter> presenters, @Nullable Integer angle) {
        steps.add("post");
      }
    };
  }

  private Row arms(Command<?> command, ObjectNode... selection) {
    return Presentation.standard().with(command).open(selection).root().child("arms");
  }

  @Test
  void aCommandPreparesOnceExecutesForEachAndIsOneUndoStep() {
    workspace.history().enable();
    Command<Integer> command = addArm(Command.Combine.ONLY_FOR_ALL, lamp -> true);

    arms(command, nodes).run(command);

    assertThat(steps).containsExactly("pre", "execute", "execute", "execute", "post");
    assertThat(lamps).allMatch(lamp -> lamp.arms.get(0).angle == 45);
    workspace.history().undo();
    assertThat(lamps).allMatch(lamp -> lamp.arms.isEmpty());
  }

  @Test
  void eachObjectGetsANewItemOfItsOwn() {
    Presentation.standard().open(nodes).root().child("arms").run(StandardCommand.ADD_ITEM);

    assertThat(lamps.stream().map(lamp -> lamp.arms.get(0))).hasSize(3).doesNotHaveDuplicates();
  }

  @Test
  void theModeDecidesWhetherACommandThatOneLacksIsOffered() {
    Command<Integer> forAll = addArm(Command.Combine.ONLY_FOR_ALL, lamp -> lamp != nodes[0]);
    Command<Integer> always = addArm(Command.Combine.ALWAYS, lamp -> lamp != nodes[0]);
    Command<Integer> never = addArm(Command.Combine.NEVER, lamp -> lamp == nodes[0]);

    assertThat(arms(forAll, nodes).commands()).doesNotContain(forAll);
    assertThat(arms(never, nodes).commands()).doesNotContain(never);
    assertThat(arms(never, nodes[0]).commands()).contains(never);
    assertThatThrownBy(() -> arms(forAll, nodes).run(forAll))
        .hasMessage("'arms' does not offer 'Add arm'");

    arms(always, nodes).run(always);
    assertThat(lamps.stream().map(lamp -> lamp.arms.size())).containsExactly(0, 1, 1);
  }

  @Test
  void entriesAreAddedMovedAndRemoved() {
    Row fuses = Presentation.standard().open(nodes[0]).root().child("fuses");

    fuses.run(StandardCommand.ADD_ITEM);
    fuses.run(StandardCommand.ADD_ITEM);
    assertThat(fuses.child("[key1]").commands())
        .containsExactly(StandardCommand.REMOVE_ITEM, StandardCommand.MOVE_DOWN);
    fuses.child("[key2]").run(StandardCommand.MOVE_UP);
    assertThat(names(fuses)).containsExactly("[key2]", "[key1]");
    fuses.child("[key1]").run(StandardCommand.REMOVE_ITEM);

    assertThat(lamps.get(0).fuses).isEqualTo(Map.of("key2", 0));
  }

  @Test
  void aLockedListCannotGrow() {
    nodes[0].member("arms").reauthor(arms -> arms.readOnly(true));

    assertThat(Presentation.standard().open(nodes[0]).root().child("arms").commands()).isEmpty();
  }

  @Test
  void aMissingObjectCanBeCreated() {
    Row spare = Presentation.standard().open(nodes[0]).root().child("spare");
    assertThat(spare.children()).isEmpty();

    spare.run(StandardCommand.CREATE);

    assertThat(spare.child("angle").get()).isEqualTo(30);
    assertThat(spare.commands()).isEmpty();
  }
}
