package dev.shownif.model;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.shownif.model.annotation.Group;
import dev.shownif.model.annotation.Ignore;
import dev.shownif.model.annotation.Label;
import dev.shownif.model.annotation.Order;
import dev.shownif.model.annotation.Range;
import dev.shownif.model.annotation.ReadOnlyIf;
import dev.shownif.model.annotation.ShownIf;
import dev.shownif.text.Diagnostic;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How a program's classes become nodes. */
class WrappingTest {
  enum Mode {
    POINT,
    AREA
  }

  record Size(int width, int height) {}

  record Frame(Size size, String name) {}

  static class Thing {
    @Order(1)
    String last = "";

    String inherited = "";
  }

  static class Light extends Thing {
    static int count;
    Mode mode = Mode.POINT;

    @ShownIf("mode == 'AREA'")
    @ReadOnlyIf("frame:name == 'fixed'")
    @Group("Shape")
    @Label("Width (m)")
    @Range(min = 0, max = 9)
    double width;

    Frame frame = new Frame(new Size(1, 2), "");
    @Ignore int secret;
    transient int cache;
    private boolean on;
    private int switches;

    boolean isOn() {
      return on;
    }

    void setOn(boolean on) {
      this.on = on;
      switches++;
    }

    int getSwitches() {
      return switches;
    }
  }

  static class Shelf {
    List<Size> sizes = new ArrayList<>(List.of(new Size(1, 1)));
    List<String> fixed = List.of("a");
    Map<Mode, String> names = new LinkedHashMap<>();
    float[][] grid = {{1}};
  }

  static class Slip {
    boolean enabled;

    @ShownIf("enabeld")
    int a;

    @Group(value = "G", shownIf = "nothing")
    int b;
  }

  interface Titled {
    default String getTitle() {
      return "title";
    }
  }

  static class Book implements Titled {}

  private final Workspace workspace = new Workspace();
  private final Light light = new Light();

  @Test
  void fieldsAndBeanPropertiesAreMembersInDisplayOrder() {
    ObjectNode node = workspace.wrap(light);
    assertThat(node.children())
        .extracting(MemberNode::name)
        .containsExactly("inherited", "mode", "width", "frame", "on", "switches", "last");
    assertThat(workspace.wrap(light)).isSameAs(node);
    assertThat(workspace.wrap(new Light()).schema()).isSameAs(node.schema());
    assertThat(node.at("switches").isReadOnly()).isTrue();
    assertThatThrownBy(() -> node.set("switches", 1)).hasMessageContaining("no setter");
  }

  @Test
  void anInterfacesDefaultGetterIsAMember() {
    assertThat(workspace.wrap(new Book()).get("title")).isEqualTo("title");
  }

  @Test
  void annotationsGiveHints() {
    ObjectNode node = workspace.wrap(light);
    Property width = node.member("width").property();
    assertThat(List.of(width.group(), width.label(), width.limits()))
        .containsExactly("Shape", "Width (m)", new Bounds(0, 9));
    var shown = node.visibility("width").test();
    var locked = node.at("width").readOnlyState().test();
    node.set("mode", "AREA");
    node.set("frame.name", "fixed");
    shown.assertValues(false, true);
    locked.assertValues(false, true);
  }

  @Test
  void aRecordsMemberWritesANewRecordBackToItsOwner() {
    workspace.history().enable();
    Frame before = light.frame;
    ObjectNode node = workspace.wrap(light);
    var widths = node.at("frame.size.width").values().map(Optional::orElseThrow).test();
    node.set("frame.size.width", 5);
    assertThat(light.frame).isEqualTo(new Frame(new Size(5, 2), ""));
    workspace.history().undo();
    assertThat(light.frame).isSameAs(before);
    widths.assertValues(1, 5, 1);
  }

  @Test
  void listsMapsAndArraysAreEditedInPlace() {
    Shelf shelf = new Shelf();
    ObjectNode node = workspace.wrap(shelf);
    node.at("sizes").add(new Size(2, 2)).moveTo(0);
    node.set("sizes[1].height", 7);
    node.at("names").collection().put("POINT", "p").rename(Mode.AREA);
    node.at("grid[0]").add(2);
    assertThat(shelf.sizes).containsExactly(new Size(2, 2), new Size(1, 7));
    assertThat(shelf.names).isEqualTo(Map.of(Mode.AREA, "p"));
    assertThat(node.get("names[AREA]")).isEqualTo("p");
    assertThat(shelf.grid[0]).containsExactly(1, 2);
    assertThatThrownBy(() -> node.at("sizes").add("text")).hasMessageContaining("expected Size");
    assertThatThrownBy(() -> node.at("fixed").add("b")).hasMessageContaining("unmodifiable");
    assertThat(node.at("fixed").collection().size()).isEqualTo(1);
  }

  @Test
  void aRegistryHintsAClassFromOutside() {
    workspace
        .types()
        .hint(Thing.class, "inherited", property -> property.shownIf("on"))
        .ignore(Light.class, "last")
        .primitive(Frame.class)
        .member(
            Light.class,
            Property.of("secret", Type.INT),
            each -> each.secret,
            (each, value) -> each.secret = (Integer) requireNonNull(value));
    ObjectNode node = workspace.wrap(light);
    node.set("secret", 4);
    assertThat(light.secret).isEqualTo(4);
    assertThat(node.isVisible("inherited")).isFalse();
    assertThat(node.find("last")).isEmpty();
    assertThat(node.at("frame").target()).isEmpty();
    assertThat(new Workspace().wrap(light).isVisible("inherited")).isTrue();
  }

  @Test
  void aHintCanNameAClassByItsSimpleName() {
    workspace.types().hint("Light", "width", property -> property.order(property.order() + 1));
    assertThat(workspace.wrap(light).member("width").property().order()).isEqualTo(1);
  }

  @Test
  void aConditionThatNamesNoMemberIsReportedOnce() {
    workspace.wrap(new Slip());
    workspace.wrap(new Slip());
    assertThat(workspace.diagnostics())
        .extracting(Diagnostic::message)
        .satisfiesExactly(
            first -> assertThat(first).contains("Slip.a", "did you mean 'enabled'"),
            second -> assertThat(second).contains("'nothing'"));
  }

  @Test
  void whatASetterAlsoChangesComesInTheSameTransaction() {
    workspace.history().enable();
    ObjectNode node = workspace.wrap(light);
    var seen = node.at("on").values().map(on -> node.get("switches") + "").test();
    node.set("on", true);
    seen.assertValues("0", "1");
    workspace.history().undo();
    assertThat(light.on).isFalse();
    assertThat(node.get("switches")).isEqualTo(light.switches);
  }

  static class Square {
    int side = 1;

    int getArea() {
      return side * side;
    }
  }

  @Test
  void aComputedMemberFollowsAField() {
    ObjectNode square = workspace.wrap(new Square());
    square.set("side", 3);
    assertThat(square.get("area")).isEqualTo(9);
  }

  @Test
  void anItemThatTheProgramReplacedKeepsItsNode() {
    Shelf shelf = new Shelf();
    ObjectNode node = workspace.wrap(shelf);
    ValueNode item = node.at("grid[0][0]");
    shelf.grid[0][0] = 4;
    node.refresh();
    assertThat(item.get()).isEqualTo(4f);
  }

  @Test
  void aProgramAnnouncesWhatItChangedItself() {
    Shelf shelf = new Shelf();
    ObjectNode node = workspace.wrap(shelf);
    ValueNode first = node.at("sizes[0]");
    var changes =
        node.changedWithin().map(change -> change.kind() + " " + change.node().path()).test();
    shelf.sizes.add(0, new Size(3, 3));
    shelf.names.put(Mode.AREA, "a");
    node.refresh();
    node.refresh();
    assertThat(changes.values()).containsExactlyInAnyOrder("ADD sizes[0]", "ADD names[AREA]");
    assertThat(node.at("sizes[1]")).isSameAs(first);
  }

  @Test
  void removingTheFirstOfManyItemsBehindTheModelsBackIsOneChange() {
    Shelf shelf = new Shelf();
    IntStream.range(2, 50).forEach(i -> shelf.sizes.add(new Size(i, i)));
    ObjectNode node = workspace.wrap(shelf);
    var changes = node.changedWithin().map(Change::kind).test();
    shelf.sizes.remove(0);
    node.refresh();
    changes.assertValues(Change.Kind.REMOVE);
  }
}
