package dev.shownif.files.merge;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multisets;
import com.google.common.collect.Sets;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Our unsaved edits of an asset, as the difference of two texts. Members are matched by name, and
 * items and parts by id, so an edit never lands in another object that looks the same.
 *
 * @param file the name of the asset's file
 * @param ancestor what that file held when it was last read or written
 * @param ours what a save would write now
 */
public record AssetMerge(String file, String ancestor, String ours) {
  /**
   * Returns the text with our changes and with those of the file as it is now, whose line ends it
   * has. Where both changed one value, ours counts, unless we only inherited it and the file
   * overrides it.
   *
   * @throws InputException if the changes meet in any other way
   */
  public String onto(Source theirs) {
    Stanza whole = requireNonNull(join(root(ancestor), root(ours), root(theirs.text())));
    String lineEnd = theirs.original().contains("\r\n") ? "\r\n" : "\n";
    return String.join(lineEnd, whole.body()) + (theirs.text().endsWith("\n") ? lineEnd : "");
  }

  /**
   * Checks that our new overrides are in the text of the asset as it was then opened. A base that
   * drops an object, or changes its type, takes the overrides in it along.
   *
   * @throws InputException if one is not
   */
  public void checkKeptIn(String opened) {
    checkKept(root(ancestor), root(ours), root(opened));
  }

  private void checkKept(@Nullable Stanza old, Stanza own, @Nullable Stanza opened) {
    if (!overridesMore(own, old)) {
      return;
    }
    if (opened == null ? !own.head().contains("~(Deleted)") : losesMark(own, opened)) {
      throw refusal("a base has changed, so that your unsaved edit no longer fits at ", own);
    }
    if (opened != null && own.hasEntries() && !own.isOverride()) {
      Map<String, Stanza> before = entriesIfAny(old);
      Map<String, Stanza> after = entriesIfAny(opened);
      entriesIfAny(own).forEach((id, entry) -> checkKept(before.get(id), entry, after.get(id)));
    }
  }

  private static boolean losesMark(Stanza own, Stanza opened) {
    return own.isOverride() && !opened.isOverride() && !own.head().contains("~(Deleted)");
  }

  private static Map<String, Stanza> entriesIfAny(@Nullable Stanza stanza) {
    return stanza == null ? Map.of() : Stanza.entries(stanza.inner()).orElse(Map.of());
  }

  private static Stanza root(String text) {
    return new Stanza(List.of(), "its top:", text.lines().toList());
  }

  /** Joins three states of an entry. One that is missing is null. */
  private @Nullable Stanza join(
      @Nullable Stanza old, @Nullable Stanza own, @Nullable Stanza theirs) {
    if (areAlike(own, old) || areAlike(own, theirs)) {
      return theirs;
    }
    if (areAlike(theirs, old)) {
      return own == null || theirs == null ? own : own.withRemarks(theirs.remarks());
    }
    if (own == null || theirs == null || !own.name().equals(theirs.name())) {
      throw conflict(requireNonNull(old != null ? old : theirs));
    }
    if (theirs.isOverride() && (old == null || !old.isOverride()) && !overridesMore(own, old)) {
      return theirs;
    }
    if (!own.hasEntries() && !theirs.hasEntries() && own.indent() == theirs.indent()) {
      return own.withRemarks(theirs.remarks());
    }
    return joinEntries(old, own, theirs);
  }

  private static boolean areAlike(@Nullable Stanza a, @Nullable Stanza b) {
    return a == null ? b == null : (b != null && a.content().equals(b.content()));
  }

  private static boolean overridesMore(Stanza own, @Nullable Stanza old) {
    return !Multisets.containsOccurrences(
        ImmutableMultiset.copyOf(old == null ? List.of() : old.overrides()),
        ImmutableMultiset.copyOf(own.overrides()));
  }

  private Stanza joinEntries(@Nullable Stanza old, Stanza own, Stanza theirs) {
    Map<String, Stanza> before = old == null ? Map.of() : entries(old, own);
    Map<String, Stanza> mine = entries(own, own);
    Map<String, Stanza> other = entries(theirs, own);
    List<Stanza> all =
        Stream.of(before, mine, other).flatMap(map -> map.values().stream()).toList();
    if (!areAlike(mine.get("Id"), other.get("Id"))) {
      throw conflict(mine.getOrDefault("Id", own));
    }
    if (all.stream().map(Stanza::indent).distinct().count() > 1) {
      throw conflict(own);
    }
    Map<String, Stanza> joined = new HashMap<>();
    Set<String> names = new HashSet<>();
    for (String id : Sets.union(mine.keySet(), other.keySet())) {
      Stanza entry = join(before.get(id), mine.get(id), other.get(id));
      if (entry != null && !entry.name().isEmpty() && !names.add(entry.name())) {
        throw conflict(entry);
      }
      joined.compute(id, (key, none) -> entry);
    }
    List<String> lines = new ArrayList<>();
    for (String id : order(before.keySet(), mine.keySet(), other.keySet(), own)) {
      Stanza entry = joined.get(id);
      if (entry != null) {
        lines.addAll(entry.remarks());
        lines.addAll(entry.content());
      }
    }
    Stanza opener = old != null && own.isOverride() == old.isOverride() ? theirs : own;
    return opener
        .withRemarks(theirs.remarks())
        .holding(lines, all.stream().anyMatch(Stanza::isListed) ? "[]" : "{}");
  }

  /** Returns the entries of a state, which must be of the same kind as ours. */
  private Map<String, Stanza> entries(Stanza state, Stanza own) {
    if (!state.hasEntries() || !state.tag().equals(own.tag())) {
      throw conflict(own);
    }
    return Stanza.entries(state.inner()).orElseThrow(() -> conflict(own));
  }

  /** The side that has moved entries gives the order. The other's new ones keep their place. */
  private List<String> order(Set<String> old, Set<String> own, Set<String> theirs, Stanza owner) {
    boolean weMoved = !shared(own, old).equals(shared(old, own));
    boolean theyMoved = !shared(theirs, old).equals(shared(old, theirs));
    if (weMoved && theyMoved && !shared(own, theirs).equals(shared(theirs, own))) {
      throw conflict(owner);
    }
    Set<String> leading = weMoved ? own : theirs;
    Map<String, List<String>> after = new LinkedHashMap<>();
    Iterables.concat(List.of(""), leading).forEach(id -> after.put(id, new ArrayList<>()));
    String anchor = "";
    for (String id : weMoved ? theirs : own) {
      if (leading.contains(id)) {
        anchor = id;
      } else {
        requireNonNull(after.get(anchor)).add(id);
      }
    }
    return after.entrySet().stream()
        .flatMap(run -> Stream.concat(Stream.of(run.getKey()), run.getValue().stream()))
        .toList();
  }

  private static List<String> shared(Set<String> ordered, Set<String> other) {
    return ordered.stream().filter(other::contains).toList();
  }

  private InputException conflict(Stanza place) {
    return refusal("the file and your unsaved edits have both changed it at ", place);
  }

  private InputException refusal(String cause, Stanza place) {
    return new InputException(
        new Position(file, 0, 0),
        cause
            + Printable.quote(place.head().strip().replaceFirst(":$", ""))
            + "; undo that edit, or save under another name");
  }
}
