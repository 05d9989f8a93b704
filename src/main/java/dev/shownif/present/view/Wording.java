package dev.shownif.present.view;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.html.HtmlEscapers;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.present.Presentation;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The words that a view shows for names, values and help. */
public final class Wording {
  public static final String DIFFERENT = "Different values";

  private static final Pattern IDENTIFIER = Pattern.compile("[\\p{L}_][\\p{L}\\d_:]*");
  private static final Pattern WORD_BREAK =
      Pattern.compile("[_:]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll}{2})");
  private static final String USD_INPUT = "inputs:";
  private static final int TOOLTIP_COLUMNS = 72;
  private static final int TOOLTIP_CHARS = 1500;

  private Wording() {}

  /** Returns a row's label. A name that stands in for one is spelled as words. */
  public static String label(Row row) {
    return label(row.property());
  }

  /** Returns a property's label. */
  public static String label(Property property) {
    String label = property.label();
    return property.name().endsWith(label) && IDENTIFIER.matcher(label).matches()
        ? words(label)
        : label;
  }

  public static String words(String name) {
    String bare = name.startsWith(USD_INPUT) ? name.substring(USD_INPUT.length()) : name;
    String words =
        WORD_BREAK
            .splitAsStream(bare)
            .filter(word -> !word.isEmpty())
            .map(word -> Ascii.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(joining(" "));
    return words.isEmpty() ? name : words;
  }

  /** Returns the help, and under it the name that conditions and scripts use, and the condition. */
  public static String help(Row row) {
    Property property = row.property();
    String help = Printable.shorten(property.help().strip(), TOOLTIP_CHARS);
    String condition =
        property.shownIf().isAbsent() ? "" : "\nShown if " + property.shownIf().text();
    return row.kind() == Presenter.Kind.GROUP
        ? help
        : (help + "\n\n" + property.type().name() + " " + property.name() + condition).strip();
  }

  /** Returns text as a tooltip, where only HTML can break lines, with all its markup escaped. */
  public static @Nullable String tooltip(String text) {
    if (text.isBlank()) {
      return null;
    }
    return Printable.shorten(text, 2 * TOOLTIP_CHARS)
        .lines()
        .flatMap(line -> wrap(line).stream())
        .map(line -> HtmlEscapers.htmlEscaper().escape(Printable.line(line)))
        .collect(joining("<br>", "<html>", ""));
  }

  private static List<String> wrap(String paragraph) {
    List<String> lines = new ArrayList<>();
    String rest = CharMatcher.whitespace().trimAndCollapseFrom(paragraph, ' ');
    while (rest.length() > TOOLTIP_COLUMNS) {
      int space = rest.lastIndexOf(' ', TOOLTIP_COLUMNS);
      int end = space > 0 ? space : TOOLTIP_COLUMNS;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** Returns what stands in place of the rows when there are none. */
  public static String noRows(List<ObjectNode> selection, Filter filter) {
    if (selection.isEmpty()) {
      return "Nothing is selected";
    } else if (!Outline.canShareRows(selection)) {
      return "The selected objects are in different workspaces";
    } else if (filter.narrows()) {
      return filter.isSearch() ? "No property matches" : "No value has been changed";
    }
    return Presentation.areAlike(selection)
        ? "No properties to show"
        : "The selected objects have no property in common";
  }

  /**
   * Runs an edit, and returns why it was refused, or null. A program's setter may throw anything.
   */
  public static @Nullable String refusalOf(Runnable edit) {
    try {
      edit.run();
      return null;
    } catch (RuntimeException e) {
      return reason(e);
    }
  }

  public static String count(int number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Returns the sentence of a refusal. */
  public static String reason(Throwable refusal) {
    String message = requireNonNullElse(refusal.getMessage(), "");
    return message.isEmpty() ? refusal.getClass().getSimpleName() : sentence(message);
  }

  /** Returns some messages as one line. */
  public static String sentences(List<String> messages) {
    return sentence(String.join("; ", messages));
  }

  static String sentence(String text) {
    return text.isEmpty() ? text : Ascii.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** Returns the name of an object's type, without its namespace. */
  public static String typeOf(ObjectNode object) {
    String name = object.schema().name();
    return name.substring(CharMatcher.anyOf(".+").lastIndexIn(name) + 1);
  }

  /** Returns what an object is called by its own {@code Name} member, if it has one. */
  public static Optional<String> ownName(ObjectNode object) {
    return Stream.of("Name", "name")
        .filter(name -> object.schema().property(name).isPresent())
        .map(name -> object.member(name).get() instanceof String text ? text : "")
        .filter(text -> !text.isBlank())
        .findFirst();
  }
}
