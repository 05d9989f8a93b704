package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the nodes of two graphs, which may lie in different workspaces: an asset and its twin in a
 * running game, say. It changes neither. It descends by member name and stops at references.
 */
public final class Linker {
  /** Pairs items as bases do: by id, or as {@link #BY_POSITION} does where there are none. */
  public static final Linker BY_ID = new Linker(Linker::byId);

  /** Pairs a list's items by index and a map's by key. */
  public static final Linker BY_POSITION = new Linker(Linker::byPosition);

  private final BiFunction<ValueNode, ContainerNode, @Nullable ValueNode> rule;

  private Linker(BiFunction<ValueNode, ContainerNode, @Nullable ValueNode> rule) {
    this.rule = rule;
  }

  /**
   * Returns a linker that asks a rule first: given a value and its container's partner, it names
   * the value's partner. Where it names none, this linker decides.
   */
  public Linker preferring(BiFunction<ValueNode, ContainerNode, Optional<ValueNode>> first) {
    return new Linker(
        (value, other) -> first.apply(value, other).orElseGet(() -> rule.apply(value, other)));
  }

  /** Returns the partner in {@code target} of each node of {@code source} that has one. */
  public Map<Node, Node> link(ContainerNode source, ContainerNode target) {
    Map<Node, Node> partners = new LinkedHashMap<>(Map.of(source, target));
    Queue<ContainerNode> open = new ArrayDeque<>(List.of(source));
    while (!open.isEmpty()) {
      ContainerNode from = open.remove();
      ContainerNode to = (ContainerNode) requireNonNull(partners.get(from));
      for (ValueNode value : from.workspace.engine.read(() -> List.copyOf(from.declared()))) {
        ValueNode partner = to.workspace.engine.read(() -> rule.apply(value, to));
        if (partner != null) {
          partners.put(value, partner);
          ContainerNode below = value.workspace.engine.read(value::expanded);
          ContainerNode partnerBelow = partner.workspace.engine.read(partner::expanded);
          if (below != null && partnerBelow != null) {
            partners.put(below, partnerBelow);
            open.add(below);
          }
        }
      }
    }
    return Collections.unmodifiableMap(partners);
  }

  static @Nullable ValueNode byId(ValueNode value, ContainerNode other) {
    return value instanceof ItemNode item && other instanceof CollectionNode items && items.hasIds()
        ? items.withId(item.identify())
        : byPosition(value, other);
  }

  static @Nullable ValueNode byPosition(ValueNode value, ContainerNode other) {
    if (value instanceof ItemNode item && other instanceof CollectionNode collection) {
      if (item.key != null) {
        return collection.byKey.get(item.key);
      }
      return item.index < collection.items.size() ? collection.items.get(item.index) : null;
    }
    return value instanceof MemberNode member && other instanceof ObjectNode object
        ? object.findMember(member.property.name())
        : null;
  }
}
