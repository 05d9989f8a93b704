package dev.shownif.format.katana;

import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import dev.shownif.text.Position;
import dev.shownif.text.io.HintValues;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The hints of one parameter or page, however the file spelled them. A later one wins. */
final class Hints {
  /** A member of a list, which is its own key, or of a dictionary. */
  record Entry(String key, String value) {}

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, List<Entry>> entries = new HashMap<>();
  private final Map<String, Supplier<Position>> positions = new HashMap<>();

  /** Adds a hint. Few places are ever asked for, so they are found on demand. */
  void put(String name, String text, Supplier<Position> position) {
    texts.put(name, text);
    entries.remove(name);
    positions.put(name, position);
  }

  /** Adds a list whose items may hold the separators of its text. */
  void putList(String name, List<String> items, Supplier<Position> position) {
    put(name, String.join("|", items), position);
    entries.put(name, items.stream().map(item -> new Entry(item, item)).toList());
  }

  /** Adds a dictionary whose members may hold the separators of its text. */
  void putDictionary(String name, List<Entry> members, Supplier<Position> position) {
    put(name, members.stream().map(e -> e.key + ":" + e.value).collect(joining("|")), position);
    entries.put(name, members);
  }

  Optional<String> text(String name) {
    return Optional.ofNullable(texts.get(name));
  }

  Optional<Boolean> flag(String name) {
    return text(name).flatMap(HintValues::number).map(number -> number != 0);
  }

  /** Returns {@code a|b} as entries. */
  List<Entry> list(String name) {
    return entries(name, item -> new Entry(item, item));
  }

  /** Returns {@code a:1|b:2} as entries. A value may hold further colons. */
  List<Entry> dictionary(String name) {
    return entries(
        name,
        item -> {
          int colon = item.indexOf(':');
          return new Entry(colon < 0 ? item : item.substring(0, colon), item.substring(colon + 1));
        });
  }

  private List<Entry> entries(String name, Function<String, Entry> reader) {
    String text = text(name).orElse("");
    if (entries.containsKey(name) || text.isEmpty()) {
      return entries.getOrDefault(name, List.of());
    }
    return Splitter.on('|').splitToStream(text).map(reader).toList();
  }

  /** Returns the place of the first of these hints that is given. */
  Optional<Position> position(String... names) {
    return Stream.of(names)
        .map(positions::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(Supplier::get);
  }

  /** Returns all hints, overlaid with the members of one dictionary. */
  Map<String, String> with(String dictionary) {
    Map<String, String> merged = new HashMap<>(texts);
    dictionary(dictionary).forEach(entry -> merged.put(entry.key, entry.value));
    return merged;
  }

  /**
   * Returns all hints as text, with the members of some dictionaries in place of those. A member
   * whose name is taken goes by {@code dictionary.member}.
   */
  Map<String, String> flattened(String... dictionaries) {
    Map<String, String> flat = new LinkedHashMap<>(texts);
    for (String name : dictionaries) {
      flat.remove(name);
      for (Entry entry : dictionary(name)) {
        flat.put(flat.containsKey(entry.key) ? name + "." + entry.key : entry.key, entry.value);
      }
    }
    return flat;
  }

  /** Returns the widget, of which Katana's {@code default} is none. */
  String widget() {
    String widget = text("widget").orElse("").strip();
    return Ascii.equalsIgnoreCase(widget, "default") ? "" : widget;
  }

  boolean hasWidget(String widget) {
    return Ascii.equalsIgnoreCase(widget(), widget);
  }
}
