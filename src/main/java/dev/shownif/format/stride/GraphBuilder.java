package dev.shownif.format.stride;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import dev.shownif.format.stride.Entry.Kind;
import dev.shownif.format.stride.Entry.Value;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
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

  private enum Shape {
    SINGLE(""),
    SEQUENCE("list"),
    LIST("list"),
    DICTIONARY("dictionary"),
    OBJECT("object"),
    UNDECIDED("any");

    final String typeName;

    Shape(String typeName) {
      this.typeName = typeName;
    }
  }

  private final Workspace workspace;
  private final Loader loader;
  private final ValueTypes types;
  private final boolean structs;
  private final Interner<String> names = Interners.newStrongInterner();
  private final Map<UUID, ObjectNode> identified = new HashMap<>();
  private final Map<ValueNode, Entry> references = new LinkedHashMap<>();

  /** Worked off breadth first, so that a deep file needs no deep stack. */
  private final Queue<Runnable> unfilled = new ArrayDeque<>();

  /**
   * The entry of each value and each {@link Deletion}, each container's in the order of the file.
   */
  final Map<Object, Entry> entries = new LinkedHashMap<>();

  /** Makes a builder that reads a mapping in braces as one value, or else as an object. */
  GraphBuilder(Workspace workspace, ValueTypes types, boolean structs) {
    this.workspace = workspace;
    this.loader = workspace.loader();
    this.types = types;
    this.structs = structs;
  }

  ObjectNode asset(Entry root, String name) {
    if (root.value().kind() != Kind.MAPPING) {
      String text = root.value().text();
      throw new InputException(
          root.position(),
          "not a Stride asset, which is a tag such as !MaterialAsset and then its members"
              + (isTextByNoBreakSpace(text) ? ", but " + Printable.quote(text) : ""));
    }
    ObjectNode asset = object(root.value(), name, "", true);
    finish();
    return asset;
  }

  /** Builds a container that stands alone. */
  ContainerNode value(Entry root) {
    ContainerNode container = container(root.value(), shapeOf(root.value()), "");
    finish();
    return container;
  }

  private void finish() {
    while (!unfilled.isEmpty()) {
      unfilled.remove().run();
    }
    references.forEach(this::resolve);
  }

  private Shape shapeOf(Value value) {
    if (value.kind() != Kind.MAPPING) {
      return value.isScalar() ? Shape.SINGLE : Shape.SEQUENCE;
    }
    List<EntryKey> keys =
        value.entries().stream().map(entry -> EntryKey.parse(entry.key())).toList();
    if (keys.isEmpty()) {
      return value.tag().isEmpty() ? Shape.UNDECIDED : Shape.OBJECT;
    } else if (keys.stream().allMatch(key -> key.id() != null && key.name() == null)) {
      return Shape.LIST;
    } else if (keys.stream().allMatch(key -> key.id() != null && key.name() != null)) {
      return Shape.DICTIONARY;
    }
    return structs && value.flow() && keys.stream().noneMatch(EntryKey::starred)
        ? Shape.SINGLE
        : Shape.OBJECT;
  }

  private @Nullable Object read(Value value, String place) {
    Shape shape = shapeOf(value);
    return shape == Shape.SINGLE ? Scalars.read(value) : container(value, shape, place);
  }

  /** Returns a container that is filled later. */
  private ContainerNode container(Value value, Shape shape, String place) {
    if (shape == Shape.OBJECT || shape == Shape.SINGLE) {
      return object(
          value, value.tag().isEmpty() ? place : Written.typeName(value.tag()), place, false);
    }
    Type itemType = types.of("", null);
    CollectionNode collection =
        switch (shape) {
          case SEQUENCE -> loader.sequence(itemType);
          case LIST -> workspace.createList(itemType);
          case DICTIONARY -> workspace.createMap(Type.STRING, itemType);
          default -> loader.undecided(itemType);
        };
    loader.spell(collection, Written.tagged(value.tag()));
    unfilled.add(
        () -> {
          Set<UUID> ids = new HashSet<>();
          value
              .entries()
              .forEach(entry -> item(collection, EntryKey.parse(entry.key()), entry, ids));
        });
    return collection;
  }

  private void item(CollectionNode collection, EntryKey key, Entry entry, Set<UUID> ids) {
    UUID id = key.id();
    if (id != null && entry.value().isDeletion()) {
      loader.markDeleted(collection, id);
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
    ItemNode item = loader.append(collection, id, name, key.keyStarred());
    hold(item, entry, read(entry.value(), ""), key.starred());
  }

  private ObjectNode object(Value value, String name, String place, boolean root) {
    Map<String, Property> properties = new LinkedHashMap<>();
    for (Entry entry : value.entries()) {
      Property property = types.property(value.tag(), place, property(entry, root));
      if (properties.put(property.name(), property) != null) {
        throw twice(entry, property.name());
      }
    }
    ObjectNode object =
        loader.object(
            name,
            Schema.of(Written.typeName(value.tag()), List.copyOf(properties.values()), List.of()));
    loader.spell(object, Written.tagged(value.tag()));
    unfilled.add(() -> fill(object, value.entries()));
    return object;
  }

  private Property property(Entry entry, boolean root) {
    String name = names.intern(requireNonNull(EntryKey.member(entry.key()).name()));
    Value value = entry.value();
    Shape shape = shapeOf(value);
    Object single = shape == Shape.SINGLE ? Scalars.read(value) : null;
    String tag =
        value.tag().isEmpty() && shape != Shape.SINGLE ? "!" + shape.typeName : value.tag();
    return Property.of(name, types.of(tag, single))
        .position(entry.position())
        .inheritance(inheritance(name, single, root));
  }

  private void fill(ObjectNode object, List<Entry> written) {
    List<MemberNode> members = object.declared();
    for (int i = 0; i < members.size(); i++) {
      Entry entry = written.get(i);
      hold(
          members.get(i),
          entry,
          read(entry.value(), members.get(i).name()),
          EntryKey.member(entry.key()).starred());
    }
    object.id().ifPresent(id -> identified.putIfAbsent(id, object));
  }

  private static Inheritance inheritance(String member, @Nullable Object value, boolean root) {
    if (member.equals(ID) && Scalars.guid(value).isPresent()) {
      return Inheritance.IDENTITY;
    }
    return root && HEADER.contains(member) ? Inheritance.NONE : Inheritance.DEFAULT;
  }

  private void hold(ValueNode node, Entry entry, @Nullable Object held, boolean starred) {
    Value value = entry.value();
    loader.hold(node, held, starred);
    entries.put(node, entry);
    if (!(held instanceof ContainerNode)) {
      loader.spell(node, new Written(value.tag(), value.raw(), held, false));
    }
    if (value.kind() == Kind.PLAIN && value.text().startsWith(Scalars.REFERENCE)) {
      references.put(node, entry);
    }
    if (!(held instanceof ContainerNode)) {
      warnOfNoBreakSpace(entry);
      value.entries().forEach(this::warnOfNoBreakSpace);
    }
  }

  private void warnOfNoBreakSpace(Entry entry) {
    Value value = entry.value();
    if (value.kind() == Kind.PLAIN && isTextByNoBreakSpace(value.text())) {
      warn(entry, Printable.quote(value.text()) + " is read as text; write a plain space");
    }
  }

  /**
   * Tells whether text would be a number, a boolean, a member or an item if its spaces were plain.
   */
  private static boolean isTextByNoBreakSpace(String text) {
    if (NoBreakSpace.ANY.matchesNoneOf(text)) {
      return false;
    }
    String mended = NoBreakSpace.ANY.replaceFrom(text, ' ').strip();
    return !(Scalars.read(mended) instanceof String) || mended.matches("(?s)(?:[\\w*~]++:|-) .*");
  }

  private void resolve(ValueNode node, Entry entry) {
    ObjectNode target = Scalars.reference(entry.value().text()).map(identified::get).orElse(null);
    if (target == null) {
      warn(
          entry,
          Printable.quote(entry.value().text())
              + " names no object of this file, and is kept as text");
    } else {
      loader.refer(node, target);
      loader.spell(node, new Written(entry.value().tag(), null, target.schema().name(), true));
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
