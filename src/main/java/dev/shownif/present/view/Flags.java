package dev.shownif.present.view;

import dev.shownif.model.Option;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import dev.shownif.text.io.ValueText;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set of an enum's constants, as a check box for each. */
public final class Flags {
  /** More boxes than this are harder to use than text. */
  private static final int MOST = 32;

  private Flags() {}

  /** Returns the constants that a row's set can hold, or none if it is no such set. */
  public static List<Option> of(Row row) {
    Type type = row.property().type();
    Object[] constants =
        type.element()
            .filter(element -> Set.class.isAssignableFrom(type.javaClass()))
            .map(element -> element.javaClass().getEnumConstants())
            .orElse(null);
    if (constants == null || constants.length > MOST) {
      return List.of();
    }
    return Arrays.stream(constants)
        .map(constant -> new Option(row.label((Enum<?>) constant), constant))
        .toList();
  }

  /** Returns whether all selected objects have a constant, or null if only some do. */
  public static @Nullable Boolean has(Row row, Option flag) {
    List<Boolean> each =
        row.presenters().stream()
            .map(one -> one.get() instanceof Set<?> set && set.contains(flag.value()))
            .distinct()
            .toList();
    return each.size() == 1 ? each.get(0) : null;
  }

  /** Adds a constant to each object's set, or takes it out. Their other constants stay. */
  public static void set(Row row, Option flag, boolean on) {
    row.update(
        old -> {
          List<Object> constants = new ArrayList<>(old instanceof Set<?> set ? set : Set.of());
          if (!on) {
            constants.remove(flag.value());
          } else if (!constants.contains(flag.value())) {
            constants.add(flag.value());
          }
          return ValueText.collection(
              row.property().type().javaClass(),
              ((Enum<?>) flag.value()).getDeclaringClass(),
              constants,
              old);
        });
  }

  /**
   * Returns a stream that emits when any selected object's value changes, also while they differ.
   */
  public static Observable<?> changesOfEach(Row row) {
    return Observable.merge(
        row.presenters().stream()
            .map(each -> each.node().map(ValueNode::values).orElseGet(row::values).skip(1))
            .toList());
  }
}
