package dev.shownif.format.usd.layer;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import dev.shownif.text.Position;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What stands in the parentheses of a layer, a prim or a property.
 *
 * @param fields in file order; of two with one key and one edit, the later counts
 */
public record Metadata(List<Field> fields) {
  /**
   * One statement.
   *
   * @param edit the word before it
   * @param key its name; {@code comment} for a bare string
   * @param value a {@code String}, {@link Dictionary}, {@link Locator}, {@link Block}, {@link
   *     Verbatim} text, or a {@code List} of those
   * @param position where it starts
   */
  public record Field(ListEdit edit, String key, Object value, Position position) {
    /** Returns a field to be written. */
    public static Field of(String key, Object value) {
      return new Field(ListEdit.EXPLICIT, key, value, Position.NONE);
    }

    /** Returns the items of a class, where a single item is a list of one. */
    public <T> List<T> items(Class<T> kind) {
      List<?> items = value instanceof List<?> list ? list : List.of(value);
      return items.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }

  /** No fields. */
  public static final Metadata NONE = new Metadata(List.of());

  /** Copies the fields. */
  public Metadata {
    fields = List.copyOf(fields);
  }

  /** Tells whether there are no fields. */
  public boolean isEmpty() {
    return fields.isEmpty();
  }

  /** Returns the last field of a key. */
  public Optional<Field> field(String key) {
    for (int i = fields.size() - 1; i >= 0; i--) {
      if (fields.get(i).key.equals(key)) {
        return Optional.of(fields.get(i));
      }
    }
    return Optional.empty();
  }

  private <T> Optional<T> get(String key, Class<T> kind) {
    return field(key).map(Field::value).filter(kind::isInstance).map(kind::cast);
  }

  /** Returns a quoted string. */
  public Optional<String> text(String key) {
    return get(key, String.class);
  }

  /** Returns a number. */
  public Optional<Double> number(String key) {
    return get(key, Verbatim.class).map(word -> parse(word.text()));
  }

  private static @Nullable Double parse(String word) {
    return Doubles.tryParse(word.replace("inf", "Infinity").replace("nan", "NaN"));
  }

  /** Returns a boolean, in any of its spellings. */
  public Optional<Boolean> flag(String key) {
    return number(key)
        .map(number -> number != 0)
        .or(() -> field(key).flatMap(f -> ValueReader.flag(f.value.toString())));
  }

  /** Returns a dictionary, or an empty one. */
  public Dictionary dictionary(String key) {
    return get(key, Dictionary.class).orElse(Dictionary.EMPTY);
  }

  /** Returns the variant that is selected for a set. Unlike other fields, repeated ones add up. */
  public Optional<Dictionary.Entry> selection(String set) {
    for (Field field : Lists.reverse(fields)) {
      if (field.key.equals("variants")
          && field.value instanceof Dictionary selections
          && selections.entries().containsKey(set)) {
        return Optional.of(requireNonNull(selections.entries().get(set)));
      }
    }
    return Optional.empty();
  }

  /** Applies the edits of a key to the list that weaker layers have made. */
  public <T> void edit(String key, Set<T> list, Function<Field, List<T>> items) {
    if (field(key).isPresent()) {
      Map<ListEdit, Field> edits = new EnumMap<>(ListEdit.class);
      fields.stream()
          .filter(field -> field.key.equals(key))
          .forEach(field -> edits.put(field.edit, field));
      edits.forEach((edit, field) -> edit.apply(list, items.apply(field)));
    }
  }

  /** Returns this with a stronger layer's fields in place of its own. Dictionaries merge. */
  public Metadata overlaidBy(Metadata stronger) {
    Map<String, Field> merged = new LinkedHashMap<>();
    fields.forEach(field -> merged.put(field.edit.prefix() + field.key, field));
    for (Field field : stronger.fields) {
      merged.put(
          field.edit.prefix() + field.key,
          field.value instanceof Dictionary nested
              ? Field.of(field.key, joined(field.key).overlaidBy(nested))
              : field);
    }
    return new Metadata(List.copyOf(merged.values()));
  }

  /** Selections that are stated twice add up. Of any other dictionary, the last counts. */
  private Dictionary joined(String key) {
    Dictionary all = Dictionary.EMPTY;
    for (Field field : key.equals("variants") ? fields : field(key).stream().toList()) {
      all =
          field.key.equals(key) && field.value instanceof Dictionary more
              ? all.overlaidBy(more)
              : all;
    }
    return all;
  }
}
