package dev.shownif.format.stride;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.shownif.model.AssetPath;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.awt.Color;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a program's own single values are in a file, and what they are when read back. */
final class JavaValues {

  private JavaValues() {}

  /** Tells whether a container is a record of single values, which is written on one line. */
  static boolean isStruct(ContainerNode container) {
    return container.instance().filter(Record.class::isInstance).isPresent()
        && container.descendants().stream()
            .allMatch(
                value ->
                    value.target().isEmpty()
                        || (value.get() instanceof Record inner
                            && inner.getClass() == value.type().javaClass()));
  }

  /**
   * Returns the rows of a wrapped object: its id, its archetype if it is a root with one, and the
   * rest.
   */
  static List<Object> savedMembers(ObjectNode object) {
    Map<Boolean, List<MemberNode>> byIdentity =
        object.declared().stream()
            .collect(
                Collectors.partitioningBy(
                    member -> member.property().inheritance() == Inheritance.IDENTITY));
    List<Object> rows = new ArrayList<>(requireNonNull(byIdentity.get(true)));
    if (object.holder().isEmpty()) {
      object.workspace().bases().archetype(object).map(Asset::referenceTo).ifPresent(rows::add);
    }
    rows.addAll(requireNonNull(byIdentity.get(false)));
    return rows;
  }

  /** Returns a single value or a struct in the terms that {@link Scalars#spell} knows. */
  static @Nullable Object plain(ValueNode node) {
    Object value = node.get();
    if (node.target().orElse(null) instanceof ObjectNode struct) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      struct.declared().forEach(field -> fields.put(Heads.name(field), plain(field)));
      return fields;
    }
    if (value instanceof Color color) {
      return ImmutableMap.of(
          "R", color.getRed(), "G", color.getGreen(), "B", color.getBlue(), "A", color.getAlpha());
    }
    if (value == null || node.parent().instance().isEmpty() || isPlain(value)) {
      return value;
    }
    checkState(
        readsBack(node.type(), value),
        "%s holds a %s, which cannot be read back from text; ignore the member, or give it a type with a parser",
        Printable.quote(node.path()),
        value.getClass().getName());
    return node.type().format(value);
  }

  private static boolean isPlain(Object value) {
    return Stream.of(
            String.class,
            Number.class,
            Boolean.class,
            Character.class,
            Enum.class,
            Path.class,
            File.class,
            AssetPath.class)
        .anyMatch(type -> type.isInstance(value));
  }

  private static boolean readsBack(Type type, Object value) {
    try {
      return value.equals(type.parse(type.format(value)));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  /** Returns what a file's value is as a type. It throws an unchecked exception if it is none. */
  static @Nullable Object read(ValueNode source, Type type) {
    Object value = source.get();
    if (value instanceof ObjectNode struct && type.javaClass() == Color.class) {
      return new Color(
          channel(struct, "R", 0),
          channel(struct, "G", 0),
          channel(struct, "B", 0),
          channel(struct, "A", 255));
    }
    checkArgument(!(value instanceof ContainerNode), "expected a single %s", type);
    if (value == null || type.javaClass() == Object.class || type.javaClass() == Number.class) {
      return type.accept(value);
    }
    if (value instanceof Double real && !Double.isFinite(real) && type.kind() == Type.Kind.REAL) {
      return type.accept(real);
    }
    return parse(
        value instanceof String text
            ? text
            : requireNonNullElse(Written.of(source).raw(), value.toString()),
        type);
  }

  static @Nullable Object parse(String text, Type type) {
    return type.kind() == Type.Kind.TEXT
            || type.kind() == Type.Kind.ASSET
            || type.javaClass() == Object.class
        ? type.accept(text)
        : type.parse(text);
  }

  private static int channel(ObjectNode struct, String name, int otherwise) {
    return (Integer) struct.find(name).map(field -> Type.INT.accept(field.get())).orElse(otherwise);
  }
}
