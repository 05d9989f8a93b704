package dev.shownif.swing.editor;

import static dev.shownif.swing.grid.Desktop.await;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.format.usd.Stage;
import dev.shownif.format.usd.Usd;
import dev.shownif.model.ObjectNode;
import dev.shownif.swing.grid.Desktop;
import dev.shownif.swing.grid.Offscreen;
import dev.shownif.swing.grid.RowsPanel;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.KeyEvent;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.fixture.FrameFixture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@Tag("window")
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

  @BeforeEach
  void forgetSettings() {
    System.setProperty("shownif.settings", folder.resolve(".settings").toString());
  }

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

    desktop.await(JTextField.class, "lost");
    desktop.type("search", "mode");
    desktop.awaitNo("lost");
    window.list("problems").clickItem(0);
    desktop.await(JTextField.class, "lost");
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
    assertThat(window.list("problems").target().getModel().getElementAt(0).toString())
        .contains("cut.usda:2");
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

  private void replace(String name, String text) throws IOException {
    Files.move(
        Files.writeString(folder.resolve(".draft"), text),
        folder.resolve(name),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private void awaitText(String name, String text) {
    desktop.await(
        JTextComponent.class, each -> name.equals(each.getName()) && each.getText().contains(text));
  }

  private void awaitProblems(String heading) {
    desktop.await(JButton.class, each -> heading.equals(each.getText()));
  }

  private void editCondition(String label) {
    desktop.robot.rightClick(desktop.await(JLabel.class, each -> label.equals(each.getText())));
    desktop.robot.click(
        desktop.await(JMenuItem.class, each -> each.getText().startsWith("Edit Condition")));
    desktop.awaitFocusOn("condition");
  }

  @Test
  void theWindowFollowsItsFileAndKeepsTheLastGoodStateOfABrokenOne() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    window.tree("objects").selectPath("Fill");
    desktop.click("shadows");
    desktop.await(JSlider.class, "blur.slider");

    replace("scene.usda", SCENE.replace("int watts = 40", "int watts = "));
    awaitProblems("1 problem");
    awaitText("watts", "40");
    replace("scene.usda", SCENE.replace("int watts = 40", "int watts = 45"));

    awaitText("watts", "45");
    awaitProblems("No problems");
    desktop.await(JSlider.class, "blur.slider");
    window.tree("objects").requireSelection("Fill");
    awaitTitle(window, "*scene.usda");
  }

  @Test
  void aReloadKeepsTheScrollPositionAndTheFolds() throws IOException {
    String params =
        IntStream.range(0, 80)
            .mapToObj("<param name='p%s' type='int' default='1'/>"::formatted)
            .collect(joining());
    String shader =
        "<args><page name='Top' open='true'><param name='top' type='int' default='1'/></page>"
            + params
            + "</args>";
    open("long.args", shader);
    desktop.robot.click(desktop.await(JLabel.class, each -> "Top".equals(each.getText())));
    desktop.awaitNo("top");
    RowsPanel rows = desktop.await(RowsPanel.class, any -> true);
    Offscreen.read(
        Executors.callable(() -> rows.scroller().getVerticalScrollBar().setValue(700), true));
    desktop.await(JTextField.class, "p30");

    replace("long.args", shader.replace("default='1'", "default='2'"));

    awaitText("p30", "2");
    assertThat(Offscreen.read(() -> rows.scroller().getVerticalScrollBar().getValue()))
        .isEqualTo(700);
    Offscreen.read(
        Executors.callable(() -> rows.scroller().getVerticalScrollBar().setValue(0), true));
    desktop.await(JTextField.class, "p0");
    desktop.awaitNo("top");
  }

  @Test
  void aConditionIsTypedWithCompletionUndoneAtOnceAndSavedInTheLayer() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    editCondition("Watts");

    desktop.robot.enterText("sha");
    awaitText("condition.verdict", "'sha'");
    awaitProblems("1 problem");
    desktop.await(JList.class, "completions");
    desktop.press(KeyEvent.VK_TAB);
    awaitText("condition.verdict", "It is false now");
    desktop.awaitNo("watts");
    awaitProblems("No problems");
    desktop.robot.enterText(" ==");
    awaitText("condition.verdict", "xpected");
    desktop.robot.enterText(" 1");
    desktop.press(KeyEvent.VK_ENTER);
    desktop.awaitNo("condition");

    desktop.click("Undo");
    desktop.await(JTextField.class, "watts");
    awaitTitle(window, "scene.usda");
    desktop.click("Redo");
    desktop.click("Save");
    chooseFile(folder.resolve("night"));
    awaitTitle(window, "night.usda (scene.usda)");
    assertThat(folder.resolve("night.usda"))
        .content()
        .contains("string shownIf = \"shadows == 1\"");
  }

  @Test
  void aShadersConditionIsCopiedAsItsHintsAndCancelTakesItBack() throws Exception {
    FrameFixture window = open("grain.args", SHADER);
    editCondition("Mode");
    desktop.robot.enterText("grain");
    awaitText("condition.destination", "grain.args:2");
    awaitTitle(window, "*grain.args");

    desktop.clickButton("Copy");
    awaitText("condition.verdict", "Copied");
    assertThat(
            (String)
                Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor))
        .contains("conditionalVisOp=\"notEqualTo\"", "conditionalVisPath=\"../grain\"");
    desktop.clickButton("Cancel");

    desktop.awaitNo("condition");
    assertThat(opened.get().list().get(0).hasUnsavedEdits()).isFalse();
    awaitTitle(window, "grain.args");
    desktop.awaitFocusOn("mode");
  }

  @Test
  void typingAValueGoesOnThroughAReload() throws IOException {
    open("grain.args", SHADER);
    desktop.click("mode");
    desktop.shortcut(KeyEvent.VK_A);
    desktop.robot.enterText("12");

    replace("grain.args", SHADER.replace("</args>", "<param name='age' type='int'/></args>"));
    desktop.await(JTextField.class, "age");
    desktop.awaitFocusOn("mode");
    desktop.robot.enterText("5");

    awaitText("mode", "125");
  }

  @Test
  void whatIsBeingTypedStaysWithItsItemWhenAReloadMovesThat() throws IOException {
    String item = "    0000000000000000000000000000000%s:\n        Watts: %s\n";
    String top = "!Lamp\nBulbs:\n";
    FrameFixture window = open("a.sdlamp", top + item.formatted(1, 5));
    desktop.click("Watts");
    desktop.shortcut(KeyEvent.VK_A);
    desktop.robot.enterText("42");

    replace("a.sdlamp", top + item.formatted(2, 9) + item.formatted(1, 5));
    awaitText("Watts", "9");
    desktop.awaitFocusOn("Watts");
    desktop.press(KeyEvent.VK_ENTER);
    awaitTitle(window, "*a.sdlamp");
    desktop.click("Save");

    awaitTitle(window, "a.sdlamp");
    assertThat(folder.resolve("a.sdlamp"))
        .hasContent(top + item.formatted(2, 9) + item.formatted(1, 42));
  }

  @Test
  void escapeTakesBackAConditionThatWasBegunBeforeAReload() throws IOException {
    open("scene.usda", SCENE);
    editCondition("Watts");
    desktop.robot.enterText("shadows ");
    desktop.awaitNo("watts");

    replace("scene.usda", SCENE.replace("int watts = 40", "int watts = 45\nint age = 1"));
    desktop.await(JTextField.class, "age");
    desktop.robot.enterText("== 1");
    awaitText("condition", "shadows == 1");
    desktop.clickButton("Cancel");

    awaitText("watts", "45");
  }

  @Test
  void aSaveOverAChangedFileOffersToReloadWithTheEditsOnTop() throws IOException {
    Path asset = Files.writeString(folder.resolve("a.sdlamp"), "!Lamp\nWatts: 1\nHue: 1\n");
    FrameFixture window = open(asset);
    desktop.type("Watts", "2");
    // Neither its size nor its time tells of this change, so only the save can notice it.
    FileTime then = Files.getLastModifiedTime(asset);
    try (FileChannel file = FileChannel.open(asset, StandardOpenOption.WRITE)) {
      file.write(ByteBuffer.wrap("!Lamp\nWatts: 1\nHue: 7".getBytes(UTF_8)));
    }
    Files.setLastModifiedTime(asset, then);

    desktop.click("Save");
    desktop.clickButton("Reload With My Edits");
    awaitText("Hue", "7");
    desktop.click("Save");

    awaitTitle(window, "a.sdlamp");
    assertThat(asset).hasContent("!Lamp\nWatts: 2\nHue: 7\n");
  }

  @Test
  void savedEditsBesideASceneAreOfferedAndNeverProposedForReplacing() throws IOException {
    Stage stage = Usd.open(Files.writeString(folder.resolve("scene.usda"), SCENE));
    stage.object("/Lamp").set("watts", 5);
    stage.save(folder.resolve("scene-edits.usda"));
    FrameFixture window = open(folder.resolve("scene.usda"));
    awaitText("offer", "scene-edits.usda");

    desktop.click("Save");
    assertThat(desktop.await(JFileChooser.class, any -> true).getSelectedFile())
        .hasName("scene-edits-2.usda");
    chooseFile(folder.resolve("scene-edits.usda"));
    JButton replace = desktop.await(JButton.class, each -> "Replace".equals(each.getText()));
    assertThat(replace.getRootPane().getDefaultButton().getText()).isEqualTo("Cancel");
    desktop.clickButton("Cancel");
    EventQueue.invokeLater(desktop.await(JFileChooser.class, any -> true)::cancelSelection);
    desktop.clickButton("Open It");

    awaitTitle(window, "scene-edits.usda");
    awaitText("watts", "5");
  }

  @Test
  void aVariantIsChosenAboveTheRowsAndItsPrimsComeAndGo() {
    FrameFixture window = open(Path.of("examples/variants/stove.usda"));
    desktop.await(JComboBox.class, "variant.fuel");

    window.comboBox("variant.fuel").selectItem("wood");
    desktop.await(JTextField.class, "damper");
    desktop.await(JTree.class, tree -> tree.getRowCount() == 2);
    window.tree("objects").selectPath("Stove/Logs");
    desktop.click("Undo");

    desktop.await(JComboBox.class, box -> "gas".equals(box.getSelectedItem()));
    desktop.await(JTree.class, tree -> tree.getRowCount() == 1);
    awaitTitle(window, "stove.usda");
  }

  @Test
  void undoSelectsWhatItChangedPastASearchOfTheObjects() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    window.tree("objects").selectPath("Fill");
    desktop.type("watts", "75");
    desktop.type("objects.search", "key");
    desktop.await(JTree.class, tree -> tree.getRowCount() == 1);
    desktop.press(KeyEvent.VK_ENTER);
    awaitText("watts", "60");

    desktop.click("Undo");

    awaitText("watts", "40");
    window.tree("objects").requireSelection("Fill");
    desktop.awaitFocusOn("watts");
  }

  @Test
  void timeGoesBackToTheDefault() throws IOException {
    FrameFixture window = open("scene.usda", SCENE);
    window.tree("objects").selectPath("Key");
    window.slider("time").slideToMaximum();
    desktop.await(JSlider.class, "blur.slider");

    desktop.click("time.default");

    desktop.awaitNo("blur");
    assertThat(opened.get().time()).isEmpty();
  }

  @Test
  void closeKeepsTheWindowAndTheNextStartRemembersFilesThemeAndSize() throws Exception {
    FrameFixture window = open("scene.usda", SCENE);
    window.menuItemWithPath("View", "Dark Theme").click();
    window.resizeTo(new Dimension(700, 500));
    window.menuItemWithPath("File", "Close").click();
    desktop.await(JLabel.class, label -> "Recent".equals(label.getText()));
    window.menuItemWithPath("File", "Quit").click();
    editor.awaitClose();

    Editor.open(List.of(), OpenOptions.DEFAULT, opened::set);
    FrameFixture again = desktop.frame("shownif"::equals);
    again.requireSize(new Dimension(700, 500));
    desktop.robot.click(
        desktop.await(
            JButton.class, each -> String.valueOf(each.getText()).startsWith("scene.usda")));
    desktop.await(
        JTextField.class,
        field -> "watts".equals(field.getName()) && field.getBackground().getGreen() < 128);
  }

  @Test
  void aSchemaAndAHintFileAreAddedFromTheMenu() throws IOException {
    FrameFixture window = open("a.usda", "#usda 1.0\ndef Bulb \"A\" { int hue = 1 }");
    awaitProblems("No problems, 1 note");
    desktop.type("hue", "2");

    window.menuItemWithPath("File", "Add Schemas…").click();
    chooseFiles(
        Files.writeString(
            folder.resolve("s.usda"), "#usda 1.0\nclass Bulb \"Bulb\" { int glow = 3 }"));
    awaitText("glow", "3");
    awaitProblems("No problems");
    window.menuItemWithPath("File", "Add Hint File…").click();
    chooseFiles(
        Files.writeString(
            folder.resolve("h.json"), "{\"Bulb\": {\"glow\": {\"shownIf\": \"hue == 1\"}}}"));

    desktop.awaitNo("glow");
    awaitText("hue", "2");
  }

  private void chooseFiles(Path file) {
    JFileChooser chooser = desktop.await(JFileChooser.class, any -> true);
    Offscreen.read(
        Executors.callable(() -> chooser.setSelectedFiles(new File[] {file.toFile()}), true));
    chooseFile(file);
  }
}
