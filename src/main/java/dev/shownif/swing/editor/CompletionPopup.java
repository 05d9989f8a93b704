package dev.shownif.swing.editor;

import dev.shownif.files.authoring.Completion;
import dev.shownif.swing.look.Look;
import dev.shownif.text.io.Printable;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.event.HierarchyBoundsAdapter;
import java.awt.event.HierarchyEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.JPopupMenu;
import javax.swing.JScrollPane;
import javax.swing.JTextField;

/** Lists the ways to go on above a text field, which keeps the keyboard. */
final class CompletionPopup {
  private static final int MOST_ROWS = 8;

  private final JTextField field;
  private final Function<String, List<Completion>> source;
  private final JList<Completion> list = new JList<>();
  private final JPopupMenu popup = new JPopupMenu();

  /** {@code source} is given the text before the caret. */
  CompletionPopup(JTextField field, Function<String, List<Completion>> source) {
    this.field = field;
    this.source = source;
    list.setName("completions");
    list.setFocusable(false);
    list.setCellRenderer(Look.plain(new Renderer()));
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            accept();
          }
        });
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setFocusable(false);
    popup.setFocusable(false);
    popup.add(scroller);
    field.setFocusTraversalKeysEnabled(false);
    field.addHierarchyBoundsListener(
        new HierarchyBoundsAdapter() {
          @Override
          public void ancestorMoved(HierarchyEvent event) {
            if (popup.isVisible()) {
              EventQueue.invokeLater(CompletionPopup.this::update);
            }
          }
        });
    field.addKeyListener(
        new KeyAdapter() {
          @Override
          public void keyPressed(KeyEvent event) {
            if (take(event)) {
              event.consume();
            }
          }
        });
  }

  /** Tab takes the first way. Enter takes only one that the arrows have chosen. */
  private boolean take(KeyEvent event) {
    boolean open = popup.isVisible();
    int key = event.getKeyCode();
    if (key == KeyEvent.VK_TAB) {
      if (open && !event.isShiftDown()) {
        list.setSelectedIndex(Math.max(0, list.getSelectedIndex()));
        accept();
      } else if (event.isShiftDown()) {
        field.transferFocusBackward();
      } else {
        field.transferFocus();
      }
    } else if (!open
        && (key == KeyEvent.VK_DOWN || (key == KeyEvent.VK_SPACE && event.isControlDown()))) {
      update();
    } else if (open && (key == KeyEvent.VK_DOWN || key == KeyEvent.VK_UP)) {
      int from = list.isSelectionEmpty() && key == KeyEvent.VK_UP ? 0 : list.getSelectedIndex();
      list.setSelectedIndex(
          Math.floorMod(from + (key == KeyEvent.VK_DOWN ? 1 : -1), list.getModel().getSize()));
      list.ensureIndexIsVisible(list.getSelectedIndex());
    } else if (open && key == KeyEvent.VK_ENTER && !list.isSelectionEmpty()) {
      accept();
    } else if (open && key == KeyEvent.VK_ESCAPE) {
      hide();
    } else {
      return false;
    }
    return true;
  }

  void update() {
    List<Completion> ways = field.isFocusOwner() ? source.apply(typed()) : List.of();
    hide();
    if (!ways.isEmpty()) {
      list.setListData(ways.toArray(Completion[]::new));
      list.setVisibleRowCount(Math.min(MOST_ROWS, ways.size()));
      popup.setPreferredSize(null);
      Dimension size = popup.getPreferredSize();
      int width = Math.min(field.getWidth(), size.width + Look.px(24));
      popup.setPreferredSize(new Dimension(width, size.height));
      int x =
          field
              .getFontMetrics(field.getFont())
              .stringWidth(typed().substring(0, ways.get(0).from()));
      popup.show(field, Math.min(x, field.getWidth() - width), -size.height);
    }
  }

  private String typed() {
    return field.getText().substring(0, field.getCaretPosition());
  }

  private void accept() {
    Completion way = list.getSelectedValue();
    hide();
    if (way != null && way.from() <= field.getCaretPosition()) {
      field.select(way.from(), field.getCaretPosition());
      field.replaceSelection(way.text());
    }
  }

  void hide() {
    popup.setVisible(false);
  }

  private static final class Renderer extends DefaultListCellRenderer {
    @Override
    public Component getListCellRendererComponent(
        JList<?> list, Object value, int index, boolean selected, boolean focused) {
      Completion way = (Completion) value;
      String text = way.text() + (way.remark().isEmpty() ? "" : "   –  " + way.remark());
      super.getListCellRendererComponent(list, Printable.line(text), index, false, false);
      setBackground(selected ? Look.tint(0.18f) : list.getBackground());
      setBorder(Look.padding(2, 8));
      return this;
    }
  }
}
