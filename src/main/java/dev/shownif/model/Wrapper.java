package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.MapMaker;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.Descriptor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Makes the nodes of a program's own objects, one for each object. */
final class Wrapper {
  private final Workspace workspace;

  /** By identity. A nested node is kept alive by what holds it, and a root by {@link #roots}. */
  private final Map<Object, ContainerNode> nodes = new MapMaker().weakKeys().weakValues().makeMap();

  private final Set<ContainerNode> roots = new LinkedHashSet<>();
  private final Set<Class<?>> checked = new HashSet<>();

  /**
   * Filled breadth first, so that the shallowest place expands a shared object and no stack grows.
   */
  private final Queue<ContainerNode> unfilled = new ArrayDeque<>();

  private boolean filling;

  Wrapper(Workspace workspace) {
    this.workspace = workspace;
  }

  ObjectNode wrapRoot(Object object) {
    checkArgument(
        !MirroredCollections.isCollection(object)
            && !(object instanceof Node)
            && !workspace.types().classes.isSingleValue(object.getClass()),
        "a %s has no members to wrap",
        object.getClass().getName());
    ContainerNode node = known(object, null);
    if (node == null) {
      node = make(object, TypeToken.of(object.getClass()));
      nodes.put(object, node);
      roots.add(node);
      fill(node);
    } else if (node.holder == null) {
      roots.add(node);
    }
    return (ObjectNode) node;
  }

  /** Returns the node of a value that a place is to hold, or null if it is a single value there. */
  @Nullable ContainerNode nodeFor(ValueNode place, @Nullable Object value) {
    if (value instanceof ContainerNode node) {
      checkArgument(node.workspace == workspace, "%s belongs to another workspace", node);
      return node;
    }
    if (value == null
        || place.container().instance == null
        || place.type().kind() != Type.Kind.OTHER
        || workspace.types().classes.isSingleValue(value.getClass())) {
      return null;
    }
    ContainerNode held = place.expanded();
    if (held != null
        && (held.instance == value
            || (held.isBoxed() && requireNonNull(held.instance).getClass() == value.getClass()))) {
      return held;
    }
    if (Copies.isEndless(place, value)) {
      return null;
    }
    // A record is a value, and so is an empty collection that the JDK shares: each place gets a
    // node.
    boolean unshared = value instanceof Record || MirroredCollections.isSharedEmpty(value);
    ContainerNode node = unshared ? null : known(value, place);
    if (node == null) {
      node = make(value, declaredType(place));
      if (!unshared) {
        nodes.put(value, node);
      }
      fill(node);
    }
    return node;
  }

  /**
   * Returns an object's node. One that has gone on to a copy comes back if it is free and alike.
   */
  private @Nullable ContainerNode known(Object object, @Nullable ValueNode place) {
    ContainerNode node = nodes.get(object);
    if (node != null
        && node.instance != object
        && (node.holder == null || node.holder == place)
        && Copies.isAlike(object, node)) {
      node.instance = object;
    }
    return node != null && node.instance == object ? node : null;
  }

  /** Tells whether an object has a place of its own, and so is no fresh copy. */
  boolean isPlaced(@Nullable Object object) {
    ContainerNode node = object == null ? null : nodes.get(object);
    return node != null && node.instance == object && node.holder != null;
  }

  /** Has a node stand for another Java object: a copy, or an array of another size. */
  void rebind(ContainerNode node, Object instance) {
    node.instance = instance;
    if (!node.isBoxed()) {
      nodes.put(instance, node);
    }
  }

  boolean isReference(ValueNode place, ContainerNode target) {
    ValueNode marked = place instanceof ItemNode ? place.container().holder : place;
    if (target instanceof ObjectNode
        && marked != null
        && marked.inheritance() == Inheritance.CHILDREN) {
      return true;
    }
    if (target.instance == null || target.isBoxed() || target instanceof CollectionNode) {
      return false;
    }
    BiPredicate<ValueNode, Object> rule = workspace.types().referenceRule();
    if (rule != null) {
      return rule.test(place, target.instance);
    }
    return marked instanceof MemberNode member
        && member.object.descriptor != null
        && Mirror.accessor(member).is(Accessor.Trait.REFERS);
  }

  void keep(ObjectNode root) {
    roots.add(root);
  }

  Optional<ObjectNode> rootWith(UUID id) {
    return roots.stream()
        .map(ObjectNode.class::cast)
        .filter(root -> root.id().equals(Optional.of(id)))
        .findFirst();
  }

  boolean isRoot(ContainerNode node) {
    return roots.contains(node);
  }

  void forget(ObjectNode root) {
    roots.remove(root);
    nodes.values().removeIf(node -> node.top() == root);
  }

  void forgetAll() {
    roots.clear();
    nodes.clear();
  }

  private static TypeToken<?> declaredType(ValueNode place) {
    return place instanceof MemberNode member
        ? Mirror.accessor(member).declared()
        : ((ItemNode) place).collection.declaredItems;
  }

  private ContainerNode make(Object value, TypeToken<?> declared) {
    if (value instanceof Map) {
      return collection(
          value,
          Type.of(argument(declared, Map.class, 0).getRawType()),
          argument(declared, Map.class, 1));
    }
    if (value instanceof List) {
      return collection(value, null, argument(declared, Iterable.class, 0));
    }
    if (value.getClass().isArray()) {
      return collection(value, null, TypeToken.of(value.getClass().getComponentType()));
    }
    Descriptor descriptor = workspace.types().classes.describe(value.getClass(), declared);
    if (checked.add(value.getClass())) {
      descriptor.schema().problems().forEach(workspace::report);
      descriptor.warnings().forEach(workspace::report);
    }
    ObjectNode node =
        new ObjectNode(workspace, descriptor.schema().name(), descriptor.schema(), null, value);
    node.descriptor = descriptor;
    return node;
  }

  private CollectionNode collection(Object value, @Nullable Type keys, TypeToken<?> items) {
    CollectionNode node = new CollectionNode(workspace, keys, Type.of(items.getRawType()), value);
    node.declaredItems = items;
    return node;
  }

  static TypeToken<?> argument(TypeToken<?> declared, Class<?> generic, int index) {
    return declared.resolveType(generic.getTypeParameters()[index]);
  }

  private void fill(ContainerNode fresh) {
    unfilled.add(fresh);
    if (filling) {
      return;
    }
    filling = true;
    List<ContainerNode> begun = new ArrayList<>();
    try {
      while (!unfilled.isEmpty()) {
        begun.add(unfilled.remove());
        Mirror.load(begun.get(begun.size() - 1));
      }
      begun.clear();
    } finally {
      // If a getter threw, no half-made node may be found again.
      for (ContainerNode node : Iterables.concat(begun, unfilled)) {
        nodes.remove(requireNonNull(node.instance));
        roots.remove(node);
      }
      unfilled.clear();
      filling = false;
    }
  }
}
