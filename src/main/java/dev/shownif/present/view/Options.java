package dev.shownif.present.view;

import com.google.common.collect.ImmutableList;
import dev.shownif.expr.Several;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a choice offers, and which of that a value is. */
public final class Options {
  /** The value of the option that empties a member. */
  private static final Object NOTHING = new Object();

  private static final Option NOT_SET = new Option("Not set", NOTHING);

  private Options() {}

  /** Returns the options of a row's choice: its property's, or else its subtypes. */
  public static List<Option> of(Row row) {
    List<Option> subtypes = subtypes(row);
    return subtypes.isEmpty()
        ? row.property().options()
        : ImmutableList.<Option>builder().add(NOT_SET).addAll(subtypes).build();
  }

  static List<Option> subtypes(Row row) {
    boolean refers =
        row.presenters().stream()
            .anyMatch(each -> each.node().filter(ValueNode::isReference).isPresent());
    return refers
        ? List.of()
        : row.subtypes().stream()
            .map(type -> new Option(Wording.words(type.getSimpleName()), type))
            .toList();
  }

  /** Returns the option that a row has now. If it has none of them, that is a stand-in. */
  public static Option chosen(Row row) {
    List<Option> subtypes = subtypes(row);
    if (subtypes.isEmpty()) {
      return chosen(row.property(), row.get());
    }
    List<Optional<Object>> held =
        row.presenters().stream()
            .map(each -> Optional.ofNullable(each.get()).<Object>map(Options::classOf))
            .distinct()
            .toList();
    if (held.size() > 1 || held.get(0).isEmpty()) {
      return held.size() > 1 ? new Option(Wording.DIFFERENT, Row.DIFFERENT) : NOT_SET;
    }
    Class<?> type = (Class<?>) held.get(0).orElseThrow();
    return subtypes.stream()
        .filter(option -> option.value() == type)
        .findFirst()
        .orElseGet(() -> new Option(Wording.words(type.getSimpleName()), Row.DIFFERENT));
  }

  private static Class<?> classOf(Object value) {
    return value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass();
  }

  /** Returns the option of a property that has a value, or else a stand-in that spells it. */
  public static Option chosen(Property property, @Nullable Object value) {
    return property.options().stream()
        .filter(option -> isSame(option.value(), value))
        .findFirst()
        .orElseGet(() -> new Option(spell(property, value), Row.DIFFERENT));
  }

  /** Gives a row an option. A stand-in changes nothing. */
  public static void choose(Row row, Option option) {
    if (option.value() == Row.DIFFERENT) {
      return;
    } else if (option.value() instanceof Class<?> type && row.subtypes().contains(type)) {
      row.update(
          old ->
              old != null && classOf(old) == type
                  ? old
                  : BlankValues.of(Type.of(type)).orElseThrow().get());
    } else {
      row.set(option.value() == NOTHING ? null : option.value());
    }
  }

  private static boolean isSame(Object option, @Nullable Object value) {
    return option.equals(value)
        || (option instanceof Number one
            && value instanceof Number other
            && one.getClass() != other.getClass()
            && one.floatValue() == other.floatValue());
  }

  private static String spell(Property property, @Nullable Object value) {
    if (value == null || value.equals("")) {
      return NOT_SET.label();
    }
    return Row.DIFFERENT.equals(value) ? Wording.DIFFERENT : Typing.write(property.type(), value);
  }

  /** Returns whether a check box is ticked for a value, or null if the value is mixed. */
  public static @Nullable Boolean tick(@Nullable Object value) {
    if (Row.DIFFERENT.equals(value) || value instanceof Several) {
      return null;
    }
    return Boolean.TRUE.equals(value)
        || (value instanceof Number number && number.doubleValue() != 0);
  }

  /** Returns the value that a check box gives a property. */
  public static Object ticked(Property property, boolean on) {
    return Typing.isNumber(property.type()) ? (Object) (on ? 1 : 0) : (Object) on;
  }
}
