package dev.shownif.model;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Precision;
import dev.shownif.reactive.circuit.Namespace;
import dev.shownif.reactive.circuit.Rule;
import dev.shownif.reactive.circuit.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What hints mean: when a value or group is shown, and when a value is locked. An instance is one
 * object's overlay, which finds the members that its conditions name.
 */
final class Visibility extends Namespace {
  private final ObjectNode object;

  /** Stands for each name that no member has. */
  private final Variable missing;

  /** The objects whose conditions look into this one, by a name with a colon. */
  private final Set<Visibility> readers = new HashSet<>();

  /** By group path. All properties of a group share its rule, and so its signal. */
  private final Map<String, Rule> openGroups = new HashMap<>();

  Visibility(ObjectNode object) {
    super(object.workspace.engine);
    this.object = object;
    this.missing = new Variable(object.workspace.engine, null);
  }

  /** A value is shown when nothing hides it or a value that holds it. */
  static Rule shown(ValueNode value) {
    List<Rule> rules = new ArrayList<>();
    for (MemberNode member : deciding(value)) {
      Property property = member.property;
      rules.add(
          property.hidden() ? Rule.never() : rule(member.object, property.shownIf(), member, true));
      if (!property.group().isEmpty()) {
        rules.add(member.object.overlay().open(property.group()));
      }
    }
    return Rule.all(rules);
  }

  /** A group with properties is shown when one of them is, which implies the groups' conditions. */
  Rule shown(DisplayGroup group) {
    List<Property> properties = object.schema.properties(group.path());
    List<Rule> rules = new ArrayList<>();
    if (!properties.isEmpty()) {
      properties.forEach(property -> rules.add(shown(object.member(property.name()))));
      return Rule.any(rules);
    }
    rules.add(open(group.path()));
    rules.add(object.holder == null ? Rule.always() : shown(object.holder));
    return Rule.all(rules);
  }

  /** A value is locked by its own flag, or by a condition on it, on a group or on a holder. */
  static Rule locked(ValueNode value) {
    if (!Mirror.isWritable(value)
        || isLostCopy(value.container())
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
    return isLostCopy(collection)
            || (holder instanceof MemberNode member && member.property.readOnly())
        ? Rule.always()
        : lockedByConditions(holder);
  }

  /** Tells whether a container is a getter's copy that no setter would take back. */
  private static boolean isLostCopy(ContainerNode container) {
    return container.holder instanceof MemberNode member
        && !Mirror.isWritable(member)
        && Copies.isKept(member);
  }

  private static Rule lockedByConditions(ValueNode value) {
    List<Rule> rules = new ArrayList<>();
    for (MemberNode member : membersUpFrom(value)) {
      rules.add(rule(member.object, member.property.readOnlyIf(), member, false));
      for (DisplayGroup group : member.object.schema.groupsAround(member.property.group())) {
        rules.add(rule(member.object, group.readOnlyIf(), group, false));
      }
    }
    return Rule.any(rules);
  }

  /** Returns whether the flags and conditions of a group and of those around it let it be seen. */
  private Rule open(String path) {
    return openGroups.computeIfAbsent(
        path,
        unused ->
            Rule.shared(
                Rule.all(
                    object.schema.groupsAround(path).stream()
                        .map(
                            group ->
                                group.hidden()
                                    ? Rule.never()
                                    : rule(object, group.shownIf(), group, true))
                        .toList())));
  }

  private static Rule rule(
      ObjectNode object, Condition condition, Object owner, boolean otherwise) {
    if (condition.isAbsent()) {
      return otherwise ? Rule.always() : Rule.never();
    }
    return Rule.of(condition, object.overlay(), owner, otherwise);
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
        for (MemberNode read : members.get(i).object.overlay().readBy(members.get(i).property)) {
          membersUpFrom(read).stream().filter(seen::add).forEach(members::add);
        }
      }
    }
    return members;
  }

  private List<MemberNode> readBy(Property property) {
    Stream<Condition> ofGroups =
        object.schema.groupsAround(property.group()).stream().map(DisplayGroup::shownIf);
    return Stream.concat(Stream.of(property.shownIf()), ofGroups)
        .flatMap(condition -> condition.expr().stream())
        .flatMap(expr -> expr.variables().stream())
        .flatMap(name -> find(name).stream())
        .toList();
  }

  /** Finds the member that a condition means: one of that very name, or one in a nested object. */
  Optional<MemberNode> find(String name) {
    ObjectNode at = object;
    String rest = name;
    while (true) {
      MemberNode member = at.findMember(rest);
      int colon = rest.indexOf(':');
      if (member != null || colon < 0) {
        return Optional.ofNullable(member);
      }
      at.overlay().readers.add(this);
      MemberNode step = at.findMember(rest.substring(0, colon));
      if (step == null || !(step.target instanceof ObjectNode nested)) {
        return Optional.empty();
      }
      at = nested;
      at.overlay().readers.add(this);
      rest = rest.substring(colon + 1);
    }
  }

  @Override
  protected Variable resolve(String name) {
    return find(name).map(MemberNode::variable).orElse(missing);
  }

  @Override
  protected Precision precision(String name) {
    return find(name).map(member -> member.type().precision()).orElse(Precision.DOUBLE);
  }

  @Override
  protected @Nullable Object peek(String name) {
    return find(name).map(member -> member.value).orElse(null);
  }

  /** Says that names may now mean other members, here and for those who read from here. */
  void restructured() {
    forget();
    retargeted();
  }

  void retargeted() {
    List<Visibility> affected = List.copyOf(readers);
    readers.clear();
    for (Visibility reader : affected) {
      reader.forget();
      reader.object.refreshRostersBelow();
    }
    if (!affected.isEmpty() && object.workspace.hidesReaders()) {
      object.workspace.engine.refreshAll(); // Those who read the readers are hidden with them.
    }
  }

  private void forget() {
    invalidate();
    openGroups.clear();
  }
}
