package dev.shownif.format.katana;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import dev.shownif.expr.katana.KatanaHints;
import dev.shownif.model.Type;
import dev.shownif.text.Position;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Printable;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The types of shader parameters, and how flat lists of text fill them. */
final class ShaderTypes {
  static final List<String> NAMES =
      List.of("int", "float", "double", "string", "color", "point", "vector", "normal", "matrix");

  static final int MATRIX_SIDE = 4;

  /** Past this, a few characters of a file could ask for any amount of memory. */
  private static final int LONGEST_PADDED = 256;

  private static final Pattern SIZED = Pattern.compile("(int|float|color|vector)([2-4])");

  private ShaderTypes() {}

  /** Returns the type of a name. What is no number, such as a struct or a filter, holds text. */
  static Type named(String name) {
    Matcher sized = SIZED.matcher(name);
    if (sized.matches()) {
      Type element = sized.group(1).equals("int") ? Type.INT : Type.FLOAT;
      return element.tuple(Integer.parseInt(sized.group(2))).named(name);
    }
    return switch (name) {
      case "int" -> Type.INT;
      case "bool", "boolean" -> Type.BOOL.named(name);
      case "float" -> Type.FLOAT;
      case "double" -> Type.DOUBLE;
      case "string" -> Type.STRING;
      case "color", "point", "vector", "normal" -> Type.FLOAT.tuple(3).named(name);
      case "matrix" -> Type.FLOAT.tuple(MATRIX_SIDE * MATRIX_SIDE).named(name);
      default -> Type.STRING.named(name);
    };
  }

  /** Returns how a condition reads the text that it compares with a type's values. */
  static KatanaHints.Kind kind(Type type) {
    boolean text = scalar(type).kind() == Type.Kind.TEXT;
    if (type.element().isPresent()) {
      return text ? KatanaHints.Kind.TEXTS : KatanaHints.Kind.NUMBERS;
    }
    if (type.kind() == Type.Kind.OTHER) {
      return KatanaHints.Kind.UNKNOWN;
    }
    return text ? KatanaHints.Kind.TEXT : KatanaHints.Kind.NUMBER;
  }

  private static Type scalar(Type type) {
    return type.element().map(ShaderTypes::scalar).orElse(type);
  }

  /**
   * Reads a value from the text of a hint. Empty text is the type's zero.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  static Object parse(Type type, String text) {
    return switch (kind(type)) {
      case TEXT -> text;
      case UNKNOWN -> HintValues.byLook(text);
      case NUMBER -> fill(type, List.of(text.isBlank() ? "0" : text));
      case NUMBERS -> fill(type, HintValues.numbers(text));
      case TEXTS -> fill(type, HintValues.strings(text));
    };
  }

  /**
   * Builds a value from its scalars. A lone number fills a tuple, or a matrix's diagonal.
   *
   * @throws IllegalArgumentException if they do not fit
   */
  static Object fill(Type type, List<String> scalars) {
    Type element = type.element().orElse(type);
    if (type.kind() == Type.Kind.ARRAY) {
      int width = Math.max(1, element.size());
      checkArgument(
          scalars.size() % width == 0, "%s values do not divide into %ss", scalars.size(), width);
      return Lists.partition(scalars, width).stream().map(part -> fill(element, part)).toList();
    }
    if (type.kind() == Type.Kind.TUPLE) {
      return components(type, scalars).stream().map(one -> fill(element, List.of(one))).toList();
    }
    checkArgument(scalars.size() == 1, "%s takes one value, not %s", type, scalars.size());
    String text = scalars.get(0);
    return type.kind() == Type.Kind.TEXT ? text : requireNonNull(type.accept(number(text)));
  }

  /** Returns a default of one element as that of every element of an array of a fixed length. */
  static @Nullable Object repeated(Type type, @Nullable Object value, int length) {
    return type.kind() == Type.Kind.ARRAY
            && value instanceof List<?> given
            && given.size() == 1
            && length > 1
            && length <= LONGEST_PADDED
        ? Collections.nCopies(length, given.get(0))
        : value;
  }

  /** Returns a default with zeros for the elements that an array of a fixed length leaves out. */
  static @Nullable Object padded(Type type, @Nullable Object value, int length) {
    if (type.kind() != Type.Kind.ARRAY
        || !(value instanceof List<?> given)
        || given.size() >= length
        || length > LONGEST_PADDED) {
      return value;
    }
    Object zero = parse(type.element().orElseThrow(), "");
    return ImmutableList.builder()
        .addAll(given)
        .addAll(Collections.nCopies(length - given.size(), zero))
        .build();
  }

  /**
   * Returns all the scalars of a tuple, for which one may stand.
   *
   * @throws IllegalArgumentException if there are too few or too many
   */
  static List<String> components(Type tuple, List<String> scalars) {
    List<String> all = scalars.size() > 1 ? scalars : spread(tuple, scalars);
    checkArgument(
        all.size() == tuple.size(), "%s takes %s values, not %s", tuple, tuple.size(), all.size());
    return all;
  }

  private static List<String> spread(Type tuple, List<String> oneOrNone) {
    if (tuple.name().equals("matrix")) {
      String diagonal = oneOrNone.isEmpty() ? "1" : oneOrNone.get(0);
      return IntStream.range(0, tuple.size())
          .mapToObj(i -> i % (MATRIX_SIDE + 1) == 0 ? diagonal : "0")
          .toList();
    }
    String zero = kind(tuple) == KatanaHints.Kind.TEXTS ? "" : "0";
    return Collections.nCopies(tuple.size(), oneOrNone.isEmpty() ? zero : oneOrNone.get(0));
  }

  private static Double number(String text) {
    return HintValues.number(text)
        .orElseThrow(() -> new IllegalArgumentException(HintValues.notANumber(text)));
  }

  /** Returns a default, or warns that it does not fit and returns null. */
  static @Nullable Object defaultOf(
      String parameter, Supplier<Object> reader, Position position, ShaderOutline outline) {
    try {
      return reader.get();
    } catch (IllegalArgumentException e) {
      outline.warn(
          position,
          "the default of " + Printable.quote(parameter) + " is ignored: " + e.getMessage());
      return null;
    }
  }
}
