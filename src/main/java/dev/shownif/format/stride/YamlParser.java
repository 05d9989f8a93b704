package dev.shownif.format.stride;

import dev.shownif.format.stride.Entry.Kind;
import dev.shownif.format.stride.Entry.Lines;
import dev.shownif.format.stride.Entry.Value;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;

/**
 * Cuts one YAML document into entries, from SnakeYAML's events. It builds no object that a tag
 * names.
 *
 * <pre>
 * document = value
 * value    = [tag] (scalar | mapping | sequence)      no anchors, no aliases
 * mapping  = {scalar ":" value}                       as a block, or in braces
 * sequence = {"-" value}                              as a block, or in brackets
 * </pre>
 */
final class YamlParser {
  /**
   * A parsed text.
   *
   * @param root its value
   * @param epilogue what follows the last entry's line
   */
  record Document(Entry root, String epilogue) {}

  private final String file;
  private final String text;
  private final Parser events;

  /** The text before this offset belongs to entries that were cut already. */
  private int taken;

  /** Where the last scalar or bracket ended. */
  private int end;

  private int depth;

  private YamlParser(String file, String text) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE);
    this.file = file;
    this.text = text;
    this.events = new ParserImpl(new Characters(text), options);
  }

  /** Parses a text that ends with a line break. */
  static Document parse(String file, String text) {
    YamlParser parser = new YamlParser(file, text);
    try {
      return parser.document();
    } catch (MarkedYAMLException e) {
      parser.blameNoBreakSpace(e.getProblemMark());
      String context = e.getContext() == null ? "" : e.getContext() + ", ";
      throw parser.error(
          e.getProblemMark(),
          "not valid YAML: " + Printable.shorten(context + e.getProblem(), 200));
    } catch (YAMLException | IllegalArgumentException e) {
      throw new InputException(
          new Position(file, 0, 0),
          "not valid YAML: " + Printable.shorten(String.valueOf(e.getMessage()), 200),
          e);
    }
  }

  /** Throws if the text gets past a fault once its no-break spaces are plain ones. */
  private void blameNoBreakSpace(Mark fault) {
    if (NoBreakSpace.ANY.matchesNoneOf(text)) {
      return;
    }
    Parser mended = new YamlParser(file, NoBreakSpace.ANY.replaceFrom(text, ' ')).events;
    try {
      while (!mended.checkEvent(Event.ID.StreamEnd)) {
        mended.getEvent();
      }
    } catch (YAMLException | IllegalArgumentException e) {
      if (!(e instanceof MarkedYAMLException marked)
          || marked.getProblemMark().getIndex() <= fault.getIndex()) {
        return;
      }
    }
    // YAML notices such a fault late, so the cause lies before the end of that line.
    int space = NoBreakSpace.ANY.lastIndexIn(text.substring(0, endOfLine(fault.getIndex())));
    if (space >= 0) {
      throw noBreakSpace(space);
    }
  }

  private InputException noBreakSpace(int offset) {
    int line = (int) text.substring(0, offset + 1).lines().count();
    return new InputException(
        new Position(file, line, column(offset) + 1), NoBreakSpace.problem(text.charAt(offset)));
  }

  private Document document() {
    events.getEvent();
    if (!events.getEvent().is(Event.ID.DocumentStart)) {
      throw new InputException(new Position(file, 0, 0), "the file holds only comments");
    }
    Mark first = events.peekEvent().getStartMark();
    boolean bare =
        events.peekEvent() instanceof CollectionStartEvent start
            && start.getTag() == null
            && !start.isFlow();
    Entry root;
    if (bare) {
      root = new Entry("", position(first), new Lines("", 0, "", ""), collection(next(), false));
    } else {
      root = entry("", first, first.getIndex(), first.getIndex());
    }
    events.getEvent();
    if (!events.checkEvent(Event.ID.StreamEnd)) {
      throw error(
          events.peekEvent().getStartMark(),
          "an asset is one YAML document, but a second starts here");
    }
    return new Document(root, text.substring(taken));
  }

  /** Reads the value of an entry in a block, given where its key or dash starts and ends. */
  private Entry entry(String key, Mark place, int start, int indicatorEnd) {
    int lineStart = start;
    while (lineStart > taken && text.charAt(lineStart - 1) == ' ') {
      lineStart--;
    }
    String lead = text.substring(taken, lineStart);
    int indent = depth == 0 ? start - lineStart : column(start);
    Event event = next();
    if (event instanceof CollectionStartEvent block && !block.isFlow()) {
      int headEnd = block.getTag() == null ? indicatorEnd : index(event) + tag(event).length();
      Lines lines = new Lines(lead, indent, text.substring(start, headEnd), takeTail(headEnd));
      return new Entry(key, position(place), lines, collection(event, false));
    }
    Value value = value(event, false);
    int headEnd = Math.max(indicatorEnd, trimmed(end));
    if (Lines.keepsBlankLines(text.substring(start, headEnd))) {
      int lineAfter = end - column(end);
      headEnd = Math.max(headEnd, lineAfter - (text.startsWith("\r\n", lineAfter - 2) ? 2 : 1));
    }
    return new Entry(
        key,
        position(place),
        new Lines(lead, indent, text.substring(start, headEnd), takeTail(headEnd)),
        value);
  }

  private Value value(Event event, boolean inBrackets) {
    if (!(event instanceof ScalarEvent scalar)) {
      return collection(event, inBrackets);
    }
    end = event.getEndMark().getIndex();
    String raw = scalar.isLiteral() || scalar.isFolded() ? null : raw(event);
    return new Value(
        scalar.isPlain() ? Kind.PLAIN : Kind.QUOTED,
        tag(event),
        scalar.getValue(),
        raw,
        false,
        List.of());
  }

  private Value collection(Event start, boolean inBrackets) {
    if (++depth > Limits.DEPTH + 1) {
      throw error(start.getStartMark(), "the file is " + Limits.TOO_DEEP);
    }
    boolean flow = ((CollectionStartEvent) start).isFlow();
    boolean mapping = start.is(Event.ID.MappingStart);
    List<Entry> entries = new ArrayList<>();
    while (!events.checkEvent(mapping ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
      Mark place = events.peekEvent().getStartMark();
      String key = mapping ? key() : "";
      if (flow) {
        entries.add(new Entry(key, position(place), null, value(next(), true)));
        refuseDecimalComma(entries, place);
      } else {
        int from = skipSpace(taken);
        entries.add(entry(key, place, from, mapping ? afterColon() : from + 1));
      }
    }
    end = events.getEvent().getEndMark().getIndex();
    depth--;
    return new Value(
        mapping ? Kind.MAPPING : Kind.SEQUENCE,
        tag(start),
        "",
        flow && !inBrackets ? raw(start) : null,
        flow,
        entries);
  }

  /** To YAML, {@code {X: 0,5}} has a second key, {@code 5}, without a value. */
  private void refuseDecimalComma(List<Entry> entries, Mark place) {
    Entry last = entries.get(entries.size() - 1);
    if (entries.size() > 1 && last.value().kind() == Kind.PLAIN && last.value().text().isEmpty()) {
      String joined = entries.get(entries.size() - 2).value().text() + "," + last.key();
      if (Numbers.hasDecimalComma(joined)) {
        throw error(place, Numbers.commaProblem(joined));
      }
    }
  }

  private String key() {
    Event event = next();
    if (!(event instanceof ScalarEvent key)) {
      throw error(event.getStartMark(), "a key must be a name, not a mapping or a sequence");
    }
    // To YAML it is part of the name, so the entry would become another one in silence.
    int space = NoBreakSpace.ANY.indexIn(key.getValue());
    if (key.isPlain() && space >= 0 && (space == 0 || key.getValue().charAt(space - 1) == ':')) {
      throw noBreakSpace(NoBreakSpace.ANY.indexIn(text, index(key)));
    }
    end = key.getEndMark().getIndex();
    return key.getValue();
  }

  private int afterColon() {
    int colon = skipSpace(end);
    return text.startsWith(":", colon) ? colon + 1 : trimmed(end);
  }

  private Event next() {
    Event event = events.getEvent();
    if (event instanceof NodeEvent node && node.getAnchor() != null) {
      throw error(
          event.getStartMark(),
          "YAML anchors and aliases are refused; an asset refers to an object by 'ref!! <its Id>'");
    }
    return event;
  }

  private String tag(Event event) {
    String tag =
        event instanceof ScalarEvent scalar
            ? scalar.getTag()
            : ((CollectionStartEvent) event).getTag();
    int to = index(event);
    while (tag != null && !isSpace(to)) {
      to++;
    }
    return text.substring(index(event), to);
  }

  /** Returns what was just read, after its tag, if that is one line. */
  private @Nullable String raw(Event start) {
    String raw = text.substring(Math.min(end, index(start) + tag(start).length()), end).strip();
    return raw.indexOf('\n') < 0 && raw.indexOf('\r') < 0 ? raw : null;
  }

  /** Takes the rest of a line if it is empty or a comment, and otherwise its leading spaces. */
  private String takeTail(int from) {
    int to = from;
    while (isSpace(to) && !isBreak(to)) {
      to++;
    }
    if (text.startsWith("#", to)) {
      to = endOfLine(to);
    }
    if (to < text.length() && isBreak(to)) {
      to += text.startsWith("\r\n", to) ? 2 : 1;
    }
    taken = to;
    return text.startsWith("\n", from) ? "\n" : text.substring(from, to);
  }

  /** Skips white space and comments, and the start of a document that has no tag. */
  private int skipSpace(int from) {
    int at = from;
    while (at < text.length()) {
      boolean marker =
          taken == 0
              && (text.startsWith("%", at) || (text.startsWith("---", at) && isSpace(at + 3)));
      if (marker || text.charAt(at) == '#') {
        at = endOfLine(at);
      } else if (isSpace(at)) {
        at++;
      } else {
        break;
      }
    }
    return at;
  }

  private int endOfLine(int from) {
    int at = from;
    while (!isBreak(at)) {
      at++;
    }
    return at;
  }

  private int trimmed(int offset) {
    int at = offset;
    while (at > 0 && isSpace(at - 1)) {
      at--;
    }
    return at;
  }

  private int column(int offset) {
    int at = offset;
    while (at > 0 && !isBreak(at - 1)) {
      at--;
    }
    return offset - at;
  }

  private boolean isSpace(int at) {
    return isBreak(at) || text.charAt(at) == ' ' || text.charAt(at) == '\t';
  }

  private boolean isBreak(int at) {
    return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
  }

  private static int index(Event event) {
    return event.getStartMark().getIndex();
  }

  private Position position(Mark mark) {
    return new Position(file, mark.getLine() + 1, mark.getColumn() + 1);
  }

  private InputException error(Mark mark, String message) {
    return new InputException(position(mark), message);
  }
}
