package dev.shownif.swing.editor;

import com.google.common.collect.Iterables;
import dev.shownif.analysis.Finding;
import dev.shownif.analysis.logic.ReaderWarnings;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.files.authoring.ConditionLanguage;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the window lists as wrong, and where a click on each leads. */
final class Problems {
  private final ObjectTree objects;
  private final Inspector inspector;

  /** Where there was a finding at any time. */
  private final Set<Position> found = new HashSet<>();

  private List<Diagnostic> failures = List.of();
  private List<Finding> findings = List.of();

  Problems(ObjectTree objects, Inspector inspector) {
    this.objects = objects;
    this.inspector = inspector;
  }

  void clear() {
    found.clear();
    failures = List.of();
    findings = List.of();
  }

  /** Takes why the last attempt to open or reload came to nothing. */
  void setFailures(List<Diagnostic> reasons) {
    failures = reasons;
  }

  void setFindings(List<Finding> all) {
    findings = all;
    all.forEach(finding -> found.add(finding.position()));
  }

  List<ProblemList.Problem> list(Optional<Documents> open) {
    List<ProblemList.Problem> all = new ArrayList<>();
    Iterables.concat(failures, open.map(Documents::failures).orElse(List.of()))
        .forEach(failure -> all.add(new ProblemList.Problem(failure, () -> {})));
    findings.forEach(
        each ->
            all.add(
                new ProblemList.Problem(
                    each.toDiagnostic(), () -> visit(each.object(), each.property()))));
    open.ifPresent(
        documents ->
            documents.workspace().diagnostics().stream()
                .filter(each -> !isSuperseded(each))
                .forEach(
                    each -> all.add(new ProblemList.Problem(each, () -> visit(documents, each)))));
    return all;
  }

  private boolean isSuperseded(Diagnostic warning) {
    return warning.position().equals(ConditionLanguage.TYPED)
        || ReaderWarnings.isSuperseded(warning, found);
  }

  private void visit(ObjectNode object, String name) {
    ValueNode value = object.find(name).orElse(null);
    if (value != null) {
      if (objects.selectAround(value)) {
        inspector.goTo(value);
      }
    } else if (objects.selectAround(object)) {
      inspector.goTo(object, name);
    }
  }

  /**
   * A warning knows only its place, so it leads to the property that is declared last before it.
   */
  private void visit(Documents documents, Diagnostic warning) {
    Position place = warning.position();
    boolean hasLines = place.line() > 0;
    Comparator<Position> order =
        Comparator.comparingInt(Position::line).thenComparingInt(Position::column);
    Stream.concat(
            objects.selectedNodes().stream(), documents.objects().stream().map(NamedObject::node))
        .flatMap(
            object ->
                object.schema().properties().stream()
                    .filter(
                        each ->
                            each.position().file().equals(place.file())
                                && place.column() + place.line() > 0)
                    .filter(
                        each ->
                            hasLines
                                ? each.position().line() <= place.line()
                                : each.position().equals(place))
                    .map(each -> Map.entry(object, each)))
        .max(Comparator.comparing(each -> each.getValue().position(), order))
        .ifPresent(each -> visit(each.getKey(), each.getValue().name()));
  }
}
