package dev.shownif.swing.grid;

import com.google.common.collect.Range;
import com.google.common.collect.RangeMap;
import com.google.common.collect.TreeRangeMap;
import dev.shownif.model.MemberNode;
import dev.shownif.present.Row;
import dev.shownif.present.view.Reason;
import dev.shownif.present.view.RevealLink;
import dev.shownif.present.view.Sentence;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import dev.shownif.text.io.Printable;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.Consumer;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/**
 * Says why a row is hidden or locked, with links to the controls, and offers the edits that show
 * it.
 */
@SuppressWarnings("serial")
final class ReasonNote extends JPanel {
  private static final float SMALLER = 0.92f;

  private final Consumer<MemberNode> goTo;
  private final Caption sentence = small(new Caption("", 4, Look::muted));
  private final Caption edits = small(new Caption("", 8, Look::accent));
  private final QuietButton reveal;

  /** By the index of a character in the sentence, the control that it names. */
  private final RangeMap<Integer, MemberNode> links = TreeRangeMap.create();

  ReasonNote(Row row, Consumer<MemberNode> goTo) {
    super(null);
    this.goTo = goTo;
    setOpaque(false);
    reveal = new QuietButton("", () -> RowView.attempt(this, () -> RevealLink.follow(row, goTo)));
    reveal.setName(row.property().name() + ".reveal");
    reveal.setLayout(new BorderLayout());
    reveal.add(edits);
    edits.setFocusable(false);
    sentence.setName(row.property().name() + ".reason");
    MouseAdapter pointer =
        new MouseAdapter() {
          @Override
          public void mouseMoved(MouseEvent event) {
            boolean onLink = links.get(sentence.indexAt(event.getPoint())) != null;
            sentence.setCursor(onLink ? Cursor.getPredefinedCursor(Cursor.HAND_CURSOR) : null);
          }

          @Override
          public void mouseClicked(MouseEvent event) {
            MemberNode control = links.get(sentence.indexAt(event.getPoint()));
            if (control != null && SwingUtilities.isLeftMouseButton(event)) {
              goTo.accept(control);
            }
          }
        };
    sentence.addMouseListener(pointer);
    sentence.addMouseMotionListener(pointer);
    Keys.bind(sentence, KeyStroke.getKeyStroke(KeyEvent.VK_ENTER, 0), this::followFirstLink);
    add(reveal);
    add(sentence);
  }

  static Caption small(Caption caption) {
    caption.setFont(caption.getFont().deriveFont(caption.getFont().getSize2D() * SMALLER));
    return caption;
  }

  private void followFirstLink() {
    links.asMapOfRanges().values().stream().findFirst().ifPresent(goTo);
  }

  void show(Reason reason, String link) {
    StringBuilder text = new StringBuilder();
    links.clear();
    for (Sentence.Part part : reason.sentence().parts()) {
      int start = text.length();
      text.append(Printable.line(part.text()));
      if (part.control() != null) {
        links.put(Range.closedOpen(start, text.length()), part.control());
      }
    }
    sentence.show(text.toString());
    sentence.link(index -> links.get(index) != null);
    sentence.setFocusable(!links.asMapOfRanges().isEmpty());
    sentence.setToolTipText(Wording.tooltip(reason.details()));
    edits.show(link);
    reveal.setVisible(!link.isEmpty());
    reveal.getAccessibleContext().setAccessibleName(link);
  }

  /**
   * Places the link beside the sentence, or else under it, and returns the height that both take.
   */
  int heightAt(int width) {
    Insets around = reveal.getInsets();
    int sides = around.left + around.right;
    int linkWidth = Math.min(width, edits.getPreferredSize().width + sides + 1);
    int linkHeight = edits.heightAt(linkWidth - sides) + around.top + around.bottom;
    int textWidth = sentence.getPreferredSize().width + 1;
    if (reveal.isVisible() && around.left + textWidth + linkWidth + Look.px(12) <= width) {
      sentence.setBounds(around.left, 0, textWidth, linkHeight);
      reveal.setBounds(width - linkWidth, 0, linkWidth, linkHeight);
      return linkHeight;
    }
    int textHeight = sentence.heightAt(width - around.left) + around.top + around.bottom;
    sentence.setBounds(around.left, 0, width - around.left, textHeight);
    reveal.setBounds(0, textHeight, linkWidth, linkHeight);
    return textHeight + (reveal.isVisible() ? linkHeight : 0);
  }

  @Override
  public void doLayout() {
    heightAt(getWidth());
  }
}
