package dev.shownif.present;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The name and type of something that an updater attaches to presenters for the view. Keys are
 * compared by identity.
 *
 * @param <T> the type of what is attached
 */
public final class Key<T> {
  /** Whether a row with children starts open. Groups have it from their hints. */
  public static final Key<Boolean> EXPANDED = of("expanded", Boolean::logicalOr);

  private final String name;
  private final @Nullable BinaryOperator<T> combiner;

  private Key(String name, @Nullable BinaryOperator<T> combiner) {
    this.name = name;
    this.combiner = combiner;
  }

  /** Returns a key whose values combine only if they are equal. */
  public static <T> Key<T> of(String name) {
    return new Key<>(name, null);
  }

  /** Returns a key with its own way to combine the values of several selected objects. */
  public static <T> Key<T> of(String name, BinaryOperator<T> combiner) {
    return new Key<>(name, combiner);
  }

  Optional<T> combine(List<T> values) {
    if (combiner != null) {
      return values.stream().reduce(combiner);
    }
    return values.stream().findFirst().filter(first -> values.stream().allMatch(first::equals));
  }

  @Override
  public String toString() {
    return name;
  }
}
