package dev.shownif.format.usd.crate;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.nio.file.Path;

/** A stretch of a file that can be read at any offset: all of it, or an entry of a package. */
public final class Bytes {
  /** The most that one value may take, and never more than fits beside the rest of the program. */
  private static final long LARGEST = Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 3);

  private final PagedFile file;
  private final String name;
  private final long start;
  private final long size;

  private Bytes(PagedFile file, String name, long start, long size) {
    this.file = file;
    this.name = name;
    this.start = start;
    this.size = size;
  }

  /**
   * Opens a file.
   *
   * @throws InputException if it cannot be read
   */
  public static Bytes of(Path path) {
    PagedFile file = new PagedFile(path);
    return new Bytes(file, path.toString(), 0, file.size());
  }

  /** Returns the name that messages give. */
  public String name() {
    return name;
  }

  /** Returns how many bytes there are. */
  public long size() {
    return size;
  }

  /** Returns a part of this under a name of its own. */
  public Bytes part(String partName, long offset, long length) {
    checkRange(offset, length);
    return new Bytes(file, partName, start + offset, length);
  }

  /** Tells whether the first bytes spell some text. */
  public boolean startsWith(String text) {
    return size >= text.length() && new String(copy(0, text.length()), ISO_8859_1).equals(text);
  }

  /** Returns a reader that starts at an offset. */
  public ByteReader at(long offset) {
    checkRange(offset, 0);
    return new ByteReader(this, offset);
  }

  /** Returns some of the bytes. */
  public byte[] copy(long offset, long length) {
    checkRange(offset, length);
    byte[] bytes = new byte[allow(length, 1)];
    file.read(start + offset, bytes);
    return bytes;
  }

  /** Returns the unsigned little-endian number of up to eight bytes. */
  long number(long offset, int width) {
    checkRange(offset, width);
    return file.number(start + offset, width);
  }

  private void checkRange(long offset, long length) {
    check(
        offset >= 0 && length >= 0 && length <= size - offset,
        "it refers to bytes past its own end");
  }

  /** Returns a count that is to size an allocation, unless that would be too large. */
  int allow(long count, int bytesEach) {
    if (count < 0 || count > LARGEST / bytesEach) {
      throw refusal(
          "a table or a value would take more than "
              + (LARGEST >> 20)
              + " MiB; the file is damaged"
              + (LARGEST < 1 << 30 ? ", or Java needs more memory, as in 'java -Xmx4g ...'" : ""));
    }
    return (int) count;
  }

  /** Refuses the file as damaged unless something holds. */
  public void check(boolean holds, String problem) {
    if (!holds) {
      throw damage(problem);
    }
  }

  InputException damage(String problem) {
    return refusal("the file is damaged or cut short: " + problem);
  }

  /** Returns an error about the whole of this, for the caller to throw. */
  public InputException refusal(String message) {
    return new InputException(new Position(name, 0, 0), message);
  }
}
