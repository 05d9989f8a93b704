package dev.shownif.cli;

import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Reveal;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Say why a property is shown or hidden, and which edits would show it.")
final class ExplainCommand implements Subcommand {
  @Option(
      names = "--property",
      paramLabel = "NAME",
      description = "The property; without it, each hidden one.")
  @Nullable String property;

  @Option(names = "--json", description = "Print one line of JSON a property.")
  boolean json;

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    inputs.open(
        terminal,
        (documents, objects) -> {
          boolean any = false;
          for (NamedObject object : objects) {
            for (ValueNode value : asked(object.node())) {
              any = true;
              explain(terminal, object, value, objects.size() > 1);
            }
          }
          if (!any && property != null) {
            throw Inputs.unknown(objects, property);
          } else if (!any && !json) {
            terminal.print("Nothing is hidden.");
          }
        });
  }

  private List<ValueNode> asked(ObjectNode object) {
    return property != null
        ? object.find(property).stream().toList()
        : object.descendants().stream().filter(value -> !value.isVisible()).toList();
  }

  private void explain(
      Terminal terminal, NamedObject object, ValueNode value, boolean namesObject) {
    Explanation explanation = Explanation.of(value);
    Optional<Reveal> reveal = Reveal.of(value);
    if (json) {
      new JsonLine()
          .put("file", object.document().file())
          .put("object", object.name())
          .put("property", value.path())
          .put("visible", explanation.visible())
          .put("reasons", explanation.reasons())
          .put("reveal", reveal.map(ExplainCommand::describe).orElse(null))
          .print(terminal);
      return;
    }
    String of = namesObject ? " of " + Printable.line(object.uniqueName()) : "";
    terminal.print(
        terminal.styled(Style.BOLD, value.path())
            + of
            + " is "
            + (explanation.visible() ? "shown" : "hidden"));
    explanation.reasons().forEach(reason -> terminal.print("  - " + Printable.line(reason)));
    if (!explanation.visible()) {
      terminal.print(
          "  "
              + reveal
                  .map(edits -> terminal.styled(Style.GREEN, "to show it: " + edits))
                  .orElse("no edit was found that shows it"));
    }
  }

  private static JsonLine describe(Reveal reveal) {
    JsonLine edits = new JsonLine();
    reveal.edits().forEach(edit -> edits.put(edit.member().path(), edit.value()));
    return edits;
  }
}
