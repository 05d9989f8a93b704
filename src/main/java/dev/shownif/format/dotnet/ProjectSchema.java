package dev.shownif.format.dotnet;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.SExpressions;
import dev.shownif.expr.Several;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.view.Configurations;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.XmlElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one schema of a project's pages. What conditions read besides the properties, and the
 * conditions on dimensions and rows, become unlisted members.
 */
final class ProjectSchema {
  static final String DIMENSION = "DimensionVisibilityCondition";
  static final String ROW = "ConfiguredValueVisibilityCondition";
  private static final String VISIBLE = "VisibilityCondition";
  private static final String EDITABLE = "IsReadOnlyCondition";
  private static final String EDITABLE_FORMERLY = "EditabilityCondition";

  private record Grouped(Declaration declaration, String group) {}

  private final DotNetOptions options;
  private final Consumer<Diagnostic> warnings;
  private final Map<String, Grouped> declared = new LinkedHashMap<>();
  private final Map<String, DisplayGroup> groups = new LinkedHashMap<>();
  private final Map<String, Property> members = new LinkedHashMap<>();

  private ProjectSchema(DotNetOptions options, Consumer<Diagnostic> warnings) {
    this.options = options;
    this.warnings = warnings;
  }

  static Schema of(List<PropertyPage> pages, DotNetOptions options, Consumer<Diagnostic> warnings) {
    ProjectSchema schema = new ProjectSchema(options, warnings);
    pages.forEach(schema::declare);
    return schema.build();
  }

  private void declare(PropertyPage page) {
    String pageName = page.base.pageName();
    Map<String, List<Declaration>> byCategory = new LinkedHashMap<>();
    page.categories.keySet().forEach(category -> byCategory.put(category, new ArrayList<>()));
    page.properties.forEach(
        (name, element) -> {
          Declaration declaration =
              new Declaration(
                  pageName + "/" + name,
                  element,
                  List.of(requireNonNull(page.rules.get(name)), page.base.element()));
          if (declared.containsKey(declaration.name())) {
            warnings.accept(
                Diagnostic.warning(
                    element.position(),
                    Printable.quote(declaration.name())
                        + " is on another page already; this one is ignored"));
          } else {
            byCategory
                .computeIfAbsent(declaration.category(), c -> new ArrayList<>())
                .add(declaration);
          }
        });
    // A page or category with nothing visible leaves the navigation, so an empty one is no group.
    byCategory.values().removeIf(List::isEmpty);
    if (byCategory.isEmpty()) {
      return;
    }
    String pagePath = addGroup("", pageName, Declaration.label(page.base.element()));
    byCategory.forEach(
        (category, declarations) -> {
          XmlElement element = page.categories.get(category);
          String path =
              addGroup(
                  pagePath + ":",
                  category,
                  element == null ? category : Declaration.label(element));
          declarations.forEach(each -> declared.put(each.name(), new Grouped(each, path)));
        });
  }

  private String addGroup(String prefix, String name, String label) {
    // A colon would start another level.
    String path = prefix + name.replace(':', '_');
    path += groups.containsKey(path) ? " (" + groups.size() + ")" : "";
    groups.put(path, DisplayGroup.of(path).label(label));
    return path;
  }

  private Schema build() {
    SExpressions functions = ProjectFunctions.standard(declared::containsKey);
    for (NamedFunction function : options.functions) {
      functions = functions.with(function);
    }
    for (Grouped grouped : declared.values()) {
      Declaration declaration = grouped.declaration;
      members.put(
          declaration.name(),
          declaration
              .property(options.configurations, warnings)
              .group(grouped.group)
              .shownIf(declaration.condition(VISIBLE, functions))
              .readOnlyIf(lock(declaration, functions)));
    }
    for (Grouped grouped : declared.values()) {
      addUnlisted(
          Property.of(
              ProjectVariables.unevaluated(grouped.declaration.name()),
              Type.ANY,
              ProjectVariables.AS_EVALUATED));
      addDimensions(grouped.declaration, functions);
      addRows(grouped.declaration, functions);
    }
    Type texts = Type.STRING.orSeveral();
    ProjectVariables.IMPLICIT.forEach(name -> addUnlisted(Property.of(name, texts, "")));
    addUnlisted(
        Property.of(DotNet.CAPABILITIES, texts, new Several(List.copyOf(options.capabilities))));
    addUnlisted(Property.of(ProjectVariables.CODESPACES_CLIENT, Type.BOOL, false));
    return Schema.of("project", List.copyOf(members.values()), List.copyOf(groups.values()));
  }

  /** Despite its name, an {@code IsReadOnlyCondition} says when the property is editable. */
  private static Condition lock(Declaration declaration, SExpressions functions) {
    Condition editable =
        declaration.condition(declaration.has(EDITABLE) ? EDITABLE : EDITABLE_FORMERLY, functions);
    return editable
        .expr()
        .map(
            tree ->
                Condition.of(Expr.not(tree), "(not " + editable.text() + ")")
                    .at(editable.position()))
        .orElse(editable);
  }

  private void addDimensions(Declaration declaration, SExpressions functions) {
    if (declaration.has(DIMENSION)) {
      Map<String, SExpressions> tables = new LinkedHashMap<>();
      for (String dimension : options.dimensions) {
        tables.put(
            Configurations.dimension(declaration.name(), dimension),
            ProjectFunctions.forDimension(functions, dimension));
      }
      addConditions(declaration, DIMENSION, tables);
    }
  }

  private void addRows(Declaration declaration, SExpressions functions) {
    if (declaration.has(ROW)) {
      String name = declaration.name();
      Map<String, SExpressions> tables = new LinkedHashMap<>();
      Stream.concat(
              Stream.of(OptionalInt.empty()),
              IntStream.range(0, options.configurations.size()).mapToObj(OptionalInt::of))
          .forEach(
              row ->
                  tables.put(
                      Configurations.row(name, row),
                      ProjectFunctions.forRow(functions, name, row)));
      addConditions(declaration, ROW, tables);
    }
  }

  /** Adds a member for each reading of one text. If the text is malformed, one is enough. */
  private void addConditions(
      Declaration declaration, String kind, Map<String, SExpressions> tables) {
    for (Map.Entry<String, SExpressions> table : tables.entrySet()) {
      Condition condition = declaration.condition(kind, table.getValue());
      addUnlisted(
          Property.of(table.getKey(), Type.ANY)
              .label(declaration.name())
              .shownIf(condition)
              .position(condition.position()));
      if (condition.expr().isEmpty()) {
        return;
      }
    }
  }

  private void addUnlisted(Property property) {
    members.putIfAbsent(property.name(), property.unlisted(true));
  }
}
