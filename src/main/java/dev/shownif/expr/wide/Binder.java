package dev.shownif.expr.wide;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Reads a tree against the shape of its object. It tells members from constants, gives each
 * comparison the meaning that its types have, and notes the mistakes that it meets.
 *
 * <p>A shape only chooses the cheapest way. Where it says nothing, the values decide as they come.
 */
public final class Binder {
  private final Resolving names;
  private final Relations relations;
  private final Map<String, NamedFunction> functions;
  private final Complaints complaints;

  private Binder(ValueShape object, Map<String, NamedFunction> functions, Complaints complaints) {
    this.functions = functions;
    this.complaints = complaints;
    this.names = new Resolving(object, complaints);
    this.relations = new Relations(names, complaints);
  }

  /**
   * Returns what a condition means for an object, with the functions that a program has defined.
   */
  public static Expr bind(Expr condition, ValueShape object, Map<String, NamedFunction> functions) {
    return bind(condition, object, functions, Complaints.NONE);
  }

  /** As the other, and tells of the mistakes. */
  public static Expr bind(
      Expr condition,
      ValueShape object,
      Map<String, NamedFunction> functions,
      Complaints complaints) {
    Binder binder = new Binder(object, functions, complaints);
    return binder.test(binder.term(condition));
  }

  /** Tells whether an object has, or may have, what a variable names. */
  public static boolean isKnown(String variable, ValueShape object) {
    Complaints complaints = Complaints.of("");
    Term term = new Resolving(object, complaints).path(Expr.variable(variable), variable);
    return term.unknown() == null && complaints.take().isEmpty();
  }

  /** Returns what is known of a variable of a bound and folded tree. */
  public static ValueShape shapeOf(String variable, ValueShape object) {
    return new Resolving(object, Complaints.NONE).path(Expr.variable(variable), variable).shape();
  }

  /**
   * Tells whether a tree may mean something else for some object. Most only compare plain names
   * with numbers, and so need no binding.
   */
  public static boolean mayChange(Expr condition) {
    return Trees.any(
        condition,
        node -> {
          if (node instanceof Expr.Variable variable) {
            return Route.isWide(variable.name()) || variable.name().indexOf(':') >= 0;
          }
          return node instanceof Expr.Call
              || (node instanceof Expr.Comparison c && !isNumber(c.left()) && !isNumber(c.right()));
        });
  }

  private static boolean isNumber(Expr expr) {
    return expr instanceof Expr.Constant constant && !(constant.value() instanceof String);
  }

  /** Returns a term that is taken as true or false. */
  private Expr test(Term given) {
    Term term = names.settle(given);
    if (!term.kind().isNumeric() && !term.shape().isAnything() && !term.isLiteral()) {
      String cure =
          term.kind() == ValueShape.Kind.ENUM
              ? " == " + Iterables.getFirst(term.shape().constants, "null")
              : term.kind() == ValueShape.Kind.OBJECT ? " != null" : ".isEmpty()";
      complaints.add(
          Mistake.Kind.NO_TEST,
          "",
          () ->
              "takes "
                  + term.describe()
                  + " as true or false, which it never is; write "
                  + (cure.startsWith(".") ? "!" : "")
                  + term.brief()
                  + cure);
    }
    return term.expr();
  }

  /** This alone recurses, so that the tallest tree fits the stack. */
  private Term term(Expr expr) {
    List<Term> operands = new ArrayList<>(2);
    for (Expr operand : expr.operands()) {
      operands.add(term(operand));
    }
    return node(expr, operands);
  }

  private Term node(Expr expr, List<Term> operands) {
    if (expr instanceof Expr.Constant constant) {
      Object value = constant.value();
      return new Term(
          expr,
          expr,
          value instanceof String
              ? ValueShape.TEXT
              : value instanceof Boolean ? ValueShape.FLAG : ValueShape.NUMBER);
    } else if (expr instanceof Expr.Variable variable) {
      return names.path(expr, variable.name());
    } else if (expr instanceof Expr.Comparison c) {
      return new Term(
          expr,
          relations.compare(expr, operands.get(0), c.operator(), operands.get(1)),
          ValueShape.FLAG);
    }
    return expr instanceof Expr.Call call
        ? call(call, operands)
        : new Term(
            expr,
            Trees.withOperands(expr, operands.stream().map(this::test).toList()),
            ValueShape.FLAG);
  }

  private Term call(Expr.Call call, List<Term> operands) {
    NamedFunction.Body body = call.function().body();
    if (body instanceof Forms.Take take) {
      return names.step(call, names.settle(operands.get(0)), take.hop());
    } else if (body instanceof Arithmetic operation) {
      return arithmetic(
          call, operation, names.settle(operands.get(0)), names.settle(operands.get(1)));
    } else if (body instanceof Forms.Builtin builtin && builtin != Forms.Builtin.CHECKED) {
      return builtIn(
          call, builtin, names.settle(operands.get(0)), operands.subList(1, operands.size()));
    } else if (body instanceof Forms.Named named) {
      return named(call, named.name(), operands);
    }
    return new Term(call, Trees.withOperands(call, arguments(operands)), ValueShape.UNKNOWN);
  }

  private List<Expr> arguments(List<Term> operands) {
    return operands.stream().map(each -> names.settle(names.asArgument(each)).whole()).toList();
  }

  private Term named(Expr.Call call, String name, List<Term> operands) {
    NamedFunction function = functions.get(name);
    if (operands.isEmpty() && (function == null || names.hasMethod(name))) {
      return names.settle(names.path(call, name + "()"));
    }
    List<Expr> arguments = arguments(operands);
    int count = arguments.size();
    if (function != null && count >= function.minArity() && count <= function.maxArity()) {
      return new Term(call, new Expr.Call(function, arguments), ValueShape.UNKNOWN);
    }
    complaints.add(
        Mistake.Kind.UNKNOWN_FUNCTION,
        name,
        () ->
            "calls "
                + Printable.quote(name)
                + (function != null
                    ? ", which cannot take " + count + (count == 1 ? " argument" : " arguments")
                    : ", which is no function that the program has defined"
                        + complaints.suggest(name, functions.keySet())));
    return new Term(call, Trees.withOperands(call, arguments), ValueShape.UNKNOWN);
  }

  private Term arithmetic(Expr.Call call, Arithmetic operation, Term left, Term right) {
    Expr expr = operation.of(left.expr(), right.expr());
    boolean plus = operation == Arithmetic.PLUS;
    if (plus && (left.kind() == ValueShape.Kind.TEXT || right.kind() == ValueShape.Kind.TEXT)) {
      return new Term(call, expr, ValueShape.TEXT);
    }
    for (Term side : List.of(left, right)) {
      if (!side.kind().isNumeric() && !side.shape().isAnything()) {
        complaints.mismatch(
            side, () -> "computes with " + side.describe() + ", which is no number");
      }
    }
    boolean numeric = !plus || (left.kind().isNumeric() && right.kind().isNumeric());
    return new Term(call, expr, numeric ? ValueShape.RESULT : ValueShape.UNKNOWN);
  }

  private Term builtIn(Expr.Call call, Forms.Builtin builtin, Term subject, List<Term> rest) {
    if (builtin == Forms.Builtin.ITEM) {
      Term key = names.settle(names.beside(rest.get(0), subject.shape().key.get()));
      Term item =
          names.step(
              call, subject, Route.Hop.of(Route.Kind.ITEM, requireNonNullElse(key.text(), "")));
      return new Term(call, Forms.item(subject.expr(), key.expr()), item.shape());
    }
    Expr test =
        switch (builtin) {
          case IN -> relations.among(subject, rest);
          case CONTAINS, CONTAINS_KEY -> relations.contains(builtin, subject, rest.get(0));
          default -> relations.onText(builtin, subject, rest.get(0));
        };
    return new Term(call, test, ValueShape.FLAG);
  }
}
