package dev.shownif.cli;

import com.google.common.base.Strings;
import com.google.common.collect.Maps;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.model.ChangeSet;
import dev.shownif.simulation.Outcome;
import dev.shownif.simulation.Simulation;
import dev.shownif.text.io.Printable;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Play a script, and print what the subscribers are told.")
final class SimulateCommand implements Subcommand {
  @Option(
      names = "--script",
      required = true,
      paramLabel = "FILE",
      description = "The script; - reads standard input, line by line.")
  Path script = Path.of("-");

  @Option(names = "--json", description = "Print one line of JSON a step.")
  boolean json;

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    boolean piped = script.toString().equals("-");
    // A person who mistypes gets another try. A script stops, since its later lines rely on this
    // one.
    boolean forgiving = piped && terminal.isInteractive();
    inputs.open(
        terminal,
        (documents, objects) -> {
          Simulation simulation = new Simulation(documents, objects);
          (piped ? simulation.play("<stdin>", terminal.in()) : simulation.play(script))
              .doOnNext(outcome -> print(terminal, outcome))
              .takeUntil(
                  outcome ->
                      (outcome instanceof Outcome.Refused && !forgiving)
                          || terminal.out().checkError())
              .ignoreElements()
              .blockingAwait();
        });
  }

  private void print(Terminal terminal, Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      terminal.fail(refused.diagnostic());
    } else if (outcome instanceof Outcome.Unmet unmet) {
      terminal.tell(unmet.diagnostic());
      terminal.unmet();
    } else if (outcome instanceof Outcome.Step step) {
      if (json) {
        describe(step).print(terminal);
      } else {
        printStep(terminal, step);
      }
    } else if (outcome instanceof Outcome.Done done && !json) {
      terminal.print(
          terminal.styled(
              Style.DIM,
              heading(done.line(), done.text())
                  + (done.text().startsWith("expect") ? "  (ok)" : "")));
    }
    terminal.out().flush();
  }

  private static JsonLine describe(Outcome.Step step) {
    return describe(new JsonLine().put("line", step.line()), step.changes())
        .put("evaluated", step.line() == 0 ? null : step.evaluated())
        .putAny(
            "others",
            Maps.transformValues(step.others(), changes -> describe(new JsonLine(), changes)));
  }

  private static JsonLine describe(JsonLine line, ChangeSet changes) {
    return line.put("shown", changes.shown())
        .put("hidden", changes.hidden())
        .putAny("locked", changes.locked())
        .putAny("unlocked", changes.unlocked())
        .putAny("groupsShown", changes.groupsShown())
        .putAny("groupsHidden", changes.groupsHidden());
  }

  private static void printStep(Terminal terminal, Outcome.Step step) {
    if (step.line() == 0) {
      terminal.print(terminal.styled(Style.BOLD, ("start  " + step.object()).strip()));
    } else {
      boolean quiet = step.changes().isEmpty() && step.others().isEmpty();
      String cost = "  (" + step.evaluated() + " evaluated" + (quiet ? ", nothing flipped)" : ")");
      terminal.print(
          terminal.styled(Style.BOLD, heading(step.line(), step.text()))
              + terminal.styled(Style.DIM, cost));
    }
    printChanges(terminal, "         ", step.changes());
    step.others()
        .forEach(
            (name, changes) -> {
              if (step.line() > 0 || step.object().isEmpty()) {
                terminal.print("         " + terminal.styled(Style.CYAN, name));
                printChanges(terminal, "           ", changes);
              }
            });
  }

  private static String heading(int line, String text) {
    return Strings.padStart(Integer.toString(line), 5, ' ') + "  " + Printable.shorten(text, 200);
  }

  private static void printChanges(Terminal terminal, String indent, ChangeSet changes) {
    printNames(
        terminal,
        indent,
        Style.GREEN,
        "+ shown   ",
        withGroups(changes.shown(), changes.groupsShown()));
    printNames(
        terminal,
        indent,
        Style.RED,
        "- hidden  ",
        withGroups(changes.hidden(), changes.groupsHidden()));
    printNames(terminal, indent, Style.YELLOW, "! locked  ", changes.locked());
    printNames(terminal, indent, Style.YELLOW, "! unlocked", changes.unlocked());
  }

  private static List<String> withGroups(List<String> properties, List<String> groups) {
    return Stream.concat(groups.stream().map(group -> "[" + group + "]"), properties.stream())
        .toList();
  }

  /** Prints names after a label, in lines of at most 100 characters where they allow that. */
  private static void printNames(
      Terminal terminal, String indent, Style style, String label, List<String> names) {
    String lead = indent + terminal.styled(style, label);
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      line.append(' ').append(Printable.line(names.get(i)));
      boolean last = i == names.size() - 1;
      if (last
          || indent.length() + label.length() + line.length() + names.get(i + 1).length() > 97) {
        terminal.print(lead + line + (last ? "" : ","));
        lead = indent + " ".repeat(label.length());
        line.setLength(0);
      } else {
        line.append(',');
      }
    }
  }
}
