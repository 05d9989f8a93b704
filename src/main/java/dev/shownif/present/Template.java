package dev.shownif.present;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One way to draw a part of the rows that it matches.
 *
 * @param name unique among the templates of its part
 * @param part which part of a row it draws
 * @param matches which rows it is for
 * @param view makes the view of a row
 * @param rank how it stands against others that match
 * @param overrides the names of the templates that it goes before
 * @param <V> the toolkit's kind of view
 */
public record Template<V>(
    String name,
    Part part,
    Predicate<Row> matches,
    Function<Row, ? extends V> view,
    Rank rank,
    Set<String> overrides) {
  /** The parts of a row. */
  public enum Part {
    /** What names the row. */
    HEADER,
    /** What shows and changes its value. */
    EDITOR,
    /** What follows its children. */
    FOOTER
  }

  /** Which other templates one goes before. Among equals, the one added first wins. */
  public enum Rank {
    /** All others, whatever they name. */
    ALL,
    /** Those of a lower rank, unless they name it. */
    MOST,
    /** Those that it names, and those of rank {@link #NONE}. */
    SOME,
    /** No other: it is a fallback. */
    NONE
  }

  /** Copies the names. */
  public Template {
    overrides = Set.copyOf(overrides);
  }

  /** Returns a template of rank {@link Rank#SOME}. */
  public static <V> Template<V> of(
      String name, Part part, Predicate<Row> matches, Function<Row, ? extends V> view) {
    return new Template<>(name, part, matches, view, Rank.SOME, Set.of());
  }

  /** Returns this with another rank. */
  public Template<V> ranked(Rank rank) {
    return new Template<>(name, part, matches, view, rank, overrides);
  }

  /** Returns this, going before the templates of these names. */
  public Template<V> overriding(String... names) {
    return new Template<>(name, part, matches, view, rank, ImmutableSet.copyOf(names));
  }

  boolean precedes(Template<?> other) {
    boolean names = overrides.contains(other.name);
    if (heedsNames() && other.heedsNames() && (names || other.overrides.contains(name))) {
      return !other.overrides.contains(name);
    }
    return rank.compareTo(other.rank) < 0;
  }

  private boolean heedsNames() {
    return rank == Rank.MOST || rank == Rank.SOME;
  }
}
