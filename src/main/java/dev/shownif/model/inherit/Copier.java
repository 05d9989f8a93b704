package dev.shownif.model.inherit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Node;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.State;
import dev.shownif.text.io.Limits;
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
public final class Copier {
  private final Nodes nodes;
  private final Partners partners;
  private final DerivedEdits edits;
  private final boolean withChildParts;

  /** The copy of each node that was paired so far. */
  private final Map<Node, Node> copies = new LinkedHashMap<>();

  private int depth;

  /** Makes a copier, which either keeps the references to child parts or leaves them out. */
  public Copier(Nodes nodes, boolean withChildParts) {
    this.nodes = nodes;
    this.partners = new Partners(nodes);
    this.edits = new DerivedEdits(nodes, partners);
    this.withChildParts = withChildParts;
  }

  Copier(Nodes nodes, Derivation derivation) {
    this(nodes, derivation.host == null);
  }

  /** Returns the copy of each node that was paired so far. */
  public Map<Node, Node> copies() {
    return copies;
  }

  /** Returns a copy of what a value holds; for a reference, null. */
  @Nullable Object valueOf(ValueNode source) {
    if (nodes.inheritance(source) == Inheritance.IDENTITY) {
      return freshId(source.get());
    }
    ContainerNode held = nodes.expanded(source);
    if (held != null) {
      return copy(held);
    }
    return nodes.target(source) == null ? nodes.store(source.parent()).copyOf(source) : null;
  }

  private static @Nullable Object freshId(@Nullable Object old) {
    if (old instanceof String) {
      return UUID.randomUUID().toString();
    }
    return old instanceof UUID ? UUID.randomUUID() : old;
  }

  /** Returns what a place can take as a copy of a container. */
  Object copy(ContainerNode source) {
    checkArgument(++depth <= Limits.DEPTH, "cannot copy what is %s", Limits.TOO_DEEP);
    Map<ValueNode, @Nullable Object> values = new LinkedHashMap<>();
    for (ValueNode value : isLeftEmpty(source) ? List.<ValueNode>of() : nodes.values(source)) {
      // A reference is set once its target is known, and a setter might refuse null until then.
      if (value instanceof ItemNode || !value.isReference()) {
        values.put(value, valueOf(value));
      }
    }
    depth--;
    return nodes.store(source).copy(source, values);
  }

  private boolean isLeftEmpty(ContainerNode source) {
    ValueNode holder = nodes.holder(source);
    return !withChildParts
        && source instanceof CollectionNode
        && holder != null
        && nodes.inheritance(holder) == Inheritance.CHILDREN;
  }

  /** Notes that a value now holds the copy of another. */
  void pair(ValueNode source, ValueNode copy) {
    copies.put(source, copy);
    edits.spellLike(copy, source);
    ContainerNode from = nodes.expanded(source);
    ContainerNode to = nodes.expanded(copy);
    if (from != null && to != null) {
      pair(from, to);
    }
  }

  void pair(ContainerNode source, ContainerNode copy) {
    pair(Partners.pair(source, copy, partners::byPosition));
  }

  /** Notes that some nodes are the copies of others, and gives them those nodes' ids. */
  public void pair(Map<Node, Node> pairs) {
    copies.putAll(pairs);
    pairs.forEach(
        (from, to) -> {
          nodes.spellings().set(to, nodes.spellings().get(from));
          if (from instanceof ItemNode item && to instanceof ItemNode twin) {
            identify(twin, partners.idOf(item));
          }
        });
  }

  private void identify(ItemNode item, UUID id) {
    if (nodes.ids().get(item) == null) {
      nodes.ids().set(item, id);
    } else {
      nodes.editing().take(nodes.ids().put(item, id));
    }
  }

  /** Gives the paired copies the overrides and the deleted ids of their originals. */
  public void keepOverrides() {
    copies.forEach(
        (from, to) -> {
          if (from instanceof ItemNode item && to instanceof ItemNode twin) {
            edits.markKey(twin, item.isKeyOverridden());
          }
          if (from instanceof ValueNode value && to instanceof ValueNode twin) {
            edits.mark(twin, value.isOverridden());
          } else if (from instanceof CollectionNode items && to instanceof CollectionNode twin) {
            items.deletedIds().forEach(id -> edits.markDeleted(twin, id, true));
          }
        });
  }

  /**
   * Points each paired reference at the copy of its target.
   *
   * @param otherwise says where it points if the target was not copied
   */
  public void remapReferences(UnaryOperator<ContainerNode> otherwise) {
    copies.forEach(
        (from, to) -> {
          if (from instanceof ValueNode value && value.isReference()) {
            State state = nodes.state(value);
            ContainerNode target = requireNonNull(state.target());
            edits.point(
                (ValueNode) to,
                copies.get(target) instanceof ContainerNode copied
                    ? copied
                    : otherwise.apply(target),
                state.role() == State.Role.REFERS);
          }
        });
  }
}
