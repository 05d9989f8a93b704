package dev.shownif.expr;

import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.shownif.expr.wide.Arithmetic;
import dev.shownif.expr.wide.Forms;
import dev.shownif.text.io.Escapes;
import dev.shownif.text.io.Numbers;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Prints a tree as infix text, with the parentheses that its meaning needs. */
final class InfixPrinter {
  /** How tightly a node binds, loosest first. */
  private enum Binding {
    OR,
    AND,
    COMPARISON,
    ARITHMETIC,
    UNARY,
    STEP
  }

  /**
   * What is left to print, next first: text and subexpressions. A tall tree needs no tall stack.
   */
  private final Deque<Object> pending = new ArrayDeque<>();

  private InfixPrinter() {}

  static String print(Expr expr) {
    InfixPrinter printer = new InfixPrinter();
    printer.expand(expr);
    StringBuilder text = new StringBuilder();
    while (!printer.pending.isEmpty()) {
      Object next = printer.pending.pop();
      if (next instanceof Expr node) {
        printer.expand(node);
      } else {
        text.append(next);
      }
    }
    return text.toString();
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

  private void expand(Expr expr) {
    if (expr instanceof Expr.Or) {
      push("", expr, " || ", Binding.OR, "");
    } else if (expr instanceof Expr.And) {
      push("", expr, " && ", Binding.AND, "");
    } else if (expr instanceof Expr.Comparison comparison) {
      // A comparison inside another always gets parentheses: few readers expect right grouping.
      push("", expr, " " + comparison.operator().symbol() + " ", Binding.ARITHMETIC, "");
    } else if (expr instanceof Expr.Not) {
      push("!", expr, "", Binding.UNARY, "");
    } else if (expr instanceof Expr.Call call) {
      List<String> texts = Forms.punctuation(call);
      if (texts == null) {
        push(call.function().name() + "(", expr, ", ", Binding.OR, ")");
      } else {
        push(call, texts);
      }
    } else {
      pending.push(
          expr instanceof Expr.Constant constant ? literal(constant.value()) : expr.toString());
    }
  }

  /**
   * Puts a node's operands in front of what is pending, in parentheses where they bind too loosely.
   */
  private void push(String open, Expr expr, String separator, Binding needed, String close) {
    List<Object> parts = new ArrayList<>(List.of(open));
    for (Expr operand : expr.operands()) {
      parts.add(parts.size() > 1 ? separator : "");
      parts.addAll(enclosed(operand, needed));
    }
    parts.add(close);
    Lists.reverse(parts).forEach(pending::push);
  }

  /** Puts a form of the full language in front of what is pending. */
  private void push(Expr.Call call, List<String> texts) {
    List<Object> parts = new ArrayList<>(List.of(texts.get(0)));
    for (int i = 0; i < call.operands().size(); i++) {
      Binding needed = i > 0 ? Binding.OR : Binding.STEP;
      if (Forms.isInfix(call) && !texts.get(texts.size() - 1).equals("]")) {
        needed = call.function().body() instanceof Arithmetic ? Binding.UNARY : Binding.ARITHMETIC;
      }
      parts.addAll(enclosed(call.operands().get(i), needed));
      parts.add(texts.get(i + 1));
    }
    Lists.reverse(parts).forEach(pending::push);
  }

  private static List<Object> enclosed(Expr operand, Binding needed) {
    return bindingOf(operand).compareTo(needed) < 0 ? List.of("(", operand, ")") : List.of(operand);
  }

  private static Binding bindingOf(Expr expr) {
    if (expr instanceof Expr.Call call && Forms.isInfix(call)) {
      return call.function().body() instanceof Arithmetic ? Binding.ARITHMETIC : Binding.COMPARISON;
    }
    if (expr instanceof Expr.Or) {
      return Binding.OR;
    }
    if (expr instanceof Expr.And) {
      return Binding.AND;
    }
    return expr instanceof Expr.Comparison
        ? Binding.COMPARISON
        : expr instanceof Expr.Not ? Binding.UNARY : Binding.STEP;
  }

  private static String literal(Object value) {
    if (value instanceof Number number) {
      return Numbers.format(number);
    }
    return value instanceof String string ? Escapes.quote(string) : value.toString();
  }
}
