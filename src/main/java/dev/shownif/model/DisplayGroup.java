package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import dev.shownif.expr.Condition;
import dev.shownif.text.io.Limits;
import java.util.ArrayList;
import java.util.List;

/** A group of properties with hints of its own. Immutable, as {@link Property} is. */
public final class DisplayGroup {
  private static final Splitter LEVELS = Splitter.on(':').omitEmptyStrings();

  private final String path;
  private final String label;
  private final Condition shownIf;
  private final Condition readOnlyIf;
  private final boolean hidden;
  private final boolean expanded;

  private DisplayGroup(
      String path,
      String label,
      Condition shownIf,
      Condition readOnlyIf,
      boolean hidden,
      boolean expanded) {
    this.path = path;
    this.label = label;
    this.shownIf = shownIf;
    this.readOnlyIf = readOnlyIf;
    this.hidden = hidden;
    this.expanded = expanded;
  }

  /** Returns an expanded group without conditions; {@code A:B} is B inside A. */
  public static DisplayGroup of(String path) {
    String normal = normalize(path);
    checkArgument(!normal.isEmpty(), "a group needs a name, not '%s'", path);
    return new DisplayGroup(
        normal,
        normal.substring(normal.lastIndexOf(':') + 1),
        Condition.NONE,
        Condition.NONE,
        false,
        true);
  }

  static String normalize(String path) {
    List<String> levels = LEVELS.splitToList(path);
    checkArgument(levels.size() <= Limits.DEPTH, "a group is %s", Limits.TOO_DEEP);
    return levels.size() == 1 ? levels.get(0) : String.join(":", levels);
  }

  /**
   * Returns a path and those of the groups around it, outermost first; for the empty path, none.
   */
  static List<String> pathsAround(String path) {
    List<String> paths = new ArrayList<>(2);
    for (String at = path; !at.isEmpty(); at = parentOf(at)) {
      paths.add(at);
    }
    return Lists.reverse(paths);
  }

  static String parentOf(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf(':')));
  }

  /** Returns the full name, with the groups around it. */
  public String path() {
    return path;
  }

  /** Returns the path of the group around this one, or the empty string. */
  public String parent() {
    return parentOf(path);
  }

  /** Returns the label, which starts as the last part of the path. */
  public String label() {
    return label;
  }

  /** Says what an editor calls this. */
  public DisplayGroup label(String label) {
    return new DisplayGroup(path, label, shownIf, readOnlyIf, hidden, expanded);
  }

  /** Returns the condition under which this is shown. */
  public Condition shownIf() {
    return shownIf;
  }

  /** Shows this and all in it only while infix text holds. */
  public DisplayGroup shownIf(String condition) {
    return shownIf(Condition.parse(condition));
  }

  /** Shows this and all in it only while a condition holds. */
  public DisplayGroup shownIf(Condition condition) {
    return new DisplayGroup(path, label, condition, readOnlyIf, hidden, expanded);
  }

  /** Returns the condition under which all in this is locked. */
  public Condition readOnlyIf() {
    return readOnlyIf;
  }

  /** Locks all in this while a condition holds. */
  public DisplayGroup readOnlyIf(Condition condition) {
    return new DisplayGroup(path, label, shownIf, condition, hidden, expanded);
  }

  /** Tells whether this is hidden whatever its condition says. */
  public boolean hidden() {
    return hidden;
  }

  /** Hides this and all in it, whatever its condition says. */
  public DisplayGroup hidden(boolean hidden) {
    return new DisplayGroup(path, label, shownIf, readOnlyIf, hidden, expanded);
  }

  /** Tells whether an editor starts with this open. */
  public boolean expanded() {
    return expanded;
  }

  /** Says whether an editor starts with this open. */
  public DisplayGroup expanded(boolean expanded) {
    return new DisplayGroup(path, label, shownIf, readOnlyIf, hidden, expanded);
  }

  @Override
  public String toString() {
    return path;
  }
}
