package dev.shownif.cli;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Graph;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ValueNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Print which property controls which.")
final class GraphCommand implements Subcommand {
  enum Language {
    DOT,
    MERMAID
  }

  @Option(
      names = "--format",
      paramLabel = "dot|mermaid",
      description = "Graphviz DOT (default) or Mermaid.")
  Language format = Language.DOT;

  @Option(
      names = "--property",
      paramLabel = "NAME",
      description = "Only what controls this property, and what it controls.")
  @Nullable String property;

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    inputs.open(
        terminal,
        (documents, objects) -> {
          Graph graph =
              property == null
                  ? Graph.of(Lists.transform(objects, NamedObject::node))
                  : around(objects, property);
          terminal.print(
              (format == Language.DOT ? graph.toDot() : graph.toMermaid()).stripTrailing());
        });
  }

  private static Graph around(List<NamedObject> objects, String property) {
    List<ValueNode> values =
        objects.stream().flatMap(object -> object.node().find(property).stream()).toList();
    if (values.isEmpty()) {
      throw Inputs.unknown(objects, property);
    }
    return Graph.around(values);
  }
}
