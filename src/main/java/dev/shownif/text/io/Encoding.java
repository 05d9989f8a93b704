package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file's text is stored as bytes.
 *
 * @param charset the character set
 * @param marked whether a byte-order mark comes first
 */
public record Encoding(Charset charset, boolean marked) {
  /** What new files are written in. */
  public static final Encoding DEFAULT = new Encoding(UTF_8, false);

  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final String MARK = "\ufeff";
  private static final int HEAD_BYTES = 200;
  private static final Pattern XML_DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

  /**
   * Finds the encoding of a file: by its mark, by the zero bytes of UTF-16, by its XML declaration,
   * and otherwise UTF-8 if the bytes are that, or else Windows-1252.
   */
  static Encoding of(byte[] bytes) {
    return wide(bytes).orElseGet(() -> narrow(bytes));
  }

  /** Returns the encoding that the first bytes give away, if they do. */
  static Optional<Encoding> wide(byte[] bytes) {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return Optional.of(new Encoding(charset, true));
      }
    }
    // Every format starts with an ASCII character, which in UTF-16 has one zero byte.
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return Optional.of(new Encoding(bytes[0] == 0 ? UTF_16BE : UTF_16LE, false));
    }
    return Optional.empty();
  }

  static Encoding narrow(byte[] bytes) {
    Matcher xml =
        XML_DECLARATION.matcher(
            new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1));
    if (xml.lookingAt() && Charset.isSupported(xml.group(1))) {
      // A declaration that could be read as ASCII is wrong if it names a UTF form that it is not
      // in.
      Charset declared = Charset.forName(xml.group(1));
      if (!declared.name().contains("UTF") && !declared.equals(US_ASCII)) {
        return new Encoding(declared, false);
      }
    }
    return new Encoding(Utf8.isWellFormed(bytes) ? UTF_8 : WINDOWS_1252, false);
  }

  /**
   * Returns where a file that is evidently UTF-8 first is not, or -1. Reading it as Windows-1252
   * would garble all its other accents in silence.
   */
  int strayByte(byte[] bytes) {
    if (!(charset.equals(WINDOWS_1252) || (charset.equals(UTF_8) && marked))
        || Utf8.isWellFormed(bytes)) {
      return -1;
    }
    int first = -1;
    int evidence = 0;
    for (int at = 0; at < bytes.length; at++) {
      int length = Integer.numberOfLeadingZeros(~(bytes[at] << 24));
      if (length >= 2 && at + length <= bytes.length && Utf8.isWellFormed(bytes, at, length)) {
        evidence++;
        at += length - 1;
      } else if (length > 0) {
        evidence--;
        first = first < 0 ? at : first;
      }
    }
    return marked || evidence > 0 ? first : -1;
  }

  int markLength() {
    return marked ? MARK.getBytes(charset).length : 0;
  }

  String decode(byte[] bytes) {
    return new String(bytes, markLength(), bytes.length - markLength(), charset);
  }

  /** Returns the bytes of a text. One that this character set cannot hold becomes UTF-8. */
  public byte[] encode(String text) {
    boolean fits = charset.name().startsWith("UTF") || charset.newEncoder().canEncode(text);
    return (marked ? MARK + text : text).getBytes(fits ? charset : UTF_8);
  }
}
