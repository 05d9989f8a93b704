package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream line by line as the lines come, in any of the encodings and with any of the line
 * ends that {@link Source} takes.
 */
public final class Lines {
  private final String name;
  private final BufferedInputStream bytes;
  private @Nullable Reader reader;
  private boolean wide;
  private boolean afterReturn;
  private long total;
  private int number;

  /** Reads from a stream, which the caller closes. */
  public Lines(String name, InputStream in) {
    this.name = name;
    this.bytes = new BufferedInputStream(in);
  }

  /** Returns the place of the last line read. */
  public Position position(int column) {
    return new Position(name, number, column);
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws InputException if the stream fails, is binary or is too long
   */
  public @Nullable String next() {
    try {
      reader = reader == null ? open() : reader;
      String line = readLine(reader);
      if (line == null || wide) {
        return line;
      }
      // Without a mark, only the bytes of each line can tell UTF-8 from Windows-1252.
      byte[] raw = line.getBytes(ISO_8859_1);
      return Encoding.narrow(raw).decode(raw);
    } catch (IOException e) {
      throw new InputException(position(0), "cannot read the file: " + Source.reason(e), e);
    }
  }

  private Reader open() throws IOException {
    byte[] head = new byte[3];
    bytes.mark(head.length);
    // One read takes what is there and waits for no more, so a person who types is answered at
    // once.
    int count = Math.max(0, bytes.read(head));
    bytes.reset();
    Optional<Encoding> known = Encoding.wide(Arrays.copyOf(head, count));
    wide = known.isPresent();
    bytes.skipNBytes(known.map(Encoding::markLength).orElse(0));
    return new BufferedReader(
        new InputStreamReader(bytes, known.map(Encoding::charset).orElse(ISO_8859_1)));
  }

  private @Nullable String readLine(Reader in) throws IOException {
    int c = in.read();
    c = afterReturn && c == '\n' ? in.read() : c;
    if (c < 0) {
      return null;
    }
    number++;
    StringBuilder line = new StringBuilder();
    for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
      if (c == 0 || ++total > Limits.FILE_BYTES) {
        throw new InputException(new Position(name, 0, 0), c == 0 ? Source.BINARY : Limits.TOO_BIG);
      }
      line.append((char) c);
    }
    afterReturn = c == '\r';
    return line.toString();
  }
}
