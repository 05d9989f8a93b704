package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Saves a file so that it is either wholly new or wholly as it was. */
public final class AtomicFile {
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
   * Saves bytes. A file that exists keeps its permissions, and a link stays a link.
   *
   * @throws InputException if that fails; the old file is then untouched
   */
  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file.toAbsolutePath(), content);
      } else if (!Files.isRegularFile(file)) {
        throw new IOException("it is a folder or a device");
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else {
        replace(file.toRealPath(), content);
      }
    } catch (IOException e) {
      throw new InputException(Position.of(file), "cannot save the file: " + Source.reason(e), e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".shownif-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (old != null && Files.exists(file)) {
          Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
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
