package dev.shownif.files;

import dev.shownif.model.Bounds;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One open file, or the rule files of one .NET project. */
public abstract class Document {
  private final List<Path> files;
  private final List<NamedObject> objects;

  /** The documents that were opened with this one, whose files it must not replace. */
  List<Document> neighbours = List.of();

  Document(List<Path> files, List<String> names) {
    this.files = List.copyOf(files);
    this.objects = names.stream().map(name -> new NamedObject(this, name)).toList();
  }

  /** Returns the file as it was named; of several, the first. */
  public final Path file() {
    return files.get(0);
  }

  /** Returns the files or folders that this was opened from. */
  public final List<Path> files() {
    return files;
  }

  /** Returns the objects, in the order of the file. */
  public final List<NamedObject> objects() {
    return objects;
  }

  /**
   * Tells whether the format has a file for values. A shader and rule files have none: their edits
   * are saved as a script.
   */
  public boolean holdsValues() {
    return false;
  }

  /** Returns where a plain "Save" goes. A USD scene has no such place until it was saved once. */
  public Optional<Path> savePath() {
    return Optional.empty();
  }

  /**
   * Saves the edits: a USD scene as a layer over the original, a Stride asset whole.
   *
   * @throws InputException if that fails or the format {@linkplain #holdsValues holds no values};
   *     an old file is then untouched
   */
  public void save(Path to) {
    throw new InputException(
        Position.of(file()), "this format has no file for values; save the edits as a script");
  }

  /**
   * Writes a shader as a {@code .usda} prim, or a Stride asset again as it now is. Missing folders
   * are made.
   *
   * @throws InputException if that fails, or this is of another format
   */
  public void convert(Path to) {
    throw new InputException(
        Position.of(file()), "only shaders and Stride assets can be converted");
  }

  /** Returns the name that the converted file gets in a folder, if this can be converted. */
  Optional<String> convertedName() {
    return Optional.empty();
  }

  /** Refuses to write over a file of another format, or over that of another open document. */
  final void checkTarget(Path to, Format written) {
    if (Format.of(to).orElse(written) != written) {
      throw new InputException(
          Position.of(to), "this name is for another format than the one that would be written");
    }
    if (Files.exists(to)
        && !isSameFile(file(), to)
        && neighbours.stream().anyMatch(other -> isSameFile(other.file(), to))) {
      throw new InputException(
          Position.of(to), "this is another of the open files, so it is not replaced");
    }
  }

  private static boolean isSameFile(Path a, Path b) {
    try {
      return Files.isSameFile(a, b);
    } catch (IOException gone) {
      return false;
    }
  }

  abstract ObjectNode object(String name);

  /** Sets a value from text. A format whose files leave members out may add one. */
  void write(String name, String path, String text) {
    object(name).at(path).setText(text);
  }

  Optional<Bounds> timeRange() {
    return Optional.empty();
  }

  void setTime(double time) {}
}
