package dev.shownif.format.stride;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.UUID;

/**
 * Gives a member the type of the value that it is about to inherit. A type is named for the value
 * in the file, which may be out of date, and a member keeps its type for life. So such a member is
 * declared anew, before it is linked.
 */
final class InheritedTypes {
  private final Original original;
  private final ValueTypes types;

  /** Worked off breadth first, so that a deep file needs no deep stack. */
  private final Queue<Map.Entry<ContainerNode, ContainerNode>> pairs = new ArrayDeque<>();

  InheritedTypes(Original original, ValueTypes types) {
    this.original = original;
    this.types = types;
  }

  /** Goes through an object and all below it, beside its base. */
  void adopt(ObjectNode derived, ObjectNode base) {
    pairs.clear();
    pairs.add(Map.entry(derived, base));
    while (!pairs.isEmpty()) {
      Map.Entry<ContainerNode, ContainerNode> pair = pairs.remove();
      if (pair.getKey() instanceof ObjectNode own && pair.getValue() instanceof ObjectNode theirs) {
        if (own.schema().name().equals(theirs.schema().name())) {
          members(own, theirs);
        }
      } else if (pair.getKey() instanceof CollectionNode own
          && pair.getValue() instanceof CollectionNode theirs) {
        items(own, theirs);
      }
    }
  }

  private void members(ObjectNode own, ObjectNode theirs) {
    Map<String, MemberNode> bases = new HashMap<>();
    theirs.declared().forEach(member -> bases.put(member.name(), member));
    List<MemberNode> members = List.copyOf(own.declared());
    for (int i = 0; i < members.size(); i++) {
      MemberNode member = members.get(i);
      MemberNode base = bases.get(member.name());
      if (base != null && member.property().inheritance() == Inheritance.DEFAULT) {
        Type type =
            base.target().isPresent() ? base.type() : types.of(Written.of(base).tag(), base.get());
        if (!member.isOverridden() && type != member.type() && isReplaced(member, base)) {
          redeclare(own, i, member, type);
        } else {
          descend(member, base);
        }
      }
    }
  }

  /** A list without item ids is inherited as one value, with the types in it. */
  private void items(CollectionNode own, CollectionNode theirs) {
    Map<UUID, ItemNode> bases = new HashMap<>();
    theirs.children().forEach(item -> item.id().ifPresent(id -> bases.put(id, item)));
    for (ItemNode item : own.children()) {
      item.id().map(bases::get).ifPresent(base -> descend(item, base));
    }
  }

  private void descend(ValueNode own, ValueNode base) {
    if (!own.isOverridden()
        && !own.isReference()
        && !base.isReference()
        && own.get() instanceof ContainerNode mine
        && base.get() instanceof ContainerNode theirs) {
      pairs.add(Map.entry(mine, theirs));
    }
  }

  /** Tells whether nothing of a value will stay. An empty pair of braces may become anything. */
  private static boolean isReplaced(MemberNode own, MemberNode base) {
    Object mine = own.get();
    Object theirs = base.get();
    if (!(mine instanceof ContainerNode one && theirs instanceof ContainerNode other)) {
      return !Scalars.same(mine, theirs);
    }
    if (one instanceof ObjectNode a && other instanceof ObjectNode b) {
      return !own.isReference() && !a.schema().name().equals(b.schema().name());
    }
    return one instanceof ObjectNode != other instanceof ObjectNode
        && !one.children().isEmpty()
        && !other.children().isEmpty();
  }

  private void redeclare(ObjectNode owner, int index, MemberNode member, Type type) {
    Property property =
        types.property(
            Written.of(owner).tag(),
            owner.holder().map(ValueNode::name).orElse(""),
            Property.of(member.name(), type).position(member.property().position()));
    owner.remove(member.name());
    MemberNode fresh = owner.add(index, property);
    Original.Row row = original.rows.get(member);
    if (row != null) {
      original.rows.put(fresh, row);
    }
  }
}
