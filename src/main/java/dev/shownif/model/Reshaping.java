package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    member.baseValue =
        base == null && nested != null
            ? new ObjectNode(member.workspace, nested.name(), nested, Map.of(), null)
            : base;
    member.value = member.baseValue;
    if (member.value instanceof ContainerNode container) {
      member.target = container;
      container.holder = container.holder == null ? member : container.holder;
    }
  }

  static MemberNode add(MemberNode member, int index) {
    initialize(member, member.property.defaultValue());
    boolean overrides = member.object.baseValues == null && member.isBased();
    return insert(member, index, State.of(member).overridden(overrides));
  }

  /** Adds a member like one of another object, after the nearest earlier one that both have. */
  static MemberNode addLike(MemberNode model, ObjectNode into, @Nullable Object value) {
    int index = 0;
    List<Property> theirs = model.object.schema.declared();
    for (int i = theirs.indexOf(model.property) - 1; i >= 0 && index == 0; i--) {
      index =
          into.schema.property(theirs.get(i).name()).map(into.schema.declared()::indexOf).orElse(-1)
              + 1;
    }
    MemberNode member = new MemberNode(into, model.property);
    return insert(member, index, State.edited(member, value, false));
  }

  private static MemberNode insert(MemberNode member, int index, State state) {
    ObjectNode object = checkFlexible(member.object);
    List<Property> properties = new ArrayList<>(object.schema.declared());
    properties.add(index, member.property);
    Schema before = object.schema;
    Schema after = before.withMembers(properties, before.declaredGroups());
    Events.ask(Change.Kind.ADD, member, null, state.value());
    object.workspace.edits.perform(
        () -> attach(member, after, state), () -> detach(member, before));
    return member;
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
        () -> detach(member, after), () -> attach(member, before, state));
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

  private static void attach(MemberNode member, Schema schema, State state) {
    member.object.members().put(member.name(), member);
    member.removed = false;
    state.applyTo(member);
    install(member.object, schema);
    Events.tell(Change.Kind.ADD, member, null, member.value);
    member.workspace.propagation.changed(member, State.EMPTY, null);
  }

  private static void detach(MemberNode member, Schema schema) {
    Events.tell(Change.Kind.REMOVE, member, member.value, null);
    member.workspace.propagation.changed(member, State.of(member), null);
    member.object.members().remove(member.name());
    member.removed = true;
    new State(member.value, null, State.Role.EXPANDS, member.overridden).applyTo(member);
    install(member.object, schema);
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
