package dev.shownif.expr;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.wide.Forms;
import dev.shownif.expr.wide.Route;
import dev.shownif.expr.wide.Trees;
import dev.shownif.text.Position;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A condition as its author wrote it: the text, the place, and either its tree or what is wrong
 * with it. Making one never throws, since a bad condition must not keep a file from opening.
 */
public final class Condition {
  /** No condition. */
  public static final Condition NONE = new Condition("", null, null, Position.NONE, false);

  private final String text;
  private final @Nullable Expr expr;
  private final @Nullable String problem;
  private final Position position;
  private final boolean wide;

  private Condition(
      String text, @Nullable Expr expr, @Nullable String problem, Position position, boolean wide) {
    this.text = text;
    this.expr = expr;
    this.problem = problem;
    this.position = position;
    this.wide = wide;
  }

  /**
   * Reads infix text in the full language: OpenUSD's, and what a Java {@code if} would say besides.
   * Empty text gives {@link #NONE}.
   */
  public static Condition parse(String text) {
    Condition read = parse(text, WideParser::parseWide);
    return read.expr == null ? read : new Condition(text, read.expr, null, Position.NONE, true);
  }

  /**
   * Reads text with a parser that throws {@link SyntaxException}. Empty text gives {@link #NONE}.
   * With {@code Expr::parse}, the condition means just what it does in OpenUSD.
   */
  public static Condition parse(String text, Function<String, Expr> parser) {
    try {
      return text.isBlank() ? NONE : of(parser.apply(text), text);
    } catch (SyntaxException e) {
      return malformed(text, requireNonNull(e.getMessage()));
    }
  }

  /**
   * Returns a tree as a condition, with its infix text. It {@link #isWide} if it has a form of that
   * language, or names {@code null}.
   */
  public static Condition of(Expr expr) {
    boolean wide =
        Trees.any(
            expr,
            node ->
                isWideForm(node)
                    || (node instanceof Expr.Variable v
                        && (Route.isWide(v.name()) || v.name().equals("null"))));
    return new Condition(expr.toString(), expr, null, Position.NONE, wide);
  }

  private static boolean isWideForm(Expr node) {
    return node instanceof Expr.Call call && Forms.isWide(call);
  }

  /**
   * Returns a tree of another dialect as a condition, with the text that people should see for it.
   */
  public static Condition of(Expr expr, String text) {
    return new Condition(text, expr, null, Position.NONE, Trees.any(expr, Condition::isWideForm));
  }

  /** Returns a condition that could not be read, and why. */
  public static Condition malformed(String text, String problem) {
    return new Condition(text, null, problem, Position.NONE, false);
  }

  /** Returns this condition as written at a place. */
  public Condition at(Position position) {
    return isAbsent() ? this : new Condition(text, expr, problem, position, wide);
  }

  /**
   * Returns this with each variable renamed, in the same language: itself, if that changes nothing.
   */
  public Condition rename(UnaryOperator<String> names) {
    Expr renamed = expr == null ? null : expr.rename(names);
    return renamed == null || renamed.equals(expr)
        ? this
        : new Condition(renamed.toString(), renamed, null, position, wide);
  }

  /** Returns the text as it was written. */
  public String text() {
    return text;
  }

  /** Returns the tree, unless the condition is absent or malformed. */
  public Optional<Expr> expr() {
    return Optional.ofNullable(expr);
  }

  /** Returns what is wrong, if the condition is malformed. */
  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Returns where it was written. */
  public Position position() {
    return position;
  }

  /**
   * Tells whether this is in the full language, and so sees Java values as Java does. Any other
   * sees only numbers, text and empty values, as those of USD, shader and rule files do.
   */
  public boolean isWide() {
    return wide;
  }

  /** Tells whether there is no condition at all. */
  public boolean isAbsent() {
    return expr == null && problem == null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Condition that
        && text.equals(that.text)
        && position.equals(that.position)
        && Objects.equals(problem, that.problem)
        && Objects.equals(expr, that.expr);
  }

  @Override
  public int hashCode() {
    return 31 * text.hashCode() + position.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
