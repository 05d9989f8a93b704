package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.shownif.format.usd.layer.PackedList;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.List;
import java.util.Optional;

/** Finds the USD type for a type of any origin, and fits values to it. */
final class TypeMapping {
  private static final List<String> INTEGERS = List.of("int", "uint", "int64", "uint64");
  private static final List<String> ROLES = List.of("color", "point", "normal", "vector");

  private TypeMapping() {}

  /** Returns the type that holds the same values, if USD has one. */
  static Optional<Type> usdType(Type type) {
    if (UsdTypes.isRelationship(type)) {
      return Optional.of(UsdTypes.REL);
    }
    return UsdTypes.known(type.name())
        .filter(known -> UsdTypes.areAlike(known, OpaqueValues.inLayer(type)))
        .or(() -> byKind(type));
  }

  private static Optional<Type> byKind(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> Optional.of(Type.BOOL);
      case INTEGER ->
          INTEGERS.stream()
              .map(UsdTypes::of)
              .filter(
                  wide ->
                      wide.range().contains(type.range().min())
                          && wide.range().contains(type.range().max()))
              .findFirst();
      case REAL -> UsdTypes.known(Ascii.toLowerCase(type.precision().name()));
      case TEXT -> Optional.of(Type.STRING);
      case ENUM -> Optional.of(UsdTypes.TOKEN);
      case ASSET -> Optional.of(Type.ASSET);
      case TUPLE -> tuple(type).or(() -> array(type));
      case ARRAY -> array(type);
      case OTHER -> Optional.empty();
    };
  }

  private static Optional<Type> array(Type type) {
    return type.element()
        .flatMap(TypeMapping::usdType)
        .flatMap(element -> UsdTypes.known(element.name() + "[]"));
  }

  private static Optional<Type> tuple(Type type) {
    Type element = type.element().orElseThrow();
    boolean real = UsdTypes.scalar(type).kind() == Type.Kind.REAL;
    if (real && (element.size() == type.size() || (type.size() == 16 && element.size() == 0))) {
      return UsdTypes.known("matrix" + Math.min(type.size(), 4) + "d")
          .filter(matrix -> element.size() <= 4);
    }
    String name = Ascii.toLowerCase(type.name());
    return byKind(element)
        .flatMap(
            part ->
                ROLES.stream()
                    .filter(role -> real && name.startsWith(role))
                    .findFirst()
                    .flatMap(role -> UsdTypes.known(role + type.size() + part.name().charAt(0)))
                    .or(() -> UsdTypes.known(part.name() + type.size())));
  }

  /**
   * Returns a value as a USD type holds it.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  static Object fit(Type usdType, Object value) {
    Type element = usdType.element().orElse(null);
    if (value instanceof PackedList || element == null || !(value instanceof List<?> items)) {
      return value instanceof PackedList
          ? value
          : requireNonNull(usdType.accept(OpaqueValues.unwrap(value)));
    }
    boolean flatMatrix =
        element.size() > 0 && usdType.size() > 0 && items.size() == usdType.size() * element.size();
    List<?> parts = flatMatrix ? Lists.partition(items, element.size()) : items;
    return requireNonNull(usdType.accept(parts.stream().map(part -> fit(element, part)).toList()));
  }

  /** Returns a property whose options are values of a USD type. */
  static Property withOptionsOf(Type usdType, Property property) {
    return property.options(
        property.options().stream()
            .map(option -> new Option(option.label(), fit(usdType, option.value())))
            .toList());
  }
}
