package dev.shownif.text.io;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The files that one document may save to, each with the text that it had when it was last read or
 * written. Saving through this never replaces what someone else has written since. Safe for any
 * thread.
 */
public final class KnownTexts {
  /** The cause of a save that was refused for that reason. */
  @SuppressWarnings("serial")
  public static final class ChangedOnDisk extends IOException {}

  private final FilesRead filesRead;
  private final Map<Path, String> texts = new ConcurrentHashMap<>();
  private volatile Instant opened = Instant.now();

  /**
   * Starts with no files. {@code filesRead} hears of each save, which is no change from outside.
   */
  public KnownTexts(FilesRead filesRead) {
    this.filesRead = filesRead;
  }

  /** Notes what a file holds. */
  public void note(Path file, String text) {
    texts.put(FilePaths.identity(file), text);
    filesRead.note(file);
  }

  /** Takes over what an earlier reading knew of the files that this one has not read. */
  public void addMissingFrom(KnownTexts earlier) {
    earlier.texts.forEach(texts::putIfAbsent);
    opened = earlier.opened;
  }

  /** Returns what a file was last known to hold. */
  public Optional<String> of(Path file) {
    return Optional.ofNullable(texts.get(FilePaths.identity(file)));
  }

  /** Tells whether a known file now holds other text. One that is gone has nothing to lose. */
  public boolean hasChanged(Path file) {
    try {
      return of(file)
          .filter(known -> Files.exists(file) && !known.equals(Source.read(file).original()))
          .isPresent();
    } catch (InputException unreadable) {
      return true;
    }
  }

  /** Tells whether a known file {@linkplain #hasChanged has changed} or is gone. */
  public boolean isOutdated(Path file) {
    return hasChanged(file) || (of(file).isPresent() && !Files.exists(file));
  }

  /**
   * Refuses a file that this has never seen, and to which others have saved edits since this was
   * opened. An older one is replaced, since whoever named it could know of it.
   *
   * @param mark what only a file of saved edits holds
   * @throws InputException if so, unless the user has {@linkplain FilesRead#allowReplacing agreed}
   */
  public void checkNoRival(Path file, String mark) {
    if (of(file).isEmpty()
        && !filesRead.mayReplace(file)
        && Files.isRegularFile(file)
        && FileStamp.of(file).modified().toInstant().isAfter(opened)
        && holds(file, mark)) {
      throw new InputException(
          Position.of(file),
          "other edits were saved to this file since these were begun, so it is not replaced; open"
              + " it, or save under another name");
    }
  }

  private static boolean holds(Path file, String mark) {
    try {
      return Source.read(file).text().contains(mark);
    } catch (InputException noText) {
      return false;
    }
  }

  /**
   * Saves text, wholly or not at all.
   *
   * @throws InputException if that fails, or the file {@linkplain #hasChanged has changed}
   */
  public void save(Path file, String text, Encoding encoding) {
    if (hasChanged(file)) {
      throw new InputException(
          Position.of(file),
          "the file has changed on disk since it was read, so it is not replaced; reload it, or"
              + " save under another name",
          new ChangedOnDisk());
    }
    AtomicFile.write(file, encoding.encode(text));
    note(file, text);
    filesRead.wrote(file);
  }
}
