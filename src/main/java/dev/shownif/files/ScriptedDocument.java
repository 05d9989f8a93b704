package dev.shownif.files;

import dev.shownif.files.script.SavedEdits;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A document whose format has no file for values, so that its edits are saved as a script. */
class ScriptedDocument extends SingleDocument {
  private final OpenOptions options;
  private volatile Optional<Path> savePath = Optional.empty();

  ScriptedDocument(List<Path> files, ObjectNode object, OpenOptions options) {
    super(files, object);
    this.options = options;
  }

  @Override
  public final Optional<Path> savePath() {
    return savePath;
  }

  @Override
  final String editsExtension() {
    return "script";
  }

  @Override
  public final void save(Path to) {
    if (Format.of(to).isPresent()) {
      throw new InputException(
          Position.of(to),
          "these edits are saved as a script, but this name is for another format; "
              + adviceOnSaving());
    }
    new SavedEdits(files(), options).write(object, to);
    savePath = Optional.of(to);
  }

  String adviceOnSaving() {
    return "end it in .script";
  }
}
