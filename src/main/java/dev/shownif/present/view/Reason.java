package dev.shownif.present.view;

import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.logic.Barrier;
import dev.shownif.analysis.logic.Requirement;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Why a row is hidden or locked. Of several objects, the first that hides or locks it speaks for
 * the others.
 *
 * @param sentence one short sentence, in the labels that the user sees
 * @param details its tooltip: the present values, and the conditions as they are written
 */
public record Reason(Sentence sentence, String details) {
  /** Explains a row that is hidden. */
  static Reason ofHidden(Row root, Row row) {
    ValueNode node = nodes(row).stream().filter(each -> !each.isVisible()).findFirst().orElse(null);
    if (node == null) {
      return new Reason(Sentence.of("Hidden"), row.property().shownIf().text());
    }
    List<Barrier> barriers = Barrier.of(node);
    return new Reason(
        sentence(root, barriers, "Needs", "Always hidden"),
        details(Explanation.of(node).reasons(), barriers, "Shown if "));
  }

  /** Explains a row that a condition locks. What is locked for good has only a {@link Badge}. */
  static Optional<Reason> ofLocked(Row root, Row row) {
    for (ValueNode node : row.property().readOnly() ? List.<ValueNode>of() : nodes(row)) {
      List<Barrier> barriers = Barrier.locking(node);
      if (barriers.stream().anyMatch(barrier -> !barrier.isOpen(Map.of()))) {
        return Optional.of(
            new Reason(
                sentence(root, barriers, "Editing needs", "Always locked"),
                details(Explanation.whyLocked(node), barriers, "Locked if ")));
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the nodes that decide a row's state. One configuration's row goes with its property.
   */
  static List<ValueNode> nodes(Row row) {
    return RowFinder.nodes(row.parent().filter(Varying::suits).orElse(row));
  }

  private static Sentence sentence(Row root, List<Barrier> barriers, String opening, String never) {
    Requirement requirement = Requirement.of(barriers, member -> RowFinder.seen(root, member));
    return requirement instanceof Requirement.Joined joined && joined.parts().isEmpty()
        ? Sentence.of(never)
        : Sentence.of(opening, requirement);
  }

  private static String details(List<String> facts, List<Barrier> barriers, String opening) {
    StringJoiner text = new StringJoiner("\n");
    barriers.stream()
        .filter(barrier -> !barrier.isOpen(Map.of()))
        .map(barrier -> barrier.site.condition())
        .filter(condition -> !condition.isAbsent())
        .forEach(condition -> text.add(opening + condition.text()));
    return (text + "\n\n" + Wording.sentences(facts)).strip();
  }
}
