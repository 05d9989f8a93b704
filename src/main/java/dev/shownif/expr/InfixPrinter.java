package dev.shownif.expr;

import com.google.common.graph.Traverser;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Numbers;

/** Prints a tree as infix text, with the parentheses that its meaning needs. */
final class InfixPrinter {
  /** How tightly a node binds, loosest first. */
  private enum Binding {
    OR,
    AND,
    COMPARISON,
    UNARY
  }

  private final StringBuilder text = new StringBuilder();

  private InfixPrinter() {}

  static String print(Expr expr) {
    InfixPrinter printer = new InfixPrinter();
    printer.print(expr, Binding.OR);
    return printer.text.toString();
  }

  static boolean canSpell(Expr expr) {
    for (Expr node : Traverser.<Expr>forTree(Expr::operands).breadthFirst(expr)) {
      if (node instanceof Expr.Call
          || (node instanceof Expr.Variable v && !InfixParser.isName(v.name()))) {
        return false;
      }
    }
    return true;
  }

  private void print(Expr expr, Binding needed) {
    boolean parenthesized = bindingOf(expr).compareTo(needed) < 0;
    text.append(parenthesized ? "(" : "");
    if (expr instanceof Expr.Or) {
      join(expr, " || ", Binding.OR);
    } else if (expr instanceof Expr.And) {
      join(expr, " && ", Binding.AND);
    } else if (expr instanceof Expr.Comparison comparison) {
      // A comparison inside another always gets parentheses: few readers expect right grouping.
      join(expr, " " + comparison.operator().symbol() + " ", Binding.UNARY);
    } else if (expr instanceof Expr.Not not) {
      text.append('!');
      print(not.operand(), Binding.UNARY);
    } else if (expr instanceof Expr.Call call) {
      text.append(call.function().name()).append('(');
      join(expr, ", ", Binding.OR);
      text.append(')');
    } else {
      text.append(expr instanceof Expr.Constant constant ? literal(constant.value()) : expr);
    }
    text.append(parenthesized ? ")" : "");
  }

  private void join(Expr expr, String separator, Binding needed) {
    String before = "";
    for (Expr operand : expr.operands()) {
      text.append(before);
      print(operand, needed);
      before = separator;
    }
  }

  private static Binding bindingOf(Expr expr) {
    if (expr instanceof Expr.Or) {
      return Binding.OR;
    }
    if (expr instanceof Expr.And) {
      return Binding.AND;
    }
    return expr instanceof Expr.Comparison ? Binding.COMPARISON : Binding.UNARY;
  }

  private static String literal(Object value) {
    if (value instanceof Number number) {
      return Numbers.format(number);
    }
    return value instanceof String string ? Escapes.quote(string) : value.toString();
  }
}
