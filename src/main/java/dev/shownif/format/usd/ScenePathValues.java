package dev.shownif.format.usd;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.format.usd.layer.Block;
import dev.shownif.format.usd.layer.ListEdit;
import dev.shownif.format.usd.layer.Locator;
import dev.shownif.format.usd.layer.Metadata;
import dev.shownif.format.usd.layer.PropertySpec;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Composes the values that hold paths. A path is renamed by the arcs that lead to its spec. */
final class ScenePathValues {
  private record Written(String text, Statement statement) {}

  private ScenePathValues() {}

  /**
   * Returns the targets of a relationship or the connections of an attribute, as the scene names
   * them. One that has no name there is left out, with a warning unless a stronger list replaces
   * its own.
   *
   * @param statements strongest first
   */
  static List<String> targets(List<Statement> statements, Consumer<Diagnostic> report) {
    Set<String> targets = new LinkedHashSet<>();
    List<Diagnostic> warnings = new ArrayList<>(0);
    for (Statement statement : Lists.reverse(statements)) {
      statement
          .spec()
          .targets()
          .edit(PropertySpec.TARGETS, targets, field -> listed(field, statement, warnings));
    }
    warnings.forEach(report);
    return List.copyOf(targets);
  }

  private static List<String> listed(
      Metadata.Field field, Statement statement, List<Diagnostic> warnings) {
    if (field.edit() == ListEdit.EXPLICIT) {
      warnings.clear();
    }
    List<String> paths = new ArrayList<>();
    for (Locator link : field.items(Locator.class)) {
      String written = requireNonNull(link.path());
      String path = statement.opinion().toScene().apply(written);
      if (!path.isEmpty()) {
        paths.add(path);
      } else if (field.edit() != ListEdit.DELETE && field.edit() != ListEdit.REORDER) {
        warnings.add(
            Diagnostic.warning(
                link.position(),
                "the target "
                    + Printable.quote(written)
                    + " of "
                    + Printable.quote(statement.spec().name())
                    + " is left out: it points out of the prim that a reference or payload brings"
                    + " in, or back into the prim that inherits or refers to this one"));
      }
    }
    return paths;
  }

  /** Tells whether a statement's default is a {@code pathExpression}, or an array of them. */
  static boolean isExpression(Statement statement) {
    Object value = statement.spec().value();
    return (value instanceof String || value instanceof List)
        && statement.spec().type().name().startsWith("pathExpression");
  }

  /**
   * Returns the default of a {@code pathExpression} or an array of them, with the scene's paths,
   * and with the next weaker default in place of {@code %_}. Arrays of one length compose item by
   * item. A malformed expression stays as it is written, with a warning.
   *
   * @param strongest the statement that gives the default
   * @param all the property's statements, strongest first
   */
  static Object expression(Statement strongest, List<Statement> all, Consumer<Diagnostic> report) {
    List<Statement> statements = all.subList(all.indexOf(strongest), all.size());
    if (!(strongest.spec().value() instanceof List<?> items)) {
      return expression(statements, other -> other, report);
    }
    List<String> composed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      int index = i;
      composed.add(
          expression(
              statements,
              other ->
                  other instanceof List<?> list && list.size() == items.size()
                      ? list.get(index)
                      : Block.VALUE,
              report));
    }
    return List.copyOf(composed);
  }

  private static String expression(
      List<Statement> statements, UnaryOperator<Object> item, Consumer<Diagnostic> report) {
    List<Written> chain = new ArrayList<>(1);
    for (Statement statement : statements) {
      Object value = statement.spec().value();
      if (value == null || value == Block.ANIMATION) {
        continue;
      }
      if (!(item.apply(value) instanceof String text)) {
        break;
      }
      chain.add(new Written(text, statement));
      if (!text.contains(PathExpressionText.WEAKER)) {
        break;
      }
    }
    PathExpressionText composed = null;
    for (Written written : Lists.reverse(chain)) {
      Statement statement = written.statement;
      try {
        composed = new PathExpressionText(written.text, statement.opinion().toScene(), composed);
      } catch (IllegalArgumentException e) {
        report.accept(
            Diagnostic.warning(
                statement.spec().position(),
                "the path expression of "
                    + Printable.quote(statement.spec().name())
                    + " is not composed: "
                    + e.getMessage()));
        return chain.get(0).text;
      }
    }
    return requireNonNull(composed).toString();
  }
}
