package dev.shownif.present.view;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.present.Row;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Which rows the user asks to see.
 *
 * @param search words that must each occur in a row or above it; or {@code reads:} and a path, for
 *     that control and the rows that it governs
 * @param showsHidden whether hidden rows are listed when nothing narrows the list
 * @param changedOnly whether only overridden rows are listed
 */
public record Filter(String search, boolean showsHidden, boolean changedOnly) {
  public static final Filter NONE = new Filter("", false, false);

  private static final String READS = "reads:";

  /** The hint with further words that a row is found by, as .NET's rule files have it. */
  private static final String TERMS = "SearchTerms";

  /** Returns the search for a control and the rows that it governs. */
  static String governedBy(MemberNode control) {
    return READS + control.path();
  }

  public boolean isSearch() {
    return !search.isBlank();
  }

  /** Tells whether only some rows are wanted. Groups are then open, to show them. */
  public boolean narrows() {
    return isSearch() || changedOnly;
  }

  /** A search finds hidden rows too: they are the ones that people cannot find by looking. */
  public boolean listsHidden() {
    return showsHidden || narrows();
  }

  /** Returns a filter that lists a row, and is otherwise as like this as it can be. */
  public Filter admitting(Row row) {
    Filter wide = matcher().test(row) ? this : new Filter("", showsHidden, false);
    return wide.listsHidden() || row.isVisible() ? wide : new Filter("", true, false);
  }

  /** Returns the test of whether a row is wanted for its own sake. */
  Predicate<Row> matcher() {
    String text = search.strip();
    List<String> words =
        Splitter.on(CharMatcher.whitespace())
            .omitEmptyStrings()
            .splitToList(text.toLowerCase(Locale.ROOT));
    Predicate<Row> found =
        text.startsWith(READS)
            ? row -> isOrReads(row, text.substring(READS.length()).strip())
            : row -> words.stream().allMatch(word -> occursInOrAbove(row, word));
    return changedOnly ? row -> Changes.isChanged(row) && found.test(row) : found;
  }

  private static boolean occursInOrAbove(Row row, String word) {
    for (Row at = row; at.parent().isPresent(); at = at.parent().orElseThrow()) {
      Property property = at.property();
      if (contains(property.name(), word)
          || contains(Wording.label(at), word)
          || contains(property.hints().getOrDefault(TERMS, ""), word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean contains(String text, String word) {
    return text.toLowerCase(Locale.ROOT).contains(word);
  }

  private static boolean isOrReads(Row row, String path) {
    return RowFinder.nodes(row).stream()
        .anyMatch(
            node ->
                node.root().find(path).orElse(null) instanceof MemberNode control
                    && (control == node || Barrier.governs(control, node)));
  }
}
