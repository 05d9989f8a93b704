package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.Recorder;
import dev.shownif.model.annotation.ShownIf;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An edit inside a wrapped object loses nothing of the program's, and leaves nothing stale. */
class OwnersTest {
  static class Point {
    int x;
    int y;

    Point(int x, int y) {
      this.x = x;
      this.y = y;
    }

    Point getMirrored() {
      return new Point(-x, -y);
    }
  }

  static class Sprite {
    private Point place = new Point(1, 2);
    private final List<Point> trail = new ArrayList<>(List.of(new Point(0, 0)));
    String name = "";

    Point getPlace() {
      return new Point(place.x, place.y);
    }

    void setPlace(Point given) {
      place = new Point(Math.min(9, given.x), given.y);
    }

    Point getOrigin() {
      return new Point(0, 0);
    }

    List<Point> getTrail() {
      return trail.stream()
          .map(p -> new Point(p.x, p.y))
          .collect(Collectors.toCollection(ArrayList::new));
    }

    void setTrail(List<Point> given) {
      trail.clear();
      given.forEach(p -> trail.add(new Point(p.x, p.y)));
    }
  }

  enum Side {
    LEFT {
      @Override
      public String toString() {
        return "Port side";
      }
    }
  }

  static class Basket {
    final List<String> fruit = new ArrayList<>();
    final Map<Side, Integer> weights = new LinkedHashMap<>();
    int[] sizes = {1, 2};
    Point handle = new Point(0, 0);

    @ShownIf("!empty")
    int price;

    @ShownIf("raised")
    int height;

    String label;

    boolean isEmpty() {
      return fruit.isEmpty();
    }

    boolean isRaised() {
      return handle.y > 0;
    }
  }

  static class Note {
    String text;
    LocalDate due;
    Duration length;
    URI link;

    int getLetters() {
      return text.length();
    }
  }

  private final Workspace workspace = new Workspace();
  private final Basket basket = new Basket();
  private final Sprite sprite = new Sprite();

  private ObjectNode wrap(Object object) {
    workspace.history().enable();
    return workspace.wrap(object);
  }

  @Test
  void anEditOfACollectionKeepsWhatTheProgramPutThere() {
    ObjectNode node = wrap(basket);
    basket.fruit.add("mine");
    basket.sizes[1] = 8;

    node.at("fruit").add("pear");
    node.set("sizes[0]", 5);

    assertThat(basket.fruit).containsExactly("mine", "pear");
    assertThat(basket.sizes).containsExactly(5, 8);
    workspace.history().undo();
    assertThat(basket.sizes).containsExactly(1, 8);
  }

  @Test
  void anEditThatFailsKeepsWhatTheProgramPutThere() {
    ObjectNode node = wrap(basket);
    basket.weights.put(Side.LEFT, 1);
    basket.fruit.add("mine");

    assertThatThrownBy(() -> node.at("fruit").add(3)).hasMessageContaining("expected String");
    node.at("weights").collection().put("LEFT", 2);

    assertThat(basket.fruit).containsExactly("mine");
    assertThat(node.get("weights[LEFT]")).isEqualTo(2);
  }

  @Test
  void aComputedMemberFollowsAnEditInsideItsObjectAndItsUndo() {
    ObjectNode node = wrap(basket);
    Recorder<Boolean> price = Recorder.of(node.visibility("price"));
    Recorder<Boolean> height = Recorder.of(node.visibility("height"));

    node.at("fruit").add("pear");
    node.set("handle.y", 3);
    workspace.history().undo();
    workspace.history().undo();
    workspace.history().redo();

    assertThat(price.items()).containsExactly(false, true, false, true);
    assertThat(height.items()).containsExactly(false, true, false);
  }

  @Test
  void aFailedTransactionLeavesNoComputedMemberStale() {
    ObjectNode node = wrap(basket);
    assertThatThrownBy(
            () ->
                workspace.transaction(
                    () -> {
                      node.at("fruit").add("pear");
                      node.set("price", "dear");
                    }))
        .hasMessageContaining("price");
    assertThat(node.get("empty")).isEqualTo(true);
  }

  @Test
  void anEditOfACopiedObjectGoesBackThroughTheSetter() {
    ObjectNode node = wrap(sprite);
    node.set("place.x", 4);
    node.set("trail[0].y", 7);
    assertThat(sprite.place.x).isEqualTo(4);
    assertThat(sprite.trail.get(0).y).isEqualTo(7);

    workspace.history().undo();
    workspace.history().undo();
    assertThat(sprite.place.x).isEqualTo(1);
    assertThat(sprite.trail.get(0).y).isZero();
  }

  @Test
  void theNodesOfACopyShowWhatTheSetterTook() {
    ObjectNode node = wrap(sprite);
    node.set("place", new Point(2, 2));
    node.set("place.x", 50);
    assertThat(node.get("place.x")).isEqualTo(9);

    workspace.history().undo();
    workspace.history().undo();
    workspace.history().redo();
    assertThat(sprite.place.x).isEqualTo(2);
    workspace.history().redo();
    assertThat(sprite.place.x).isEqualTo(9);
    assertThat(node.get("place.x")).isEqualTo(9);
  }

  @Test
  void anEditOfACopyKeepsWhatTheProgramChangedSince() {
    ObjectNode node = wrap(sprite);
    sprite.setPlace(new Point(1, 6));
    node.set("place.x", 4);
    assertThat(List.of(sprite.place.x, sprite.place.y)).containsExactly(4, 6);
  }

  @Test
  void aCopyWithoutASetterRefusesEdits() {
    ObjectNode node = wrap(sprite);
    assertThatThrownBy(() -> node.set("origin.x", 4)).hasMessageContaining("no setter");
    assertThat(node.get("origin.x")).isEqualTo(0);
  }

  @Test
  void aWriteTellsNothingOfTheCopiesBesideIt() {
    ObjectNode node = wrap(sprite);
    Recorder<Change> changes = Recorder.of(node.changedWithin());
    node.set("name", "moth");
    assertThat(changes.items()).extracting(change -> change.node().path()).containsExactly("name");
  }

  @Test
  void aGetterThatMakesMoreOfItsOwnClassIsOneValue() {
    ObjectNode node = wrap(new Point(1, 2));
    assertThat(node.descendants())
        .extracting(ValueNode::path)
        .containsExactly("x", "y", "mirrored");
  }

  @Test
  void aGetterThatThrowsGivesAMissingValueAndAWarning() {
    ObjectNode node = wrap(new Note());
    assertThat(node.get("letters")).isNull();
    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("Note.letters", "NullPointerException");
    node.set("text", "abc");
    assertThat(node.get("letters")).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "due,2030-02-03,a date such as",
    "length,PT2H,a duration such as",
    "link,file:/a,a URI"
  })
  void datesAndLinksReadTheirOwnText(String member, String text, String expected) {
    ValueNode value = wrap(new Note()).at(member);
    value.setText(text);
    assertThat(value.get()).hasToString(text).isInstanceOf(value.type().javaClass());
    assertThatThrownBy(() -> value.setText("no such")).hasMessageContainingAll(member, expected);
    value.setText("None");
    assertThat(value.get()).isNull();
  }

  @Test
  void aHintThatNamesNoMemberIsReported() {
    workspace.types().hint(Basket.class, "lable", property -> property.hidden(true));
    wrap(basket);
    assertThat(workspace.diagnostics())
        .singleElement()
        .asString()
        .contains("'lable'", "did you mean 'label'");
  }
}
