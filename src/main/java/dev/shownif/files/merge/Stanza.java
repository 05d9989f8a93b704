package dev.shownif.files.merge;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The lines of one member or item of an asset.
 *
 * @param remarks the comments and blank lines above it
 * @param head the line that opens it
 * @param body the lines that belong to that one
 */
record Stanza(List<String> remarks, String head, List<String> body) {
  private static final String DELETED = "~(Deleted)";
  private static final Pattern KEY = Pattern.compile("(\"[^\"]*+\"|'[^']*+'|.*?):(?=\\s|$)");
  private static final Pattern ITEM = Pattern.compile("(\\p{XDigit}{32})[*!]*+(?:~(.*?)\\*?)?");

  /** What may follow the key of an object or a collection: a tag, emptiness, a comment. */
  private static final Pattern OPENING =
      Pattern.compile("(\\s++!\\S++)?(\\s++(?:\\{}|\\[]))?(\\s++#.*+)?\\s*+");

  private static final Pattern TEXT_BLOCK = Pattern.compile("\\s([|>][-+\\d]*+)\\s*+(?:#.*+)?$");
  private static final Pattern COMMENTED = Pattern.compile("([^\"'#]*[^\"'#\\s])(\\s++#.*+)");

  /**
   * Splits lines into their entries, by {@link #identity}. There is no result if entries cannot be
   * told apart, as in a list of plain values. What follows the {@link #endOfContent} is left out.
   */
  static Optional<Map<String, Stanza>> entries(List<String> all) {
    List<String> lines = all.subList(0, endOfContent(all));
    Map<String, Stanza> entries = new LinkedHashMap<>();
    for (int from = 0, head = nextContent(lines, 0); head < lines.size(); ) {
      int next = nextSibling(lines, head);
      int to = next;
      int least = head + endOfContent(lines.subList(head, next));
      while (to > least && next < lines.size() && isRemarkOn(lines.get(to - 1), lines.get(next))) {
        to--;
      }
      Stanza entry =
          new Stanza(lines.subList(from, head), lines.get(head), lines.subList(head + 1, to));
      if ((next < lines.size() && indentOf(lines.get(next)) != entry.indent())
          || entry.identity().isEmpty()
          || entries.put(entry.identity(), entry) != null) {
        return Optional.empty();
      }
      from = to;
      head = next;
    }
    return Optional.of(entries);
  }

  /** Returns how many of some lines are left without the comments and blank lines at their end. */
  static int endOfContent(List<String> lines) {
    int first = nextContent(lines, 0);
    int indent = first < lines.size() ? indentOf(lines.get(first)) : Integer.MAX_VALUE;
    int last = lines.size();
    while (last > 0 && isRemark(lines.get(last - 1))) {
      last--;
    }
    String style = styleOfTextAt(lines, last - 1);
    int end = lines.size();
    while (end > last
        && (style.isEmpty()
            || (lines.get(end - 1).isBlank()
                ? !style.contains("+")
                : indentOf(lines.get(end - 1)) <= indent))) {
      end--;
    }
    return end;
  }

  /**
   * Returns the mark of the block of text that a line opens or lies in, or else nothing. There,
   * what looks like a comment or a blank line may be part of the value.
   */
  private static String styleOfTextAt(List<String> lines, int line) {
    int indent = Integer.MAX_VALUE;
    for (int at = line; at >= 0 && indent > 0; at--) {
      if (!isRemark(lines.get(at)) && indentOf(lines.get(at)) < indent) {
        Matcher style = TEXT_BLOCK.matcher(lines.get(at));
        if (style.find()) {
          return style.group(1);
        }
        indent = indentOf(lines.get(at));
      }
    }
    return "";
  }

  private static int nextContent(List<String> lines, int from) {
    int at = from;
    while (at < lines.size() && isRemark(lines.get(at))) {
      at++;
    }
    return at;
  }

  /** YAML lets the dashes of a list stand right below its key. */
  private static int nextSibling(List<String> lines, int head) {
    int indent = indentOf(lines.get(head));
    int at = nextContent(lines, head + 1);
    while (at < lines.size()
        && (indentOf(lines.get(at)) > indent
            || (indentOf(lines.get(at)) == indent
                && hasDash(lines.get(at))
                && !hasDash(lines.get(head))))) {
      at = nextContent(lines, at + 1);
    }
    return at;
  }

  private static boolean isRemarkOn(String line, String head) {
    return line.isBlank() || (isRemark(line) && indentOf(line) <= indentOf(head));
  }

  private static boolean isRemark(String line) {
    return line.isBlank() || line.stripLeading().startsWith("#");
  }

  private static boolean hasDash(String line) {
    return (line.strip() + " ").startsWith("- ");
  }

  private static int indentOf(String line) {
    return line.length() - line.stripLeading().length();
  }

  int indent() {
    return indentOf(head);
  }

  boolean isListed() {
    return hasDash(head);
  }

  /** Returns what stays the same through edits: a name or an id. It is empty if nothing does. */
  String identity() {
    if (isListed()) {
      return head.contains("ref!! ") && body.isEmpty() ? head.strip() : field("Id");
    }
    Matcher item = ITEM.matcher(key());
    return item.matches() ? item.group(1) : key().replaceFirst("[*!]++$", "");
  }

  /**
   * Returns what no two entries of one owner may share besides: a dictionary's key, or the base of
   * a part. It is empty if there is no such thing.
   */
  String name() {
    if (isListed()) {
      return field("BasePartId") + field("InstanceId");
    }
    Matcher item = ITEM.matcher(key());
    return item.matches() ? requireNonNullElse(item.group(2), "") : "";
  }

  private String field(String name) {
    return inner().stream()
        .map(String::strip)
        .filter(line -> line.startsWith(name + ": "))
        .findFirst()
        .orElse("");
  }

  private String key() {
    return keyOf(head);
  }

  private static String keyOf(String line) {
    Matcher key = KEY.matcher(line.strip());
    return key.lookingAt() ? key.group(1).replaceAll("^[\"']|[\"']$", "") : line.strip();
  }

  /** Returns where the key and its colon end. */
  private int keyEnd() {
    Matcher key = KEY.matcher(head).region(indent(), head.length());
    return key.lookingAt() ? key.end() : head.length();
  }

  /** Tells whether this says something other than its base does. */
  boolean isOverride() {
    return isOverride(head);
  }

  /** Tells whether this marks an item of the base as removed. */
  boolean isDeletion() {
    return head.contains(DELETED);
  }

  private static boolean isOverride(String line) {
    return line.contains(DELETED) || (line.contains("*") && keyOf(line).contains("*"));
  }

  /** Returns the lines of the overrides in this, its own too. */
  List<String> overrides() {
    return content().stream().filter(Stanza::isOverride).toList();
  }

  /** Tells whether this is an object or a collection, and not one value. */
  boolean hasEntries() {
    Matcher opening = opening();
    return isListed()
        || (opening.matches() && (opening.group(2) != null || nextContent(body, 0) < body.size()));
  }

  private Matcher opening() {
    return OPENING.matcher(head.substring(keyEnd()));
  }

  String tag() {
    Matcher opening = opening();
    return opening.matches() ? requireNonNullElse(opening.group(1), "").strip() : "";
  }

  /** Returns the lines of the entries. The first of a listed object stands behind its dash. */
  List<String> inner() {
    if (!isListed()) {
      return body;
    }
    List<String> lines = new ArrayList<>(List.of(head.replaceFirst("-", " ")));
    lines.addAll(body);
    return lines;
  }

  /** Returns this with the lines of other entries, or with {@code none} if there are none. */
  Stanza holding(List<String> lines, String none) {
    if (isListed()) {
      int first = nextContent(lines, 0);
      List<String> rest = new ArrayList<>(lines);
      String dashed = head.substring(0, indent() + 1) + rest.remove(first).substring(indent() + 1);
      return new Stanza(remarks, dashed, rest);
    }
    Matcher opening = opening();
    return new Stanza(
        remarks,
        head.substring(0, keyEnd())
            + (tag().isEmpty() ? "" : " " + tag())
            + (nextContent(lines, 0) == lines.size() ? " " + none : "")
            + (opening.matches() ? requireNonNullElse(opening.group(3), "") : ""),
        lines);
  }

  /** Returns the lines without the comments above, behind and below them. */
  List<String> meaning() {
    List<String> lines = content();
    Matcher commented = COMMENTED.matcher(head);
    lines.set(0, commented.matches() ? commented.group(1) : head);
    return lines.subList(0, endOfContent(lines));
  }

  /** Returns this value with the comments of another. */
  Stanza commentedAs(Stanza other) {
    Matcher commented = COMMENTED.matcher(other.head);
    List<String> lines = new ArrayList<>(meaning());
    if (lines.size() > 1 || lines.get(0).contains("#")) {
      return withRemarks(other.remarks);
    }
    List<String> theirs = other.content();
    return new Stanza(
        other.remarks,
        lines.get(0) + (commented.matches() ? commented.group(2) : ""),
        theirs.subList(endOfContent(theirs), theirs.size()));
  }

  /** Tells members from the items of a list, of a dictionary and of a list without ids. */
  String kind() {
    return isListed()
        ? "-"
        : !ITEM.matcher(key()).matches() ? "" : key().contains("~") ? "~" : "id";
  }

  /** Returns what tells a reader which entry this is. */
  String title() {
    String name = isListed() ? field("Name") : "";
    return !name.isEmpty() ? name : isListed() ? identity() : head.strip().replaceFirst(":$", "");
  }

  Stanza withRemarks(List<String> others) {
    return new Stanza(others, head, body);
  }

  /** Returns the lines without the remarks above them. */
  List<String> content() {
    List<String> lines = new ArrayList<>(List.of(head));
    lines.addAll(body);
    return lines;
  }
}
