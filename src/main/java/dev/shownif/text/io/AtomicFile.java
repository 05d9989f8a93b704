package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;

/** Saves a file so that it is either wholly new or wholly as it was. */
public final class AtomicFile {
  private static final int MOST_LINKS = 40;

  private AtomicFile() {}

  /** What writes a file's bytes. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Saves text as UTF-8, as {@link #write(Path, byte[])} does. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /**
   * Saves bytes. A file that exists keeps its permissions and its group. A link stays a link, also
   * if its target is yet to be written.
   *
   * @throws InputException if that fails; the old file is then untouched
   */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(destination(file), content);
      } else if (!Files.isRegularFile(file)) {
        throw new IOException("it is a folder or a device");
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else {
        replace(file.toRealPath(), content);
      }
    } catch (ClosedByInterruptException | InterruptedIOException e) {
      throw new InputException(
          Position.of(file), "the save was interrupted, and the file is as it was", e);
    } catch (IOException e) {
      throw new InputException(Position.of(file), "cannot save the file: " + Source.reason(e), e);
    }
  }

  /** Returns the file that saving under a name writes: for a link, the end of its chain. */
  public static Path destination(Path file) throws IOException {
    Path at = file.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(at); links++) {
      if (links == MOST_LINKS) {
        throw new IOException("its links form a loop");
      }
      at = at.resolveSibling(Files.readSymbolicLink(at));
    }
    return at;
  }

  /** Who may use a file depends on its group, so a save that would change that for anyone fails. */
  private static void copyAccess(PosixFileAttributes old, Path draft) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    PosixFileAttributes fresh = view.readAttributes();
    String modes = PosixFilePermissions.toString(old.permissions());
    try {
      if (!fresh.group().equals(old.group())) {
        view.setGroup(old.group());
      }
    } catch (IOException e) {
      if (!modes.substring(3, 6).equals(modes.substring(6))) {
        throw new IOException(
            "it would lose its group " + old.group() + ", which you are not in", e);
      }
    }
    view.setPermissions(old.permissions());
    try {
      if (!fresh.owner().equals(old.owner())) {
        view.setOwner(old.owner());
      }
    } catch (IOException e) {
      // Only an administrator can give a file away. For all others, whoever saves it owns it.
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".shownif-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (old != null && Files.exists(file)) {
          copyAccess(old.readAttributes(), draft);
        }
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }
}
