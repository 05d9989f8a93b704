package dev.shownif.present.view;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.Precision;
import dev.shownif.expr.Several;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Bounds;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.ValueText;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Values as they stand in a text field. Ordinary text stands bare, and all else as a literal. */
public final class Typing {
  private static final int MAX_ELEMENTS = 256;
  private static final int MAX_CHARS = 20_000;

  /**
   * What a field shows.
   *
   * @param hint what stands in it while it is empty
   */
  public record Shown(String text, String hint) {
    /** Returns what a label shows, which has no hint. */
    public String either() {
      return text + hint;
    }
  }

  private Typing() {}

  public static boolean isNumber(Type type) {
    return type.kind() == Type.Kind.INTEGER || type.kind() == Type.Kind.REAL;
  }

  /** Returns what a field shows for a value, which may be {@link Row#DIFFERENT}. */
  public static Shown shown(Type type, @Nullable Object value) {
    if (value == null || Row.DIFFERENT.equals(value)) {
      return new Shown("", value == null ? "None" : Wording.DIFFERENT);
    }
    return isTooLong(value) ? new Shown("", extent(value)) : new Shown(write(type, value), "");
  }

  /** As the other, for a control that takes any text as it is: a password, or several lines. */
  public static Shown verbatim(@Nullable Object value) {
    return value instanceof String text ? new Shown(text, "") : shown(Type.STRING, value);
  }

  /** Reads the text of such a control. */
  public static @Nullable Object readVerbatim(Property property, String text) {
    return isEmptiedToNull(property, text) ? null : text;
  }

  /** Tells whether a field would take back the text that it shows for a value. */
  static boolean canRead(Property property, @Nullable Object value) {
    Class<?> held = property.type().javaClass();
    if (property.type().kind() != Type.Kind.OTHER
        || value == null
        || isBare(value)
        || isTooLong(value)
        || !property.position().equals(Position.NONE)) {
      return true;
    }
    try {
      Object read = parse(property.type(), write(property.type(), value));
      boolean numbers = read instanceof Number && value instanceof Number;
      return read != null
          && (held == Object.class
              ? numbers || read.equals(value) || value instanceof List
              : write(property.type(), read).equals(write(property.type(), value)));
    } catch (RuntimeException refused) {
      return false;
    }
  }

  /**
   * Tells whether an object of the program's is typed as text, since its class reads and prints
   * that.
   */
  static boolean hasOwnText(Row row) {
    Class<?> held = row.property().type().javaClass();
    return ValueText.parserOf(held) != null
        && row.presenters().stream()
            .allMatch(
                each ->
                    each.node().filter(ValueNode::isReference).isEmpty()
                        && canRead(row.property(), each.get()));
  }

  private static @Nullable Object parse(Type type, String text) {
    return Colors.isColor(type.javaClass())
        ? Colors.parse(type.javaClass(), text)
        : type.parse(text);
  }

  public static String write(Type type, Object value) {
    if (Colors.isColor(type.javaClass())) {
      return Colors.hex(value);
    }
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
  public static @Nullable Object read(Row row, String text) {
    return read(row.property(), row.presenters().get(0).get(), text);
  }

  /** As the other, for a property and the value that it has. */
  public static @Nullable Object read(Property property, @Nullable Object old, String text) {
    Type type = property.type();
    if (text.isBlank() && isEmptiedToNull(property, text)) {
      return type.accept(null);
    }
    boolean textual = type.kind() == Type.Kind.TEXT || type.kind() == Type.Kind.ASSET;
    boolean literal = old instanceof Several || (old instanceof String && !isBare(old));
    if ((textual || old instanceof String) && !(literal && text.matches("(?s)[\"\\[].*"))) {
      return text;
    }
    if (type.kind() == Type.Kind.OTHER && old != null && text.strip().equals(write(type, old))) {
      return old; // Its text may say less than it holds.
    }
    Object value = parse(type, text);
    if (value instanceof Several && !(old instanceof Several)) {
      // Typing never makes a property vary.
      checkArgument(textual, "expected one value, not %s", Printable.quote(text));
      return text;
    }
    if (value instanceof Collection<?> items && old instanceof SortedSet) {
      value = ValueText.collection(type.javaClass(), Object.class, items, old);
    }
    // Where a file gives no types, anything parses; a word in place of a number is still a slip.
    checkArgument(
        !(old instanceof Number && value instanceof String) || text.startsWith("\""),
        "expected a number, not %s; text goes in quotes",
        Printable.quote(text));
    return withinLimits(property, value);
  }

  /**
   * Empty text is a string, and no items are a collection. A file's value is erased only by name.
   */
  private static boolean isEmptiedToNull(Property property, String text) {
    Type type = property.type();
    if (type.kind() == Type.Kind.TEXT) {
      return text.isEmpty()
          && (property.hints().containsKey(ValueText.OPTIONAL)
              || type.javaClass() == Character.class);
    }
    return type.element().isEmpty()
        && type.kind() != Type.Kind.ASSET
        && property.position().equals(Position.NONE);
  }

  public static @Nullable Object withinLimits(Property property, @Nullable Object value) {
    Bounds limits = property.limits();
    Type type = property.type();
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
  private static boolean isTooLong(Object value) {
    return (value instanceof List<?> list && list.size() > MAX_ELEMENTS)
        || (value instanceof String text && text.length() > MAX_CHARS);
  }

  private static String extent(Object value) {
    return value instanceof List<?> list
        ? Wording.count(list.size(), "value")
        : Wording.count(value.toString().length(), "character");
  }
}
