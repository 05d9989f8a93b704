package dev.shownif.swing.grid;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.look.Caption;
import io.reactivex.rxjava3.disposables.Disposable;
import java.awt.EventQueue;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;

class PropertyGridTest {
  private static final Schema LIGHT =
      Schema.of(
          "Light",
          Property.of("enableShadows", Type.BOOL, false),
          Property.of("shadowColor", Type.COLOR, List.of(0, 0, 0))
              .shownIf("enableShadows")
              .group("Shadows"),
          Property.of("blur", Type.DOUBLE, 0.5).shownIf("enableShadows").group("Shadows:Soft"),
          Property.of("samples", Type.INT, 4).readOnlyIf("!enableShadows"));
  private static final List<String> CLOSED = List.of("enableShadows", "samples");
  private static final List<String> OPEN =
      List.of("enableShadows", "Shadows", "shadowColor", "Shadows:Soft", "blur", "samples");

  private final Workspace workspace = new Workspace();
  private final ObjectNode light = workspace.create(LIGHT);

  /** Returns an object with a switch, a row that it shows, and many rows with conditions. */
  private ObjectNode large(int rows) {
    List<Property> properties = new ArrayList<>();
    properties.add(Property.of("on", Type.BOOL, false));
    properties.add(Property.of("extra", Type.INT, 0).shownIf("on"));
    for (int i = 0; i < rows; i++) {
      properties.add(Property.of("p" + i, Type.INT, i).shownIf("p" + i + " >= 0"));
    }
    return workspace.create(Schema.of("Large", properties, List.of()));
  }

  @Test
  void rowsAndGroupsFollowTheirConditionsAndTheOtherControlsStay() {
    try (Offscreen offscreen = new Offscreen(light)) {
      assertThat(offscreen.rows()).isEqualTo(CLOSED);
      JTextField samples = offscreen.find(JTextField.class, "samples");
      assertThat(samples.isEditable()).isFalse();

      offscreen.click("enableShadows");

      assertThat(offscreen.rows()).isEqualTo(OPEN);
      assertThat(offscreen.find(JTextField.class, "samples")).isSameAs(samples);
      assertThat(samples.isEditable()).isTrue();
    }
  }

  @Test
  void aFoldedGroupHasNoControlsAndStaysFoldedForTheNextObject() {
    light.set("enableShadows", true);
    ObjectNode other = workspace.create(LIGHT, "other", Map.of("enableShadows", true));
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.click("Shadows.open");
      offscreen.act(() -> offscreen.grid.select(List.of(other)));

      assertThat(offscreen.rows()).containsExactly("enableShadows", "Shadows", "samples");
    }
  }

  @Test
  void aGroupStartsFoldedAsItsHintSaysUnlessAnEditMadeItAppear() {
    light.reauthor(DisplayGroup.of("Shadows").expanded(false));
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.click("enableShadows");
      assertThat(offscreen.rows()).isEqualTo(OPEN);
    }
    try (Offscreen offscreen = new Offscreen(light)) {
      assertThat(offscreen.rows()).containsExactly("enableShadows", "Shadows", "samples");
    }
  }

  @Test
  void anOverriddenRowOffersAReset() {
    try (Offscreen offscreen = new Offscreen(light)) {
      assertThat(offscreen.lookFor(JButton.class, "enableShadows.reset")).isEmpty();
      offscreen.click("enableShadows");

      offscreen.click("enableShadows.reset");

      assertThat(offscreen.rows()).isEqualTo(CLOSED);
      assertThat(offscreen.lookFor(JButton.class, "enableShadows.reset")).isEmpty();
    }
  }

  @Test
  void theSwitchListsHiddenRowsDimmed() {
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.click("showHidden");

      assertThat(offscreen.rows()).isEqualTo(OPEN);
      assertThat(offscreen.find(JTextField.class, "blur").isEnabled()).isFalse();
      offscreen.click("enableShadows");
      assertThat(offscreen.find(JTextField.class, "blur").isEnabled()).isTrue();
    }
  }

  @Test
  void aSearchListsWhatMatchesAndTheGroupsAroundIt() {
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.type("search", "BLU");
      assertThat(offscreen.rows()).containsExactly("Shadows", "Shadows:Soft", "blur");

      offscreen.type("search", "shadow color");
      assertThat(offscreen.rows()).containsExactly("Shadows", "shadowColor");

      offscreen.type("search", "");
      assertThat(offscreen.rows()).isEqualTo(CLOSED);
    }
  }

  @Test
  void aSearchSaysWhyARowIsHiddenAndOneClickAndOneUndoStepRevealIt() {
    workspace.history().enable();
    light.member("blur").reauthor(blur -> blur.shownIf("enableShadows && samples > 8"));
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.type("search", "blur");
      assertThat(offscreen.find(JLabel.class, "blur.reason").getText())
          .isEqualTo("Needs Enable Shadows: on, and Samples: above 8");
      assertThat(offscreen.find(JLabel.class, "blur.reason").getToolTipText())
          .contains("samples is 4", "enableShadows &amp;&amp; samples &gt; 8");
      light.set("samples", 5);
      offscreen.settle();
      assertThat(offscreen.find(JLabel.class, "blur.reason").getToolTipText())
          .contains("samples is 5");

      offscreen.click("blur.reveal");
      assertThat(offscreen.find(JTextField.class, "blur").isEnabled()).isTrue();
      assertThat(offscreen.lookFor(JLabel.class, "blur.reason")).isEmpty();

      workspace.history().undo();
      assertThat(light.visibleValues()).isEqualTo(Map.of("enableShadows", false, "samples", 5));
    }
  }

  @Test
  void aRowThatNoEditWouldShowOffersNoReveal() {
    light.member("samples").reauthor(samples -> samples.hidden(true));
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.type("search", "samples");

      assertThat(offscreen.find(JLabel.class, "samples.reason").getText())
          .isEqualTo("Always hidden");
      assertThat(offscreen.lookFor(JButton.class, "samples.reveal")).isEmpty();
    }
  }

  @Test
  void aChangeThatAnotherThreadHasOnlyHalfToldIsLaidOutWhole() throws Exception {
    CountDownLatch halfTold = new CountDownLatch(1);
    CountDownLatch resume = new CountDownLatch(1);
    ObjectNode panel =
        workspace.create(
            Schema.of(
                "Panel",
                Property.of("a", Type.BOOL, false),
                Property.of("b", Type.BOOL, false),
                Property.of("first", Type.INT, 0).shownIf("a"),
                Property.of("second", Type.INT, 0).shownIf("b")));
    try (Offscreen offscreen = new Offscreen(panel)) {
      Disposable slow =
          panel
              .visibility("first")
              .skip(1)
              .subscribe(
                  shown -> {
                    halfTold.countDown();
                    resume.await();
                  });
      Runnable both =
          () -> {
            panel.set("a", true);
            panel.set("b", true);
          };
      Future<?> writer = CompletableFuture.runAsync(() -> workspace.transaction(both));
      assertThat(halfTold.await(60, SECONDS)).isTrue();
      offscreen.settle();
      List<String> meanwhile = offscreen.rows();
      resume.countDown();
      writer.get();
      slow.dispose();

      assertThat(meanwhile).containsExactly("a", "b", "first", "second");
    }
  }

  @Test
  void writesFromAnotherThreadArriveOnTheEventThreadAndEndOnTheLatest() {
    List<Boolean> onEventThread = new CopyOnWriteArrayList<>();
    try (Offscreen offscreen = new Offscreen(light)) {
      JTextField samples = offscreen.find(JTextField.class, "samples");
      offscreen.act(
          () ->
              PropertyGrid.bind(
                  samples,
                  light.member("samples").values(),
                  value -> onEventThread.add(EventQueue.isDispatchThread())));

      for (int i = 0; i <= 1000; i++) {
        light.set("samples", i);
        light.set("enableShadows", i % 2 == 0);
      }
      offscreen.settle();

      assertThat(offscreen.text("samples")).isEqualTo("1000");
      assertThat(offscreen.rows()).isEqualTo(OPEN);
      assertThat(onEventThread).hasSizeGreaterThan(1).containsOnly(true);
    }
  }

  @Test
  void aRemovedGridLetsGo() {
    try (Offscreen offscreen = new Offscreen(light)) {
      offscreen.act(offscreen.grid::removeNotify);
      long evaluations = workspace.evaluations();

      light.set("enableShadows", true);
      assertThat(workspace.evaluations()).isEqualTo(evaluations);
    }
  }

  @Test
  void onlyRowsInViewHaveControlsAndOnlyNearOnesAreFollowed() {
    try (Offscreen offscreen = new Offscreen(large(10_000))) {
      assertThat(offscreen.rows()).hasSizeBetween(10, 20);
      assertThat(workspace.evaluations()).isLessThan(300);

      JViewport viewport = offscreen.viewport();
      offscreen.scrollTo(
          Offscreen.read(() -> viewport.getViewSize().height - viewport.getHeight()));

      assertThat(offscreen.rows())
          .hasSizeBetween(10, 20)
          .anyMatch(name -> name.matches("p99\\d\\d"));
    }
  }

  @Test
  void aFlipAboveTheViewLeavesTheRowsInViewWhereTheyAre() {
    ObjectNode object = large(100);
    try (Offscreen offscreen = new Offscreen(object)) {
      offscreen.scrollTo(1000);
      JTextField field = offscreen.find(JTextField.class, offscreen.rows().get(5));
      Callable<Point> place = () -> SwingUtilities.convertPoint(field, 0, 0, offscreen.grid);
      Point before = Offscreen.read(place);

      offscreen.act(() -> object.set("on", true));

      assertThat(Offscreen.read(place)).isEqualTo(before);
      assertThat(offscreen.viewport().getViewPosition().y).isGreaterThan(1000);
    }
  }

  @Test
  void addedRemovedAndReauthoredPropertiesShow() {
    try (Offscreen offscreen = new Offscreen(light)) {
      light.add(Property.of("note", Type.STRING, "hello"));
      light.remove("samples");
      light.member("blur").reauthor(blur -> blur.shownIf("").group(""));
      offscreen.settle();

      assertThat(offscreen.rows()).containsExactly("enableShadows", "blur", "note");
      assertThat(offscreen.text("note")).isEqualTo("hello");
    }
  }

  @Test
  void aProgramsTemplatesGoFirstAndMayDecorateTheGridsOwn() {
    try (Offscreen offscreen = new Offscreen(light)) {
      Predicate<Row> samples = row -> row.property().name().equals("samples");
      Function<Row, JComponent> withUnit =
          row -> {
            JPanel panel = new JPanel();
            panel.add(offscreen.grid.render(Template.Part.EDITOR, row).orElseThrow());
            panel.add(new JLabel("per pixel"));
            return panel;
          };
      offscreen.act(
          () -> {
            offscreen.grid.addTemplate(
                Template.of("unit", Template.Part.EDITOR, samples, withUnit));
            offscreen.grid.addTemplate(
                Template.of(
                    "tip", Template.Part.FOOTER, samples, row -> new JLabel("More is slower")));
          });

      assertThat(offscreen.all(JLabel.class))
          .extracting(JLabel::getText)
          .contains("per pixel", "More is slower");
      assertThat(offscreen.all(ValueField.class))
          .extracting(JTextField::getText)
          .containsExactly("4");
    }
  }

  @Test
  void objectsThatShareNothingGetANoticeInPlaceOfRows() {
    try (Offscreen offscreen = new Offscreen(light, large(1))) {
      assertThat(offscreen.all(Caption.class))
          .extracting(JLabel::getText)
          .containsExactly("The selected objects have no property in common");
    }
  }
}
