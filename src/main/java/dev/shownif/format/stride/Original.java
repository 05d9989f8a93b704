package dev.shownif.format.stride;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.stride.Entry.Lines;
import dev.shownif.format.stride.YamlParser.Document;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Encoding;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a file looked like when it was opened, for the writer to keep. */
final class Original {
  /**
   * The old text of one value or deletion.
   *
   * @param lines its text
   * @param spelled what the writer would have written for it then; while it would write the same,
   *     the old text serves
   * @param isSealed whether its key had that mark
   * @param isBracketed whether the head holds all that lies below the value too
   * @param innerIndent the column of the rows below it, or -1
   */
  record Row(Lines lines, String spelled, boolean isSealed, boolean isBracketed, int innerIndent) {}

  private static final Pattern LINE_BREAK = Pattern.compile("\r\n?|\n");

  final Encoding encoding;
  final String newLine;
  final boolean endsWithBreak;
  final Map<Object, Row> rows = new HashMap<>();

  /** For a collection with deletions, its rows in the order of the file. */
  final Map<ContainerNode, List<Object>> orders = new HashMap<>();

  String epilogue = "";

  private Original(Encoding encoding, String newLine, boolean endsWithBreak) {
    this.encoding = encoding;
    this.newLine = newLine;
    this.endsWithBreak = endsWithBreak;
  }

  static Original none() {
    return new Original(Encoding.DEFAULT, "\n", true);
  }

  static Original of(Source source) {
    String text = source.original();
    Matcher first = LINE_BREAK.matcher(text);
    return new Original(
        source.encoding(),
        first.find() ? first.group() : "\n",
        text.endsWith("\n") || text.endsWith("\r"));
  }

  /** Parses the file, with a last line break if it has none, so that all lines are alike. */
  Document parse(Source source) {
    Document document =
        YamlParser.parse(source.name(), source.original() + (endsWithBreak ? "" : newLine));
    epilogue = document.epilogue();
    return document;
  }

  /** Notes the lines of the nodes that were just built, before anything changes them. */
  void remember(ObjectNode asset, Entry root, Map<Object, Entry> entries) {
    remember(asset, root);
    entries.forEach(this::remember);
    for (Object row : entries.keySet()) {
      if (row instanceof Deletion deletion) {
        orders.putIfAbsent(deletion.collection(), new ArrayList<>());
      }
    }
    for (Object row : entries.keySet()) {
      ContainerNode parent =
          row instanceof Deletion deletion ? deletion.collection() : ((ValueNode) row).parent();
      if (orders.containsKey(parent)) {
        orders.get(parent).add(row);
      }
    }
  }

  private void remember(Object row, Entry entry) {
    Lines lines = entry.lines();
    if (lines == null) {
      return;
    }
    List<Entry> below = entry.value().entries();
    Lines first = below.isEmpty() ? null : below.get(0).lines();
    String spelled;
    try {
      spelled = AssetWriter.spelling(row, entry.value().flow());
    } catch (IllegalStateException unwritable) {
      throw new InputException(
          entry.position(), requireNonNull(unwritable.getMessage()), unwritable);
    }
    // Nearly always the two are equal, and a large scene then keeps one string for both.
    rows.put(
        row,
        new Row(
            lines,
            spelled.equals(lines.head()) ? lines.head() : spelled,
            EntryKey.parse(entry.key()).sealed(),
            entry.value().flow(),
            first == null ? -1 : first.indent()));
  }
}
