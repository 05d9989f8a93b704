package dev.shownif.expr.wide;

import dev.shownif.expr.Expr;
import dev.shownif.text.io.Printable;
import org.jspecify.annotations.Nullable;

/**
 * A part of a condition that has been bound.
 *
 * @param written the part as it was parsed
 * @param expr what it means
 * @param unknown the name, if that is all it is and nothing has it. It may yet be an enum's
 *     constant.
 */
record Term(Expr written, Expr expr, ValueShape shape, @Nullable String unknown) {
  Term(Expr written, Expr expr, ValueShape shape) {
    this(written, expr, shape, null);
  }

  boolean isNull() {
    return "null".equals(unknown) || "None".equals(unknown);
  }

  boolean isLiteral() {
    return expr instanceof Expr.Constant;
  }

  /** Returns the text, if this is a literal of that kind. */
  @Nullable String text() {
    return expr instanceof Expr.Constant constant && constant.value() instanceof String text
        ? text
        : null;
  }

  ValueShape.Kind kind() {
    return shape.kind;
  }

  /** Returns what gives the value, and changes whenever something in that does. */
  Expr whole() {
    boolean fixed =
        kind().isNumeric()
            || kind().isTextual()
            || unknown != null
            || (shape.type != null && Spellings.isValue(shape.type.name()));
    return fixed || !isPath(expr) ? expr : Forms.facet(expr, Facet.WHOLE);
  }

  private static boolean isPath(Expr expr) {
    return expr instanceof Expr.Variable
        || (expr instanceof Expr.Call call
            && (call.function().body() instanceof Forms.Take
                || call.function().body() == Forms.Builtin.ITEM));
  }

  String brief() {
    return Printable.line(Printable.shorten(written.toString(), 120));
  }

  /** Returns "the int 'count'". */
  String describe() {
    if (written instanceof Expr.Constant || isNull()) {
      return (text() != null ? "the text " : "") + brief();
    }
    return "the " + Printable.line(shape.title) + " '" + brief() + "'";
  }
}
