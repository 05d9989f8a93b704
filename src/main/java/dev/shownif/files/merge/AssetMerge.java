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
import java.util.regex.Pattern;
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
  private static final Pattern REFERENCE = Pattern.compile("ref!! ([\\p{XDigit}-]{36})");
  private static final Pattern ID = Pattern.compile("\\bId: ([\\p{XDigit}-]{36})");

  /**
   * Returns the text with our changes and with those of the file as it is now, whose line ends it
   * has. Where both changed one value, ours counts, unless we only inherited it and the file
   * overrides it.
   *
   * @throws InputException if the changes meet in any other way
   */
  public String onto(Source theirs) {
    Stanza whole = requireNonNull(join(root(ancestor), root(ours), root(theirs.text())));
    checkReferences(whole.body(), theirs.text());
    String lineEnd = theirs.original().contains("\r\n") ? "\r\n" : "\n";
    return String.join(lineEnd, whole.body()) + (theirs.text().endsWith("\n") ? lineEnd : "");
  }

  /** Refuses a reference from one side to an object that the other has removed. */
  private void checkReferences(List<String> joined, String theirs) {
    Set<String> dangling = danglingIn(String.join("\n", joined));
    dangling.removeAll(danglingIn(ours));
    dangling.removeAll(danglingIn(theirs));
    for (String line : joined) {
      if (dangling.stream().anyMatch(line::contains)) {
        throw conflict(new Stanza(List.of(), line, List.of()));
      }
    }
  }

  private static Set<String> danglingIn(String text) {
    Set<String> ids = new HashSet<>();
    REFERENCE.matcher(text).results().forEach(reference -> ids.add(reference.group(1)));
    ID.matcher(text).results().forEach(id -> ids.remove(id.group(1)));
    return ids;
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
    if (opened == null ? !own.isDeletion() : losesMark(own, opened)) {
      throw refusal("a base has changed, so that your unsaved edit no longer fits at ", own);
    }
    if (opened != null && own.hasEntries() && !own.isOverride()) {
      Map<String, Stanza> before = entriesIfAny(old);
      Map<String, Stanza> after = entriesIfAny(opened);
      entriesIfAny(own).forEach((id, entry) -> checkKept(before.get(id), entry, after.get(id)));
    }
  }

  private static boolean losesMark(Stanza own, Stanza opened) {
    return own.isOverride() && !opened.isOverride() && !own.isDeletion();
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
    if (own == null || theirs == null) {
      Stanza kept = requireNonNull(own == null ? theirs : own);
      if (addsNothing(kept, requireNonNull(old))) {
        return null;
      }
      throw conflict(old);
    }
    if (!own.name().equals(theirs.name()) && !own.isDeletion() && !theirs.isDeletion()) {
      throw conflict(old != null ? old : theirs);
    }
    boolean bothValues = !own.hasEntries() && !theirs.hasEntries();
    if (outranks(theirs, own, old) || (bothValues && old != null && meansSame(own, old))) {
      return theirs;
    }
    if ((bothValues || (own.isDeletion() && outranks(own, theirs, old)))
        && own.indent() == theirs.indent()) {
      return own.commentedAs(theirs);
    }
    return joinEntries(old, own, theirs);
  }

  /** Tells whether a side has changed only comments, or what a part inherits from its base. */
  private static boolean addsNothing(Stanza side, Stanza old) {
    return meansSame(side, old)
        || (side.isListed() && !side.name().isEmpty() && !overridesMore(side, old));
  }

  /** Tells whether one side has made an override of what the other has only inherited. */
  private static boolean outranks(Stanza side, Stanza other, @Nullable Stanza old) {
    return side.isOverride() && (old == null || !old.isOverride()) && !overridesMore(other, old);
  }

  private static boolean meansSame(Stanza a, Stanza b) {
    return a.meaning().equals(b.meaning());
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
    if (all.stream().map(each -> List.of(each.indent(), each.kind())).distinct().count() > 1) {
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
    List<String> below = theirs.inner();
    lines.addAll(below.subList(Stanza.endOfContent(below), below.size()));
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
        cause + Printable.quote(place.title()) + "; undo that edit, or save under another name");
  }
}
