package dev.shownif.fx.sheet;

import dev.shownif.present.Row;
import dev.shownif.present.view.HiddenReason;
import dev.shownif.present.view.Wording;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** Says why a row is hidden, and offers the edits that would show it. */
final class ReasonBar extends HBox {
  private final Row row;
  private final Label reason = Styles.label("", "reason");
  private final Hyperlink reveal = new Hyperlink("Reveal");

  ReasonBar(Row row) {
    this.row = row;
    getStyleClass().add("strip");
    reason.setId(row.property().name() + ".reason");
    reason.setMaxWidth(Double.MAX_VALUE);
    setHgrow(reason, Priority.ALWAYS);
    reveal.setId(row.property().name() + ".reveal");
    reveal.getStyleClass().add("reveal");
    reveal.setMinWidth(USE_PREF_SIZE);
    reveal.setAccessibleText("Reveal " + Wording.label(row));
    reveal.setOnAction(event -> RowBox.attempt(this, () -> HiddenReason.reveal(row)));
    getChildren().setAll(reason, reveal);
    explain();
    Lifetimes.of(this)
        .add(Lifetimes.FX_THREAD.whenChanged(HiddenReason.changes(row), this::explain));
  }

  private void explain() {
    if (!row.isVisible()) {
      HiddenReason why = HiddenReason.of(row);
      reason.setText(Styles.brief(why.note()));
      Styles.tooltip(reason, why::details);
      Styles.tooltip(reveal, () -> why.reveal().orElse(""));
      Styles.setShown(reveal, why.reveal().isPresent());
    }
  }
}
