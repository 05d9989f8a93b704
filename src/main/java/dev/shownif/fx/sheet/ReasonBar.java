package dev.shownif.fx.sheet;

import dev.shownif.model.MemberNode;
import dev.shownif.present.Row;
import dev.shownif.present.view.Reason;
import dev.shownif.present.view.RevealLink;
import dev.shownif.present.view.Sentence;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.jspecify.annotations.Nullable;

/**
 * Says why a row is hidden or locked, with links to the controls, and offers the edits that show
 * it.
 */
final class ReasonBar extends VBox {
  private final Consumer<MemberNode> goTo;
  private final TextFlow sentence = new TextFlow();
  private final Hyperlink reveal = new Hyperlink();
  private final String name;
  private @Nullable Sentence shown;

  ReasonBar(Row row, Consumer<MemberNode> goTo) {
    this.goTo = goTo;
    this.name = row.property().name();
    sentence.setId(name + ".reason");
    sentence.getStyleClass().add("reason");
    reveal.setId(name + ".reveal");
    reveal.getStyleClass().add("reveal");
    reveal.setWrapText(true);
    reveal.setOnAction(event -> RowBox.attempt(this, () -> RevealLink.follow(row, goTo)));
    getChildren().setAll(sentence, reveal);
  }

  void show(Reason reason, String link) {
    // A link that stays is kept, since it may have the focus.
    if (!reason.sentence().equals(shown)) {
      shown = reason.sentence();
      sentence.getChildren().setAll(reason.sentence().parts().stream().map(this::nodeFor).toList());
    }
    Styles.tooltip(sentence, reason::details);
    reveal.setText(Styles.brief(link));
    reveal.setAccessibleText(link);
    Styles.setShown(reveal, !link.isEmpty());
  }

  private Node nodeFor(Sentence.Part part) {
    MemberNode control = part.control();
    if (control == null) {
      Text text = new Text(Styles.brief(part.text()));
      text.getStyleClass().add("words");
      return text;
    }
    Hyperlink link = new Hyperlink(Styles.brief(part.text()));
    link.setId(name + ".reason." + control.name());
    link.setOnAction(event -> goTo.accept(control));
    return link;
  }
}
