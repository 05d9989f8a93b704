package dev.shownif.model;

import dev.shownif.expr.Condition;
import dev.shownif.model.seam.Store;
import dev.shownif.reactive.circuit.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What hints mean: when a value or a group is shown, and when a value is locked. */
final class Visibility {
  private Visibility() {}

  /** A value is shown when nothing hides it or a value that holds it. */
  static Rule shown(ValueNode value) {
    List<Rule> rules = new ArrayList<>();
    for (MemberNode member : deciding(value)) {
      Property property = member.property;
      rules.add(
          property.hidden() ? Rule.never() : rule(member.object, property.shownIf(), member, true));
      if (!property.group().isEmpty()) {
        rules.add(member.object.overlay().openGroup(property.group()));
      }
    }
    return Rule.all(rules);
  }

  /** Returns whether the flags and conditions of a group and of those around it let it be seen. */
  static Rule open(ObjectNode object, String path) {
    return Rule.all(
        object.groupsAround(path).stream()
            .map(
                group -> group.hidden() ? Rule.never() : rule(object, group.shownIf(), group, true))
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
      rules.add(rule(member.object, member.property.readOnlyIf(), member, false));
      for (DisplayGroup group : member.object.groupsAround(member.property.group())) {
        rules.add(rule(member.object, group.readOnlyIf(), group, false));
      }
    }
    return Rule.any(rules);
  }

  private static Rule rule(
      ObjectNode object, Condition condition, Object owner, boolean otherwise) {
    if (condition.isAbsent()) {
      return otherwise ? Rule.always() : Rule.never();
    }
    return Rule.of(condition, object.overlay().names, owner, otherwise);
  }

  private static List<MemberNode> membersUpFrom(ValueNode value) {
    List<MemberNode> members = new ArrayList<>(1);
    for (Node node = value; node != null; node = node.above()) {
      if (node instanceof MemberNode member) {
        members.add(member);
      }
    }
    return members;
  }

  /**
   * Returns the members whose own hints can hide a value. Taking a closure makes cycles harmless.
   */
  private static List<MemberNode> deciding(ValueNode value) {
    List<MemberNode> members = membersUpFrom(value);
    if (value.workspace.hidesReaders()) {
      Set<MemberNode> seen = new HashSet<>(members);
      for (int i = 0; i < members.size(); i++) {
        for (MemberNode read : readBy(members.get(i))) {
          membersUpFrom(read).stream().filter(seen::add).forEach(members::add);
        }
      }
    }
    return members;
  }

  private static List<MemberNode> readBy(MemberNode member) {
    Stream<Condition> ofGroups =
        member.object.groupsAround(member.property.group()).stream().map(DisplayGroup::shownIf);
    return Stream.concat(Stream.of(member.property.shownIf()), ofGroups)
        .flatMap(condition -> condition.expr().stream())
        .flatMap(expr -> expr.variables().stream())
        .flatMap(name -> member.object.overlay().names.find(name).stream())
        .toList();
  }
}
