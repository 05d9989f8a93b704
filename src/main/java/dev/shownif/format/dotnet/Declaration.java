package dev.shownif.format.dotnet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import dev.shownif.expr.Condition;
import dev.shownif.expr.SExpressions;
import dev.shownif.expr.SyntaxException;
import dev.shownif.expr.eval.Operands;
import dev.shownif.model.Option;
import dev.shownif.model.Property;
import dev.shownif.model.Type;
import dev.shownif.model.view.Configurations;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.HintValues;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.XmlElement;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One property's element: its type, hints and the text of its conditions. */
final class Declaration {
  private static final Pattern LINE_BREAK = Pattern.compile("(?<![ \t])[ \t]*+\n\\s*+");

  private static final Pattern TOKEN =
      Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"?|[()]|[^\\s()\"]++");

  private final String name;
  private final XmlElement element;

  /** By name, the first pair of the property's own metadata. */
  private final Map<String, XmlElement> metadata = new LinkedHashMap<>();

  private final boolean mayVary;

  /**
   * Reads an element.
   *
   * @param rules the rule that declares it and the base of its page, whose data source it has
   *     unless it has its own
   */
  Declaration(String name, XmlElement element, List<XmlElement> rules) {
    this.mayVary =
        Stream.concat(Stream.of(element), rules.stream())
            .flatMap(owner -> Xaml.members(owner, "DataSource").stream())
            .findFirst()
            .filter(source -> Xaml.is(source, Configurations.MAY_VARY, "false"))
            .isEmpty();
    this.name = name;
    this.element = element;
    for (XmlElement pair : Xaml.members(element, "Metadata")) {
      Xaml.text(pair, "Name").ifPresent(key -> metadata.putIfAbsent(key, pair));
    }
  }

  /** Returns {@code Page/Property}. */
  String name() {
    return name;
  }

  String category() {
    return Xaml.text(element, "Category").filter(text -> !text.isEmpty()).orElse("General");
  }

  /** Returns the property, without its group and conditions. */
  Property property(List<String> configurations, Consumer<Diagnostic> warnings) {
    Type type = type();
    return Property.of(name, type.named(element.name()).orSeveral(), initial(type, warnings))
        .position(element.position())
        .label(label(element))
        .help(Xaml.text(element, "Description").orElse(""))
        .hidden(Xaml.is(element, "Visible", "false"))
        .readOnly(Xaml.is(element, "ReadOnly", "true"))
        .widget(widget())
        .options(choices().map(choice -> new Option(label(choice), nameOf(choice))).toList())
        .limits(
            bound("MinValue", Double.NEGATIVE_INFINITY),
            bound("MaxValue", Double.POSITIVE_INFINITY))
        .hints(hints(configurations));
  }

  private Type type() {
    return switch (element.name()) {
      case "BoolProperty" -> Type.BOOL;
      case "IntProperty" -> Type.INT;
      default -> Type.STRING;
    };
  }

  /** MSBuild does not tell an unset property from an empty one, so there is always a value. */
  private Object initial(Type type, Consumer<Diagnostic> warnings) {
    String text = defaultText();
    if (type.kind() == Type.Kind.TEXT) {
      return text;
    }
    try {
      return text.isBlank() ? 0 : requireNonNullElse(type.parse(Ascii.toLowerCase(text)), 0);
    } catch (IllegalArgumentException e) {
      warnings.accept(
          Diagnostic.warning(
              element.position("Default"),
              "the default of " + Printable.quote(name) + " is ignored: " + e.getMessage()));
      return 0;
    }
  }

  private String defaultText() {
    return Xaml.text(element, "Default")
        .or(
            () ->
                choices()
                    .filter(c -> Xaml.is(c, "IsDefault", "true"))
                    .findFirst()
                    .map(Declaration::nameOf))
        .orElse("");
  }

  /** Names the conditions that another declaration has otherwise, and the default if it differs. */
  List<String> differencesFrom(Declaration other) {
    Stream<String> conditions =
        Sets.union(metadata.keySet(), other.metadata.keySet()).stream()
            .filter(kind -> kind.endsWith("Condition") && !tokens(kind).equals(other.tokens(kind)));
    boolean sameDefault =
        defaultText().equals(other.defaultText()) || numericDefault() == other.numericDefault();
    return Stream.concat(conditions, sameDefault ? Stream.empty() : Stream.of("default")).toList();
  }

  /** As a number, {@code False} and no default at all are alike. */
  private double numericDefault() {
    return Operands.number(initial(type(), warning -> {}));
  }

  /** Returns a condition without its layout. */
  private List<String> tokens(String kind) {
    XmlElement pair = metadata.get(kind);
    return TOKEN
        .matcher(pair == null ? "" : valueOf(pair))
        .results()
        .map(MatchResult::group)
        .toList();
  }

  private Stream<XmlElement> choices() {
    return Stream.concat(
        element.children("EnumValue").stream(), Xaml.members(element, "AdmissibleValues").stream());
  }

  private static String nameOf(XmlElement named) {
    return Xaml.text(named, "Name").orElse("");
  }

  /** Returns what an editor calls a rule, a category, a property or an enum value. */
  static String label(XmlElement named) {
    return Xaml.text(named, "DisplayName").filter(text -> !text.isEmpty()).orElse(nameOf(named));
  }

  private String widget() {
    String editor = editor().orElse("");
    if (Xaml.is(element, "Subtype", "file") || editor.equals("FilePath")) {
      return "fileInput";
    }
    return editor.equals("MultiLineString") ? "text" : "";
  }

  private Optional<String> editor() {
    return Xaml.members(element, "ValueEditors").stream()
        .findFirst()
        .flatMap(editor -> Xaml.text(editor, "EditorType"));
  }

  private double bound(String setting, double otherwise) {
    return Xaml.text(element, setting).flatMap(HintValues::number).orElse(otherwise);
  }

  private Map<String, String> hints(List<String> configurations) {
    Map<String, String> hints = new LinkedHashMap<>(element.attributes());
    editor().ifPresent(editor -> hints.put("EditorType", editor));
    metadata.forEach((key, pair) -> hints.put(key, valueOf(pair)));
    hints.put(Configurations.NAMES, String.join(Configurations.SEPARATOR, configurations));
    hints.put(Configurations.MAY_VARY, mayVary ? "True" : "False");
    return hints;
  }

  static String valueOf(XmlElement pair) {
    return Xaml.text(pair, "Value").orElse(pair.text().strip());
  }

  boolean has(String kind) {
    return metadata.containsKey(kind);
  }

  /** Parses one kind of condition. Its text is kept on one line; its error keeps its place. */
  Condition condition(String kind, SExpressions functions) {
    XmlElement pair = metadata.get(kind);
    String text = pair == null ? "" : valueOf(pair).strip();
    if (pair == null || text.isEmpty()) {
      return Condition.NONE;
    }
    Optional<Position> ofChild =
        Xaml.holder(pair, "Value")
            .or(() -> Optional.of(pair).filter(p -> p.attribute("Value").isEmpty()))
            .map(XmlElement::textPosition);
    Position start = ofChild.orElseGet(() -> pair.position("Value"));
    String line = LINE_BREAK.matcher(text).replaceAll(" ");
    try {
      return Condition.of(functions.parse(text), line).at(start);
    } catch (SyntaxException e) {
      return ofChild.isPresent()
          ? Condition.malformed(line, e.problem()).at(advance(start, text.substring(0, e.offset())))
          : Condition.malformed(line, requireNonNull(e.getMessage())).at(start);
    }
  }

  private static Position advance(Position start, String passed) {
    int breaks = (int) passed.chars().filter(c -> c == '\n').count();
    int column = passed.length() + (breaks == 0 ? start.column() : -passed.lastIndexOf('\n'));
    return new Position(start.file(), start.line() + breaks, column);
  }
}
