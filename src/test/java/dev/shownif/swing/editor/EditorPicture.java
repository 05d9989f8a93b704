package dev.shownif.swing.editor;

import dev.shownif.files.OpenOptions;
import java.awt.Component;
import java.awt.Container;
import java.awt.Font;
import java.awt.Frame;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JProgressBar;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;

/** Takes the README's picture of the editor, and writes it to the file that it is given. */
public class EditorPicture {
  private static final int SCALE = 2;

  public static void main(String[] args) throws Exception {
    UIManager.put("defaultFont", new FontUIResource("Liberation Sans", Font.PLAIN, 14));
    System.setProperty("shownif.theme", "dark");
    Editor.open(
        List.of(Path.of("examples/rig/rig.usda")),
        OpenOptions.DEFAULT,
        documents -> documents.object("/Rig/Key").node().set("coneAngle", 60));
    JFrame frame = onEventThread(EditorPicture::window);
    while (onEventThread(() -> first(frame, JProgressBar.class).isVisible())) {
      Thread.sleep(50);
    }
    onEventThread(() -> pose(frame));
    onEventThread(() -> editCondition(frame, "Softness"));
    onEventThread(() -> first(frame, JTree.class).requestFocusInWindow());
    ImageIO.write(onEventThread(() -> picture(frame)), "png", Path.of(args[0]).toFile());
    SwingUtilities.invokeAndWait(frame::dispose);
    System.clearProperty("shownif.theme");
    UIManager.put("defaultFont", null);
  }

  private static JFrame window() {
    return (JFrame) Arrays.stream(Frame.getFrames()).filter(Frame::isShowing).findFirst().get();
  }

  private static JFrame pose(JFrame frame) {
    frame.setSize(860, 830);
    first(frame, JTree.class).setSelectionRow(2);
    first(frame, JCheckBox.class).setSelected(true);
    frame.validate();
    return frame;
  }

  private static JFrame editCondition(JFrame frame, String text) {
    Component label =
        all(frame)
            .filter(each -> each instanceof JLabel known && text.equals(known.getText()))
            .findFirst()
            .get();
    label.dispatchEvent(
        new MouseEvent(label, MouseEvent.MOUSE_PRESSED, 0, 0, 2, 2, 1, true, MouseEvent.BUTTON3));
    MenuSelectionManager menus = MenuSelectionManager.defaultManager();
    JMenuItem item =
        all(menus.getSelectedPath()[0].getComponent())
            .filter(each -> each instanceof JMenuItem known && known.getText().startsWith("Edit"))
            .map(JMenuItem.class::cast)
            .findFirst()
            .get();
    menus.clearSelectedPath();
    item.doClick(0);
    return frame;
  }

  private static BufferedImage picture(JFrame frame) {
    frame.validate();
    Component content = frame.getRootPane();
    BufferedImage image =
        new BufferedImage(
            SCALE * content.getWidth(), SCALE * content.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(SCALE, SCALE);
    content.printAll(graphics);
    graphics.dispose();
    return image;
  }

  private static <T> T first(Component top, Class<T> kind) {
    return all(top).filter(kind::isInstance).map(kind::cast).findFirst().get();
  }

  private static Stream<Component> all(Component top) {
    Component[] inside = top instanceof Container outer ? outer.getComponents() : new Component[0];
    return Stream.concat(Stream.of(top), Arrays.stream(inside).flatMap(EditorPicture::all));
  }

  private static <T> T onEventThread(Callable<T> task) throws Exception {
    FutureTask<T> future = new FutureTask<>(task);
    SwingUtilities.invokeLater(future);
    return future.get();
  }
}
