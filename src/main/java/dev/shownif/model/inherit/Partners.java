package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.MultimapBuilder;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Finds what stands for a value in another container, and says when the two agree. */
public final class Partners {
  private final Nodes nodes;

  /** Looks into the containers of one workspace. The values may lie in another. */
  public Partners(Nodes nodes) {
    this.nodes = nodes;
  }

  /** Returns each node's partner, given a rule that finds a value's in a container. */
  public static Map<Node, Node> pair(
      ContainerNode source,
      ContainerNode target,
      BiFunction<ValueNode, ContainerNode, @Nullable ValueNode> rule) {
    Map<Node, Node> partners = new LinkedHashMap<>(Map.of(source, target));
    Queue<ContainerNode> open = new ArrayDeque<>(List.of(source));
    while (!open.isEmpty()) {
      ContainerNode from = open.remove();
      ContainerNode to = (ContainerNode) requireNonNull(partners.get(from));
      for (ValueNode value :
          from instanceof ObjectNode object ? object.declared() : from.children()) {
        ValueNode partner = rule.apply(value, to);
        if (partner != null) {
          partners.put(value, partner);
          ContainerNode below = expandedBy(value);
          ContainerNode partnerBelow = expandedBy(partner);
          if (below != null && partnerBelow != null) {
            partners.put(below, partnerBelow);
            open.add(below);
          }
        }
      }
    }
    return Collections.unmodifiableMap(partners);
  }

  /**
   * Each call here takes the lock of its node's workspace, so the two graphs need not share one.
   */
  private static @Nullable ContainerNode expandedBy(ValueNode value) {
    return value.isReference() ? null : value.target().orElse(null);
  }

  /** Finds an item by its id, or where there are none as {@link #byPosition} does. */
  public @Nullable ValueNode byId(ValueNode value, ContainerNode other) {
    return value instanceof ItemNode item
            && other instanceof CollectionNode items
            && items.hasItemIds()
        ? nodes.withId(items, idOf(item))
        : byPosition(value, other);
  }

  /** Finds a member by its name, a map's entry by its key, and a list's item by its index. */
  public @Nullable ValueNode byPosition(ValueNode value, ContainerNode other) {
    if (value instanceof ItemNode item && other instanceof CollectionNode collection) {
      Object key = item.key().orElse(null);
      return key != null
          ? nodes.find(collection, key)
          : item.index() < collection.size() ? collection.item(item.index()) : null;
    }
    return value instanceof MemberNode && other instanceof ObjectNode
        ? nodes.find(other, value.name())
        : null;
  }

  /** Returns an item's id, which it gets here if it has none yet. */
  UUID idOf(ItemNode item) {
    UUID id = nodes.ids().get(item);
    if (id == null) {
      id = item.id().orElseGet(UUID::randomUUID);
      nodes.ids().set(item, id);
    }
    return id;
  }

  /**
   * Gives the items of a new collection the ids that the same values had in the one that it
   * replaces. So a program that copies a list to change it loses no override of an item that stays.
   */
  void carryIds(CollectionNode old, CollectionNode fresh) {
    List<ItemNode> items = fresh.children();
    if (items.stream().anyMatch(item -> nodes.ids().get(item) != null)) {
      return;
    }
    ListMultimap<Object, ItemNode> former = MultimapBuilder.hashKeys().linkedListValues().build();
    old.children().forEach(item -> former.put(likenessOf(item), item));
    for (ItemNode item : items) {
      List<ItemNode> same = former.get(likenessOf(item));
      if (!same.isEmpty()) {
        nodes.ids().set(item, idOf(same.remove(0)));
      }
    }
  }

  private Object likenessOf(ItemNode item) {
    ContainerNode target = nodes.target(item);
    boolean byValue = target == null || nodes.store(target).isImmutable();
    return item.key().orElse(Optional.ofNullable(byValue ? item.get() : target));
  }

  /** Tells whether a container can stay and follow another, or must give way to a copy. */
  boolean sameType(ContainerNode own, ContainerNode base) {
    if (own instanceof ObjectNode object) {
      String name = object.schema().name();
      return !nodes.hasDefaults(object)
          && (base instanceof ObjectNode other
              ? name.equals(other.schema().name()) && nodes.store(own).canFollow(nodes.store(base))
              : name.isEmpty() && nodes.isUndecided((CollectionNode) base));
    }
    CollectionNode items = (CollectionNode) own;
    return base instanceof CollectionNode other
        && items.hasItemIds() == other.hasItemIds()
        && (nodes.isUndecided(items)
            || nodes.isUndecided(other)
            || items.keyType().isPresent() == other.keyType().isPresent());
  }

  /** Compares two values and all below them. A base's references pass: they are remapped later. */
  boolean sameValue(ValueNode own, ValueNode base) {
    ContainerNode mine = nodes.expanded(own);
    ContainerNode theirs = nodes.expanded(base);
    if (theirs == null) {
      return nodes.target(base) != null
          ? mine == null
          : nodes.target(own) == null && nodes.agree(own, base);
    }
    if (mine == null
        || !sameType(mine, theirs)
        || nodes.values(mine).size() != nodes.values(theirs).size()) {
      return false;
    }
    for (ValueNode child : nodes.values(theirs)) {
      ValueNode partner = byPosition(child, mine);
      Inheritance kind = nodes.inheritance(child);
      boolean ignored = kind == Inheritance.IDENTITY || kind == Inheritance.NONE;
      if (partner == null || !(ignored || sameValue(partner, child))) {
        return false;
      }
    }
    return true;
  }
}
