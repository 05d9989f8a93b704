package dev.shownif.swing.editor;

import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.io.File;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.KeyStroke;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;
import javax.swing.ToolTipManager;

/** Diagnostics and findings, under a heading that counts them and folds them away. */
@SuppressWarnings("serial")
final class ProblemList extends JPanel {
  private static final int TALLEST = 120;

  /** Measuring wrapped lines takes time, and nobody reads this many. */
  private static final int MOST_LISTED = 500;

  /**
   * One line of the list.
   *
   * @param diagnostic what is wrong
   * @param visit shows the place in the editor
   */
  record Problem(Diagnostic diagnostic, Runnable visit) {
    @Override
    public String toString() {
      return diagnostic.toString();
    }
  }

  private final DefaultListModel<Problem> problems = new DefaultListModel<>();
  private final JList<Problem> list =
      new JList<>(problems) {
        @Override
        public boolean getScrollableTracksViewportWidth() {
          return true;
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
          return new Dimension(1, Math.min(getPreferredSize().height, Look.px(TALLEST)));
        }
      };
  private final JScrollPane scroller = new JScrollPane(list);
  private final QuietButton heading = new QuietButton("", this::toggle);
  private boolean folded;
  private int wrappedAt;

  /** Makes an empty list, with the window's status beside its heading. */
  ProblemList(JComponent status) {
    super(new BorderLayout());
    list.setName("problems");
    list.getAccessibleContext().setAccessibleName("Problems");
    list.setCellRenderer(new Renderer());
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            visit();
          }
        });
    Keys.bind(list, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), this::visit);
    list.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            rewrap();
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

  private void visit() {
    if (!list.isSelectionEmpty()) {
      list.getSelectedValue().visit().run();
    }
  }

  /** A list keeps its rows' heights until it is told that they may have changed. */
  private void rewrap() {
    if (list.getWidth() != wrappedAt) {
      wrappedAt = list.getWidth();
      list.setCellRenderer(new Renderer());
      revalidate();
    }
  }

  void show(List<Problem> all) {
    problems.clear();
    problems.addAll(all.subList(0, Math.min(all.size(), MOST_LISTED)));
    int notes = (int) all.stream().filter(each -> each.diagnostic().isNote()).count();
    int faults = all.size() - notes;
    heading.setText(
        (faults == 0 ? "No problems" : Wording.count(faults, "problem"))
            + (notes == 0 ? "" : ", " + Wording.count(notes, "note"))
            + (all.size() > MOST_LISTED ? " (the first " + MOST_LISTED + " are listed)" : ""));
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

  private static final class Renderer extends JPanel implements ListCellRenderer<Problem> {
    private final JLabel icon = new JLabel();
    private final WrappedText text = new WrappedText();

    Renderer() {
      super(new BorderLayout(Look.px(6), 0));
      setBorder(Look.padding(3, 10));
      icon.setVerticalAlignment(SwingConstants.TOP);
      add(icon, BorderLayout.WEST);
      add(text, BorderLayout.CENTER);
    }

    @Override
    public Component getListCellRendererComponent(
        JList<? extends Problem> list,
        Problem problem,
        int index,
        boolean selected,
        boolean focused) {
      Diagnostic diagnostic = problem.diagnostic();
      Position at = diagnostic.position();
      String place = new Position(new File(at.file()).getName(), at.line(), at.column()).toString();
      text.show(
          Printable.line((place.isEmpty() ? "" : place + "   ") + diagnostic.message()),
          Look::text);
      icon.setIcon(
          diagnostic.severity() == Diagnostic.Severity.ERROR
              ? Glyph.ERROR
              : diagnostic.isNote() ? Glyph.NOTE : Glyph.WARNING);
      setBackground(selected ? Look.tint(0.13f) : list.getBackground());
      setToolTipText(Wording.tooltip(diagnostic.toString()));
      int width = list.getWidth() > 0 ? list.getWidth() : Look.px(600);
      text.setSize(Math.max(1, width - Look.px(2 * 10 + 16 + 6)), Short.MAX_VALUE);
      invalidate();
      return this;
    }
  }
}
