package dev.shownif.text;

import java.nio.file.Path;

/**
 * A place in a file.
 *
 * @param file the file as the user named it, or empty for text that came from no file
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1 in UTF-16 units, or 0 for the line as a whole. A binary file has no
 *     lines, and there this only tells one place from another.
 */
public record Position(String file, int line, int column) {
  /** No place at all: what a program made by itself. */
  public static final Position NONE = new Position("", 0, 0);

  /** Returns the place that stands for a whole file. */
  public static Position of(Path file) {
    return new Position(file.toString(), 0, 0);
  }

  /** Returns {@code file:line:column}, without the parts that are unknown. */
  @Override
  public String toString() {
    String inFile = line == 0 ? "" : column == 0 ? "" + line : line + ":" + column;
    return file.isEmpty() || inFile.isEmpty() ? file + inFile : file + ":" + inFile;
  }
}
