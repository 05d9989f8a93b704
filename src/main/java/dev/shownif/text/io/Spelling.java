package dev.shownif.text.io;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private static final int LONGEST_NAME = 200;
  private static final int MOST_SUGGESTIONS = 3;
  private static final CharMatcher NO_LETTER =
      CharMatcher.forPredicate(c -> !Character.isLetterOrDigit(c));

  private Spelling() {}

  /**
   * Suggests names until it has compared too many. Each suggestion looks at every name, so
   * thousands of typos would otherwise take quadratic time.
   */
  public static final class Allowance {
    private static final int NAMES_COMPARED = 200_000;

    private long compared;

    /** As {@link Spelling#nearest}, while the allowance lasts. */
    public Optional<String> nearest(String typed, Collection<String> names) {
      return allows(names) ? Spelling.nearest(typed, names) : Optional.empty();
    }

    /** As {@link Spelling#didYouMean}, while the allowance lasts. */
    public String didYouMean(String typed, Collection<String> names) {
      return allows(names) ? Spelling.didYouMean(typed, names) : "";
    }

    private boolean allows(Collection<String> names) {
      compared += names.size();
      return compared <= NAMES_COMPARED;
    }
  }

  /** Returns {@code "; did you mean 'x'?"} to end a message with, or nothing if no name is near. */
  public static String didYouMean(String typed, Iterable<String> names) {
    return nearest(typed, names).map(n -> "; did you mean " + Printable.quote(n) + "?").orElse("");
  }

  /**
   * As {@link #didYouMean(String, Iterable)}, for names that people also know by their labels.
   *
   * @param labels the label of each name
   */
  public static String didYouMean(String typed, Map<String, String> labels) {
    String wanted = letters(typed);
    List<String> meant = namesOf(wanted, labels);
    if (meant.isEmpty()) {
      String byName = didYouMean(typed, labels.keySet());
      if (!byName.isEmpty()) {
        return byName;
      }
      meant =
          nearest(wanted, Iterables.transform(labels.values(), Spelling::letters))
              .map(near -> namesOf(near, labels))
              .orElse(List.of());
    }
    if (meant.isEmpty()) {
      return "";
    }
    int named = Math.min(meant.size(), MOST_SUGGESTIONS);
    return "; did you mean "
        + String.join(" or ", Lists.transform(meant.subList(0, named), Printable::quote))
        + (named < meant.size()
            ? ", or one of " + (meant.size() - named) + " more with that label?"
            : "?");
  }

  /** A view spells a name as words where there is no label, and leaves out a first namespace. */
  private static List<String> namesOf(String letters, Map<String, String> labels) {
    return labels.entrySet().stream()
        .filter(
            each ->
                !letters.isEmpty()
                    && Stream.of(
                            each.getValue(),
                            each.getKey(),
                            each.getKey().substring(each.getKey().indexOf(':') + 1))
                        .anyMatch(text -> letters(text).equals(letters)))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String letters(String text) {
    return NO_LETTER.removeFrom(text).toLowerCase(Locale.ROOT);
  }

  /** Returns the name that is fewest slips away, or else one whose last part was typed alone. */
  public static Optional<String> nearest(String typed, Iterable<String> names) {
    if (typed.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.min(3, (wanted.length() + 1) / 3);
    String best = null;
    int fewest = allowed + 2;
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      boolean near = Math.abs(candidate.length() - wanted.length()) <= allowed;
      int slips = near ? slips(wanted, candidate) : Integer.MAX_VALUE;
      if (slips > allowed) {
        slips = isLastPart(wanted, candidate) ? allowed + 1 : Integer.MAX_VALUE;
      }
      if (slips < fewest) {
        best = name;
        fewest = slips;
      }
    }
    return Optional.ofNullable(best);
  }

  private static boolean isLastPart(String part, String name) {
    int before = name.length() - part.length() - 1;
    return before >= 0 && name.endsWith(part) && ":/.".indexOf(name.charAt(before)) >= 0;
  }

  /** Counts the letters added, dropped, replaced or swapped with a neighbour. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
