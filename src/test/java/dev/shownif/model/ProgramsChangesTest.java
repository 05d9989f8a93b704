package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkElementIndex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.reactivex.rxjava3.subjects.PublishSubject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a program does to its own objects is neither lost nor missed. */
class ProgramsChangesTest {
  static class Room {
    String name = "";
  }

  static class Server {
    boolean secure;
    List<String> tags = new ArrayList<>(List.of("a"));
    final Set<String> flags = new HashSet<>();
    Map<String, Integer> limits = new LinkedHashMap<>();
    Room room = new Room();
    private String host = "";
    private int port = 80;

    String getHost() {
      return host;
    }

    void setHost(String host) {
      this.host = host;
    }

    int getPort() {
      return port;
    }

    void setPort(int port) {
      checkArgument(port > 0, "no such port");
      this.port = port;
    }
  }

  private final Workspace workspace = new Workspace();
  private final History history = workspace.history();
  private final Server server = new Server();
  private final ObjectNode node = workspace.wrap(server);

  @BeforeEach
  void record() {
    history.enable();
  }

  private void fail(Runnable body) {
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      body.run();
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void aRefusedEditLeavesTheProgramsChangeAndShowsIt() {
    server.setHost("x");

    assertThatThrownBy(() -> node.set("port", -1)).hasMessage("no such port");

    assertThat(List.of(server.getHost(), node.get("host"), node.get("port")))
        .containsExactly("x", "x", 80);
  }

  @Test
  void theProgramsChangeIsAStepBeneathTheEditThatFoundIt() {
    server.setHost("x");
    node.set("port", 8080);

    history.undo();
    assertThat(List.of(server.getHost(), server.getPort())).containsExactly("x", 80);
    history.undo();
    assertThat(server.getHost()).isEmpty();
  }

  @Test
  void anUndoLeavesWhatTheProgramDidSinceTheEdit() {
    workspace.transaction(
        () -> {
          node.set("port", 8080);
          node.set("host", "typed");
          node.at("tags").add("b");
        });
    server.setHost("x");
    server.tags.add(0, "own");

    history.undo();
    assertThat(List.of(server.getHost(), server.getPort(), server.tags))
        .containsExactly("x", 80, List.of("own", "a"));
    history.redo();
    assertThat(List.of(server.getHost(), server.getPort(), server.tags))
        .containsExactly("x", 8080, List.of("own", "a", "b"));
  }

  @Test
  void anItemComesBackBesideItsNeighbourThoughTheProgramShiftedIt() {
    node.set("tags", new ArrayList<>(List.of("a", "b", "c")));
    node.at("tags").collection().item(1).remove();
    server.tags.add(0, "own");

    history.undo();

    assertThat(server.tags).containsExactly("own", "a", "b", "c");
  }

  @Test
  void aFailedTransactionTakesBackOnlyItsOwnSteps() {
    server.tags.add("before");
    var told = node.changedWithin().map(Change::after).test();

    fail(
        () -> {
          node.at("tags").add("b");
          node.set("port", 1);
          node.set("host", "typed");
          server.tags.add("within");
          server.setHost("x");
        });

    assertThat(server.tags).containsExactly("a", "before", "within");
    assertThat(List.of(server.getHost(), server.getPort())).containsExactly("x", 80);
    assertThat(told.values()).contains("before", "within", "x").doesNotContain("b", 1);
  }

  @Test
  void aRunOfTheProgramsChangesIsOneStep() {
    for (int port = 1; port < 50; port++) {
      server.setPort(port);
      server.tags.add("t" + port);
      node.refresh();
    }

    history.undo();

    assertThat(List.of(server.getPort(), server.tags)).containsExactly(80, List.of("a"));
    assertThat(history.status()).isEqualTo(new History.Status(false, true, false));
  }

  @Test
  void changesThatCancelOutAreNoStep() {
    server.tags.add("b");
    server.secure = true;
    node.refresh();
    server.tags.remove("b");
    server.secure = false;
    node.refresh();

    assertThat(history.status()).isEqualTo(new History.Status(false, false, false));
  }

  @Test
  void afterSetTheObjectHasThatValueWhateverItHeld() {
    server.secure = true;
    server.tags.set(0, "own");
    server.limits.put("cpu", 9);

    node.set("secure", false);
    node.set("tags[0]", "a");
    node.at("limits").collection().put("cpu", 1);

    assertThat(List.of(server.secure, server.tags, server.limits))
        .containsExactly(false, List.of("a"), Map.of("cpu", 1));
  }

  @Test
  void anEditReachesTheObjectThatTheProgramPutOnItsWay() {
    ValueNode name = node.at("room.name");
    CollectionNode tags = node.at("tags").collection();
    server.room = new Room();
    name.set("hall");
    server.tags = new ArrayList<>();
    tags.add("b");

    assertThat(List.of(server.room.name, server.tags)).containsExactly("hall", List.of("b"));

    server.room = new Room();
    node.set("room.name", "attic");
    assertThat(server.room.name).isEqualTo("attic");
  }

  @Test
  void anEditOfAnItemOfAReplacedListIsRefused() {
    ValueNode first = node.at("tags[0]");
    server.tags = new ArrayList<>(List.of("own"));

    assertThatThrownBy(() -> first.set("b")).hasMessageContaining("the program has replaced");
    assertThat(node.get("tags[0]")).isEqualTo("own");
  }

  @Test
  void aListThatIsChangedAndSetAgainIsNoticed() {
    ObjectNode derived = workspace.bases().derive(node);
    var heard = node.at("tags").values().test();

    server.tags.add("b");
    node.set("tags", server.tags);
    server.tags.add("c");
    node.set("tags", server.tags);
    history.undo();

    assertThat(derived.visibleValues().get("tags"))
        .isEqualTo(List.of("a", "b"))
        .isEqualTo(server.tags);
    heard.assertValueCount(3);
  }

  @Test
  void aSetInAFinalFieldIsFollowedInheritedAndUndoneInPlace() {
    ObjectNode derived = workspace.bases().derive(node);
    Server copy = (Server) derived.instance().orElseThrow();
    var told =
        node.at("flags").changed().map(change -> change.before() + " " + change.after()).test();

    server.flags.add("tls");
    node.refresh();
    assertThat(copy.flags).containsExactly("tls").isNotSameAs(server.flags);
    history.undo();

    assertThat(List.of(server.flags, copy.flags)).allMatch(Set::isEmpty);
    told.assertValues("[] [tls]", "[tls] []");
  }

  @Test
  void aCollectionInASchemaObjectIsNoticedWhenSetFedOrRefreshed() {
    ObjectNode form = workspace.create(Schema.of("Form", Property.of("tags", Type.ANY)));
    var heard = form.at("tags").values().map(value -> String.valueOf(value.orElse(null))).test();
    List<String> tags = new ArrayList<>();
    PublishSubject<List<String>> source = PublishSubject.create();
    workspace.feed("tags", source, given -> form.set("tags", given));

    form.set("tags", tags);
    tags.add("a");
    form.set("tags", tags);
    tags.add("b");
    source.onNext(tags);
    tags.add("c");
    form.refresh();
    form.refresh();
    history.undo();

    heard.assertValues("null", "[]", "[a]", "[a, b]", "[a, b, c]", "[a, b]");
  }

  @Test
  void aDefaultCollectionIsNotSharedBetweenInstances() {
    Schema schema = Schema.of("Form", Property.of("tags", Type.ANY, new ArrayList<>(List.of("a"))));
    ObjectNode form = workspace.create(schema);

    ((List<?>) form.get("tags")).clear();
    form.refresh();

    assertThat(form.at("tags").isOverridden()).isTrue();
    assertThat(workspace.create(schema).get("tags")).isEqualTo(List.of("a"));
    form.at("tags").reset();
    assertThat(form.get("tags")).isEqualTo(List.of("a"));
  }

  @Test
  void whatTheProgramChangedInADerivedObjectIsAnOverrideThatTheBaseLeaves() {
    ObjectNode derived = workspace.bases().derive(node);
    Server copy = (Server) derived.instance().orElseThrow();
    copy.setHost("own");
    copy.tags.add("own");

    workspace.transaction(
        () -> {
          node.set("host", "base");
          node.at("tags").add("b");
        });
    history.undo();

    assertThat(List.of(copy.getHost(), copy.tags)).containsExactly("own", List.of("a", "own"));
  }

  @Test
  void aCopyStartsFromWhatTheObjectHoldsNow() {
    server.room.name = "hall";

    assertThat(workspace.bases().derive(node).get("room.name")).isEqualTo("hall");
  }

  @Test
  void anObjectThatWasChangedWhileAwayIsSeenWhenItComesBack() {
    Room room = server.room;
    node.set("room", new Room());
    room.name = "hall";

    history.undo();

    assertThat(node.get("room.name")).isEqualTo("hall");
    assertThat(history.status().canRedo()).isTrue();
  }

  @Test
  void whatTheProgramLoadedBeforeASaveIsPartOfTheSavedState() {
    server.setHost("loaded");
    history.clear();
    node.set("port", 1);

    history.undo();

    assertThat(history.status()).isEqualTo(new History.Status(false, true, false));
  }

  @Test
  void aLongListIsEditedAroundWhatTheProgramPutInIt() {
    node.set("tags", new ArrayList<>(Collections.nCopies(5_000, "t")));
    node.at("tags").add("b");
    server.tags.set(7, "own");

    node.at("tags").add("c");
    history.undo();
    history.undo();
    node.refresh();

    assertThat(server.tags).hasSize(5_000).containsOnlyOnce("own");
    assertThat(node.get("tags[7]")).isEqualTo("own");
  }

  static class Playlist {
    private int selected = -1;
    private List<String> songs = List.of();
    private final List<Room> rooms = new ArrayList<>(List.of(new Room(), new Room()));

    int getSelected() {
      return selected;
    }

    void setSelected(int index) {
      checkElementIndex(index + 1, songs.size() + 1);
      selected = index;
      rooms.forEach(room -> room.name = "playing " + index);
    }

    List<String> getSongs() {
      return songs;
    }

    void setSongs(List<String> given) {
      songs = List.copyOf(given);
      selected = -1;
    }

    List<Room> getRooms() {
      return rooms;
    }
  }

  @Test
  void settersThatChangeEachOthersValuesReplayToTheSameState() {
    Playlist list = new Playlist();
    ObjectNode player = workspace.wrap(list);
    player.set("songs", List.of("a", "b", "c"));
    player.set("selected", 2);
    list.rooms.get(0).name = "own";
    player.refresh();
    Map<String, Object> before = player.visibleValues();

    player.set("songs", List.of("x"));
    player.set("selected", 0);
    history.undo();
    history.undo();

    assertThat(List.of(list.getSongs(), list.getSelected(), list.rooms.get(0).name))
        .containsExactly(List.of("a", "b", "c"), 2, "own");
    assertThat(player.visibleValues()).isEqualTo(before);
  }

  static class Archive {
    final List<String> open = new ArrayList<>();
    final Map<Integer, String> byNumber = new LinkedHashMap<>();
    private final List<String> guarded = new ArrayList<>();

    Archive(int size) {
      for (int i = 0; i < size; i++) {
        open.add("o" + i);
        guarded.add("g" + i);
        byNumber.put(i, "n" + i);
      }
    }

    List<String> getGuarded() {
      return Collections.unmodifiableList(guarded);
    }

    void setGuarded(List<String> given) {
      checkArgument(!given.contains("bad"), "refused");
      List<String> taken = List.copyOf(given);
      guarded.clear();
      guarded.addAll(taken);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 101, 130, 250, 500, 2_000})
  void whatTheProgramReplacedInACollectionIsSafeWhateverItsLength(int size) {
    Archive archive = new Archive(size);
    ObjectNode root = workspace.wrap(archive);
    List<Runnable> edits =
        List.of(
            () -> root.at("guarded").add("x"),
            () -> root.at("open").add("x"),
            () -> root.at("byNumber").collection().item(3).remove(),
            () -> assertThatThrownBy(() -> root.at("guarded").add("bad")).hasMessage("refused"));
    Random random = new Random(size);

    for (int round = 0; round < 40; round++) {
      String mine = "mine" + round;
      Runnable program =
          () -> {
            archive.open.set(40, mine);
            archive.guarded.set(40, mine);
            archive.byNumber.put(40, mine);
          };
      int edit = random.nextInt(edits.size());
      if (random.nextBoolean()) {
        fail(() -> List.of(edits.get(edit), program).forEach(Runnable::run));
      } else {
        edits.get(edit).run();
        program.run();
        if (edit < 3) {
          history.undo();
        }
      }

      assertThat(List.of(archive.open.get(40), archive.guarded.get(40), archive.byNumber.get(40)))
          .containsOnly(mine);
      assertThat(List.of(archive.open.size(), archive.guarded.size(), archive.byNumber.size()))
          .containsOnly(size);
    }
  }

  static class Basket {
    Set<String> fruit = new HashSet<>(Set.of("a"));
    List<Room> rooms = new ArrayList<>(List.of(new Room(), new Room()));
  }

  @Test
  void aReplacedSetComesBackItselfWithWhatTheProgramHasAdded() {
    Basket basket = new Basket();
    Set<String> mine = basket.fruit;
    ObjectNode root = workspace.wrap(basket);
    root.set("fruit", new HashSet<>());
    mine.add("b");

    history.undo();

    assertThat(basket.fruit).isSameAs(mine).containsOnly("a", "b");
  }

  @Test
  void aBasesListThatIsCopiedToBeChangedKeepsItsItemsOverrides() {
    Basket basket = new Basket();
    ObjectNode base = workspace.wrap(basket);
    ObjectNode derived = workspace.bases().derive(base);
    derived.set("rooms[0].name", "own");
    derived.at("rooms").collection().item(1).remove();

    basket.rooms = Lists.newArrayList(Iterables.concat(basket.rooms, List.of(new Room())));
    base.refresh();

    assertThat(derived.visibleValues().get("rooms"))
        .isEqualTo(List.of(Map.of("name", "own"), Map.of("name", "")));
  }

  @Test
  void anObjectThatTwoRootsShareOutlivesTheFirst() {
    Server other = new Server();
    other.room = server.room;
    ObjectNode second = workspace.wrap(other);
    var names = second.at("room.name").values().map(Optional::orElseThrow).test();

    workspace.release(node);
    other.room.name = "hall";
    second.refresh();

    names.assertValuesOnly("", "hall");
  }
}
