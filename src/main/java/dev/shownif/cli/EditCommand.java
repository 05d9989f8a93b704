package dev.shownif.cli;

import dev.shownif.swing.editor.Editor;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Open the editor window.")
final class EditCommand implements Subcommand {
  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    if (!hasDisplay()) {
      terminal.fail(
          "the editor needs a display, and there is none; 'shownif show' prints to the terminal");
      return;
    }
    try {
      Editor.open(inputs.files, inputs.options(terminal), inputs::prepare).awaitClose();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * A display may be named and yet be out of reach, and a Java may come without its window library.
   */
  private static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError e) {
      return false;
    }
  }
}
