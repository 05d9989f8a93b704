package dev.shownif.format.stride;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import dev.shownif.format.stride.Entry.Kind;
import dev.shownif.format.stride.Entry.Value;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The types of members and items. Each takes any value, since the file does not say what C# would
 * allow. It is named for the value that was read, and reads typed text in the light of that value.
 */
final class ValueTypes {

  private final Workspace workspace;
  private final Map<List<Object>, Type> made = new HashMap<>();

  ValueTypes(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the type for a place that holds a value, under a tag if it has one. */
  Type of(String tag, @Nullable Object value) {
    String name = tag.isEmpty() ? nameOf(value) : Written.typeName(tag);
    Object shape = shapeOf(value);
    return made.computeIfAbsent(
        List.of(name, shape.toString()),
        key ->
            Type.ANY
                .named(name)
                .parsedBy(text -> parse(text, shape))
                .formattedBy(ValueTypes::format)
                .comparedBy(Scalars::same));
  }

  /** Returns the type that a value would have if it were saved and read again. */
  Type of(ValueNode node) {
    ContainerNode held = node.target().orElse(null);
    if (held == null || node.isReference()) {
      return held == null ? of(Written.inherited(node).tag(), node.get()) : node.type();
    }
    String tag = Heads.tag(held);
    return of(tag.isEmpty() ? "!" + kindOf(held) : tag, null);
  }

  private static String kindOf(ContainerNode container) {
    if (Heads.isEmpty(container) && !Heads.isSequence(container)) {
      return "any";
    }
    return container instanceof CollectionNode items
        ? items.keyType().isPresent() ? "dictionary" : "list"
        : "object";
  }

  private static String nameOf(@Nullable Object value) {
    if (value instanceof Number) {
      return Scalars.isReal(value) ? "float" : "int";
    } else if (value instanceof Boolean) {
      return "bool";
    } else if (value instanceof String) {
      return Scalars.reference(value).isPresent() ? "object" : "string";
    } else if (value instanceof Map) {
      return "struct";
    }
    return value == null ? "any" : "object";
  }

  /** Returns what matters of a value for reading text: its class, or that of each field. */
  private static Object shapeOf(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> fields)) {
      return classOf(value);
    }
    Map<String, Class<?>> shape = new LinkedHashMap<>();
    fields.forEach((name, field) -> shape.put(String.valueOf(name), classOf(field)));
    return shape;
  }

  private static Class<?> classOf(@Nullable Object value) {
    return value == null ? Object.class : value.getClass();
  }

  private static String format(@Nullable Object value) {
    if (value instanceof ContainerNode container) {
      return container instanceof ObjectNode object && !object.schema().name().isEmpty()
          ? "!" + Printable.line(object.schema().name())
          : container.children().isEmpty() ? "{}" : "{...}";
    }
    return value instanceof String ? Type.STRING.format(value) : Scalars.spell(value, false);
  }

  private @Nullable Object parse(String text, Object shape) {
    if (text.startsWith("\"")) {
      return Type.STRING.parse(text);
    }
    if (shape == String.class && !text.startsWith("!")) {
      // Where text stood, no digit may be lost to reading it as a number.
      Object value = Scalars.read(text);
      return Scalars.spell(value, false).equals(text) ? value : text;
    }
    if (shape instanceof Map<?, ?> fields && (text.startsWith("(") || text.startsWith("["))) {
      return widen(tuple(text, fields), shape);
    }
    if (text.startsWith("!") || text.startsWith("{") || text.startsWith("[")) {
      return widen(yaml(text, shape instanceof Map), shape);
    }
    Numbers.refuseDecimalComma(text);
    return widen(Scalars.read(text), shape);
  }

  private static Map<String, Object> tuple(String text, Map<?, ?> fields) {
    List<?> values = (List<?>) requireNonNull(Type.ANY.array().parse(text));
    checkArgument(
        values.size() == fields.size(),
        "expected a value for each of %s, or a struct in braces",
        fields.keySet());
    Map<String, Object> struct = new LinkedHashMap<>();
    for (Object name : fields.keySet()) {
      Object value = values.get(struct.size());
      struct.put(
          String.valueOf(name),
          value instanceof Long ? requireNonNull(Scalars.read(value.toString())) : value);
    }
    return struct;
  }

  /** Reads a struct, a collection, or an object with its tag. */
  private @Nullable Object yaml(String text, boolean struct) {
    try {
      Entry root = YamlParser.parse("", text + (text.matches("!\\S*") ? " {}\n" : "\n")).root();
      Value value = root.value();
      checkArgument(
          !value.isScalar(),
          "a single value keeps the tag that it has; leave the tag out, or quote the text");
      boolean object =
          value.kind() == Kind.SEQUENCE
              || value.entries().isEmpty()
              || (!struct && !value.tag().isEmpty());
      return object
          ? workspace.loader().load(() -> new GraphBuilder(workspace, this, true).value(root))
          : Scalars.read(value);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.diagnostic().message(), e);
    }
  }

  /** Takes a whole number as a real one or as a boolean, where one of those stood. */
  private static @Nullable Object widen(@Nullable Object value, @Nullable Object shape) {
    if (value instanceof Map<?, ?> fields && shape instanceof Map<?, ?> shapes) {
      Map<Object, @Nullable Object> struct = new LinkedHashMap<>();
      fields.forEach((name, field) -> struct.put(name, widen(field, shapes.get(name))));
      return Scalars.frozen(struct);
    }
    if (shape == Boolean.class && value instanceof Integer flag && (flag == 0 || flag == 1)) {
      return flag == 1;
    }
    return value instanceof Number number && shape == Double.class
        ? (Object) number.doubleValue()
        : value;
  }

  /** Returns a member of an object with the hints and the inheritance that its name calls for. */
  Property property(String tag, String place, Property plain) {
    String type = tag.isEmpty() ? place : Written.typeName(tag);
    boolean children =
        (Written.simpleName(type).equals("TransformComponent") && plain.name().equals("Children"))
            || (place.equals(AssetParts.UI_ELEMENT)
                && Set.of("Children", "Content").contains(plain.name()));
    Property property = children ? plain.inheritance(Inheritance.CHILDREN) : plain;
    for (String name :
        ImmutableSet.of(Written.simpleName(type), type, tag.isEmpty() ? type : tag.substring(1))) {
      property = workspace.loader().hinted(name, property);
    }
    return property;
  }
}
