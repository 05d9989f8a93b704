package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import dev.shownif.model.load.ClassMapping;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.Descriptor;
import dev.shownif.model.reflect.Instances;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.reflect.Reflection;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a program's objects from a graph that was read without types. See {@link
 * dev.shownif.model.load.Loader#convert}.
 */
final class ClassConversion {
  private final Workspace workspace;
  private final ClassMapping mapping;

  /** The name or key that each value has in the Java object. */
  private final Map<ValueNode, Object> keys = new HashMap<>();

  ClassConversion(Workspace workspace, ClassMapping mapping) {
    this.workspace = workspace;
    this.mapping = mapping;
  }

  ObjectNode convert(ObjectNode source, Class<?> type) {
    ObjectNode root;
    try {
      root = workspace.wrap(object(source, type));
    } catch (RuntimeException e) {
      throw located(source, e);
    }
    Copier copier = new Copier(true);
    copier.pair(Linker.BY_POSITION.preferring(this::partner).link(source, root));
    copier.keepOverrides();
    copier.copies.forEach((from, to) -> check(from, to, copier.copies));
    copier.remapReferences(target -> target);
    return root;
  }

  private Optional<ValueNode> partner(ValueNode value, ContainerNode other) {
    Object key = keys.get(value);
    return Optional.ofNullable(
        other instanceof ObjectNode object
            ? object.findMember(String.valueOf(key))
            : key == null ? null : ((CollectionNode) other).byKey.get(key));
  }

  /** Refuses a reference that does not fit, and names an id that the class would not take. */
  private void check(Node from, Node to, Map<Node, Node> pairs) {
    if (from instanceof ValueNode value && value.isReference()) {
      if (!(pairs.get(value.target) instanceof ContainerNode target)
          || !((ValueNode) to).type().javaClass().isInstance(target.held())) {
        throw located(
            from, new IllegalArgumentException("it refers to no " + ((ValueNode) to).type()));
      }
    } else if (from instanceof MemberNode member
        && to instanceof MemberNode own
        && own.target == null
        && !Mirror.isWritable(own)) {
      if (!Objects.equals(own.value, mapping.valueOf(member, own.type()))) {
        mapping.skipped(member, "it has no setter, and holds another value");
      }
    }
  }

  private @Nullable Object value(ValueNode source, TypeToken<?> declared, Type type) {
    try {
      ContainerNode held = source.expanded();
      Class<?> raw = declared.getRawType();
      if (held == null) {
        return source.target == null ? mapping.valueOf(source, type) : null;
      }
      if (raw.isArray() || List.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
        return collection(held, declared);
      }
      if (raw.isAssignableFrom(List.class) && held instanceof CollectionNode items) {
        return collection(
            held,
            items.isKeyed()
                ? TypeToken.of(Map.class)
                : raw == Object.class ? TypeToken.of(List.class) : declared);
      }
      if (raw != Object.class && workspace.types().classes.isSingleValue(raw)) {
        return mapping.valueOf(source, type);
      }
      return object(held, raw);
    } catch (RuntimeException e) {
      throw located(source, e);
    }
  }

  private Object object(ContainerNode source, Class<?> declared) {
    checkArgument(
        source instanceof ObjectNode || source.declared().isEmpty(),
        "expected a %s, not a collection",
        declared.getSimpleName());
    Descriptor descriptor =
        workspace
            .types()
            .classes
            .describe(
                source instanceof ObjectNode object ? mapping.classOf(object, declared) : declared);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (ValueNode value : source.declared()) {
      MemberNode member = (MemberNode) value;
      Accessor accessor = accessorFor(member, descriptor);
      if (accessor == null) {
        mapping.skipped(
            member,
            descriptor.schema()
                + " has no such member"
                + Spelling.didYouMean(member.name(), descriptor.accessors().keySet()));
      } else {
        keys.put(member, accessor.property().name());
        values.put(
            accessor.property().name(),
            value(member, accessor.declared(), accessor.property().type()));
      }
    }
    return new Instances(workspace.types().classes).make(descriptor, values, null);
  }

  /** Finds a member by its name, then with a small first letter, and an id by being the id. */
  private static @Nullable Accessor accessorFor(MemberNode member, Descriptor descriptor) {
    Stream<String> identity =
        descriptor.schema().declared().stream()
            .filter(
                own ->
                    own.inheritance() == Inheritance.IDENTITY
                        && member.inheritance() == Inheritance.IDENTITY)
            .map(Property::name);
    String name = member.name();
    return Stream.concat(
            identity, Stream.of(name, name.isEmpty() ? name : Reflection.decapitalize(name)))
        .map(descriptor::find)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Object collection(ContainerNode source, TypeToken<?> declared) {
    Class<?> raw = declared.getRawType();
    boolean map = Map.class.isAssignableFrom(raw);
    TypeToken<?> items =
        raw.isArray()
            ? requireNonNull(declared.getComponentType())
            : Wrapper.argument(declared, map ? Map.class : Iterable.class, map ? 1 : 0);
    Type itemType = Type.of(items.getRawType());
    Type keyType = map ? Type.of(Wrapper.argument(declared, Map.class, 0).getRawType()) : Type.ANY;
    List<@Nullable Object> itemKeys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (ValueNode item : source.declared()) {
      Object key = item instanceof ItemNode entry ? entry.key : item.name();
      checkArgument(map == (key != null), "expected a %s", map ? "dictionary" : "list");
      if (key != null) {
        keys.put(item, mapping.keyOf(key.toString(), keyType));
      }
      itemKeys.add(keys.get(item));
      values.add(value(item, items, itemType));
    }
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    for (int i = 0; i < values.size(); i++) {
      entries.put(itemKeys.get(i), values.get(i));
    }
    return JavaCollections.of(raw, map ? entries : values);
  }

  private InputException located(Node node, RuntimeException cause) {
    String what = node.path().isEmpty() ? "the file" : Printable.quote(node.path());
    return cause instanceof InputException known
        ? known
        : new InputException(
            mapping.positionOf(node),
            "cannot load "
                + what
                + ": "
                + Printable.shorten(String.valueOf(cause.getMessage()), 300),
            cause);
  }
}
