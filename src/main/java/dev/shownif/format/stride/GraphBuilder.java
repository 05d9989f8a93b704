package dev.shownif.format.stride;

import static java.util.Objects.requireNonNull;

import dev.shownif.format.stride.Entry.Kind;
import dev.shownif.format.stride.Entry.Value;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Loading;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Turns entries into nodes. A mapping is a list if all its keys are item ids, a dictionary if all
 * are {@code id~key}, a struct if it stands in braces and has no stars, and otherwise an object.
 */
final class GraphBuilder {
  static final String ID = "Id";
  static final String ARCHETYPE = "Archetype";

  /** The members of a root that are its own, in the order in which a file starts with them. */
  static final List<String> HEADER =
      List.of(ID, "SerializedVersion", "Tags", ARCHETYPE, "Replaces");

  private final Workspace workspace;
  private final Loading loading;
  private final ValueTypes types;
  private final boolean structs;
  private final Map<UUID, ObjectNode> identified = new HashMap<>();
  private final Map<ValueNode, Entry> references = new LinkedHashMap<>();

  /** The entry of each value and each {@link Deletion}, in the order of the file. */
  final Map<Object, Entry> entries = new LinkedHashMap<>();

  /** Makes a builder that reads a mapping in braces as one value, or else as an object. */
  GraphBuilder(Workspace workspace, Loading loading, ValueTypes types, boolean structs) {
    this.workspace = workspace;
    this.loading = loading;
    this.types = types;
    this.structs = structs;
  }

  ObjectNode asset(Entry root, String name) {
    if (root.value().kind() != Kind.MAPPING) {
      throw new InputException(
          root.position(),
          "not a Stride asset, which is a tag such as !MaterialAsset and then its members");
    }
    ObjectNode asset = object(root.value(), name, "", true);
    references.forEach(this::resolve);
    return asset;
  }

  /** Builds a container that stands alone. */
  ContainerNode value(Entry root) {
    ContainerNode container = container(root.value(), "");
    references.forEach(this::resolve);
    return container;
  }

  private @Nullable Object read(Value value, String place) {
    boolean struct =
        structs
            && value.flow()
            && value.kind() == Kind.MAPPING
            && !value.entries().isEmpty()
            && value.entries().stream()
                .map(entry -> Key.parse(entry.key()))
                .noneMatch(key -> key.starred() || key.id() != null);
    return value.isScalar() || struct ? Scalars.read(value) : container(value, place);
  }

  private ContainerNode container(Value value, String place) {
    List<Key> keys = value.entries().stream().map(entry -> Key.parse(entry.key())).toList();
    Type itemType = types.of("", null);
    CollectionNode collection;
    if (value.kind() == Kind.SEQUENCE) {
      collection = loading.sequence(itemType);
    } else if (keys.isEmpty() && value.tag().isEmpty()) {
      collection = loading.undecided(itemType);
    } else if (!keys.isEmpty()
        && keys.stream().allMatch(key -> key.id() != null && key.name() == null)) {
      collection = workspace.createList(itemType);
    } else if (!keys.isEmpty()
        && keys.stream().allMatch(key -> key.id() != null && key.name() != null)) {
      collection = workspace.createMap(Type.STRING, itemType);
    } else {
      return object(
          value, value.tag().isEmpty() ? place : Written.typeName(value.tag()), place, false);
    }
    loading.spell(collection, Written.tagged(value.tag()));
    Set<UUID> ids = new HashSet<>();
    for (int i = 0; i < keys.size(); i++) {
      item(collection, keys.get(i), value.entries().get(i), ids);
    }
    return collection;
  }

  private void item(CollectionNode collection, Key key, Entry entry, Set<UUID> ids) {
    UUID id = key.id();
    if (id != null && entry.value().isDeletion()) {
      loading.markDeleted(collection, id);
      if (entries.putIfAbsent(new Deletion(collection, id), entry) != null) {
        warn(entry, "this item is marked as deleted twice; saving keeps one mark");
      }
      return;
    }
    if (id != null && !ids.add(id)) {
      warn(entry, "an earlier item has this id, so this one gets a new id");
      id = null;
    }
    String name = key.id() == null ? null : key.name();
    if (name != null && collection.entry(name).isPresent()) {
      throw twice(entry, name);
    }
    ItemNode item = loading.append(collection, id, name, key.keyStarred());
    hold(item, entry, read(entry.value(), ""), key.starred());
  }

  private ObjectNode object(Value value, String name, String place, boolean root) {
    Map<String, Property> properties = new LinkedHashMap<>();
    List<@Nullable Object> values = new ArrayList<>();
    for (Entry entry : value.entries()) {
      String member = requireNonNull(Key.member(entry.key()).name());
      Object held = read(entry.value(), member);
      Property property =
          Property.of(member, types.of(entry.value().tag(), held))
              .position(entry.position())
              .inheritance(inheritance(member, held, root));
      if (properties.put(member, types.property(value.tag(), place, property)) != null) {
        throw twice(entry, member);
      }
      values.add(held);
    }
    ObjectNode object =
        loading.object(
            name,
            Schema.of(Written.typeName(value.tag()), List.copyOf(properties.values()), List.of()));
    loading.spell(object, Written.tagged(value.tag()));
    List<MemberNode> members = object.declared();
    for (int i = 0; i < members.size(); i++) {
      Entry entry = value.entries().get(i);
      hold(members.get(i), entry, values.get(i), Key.member(entry.key()).starred());
    }
    object.id().ifPresent(id -> identified.putIfAbsent(id, object));
    return object;
  }

  private static Inheritance inheritance(String member, @Nullable Object value, boolean root) {
    if (member.equals(ID) && Scalars.guid(value).isPresent()) {
      return Inheritance.IDENTITY;
    }
    return root && HEADER.contains(member) ? Inheritance.NONE : Inheritance.DEFAULT;
  }

  private void hold(ValueNode node, Entry entry, @Nullable Object held, boolean starred) {
    Value value = entry.value();
    loading.hold(node, held, starred);
    entries.put(node, entry);
    if (!(held instanceof ContainerNode)) {
      loading.spell(node, new Written(value.tag(), value.raw(), held, false));
    }
    if (value.kind() == Kind.PLAIN && value.text().startsWith(Scalars.REFERENCE)) {
      references.put(node, entry);
    }
  }

  private void resolve(ValueNode node, Entry entry) {
    ObjectNode target = Scalars.reference(entry.value().text()).map(identified::get).orElse(null);
    if (target == null) {
      warn(
          entry,
          Printable.quote(entry.value().text())
              + " names no object of this file, and is kept as text");
    } else {
      loading.refer(node, target);
      loading.spell(node, new Written(entry.value().tag(), null, target.schema().name(), true));
    }
  }

  private void warn(Entry entry, String message) {
    workspace.report(Diagnostic.warning(entry.position(), message));
  }

  private static InputException twice(Entry entry, String name) {
    return new InputException(
        entry.position(), Printable.quote(name) + " is given twice; remove one of the two");
  }
}
