package dev.shownif.format.katana;

import static java.util.Objects.requireNonNull;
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
  private final Map<String, List<String>> lists = new HashMap<>();
  private final Map<String, List<Entry>> dictionaries = new HashMap<>();
  private final Map<String, Supplier<Position>> positions = new HashMap<>();

  /** Adds a hint. Few places are ever asked for, so they are found on demand. */
  void put(String name, String text, Supplier<Position> position) {
    texts.put(name, text);
    lists.remove(name);
    dictionaries.remove(name);
    positions.put(name, position);
  }

  /** Adds a list whose items may hold the separators of its text. */
  void putList(String name, List<String> items, Supplier<Position> position) {
    put(name, String.join("|", items), position);
    lists.put(name, items);
  }

  /** Adds a dictionary whose members may hold the separators of its text. */
  void putDictionary(String name, List<Entry> members, Supplier<Position> position) {
    put(name, members.stream().map(e -> e.key + ":" + e.value).collect(joining("|")), position);
    dictionaries.put(name, members);
  }

  /** Returns what a struct passes on to a field: all but the hints that describe the struct. */
  Hints inherited() {
    Hints field = new Hints();
    texts.forEach(
        (name, text) -> {
          boolean describes =
              name.equals("label")
                  || name.equals("help")
                  || (name.equals("widget") && !hasWidget("null"));
          if (!describes) {
            field.put(name, text, requireNonNull(positions.get(name)));
          }
        });
    return field;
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
    return entries(name, item -> cut(item, item.indexOf(':')));
  }

  /** Returns {@code 16:9:0|4:3:1} as entries. The values hold no colon, and so a key may. */
  List<Entry> numberDictionary(String name) {
    return entries(name, item -> cut(item, item.lastIndexOf(':')));
  }

  private static Entry cut(String item, int colon) {
    return new Entry(colon < 0 ? item : item.substring(0, colon), item.substring(colon + 1));
  }

  private List<Entry> entries(String name, Function<String, Entry> reader) {
    if (dictionaries.containsKey(name)) {
      return dictionaries.get(name);
    }
    String text = text(name).orElse("");
    List<String> items = text.isEmpty() ? List.of() : Splitter.on('|').splitToList(text);
    return lists.getOrDefault(name, items).stream().map(reader).toList();
  }

  /** Returns the place of the first of these hints that is given. */
  Optional<Position> position(String... names) {
    return Stream.of(names)
        .map(positions::get)
        .filter(Objects::nonNull)
        .findFirst()
        .map(Supplier::get);
  }

  /**
   * Returns all hints, overlaid with the members of some dictionaries, of which a later one wins.
   */
  Map<String, String> with(String... dictionaries) {
    Map<String, String> merged = new HashMap<>(texts);
    for (String name : dictionaries) {
      dictionary(name).forEach(entry -> merged.put(entry.key, entry.value));
    }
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
