package dev.shownif.analysis;

import dev.shownif.analysis.logic.Sort;
import dev.shownif.analysis.logic.Terms;
import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import java.util.LinkedHashSet;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values that the linter expects of a variable: its options if it has some, or else all of its
 * type. Whatever an instance now holds counts too, so no finding contradicts what is on screen.
 * Values are {@linkplain Terms#plain plain}.
 */
final class Domain {
  private static final double HALF_MAX = 65504;
  private static final double EXACT_WHOLES = 0x1p53;

  private final Property property;
  private final Set<Sort> sorts;
  private final boolean several;
  private final Set<Object> options = new LinkedHashSet<>();

  /** Whether only the listed values count. */
  private final boolean closed;

  private final NavigableSet<Double> listedNumbers = new TreeSet<>();
  private final Set<String> listedTexts = new LinkedHashSet<>();

  /** The values that have no place in any order: empty and NaN. */
  private final Set<Object> unordered = new LinkedHashSet<>();

  Domain(Property property) {
    Type type = property.type();
    this.property = property;
    this.sorts = Sort.heldBy(type);
    this.several = takesSeveral(type);
    if (!sorts.equals(Set.of(Sort.EMPTY))) {
      property.options().forEach(option -> options.add(Terms.plain(option.value())));
    }
    boolean flag = type.kind() == Type.Kind.BOOLEAN;
    // Several values come from outside, where a list of choices binds nobody.
    this.closed = flag || (!options.isEmpty() && !several);
    (flag ? Set.<Object>of(0.0, 1.0) : options).forEach(this::list);
    if (sorts.contains(Sort.EMPTY) && !closed) {
      list(Sort.EMPTY);
    }
    if (property.defaultValue() != null) {
      include(property.defaultValue());
    }
  }

  static boolean takesSeveral(Type type) {
    return type.kind() != Type.Kind.OTHER && Terms.accepts(type, Several.of());
  }

  /** Makes a value count that an instance holds. */
  void include(@Nullable Object value) {
    if (value instanceof Several all && !all.values().isEmpty()) {
      all.values().forEach(this::include);
    } else if (!contains(Terms.plain(value))) {
      list(Terms.plain(value));
    }
  }

  private void list(Object value) {
    if (value instanceof Double number && !number.isNaN()) {
      listedNumbers.add(number);
    } else if (value instanceof String text) {
      listedTexts.add(text);
    } else {
      unordered.add(value);
    }
  }

  Property property() {
    return property;
  }

  Set<Sort> sorts() {
    return sorts;
  }

  boolean isSeveral() {
    return several;
  }

  NavigableSet<Double> listedNumbers() {
    return listedNumbers;
  }

  Set<String> listedTexts() {
    return listedTexts;
  }

  Set<Object> unordered() {
    return unordered;
  }

  /** Tells whether a value is none of the options. Empty text may be how "not set" is spelled. */
  boolean isUnknownOption(Object value) {
    return !options.isEmpty() && !options.contains(value) && !(value.equals("") && contains(value));
  }

  boolean contains(Object value) {
    if (value instanceof Double number && !number.isNaN()) {
      return listedNumbers.contains(number) || (isOpen(Sort.NUMBER) && isOfType(number));
    }
    return value instanceof String text
        ? isOpen(Sort.TEXT) || listedTexts.contains(text)
        : unordered.contains(value);
  }

  private boolean isOpen(Sort sort) {
    return !closed && sorts.contains(sort);
  }

  private boolean isOfType(double number) {
    return isWhole()
        ? number == Math.rint(number) && range().contains(number)
        : property.type().precision().round(number) == number;
  }

  private boolean isWhole() {
    return property.type().kind() == Type.Kind.INTEGER;
  }

  /** The greatest of 64 bits is rounded up when it is compared. */
  private Bounds range() {
    Bounds range = property.type().range();
    return range.max() > EXACT_WHOLES ? new Bounds(range.min(), Math.nextUp(range.max())) : range;
  }

  /** Hands over the nearest numbers on either side of a number. */
  void neighbours(double number, Consumer<Double> found) {
    Stream.of(listedNumbers.lower(number), listedNumbers.higher(number))
        .filter(Objects::nonNull)
        .forEach(found);
    if (!isOpen(Sort.NUMBER)) {
      return;
    }
    found.accept(Math.max(range().min(), above(number)) + 0.0);
    found.accept(Math.min(range().max(), -above(-number)) + 0.0);
  }

  private double above(double number) {
    if (isWhole()) {
      return Math.ceil(Math.nextUp(number));
    }
    Precision precision = property.type().precision();
    double near = precision.round(number);
    if (near > number || near == Double.POSITIVE_INFINITY) {
      return near;
    }
    return switch (precision) {
      case DOUBLE -> Math.nextUp(near);
      case FLOAT -> Math.nextUp((float) near);
      case HALF -> nextHalf(near);
    };
  }

  private static double nextHalf(double half) {
    if (half < -HALF_MAX) {
      return -HALF_MAX;
    }
    double step = Math.max(Math.abs(half) * 0x1p-12, 0x1p-25);
    while (Precision.HALF.round(half + step) == half) {
      step *= 2;
    }
    return Precision.HALF.round(half + step);
  }
}
