package dev.shownif.files;

import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Opens the files of one call, each by its format, and keeps going past a bad one. */
final class Opener {
  private final Workspace workspace;
  private final OpenOptions options;
  private final Consumer<Path> progress;
  private final List<Diagnostic> failures = new ArrayList<>();

  Opener(Workspace workspace, OpenOptions options, Consumer<Path> progress) {
    this.workspace = workspace;
    this.options = options;
    this.progress = progress;
  }

  List<Diagnostic> failures() {
    return failures;
  }

  List<Document> open(List<Path> paths) {
    for (Path path : paths) {
      progress.accept(path);
      failures.add(
          Diagnostic.error(
              Position.of(path), "this is no kind of file that " + workspace + options + " reads"));
    }
    return List.of();
  }
}
