package dev.shownif.cli;

import static java.util.stream.Collectors.joining;

import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Reveal;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.files.NamedObject;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.io.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Say why a property is shown, hidden or locked, and which edits would show it.")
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
    Optional<Reveal.Plan> plan = Reveal.plan(value);
    List<Reveal.Edit> edits = plan.map(Reveal.Plan::edits).orElse(List.of());
    List<Reveal.Need> needs = plan.map(Reveal.Plan::needs).orElse(List.of());
    List<String> locks = Explanation.whyLocked(value);
    if (json) {
      new JsonLine()
          .put("file", object.document().file())
          .put("object", object.name())
          .put("property", value.path())
          .put("visible", explanation.visible())
          .put("reasons", explanation.reasons())
          .put("reveal", byPath(edits, Reveal.Edit::member, Reveal.Edit::value))
          .put("needs", byPath(needs, Reveal.Need::member, Reveal.Need::asked))
          .put("readOnly", !locks.isEmpty())
          .put("readOnlyReasons", locks.isEmpty() ? null : locks)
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
    if (plan.isPresent()) {
      terminal.print("  " + terminal.styled(Style.GREEN, "to show it: " + steps(edits, needs)));
    } else if (!explanation.visible()) {
      terminal.print("  no edit was found that shows it");
    }
    if (!locks.isEmpty()) {
      terminal.print("  it is locked");
      locks.forEach(reason -> terminal.print("  - " + Printable.line(reason)));
    }
  }

  private static String steps(List<Reveal.Edit> edits, List<Reveal.Need> needs) {
    return Stream.concat(
            edits.stream().map(Reveal.Edit::toString), needs.stream().map(need -> "choose " + need))
        .collect(joining(", "));
  }

  /** Returns a JSON object with an entry for each item, or null if there is none. */
  private static <T> @Nullable JsonLine byPath(
      List<T> items, Function<T, MemberNode> member, Function<T, Object> value) {
    JsonLine entries = new JsonLine();
    items.forEach(item -> entries.put(member.apply(item).path(), value.apply(item)));
    return items.isEmpty() ? null : entries;
  }
}
