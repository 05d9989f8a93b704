package dev.shownif.model;

import dev.shownif.text.Position;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Builds a graph as a file has it, with its item ids and overrides. A file format gets one from
 * {@link Workspace#load}, and uses it only there and only on the nodes that it made: nothing here
 * is checked against types, told to subscribers or undone.
 */
public final class Loading {
  private final Workspace workspace;

  Loading(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns an object whose members are null, and which has no base until it is linked to one. */
  public ObjectNode object(String name, Schema schema) {
    schema.problems().forEach(workspace::report);
    return new ObjectNode(workspace, name, schema, null, null);
  }

  /** Returns a list whose items have no ids, and which is thus inherited as one value. */
  public CollectionNode sequence(Type itemType) {
    CollectionNode list = workspace.createList(itemType);
    list.anonymous = true;
    return list;
  }

  /**
   * Returns a collection of which nothing is known but that it is empty. Its items make it a list
   * or a map with text for keys. As a base, it suits an object whose schema has no name too.
   */
  public CollectionNode undecided(Type itemType) {
    CollectionNode collection = workspace.createMap(Type.STRING, itemType);
    collection.open = true;
    return collection;
  }

  /**
   * Appends an item that holds null.
   *
   * @param id null for a fresh one
   * @param key null in a list
   */
  public ItemNode append(
      CollectionNode collection, @Nullable UUID id, @Nullable Object key, boolean keyOverridden) {
    ItemNode item = collection.append(key);
    item.id = id;
    item.keyOverridden = keyOverridden;
    return item;
  }

  /** Notes that a collection has deleted its base's item of an id. */
  public void markDeleted(CollectionNode collection, UUID id) {
    collection.deleted.add(id);
  }

  /** Gives a member or an item its value. A container is expanded there, unless it is elsewhere. */
  public void hold(ValueNode node, @Nullable Object value, boolean overridden) {
    put(node, value);
    node.overridden = overridden;
  }

  static void put(ValueNode node, @Nullable Object value) {
    State.holding(node, value, false).applyTo(node);
  }

  /** Makes a member or an item a reference. */
  public void refer(ValueNode node, ContainerNode target) {
    State.holding(node, target, true).applyTo(node);
  }

  /** Keeps a note on how the file spells a node; see {@link Node#spelling}. */
  public void spell(Node node, Object spelling) {
    node.spelling = spelling;
  }

  /** Makes an object a root that {@link Workspace#resolve} finds, until it is released. */
  public ObjectNode keep(ObjectNode root) {
    workspace.wrapper.keep(root);
    return root;
  }

  /** Names an object, and returns it. */
  public ObjectNode name(ObjectNode object, String name) {
    object.name = name;
    return object;
  }

  /**
   * Makes an instance of a class from a graph that was built here, and returns it wrapped, with the
   * graph's item ids, overrides and references.
   *
   * @throws dev.shownif.text.InputException if something does not fit
   */
  public ObjectNode convert(ObjectNode source, Class<?> type, Binding binding) {
    return new ClassConversion(workspace, binding).convert(source, type);
  }

  /** What a format decides as its nodes become Java objects. Each method refuses by throwing. */
  public interface Binding {
    /** Returns the class to make for an object: the declared one, or a subclass. */
    Class<?> classOf(ObjectNode object, Class<?> declared);

    /** Returns a single value as a type holds it. */
    @Nullable Object valueOf(ValueNode value, Type type);

    /** Returns a map's key as a type holds it. */
    Object keyOf(String key, Type type);

    /** Hears of a member that the class does not take. */
    void skipped(MemberNode member, String reason);

    /** Returns where the file has a node. */
    Position positionOf(Node node);
  }
}
