package dev.shownif.swing.editor;

import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.GridBagLayout;
import java.nio.file.Path;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** What the window shows while nothing is open. */
@SuppressWarnings("serial")
final class StartPage extends JPanel {
  private final OpenFiles files;

  StartPage(OpenFiles files) {
    super(new GridBagLayout());
    this.files = files;
  }

  void show(List<List<Path>> recent) {
    Box column = Box.createVerticalBox();
    JLabel title = new JLabel("Open a file, or drop one here");
    title.putClientProperty("FlatLaf.styleClass", "h3");
    JButton open = new JButton("Open…");
    open.addActionListener(event -> files.choose());
    column.add(title);
    column.add(Box.createVerticalStrut(Look.px(4)));
    column.add(muted("USD scenes, shaders, .NET rule files and Stride assets"));
    column.add(Box.createVerticalStrut(Look.px(12)));
    column.add(open);
    if (!recent.isEmpty()) {
      column.add(Box.createVerticalStrut(Look.px(20)));
      column.add(muted("Recent"));
    }
    for (List<Path> paths : recent) {
      QuietButton link = new QuietButton(nameOf(paths), () -> files.open(paths));
      link.setToolTipText(Wording.tooltip(paths.get(0).toString()));
      link.setIcon(Glyph.FILE);
      column.add(link);
    }
    removeAll();
    add(column);
    revalidate();
    repaint();
  }

  private static JLabel muted(String text) {
    JLabel label = new JLabel(text);
    label.setEnabled(false);
    return label;
  }

  /** Names what was opened together, with its folder, since names alone repeat. */
  static String nameOf(List<Path> paths) {
    Path folder = paths.get(0).getParent();
    return Session.nameOf(paths.get(0))
        + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "")
        + (folder == null ? "" : "  –  " + Session.nameOf(folder));
  }
}
