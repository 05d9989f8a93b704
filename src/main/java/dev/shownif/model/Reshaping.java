package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Changes the properties and hints of one object in reversible steps. The object gets a schema of
 * its own, so each step costs time in proportion to its properties. Callers are inside a
 * transaction.
 */
final class Reshaping {
  private Reshaping() {}

  /** Gives a fresh member its first value; one of a nested schema gets a new instance. */
  static void initialize(MemberNode member, @Nullable Object base) {
    Schema nested = member.type().traits.schema;
    member.baseValue = base == null && nested != null ? member.workspace.create(nested) : base;
    member.value = member.baseValue;
    if (member.value instanceof ContainerNode container) {
      member.target = container;
      container.holder = container.holder == null ? member : container.holder;
    }
  }

  static MemberNode add(MemberNode member, int index) {
    initialize(member, member.property.defaultValue());
    boolean overrides = member.object.baseValues == null && member.isBased();
    List<Property> properties = new ArrayList<>(member.object.schema.declared());
    properties.add(index, member.property);
    insert(member.object, Map.of(member, State.of(member).overridden(overrides)), properties);
    return member;
  }

  /** Adds a member like one of another object, with a copy of its value. */
  static MemberNode addLike(MemberNode model, ObjectNode into, Copier copier) {
    addLike(model.object, Set.of(model), into, copier);
    return into.member(model.name());
  }

  /**
   * Adds several in one step, each after the nearest earlier member that both objects have. What is
   * never inherited stays next to that member, so that an asset's header is not torn apart.
   */
  static void addLike(ObjectNode from, Set<MemberNode> models, ObjectNode into, Copier copier) {
    Map<MemberNode, State> added = new LinkedHashMap<>();
    ListMultimap<Optional<String>, Property> following = ArrayListMultimap.create();
    Optional<String> shared = Optional.empty();
    for (MemberNode model : from.declared()) {
      if (models.contains(model)) {
        MemberNode member = new MemberNode(into, model.property);
        added.put(member, State.edited(member, copier.valueOf(model), false));
        following.put(shared, model.property);
      } else if (into.schema.property(model.name()).isPresent()) {
        shared = Optional.of(model.name());
      }
    }
    List<Property> properties = new ArrayList<>();
    List<Property> waiting = following.get(Optional.empty());
    for (Property own : into.schema.declared()) {
      boolean apart =
          own.inheritance() == Inheritance.NONE || own.inheritance() == Inheritance.IDENTITY;
      if (!apart || from.schema.property(own.name()).isPresent()) {
        properties.addAll(waiting);
        waiting = following.get(Optional.of(own.name()));
      }
      properties.add(own);
    }
    properties.addAll(waiting);
    insert(into, added, properties);
  }

  private static void insert(
      ObjectNode object, Map<MemberNode, State> added, List<Property> properties) {
    Schema before = checkFlexible(object).schema;
    Schema after = before.withMembers(properties, before.declaredGroups());
    added.forEach((member, state) -> Events.ask(Change.Kind.ADD, member, null, state.value()));
    object.workspace.edits.perform(
        () -> attach(object, added, after), () -> detach(object, added.keySet(), before));
  }

  static void remove(MemberNode member) {
    ObjectNode object = checkOwn(member);
    Events.ask(Change.Kind.REMOVE, member, member.value, null);
    Schema before = object.schema;
    List<Property> properties = new ArrayList<>(before.declared());
    properties.remove(member.property);
    Schema after = before.withMembers(properties, before.declaredGroups());
    State state = State.of(member);
    object.workspace.edits.perform(
        () -> detach(object, Set.of(member), after),
        () -> attach(object, Map.of(member, state), before));
  }

  static void rename(MemberNode member, String name) {
    ObjectNode object = checkOwn(member);
    String old = member.name();
    Schema before = object.schema;
    UnaryOperator<Condition> follow = condition -> follow(condition, old, name);
    Schema after =
        before.withMembers(
            before.declared().stream()
                .map(
                    p ->
                        (p == member.property ? p.renamed(name) : p)
                            .shownIf(follow.apply(p.shownIf()))
                            .readOnlyIf(follow.apply(p.readOnlyIf())))
                .toList(),
            before.declaredGroups().stream()
                .map(
                    g ->
                        g.shownIf(follow.apply(g.shownIf()))
                            .readOnlyIf(follow.apply(g.readOnlyIf())))
                .toList());
    Events.ask(Change.Kind.RENAME, member, old, name);
    object.workspace.edits.perform(
        () -> rekey(member, name, after), () -> rekey(member, old, before));
  }

  private static Condition follow(Condition condition, String old, String name) {
    Expr expr = condition.expr().orElse(null);
    if (expr == null) {
      return condition;
    }
    Expr renamed =
        expr.rename(
            v -> v.equals(old) || v.startsWith(old + ":") ? name + v.substring(old.length()) : v);
    return renamed.equals(expr) ? condition : Condition.of(renamed).at(condition.position());
  }

  static void reauthor(MemberNode member, Property property) {
    Edits.checkPresent(member);
    checkArgument(
        property.name().equals(member.name()) && property.type() == member.type(),
        "re-authoring cannot turn %s into %s",
        member.property,
        property);
    member.workspace.engine.writing(member);
    replaceSchema(member.object, member.object.schema.with(property));
  }

  static void reauthor(ObjectNode object, DisplayGroup group) {
    object.workspace.engine.writing(group);
    replaceSchema(object, object.schema.with(group));
  }

  private static void replaceSchema(ObjectNode object, Schema after) {
    Schema before = object.schema;
    object.workspace.edits.perform(() -> install(object, after), () -> install(object, before));
  }

  private static void attach(ObjectNode object, Map<MemberNode, State> members, Schema schema) {
    members.forEach(
        (member, state) -> {
          object.members().put(member.name(), member);
          member.removed = false;
          state.applyTo(member);
          Events.tell(Change.Kind.ADD, member, null, member.value);
          object.workspace.propagation.changed(member, State.EMPTY, null);
        });
    install(object, schema);
  }

  private static void detach(ObjectNode object, Set<MemberNode> members, Schema schema) {
    for (MemberNode member : members) {
      Events.tell(Change.Kind.REMOVE, member, member.value, null);
      object.workspace.propagation.changed(member, State.of(member), null);
      object.members().remove(member.name());
      member.removed = true;
      new State(member.value, null, State.Role.EXPANDS, member.overridden).applyTo(member);
    }
    install(object, schema);
  }

  private static void rekey(MemberNode member, String name, Schema schema) {
    String old = member.name();
    member.object.members().remove(old);
    member.object.members().put(name, member);
    install(member.object, schema);
    Events.tell(Change.Kind.RENAME, member, old, name);
    member.workspace.propagation.changed(member, State.of(member), old);
  }

  private static void install(ObjectNode object, Schema schema) {
    object.schema = schema;
    object
        .members()
        .forEach((name, member) -> member.property = schema.property(name).orElseThrow());
    schema.problems().forEach(object.workspace::report);
    object.refreshStreamsBelow();
  }

  private static ObjectNode checkOwn(MemberNode member) {
    checkState(
        Link.baseOf(member) == null, "%s is inherited, so only its base can drop it", member);
    return checkFlexible(member.object);
  }

  private static ObjectNode checkFlexible(ObjectNode object) {
    checkState(object.instance == null, "%s wraps a Java object, whose members are fixed", object);
    return object;
  }
}
