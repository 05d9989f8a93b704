package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.Type;
import dev.shownif.present.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The few numbers that make up one value: the elements of a tuple, or the fields of a struct such
 * as {@code {X: 0, Y: 1}}, which a file without types gives as a map.
 *
 * @param names a letter for each
 * @param element the type of each
 * @param isStruct whether values are maps
 */
public record Axes(List<String> names, Type element, boolean isStruct) {
  private static final List<String> SPACE = List.of("X", "Y", "Z", "W");
  private static final List<String> CHANNELS = List.of("R", "G", "B", "A");

  public static Optional<Axes> of(Row row) {
    Type type = row.property().type();
    if (type.kind() == Type.Kind.TUPLE) {
      boolean hinted = type.name().startsWith("color") || row.property().widget().equals("color");
      List<String> names = hinted && type.size() >= 3 ? CHANNELS : SPACE;
      return type.element()
          .filter(element -> Typing.isNumber(element) && type.size() <= names.size())
          .map(element -> new Axes(names.subList(0, type.size()), element, false));
    }
    List<Optional<Axes>> each =
        row.presenters().stream().map(one -> ofStruct(one.get())).distinct().toList();
    return each.size() == 1 ? each.get(0) : Optional.empty();
  }

  private static Optional<Axes> ofStruct(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> fields) || fields.size() < 2 || fields.size() > SPACE.size()) {
      return Optional.empty();
    }
    boolean whole = fields.values().stream().allMatch(Integer.class::isInstance);
    return Stream.of(SPACE, CHANNELS)
        .map(names -> names.subList(0, fields.size()))
        .filter(names -> fields.keySet().equals(Set.copyOf(names)))
        .filter(names -> fields.values().stream().allMatch(Number.class::isInstance))
        .map(names -> new Axes(names, whole ? Type.INT : Type.DOUBLE, true))
        .findFirst();
  }

  /** Returns the number that all selected objects have on an axis, or {@link Row#DIFFERENT}. */
  public @Nullable Object common(Row row, int axis) {
    Set<@Nullable Object> values = new HashSet<>();
    row.presenters().forEach(presenter -> values.add(get(presenter.get(), axis)));
    return values.size() == 1 ? values.iterator().next() : Row.DIFFERENT;
  }

  /** Writes what was typed to one axis. The others stay as each object has them. */
  public void write(Row row, int axis, String text) {
    Object number = Typing.withinLimits(row.property(), element.parse(text));
    row.update(old -> with(old, axis, number));
  }

  public boolean isColor() {
    return names.contains("B");
  }

  public @Nullable Object get(@Nullable Object value, int axis) {
    if (value instanceof Map<?, ?> fields) {
      return fields.get(names.get(axis));
    }
    return value instanceof List<?> list && axis < list.size() ? list.get(axis) : null;
  }

  /** Returns a value with one number changed. A missing value starts from zeros. */
  private Object with(@Nullable Object value, int axis, @Nullable Object number) {
    checkArgument(number != null, "expected a number");
    return valueOf(i -> i == axis ? number : requireNonNullElse(get(value, i), 0));
  }

  public Object valueOf(IntFunction<@Nullable Object> numbers) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    for (int axis = 0; axis < names.size(); axis++) {
      fields.put(names.get(axis), element.accept(numbers.apply(axis)));
    }
    return isStruct ? Collections.unmodifiableMap(fields) : new ArrayList<>(fields.values());
  }
}
