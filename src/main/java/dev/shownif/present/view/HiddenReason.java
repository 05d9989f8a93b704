package dev.shownif.present.view;

import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Reveal;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;

/**
 * What a view says of a hidden row. Of several objects, which all hide it, the first speaks for the
 * others.
 *
 * @param note the line under the row
 * @param details its tooltip
 * @param reveal what a reveal would set, if there is one
 */
public record HiddenReason(String note, String details, Optional<String> reveal) {
  private static List<ValueNode> nodes(Row row) {
    return row.presenters().stream().flatMap(each -> each.node().stream()).toList();
  }

  /** Explains a row as it is now. */
  public static HiddenReason of(Row row) {
    Optional<ValueNode> node = nodes(row).stream().findFirst();
    String condition = row.property().shownIf().text();
    String why =
        node.filter(each -> !each.isVisible())
            .map(each -> "Hidden: " + Explanation.of(each))
            .orElse("Hidden");
    return new HiddenReason(
        condition.isEmpty() ? why : why + ". Shown if " + condition,
        condition.isEmpty() ? why : why + "\n\n" + condition,
        node.flatMap(Reveal::of).map(edits -> "Sets " + edits));
  }

  /** Returns a stream that emits when the reason may be another. */
  public static Observable<?> changes(Row row) {
    return nodes(row).stream()
        .findFirst()
        .map(node -> node.root().changedWithin())
        .orElseGet(Observable::never);
  }

  /** Makes the edits that show a row, in all selected objects at once. */
  public static void reveal(Row row) {
    List<ValueNode> nodes = nodes(row);
    nodes
        .get(0)
        .workspace()
        .transaction(() -> nodes.forEach(node -> Reveal.of(node).ifPresent(Reveal::apply)));
  }
}
