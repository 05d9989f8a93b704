package dev.shownif.cli;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Graph;
import dev.shownif.files.NamedObject;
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

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    inputs.open(
        terminal,
        (documents, objects) -> {
          Graph graph = Graph.of(Lists.transform(objects, NamedObject::node));
          terminal.print(
              (format == Language.DOT ? graph.toDot() : graph.toMermaid()).stripTrailing());
        });
  }
}
