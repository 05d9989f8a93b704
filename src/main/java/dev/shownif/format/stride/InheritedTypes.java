package dev.shownif.format.stride;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Inheritance;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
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
import org.jspecify.annotations.Nullable;

/**
 * Gives a value the type and the tag of the one that it is about to inherit. A type is named for
 * the value in the file, which may be out of date, and a member keeps its type for life. So such a
 * member is declared anew, before it is linked.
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
        Type type = types.of(base);
        if (!member.isOverridden() && type != member.type() && isReplaced(member, base)) {
          retag(redeclare(own, i, member, type), base);
        } else {
          descend(member, base);
        }
      }
    }
  }

  /** A list without item ids is inherited as one value, unless there is a star in it. */
  private void items(CollectionNode own, CollectionNode theirs) {
    if (Heads.isSequence(own) && Heads.isSequence(theirs)) {
      if (!hasOverrides(own)) {
        for (int i = 0; i < Math.min(own.size(), theirs.size()); i++) {
          descend(own.item(i), theirs.item(i));
        }
      }
      return;
    }
    Map<UUID, ItemNode> bases = new HashMap<>();
    theirs.children().forEach(item -> item.id().ifPresent(id -> bases.put(id, item)));
    for (ItemNode item : own.children()) {
      item.id().map(bases::get).ifPresent(base -> descend(item, base));
    }
  }

  private void descend(ValueNode own, ValueNode base) {
    if (own.isOverridden() || own.isReference() || base.isReference()) {
      return;
    }
    if (own.get() instanceof ContainerNode mine && base.get() instanceof ContainerNode theirs) {
      if (mine instanceof CollectionNode && theirs instanceof CollectionNode) {
        retag(mine, theirs);
      }
      pairs.add(Map.entry(mine, theirs));
    } else if (own.target().isEmpty()) {
      retag(own, base);
    }
  }

  /** The model knows nothing of tags, and so leaves one alone where the values agree. */
  private static void retag(Node own, Node base) {
    if (!hasTagOf(own, base) && !(base instanceof ValueNode value && value.target().isPresent())) {
      own.workspace().loader().spell(own, Written.of(base));
    }
  }

  private static boolean hasTagOf(Node own, Node base) {
    return Written.of(own).hasTagsOf(Written.of(base));
  }

  /** Tells whether nothing of a value will stay that its base does not give it anew. */
  private static boolean isReplaced(MemberNode own, MemberNode base) {
    if (!(own.get() instanceof ContainerNode mine && base.get() instanceof ContainerNode theirs)) {
      return !Scalars.same(own.get(), base.get()) || !hasTagOf(own, base);
    }
    if (own.isReference() || base.isReference()) {
      return own.isReference() != base.isReference();
    }
    if (mine instanceof ObjectNode object) {
      // An empty pair of braces may be an object too, whose members all have their defaults.
      String name = object.schema().name();
      return theirs instanceof ObjectNode other
          ? !name.equals(other.schema().name())
          : !name.isEmpty() || !Heads.isEmpty(theirs) || Heads.isSequence(theirs);
    }
    return theirs instanceof ObjectNode
        || !hasOverrides(mine)
        || (!Heads.isEmpty(theirs) && isMap(mine) != isMap(theirs));
  }

  private static boolean isMap(ContainerNode container) {
    return container instanceof CollectionNode items && items.keyType().isPresent();
  }

  private static boolean hasOverrides(ContainerNode container) {
    return hasDeletions(container)
        || container.descendants().stream()
            .anyMatch(
                value ->
                    value.isOverridden()
                        || (value instanceof ItemNode item && item.isKeyOverridden())
                        || (!value.isReference() && hasDeletions(value.get())));
  }

  private static boolean hasDeletions(@Nullable Object value) {
    return value instanceof CollectionNode items && !items.deletedIds().isEmpty();
  }

  private MemberNode redeclare(ObjectNode owner, int index, MemberNode member, Type type) {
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
    return fresh;
  }
}
