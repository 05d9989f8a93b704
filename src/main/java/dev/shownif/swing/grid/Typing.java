package dev.shownif.swing.grid;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Bounds;
import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Wording;
import dev.shownif.text.io.Printable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Values as they stand in a text field. Ordinary text stands bare, and all else as a literal. */
public final class Typing {
  private static final int MAX_ELEMENTS = 256;
  private static final int MAX_CHARS = 20_000;

  private Typing() {}

  static String write(Type type, Object value) {
    // A number looks the same in every row, however its file would spell it.
    Type spelling = value instanceof Number && type.kind() == Type.Kind.OTHER ? Type.ANY : type;
    return isBare(value) ? value.toString() : spelling.format(value);
  }

  /** A field would turn a line break into a space, so text that has one is quoted and escaped. */
  private static boolean isBare(@Nullable Object value) {
    boolean text =
        value instanceof String || value instanceof Character || value instanceof AssetPath;
    return text && String.valueOf(value).codePoints().noneMatch(Printable::isControl);
  }

  /**
   * Reads text in the form in which a row's value is written.
   *
   * @throws IllegalArgumentException if it does not fit the type or the limits
   */
  static @Nullable Object read(Row row, String text) {
    Type type = row.property().type();
    Object old = row.presenters().get(0).get();
    boolean textual = type.kind() == Type.Kind.TEXT || type.kind() == Type.Kind.ASSET;
    boolean literal = old instanceof Several || (old instanceof String && !isBare(old));
    if ((textual || old instanceof String) && !(literal && text.matches("(?s)[\"\\[].*"))) {
      return text;
    }
    Object value = type.parse(text);
    // Where a file gives no types, anything parses; a word in place of a number is still a slip.
    checkArgument(
        !(old instanceof Number && value instanceof String) || text.startsWith("\""),
        "expected a number, not %s; text goes in quotes",
        Printable.quote(text));
    return withinLimits(row, value);
  }

  static @Nullable Object withinLimits(Row row, @Nullable Object value) {
    Bounds limits = row.property().limits();
    Type type = row.property().type();
    for (Object part : value instanceof List<?> list ? list : Collections.singleton(value)) {
      if (part instanceof Number number && !limits.equals(Bounds.NONE)) {
        // A float 0.1 lies above the limit 0.1, unless that is rounded as the value was.
        Precision precision = type.element().orElse(type).precision();
        Bounds held = new Bounds(precision.round(limits.min()), precision.round(limits.max()));
        checkArgument(held.contains(number.doubleValue()), "must be %s", describe(limits));
      }
    }
    return value;
  }

  private static String describe(Bounds limits) {
    if (Double.isInfinite(limits.max())) {
      return "at least " + number(limits.min());
    }
    return Double.isInfinite(limits.min())
        ? "at most " + number(limits.max())
        : "between " + number(limits.min()) + " and " + number(limits.max());
  }

  public static String number(double number) {
    return Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : String.valueOf(number);
  }

  /** Tells whether a value is more than anyone could read or edit on one line. */
  static boolean isTooLong(Object value) {
    return (value instanceof List<?> list && list.size() > MAX_ELEMENTS)
        || (value instanceof String text && text.length() > MAX_CHARS);
  }

  static String extent(Object value) {
    return value instanceof List<?> list
        ? Wording.count(list.size(), "value")
        : Wording.count(value.toString().length(), "character");
  }
}
