package dev.shownif;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Other people's files and their expected answers. A test that asks is skipped without them. */
public final class Corpus {
  private Corpus() {}

  /** Returns a path below the folder that {@code -Dcorpus} names. */
  public static Path path(String relative) {
    String folder = System.getProperty("corpus", "");
    assumeTrue(!folder.isEmpty(), "needs -Dcorpus=DIR");
    return Path.of(folder, relative);
  }

  /** Returns the rows of a JSON Lines file of the corpus. */
  public static List<Json> rows(String relative) {
    try {
      return Json.lines(Files.readString(path(relative)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
