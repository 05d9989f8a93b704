package dev.shownif.text.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * The backslash escapes of USD strings, in conditions and in layers alike.
 *
 * <p>Hex and octal escapes give UTF-8 bytes. A byte that is no part of a character is kept as the
 * lone surrogate {@code U+DC00 + byte}, so that it stays distinct and is written back as it came.
 */
public final class Escapes {
  private static final String LETTERS = "abfnrtv";
  private static final String CONTROLS = "\007\b\f\n\r\t\013";
  private static final int RAW_BYTE = 0xdc00;

  private Escapes() {}

  /** Returns what the text between a string's quotes stands for. */
  public static String unescape(String body) {
    if (body.indexOf('\\') < 0) {
      return body;
    }
    StringBuilder text = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int at = 0;
    while (at < body.length()) {
      char c = body.charAt(at++);
      if (c == '\\' && at < body.length()) {
        c = body.charAt(at);
        if (c == 'x' || digit(c, 8) >= 0) {
          at = c == 'x' ? readByte(body, at + 1, 16, 2, bytes) : readByte(body, at, 8, 3, bytes);
          continue;
        }
        at++;
        c = LETTERS.indexOf(c) >= 0 ? CONTROLS.charAt(LETTERS.indexOf(c)) : c;
      }
      flush(bytes, text);
      text.append(c);
    }
    flush(bytes, text);
    return text.toString();
  }

  /** Returns a one-line string literal: in double quotes, unless single ones spare an escape. */
  public static String quote(String text) {
    char quote = text.contains("\"") && !text.contains("'") ? '\'' : '"';
    StringBuilder literal = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      if (c == quote || c == '\\') {
        literal.append('\\').appendCodePoint(c);
      } else if (CONTROLS.indexOf(c) >= 0) {
        literal.append('\\').append(LETTERS.charAt(CONTROLS.indexOf(c)));
      } else if (c >= RAW_BYTE + 0x80 && c <= RAW_BYTE + 0xff) {
        literal.append("\\x%02x".formatted(c - RAW_BYTE));
      } else if (Printable.isControl(c)) {
        for (byte b : Character.toString(c).getBytes(UTF_8)) {
          literal.append("\\x%02x".formatted(b & 0xff));
        }
      } else {
        literal.appendCodePoint(c);
      }
    }
    return literal.append(quote).toString();
  }

  private static int readByte(
      String body, int from, int radix, int digits, ByteArrayOutputStream bytes) {
    int value = 0;
    int at = from;
    while (at < Math.min(body.length(), from + digits) && digit(body.charAt(at), radix) >= 0) {
      value = value * radix + digit(body.charAt(at++), radix);
    }
    bytes.write(value);
    return at;
  }

  private static int digit(char c, int radix) {
    return c < 0x80 ? Character.digit(c, radix) : -1;
  }

  private static void flush(ByteArrayOutputStream bytes, StringBuilder text) {
    if (bytes.size() == 0) {
      return;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes.toByteArray());
    CharBuffer out = CharBuffer.allocate(bytes.size());
    CharsetDecoder decoder = UTF_8.newDecoder();
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTE + (in.get() & 0xff)));
    }
    text.append(out.flip());
    bytes.reset();
  }
}
