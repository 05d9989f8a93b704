package dev.shownif.format.katana;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.XmlReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Opens a shader's parameters as an object: RenderMan {@code .args}, GenericAssign {@code .xml},
 * OSL source ({@code .osl}) or compiled OSL ({@code .oso}).
 *
 * <pre>{@code
 * ObjectNode shader = Katana.open(Path.of("Velvet.args"));
 * shader.visibility("sheenColor").subscribe(row::setVisible);
 * shader.member("sheenColor").property().shownIf().text();   // enableSheen == 1
 * }</pre>
 *
 * <p>Pages become groups, and the file's defaults are the base. {@link Property#hints()} keeps the
 * hints as they were written.
 */
public final class Katana {
  private Katana() {}

  /**
   * Opens a file in a workspace of its own.
   *
   * @throws InputException if the file cannot be read
   */
  public static ObjectNode open(Path file) {
    return open(file, new Workspace());
  }

  /**
   * Opens a file as an object that is named by the file's stem. The extension, in any case, tells
   * the format. Warnings go to the workspace.
   *
   * @throws InputException if the file cannot be read
   */
  public static ObjectNode open(Path file, Workspace workspace) {
    return open(file, workspace, List.of());
  }

  /**
   * As {@link #open(Path, Workspace)}, with the folders where OSL's {@code #include} looks after
   * the file's own.
   *
   * @throws InputException if the file cannot be read
   */
  public static ObjectNode open(Path file, Workspace workspace, List<Path> includes) {
    Source source = Source.read(file);
    String extension = FilePaths.extension(file);
    ShaderOutline outline = new ShaderOutline(workspace::report);
    switch (extension) {
      case "args", "xml" -> ArgsReader.read(source, outline);
      case "osl" -> OslReader.read(file, source, includes, outline);
      case "oso" -> OsoReader.read(source, outline);
      default ->
          throw new InputException(
              Position.of(file), "not a shader: expected an .args, .xml, .osl or .oso file");
    }
    return workspace.create(
        Lowering.schema(FilePaths.stem(file), outline, extension.startsWith("os")));
  }

  /**
   * Tells whether a file is of a kind that this opens. The extension decides, but an {@code .xml}
   * file must also start with an {@code args} element, and an {@code .osl} file that is only a
   * library of functions is left out. It never throws.
   */
  public static boolean recognizes(Path file) {
    return switch (FilePaths.extension(file)) {
      case "args", "oso" -> true;
      case "osl" -> !OslReader.isLibrary(file);
      case "xml" -> XmlReader.rootName(file).equals(Optional.of("args"));
      default -> false;
    };
  }
}
