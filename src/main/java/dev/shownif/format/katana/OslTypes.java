package dev.shownif.format.katana;

import com.google.common.primitives.Ints;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What OSL source and compiled OSL have in common: their types, defaults and metadata. */
final class OslTypes {
  private OslTypes() {}

  /** Returns a type, which is an array if it has a size, even an empty one. */
  static Type of(String name, Optional<String> size) {
    Type type =
        OslLiterals.TYPES.contains(name) ? ShaderTypes.named(name) : Type.STRING.named(name);
    return size.map(count -> type.array().named(name + "[" + count + "]")).orElse(type);
  }

  /** Returns a default from the scalars of each element, or warns and returns null. */
  static @Nullable Object defaultOf(
      String parameter,
      Type type,
      List<List<String>> parts,
      Position position,
      ShaderOutline outline) {
    Supplier<Object> reader =
        () ->
            type.kind() == Type.Kind.ARRAY
                ? parts.stream()
                    .map(part -> ShaderTypes.fill(type.element().orElseThrow(), part))
                    .toList()
                : ShaderTypes.fill(type, parts.get(0));
    return ShaderTypes.defaultOf(parameter, reader, position, outline);
  }

  /** Returns a default with as many elements as its array has. Too many get a warning. */
  static @Nullable Object sized(
      String parameter,
      Type type,
      Optional<String> size,
      @Nullable Object value,
      Position position,
      ShaderOutline outline) {
    int length = size.map(Ints::tryParse).orElse(0);
    if (length > 0 && value instanceof List<?> given && given.size() > length) {
      outline.warn(
          position,
          "the default of %s has %s elements, but %s holds %s; the rest are ignored"
              .formatted(Printable.quote(parameter), given.size(), type.name(), length));
      return List.copyOf(given.subList(0, length));
    }
    return ShaderTypes.padded(type, value, length);
  }

  /**
   * Adds metadata as a hint: an array is a list, and a colour is its numbers with spaces between.
   *
   * @param parts the scalars of each element
   */
  static void putHint(
      Hints hints, String name, Type type, List<List<String>> parts, Supplier<Position> position) {
    boolean array = type.kind() == Type.Kind.ARRAY;
    Type element = array ? type.element().orElseThrow() : type;
    List<String> values =
        parts.stream()
            .map(
                part ->
                    element.kind() == Type.Kind.TUPLE && part.size() == 1
                        ? ShaderTypes.components(element, part)
                        : part)
            .map(part -> String.join(" ", part))
            .toList();
    if (array) {
      hints.putList(name, values, position);
    } else {
      hints.put(name, String.join(" ", values), position);
    }
  }
}
