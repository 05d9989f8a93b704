package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Suppliers;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Decoded text that knows its name, and the line and column of each offset. */
public final class Source {
  static final String BINARY = "the file is binary, not text";

  private final String name;
  private final String original;
  private final String text;
  private final Encoding encoding;
  private final Supplier<int[]> lineStarts = Suppliers.memoize(this::findLineStarts);

  private Source(String name, String original, Encoding encoding) {
    this.name = name;
    this.original = original;
    this.text = original.replace("\r\n", "\n").replace('\r', '\n');
    this.encoding = encoding;
  }

  /** Returns text that is already in memory. */
  public static Source of(String name, String text) {
    return new Source(name, text, Encoding.DEFAULT);
  }

  /**
   * Reads a file in any of the usual encodings.
   *
   * @throws InputException if it cannot be read, or is empty, binary or too big
   */
  public static Source read(Path file) {
    try {
      checkReadable(file);
      byte[] bytes = Files.isRegularFile(file) ? Files.readAllBytes(file) : readPipe(file);
      return decode(file.toString(), bytes);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Refuses a folder, and a file past the limit, before anything is read. */
  public static void checkReadable(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(Position.of(file), "this is a folder, not a file");
    }
    checkSize(file, Files.size(file));
  }

  /** Returns the error for a file that could not be read, for the caller to throw. */
  public static InputException unreadable(Path file, IOException failure) {
    return new InputException(
        Position.of(file), "cannot read the file: " + reason(failure), failure);
  }

  /**
   * Decodes the bytes of a file.
   *
   * @throws InputException if they are empty or binary
   */
  public static Source decode(String name, byte[] bytes) {
    Encoding encoding = Encoding.of(bytes);
    Source source = new Source(name, encoding.decode(bytes), encoding);
    Position whole = new Position(name, 0, 0);
    if (source.text.isBlank()) {
      throw new InputException(whole, "the file is empty");
    }
    if (source.text.indexOf(0) >= 0) {
      throw new InputException(whole, BINARY);
    }
    int stray = encoding.strayByte(bytes);
    if (stray >= 0) {
      Source before =
          of(name, new String(bytes, encoding.markLength(), stray - encoding.markLength(), UTF_8));
      throw before.error(
          before.text.length(),
          "the file is UTF-8, but the byte 0x%02X here is not; mend it, or save the file in one encoding"
              .formatted(bytes[stray]));
    }
    return source;
  }

  private static byte[] readPipe(Path pipe) throws IOException {
    try (InputStream in = Files.newInputStream(pipe)) {
      byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
      checkSize(pipe, bytes.length);
      return bytes;
    }
  }

  private static void checkSize(Path file, long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new InputException(Position.of(file), Limits.TOO_BIG);
    }
  }

  /** Says why a file operation failed, in words that do not repeat the path. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return requireNonNullElse(reason, "input or output failed");
  }

  /** Returns the file's name as the user gave it. */
  public String name() {
    return name;
  }

  /** Returns the text with every line end as {@code \n}. Offsets refer to this. */
  public String text() {
    return text;
  }

  /** Returns the text with its own line ends, for a writer that keeps them. */
  public String original() {
    return original;
  }

  /** Returns how the file was encoded, for a writer that keeps that. */
  public Encoding encoding() {
    return encoding;
  }

  /** Returns other text under this name and in this encoding. */
  Source withText(String other) {
    return new Source(name, other, encoding);
  }

  /** Returns the place of an offset into {@link #text}. */
  public Position position(int offset) {
    int[] starts = lineStarts.get();
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(name, line + 1, offset - starts[line] + 1);
  }

  /** Returns an error at an offset, for the caller to throw. */
  public InputException error(int offset, String message) {
    return new InputException(position(offset), message);
  }

  private int[] findLineStarts() {
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    return starts.build().toArray();
  }
}
