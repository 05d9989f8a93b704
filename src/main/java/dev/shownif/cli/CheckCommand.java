package dev.shownif.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.Maps;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.analysis.logic.ReaderWarnings;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Printable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find conditions that cannot do what their author meant.")
final class CheckCommand implements Subcommand {
  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(names = "--json", description = "Print one line of JSON a finding.")
  boolean json;

  @Option(
      names = "--ignore",
      paramLabel = "CODE[:PROPERTY]",
      description = "Accept the findings of a code, or only those of one property.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--watch",
      description = "Check again whenever a file changes, until interrupted.")
  boolean watch;

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    List<AcceptedFinding> accepted = ignored.stream().map(AcceptedFinding::parse).toList();
    if (!watch) {
      check(inputs.open(terminal), accepted, terminal);
      return;
    }
    try {
      while (!terminal.out().checkError()) {
        FilesRead read = checkOnce(accepted, terminal);
        terminal.out().flush();
        Set<Path> changed = read.changes().firstOrError().toFuture().get();
        terminal.startOver();
        String names =
            changed.stream().map(file -> String.valueOf(file.getFileName())).collect(joining(", "));
        terminal
            .err()
            .append(terminal.styled(Style.DIM, "changed: " + Printable.shorten(names, 200)))
            .append('\n')
            .flush();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      terminal.fail(e);
    }
  }

  /** Returns what the result depends on. A file that is broken for now does not end the watch. */
  private FilesRead checkOnce(List<AcceptedFinding> accepted, Terminal terminal) {
    FilesRead read = new FilesRead();
    inputs.hints.forEach(read::note);
    inputs.files.stream().filter(Files::isRegularFile).forEach(read::note);
    try (Documents documents = inputs.open(terminal)) {
      try {
        check(documents, accepted, terminal);
      } catch (IllegalArgumentException e) {
        terminal.fail(String.valueOf(e.getMessage())); // The file may lack what --set names.
      }
      read.catchUpWith(documents.workspace().loader().filesRead());
    } catch (InputException e) {
      terminal.fail(e.diagnostic());
    }
    return read;
  }

  private void check(Documents documents, List<AcceptedFinding> accepted, Terminal terminal) {
    if (documents.list().isEmpty()) {
      return;
    }
    Map<ObjectNode, NamedObject> objects =
        Maps.uniqueIndex(Inputs.readable(inputs.prepare(documents), terminal), NamedObject::node);
    List<Finding> all = Linter.check(List.copyOf(objects.keySet()));
    List<Finding> findings =
        all.stream().filter(one -> accepted.stream().noneMatch(each -> each.covers(one))).toList();
    // A reader warns of a malformed condition or a dangling path, and the finding says it better.
    Set<Position> covered = all.stream().map(Finding::position).collect(Collectors.toSet());
    List<Diagnostic> ofReading =
        documents.workspace().diagnostics().stream()
            .filter(warning -> !ReaderWarnings.isSuperseded(warning, covered))
            .toList();
    ofReading.forEach(terminal::tell);
    accepted.forEach(each -> each.likelySlip(all, findings).ifPresent(terminal::tell));
    for (Finding finding : findings) {
      if (json) {
        describe(finding, requireNonNull(objects.get(finding.object()))).print(terminal);
      } else {
        terminal.print(terminal.styled(finding.toDiagnostic()));
      }
    }
    long errors =
        findings.stream()
            .filter(finding -> finding.severity() == Diagnostic.Severity.ERROR)
            .count();
    if (!json) {
      String found = count(errors, "error") + " and " + count(findings.size() - errors, "warning");
      long others =
          ofReading.stream().filter(each -> !each.isNote()).count() + documents.failures().size();
      terminal.print(
          terminal.styled(Style.BOLD, found + " in " + count(objects.size(), "object"))
              + (all.size() == findings.size()
                  ? ""
                  : ", with " + count(all.size() - findings.size(), "finding") + " ignored")
              + (others == 0
                  ? ""
                  : ", besides " + count(others, "problem") + " in reading the files"));
    }
    // Such a warning has no code of its own. It is accepted with the conditions that cannot be
    // read.
    boolean conditionLost =
        !accepted.contains(new AcceptedFinding(Finding.Code.MALFORMED, ""))
            && ofReading.stream().anyMatch(ReaderWarnings::dropsCondition);
    if (errors > 0 || (strict && (conditionLost || !findings.isEmpty()))) {
      terminal.unmet();
    }
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  private static JsonLine describe(Finding finding, NamedObject object) {
    Position place = finding.position();
    return new JsonLine()
        .put("file", place.file().isEmpty() ? object.document().file() : place.file())
        .put("line", place.line())
        .put("column", place.line() == 0 ? 0 : place.column())
        .put("severity", finding.severity())
        .put("code", finding.code())
        .put("object", object.name())
        .put("property", finding.property())
        .put("message", finding.message());
  }
}
