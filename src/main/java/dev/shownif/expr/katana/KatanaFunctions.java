package dev.shownif.expr.katana;

import static java.util.stream.Collectors.joining;

import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.eval.Operands;
import dev.shownif.expr.eval.Regex;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What Katana's operators need beyond comparisons. */
final class KatanaFunctions {
  /** Whether text occurs in a value or, for a list, is one of its elements. */
  static final NamedFunction CONTAINS =
      NamedFunction.of("contains", 2, (a, values) -> contains(a.get(0), text(a.get(1))));

  static final NamedFunction ENDS_WITH =
      NamedFunction.of("endsWith", 2, (a, values) -> text(a.get(0)).endsWith(text(a.get(1))));

  static final NamedFunction REGEX =
      NamedFunction.of("regex", 2, (a, values) -> Regex.occurs(text(a.get(1)), text(a.get(0))));

  /** How many elements a tuple or an array has. Any other value has none. */
  static final NamedFunction NUM_CHILDREN =
      NamedFunction.of(
          "numChildren", 1, (a, values) -> a.get(0) instanceof List<?> list ? list.size() : 0);

  /** Whether a tuple or an array, flattened, consists of the further arguments. */
  static final NamedFunction CONSISTS_OF =
      new NamedFunction(
          "consistsOf",
          1,
          Integer.MAX_VALUE,
          List.of(),
          (a, values) -> consistsOf(a.get(0), a.subList(1, a.size())));

  private KatanaFunctions() {}

  private static boolean contains(@Nullable Object value, String part) {
    if (!(value instanceof List<?> list)) {
      return text(value).contains(part);
    }
    Object number = HintValues.number(part).orElse(Double.NaN);
    return flatten(list).anyMatch(item -> isSame(item, item instanceof Number ? number : part));
  }

  private static boolean consistsOf(@Nullable Object value, List<@Nullable Object> wanted) {
    List<?> items = value instanceof List<?> list ? flatten(list).toList() : List.of();
    return items.size() == wanted.size()
        && IntStream.range(0, items.size()).allMatch(i -> isSame(items.get(i), wanted.get(i)));
  }

  private static boolean isSame(Object item, @Nullable Object literal) {
    return item instanceof Float number
        ? number == (float) Operands.number(literal)
        : Operands.areEqual(item, literal);
  }

  private static Stream<?> flatten(List<?> list) {
    return list.stream().flatMap(item -> item instanceof List<?> l ? flatten(l) : Stream.of(item));
  }

  private static String text(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return flatten(list).map(KatanaFunctions::text).collect(joining(" "));
    }
    return value instanceof Number number ? Numbers.format(number) : Objects.toString(value, "");
  }
}
