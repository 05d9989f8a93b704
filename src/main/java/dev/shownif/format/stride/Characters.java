package dev.shownif.format.stride;

import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Gives SnakeYAML a text that is in memory already. Its own reader takes quadratic time on a long
 * scalar, and counts code points where we need offsets into the string.
 */
final class Characters extends StreamReader {
  private static final int[] NO_SNIPPET = {};

  private final String text;
  private int at;
  private int line;
  private int lineStart;
  private int documentStart;

  Characters(String text) {
    super("");
    this.text = text;
  }

  @Override
  public Mark getMark() {
    return new Mark("", at, line, getColumn(), NO_SNIPPET, 0);
  }

  @Override
  public void forward() {
    forward(1);
  }

  @Override
  public void forward(int length) {
    for (int i = 0; i < length && at < text.length(); i++) {
      char c = text.charAt(at++);
      if (c == '\n' || (c == '\r' && peek() != '\n')) {
        line++;
        lineStart = at;
      }
    }
  }

  @Override
  public int peek() {
    return peek(0);
  }

  /**
   * Shows the three rare line breaks of YAML 1.1 as letters, which is what YAML 1.2 takes them for.
   */
  @Override
  public int peek(int index) {
    char c = at + index < text.length() ? text.charAt(at + index) : 0;
    return c == 0x85 || c == 0x2028 || c == 0x2029 ? 'é' : c;
  }

  @Override
  public String prefix(int length) {
    return text.substring(at, Math.min(text.length(), at + length));
  }

  @Override
  public String prefixForward(int length) {
    String prefix = prefix(length);
    at += prefix.length();
    return prefix;
  }

  @Override
  public int getColumn() {
    return at - lineStart;
  }

  @Override
  public int getDocumentIndex() {
    return at - documentStart;
  }

  @Override
  public void resetDocumentIndex() {
    documentStart = at;
  }

  @Override
  public int getIndex() {
    return at;
  }

  @Override
  public int getLine() {
    return line;
  }
}
