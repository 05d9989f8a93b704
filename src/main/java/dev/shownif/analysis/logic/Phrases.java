package dev.shownif.analysis.logic;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.expr.Expr;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.text.io.Numbers;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts names, values and lists into messages: on one line, and never at great length. */
public final class Phrases {
  private static final int LONGEST = 120;
  private static final int MOST_ITEMS = 8;

  private static final Set<String> CHECK_WIDGETS = Set.of("checkBox", "boolean", "switch");

  private Phrases() {}

  public static String brief(Object thing) {
    return Printable.line(Printable.shorten(thing.toString(), LONGEST));
  }

  /** Returns a term, which for a variable is its name alone. */
  public static String term(Expr term) {
    return brief(requireNonNullElse(Terms.variable(term), term));
  }

  public static String quoted(Expr term) {
    return "'" + term(term) + "'";
  }

  /** Returns "a, b and c", or for many "a, b and 20 more". */
  public static String list(List<String> items, String conjunction) {
    int last = Math.min(items.size() - 1, MOST_ITEMS);
    int rest = items.size() - last;
    String end = rest == 1 ? items.get(last) : rest + " more";
    return last == 0
        ? end
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + end;
  }

  /** Returns a value or a literal as a property would hold it, with its label if it has one. */
  public static String value(Property property, Object value) {
    if (property.widget().equals("password") && !value.equals("")) {
      return "a password";
    }
    Object plain = Terms.plain(value);
    for (Option option : property.options()) {
      if (plain != Sort.EMPTY && plain.equals(Terms.plain(option.value()))) {
        return option(property, option);
      }
    }
    return literal(property.type(), value);
  }

  public static String literal(Type type, Object value) {
    if (value instanceof List<?> list && list.size() > LONGEST) {
      return list.size() + " values";
    }
    if (type.kind() == Type.Kind.OTHER && value instanceof Double number) {
      return Numbers.format(number);
    }
    Object held = Terms.accepts(type, value) ? type.accept(value) : value;
    return brief(
        type.format(held instanceof String text ? Printable.shorten(text, LONGEST) : held));
  }

  public static String option(Property property, Option option) {
    String literal = literal(property.type(), option.value());
    String label = option.label();
    boolean repeats =
        label.isBlank()
            || label.equals(literal)
            || label.equalsIgnoreCase(option.value().toString());
    return repeats ? literal : literal + " (" + brief(label) + ")";
  }

  /** Returns the label of the option that has a value, if there is one. */
  public static Optional<String> label(Property property, Object value) {
    Object plain = Terms.plain(value);
    return property.options().stream()
        .filter(
            option ->
                plain != Sort.EMPTY
                    && plain.equals(Terms.plain(option.value()))
                    && !option.label().isBlank())
        .findFirst()
        .map(option -> brief(option.label()));
  }

  /** Returns a value as its control shows it: on or off, an option's label, or else a literal. */
  public static String shown(Property property, Object value) {
    Object plain = Terms.plain(value);
    boolean isFlag =
        value instanceof Boolean
            || property.type().kind() == Type.Kind.BOOLEAN
            || isCheckBox(property);
    if (isFlag && (plain.equals(0.0) || plain.equals(1.0))) {
      return plain.equals(0.0) ? "off" : "on";
    }
    return label(property, value).orElseGet(() -> value(property, value));
  }

  /** Tells whether a property is a number that its widget has edited as a flag. */
  public static boolean isCheckBox(Property property) {
    Type.Kind kind = property.type().kind();
    return (kind == Type.Kind.INTEGER || kind == Type.Kind.REAL)
        && CHECK_WIDGETS.contains(property.widget());
  }

  /** Returns "the int 'n'", or "the options of 'mode'". */
  public static String declaration(String name, Property property) {
    return (property.options().isEmpty() ? "the " + brief(property.type()) : "the options of")
        + " "
        + Printable.quote(name);
  }
}
