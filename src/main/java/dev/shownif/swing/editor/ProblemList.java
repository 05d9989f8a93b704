package dev.shownif.swing.editor;

import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.awt.BorderLayout;
import java.awt.Component;
import java.io.File;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ToolTipManager;

/** Diagnostics and findings, under a heading that counts them and folds them away. */
@SuppressWarnings("serial")
final class ProblemList extends JPanel {
  private static final int MOST_ROWS = 5;

  /**
   * One line of the list.
   *
   * @param diagnostic what is wrong
   * @param visit shows the place in the editor
   */
  record Problem(Diagnostic diagnostic, Runnable visit) {
    Problem(Diagnostic diagnostic) {
      this(diagnostic, () -> {});
    }

    @Override
    public String toString() {
      return diagnostic.toString();
    }
  }

  private final DefaultListModel<Problem> problems = new DefaultListModel<>();
  private final JList<Problem> list = new JList<>(problems);
  private final JScrollPane scroller = new JScrollPane(list);
  private final QuietButton heading = new QuietButton("", this::toggle);
  private boolean folded;

  /** Makes an empty list, with the window's status beside its heading. */
  ProblemList(JComponent status) {
    super(new BorderLayout());
    list.setName("problems");
    list.getAccessibleContext().setAccessibleName("Problems");
    list.setCellRenderer(Look.plain(new Renderer()));
    list.setFixedCellHeight(Look.px(22));
    list.setFixedCellWidth(1);
    list.addListSelectionListener(
        event -> {
          if (!event.getValueIsAdjusting() && !list.isSelectionEmpty()) {
            list.getSelectedValue().visit().run();
          }
        });
    ToolTipManager.sharedInstance().registerComponent(list);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    heading.setName("problems.fold");
    JPanel bar = new JPanel(new BorderLayout(Look.px(12), 0));
    bar.setBorder(Look.padding(3, 5));
    bar.add(heading, BorderLayout.WEST);
    bar.add(status, BorderLayout.CENTER);
    add(bar, BorderLayout.NORTH);
    add(scroller, BorderLayout.CENTER);
    show(List.of());
  }

  void show(List<Problem> all) {
    problems.clear();
    problems.addAll(all);
    list.setVisibleRowCount(Math.min(MOST_ROWS, all.size()));
    heading.setText(all.isEmpty() ? "No problems" : Wording.count(all.size(), "problem"));
    heading.setEnabled(!all.isEmpty());
    showFold();
  }

  private void toggle() {
    folded = !folded;
    showFold();
  }

  private void showFold() {
    heading.setIcon(problems.isEmpty() ? null : folded ? Glyph.CLOSED : Glyph.OPEN);
    scroller.setVisible(!folded && !problems.isEmpty());
    revalidate();
  }

  private static final class Renderer extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> list, Object value, int index, boolean selected, boolean focused) {
      Diagnostic diagnostic = ((Problem) value).diagnostic();
      Position at = diagnostic.position();
      String name = new File(at.file()).getName();
      String place = new Position(name, at.line(), at.column()).toString();
      String text = (place.isEmpty() ? "" : place + "   ") + diagnostic.message();
      super.getListCellRendererComponent(list, Printable.line(text), index, selected, false);
      setIcon(diagnostic.severity() == Diagnostic.Severity.ERROR ? Glyph.ERROR : Glyph.WARNING);
      setIconTextGap(Look.px(6));
      setBorder(Look.padding(0, 10));
      setToolTipText(Wording.tooltip(diagnostic.toString()));
      return this;
    }
  }
}
