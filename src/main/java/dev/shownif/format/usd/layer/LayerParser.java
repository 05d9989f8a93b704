package dev.shownif.format.usd.layer;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.shownif.model.Type;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.NoBreakSpace;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Parses USD text. {@link MetadataReader}, {@link ValueReader} and {@link Cursor} have the rest of
 * the grammar.
 *
 * <pre>
 * layer      = "#usda" version [metadata] {prim | order}
 * prim       = ("def" | "over" | "class") [type name] string [metadata] body
 * body       = "{" {prim | variantSet | order end | property end} "}"
 * variantSet = "variantSet" string "=" "{" {string [metadata] body} "}"
 * order      = "reorder" ("rootPrims" | "nameChildren" | "properties") "=" strings
 * property   = [edit] ["custom"] ["uniform" | "varying" | "config"] (attribute | relationship)
 * attribute  = type name (["=" default] [metadata] | ".timeSamples" "=" samples
 *                        | ".connect" "=" paths | ".spline" "=" "{" ... "}")
 * relationship = "rel" name (["=" paths] [metadata] | "[" path "]" | "." name "=" anything)
 * </pre>
 */
final class LayerParser {
  private static final Pattern HEADER = Pattern.compile("\\s*+#usda[ \\t]++\\d");
  private static final List<String> SPECIFIERS = List.of("def", "over", "class");
  private static final List<String> QUALIFIERS = List.of("custom", "uniform", "varying", "config");

  private final Cursor in;
  private final ValueReader values;
  private final MetadataReader metadata;

  /** What stands between a prim's braces, so far. */
  private static final class Body {
    final Map<String, List<PropertySpec>> statements = new LinkedHashMap<>();
    final Map<String, PrimSpec> children = new LinkedHashMap<>();
    final Map<String, Map<String, PrimSpec>> variantSets = new LinkedHashMap<>();
    List<String> propertyOrder = List.of();
    List<String> childOrder = List.of();

    PrimSpec toSpec(String specifier, String typeName, Metadata metadata, Position position) {
      return new PrimSpec(
          specifier,
          typeName,
          metadata,
          ImmutableMap.copyOf(Maps.transformValues(statements, PropertySpec::join)),
          ImmutableMap.copyOf(children),
          ImmutableMap.copyOf(variantSets),
          propertyOrder,
          childOrder,
          position);
    }
  }

  private LayerParser(Source source) {
    in = new Cursor(source);
    values = new ValueReader(in);
    metadata = new MetadataReader(in, values);
  }

  static PrimSpec parse(Source source) {
    if (!HEADER.matcher(source.text()).lookingAt()) {
      int space = NoBreakSpace.ANY.indexIn(source.text());
      if (space >= 0
          && HEADER.matcher(NoBreakSpace.ANY.replaceFrom(source.text(), ' ')).lookingAt()) {
        throw source.error(space, NoBreakSpace.problem(source.text().charAt(space)));
      }
      throw source.error(0, "this is not USD text, whose first line is '#usda 1.0'");
    }
    return new LayerParser(source).layer(new Position(source.name(), 0, 0));
  }

  private PrimSpec layer(Position position) {
    in.peekPastLines();
    Metadata own = metadata.metadata();
    Body body = new Body();
    while (in.peekPastLines() != Cursor.END) {
      if (in.take("reorder")) {
        if (!in.take("rootPrims")) {
          throw in.expected("'rootPrims'");
        }
        body.childOrder = order();
      } else if (!prim(body)) {
        throw in.expected("'def', 'over' or 'class'");
      }
    }
    return body.toSpec("", "", own, position);
  }

  private boolean prim(Body parent) {
    int start = in.at;
    String specifier = specifier();
    if (specifier.isEmpty()) {
      return false;
    }
    StringBuilder typeName = new StringBuilder();
    if (!Cursor.isQuote(in.peekPastLines())) {
      do {
        typeName
            .append(typeName.isEmpty() ? "" : ".")
            .append(in.name("a type or a name in quotes"));
      } while (in.take('.'));
    }
    in.peekPastLines();
    Position position = in.position();
    String name = in.string("the prim's name");
    if (!Names.isIdentifier(name)) {
      throw new InputException(
          position,
          Printable.quote(name)
              + " is no prim name: use letters, digits and '_', and no digit first");
    }
    if (parent.children.containsKey(name)) {
      throw in.error(
          start,
          "the prim "
              + Printable.quote(name)
              + " is already at line "
              + parent.children.get(name).position().line());
    }
    parent.children.put(
        name, spec(specifier, typeName.isEmpty() ? "" : typeName.toString(), position));
    in.take(';');
    return true;
  }

  private String specifier() {
    for (String specifier : SPECIFIERS) {
      if (in.take(specifier)) {
        return specifier;
      }
    }
    return "";
  }

  private PrimSpec spec(String specifier, String typeName, Position position) {
    in.peekPastLines();
    Metadata own = metadata.metadata();
    in.peekPastLines();
    Body body = new Body();
    int opened = in.open('{');
    while (!in.close('}', opened)) {
      if (in.take("variantSet")) {
        variantSet(body);
      } else if (!prim(body)) {
        statement(body);
        in.endStatement('}');
      }
    }
    return body.toSpec(specifier, typeName, own, position);
  }

  private void variantSet(Body body) {
    Map<String, PrimSpec> variants =
        body.variantSets.computeIfAbsent(
            in.string("the variant set's name"), name -> new LinkedHashMap<>());
    in.expect('=');
    in.peekPastLines();
    int opened = in.open('{');
    while (!in.close('}', opened)) {
      Position position = in.position();
      String name = in.string("a variant's name");
      variants.merge(name, spec("", "", position), LayerParser::repeated);
    }
    in.take(';');
  }

  /**
   * Joins a variant that is written twice, as OpenUSD does. Metadata and variant sets add up. New
   * properties take the place of all earlier ones, and so do children.
   */
  private static PrimSpec repeated(PrimSpec first, PrimSpec again) {
    Map<String, PropertySpec> properties =
        new LinkedHashMap<>(
            Maps.filterKeys(again.properties(), name -> !first.properties().containsKey(name)));
    if (properties.isEmpty()) {
      properties.putAll(first.properties());
      again
          .properties()
          .forEach(
              (name, spec) ->
                  properties.merge(name, spec, (a, b) -> PropertySpec.join(List.of(a, b))));
    }
    Map<String, Map<String, PrimSpec>> sets = new LinkedHashMap<>(first.variantSets());
    sets.putAll(again.variantSets());
    return new PrimSpec(
        "",
        "",
        new Metadata(
            ImmutableList.copyOf(
                Iterables.concat(first.metadata().fields(), again.metadata().fields()))),
        properties,
        (again.children().isEmpty() ? first : again).children(),
        sets,
        (again.propertyOrder().isEmpty() ? first : again).propertyOrder(),
        (again.childOrder().isEmpty() ? first : again).childOrder(),
        first.position());
  }

  private void statement(Body body) {
    int start = in.at;
    ListEdit edit = ListEdit.of(in.name("a property, a prim or '}'"));
    if (edit == ListEdit.REORDER && in.take("properties")) {
      body.propertyOrder = order();
    } else if (edit == ListEdit.REORDER && in.take("nameChildren")) {
      body.childOrder = order();
    } else {
      in.at = edit == ListEdit.EXPLICIT ? start : in.at;
      declare(body, property(edit));
    }
  }

  private List<String> order() {
    in.expect('=');
    return in.peek() == '['
        ? ((List<?>) values.value(UsdTypes.of("token[]"))).stream().map(String.class::cast).toList()
        : List.of(in.string("a name"));
  }

  private static void declare(Body body, PropertySpec statement) {
    List<PropertySpec> statements =
        body.statements.computeIfAbsent(statement.name(), name -> new ArrayList<>(1));
    statements.add(statement);
    PropertySpec first = statements.get(0);
    if (!first.type().name().equals(statement.type().name())) {
      throw new InputException(
          statement.position(),
          Printable.quote(first.name())
              + " has the type "
              + Printable.quote(first.type().name())
              + " at line "
              + first.position().line()
              + ", and cannot change it");
    }
  }

  private PropertySpec property(ListEdit edit) {
    String qualifiers = "";
    for (String qualifier : QUALIFIERS) {
      qualifiers = in.take(qualifier) ? qualifiers + qualifier + " " : qualifiers;
    }
    boolean relationship = in.take("rel");
    Type type = relationship ? UsdTypes.REL : values.type(in.name("a type"));
    Position position = in.position();
    String name = in.name("a property's name after its type");
    String part = in.take('.') ? in.name("'timeSamples', 'connect' or 'spline'") : "";
    Object value = null;
    Samples samples = null;
    Verbatim spline = null;
    Metadata targets = Metadata.NONE;
    if (!part.isEmpty()) {
      in.expect('=');
    }
    if (relationship && (!part.isEmpty() || in.peek() == '[')) {
      in.verbatim(); // Old forms, which declare the relationship and give it no target.
    } else if (relationship ? in.take('=') : part.equals("connect")) {
      targets =
          new Metadata(
              List.of(
                  new Metadata.Field(edit, PropertySpec.TARGETS, metadata.links(false), position)));
    } else if (edit != ListEdit.EXPLICIT && !relationship) {
      throw new InputException(
          position, "'" + edit.prefix().strip() + "' edits only relationships and connections");
    } else {
      switch (part) {
        case "" -> value = in.take('=') ? values.valueOrBlock(type) : null;
        case "timeSamples" -> samples = values.samples(type);
        case "spline" -> spline = in.verbatim();
        default ->
            throw new InputException(
                position,
                "expected .timeSamples, .connect or .spline, not " + Printable.quote("." + part));
      }
    }
    return new PropertySpec(
        qualifiers, type, name, value, samples, spline, targets, metadata.metadata(), position);
  }
}
