package dev.shownif.format.katana;

import com.google.common.primitives.Ints;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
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

  /** Returns the length that an array's size spells, or 0. */
  static int length(Optional<String> size) {
    return size.map(Ints::tryParse).orElse(0);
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

  /**
   * Adds metadata as a hint: an array is a list, and a colour is its numbers with spaces between.
   */
  static void putHint(
      Hints hints, String name, boolean array, List<String> values, Supplier<Position> position) {
    if (array) {
      hints.putList(name, values, position);
    } else {
      hints.put(name, String.join(" ", values), position);
    }
  }
}
