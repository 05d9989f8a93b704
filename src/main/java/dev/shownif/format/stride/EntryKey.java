package dev.shownif.format.stride;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The key of a mapping's entry.
 *
 * <pre>
 * key   = name marks | id marks | id marks "~" [name ["*"]]
 * marks = ["*"] ["!"] | "!*"          overridden, sealed
 * </pre>
 *
 * @param id an item's id, or null for a member
 * @param name a member's name or a dictionary's key, or null for a list's item
 * @param starred whether the value is overridden
 * @param sealed whether it bears the mark that Stride reads and no longer uses
 * @param keyStarred whether a dictionary's key is overridden
 */
record EntryKey(
    @Nullable UUID id, @Nullable String name, boolean starred, boolean sealed, boolean keyStarred) {
  private static final Pattern ITEM =
      Pattern.compile(
          "(\\p{XDigit}{16})(\\p{XDigit}{16})(\\*!?|!\\*?)?(?:~(.*?)(\\*)?)?", Pattern.DOTALL);

  /** The longest come last. */
  private static final List<String> MARKS = List.of("*", "!", "*!", "!*");

  static EntryKey parse(String text) {
    Matcher item = ITEM.matcher(text);
    if (!item.matches()) {
      return member(text);
    }
    UUID id =
        new UUID(
            Long.parseUnsignedLong(item.group(1), 16), Long.parseUnsignedLong(item.group(2), 16));
    String marks = requireNonNullElse(item.group(3), "");
    return new EntryKey(
        id, item.group(4), marks.contains("*"), marks.contains("!"), item.group(5) != null);
  }

  /** Reads a key as a member's name, whatever it looks like. */
  static EntryKey member(String text) {
    String marks = "";
    for (String mark : MARKS) {
      marks = text.endsWith(mark) ? mark : marks;
    }
    String name = text.substring(0, text.length() - marks.length());
    return new EntryKey(null, name, marks.contains("*"), marks.contains("!"), false);
  }

  @Override
  public String toString() {
    String marks = (starred ? "*" : "") + (sealed ? "!" : "");
    if (id == null) {
      return name + marks;
    }
    return id.toString().replace("-", "")
        + marks
        + (name == null ? "" : "~" + name + (keyStarred ? "*" : ""));
  }
}
