package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.annotation.Reference;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Events, paths, references and undo on a graph of objects. */
class GraphTest {
  static class Room {
    String name = "";
    @Reference @Nullable Room exit;
    @Nullable Room inner;
    final List<Room> rooms = new ArrayList<>();
    Map<String, Integer> sizes = new LinkedHashMap<>();
  }

  private final Workspace workspace = new Workspace();
  private final History history = workspace.history();
  private final Room house = new Room();
  private final ObjectNode root = workspace.wrap(house);

  private static String brief(Change change) {
    return change.kind() + " " + change.index() + " " + change.before() + " " + change.after();
  }

  @Test
  void aCollectionTellsOfEachKindOfChange() {
    CollectionNode sizes = root.at("sizes").collection();
    var changing = sizes.changing().map(GraphTest::brief).test();
    var changed = sizes.changed().map(GraphTest::brief).test();
    workspace.transaction(
        () -> {
          sizes.put("a", 1);
          ItemNode b = sizes.put("b", 2);
          b.set(2);
          b.moveTo(0);
          b.rename("c.[d]");
          ((ItemNode) root.at("sizes[c.[d]]")).remove();
          changed.assertNoValues();
        });
    changed.assertValues(
        "ADD 0 null 1",
        "ADD 1 null 2",
        "UPDATE 1 2 2",
        "MOVE 0 1 0",
        "RENAME 0 b c.[d]",
        "REMOVE 0 2 null");
    changing.assertValueCount(6);
  }

  @Test
  void aChangingSubscriberVetoesByThrowing() {
    List<Throwable> errors = new ArrayList<>();
    Disposable guard =
        root.changingWithin()
            .subscribe(change -> checkState(!"bad".equals(change.after())), errors::add);
    var changed = root.changedWithin().test();
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      root.at("rooms").add(new Room());
                      root.set("rooms[0].name", "bad");
                    }))
        .hasMessageContaining("refused");
    guard.dispose();
    assertThat(house.rooms).isEmpty();
    assertThat(errors).hasSize(1);
    changed.assertNoValues();
  }

  @Test
  void aSubgraphsStreamFollowsReplacementsAndStopsAtReferences() {
    root.set("inner", new Room());
    ObjectNode old = root.at("inner").object();
    ItemNode other = root.at("rooms").add(new Room());
    root.set("inner", new Room());
    root.set("inner.exit", other.get());
    var heard = root.at("inner").changedWithin().map(change -> change.node().path()).test();
    old.set("name", "gone");
    root.set("inner.exit.name", "elsewhere");
    root.set("inner.name", "here");
    heard.assertValues("inner.name");
    assertThat(house.rooms.get(0).name).isEqualTo("elsewhere");
  }

  @Test
  void cyclesAreSafeAndEachObjectIsExpandedOnce() {
    Room hall = new Room();
    hall.inner = hall;
    hall.rooms.add(house);
    root.set("inner", hall);
    root.at("rooms").add(hall);
    assertThat(root.descendants())
        .filteredOn(ValueNode::isReference)
        .extracting(Node::path)
        .containsExactly("inner.inner", "inner.rooms[0]", "rooms[0]");
    root.set("inner", null);
    assertThat(root.at("rooms[0]").isReference()).isFalse();
  }

  @Test
  void aProgramCanReplaceTheRuleForReferences() {
    Room shared = new Room();
    house.inner = shared;
    house.rooms.add(shared);
    ObjectNode node =
        new Workspace(new TypeRegistry().references((place, object) -> place instanceof MemberNode))
            .wrap(house);
    assertThat(node.at("inner").object().path()).isEqualTo("rooms[0]");
  }

  @Test
  void aLongChainNeedsNoStack() {
    Room first = new Room();
    Room last = first;
    for (int i = 0; i < 5_000; i++) {
      last.inner = new Room();
      last = last.inner;
    }
    ObjectNode chain = workspace.wrap(first);
    assertThat(chain.descendants()).hasSize(5 * 5_001);
    assertThatThrownBy(() -> workspace.bases().derive(chain))
        .hasMessageContaining("limit of 1,000");
  }

  @Test
  void aWrongPathSaysWhereItEnds() {
    root.at("rooms").add(new Room());
    assertThatThrownBy(() -> root.at("rooms[0].nmae"))
        .hasMessageContaining("'rooms[0]' has no property 'nmae'")
        .hasMessageContaining("'name'");
    assertThatThrownBy(() -> root.at("rooms[1]")).hasMessageContaining("no item");
    assertThatThrownBy(() -> root.at("inner.name")).hasMessageContaining("'inner' holds nothing");
  }

  @Test
  void aTransactionIsOneStepAndObjectsComeBackThemselves() {
    Room hall = new Room();
    ItemNode item = root.at("rooms").add(hall);
    Optional<UUID> id = item.id();
    history.enable();
    workspace.transaction(
        () -> {
          item.remove();
          root.set("name", "empty");
        });
    assertThat(history.undo()).isTrue();
    assertThat(history.undo()).isFalse();
    assertThat(house.rooms).containsExactly(hall);
    assertThat(root.at("rooms[0]")).isSameAs(item);
    assertThat(item.id()).isEqualTo(id);
    history.redo();
    assertThat(List.of(house.name, house.rooms)).containsExactly("empty", List.of());
  }

  @Test
  void theHistoryKnowsWhatIsUnsaved() {
    history.enable();
    var unsaved = history.statuses().map(History.Status::unsaved).distinctUntilChanged().test();
    root.set("name", "a");
    history.markSaved();
    history.undo();
    history.redo();
    history.undo();
    root.set("name", "b");
    unsaved.assertValues(false, true, false, true, false, true);
    assertThat(history.status()).isEqualTo(new History.Status(true, false, true));
  }

  @Test
  void anEqualValueAndAFailedTransactionAreNoSteps() {
    history.enable();
    root.set("name", "");
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      root.set("name", "a");
                      root.set("name", 1);
                    }))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(history.status().canUndo()).isFalse();
    assertThat(house.name).isEmpty();
  }

  @Test
  void aGestureIsOneStep() {
    history.enable();
    Disposable drag = history.beginGesture();
    root.set("name", "a");
    root.set("name", "b");
    drag.dispose();
    root.set("name", "c");
    history.undo();
    assertThat(house.name).isEqualTo("b");
    history.undo();
    assertThat(house.name).isEmpty();
  }

  @Test
  void aFinalListIsNotReadOnlyUntilAConditionSaysSo() {
    root.member("rooms").reauthor(property -> property.readOnlyIf("name == 'locked'"));
    assertThat(root.at("rooms").collection().isReadOnly()).isFalse();
    root.set("name", "locked");
    assertThat(root.at("rooms").collection().isReadOnly()).isTrue();
  }

  @Test
  void oneStreamTellsOfEveryChangeInTheWorkspace() {
    var told = workspace.changes().map(change -> change.kind() + " " + change.node().path()).test();
    ObjectNode later = workspace.wrap(new Room());

    root.at("rooms").add(new Room());
    later.set("name", "hall");
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> Stream.of("x", 1).forEach(name -> root.set("name", name))))
        .isInstanceOf(IllegalArgumentException.class);
    workspace.close();

    told.assertResult("ADD rooms[0]", "UPDATE name");
  }
}
