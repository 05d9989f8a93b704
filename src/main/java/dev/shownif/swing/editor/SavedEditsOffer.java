package dev.shownif.swing.editor;

import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Says that the open file has saved edits beside it, and offers to open those. */
@SuppressWarnings("serial")
final class SavedEditsOffer extends JPanel {
  private final WrappedText text = new WrappedText();
  private Path edits = Path.of("");

  SavedEditsOffer(Consumer<List<Path>> opener) {
    super(new BorderLayout(Look.px(8), 0));
    setBorder(Look.padding(6, 10));
    putClientProperty(
        "FlatLaf.style", "background: mix($Component.accentColor, $Panel.background, 14%)");
    text.setName("offer");
    JButton open = new JButton("Open It");
    open.addActionListener(event -> opener.accept(List.of(edits)));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.TRAILING, Look.px(4), 0));
    buttons.setOpaque(false);
    buttons.add(open);
    buttons.add(new QuietButton(Glyph.REMOVE, "Go on without them", () -> setVisible(false)));
    JPanel middle = new JPanel(new GridBagLayout());
    middle.setOpaque(false);
    GridBagConstraints wide = new GridBagConstraints();
    wide.weightx = 1;
    wide.fill = GridBagConstraints.HORIZONTAL;
    middle.add(text, wide);
    add(new JLabel(Glyph.NOTE), BorderLayout.WEST);
    add(middle, BorderLayout.CENTER);
    add(buttons, BorderLayout.EAST);
    setVisible(false);
  }

  void show(Optional<Path> file) {
    edits = file.orElse(edits);
    text.show(Session.nameOf(edits) + " holds saved edits, which are not shown here.", Look::text);
    setVisible(file.isPresent());
  }
}
