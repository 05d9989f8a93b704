package dev.shownif.swing.grid;

import static dev.shownif.swing.grid.Desktop.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Examples;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.editor.EditorPicture;
import java.awt.Color;
import java.awt.Point;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JScrollBar;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JToggleButton;
import org.assertj.swing.core.MouseButton;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
class GridWindowTest {
  @RegisterExtension final Desktop desktop = new Desktop();
  private final Workspace workspace = new Workspace();

  private JFrame show(ObjectNode object) {
    JFrame frame =
        Offscreen.read(
            () -> {
              JFrame made = new JFrame("grid");
              made.add(new PropertyGrid(object));
              made.setBounds(0, 0, 480, 300);
              made.setVisible(true);
              return made;
            });
    desktop.frame("grid"::equals);
    return frame;
  }

  private ObjectNode objectOf(Property... properties) {
    return workspace.create(Schema.of("Thing", properties));
  }

  @Test
  void aDragSurvivesItsOwnRowBeingHiddenAndIsOneUndoStep() {
    workspace.history().enable();
    ObjectNode thing =
        objectOf(
            Property.of("width", Type.INT, 0).limits(0, 100).shownIf("width < 40"),
            Property.of("samples", Type.INT, 1).shownIf("width > 20"));
    show(thing);
    JSlider slider = desktop.await(JSlider.class, "width.slider");
    int y = slider.getHeight() / 2;

    desktop.robot.pressMouse(slider, new Point(7, y));
    desktop.robot.moveMouse(slider, slider.getWidth() / 2, y);
    desktop.await(JTextField.class, "samples");
    desktop.robot.moveMouse(slider, slider.getWidth() - 1, y);
    await("the end of the range", () -> Objects.equals(thing.get("width"), 100));
    desktop.robot.releaseMouse(MouseButton.LEFT_BUTTON);
    desktop.awaitNo("width.slider");

    workspace.history().undo();
    assertThat(thing.get("width")).isEqualTo(0);
    assertThat(workspace.history().status().canUndo()).isFalse();
  }

  @Test
  void theFocusAndHalfTypedTextSurviveAFlipFromAnotherThread() {
    ObjectNode thing =
        objectOf(
            Property.of("on", Type.BOOL, false),
            Property.of("extra", Type.INT, 0).shownIf("on"),
            Property.of("count", Type.INT, 1));
    show(thing);
    desktop.type("count", "4");

    thing.set("on", true);
    desktop.await(JTextField.class, "extra");
    desktop.press(KeyEvent.VK_2, KeyEvent.VK_ENTER);

    await("42", () -> Objects.equals(thing.get("count"), 42));
  }

  @Test
  void theFocusOfARowThatIsHiddenGoesToTheNext() {
    ObjectNode thing =
        objectOf(
            Property.of("on", Type.BOOL, true),
            Property.of("extra", Type.INT, 0).shownIf("on"),
            Property.of("count", Type.INT, 1));
    show(thing);
    desktop.click("extra");
    desktop.awaitFocusOn("extra");

    thing.set("on", false);

    desktop.awaitFocusOn("count");
  }

  @Test
  void theKeyboardReachesRowsThatWereNotBuiltAndFoldsGroups() {
    List<Property> properties = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      properties.add(Property.of("p" + i, Type.BOOL, false).readOnly(i > 8 && i < 14));
    }
    properties.add(Property.of("last", Type.INT, 0).group("More"));
    ObjectNode thing = objectOf(properties.toArray(Property[]::new));
    show(thing);
    desktop.awaitNo("p19");

    desktop.click("search");
    desktop.awaitFocusOn("search");
    desktop.press(KeyEvent.VK_DOWN);
    desktop.awaitFocusOn("p0");
    for (int i = 0; i < 19; i++) {
      desktop.press(KeyEvent.VK_TAB);
    }
    desktop.awaitFocusOn("p19");
    desktop.press(KeyEvent.VK_SPACE);
    await("the tick", () -> Objects.equals(thing.get("p19"), true));

    desktop.press(KeyEvent.VK_DOWN);
    desktop.awaitFocusOn("More.open");
    desktop.press(KeyEvent.VK_LEFT);
    desktop.awaitNo("last");
    desktop.press(KeyEvent.VK_RIGHT, KeyEvent.VK_DOWN);
    desktop.awaitFocusOn("last");
  }

  @Test
  void aFlipLeavesTheScrollPositionWhenTheFocusedRowIsFarFromView() {
    List<Property> properties = new ArrayList<>(List.of(Property.of("on", Type.BOOL, false)));
    properties.add(Property.of("extra", Type.INT, 0).shownIf("on"));
    IntStream.range(0, 600).forEach(i -> properties.add(Property.of("p" + i, Type.INT, i)));
    ObjectNode thing = objectOf(properties.toArray(Property[]::new));
    show(thing);
    JScrollBar bar = desktop.await(JScrollBar.class, any -> true);
    Offscreen.read(Executors.callable(() -> bar.setValue(bar.getMaximum()), true));
    desktop.click("p595");
    desktop.awaitFocusOn("p595");
    Offscreen.read(Executors.callable(() -> bar.setValue(0), true));

    thing.set("on", true);
    desktop.await(JTextField.class, "extra");

    desktop.awaitFocusOn("p595");
    assertThat(Offscreen.read(bar::getValue)).isZero();
  }

  @Test
  void escapeTakesBackRefusedText() {
    show(objectOf(Property.of("count", Type.INT, 1)));
    desktop.type("count", "x");
    desktop.press(KeyEvent.VK_ENTER);
    desktop.await(JLabel.class, "count.problem");

    desktop.press(KeyEvent.VK_ESCAPE);

    desktop.awaitNo("count.problem");
    assertThat(desktop.await(JTextField.class, "count").getText()).isEqualTo("1");
  }

  static class Waiting {
    List<String> names = new ArrayList<>(List.of("a", "b", "c"));
  }

  @Test
  void theFocusTravelsWithAMovedItem() {
    Waiting queue = new Waiting();
    show(workspace.wrap(queue));

    desktop.click("MOVE_DOWN");
    await("the first move", () -> queue.names.equals(List.of("b", "a", "c")));
    desktop.robot.waitForIdle();
    desktop.awaitFocusOn("MOVE_DOWN");
    desktop.press(KeyEvent.VK_SPACE);

    await("the second move", () -> queue.names.equals(List.of("b", "c", "a")));
  }

  @Test
  void aGridThatIsPutBackCatchesUp() {
    ObjectNode thing =
        objectOf(Property.of("on", Type.BOOL, false), Property.of("extra", Type.INT).shownIf("on"));
    JFrame frame = show(thing);
    PropertyGrid grid = desktop.await(PropertyGrid.class, any -> true);
    Offscreen.read(Executors.callable(() -> frame.remove(grid), true));
    long evaluations = workspace.evaluations();
    thing.set("on", true);
    assertThat(workspace.evaluations()).isEqualTo(evaluations);

    Offscreen.read(() -> frame.add(grid));

    desktop.await(JTextField.class, "extra");
  }

  @Test
  void theInspectorExampleShowsRowsWhenItsBoxIsTicked() throws Exception {
    Examples.run("Inspector");
    desktop.frame("Inspector"::equals);
    desktop.awaitNo("shadowColor");

    desktop.click("enableShadows");

    assertThat(desktop.await(JTextField.class, "shadowColor").getText()).isEqualTo("#404040");
  }

  @Test
  void thePictureExampleWritesThePicture(@TempDir Path folder) throws Exception {
    Path picture = folder.resolve("editor.png");

    EditorPicture.main(new String[] {picture.toString()});

    assertThat(ImageIO.read(picture.toFile()).getWidth()).isEqualTo(1720);
  }

  @Test
  void theCustomEditorExampleWritesThroughItsOwnControl() throws Exception {
    Examples.run("CustomEditor");
    desktop.frame("Custom editor"::equals);
    desktop.awaitNo("whatWentWrong");

    desktop.robot.click(desktop.await(JToggleButton.class, button -> "2".equals(button.getText())));

    desktop.await(JTextField.class, "whatWentWrong");
  }

  @Test
  void theColourChooserWritesOnlyTheChannelsThatItChanged() {
    ObjectNode thing = objectOf(Property.of("tint", Type.COLOR, List.of(4.5, 0.4, 0.4)));
    show(thing);
    desktop.robot.click(
        desktop.await(
            JButton.class,
            button ->
                String.valueOf(button.getAccessibleContext().getAccessibleName())
                    .startsWith("Choose a colour")));
    JColorChooser chooser = desktop.await(JColorChooser.class, any -> true);
    Color offered = Offscreen.read(chooser::getColor);
    Offscreen.read(
        Executors.callable(
            () -> chooser.setColor(offered.getRed(), offered.getGreen(), 255), true));
    desktop.clickButton("OK");
    await("the colour", () -> List.of(4.5f, 0.4f, 1f).equals(thing.get("tint")));
  }
}
