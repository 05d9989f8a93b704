package dev.shownif.model;

import dev.shownif.expr.wide.Lookups;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.State;
import dev.shownif.reactive.circuit.Variable;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A property of one object. It is the variable that the object's conditions read. */
public final class MemberNode extends ValueNode {
  final ObjectNode object;
  Property property;

  /** The property's type, kept here to spare a write two hops. */
  private final Type type;

  /** What this holds while it is not overridden, if its object was made from a schema. */
  @Nullable Object baseValue;

  private @Nullable Variable variable;

  MemberNode(ObjectNode object, Property property) {
    super(object.workspace);
    this.object = object;
    this.property = property;
    this.type = property.type();
  }

  @Override
  public ObjectNode parent() {
    return object;
  }

  @Override
  public String name() {
    return property().name();
  }

  @Override
  public Type type() {
    return type;
  }

  /** Returns the name, type and hints as they now are. */
  public Property property() {
    return workspace.engine.read(() -> property);
  }

  /**
   * Changes the hints for this object alone, under the live streams: {@code reauthor(p ->
   * p.shownIf("mode == 2"))}.
   *
   * @throws IllegalArgumentException if the result has another name or type
   */
  public void reauthor(UnaryOperator<Property> change) {
    workspace.edits.run(() -> Reshaping.reauthor(this, change.apply(property)));
  }

  /**
   * Moves the base under this member, as time moves a sampled value. An override stays on top. This
   * is no edit, so the history does not record it.
   *
   * @throws IllegalArgumentException if the value does not fit the type
   * @throws IllegalStateException if the object was not made from a schema
   */
  public void setBase(@Nullable Object newBase) {
    workspace.loader().moveBase(this, accept(newBase));
  }

  Variable variable() {
    if (variable == null) {
      variable = new Variable(workspace.engine, seen());
    }
    return variable;
  }

  /** Returns the value as conditions see it, for which an optional is what it holds. */
  @Nullable Object seen() {
    return type.kind() == Type.Kind.OTHER ? Lookups.unwrap(value) : value;
  }

  /** Takes a variable, or none, and returns the one that this had. */
  @Nullable Variable exchangeVariable(@Nullable Variable other) {
    Variable old = variable;
    variable = other;
    return old;
  }

  /** Gives a fresh member its first value; one of a nested schema gets a new instance. */
  void start(@Nullable Object base) {
    Schema nested = type.traits.schema;
    baseValue = base == null && nested != null ? workspace.create(nested) : base;
    if (baseValue instanceof ContainerNode container) {
      value = container;
      target = container;
      container.holder = container.holder == null ? this : container.holder;
    } else if (type.kind() != Type.Kind.OTHER) {
      value = baseValue;
    } else {
      State state = ofBase();
      value = state.value();
      contents = state.contents();
    }
  }

  /**
   * Returns the base's single value. A collection is a copy, since all instances share the base's.
   */
  State ofBase() {
    boolean open = type.kind() == Type.Kind.OTHER;
    Object own = open ? Contents.unshared(baseValue, type.javaClass()) : baseValue;
    return new State(own, null, State.Role.EXPANDS, false, open ? Contents.of(own) : null);
  }

  @Override
  void hold(@Nullable Object newValue, @Nullable Contents newContents) {
    boolean refilled = contents != null && !contents.equals(newContents);
    super.hold(newValue, newContents);
    if (variable != null && refilled) {
      variable.setChanged(seen());
    } else if (variable != null) {
      variable.set(seen());
    }
    if (object.standing == Nodes.Standing.KEPT && property.inheritance() == Inheritance.IDENTITY) {
      workspace.roots.idMayHaveChanged(object);
    }
  }

  @Override
  void touch() {
    super.touch();
    if (variable != null) {
      variable.setChanged(seen());
    }
  }

  @Override
  boolean isPlain() {
    return super.isPlain() && object.onOverride == null;
  }

  @Override
  boolean isBased() {
    return object.baseValues != null || workspace.follower.inherits(this);
  }

  @Override
  ObjectNode container() {
    return object;
  }

  @Override
  Inheritance inheritance() {
    return property.inheritance();
  }
}
