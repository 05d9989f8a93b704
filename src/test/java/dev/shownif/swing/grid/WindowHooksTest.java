package dev.shownif.swing.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.view.Filter;
import dev.shownif.present.view.RowSubject;
import dev.shownif.present.view.ViewState;
import java.awt.Component;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import org.junit.jupiter.api.Test;

/** What a window around the grid can ask of it. */
class WindowHooksTest {
  static class Part {
    int size;
  }

  static class Kit {
    List<Part> parts = new ArrayList<>(List.of(new Part()));
  }

  private static ObjectNode large(String... before) {
    List<Property> properties = new ArrayList<>();
    Stream.of(before).forEach(name -> properties.add(Property.of(name, Type.INT, 0)));
    for (int i = 0; i < 1000; i++) {
      properties.add(Property.of("p" + i, Type.INT, 0).group("G" + i / 10).hidden(i == 905));
    }
    return new Workspace()
        .create(Schema.of("Large", properties, List.of(DisplayGroup.of("G90").expanded(false))));
  }

  private static String topRow(Offscreen offscreen) {
    Point top = Offscreen.read(offscreen.viewport()::getViewPosition);
    RowView view =
        offscreen.all(RowView.class).stream()
            .filter(each -> each.getBounds().contains(top))
            .findFirst()
            .orElseThrow();
    return view.line.row.property().name() + "+" + (top.y - view.getY());
  }

  private static void assertInSight(Offscreen offscreen, String name) {
    RowView view = RowView.around(offscreen.find(Component.class, name));
    assertThat(offscreen.viewport().getViewRect().contains(view.getBounds())).isTrue();
  }

  @Test
  void goesToAValuePastASearchAFilterAFoldAndItsBeingHidden() {
    ObjectNode large = large();
    try (Offscreen offscreen = new Offscreen(large)) {
      RowsPanel rows = RowsPanel.of(offscreen.grid);
      offscreen.type("search", "p1");
      offscreen.act(() -> rows.filterBar().setChangedOnly(true));
      assertThat(offscreen.rows()).isEmpty();

      offscreen.act(() -> assertThat(rows.navigation().goTo(large.at("p905"))).isTrue());

      assertInSight(offscreen, "p905");
      assertThat(rows.navigation().viewState().filter()).isEqualTo(new Filter("", true, false));
      assertThat(Offscreen.read(() -> rows.navigation().goTo(large().at("p1")))).isFalse();
    }
  }

  @Test
  void goesToAGroupOfANestedObjectRightAfterItIsSelected() {
    ObjectNode outer =
        new Workspace().create(Schema.of("Outer", Property.of("inner", Type.of(large().schema()))));
    try (Offscreen offscreen = new Offscreen()) {
      offscreen.act(
          () -> {
            offscreen.grid.select(List.of(outer));
            assertThat(
                    RowsPanel.of(offscreen.grid)
                        .navigation()
                        .goTo(outer.at("inner").object(), "G90"))
                .isTrue();
          });

      assertInSight(offscreen, "G90.open");
      assertInSight(offscreen, "p900");
    }
  }

  @Test
  void theViewSurvivesObjectsThatWereLoadedAnewWithMoreRows() {
    try (Offscreen offscreen = new Offscreen(large())) {
      RowsPanel rows = RowsPanel.of(offscreen.grid);
      offscreen.click("G0.open");
      offscreen.click("showHidden");
      offscreen.scrollTo(12_345);
      String top = topRow(offscreen);
      ViewState state = Offscreen.read(rows.navigation()::viewState);

      try (Offscreen fresh = new Offscreen()) {
        fresh.act(
            () -> {
              fresh.grid.select(List.of(large("a", "b", "c")));
              RowsPanel.of(fresh.grid).navigation().restore(state);
            });

        assertThat(topRow(fresh)).isEqualTo(top);
        assertThat(fresh.find(JCheckBox.class, "showHidden").isSelected()).isTrue();
        fresh.scrollTo(0);
        assertThat(fresh.rows()).startsWith("a", "b", "c", "G0", "G1", "p10");
      }
    }
  }

  @Test
  void theFoldOfAnItemSurvivesToo() {

    try (Offscreen offscreen = new Offscreen(new Workspace().wrap(new Kit()))) {
      RowsPanel rows = RowsPanel.of(offscreen.grid);
      offscreen.click("[0].open");

      offscreen.act(
          () -> {
            ViewState state = rows.navigation().viewState();
            offscreen.grid.select(List.of(new Workspace().wrap(new Kit())));
            rows.navigation().restore(state);
          });

      assertThat(offscreen.rows()).containsExactly("parts", "[0]");
    }
  }

  @Test
  void reauthoringAboveTheViewKeepsItStill() {
    ObjectNode large = large();
    try (Offscreen offscreen = new Offscreen(large)) {
      offscreen.scrollTo(3_000);
      String top = topRow(offscreen);

      offscreen.act(() -> large.member("p1").reauthor(p -> p.shownIf("p0 == 1")));

      assertThat(topRow(offscreen)).isEqualTo(top);
    }
  }

  @Test
  void aWindowAddsItemsToTheMenusOfRowsAndHeadings() {
    ObjectNode large = large();
    List<RowSubject> chosen = new ArrayList<>();
    try (Offscreen offscreen = new Offscreen(large)) {
      RowsPanel.of(offscreen.grid)
          .addMenuItems(
              subject -> {
                JMenuItem item = new JMenuItem("Edit");
                item.addActionListener(event -> chosen.add(subject));
                return List.of(item);
              });

      for (String name : List.of("p1", "G0.open")) {
        JComponent control = offscreen.find(JComponent.class, name);
        offscreen.act(
            () -> ((JMenuItem) control.getComponentPopupMenu().getComponent(0)).doClick(0));
      }

      assertThat(chosen)
          .containsExactly(
              new RowSubject.Members(List.of(large.member("p1"))),
              new RowSubject.Heading(List.of(large), "G0"));
    }
  }
}
