package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.reflect.Instances;
import dev.shownif.text.io.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Copies what a value holds, in two moves. {@link #valueOf} makes the new objects, with fresh ids
 * and without their references. Once they have their place and so their nodes, {@link #pair} gives
 * those the item ids of the originals.
 */
final class Copier {
  private final boolean withChildParts;

  /** The copy of each node that was paired so far. */
  final Map<Node, Node> copies = new LinkedHashMap<>();

  private int depth;

  Copier(boolean withChildParts) {
    this.withChildParts = withChildParts;
  }

  Copier(Derivation derivation) {
    this(derivation.host == null);
  }

  /** Returns a copy of what a value holds; for a reference, null. */
  @Nullable Object valueOf(ValueNode source) {
    if (source.inheritance() == Inheritance.IDENTITY) {
      return freshId(source.value);
    }
    ContainerNode held = source.expanded();
    if (held == null) {
      return source.target == null ? source.value : null;
    }
    return copy(held);
  }

  private static @Nullable Object freshId(@Nullable Object old) {
    if (old instanceof String) {
      return UUID.randomUUID().toString();
    }
    return old instanceof UUID ? UUID.randomUUID() : old;
  }

  /** Returns a new node, or a new Java object if the original wraps one. */
  Object copy(ContainerNode source) {
    checkArgument(++depth <= Limits.DEPTH, "cannot copy what is %s", Limits.TOO_DEEP);
    Object copy =
        source instanceof CollectionNode collection
            ? copyItems(collection)
            : copyMembers((ObjectNode) source);
    depth--;
    return copy;
  }

  private Object copyMembers(ObjectNode source) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (MemberNode member : source.declared()) {
      // A reference is set once its target is known, and a setter might refuse null until then.
      if (member.target == null || member.expanded() != null) {
        values.put(member.property.name(), valueOf(member));
      }
    }
    if (source.descriptor != null) {
      return new Instances(source.workspace.types().classes)
          .make(source.descriptor, values, source.instance);
    }
    ObjectNode copy = new ObjectNode(source.workspace, source.name(), source.schema, null, null);
    values.forEach((name, value) -> State.put(copy.member(name), value));
    return copy;
  }

  private Object copyItems(CollectionNode source) {
    boolean skipped =
        !withChildParts
            && source.holder != null
            && source.holder.inheritance() == Inheritance.CHILDREN;
    List<ItemNode> items = skipped ? List.of() : source.items;
    List<@Nullable Object> values = new ArrayList<>();
    for (ItemNode item : items) {
      values.add(valueOf(item));
    }
    if (source.instance != null) {
      return MirroredCollections.like(source.instance, items, values);
    }
    CollectionNode copy = source.emptyCopy();
    items.forEach(item -> State.put(copy.append(item.key), values.get(item.index)));
    return copy;
  }

  /** Notes that a value now holds the copy of another. */
  void pair(ValueNode source, ValueNode copy) {
    copies.put(source, copy);
    copy.workspace.edits.respell(copy, source.spelling);
    ContainerNode from = source.expanded();
    ContainerNode to = copy.expanded();
    if (from != null && to != null) {
      pair(from, to);
    }
  }

  void pair(ContainerNode source, ContainerNode copy) {
    pair(Linker.BY_POSITION.link(source, copy));
  }

  void pair(Map<Node, Node> pairs) {
    copies.putAll(pairs);
    pairs.forEach(
        (from, to) -> {
          to.spelling = from.spelling;
          if (from instanceof ItemNode item && to instanceof ItemNode twin) {
            ItemEdits.identify(twin, item.identify());
          }
        });
  }

  /** Gives the paired copies the overrides and the deleted ids of their originals. */
  void keepOverrides() {
    copies.forEach(
        (from, to) -> {
          if (from instanceof ItemNode item && to instanceof ItemNode twin) {
            twin.keyOverridden = item.keyOverridden;
          }
          if (from instanceof ValueNode value && to instanceof ValueNode twin) {
            twin.overridden = value.overridden;
          } else if (from instanceof CollectionNode items && to instanceof CollectionNode twin) {
            twin.deleted.addAll(items.deleted);
          }
        });
  }

  /**
   * Points each paired reference at the copy of its target.
   *
   * @param otherwise says where it points if the target was not copied
   */
  void remapReferences(UnaryOperator<ContainerNode> otherwise) {
    copies.forEach(
        (from, to) -> {
          if (from instanceof ValueNode value && value.target != null && value.expanded() == null) {
            ContainerNode target =
                copies.get(value.target) instanceof ContainerNode copied
                    ? copied
                    : otherwise.apply(value.target);
            to.workspace.edits.point((ValueNode) to, target, value.onlyRefers);
          }
        });
  }
}
