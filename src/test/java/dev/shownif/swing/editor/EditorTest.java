package dev.shownif.swing.editor;

import static dev.shownif.swing.grid.Desktop.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.ObjectNode;
import dev.shownif.swing.grid.Desktop;
import dev.shownif.swing.grid.Offscreen;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.TransferHandler;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
  private static final String SCENE =
      """
      #usda 1.0
      class "Lamp" {
          bool shadows = false
          float blur = 0 (
              limits = { dictionary soft = { float minimum = 0; float maximum = 1 } }
              uiHints = { string shownIf = "shadows" }
          )
          int watts = 40
      }
      def "Key" (inherits = </Lamp>) {
          int watts = 60
          bool shadows.timeSamples = { 1: false, 20: true }
      }
      def "Fill" (inherits = </Lamp>) {}
      """;
  private static final String SHADER =
      """
      <args format="1.0">
        <param name="mode" type="int" default="0"/>
        <param name="grain" type="float" default="1"
               conditionalVisOp="equalTo" conditionalVisPath="../mode" conditionalVisValue="2"/>
        <param name="lost" type="float" default="1"
               conditionalVisOp="equalTo" conditionalVisPath="../mood" conditionalVisValue="2"/>
      </args>
      """;

  @RegisterExtension final Desktop desktop = new Desktop();
  private static final String PREFAB =
      """
      !PrefabAsset
      Id: 00000000-0000-4000-8000-000000000001
      Hierarchy:
          RootParts:
              - ref!! 00000000-0000-4000-8000-00000000000a
          Parts:
              -   Entity:
                      Id: 00000000-0000-4000-8000-00000000000a
                      Name: Cart
                      Components:
                          000000000000000000000000000000a1: !TransformComponent
                              Id: 00000000-0000-4000-8000-0000000000a1
                              Position: {X: 0.0, Y: 1.0, Z: 0.0}
                              Children:
                                  000000000000000000000000000000a2: ref!! 00000000-0000-4000-8000-0000000000b2
              -   Entity:
                      Id: 00000000-0000-4000-8000-00000000000b
                      Name: Bell
                      Components:
                          000000000000000000000000000000b1: !AudioEmitterComponent
                              Id: 00000000-0000-4000-8000-0000000000b1
                          000000000000000000000000000000b2: !TransformComponent
                              Id: 00000000-0000-4000-8000-0000000000b2
                              Position: {X: 0.0, Y: 2.0, Z: 0.0}
                              Children: {}
      """;

  private final AtomicReference<Documents> opened = new AtomicReference<>();
  @TempDir Path folder;
  private Editor editor;

  private FrameFixture open(String name, String text) throws IOException {
    return open(Files.writeString(folder.resolve(name), text));
  }

  private FrameFixture open(Path file) {
    editor = Editor.open(List.of(file), OpenOptions.DEFAULT, opened::set);
    return desktop.frame(title -> title.startsWith(file.getFileName().toString()));
  }

  private void awaitValue(String object, String property, Object value) {
    await(
        property + " to be " + value,
        () -> value.equals(opened.get().object(object).node().get(property)));
  }

  private void chooseFile(Path file) {
    JFileChooser chooser = desktop.await(JFileChooser.class, any -> true);
    EventQueue.invokeLater(
        () -> {
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    await("the chooser to close", () -> !chooser.isShowing());
  }

  private void awaitTitle(FrameFixture window, String title) {
    await("the title " + title, () -> window.target().getTitle().equals(title + " – shownif"));
  }

  @Test
  void tickDragUndoAndRedo() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    desktop.awaitNo("blur");

    desktop.click("shadows");
    JSlider slider = desktop.await(JSlider.class, "blur.slider");
    int y = slider.getHeight() / 2;
    desktop.robot.pressMouse(slider, new Point(8, y));
    desktop.robot.moveMouse(slider, slider.getWidth() / 2, y);
    desktop.robot.moveMouse(slider, slider.getWidth() - 1, y);
    desktop.robot.releaseMouse(MouseButton.LEFT_BUTTON);
    awaitValue("/Lamp", "blur", 1f);
    awaitTitle(window, "*scene.usda");

    desktop.shortcut(KeyEvent.VK_Z);
    awaitValue("/Lamp", "blur", 0f);
    desktop.click("Undo");
    desktop.awaitNo("blur");
    awaitTitle(window, "scene.usda");
    desktop.click("Redo");
    desktop.await(JSlider.class, "blur.slider");
  }

  @Test
  void severalObjectsAreEditedTogetherAndSavedAsALayer() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    window.tree("objects").selectPaths("Key", "Fill");
    desktop.await(JLabel.class, label -> "2 objects".equals(label.getText()));
    assertThat(desktop.await(JTextField.class, "watts").getText()).isEmpty();

    desktop.type("watts", "75");
    desktop.shortcut(KeyEvent.VK_S);
    chooseFile(folder.resolve("night.usda"));

    awaitTitle(window, "night.usda (scene.usda)");
    try (Documents saved = Documents.open(folder.resolve("night.usda"))) {
      assertThat(Stream.of("/Lamp", "/Key", "/Fill").map(n -> saved.object(n).node().get("watts")))
          .containsExactly(40, 75, 75);
    }
  }

  @Test
  void theComponentsOfSeveralEntitiesMatchByTypeAndTheAssetIsSavedInPlace() throws IOException {
    FrameFixture window = open("cart.sdprefab", PREFAB);
    window.tree("objects").selectPaths("cart/Cart", "cart/Cart/Bell");

    desktop.type("Position.X", "5");
    desktop.press(KeyEvent.VK_ENTER);
    awaitTitle(window, "*cart.sdprefab");
    desktop.shortcut(KeyEvent.VK_S);

    awaitTitle(window, "cart.sdprefab");
    assertThat(folder.resolve("cart.sdprefab")).hasContent(PREFAB.replace("X: 0.0", "X: 5.0"));
  }

  @Test
  void aComponentIsAddedByTypingItsTag() throws IOException {
    FrameFixture window = open("cart.sdprefab", PREFAB);
    window.tree("objects").selectPath("cart/Cart");

    desktop.click("ADD_ITEM");
    desktop.type("[1]", "!LightComponent");
    desktop.press(KeyEvent.VK_ENTER);
    desktop.await(JLabel.class, label -> "Light Component".equals(label.getText()));
    desktop.click("Save");

    awaitTitle(window, "cart.sdprefab");
    assertThat(folder.resolve("cart.sdprefab")).content().contains(": !LightComponent {}");
  }

  @Test
  void theTreeFollowsARenamedAndAnUnlinkedEntity() throws IOException {
    FrameFixture window = open("cart.sdprefab", PREFAB);
    window.tree("objects").selectPath("cart/Cart");

    desktop.type("Name", "Wagon");
    desktop.press(KeyEvent.VK_ENTER);
    desktop.await(JLabel.class, label -> "Wagon".equals(label.getText()));
    ObjectNode cart = opened.get().object("cart").node();
    cart.at("Hierarchy.Parts[0].Entity.Components[0].Children")
        .collection()
        .children()
        .get(0)
        .remove();

    desktop.await(
        JTree.class, tree -> tree.getRowCount() == 3 && tree.getPathForRow(2).getPathCount() == 3);
    window.tree("objects").requireSelection("cart/Wagon");
  }

  @Test
  void timeMovesSampledValuesAndIsNoEdit() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    window.tree("objects").selectPath("Key");

    desktop.type("time.value", "20");
    desktop.press(KeyEvent.VK_ENTER);
    desktop.await(JSlider.class, "blur.slider");
    window.slider("time").slideToMinimum();

    desktop.awaitNo("blur");
    awaitTitle(window, "scene.usda");
  }

  @Test
  void theTimeStartsWhereTheOptionsSay() throws IOException {
    Path scene = Files.writeString(folder.resolve("scene.usda"), SCENE);

    Editor.open(List.of(scene), OpenOptions.DEFAULT.time(12), opened::set);

    desktop.await(
        JTextField.class,
        field -> "time.value".equals(field.getName()) && field.getText().equals("12"));
  }

  @Test
  void closingAsksAndTheEditsOfAShaderOpenAgainFromTheirScript() throws Exception {
    FrameFixture window = open("grain.args", SHADER);
    desktop.type("mode", "2");

    desktop.shortcut(KeyEvent.VK_W);
    desktop.clickButton("Cancel");
    awaitTitle(window, "*grain.args");
    window.close();
    desktop.clickButton("Save");
    chooseFile(folder.resolve("grain.script"));
    await("the window to close", () -> !window.target().isDisplayable());
    editor.awaitClose();

    open(folder.resolve("grain.script"));
    desktop.await(JTextField.class, "grain");
    assertThat(desktop.await(JTextField.class, "mode").getText()).isEqualTo("2");
  }

  @Test
  void aFindingIsListedAndLeadsToItsProperty() throws IOException {
    FrameFixture window = open("grain.args", SHADER);
    desktop.await(
        JList.class,
        list ->
            list.getModel().getSize() > 0
                && list.getModel().getElementAt(0).toString().endsWith("[unknown-variable]"));

    window.list("problems").clickItem(0);

    desktop.await(JTextField.class, field -> field.getText().equals("lost"));
    desktop.awaitNo("mode");
  }

  @Test
  void aSaveThatFailsSaysSoAndKeepsTheEdits() throws IOException {
    FrameFixture window = open("grain.args", SHADER);
    desktop.type("mode", "2");

    desktop.click("Save");
    chooseFile(folder.resolve("grain.args"));
    desktop.clickButton("Replace");
    desktop.await(
        JLabel.class, label -> String.valueOf(label.getText()).contains("another format"));
    desktop.clickButton("OK");

    awaitTitle(window, "*grain.args");
    assertThat(folder.resolve("grain.args")).hasContent(SHADER);
  }

  @Test
  void aDroppedFileOpensAndOneThatCannotBeReadIsListed() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);

    drop(window, Files.writeString(folder.resolve("cut.usda"), "#usda 1.0\ndef \"A\" {"));
    desktop.await(JList.class, list -> list.getModel().getSize() == 1);
    assertThat(window.list("problems").contents()[0]).startsWith("cut.usda:2");
    desktop.await(JTextField.class, "watts");

    drop(window, Files.writeString(folder.resolve("grain.args"), SHADER));
    awaitTitle(window, "grain.args");
  }

  private static void drop(FrameFixture window, Path file) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.javaFileListFlavor.equals(flavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
          }
        };
    JFrame frame = (JFrame) window.target();
    TransferHandler.TransferSupport offer = new TransferHandler.TransferSupport(frame, files);
    assertThat(Offscreen.read(() -> frame.getTransferHandler().importData(offer))).isTrue();
  }

  @Test
  void theThemeChangesUnderTheOpenRows() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);

    window.menuItemWithPath("View", "Dark Theme").click();

    desktop.await(
        JTextField.class,
        field -> "watts".equals(field.getName()) && field.getBackground().getGreen() < 128);
  }
}
