package dev.shownif.model;

import com.google.common.collect.Lists;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.text.Position;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What conditions can know of the objects that are made from schemas. */
final class Shapes {
  private Shapes() {}

  /**
   * Returns the shape of an object as it is now.
   *
   * @param declared whether a nested object counts as its schema says, though it could be reshaped
   */
  static ValueShape of(
      ObjectNode object, Function<String, @Nullable MemberNode> members, boolean declared) {
    return of(
        () -> object.schema,
        name -> {
          MemberNode member = members.apply(name);
          return member == null ? null : member.property;
        },
        declared);
  }

  /** Returns the shape that a schema declares. */
  static ValueShape of(Schema schema) {
    return of(() -> schema, name -> schema.property(name).orElse(null), true);
  }

  private static ValueShape of(
      Supplier<Schema> schema, Function<String, @Nullable Property> properties, boolean declared) {
    return ValueShape.object(
        "object",
        new ValueShape.Names() {
          @Override
          public @Nullable ValueShape get(String name) {
            Property property = properties.apply(name);
            return property == null ? null : of(property, declared);
          }

          @Override
          public Collection<String> all() {
            return Lists.transform(schema.get().declared(), Property::name);
          }
        });
  }

  private static ValueShape of(Property property, boolean declared) {
    Type type = property.type();
    Schema nested = type.traits.schema;
    if (nested != null) {
      return declared ? of(nested) : ValueShape.UNKNOWN;
    }
    List<String> options =
        declared
            ? property.options().stream().map(option -> option.value().toString()).toList()
            : List.of();
    boolean fromFile = type.kind() != Type.Kind.OTHER && !property.position().equals(Position.NONE);
    return type.shape().asProperty(type.name(), options, fromFile);
  }
}
