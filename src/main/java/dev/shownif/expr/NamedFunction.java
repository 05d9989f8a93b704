package dev.shownif.expr;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A function that a condition can call. Its result must depend on nothing but its arguments and the
 * variables that it reads: that keeps the conditions that call it live.
 *
 * @param name what conditions call it
 * @param minArity the fewest arguments it takes
 * @param maxArity the most, or {@code Integer.MAX_VALUE}
 * @param reads the variables it is known to read besides its arguments; others that it reads
 *     through the {@link Values} it is given are tracked as it runs
 * @param body what it computes
 */
public record NamedFunction(
    String name, int minArity, int maxArity, List<String> reads, Body body) {

  /** What a function computes. */
  @FunctionalInterface
  public interface Body {
    /**
     * Returns the result, or throws to fail the condition.
     *
     * @param arguments evaluated each time one is fetched, so a function may skip some
     * @param values the variables, by name
     */
    @Nullable Object apply(List<@Nullable Object> arguments, Values values);
  }

  /** Checks the arities and copies the names. */
  public NamedFunction {
    checkArgument(
        0 <= minArity && minArity <= maxArity,
        "%s cannot take %s to %s arguments",
        name,
        minArity,
        maxArity);
    reads = List.copyOf(reads);
  }

  /** Returns a function of a fixed number of arguments. */
  public static NamedFunction of(String name, int arity, Body body) {
    return new NamedFunction(name, arity, arity, List.of(), body);
  }

  /** Returns this function, declared to read these variables. */
  public NamedFunction reading(String... variables) {
    return new NamedFunction(name, minArity, maxArity, List.of(variables), body);
  }
}
