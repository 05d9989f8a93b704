package dev.shownif.model;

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
    workspace.edit(() -> Reshaping.reauthor(this, change.apply(property)));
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
      variable = new Variable(workspace.engine, value);
    }
    return variable;
  }

  @Override
  void hold(@Nullable Object newValue) {
    super.hold(newValue);
    if (variable != null) {
      variable.set(newValue);
    }
  }

  @Override
  boolean isPlain() {
    return super.isPlain() && object.onOverride == null;
  }

  @Override
  boolean isBased() {
    return object.baseValues != null || Link.inherits(this);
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
