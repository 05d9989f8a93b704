package dev.shownif.expr;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.graph.Traverser;
import dev.shownif.expr.eval.Evaluator;
import dev.shownif.expr.eval.Operands;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An expression: an immutable tree of the seven records below. Two trees are equal when they have
 * the same shape, and {@code toString} gives infix text.
 *
 * <pre>{@code
 * Expr rule = Expr.parse("mode == 'area' && width > 10");
 * rule.test(Map.of("mode", "area", "width", 12)::get);   // true
 * }</pre>
 */
public sealed interface Expr {
  /**
   * Parses OpenUSD's infix language.
   *
   * @throws SyntaxException if the text is malformed or empty
   */
  static Expr parse(String text) {
    return InfixParser.parse(text);
  }

  /**
   * Parses infix text for variables of known precision, as {@link #typed} describes.
   *
   * @throws SyntaxException if the text is malformed or empty
   */
  static Expr parse(String text, Function<String, Precision> types) {
    return parse(text).typed(types);
  }

  /**
   * Parses the full language, in which programs write their conditions. Text in OpenUSD's gives the
   * same tree, and the other forms are calls. To follow such text on an object, use {@link
   * Condition#parse(String)}.
   *
   * @throws SyntaxException if the text is malformed or empty
   */
  static Expr parseWide(String text) {
    return WideParser.parseWide(text);
  }

  /** Returns a variable. */
  static Expr variable(String name) {
    return new Variable(name);
  }

  /** Returns a constant: a boolean, a number or text. */
  static Expr constant(Object value) {
    return new Constant(value);
  }

  /** Returns a comparison. */
  static Expr compare(Expr left, Operator operator, Expr right) {
    return new Comparison(left, operator, right);
  }

  /** Returns the complement. */
  static Expr not(Expr operand) {
    return new Not(operand);
  }

  /** Returns a flat conjunction of any number of operands; of none, true. */
  static Expr and(List<? extends Expr> operands) {
    return Rewriter.join(operands, And.class, And::new, constant(true));
  }

  /** Returns a flat disjunction of any number of operands; of none, false. */
  static Expr or(List<? extends Expr> operands) {
    return Rewriter.join(operands, Or.class, Or::new, constant(false));
  }

  /** Returns the subexpressions directly below this one, from left to right. */
  default List<Expr> operands() {
    return List.of();
  }

  /** Calls the visitor's method for this kind of node, and returns its result. */
  <R extends @Nullable Object> R accept(Visitor<R> visitor);

  /** Returns the value. What a function throws is passed on. */
  default @Nullable Object evaluate(Values values) {
    return accept(new Evaluator(values, values));
  }

  /** Tells whether this holds as a condition. What a function throws is passed on. */
  default boolean test(Values values) {
    return Operands.isTrue(evaluate(values));
  }

  /** Returns every variable that this names or its functions declare, in order of appearance. */
  default Set<String> variables() {
    Set<String> names = new LinkedHashSet<>();
    for (Expr node : Traverser.<Expr>forTree(Expr::operands).depthFirstPreOrder(this)) {
      if (node instanceof Variable variable) {
        names.add(variable.name());
      } else if (node instanceof Call call) {
        names.addAll(call.function().reads());
      }
    }
    return Collections.unmodifiableSet(names);
  }

  /** Returns this with each variable renamed. */
  default Expr rename(UnaryOperator<String> names) {
    return Rewriter.rename(this, names);
  }

  /**
   * Returns this with each literal that is compared with a variable rounded to that variable's
   * precision, so that {@code x == 0.1} holds for a float 0.1.
   */
  default Expr typed(Function<String, Precision> types) {
    return Rewriter.round(this, types);
  }

  /**
   * Returns text in OpenUSD's language that parses back to the same meaning. There is none for a
   * tree that calls a function, or has a name that the infix language cannot spell.
   */
  default Optional<String> toInfix() {
    return InfixPrinter.canSpell(this) ? Optional.of(toString()) : Optional.empty();
  }

  /**
   * One method for each kind of node.
   *
   * @param <R> the result
   */
  interface Visitor<R extends @Nullable Object> {
    /** Visits a constant. */
    R constant(Constant constant);

    /** Visits a variable. */
    R variable(Variable variable);

    /** Visits a comparison. */
    R comparison(Comparison comparison);

    /** Visits a complement. */
    R not(Not not);

    /** Visits a conjunction. */
    R and(And and);

    /** Visits a disjunction. */
    R or(Or or);

    /** Visits a call. */
    R call(Call call);
  }

  // The records that nest write out equals and hashCode: the generated ones take so many stack
  // frames a level that a tree within the depth limit could overflow.

  /**
   * A literal.
   *
   * @param value a {@code Boolean}, {@code Double} or {@code String}
   */
  record Constant(Object value) implements Expr {
    /** Takes any number as a double, and an enum or character as text. */
    public Constant {
      String text = Operands.text(value);
      checkArgument(
          text != null || Operands.isNumber(value), "not a boolean, number or text: %s", value);
      if (text != null) {
        value = text;
      } else if (value instanceof Number number) {
        value = number.doubleValue();
      }
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.constant(this);
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }

  /**
   * The value of a property.
   *
   * @param name its full name
   */
  record Variable(String name) implements Expr {
    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.variable(this);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * A comparison of any two subexpressions.
   *
   * @param left the first
   * @param operator how they are compared
   * @param right the second
   */
  record Comparison(Expr left, Operator operator, Expr right) implements Expr {
    /** Returns this with a lone constant on the right: {@code 3 < x} as {@code x > 3}. */
    public Comparison constantLast() {
      boolean swap = left instanceof Constant && !(right instanceof Constant);
      return swap
          ? new Comparison(/* left= */ right, operator.mirrored(), /* right= */ left)
          : this;
    }

    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.comparison(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Comparison that
          && operator == that.operator
          && left.equals(that.left)
          && right.equals(that.right);
    }

    @Override
    public int hashCode() {
      return (left.hashCode() * 92821 + operator.symbol().hashCode()) * 92821 + right.hashCode();
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }

  /**
   * True when its operand does not hold.
   *
   * @param operand the operand
   */
  record Not(Expr operand) implements Expr {
    @Override
    public List<Expr> operands() {
      return List.of(operand);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.not(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Not that && operand.equals(that.operand);
    }

    @Override
    public int hashCode() {
      return 31 * operand.hashCode() + 1;
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }

  /**
   * True when all operands hold. Evaluation stops at the first that does not.
   *
   * @param operands at least two
   */
  record And(List<Expr> operands) implements Expr {
    /** Copies the operands. */
    public And {
      checkArgument(operands.size() >= 2, "&& needs two operands, not %s", operands.size());
      operands = List.copyOf(operands);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.and(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof And that && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return operands.hashCode() + 2;
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }

  /**
   * True when an operand holds. Evaluation stops at the first that does.
   *
   * @param operands at least two
   */
  record Or(List<Expr> operands) implements Expr {
    /** Copies the operands. */
    public Or {
      checkArgument(operands.size() >= 2, "|| needs two operands, not %s", operands.size());
      operands = List.copyOf(operands);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.or(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Or that && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return operands.hashCode() + 3;
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }

  /**
   * A call of a function.
   *
   * @param function the function
   * @param operands its arguments
   */
  record Call(NamedFunction function, List<Expr> operands) implements Expr {
    /** Checks the number of arguments, and copies them. */
    public Call {
      int count = operands.size();
      checkArgument(
          count >= function.minArity() && count <= function.maxArity(),
          "%s cannot take %s arguments",
          function.name(),
          count);
      operands = List.copyOf(operands);
    }

    @Override
    public <R extends @Nullable Object> R accept(Visitor<R> visitor) {
      return visitor.call(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call that
          && function.equals(that.function)
          && operands.equals(that.operands);
    }

    @Override
    public int hashCode() {
      return operands.hashCode() + function.name().hashCode();
    }

    @Override
    public String toString() {
      return InfixPrinter.print(this);
    }
  }
}
