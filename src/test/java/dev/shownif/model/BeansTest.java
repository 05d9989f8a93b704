package dev.shownif.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.annotation.ShownIf;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Classes that guard their fields behind accessors. */
class BeansTest {
  static class Link {
    private boolean isOn;

    @ShownIf("on")
    private int xPos;

    @ShownIf("xPos > 1")
    private String url = "";

    public boolean isOn() {
      return isOn;
    }

    public void setOn(boolean on) {
      isOn = on;
    }

    public int getXPos() {
      return xPos;
    }

    public void setXPos(int x) {
      xPos = Math.min(x, 9);
    }

    public String getURL() {
      return url;
    }

    public void setURL(String url) {
      this.url = url;
    }
  }

  static class SecureLink extends Link {
    @Override
    public String getURL() {
      return "https:" + super.getURL();
    }
  }

  static class Shelf {
    private int width;
    private List<String> books = new ArrayList<>(List.of("atlas"));
    private int[] gaps = {1, 2};
    private final List<String> labels = new ArrayList<>();

    public int getWidth() {
      return width;
    }

    public void setWidth(int width) {
      this.width = width;
    }

    public List<String> getBooks() {
      return new ArrayList<>(books);
    }

    public void setBooks(List<String> books) {
      this.books = new ArrayList<>(books);
    }

    public int[] getGaps() {
      return gaps.clone();
    }

    public void setGaps(int[] gaps) {
      this.gaps = gaps.clone();
    }

    public List<String> getLabels() {
      return new ArrayList<>(labels);
    }
  }

  private final Workspace workspace = new Workspace();
  private final Shelf shelf = new Shelf();

  @Test
  void aFieldAndItsAccessorsAreOneMemberHoweverTheyAreSpelled() {
    Link link = new SecureLink();
    ObjectNode node = workspace.wrap(link);

    node.set("xPos", 20);

    assertThat(node.declared()).extracting(MemberNode::name).containsExactly("on", "xPos", "url");
    assertThat(link.getXPos()).isEqualTo(9);
    assertThat(node.isVisible("xPos")).isFalse();
    assertThat(node.isVisible("url")).isTrue();
    assertThat(workspace.diagnostics()).isEmpty();
  }

  @Test
  void anEditOfACopiedCollectionGoesBackThroughTheSetter() {
    ObjectNode node = workspace.wrap(shelf);
    workspace.history().enable();

    workspace.transaction(
        () -> {
          node.at("books").add("bible");
          node.set("gaps[0]", 7);
        });
    assertThat(shelf.getBooks()).containsExactly("atlas", "bible");
    assertThat(shelf.getGaps()).containsExactly(7, 2);

    workspace.history().undo();
    assertThat(shelf.getBooks()).containsExactly("atlas");
    assertThat(shelf.getGaps()).containsExactly(1, 2);
  }

  @Test
  void anEditOfACopyIsRefusedWithoutASetter() {
    ObjectNode node = workspace.wrap(shelf);

    assertThatThrownBy(() -> node.at("labels").add("new")).hasMessageContaining("no setter");
    assertThat(node.at("labels").collection().children()).isEmpty();
    node.refresh();
    assertThat(node.at("labels").collection().children()).isEmpty();
  }

  @Test
  void aCopiedCollectionKeepsItsItemsAndItsBaseWhenAnotherMemberIsSet() {
    ObjectNode base = workspace.wrap(shelf);
    ObjectNode derived = workspace.bases().derive(base);
    ValueNode first = derived.at("books[0]");

    derived.set("width", 3);
    base.at("books").add("bible");

    assertThat(derived.at("books[0]")).isSameAs(first);
    assertThat(derived.at("books").isOverridden()).isFalse();
    derived.refresh();
    assertThat(derived.at("books[1]").get()).isEqualTo("bible");
  }
}
