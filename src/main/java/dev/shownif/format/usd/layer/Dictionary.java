package dev.shownif.format.usd.layer;

import dev.shownif.model.Type;
import dev.shownif.text.Position;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A dictionary of typed values.
 *
 * @param entries by key, in file order
 */
public record Dictionary(Map<String, Entry> entries) {
  /**
   * A value and its type.
   *
   * @param type the type; {@link UsdTypes#DICTIONARY} for a nested dictionary
   * @param value the value
   * @param position where the value stands
   */
  public record Entry(Type type, Object value, Position position) {
    /** Returns an entry to be written. */
    public static Entry of(Type type, Object value) {
      return new Entry(type, value, Position.NONE);
    }

    /** Returns a nested dictionary to be written. */
    public static Entry of(Map<String, Entry> entries) {
      return of(UsdTypes.DICTIONARY, new Dictionary(entries));
    }
  }

  /** No entries. */
  public static final Dictionary EMPTY = new Dictionary(Map.of());

  /** Returns the value of a key, if it is of a class. */
  public <T> Optional<T> get(String key, Class<T> kind) {
    return Optional.ofNullable(entries.get(key))
        .map(Entry::value)
        .filter(kind::isInstance)
        .map(kind::cast);
  }

  /** Returns the dictionary under a key, or an empty one. */
  public Dictionary dictionary(String key) {
    return get(key, Dictionary.class).orElse(EMPTY);
  }

  /** Returns this merged with a stronger dictionary, key by key at every depth. */
  public Dictionary overlaidBy(Dictionary stronger) {
    if (entries.isEmpty()) {
      return stronger;
    }
    Map<String, Entry> merged = new LinkedHashMap<>(entries);
    for (Map.Entry<String, Entry> pair : stronger.entries.entrySet()) {
      Entry entry = pair.getValue();
      if (entry.value instanceof Dictionary nested) {
        entry = new Entry(entry.type, dictionary(pair.getKey()).overlaidBy(nested), entry.position);
      }
      merged.put(pair.getKey(), entry);
    }
    return new Dictionary(merged);
  }
}
