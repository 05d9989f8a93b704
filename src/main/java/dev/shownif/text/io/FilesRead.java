package dev.shownif.text.io;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The files that some reading depended on, each as it then was. A file that was looked for in vain
 * counts too, since its coming changes the result. Safe for any thread.
 */
public final class FilesRead {
  private final Map<Path, FileStamp> stamps = new ConcurrentHashMap<>();

  private final @Nullable FilesRead whole;

  /** Starts with no files. */
  public FilesRead() {
    this(null);
  }

  /** Starts a part of a larger reading, which is told of each file too. */
  public FilesRead(@Nullable FilesRead whole) {
    this.whole = whole;
  }

  /** Notes a file. Call this before reading it, so that a write in between is seen as a change. */
  public void note(Path file) {
    stamps.computeIfAbsent(FilePaths.whole(file), FileStamp::of);
    if (whole != null) {
      whole.note(file);
    }
  }

  /** Returns the files that are no longer as they were noted, each as it is now. */
  public Map<Path, FileStamp> changed() {
    Map<Path, FileStamp> changed = new TreeMap<>();
    stamps.forEach(
        (file, then) -> {
          FileStamp now = FileStamp.of(file);
          if (!now.equals(then)) {
            changed.put(file, now);
          }
        });
    return changed;
  }
}
