package dev.shownif.swing.editor;

import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.swing.PropertyGrid;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;

/**
 * The editor window: the objects of some files in a tree, beside a {@link PropertyGrid}. It needs
 * FlatLaf, which it installs. It starts in the theme that was last chosen, unless the system
 * property {@code shownif.theme} is {@code light} or {@code dark}.
 */
public final class Editor {
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();

  private Editor() {}

  /**
   * Opens a window, and returns at once. The files are read off the event thread; what cannot be
   * read is listed in the window.
   *
   * @param files files and folders, one script of saved edits, or none
   * @param afterOpening runs on the reading thread, before these files are shown
   * @throws HeadlessException if there is no display
   */
  public static Editor open(
      List<Path> files, OpenOptions options, Consumer<Documents> afterOpening) {
    if (GraphicsEnvironment.isHeadless()) {
      throw new HeadlessException("the editor needs a display");
    }
    Editor editor = new Editor();
    List<Path> paths = List.copyOf(files);
    EventQueue.invokeLater(() -> editor.show(paths, options, afterOpening));
    return editor;
  }

  private void show(List<Path> files, OpenOptions options, Consumer<Documents> afterOpening) {
    try {
      Settings settings = Settings.ofUser();
      settings.theme().install();
      EditorWindow window = new EditorWindow(options, settings, () -> closed.complete(true));
      window.setVisible(true);
      window.files.load(files, afterOpening);
    } catch (RuntimeException | LinkageError e) {
      closed.completeExceptionally(e);
    }
  }

  /**
   * Waits until the user has closed the window.
   *
   * @throws IllegalStateException if the window could not be made, as without FlatLaf
   */
  public void awaitClose() throws InterruptedException {
    try {
      closed.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException("cannot open the editor: " + e.getCause(), e);
    }
  }
}
