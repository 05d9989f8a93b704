package dev.shownif.format.usd;

import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.Type;

/**
 * A layer spells a {@code timecode} as a number and a {@code pathExpression} as text, but a
 * condition sees neither. So a prim holds them in classes of their own.
 */
final class OpaqueValues {
  private static final Type TIME_CODE =
      Type.of(TimeCode.class)
          .named("timecode")
          .parsedBy(
              text -> Type.DOUBLE.parse(text) instanceof Double time ? new TimeCode(time) : null);
  private static final Type PATH_EXPRESSION =
      Type.of(PathExpression.class)
          .named("pathExpression")
          .parsedBy(PathExpression::new)
          .formattedBy(value -> value == null ? "None" : Type.STRING.format(value.toString()));

  private OpaqueValues() {}

  /** Returns the type that a prim holds a layer's type as. */
  static Type inPrim(Type type) {
    if (type.name().equals(TIME_CODE.name())) {
      return TIME_CODE;
    }
    return type.name().equals(PATH_EXPRESSION.name()) ? PATH_EXPRESSION : type;
  }

  /** Returns the type that a layer writes a prim's type as. */
  static Type inLayer(Type type) {
    return type == TIME_CODE || type == PATH_EXPRESSION ? UsdTypes.of(type.name()) : type;
  }

  /** Returns a layer's value as a prim's type holds it. */
  static Object wrap(Type type, Object value) {
    if (type == TIME_CODE) {
      return new TimeCode((Double) value);
    }
    return type == PATH_EXPRESSION ? new PathExpression((String) value) : value;
  }

  /** Returns a prim's value as a layer writes it. */
  static Object unwrap(Object value) {
    if (value instanceof TimeCode time) {
      return time.value();
    }
    return value instanceof PathExpression paths ? paths.text() : value;
  }
}
