package dev.shownif.expr;

import static java.util.Objects.requireNonNull;

import dev.shownif.text.Position;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A condition as its author wrote it: the text, the place, and either its tree or what is wrong
 * with it. Making one never throws, since a bad condition must not keep a file from opening.
 */
public final class Condition {
  /** No condition. */
  public static final Condition NONE = new Condition("", null, null, Position.NONE);

  private final String text;
  private final @Nullable Expr expr;
  private final @Nullable String problem;
  private final Position position;

  private Condition(String text, @Nullable Expr expr, @Nullable String problem, Position position) {
    this.text = text;
    this.expr = expr;
    this.problem = problem;
    this.position = position;
  }

  /** Reads infix text. Empty text gives {@link #NONE}. */
  public static Condition parse(String text) {
    return parse(text, Expr::parse);
  }

  /**
   * Reads text with a parser that throws {@link SyntaxException}. Empty text gives {@link #NONE}.
   */
  public static Condition parse(String text, Function<String, Expr> parser) {
    try {
      return text.isBlank() ? NONE : of(parser.apply(text), text);
    } catch (SyntaxException e) {
      return malformed(text, requireNonNull(e.getMessage()));
    }
  }

  /** Returns a tree as a condition, with its infix text. */
  public static Condition of(Expr expr) {
    return of(expr, expr.toString());
  }

  /** Returns a tree as a condition, with the text that people should see for it. */
  public static Condition of(Expr expr, String text) {
    return new Condition(text, expr, null, Position.NONE);
  }

  /** Returns a condition that could not be read, and why. */
  public static Condition malformed(String text, String problem) {
    return new Condition(text, null, problem, Position.NONE);
  }

  /** Returns this condition as written at a place. */
  public Condition at(Position position) {
    return isAbsent() ? this : new Condition(text, expr, problem, position);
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
