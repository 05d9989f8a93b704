package dev.shownif.model.view;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.wide.Facet;
import dev.shownif.expr.wide.Mistake;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What conditions mean on an object, for those who reason about them. */
public interface Meanings {
  /**
   * Returns a condition's tree with its constants told from its members, and with each comparison
   * as its types have it. One that is absent or malformed is true.
   */
  Expr bind(ObjectNode object, Condition condition);

  /** Returns the mistakes in a condition of the full language. */
  List<Mistake> mistakes(ObjectNode object, Condition condition);

  /**
   * Tells whether a name of the full language stands for something, if only for null at present.
   */
  boolean isKnown(ObjectNode object, String variable);

  /** Returns what is known of a variable before it has a value. */
  ValueShape shapeOf(ObjectNode object, String variable);

  /**
   * Returns the present value of a variable, which may be a path or a method, and throws if that
   * does.
   */
  @Nullable Object read(ObjectNode object, String variable);

  /** Returns the container in which any edit may change a folded variable, if there is one. */
  @Nullable ContainerNode restsOn(ObjectNode object, String variable);

  /** Returns a property that can hold whatever a value of a shape can, for a solver to try. */
  static Property standIn(String name, ValueShape shape) {
    Type type =
        switch (shape.kind()) {
          case FLAG -> Type.BOOL;
          case NUMBER, LARGE_NUMBER ->
              shape.isSize()
                  ? Type.integer("size", 31, false)
                  : shape.isWhole()
                      ? Type.LONG.named("whole number")
                      : shape.isFloat() ? Type.FLOAT : Type.DOUBLE;
          case TEXT, CHARACTER, ENUM -> Type.STRING;
          default -> name.endsWith(".#" + Facet.ITEMS) ? Type.STRING.orSeveral() : Type.ANY;
        };
    Property property =
        Property.of(name, type, shape.isNullable() || type.kind() == Type.Kind.TEXT ? null : 0);
    return shape.constants().isEmpty() ? property : property.oneOf(shape.constants().toArray());
  }
}
