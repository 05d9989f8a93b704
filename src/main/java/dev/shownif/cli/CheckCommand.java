package dev.shownif.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.cli.Terminal.Style;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.ObjectNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Find conditions that cannot do what their author meant.")
final class CheckCommand implements Subcommand {
  /** The place alone does not tell: all that a shader's macro makes stands at one place. */
  private static final Pattern ABOUT_A_CONDITION = Pattern.compile("(?:a|the|malformed) condition");

  @Option(names = "--strict", description = "Fail on warnings too.")
  boolean strict;

  @Option(names = "--json", description = "Print one line of JSON a finding.")
  boolean json;

  @Option(
      names = "--ignore",
      paramLabel = "CODE[:PROPERTY]",
      description = "Accept the findings of a code, or only those of one property.")
  List<String> ignored = new ArrayList<>();

  @Mixin Inputs inputs = new Inputs();

  @Override
  public void run(Terminal terminal) {
    List<AcceptedFinding> accepted = ignored.stream().map(AcceptedFinding::parse).toList();
    Documents documents = inputs.open(terminal);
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
            .filter(
                warning ->
                    !covered.contains(warning.position())
                        || !ABOUT_A_CONDITION.matcher(warning.message()).lookingAt())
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
    if (errors > 0 || (strict && !findings.isEmpty())) {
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
