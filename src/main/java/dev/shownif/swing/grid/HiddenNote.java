package dev.shownif.swing.grid;

import dev.shownif.analysis.Explanation;
import dev.shownif.analysis.Reveal;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.swing.look.Wording;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;

/** Says why a row is hidden, and offers the edits that would show it. */
@SuppressWarnings("serial")
final class HiddenNote extends JPanel {
  private static final float SMALLER = 0.92f;

  private final Row row;
  private final List<ValueNode> nodes;
  private final Caption reason = new Caption("", 4, Look::muted);
  private final QuietButton reveal = new QuietButton("Reveal", this::reveal);

  HiddenNote(Row row) {
    super(new BorderLayout(Look.px(6), 0));
    this.row = row;
    this.nodes = row.presenters().stream().flatMap(each -> each.node().stream()).toList();
    setOpaque(false);
    reason.setName(row.property().name() + ".reason");
    reason.setFocusable(false);
    reason.setFont(reason.getFont().deriveFont(reason.getFont().getSize2D() * SMALLER));
    reveal.setName(row.property().name() + ".reveal");
    reveal.setFont(reason.getFont());
    reveal.setForeground(Look.accent());
    reveal.getAccessibleContext().setAccessibleName("Reveal " + Wording.label(row));
    add(reason, BorderLayout.CENTER);
    add(reveal, BorderLayout.EAST);
    explain();
    nodes.stream()
        .findFirst()
        .ifPresent(node -> Bindings.whenChanged(this, node.root().changedWithin(), this::explain));
  }

  /** Of several objects, which all hide the row, the first speaks for the others. */
  private void explain() {
    Optional<ValueNode> node = nodes.stream().findFirst();
    if (row.isVisible()) {
      return;
    }
    String condition = row.property().shownIf().text();
    String why =
        node.filter(each -> !each.isVisible())
            .map(each -> "Hidden: " + Explanation.of(each))
            .orElse("Hidden");
    reason.show(condition.isEmpty() ? why : why + ". Shown if " + condition);
    reason.setToolTipText(Wording.tooltip(condition.isEmpty() ? why : why + "\n\n" + condition));
    Optional<Reveal> edits = node.flatMap(Reveal::of);
    reveal.setVisible(edits.isPresent());
    reveal.setToolTipText(edits.map(each -> Wording.tooltip("Sets " + each)).orElse(null));
    revalidate();
  }

  private void reveal() {
    Runnable all = () -> nodes.forEach(node -> Reveal.of(node).ifPresent(Reveal::apply));
    RowView.attempt(this, () -> nodes.get(0).workspace().transaction(all));
  }

  int heightAt(int width) {
    Dimension button = reveal.isVisible() ? reveal.getPreferredSize() : new Dimension();
    int taken = reveal.isVisible() ? button.width + Look.px(6) : 0;
    return Math.max(button.height, reason.heightAt(width - taken));
  }
}
