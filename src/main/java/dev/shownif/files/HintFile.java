package dev.shownif.files;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.shownif.expr.Condition;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import dev.shownif.text.io.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/**
 * Reads hints from JSON into a registry.
 *
 * <pre>
 * file  = { type: { member: { key: value, ... }, ... }, ... }
 * </pre>
 */
final class HintFile {
  private static final List<String> KEYS =
      List.of(
          "shownIf",
          "readOnlyIf",
          "hidden",
          "readOnly",
          "group",
          "label",
          "help",
          "widget",
          "order",
          "min",
          "max",
          "options");

  private final Source source;
  private final JsonParser json;
  private final Workspace workspace;

  /** What to say of each member's hints until some object has taken them. */
  private final Set<Diagnostic> unused;

  private HintFile(Source source, JsonParser json, Workspace workspace, Set<Diagnostic> unused) {
    this.source = source;
    this.json = json;
    this.workspace = workspace;
    this.unused = unused;
  }

  /** Returns a live view of the warnings for the hints that no object has taken so far. */
  static Set<Diagnostic> read(Path file, Workspace workspace) {
    workspace.loader().filesRead().note(file);
    Source source = Source.read(file);
    Set<Diagnostic> unused = Collections.synchronizedSet(new LinkedHashSet<>());
    try (JsonParser json = new JsonFactory().createParser(source.text())) {
      new HintFile(source, json, workspace, unused).types();
      return unused;
    } catch (JsonProcessingException e) {
      long offset = e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getCharOffset());
      int space = NoBreakSpace.nearest(source.text(), (int) offset);
      if (space >= 0 && e.getOriginalMessage().contains(codeOf(source.text().charAt(space)))) {
        throw source.error(
            space, "this is not JSON: " + NoBreakSpace.problem(source.text().charAt(space)));
      }
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)(: enable `|\\s*\\((start marker|for \\w+ starting|not recognized)).*", "");
      throw source.error((int) offset, "this is not JSON: " + Printable.shorten(cause, 200));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns how the parser's messages name a character that it stops at. */
  private static String codeOf(char unexpected) {
    return "code " + (int) unexpected;
  }

  private void types() throws IOException {
    open("an object of types");
    for (String type = json.nextFieldName(); type != null; type = json.nextFieldName()) {
      open("an object of members");
      for (String member = json.nextFieldName(); member != null; member = json.nextFieldName()) {
        member(type, member);
      }
    }
    if (json.nextToken() != null) {
      throw expected("the end of the file");
    }
  }

  private void member(String type, String member) throws IOException {
    Diagnostic warning =
        Diagnostic.warning(
            here(),
            "no open object has a member "
                + Printable.quote(member)
                + " in a type "
                + Printable.quote(type));
    unused.add(warning);
    workspace
        .types()
        .hint(
            type,
            member,
            property -> {
              unused.remove(warning);
              return property;
            });
    open("an object of hints");
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      Position at = here();
      json.nextToken();
      if (KEYS.contains(key)) {
        workspace.types().hint(type, member, hint(key));
      } else {
        workspace.report(
            Diagnostic.warning(
                at,
                Printable.quote(key)
                    + " is no hint, and is ignored"
                    + Spelling.didYouMean(key, KEYS)));
        json.skipChildren();
      }
    }
  }

  private UnaryOperator<Property> hint(String key) throws IOException {
    return switch (key) {
      case "shownIf" -> with(Property::shownIf, Condition.parse(text()).at(here()));
      case "readOnlyIf" -> with(Property::readOnlyIf, Condition.parse(text()).at(here()));
      case "hidden" -> with(Property::hidden, flag());
      case "readOnly" -> with(Property::readOnly, flag());
      case "group" -> with(Property::group, group());
      case "label" -> with(Property::label, text());
      case "help" -> with(Property::help, text());
      case "widget" -> with(Property::widget, text());
      case "order" -> with(Property::order, (int) number());
      case "min" -> with((p, min) -> p.limits(min, p.limits().max()), number());
      case "max" -> with((p, max) -> p.limits(p.limits().min(), max), number());
      default -> options();
    };
  }

  private static <T> UnaryOperator<Property> with(BiFunction<Property, T, Property> hint, T value) {
    return property -> hint.apply(property, value);
  }

  private String group() throws IOException {
    try {
      return Property.of("", Type.ANY).group(text()).group();
    } catch (IllegalArgumentException e) {
      throw new InputException(here(), requireNonNull(e.getMessage()), e);
    }
  }

  private UnaryOperator<Property> options() throws IOException {
    Position at = here();
    if (!json.isExpectedStartArrayToken()) {
      throw expected("a list of values");
    }
    List<String> texts = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      if (!json.currentToken().isScalarValue()) {
        throw expected("a string, a number or a boolean");
      }
      texts.add(json.getText());
    }
    return property -> {
      List<Option> options = new ArrayList<>();
      for (String text : texts) {
        try {
          Optional.ofNullable(property.type().parse(text))
              .ifPresent(value -> options.add(new Option(text, value)));
        } catch (IllegalArgumentException e) {
          workspace.report(
              Diagnostic.warning(
                  at,
                  "an option of "
                      + Printable.quote(property.name())
                      + " is ignored: "
                      + e.getMessage()));
        }
      }
      return property.options(options);
    };
  }

  private void open(String what) throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      throw expected(what);
    }
  }

  private String text() throws IOException {
    if (!json.hasToken(JsonToken.VALUE_STRING)) {
      throw expected("a string");
    }
    return json.getText();
  }

  private boolean flag() throws IOException {
    if (!json.currentToken().isBoolean()) {
      throw expected("true or false");
    }
    return json.getBooleanValue();
  }

  private double number() throws IOException {
    if (!json.currentToken().isNumeric()) {
      throw expected("a number");
    }
    return json.getDoubleValue();
  }

  private Position here() {
    return source.position((int) Math.max(0, json.currentTokenLocation().getCharOffset()));
  }

  private InputException expected(String what) {
    return new InputException(here(), "expected " + what);
  }
}
