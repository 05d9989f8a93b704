package dev.shownif.files;

import dev.shownif.format.usd.Usd;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Folders;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The parameters of a shader, which convert to a USD prim. */
final class ShaderDocument extends ScriptedDocument {
  ShaderDocument(Path file, ObjectNode shader, OpenOptions options) {
    super(List.of(file), shader, options);
  }

  @Override
  String adviceOnSaving() {
    return super.adviceOnSaving() + ", or convert the shader";
  }

  @Override
  Optional<String> convertedName() {
    return Optional.of(object.name() + ".usda");
  }

  @Override
  public void convert(Path to) {
    if (!FilePaths.extension(to).matches("usda?")) {
      throw new InputException(
          Position.of(to), "a shader converts to USD text, so the name must end in .usda");
    }
    checkTarget(to, Format.USD);
    Folders.makeParents(to);
    Usd.export(object, to);
  }
}
