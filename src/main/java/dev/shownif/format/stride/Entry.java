package dev.shownif.format.stride;

import dev.shownif.text.Position;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A key or a dash with its value, or the root of a file.
 *
 * @param key the key without quotes, or empty
 * @param position where this starts
 * @param lines how it is written, or null inside brackets
 * @param value what it holds
 */
record Entry(String key, Position position, @Nullable Lines lines, Value value) {
  /**
   * The text of an entry, without that of the entries below it. In order, these make up the file.
   *
   * @param lead the comments and empty lines before it
   * @param indent its column
   * @param head from the key to the end of the value, or of the tag if entries follow
   * @param tail the rest of the line; only spaces if the first entry below shares the line
   */
  record Lines(String lead, int indent, String head, String tail) {
    private static final Pattern KEEPING =
        Pattern.compile("[^\"'\r\n]*[:-]\\s(?:\\s*!\\S+\\s)?\\s*[|>]\\d?\\+");

    /** Tells whether a head is a block of text to which the blank lines below it belong. */
    static boolean keepsBlankLines(String head) {
      return head.indexOf('+') >= 0 && KEEPING.matcher(head).lookingAt();
    }
  }

  enum Kind {
    PLAIN,
    QUOTED,
    MAPPING,
    SEQUENCE
  }

  /**
   * A YAML node.
   *
   * @param kind its sort
   * @param tag the tag as written, with its {@code !}, or empty
   * @param text what a scalar says
   * @param raw a scalar or the outermost brackets as written, or null if that is not one line
   * @param flow whether a collection stands in brackets
   * @param entries those of a collection
   */
  record Value(
      Kind kind, String tag, String text, @Nullable String raw, boolean flow, List<Entry> entries) {
    boolean isScalar() {
      return kind == Kind.PLAIN || kind == Kind.QUOTED;
    }

    boolean isDeletion() {
      return kind == Kind.PLAIN && text.equals(Scalars.DELETED);
    }
  }
}
