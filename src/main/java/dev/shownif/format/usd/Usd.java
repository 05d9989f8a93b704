package dev.shownif.format.usd;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.nio.file.Path;

/**
 * Opens USD scenes, whether text, binary or packaged, and writes USD text.
 *
 * <pre>{@code
 * ObjectNode light = Usd.open(Path.of("light.usda")).object("/MyLight");
 * light.visibility("shadowColor").subscribe(row::setVisible);
 * }</pre>
 */
public final class Usd {
  private Usd() {}

  /**
   * Opens a scene in a new workspace, with the default options.
   *
   * @throws InputException if the file cannot be read or is malformed
   */
  public static Stage open(Path file) {
    return open(file, new Workspace(), UsdOptions.DEFAULT);
  }

  /**
   * Opens a scene. A layer that it uses and that cannot be read is a warning in the workspace's
   * diagnostics, and the rest opens.
   *
   * @throws InputException if the file or a schema cannot be read or is malformed
   */
  public static Stage open(Path file, Workspace workspace, UsdOptions options) {
    return workspace.loader().locked(() -> new Stage(file, workspace, options));
  }

  /**
   * Writes an object as the one prim of a new layer, with its present values and its hints.
   * Whatever USD cannot express is a warning in the diagnostics of the object's workspace.
   *
   * @throws InputException if the file cannot be written, or the object may have been read from it.
   *     For a prim, that is any file that is not empty. An old file is then untouched.
   */
  public static void export(ObjectNode object, Path file) {
    object.workspace().transaction(() -> Export.write(object, file));
  }
}
