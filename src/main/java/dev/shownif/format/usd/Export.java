package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Ascii;
import com.google.common.graph.Traverser;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.Precision;
import dev.shownif.expr.wide.Folding;
import dev.shownif.expr.wide.Forms;
import dev.shownif.format.usd.compose.ScenePaths;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.format.usd.layer.Layer;
import dev.shownif.format.usd.layer.LayerWriter;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.Names;
import dev.shownif.format.usd.layer.PrimSpec;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.view.Meanings;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.AtomicFile;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns any flat object into a prim, with conditions that OpenUSD evaluates the same way. */
final class Export {
  private final ObjectNode object;
  private final Schema schema;
  private final HintWriter hints;

  /** The USD name of each property. */
  private final Map<String, String> names;

  private final ExportTypes types;

  private Export(ObjectNode object) {
    this.object = object;
    this.schema = object.schema();
    this.hints = new HintWriter(this::spell, object.workspace()::report);
    this.names = UsdNames.of(schema, object.workspace()::report);
    this.types = new ExportTypes(object);
  }

  static void write(ObjectNode object, Path file) {
    if (mayBeSource(file, object)) {
      throw new InputException(
          Position.of(file),
          Printable.quote(object.name())
              + " may have been read from this file, which is never rewritten; export it under a new name");
    }
    AtomicFile.write(file, LayerWriter.textOf(new Layer(file, new Export(object).layer())));
  }

  /** A prim, which is named by its path, does not know all the layers that gave it a value. */
  private static boolean mayBeSource(Path file, ObjectNode object) {
    if (object.name().startsWith("/")) {
      return file.toFile().length() > 0;
    }
    return object.schema().properties().stream()
        .map(property -> property.position().file())
        .distinct()
        .anyMatch(source -> !source.isEmpty() && isFile(source, file));
  }

  /** A position's file is any text, which need not be a path on this system. */
  private static boolean isFile(String source, Path file) {
    try {
      return FilePaths.isSameFile(file, Path.of(source));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private PrimSpec layer() {
    List<PropertySpec> properties = schema.properties().stream().map(this::property).toList();
    Position whole =
        schema.properties().stream()
            .map(p -> new Position(p.position().file(), 0, 0))
            .findFirst()
            .orElse(Position.NONE);
    warnOfWidgets(whole);
    types.warningOfGuesses().ifPresent(message -> warn(whole, message));
    PrimSpec prim =
        PrimSpec.of(
            "def",
            hints.prim(Schema.of(""), schema, whole),
            properties,
            List.copyOf(names.values()));
    String name = Names.toIdentifier(ScenePaths.name(object.name()));
    Metadata own = new Metadata(List.of(Metadata.Field.of("defaultPrim", name)));
    return PrimSpec.of("", own, List.of(), List.of()).withChildren(Map.of(name, prim));
  }

  private PropertySpec property(Property property) {
    String owner = Printable.quote(property.name());
    Object value = object.member(property.name()).get();
    if (value == null && property.hints().containsKey("default")) {
      warn(
          property.position(),
          owner
              + " gets no value: USD cannot express its default "
              + Printable.quote(property.hints().get("default")));
    }
    if (property.animated() || !property.connections().isEmpty()) {
      warn(
          property.position(),
          owner
              + " gets only its present value, and no "
              + (property.animated() ? "animation" : "connection"));
    }
    Type type = types.of(property).orElse(null);
    Property written = property.options(List.of());
    Object fitted = null;
    if (type == null) {
      warn(
          property.position(),
          owner
              + " becomes a token without a value: USD has no type "
              + Printable.quote(property.type().name()));
      type = UsdTypes.TOKEN;
    } else {
      try {
        fitted = value == null ? null : TypeMapping.fit(type, value);
        written = TypeMapping.withOptionsOf(type, property);
      } catch (IllegalArgumentException e) {
        warn(
            property.position(),
            owner
                + (value != null && fitted == null
                    ? " loses its value and its options: "
                    : " loses its options: ")
                + e.getMessage());
      }
    }
    String name = requireNonNull(names.get(property.name()));
    Metadata metadata = hints.property(Property.of(name, type), written, type);
    return PropertySpec.of(
        "custom ", type, name, fitted, metadata.overlaidBy(customData(property)));
  }

  /** Keeps the hints that USD gives no meaning to, as text for whoever knows them. */
  private static Metadata customData(Property property) {
    Map<String, Dictionary.Entry> kept = new LinkedHashMap<>();
    property
        .hints()
        .forEach(
            (key, text) -> {
              if (!text.equals(property.help()) && !text.equals(property.label())) {
                kept.put(key, Dictionary.Entry.of(Type.STRING, text));
              }
            });
    if (!property.widget().isEmpty()) {
      kept.put("widget", Dictionary.Entry.of(Type.STRING, property.widget()));
    }
    Dictionary customData = new Dictionary(Map.of("sourceHints", Dictionary.Entry.of(kept)));
    return kept.isEmpty()
        ? Metadata.NONE
        : new Metadata(List.of(Metadata.Field.of("customData", customData)));
  }

  /** One warning names them all, since nearly every parameter of a shader has one. */
  private void warnOfWidgets(Position whole) {
    String widgets =
        schema.properties().stream()
            .filter(Export::losesWidget)
            .map(Property::widget)
            .distinct()
            .sorted()
            .collect(joining(", "));
    if (!widgets.isEmpty()) {
      warn(
          whole,
          "USD has no hint for a widget, so these are kept only in customData: "
              + Printable.shorten(widgets, 300));
    }
  }

  /** Options and hiding have hints of their own, and a type implies its usual editor. */
  private static boolean losesWidget(Property property) {
    return switch (Ascii.toLowerCase(property.widget())) {
      case "" -> false;
      case "null" -> !property.hidden();
      case "mapper", "popup" -> property.options().isEmpty();
      case "number" ->
          property.type().kind() != Type.Kind.INTEGER && property.type().kind() != Type.Kind.REAL;
      case "dynamicarray" -> property.type().kind() != Type.Kind.ARRAY;
      default -> !property.type().name().startsWith(property.widget());
    };
  }

  private String spell(Condition condition, String owner, Position fallback) {
    Meanings meanings = object.workspace().loader().meanings();
    Expr expr = condition.expr().isEmpty() ? null : Folding.plain(meanings.bind(object, condition));
    String obstacle = expr == null ? "it is malformed" : obstacle(expr);
    if (expr != null && obstacle.isEmpty() && condition.isWide()) {
      obstacle =
          expr.variables().stream()
              .filter(name -> object.variable(name).isEmpty() && meanings.isKnown(object, name))
              .map(name -> "it reads " + Printable.quote(name) + ", which is no property")
              .findFirst()
              .orElse("");
    }
    if (expr != null && obstacle.isEmpty()) {
      // OpenUSD widens a float to compare it, so the literal must be the float's exact value.
      Expr exact =
          expr.typed(
              name ->
                  schema.property(name).map(p -> p.type().precision()).orElse(Precision.DOUBLE));
      Optional<String> text = exact.rename(name -> names.getOrDefault(name, name)).toInfix();
      if (text.isPresent() && obstacle(exact).isEmpty()) {
        return text.get();
      }
      obstacle = "it has a name or a number that USD conditions cannot spell";
    }
    if (!condition.isAbsent()) {
      warn(
          condition.position().equals(Position.NONE) ? fallback : condition.position(),
          "the condition of " + owner + " is left out, so it is always shown: " + obstacle);
    }
    return "";
  }

  /** Returns why OpenUSD would not give the same answers, or the empty string. */
  private String obstacle(Expr expr) {
    for (Expr node : Traverser.<Expr>forTree(Expr::operands).breadthFirst(expr)) {
      if (node instanceof Expr.Call call) {
        return Forms.isWide(call)
            ? "OpenUSD's language lacks " + Printable.quote(call.toString())
            : "USD conditions have no function " + Printable.quote(call.function().name());
      }
      if (node instanceof Expr.Constant constant
          && constant.value() instanceof Double number
          && !Double.isFinite(number)) {
        return "USD conditions have no infinite numbers";
      }
      if (node instanceof Expr.Variable variable && isLost(variable.name())) {
        return "it reads " + Printable.quote(variable.name()) + ", whose value USD cannot hold";
      }
    }
    return "";
  }

  private boolean isLost(String variable) {
    return object
        .variable(variable)
        .filter(member -> !names.containsKey(variable) || types.of(member.property()).isEmpty())
        .isPresent();
  }

  private void warn(Position position, String message) {
    object.workspace().report(Diagnostic.warning(position, message));
  }
}
