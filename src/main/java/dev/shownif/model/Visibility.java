package dev.shownif.model;

import com.google.common.collect.Lists;
import dev.shownif.model.seam.Store;
import dev.shownif.reactive.circuit.Plan;
import dev.shownif.reactive.circuit.Rule;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What hints mean: when a value or a group is shown, and when a value is locked. */
final class Visibility {
  private Visibility() {}

  /** A node is shown when nothing hides it or a value that holds it. */
  static Rule shown(Node node) {
    MemberNode nearest = memberFrom(node);
    if (nearest == null) {
      return Rule.always();
    } else if (node.workspace.hidesReaders) {
      return node.workspace.readers.shown(nearest);
    }
    return nearest.object.holder == null
        ? own(nearest)
        : Rule.all(Lists.transform(membersUpFrom(nearest), Visibility::own));
  }

  /** Returns whether a member's own hints and those of its groups let it be seen. */
  static Rule own(MemberNode member) {
    Property property = member.property;
    Rule rule =
        property.hidden() ? Rule.never() : rule(member.object, property.shownPlan(), member);
    return property.group().isEmpty()
        ? rule
        : Rule.both(rule, member.object.overlay().openGroup(property.group()));
  }

  /** Returns whether an object would show a property that is none of its members. */
  static Rule shownIn(ObjectNode object, Property property) {
    return Rule.both(shown(object), rule(object, property.shownPlan(), property.name()));
  }

  /** Returns whether the condition of such a property locks it. */
  static Rule lockedIn(ObjectNode object, Property property) {
    return rule(object, property.lockPlan(), property.name());
  }

  /** Returns whether the flags and conditions of a group and of those around it let it be seen. */
  static Rule open(ObjectNode object, String path) {
    return Rule.all(
        object.groupsAround(path).stream()
            .map(
                group ->
                    group.hidden()
                        ? Rule.never()
                        : rule(object, Plan.of(group.shownIf(), true), group))
            .toList());
  }

  /** A value is locked by its own flag, or by a condition on it, on a group or on a holder. */
  static Rule locked(ValueNode value) {
    Store store = value.container().store;
    if (!store.isWritable(value)
        || store.isReadOnly()
        || (value instanceof MemberNode own && own.property.readOnly())) {
      return Rule.always();
    }
    return lockedByConditions(value);
  }

  /**
   * A list in a final field cannot be replaced, yet can grow, so a missing setter locks no items.
   */
  static Rule locked(CollectionNode collection) {
    ValueNode holder = collection.holder;
    if (holder == null) {
      return Rule.never();
    }
    return collection.store.isReadOnly()
            || (holder instanceof MemberNode member && member.property.readOnly())
        ? Rule.always()
        : lockedByConditions(holder);
  }

  private static Rule lockedByConditions(ValueNode value) {
    List<Rule> rules = new ArrayList<>();
    for (MemberNode member : membersUpFrom(value)) {
      rules.add(rule(member.object, member.property.lockPlan(), member));
      for (DisplayGroup group : member.object.groupsAround(member.property.group())) {
        rules.add(rule(member.object, Plan.of(group.readOnlyIf(), false), group));
      }
    }
    return Rule.any(rules);
  }

  private static Rule rule(ObjectNode object, Plan plan, Object owner) {
    return plan.isFixed() ? Rule.of(plan.otherwise) : Rule.of(plan, object.overlay().names, owner);
  }

  /** Returns a node if it is a member, or else the nearest member that holds it. */
  static @Nullable MemberNode memberFrom(Node node) {
    Node at = node;
    while (at != null && !(at instanceof MemberNode)) {
      at = at.above();
    }
    return (MemberNode) at;
  }

  private static List<MemberNode> membersUpFrom(ValueNode value) {
    List<MemberNode> members = new ArrayList<>(1);
    for (MemberNode at = memberFrom(value); at != null; at = memberFrom(at.object)) {
      members.add(at);
    }
    return members;
  }
}
