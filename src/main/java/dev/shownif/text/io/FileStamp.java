package dev.shownif.text.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import org.jspecify.annotations.Nullable;

/**
 * What tells one state of a file from the next, without reading it.
 *
 * @param size in bytes, or -1 where there is no file
 * @param modified when it was last written
 * @param key which file the name leads to, where the system says; a rename over it changes this
 */
public record FileStamp(long size, FileTime modified, @Nullable Object key) {
  /** The stamp of a name that leads nowhere. */
  public static final FileStamp MISSING = new FileStamp(-1, FileTime.fromMillis(0), null);

  /** Returns a file's stamp as it is now. */
  public static FileStamp of(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return new FileStamp(now.size(), now.lastModifiedTime(), now.fileKey());
    } catch (IOException e) {
      return MISSING;
    }
  }
}
