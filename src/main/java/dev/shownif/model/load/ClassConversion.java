package dev.shownif.model.load;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.reflect.TypeToken;
import dev.shownif.expr.wide.Spellings;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Linker;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.inherit.Copier;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.ClassCatalog;
import dev.shownif.model.reflect.Descriptor;
import dev.shownif.model.reflect.Instances;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.reflect.Reflection;
import dev.shownif.model.seam.Nodes;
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
public final class ClassConversion {
  private final Workspace workspace;
  private final Nodes nodes;
  private final ClassCatalog classes;
  private final ClassMapping mapping;

  /** The name or key that each value has in the Java object. */
  private final Map<ValueNode, Object> keys = new HashMap<>();

  /** Prepares one conversion. */
  public ClassConversion(
      Workspace workspace, Nodes nodes, ClassCatalog classes, ClassMapping mapping) {
    this.nodes = nodes;
    this.classes = classes;
    this.workspace = workspace;
    this.mapping = mapping;
  }

  /** Returns the wrapped instance. The caller is inside an edit. */
  public ObjectNode convert(ObjectNode source, Class<?> type) {
    ObjectNode root;
    try {
      root = workspace.wrap(object(source, type));
    } catch (RuntimeException e) {
      throw located(source, e);
    }
    Copier copier = new Copier(nodes, true);
    copier.pair(Linker.BY_POSITION.preferring(this::partner).link(source, root));
    copier.keepOverrides();
    copier.copies().forEach((from, to) -> check(from, to, copier.copies()));
    copier.remapReferences(target -> target);
    return root;
  }

  private Optional<ValueNode> partner(ValueNode value, ContainerNode other) {
    Object key = keys.get(value);
    return Optional.ofNullable(key == null ? null : nodes.find(other, key));
  }

  /** Refuses a reference that does not fit, and names an id that the class would not take. */
  private void check(Node from, Node to, Map<Node, Node> pairs) {
    if (from instanceof ValueNode value && value.isReference()) {
      if (!(pairs.get(nodes.target(value)) instanceof ContainerNode target)
          || !((ValueNode) to).type().javaClass().isInstance(nodes.held(target))) {
        throw located(
            from, new IllegalArgumentException("it refers to no " + ((ValueNode) to).type()));
      }
    } else if (from instanceof MemberNode member
        && to instanceof MemberNode own
        && nodes.target(own) == null
        && !nodes.store(own.parent()).isWritable(own)) {
      if (!Objects.equals(own.get(), mapping.valueOf(member, own.type()))) {
        mapping.skipped(member, "it has no setter, and holds another value");
      }
    }
  }

  private @Nullable Object value(ValueNode source, TypeToken<?> declared, Type type) {
    try {
      ContainerNode held = nodes.expanded(source);
      Class<?> raw = declared.getRawType();
      if (held == null) {
        return nodes.target(source) == null ? mapping.valueOf(source, type) : null;
      }
      if (JavaCollections.hasItems(raw)) {
        return collection(held, declared);
      }
      if (raw.isAssignableFrom(List.class) && held instanceof CollectionNode items) {
        return collection(
            held,
            items.keyType().isPresent()
                ? TypeToken.of(Map.class)
                : raw == Object.class ? TypeToken.of(List.class) : declared);
      }
      if (raw != Object.class && classes.isSingleValue(raw)) {
        return mapping.valueOf(source, type);
      }
      return object(held, raw);
    } catch (RuntimeException e) {
      throw located(source, e);
    }
  }

  private Object object(ContainerNode source, Class<?> declared) {
    checkArgument(
        source instanceof ObjectNode || nodes.values(source).isEmpty(),
        "expected a %s, not a collection",
        declared.getSimpleName());
    Descriptor descriptor =
        classes.describe(
            source instanceof ObjectNode object ? mapping.classOf(object, declared) : declared);
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (ValueNode value : nodes.values(source)) {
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
    return new Instances(classes).make(descriptor, values, null);
  }

  /** Finds a member by its name, then with a small first letter, and an id by being the id. */
  private @Nullable Accessor accessorFor(MemberNode member, Descriptor descriptor) {
    Stream<String> identity =
        descriptor.schema().declared().stream()
            .filter(
                own ->
                    own.inheritance() == Inheritance.IDENTITY
                        && nodes.inheritance(member) == Inheritance.IDENTITY)
            .map(Property::name);
    String name = member.name();
    return Stream.concat(
            identity, Stream.of(name, name.isEmpty() ? name : Spellings.decapitalize(name)))
        .map(descriptor::find)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private Object collection(ContainerNode source, TypeToken<?> declared) {
    Class<?> raw = declared.getRawType();
    boolean map = Map.class.isAssignableFrom(raw);
    TypeToken<?> items = JavaCollections.itemType(declared, map);
    Type itemType = Type.of(items.getRawType());
    Type keyType =
        map ? Type.of(Reflection.argument(declared, Map.class, 0).getRawType()) : Type.ANY;
    Map<@Nullable Object, @Nullable Object> entries = new LinkedHashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (ValueNode item : nodes.values(source)) {
      Object key = item instanceof ItemNode entry ? entry.key().orElse(null) : item.name();
      checkArgument(map == (key != null), "expected a %s", map ? "dictionary" : "list");
      if (key != null) {
        keys.put(item, mapping.keyOf(key.toString(), keyType));
      }
      Object value = value(item, items, itemType);
      values.add(value);
      entries.put(keys.get(item), value);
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
