package dev.shownif.swing.grid;

import com.google.common.collect.Iterables;
import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import dev.shownif.present.view.ControlKind;
import dev.shownif.present.view.Line;
import dev.shownif.present.view.Remarks;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import dev.shownif.swing.look.QuietButton;
import java.awt.AWTEvent;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.accessibility.AccessibleContext;
import javax.swing.Box;
import javax.swing.BoxLayout;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JScrollBar;
import javax.swing.JScrollPane;
import javax.swing.JViewport;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;

/**
 * The controls of one line, from left to right: the mark of an override, the arrow, the header, the
 * editor, the commands and the reset. Above them a note may say what hides or locks the row, and
 * under them what is wrong.
 */
@SuppressWarnings("serial")
final class RowView extends JPanel {
  final Line line;
  private final RowsPanel panel;
  private final Row row;
  private final Templates<JComponent> templates;
  private final List<Object> madeFor;
  private final JComponent header;
  private final JComponent editor;
  private final JComponent commands;
  private final boolean hasEditor;
  private final RowNotes notes;
  private @Nullable QuietButton arrow;
  private @Nullable QuietButton reset;
  private @Nullable Caption problem;
  private @Nullable String refusal;
  private List<String> violations = List.of();

  private boolean readOnly;
  private boolean overridden;
  private boolean dimmed;
  private int rowHeight;

  RowView(RowsPanel panel, Line line, Templates<JComponent> templates) {
    super(null);
    this.panel = panel;
    this.line = line;
    this.row = line.row;
    this.templates = templates;
    this.madeFor = contents();
    this.notes = new RowNotes(this, row, panel.navigation()::goTo);
    boolean own = !line.isFooter;
    header = part(own ? templates.render(Template.Part.HEADER, row) : Optional.empty());
    Optional<JComponent> control =
        templates.render(own ? Template.Part.EDITOR : Template.Part.FOOTER, row);
    hasEditor = control.isPresent();
    editor = part(control);
    commands = part(own ? Optional.of(new CommandButtons(row)) : Optional.empty());
    setOpaque(false);
    describe();
    if (own && line.expandable) {
      addArrow();
    }
    Bindings.bind(this, row.readOnlyState(), this::showReadOnly);
    if (row.property().type().kind() == Type.Kind.OTHER) {
      Bindings.whenChanged(this, row.values().skip(1), panel::renewStale);
    }
    if (own) {
      Bindings.bind(this, row.overrideState(), this::showOverridden);
      Bindings.bind(this, row.problems(), this::showViolations);
    }
    Bindings.whenChanged(this, row.readOnlyState().skip(1), panel::renewRemarks);
    enableEvents(AWTEvent.MOUSE_EVENT_MASK); // Swing opens a menu only where the mouse is heard.
    shareMenu();
  }

  private void shareMenu() {
    Iterables.filter(Bindings.within(this), JComponent.class)
        .forEach(part -> part.setInheritsPopupMenu(true));
  }

  @Override
  public @Nullable JPopupMenu getComponentPopupMenu() {
    return line.isFooter ? null : panel.menus.of(this);
  }

  private JComponent part(Optional<JComponent> rendered) {
    JComponent part = rendered.orElseGet(() -> new Box(BoxLayout.X_AXIS));
    part.setVisible(rendered.isPresent());
    add(part);
    return part;
  }

  static @Nullable RowView around(Component control) {
    return (RowView) SwingUtilities.getAncestorOfClass(RowView.class, control);
  }

  /**
   * Runs an edit that a control asks for. A refusal is shown under the control's row.
   *
   * @return whether the edit was made
   */
  static boolean attempt(Component control, Runnable edit) {
    String refusal = Wording.refusalOf(edit);
    RowView view = around(control);
    if (view != null) {
      view.showProblem(refusal);
    }
    return refusal == null;
  }

  private void describe() {
    String label = Wording.label(row);
    String tooltip = Wording.tooltip(Wording.help(row));
    getAccessibleContext().setAccessibleName(label);
    header.setToolTipText(tooltip);
    if (header instanceof JLabel caption) {
      caption.setLabelFor(
          Iterables.find(Bindings.within(editor), each -> each instanceof JTextComponent, editor));
    }
    if (editor.getName() == null) {
      editor.setName(row.property().name());
    }
    for (Component each : Bindings.within(editor)) {
      AccessibleContext context = each.getAccessibleContext();
      if (context != null
          && (context.getAccessibleName() == null
              || (each instanceof JCheckBox && each == editor))) {
        context.setAccessibleName(label);
        context.setAccessibleDescription(row.property().help());
      }
    }
  }

  private void addArrow() {
    QuietButton button = new QuietButton(Glyph.OPEN, Wording.label(row), this::toggle);
    button.setName(row.property().name() + ".open");
    button.setToolTipText(null);
    Keys.bind(
        button, KeyStroke.getKeyStroke(KeyEvent.VK_LEFT, 0), () -> panel.setExpanded(line, false));
    Keys.bind(
        button, KeyStroke.getKeyStroke(KeyEvent.VK_RIGHT, 0), () -> panel.setExpanded(line, true));
    if (header instanceof JLabel) {
      header.addMouseListener(
          new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
              if (SwingUtilities.isLeftMouseButton(event)) {
                toggle();
              }
            }
          });
    }
    arrow = button;
    add(button);
  }

  private void toggle() {
    panel.setExpanded(line, !line.expanded);
  }

  private List<Object> contents() {
    return ControlKind.basisOf(row, templates);
  }

  /** Tells whether the row now holds another object, other items or another sort of value. */
  boolean isStale() {
    return !madeFor.equals(contents());
  }

  /** Keeps the row listed and this view alive, for as long as a drag lasts. */
  void hold(boolean held) {
    line.held = held;
    panel.relistSoon();
  }

  /** Focuses the control of a name if it is here, or else the first, and returns it. */
  Optional<Component> focus(@Nullable String name) {
    List<Component> controls = new ArrayList<>();
    for (JComponent part : Arrays.asList(arrow, editor, commands, notes.reason(), header)) {
      if (part != null) {
        Iterables.addAll(controls, Iterables.filter(Bindings.within(part), RowView::takesFocus));
      }
    }
    Optional<Component> chosen =
        controls.stream()
            .filter(control -> name != null && name.equals(control.getName()))
            .findFirst()
            .or(() -> controls.stream().findFirst());
    chosen.ifPresent(Component::requestFocusInWindow);
    return chosen;
  }

  private static boolean takesFocus(Component control) {
    boolean passive =
        control instanceof JPanel
            || control instanceof Box
            || control instanceof JScrollPane
            || control instanceof JViewport
            || control instanceof JScrollBar;
    return !passive && control.isFocusable() && control.isEnabled() && control.isVisible();
  }

  private void showReadOnly(boolean now) {
    readOnly = now;
    showEnabled();
  }

  private void showEnabled() {
    for (Component each : Bindings.within(editor)) {
      if (each instanceof JTextComponent text) {
        text.setEditable(!readOnly);
      }
      // Locked text can still be read and copied.
      each.setEnabled(
          !dimmed && (!readOnly || each instanceof JTextComponent || each instanceof JLabel));
    }
    commands.setVisible(!dimmed);
    header.setEnabled(!dimmed);
    if (header instanceof JLabel) {
      // The keyboard stops in every row, so that it can walk into rows that are not built yet.
      header.setFocusable(
          arrow == null && !Iterables.any(Bindings.within(editor), RowView::takesFocus));
    }
    showOverridden(overridden);
  }

  private void showOverridden(boolean now) {
    overridden = now;
    boolean offered = now && !readOnly && !dimmed && row.hasBase();
    if (offered && reset == null) {
      reset = new QuietButton(Glyph.RESET, "Reset " + Wording.label(row), this::reset);
      reset.setName(row.property().name() + ".reset");
      add(reset);
      doLayout();
    }
    if (reset != null) {
      reset.setVisible(offered);
    }
    repaint();
  }

  private void reset() {
    focus(null);
    attempt(editor, row::reset);
  }

  void showProblem(@Nullable String reason) {
    refusal = reason;
    showNote(reason != null || violations.isEmpty() ? reason : Wording.sentences(violations));
  }

  private void showViolations(List<String> now) {
    violations = now;
    showProblem(refusal);
  }

  private void showNote(@Nullable String reason) {
    if (problem != null) {
      remove(problem);
      panel.revalidate();
    }
    problem = reason == null ? null : new Caption(reason, 4, Look::error);
    if (problem != null) {
      problem.setName(row.property().name() + ".problem");
      add(problem);
      panel.revalidate();
    }
  }

  /** Catches up with the line, and returns the height that this needs at a width. */
  int update(int width, int usualHeight) {
    rowHeight = usualHeight;
    if (arrow != null) {
      arrow.setIcon(line.expanded ? Glyph.OPEN : Glyph.CLOSED);
    }
    if (dimmed == (line.shown || line.held)) {
      dimmed = !dimmed;
      showEnabled();
    }
    if (hasOtherRemarks()) {
      showRemarks();
    }
    return arrange(width);
  }

  boolean hasOtherRemarks() {
    return !notes.shown().equals(panel.remarksOf(line));
  }

  private void showRemarks() {
    Remarks remarks = panel.remarksOf(line);
    ReasonNote old = notes.reason();
    if (old != null
        && remarks.reveal().isEmpty()
        && !dimmed
        && Iterables.any(Bindings.within(old), Component::isFocusOwner)) {
      focus(row.property().name());
    }
    notes.show(remarks);
    shareMenu();
  }

  @Override
  public void doLayout() {
    arrange(getWidth());
  }

  private int arrange(int width) {
    int gap = Look.px(6);
    int button = Look.px(22);
    int right = width - button - gap;
    int badges = notes.badgesWidth();
    int column = Math.max(Look.px(116), Math.min(Look.px(300), width * 44 / 100));
    int left = Math.min(Look.px(26 + 12 * line.depth), column - Look.px(72));
    int buttons = commands.isVisible() ? commands.getPreferredSize().width : 0;
    // Where the label would break inside a word, or a vector's numbers would be cut, each gets a
    // line.
    boolean stacked =
        hasEditor
            && !line.isFooter
            && ((header instanceof Caption label
                    && label.longestWord() > column - left - gap - badges)
                || right - buttons - column < Look.px(ControlKind.leastWidth(row)));
    int editorLeft = line.isFooter || stacked ? left : column;
    int headerWidth = (hasEditor && !stacked ? column : right - buttons) - left - gap - badges;
    int top = isBand() && line.index > 0 ? Look.px(3) : 0;
    ReasonNote reason = notes.reason();
    if (reason != null) {
      int outdented = left - Look.px(5); // The text in it is set in as far as a link's.
      reason.setBounds(
          outdented, Look.px(4), right - outdented, reason.heightAt(right - outdented));
      top = reason.getY() + reason.getHeight();
    }
    int inner = rowHeight - Look.px(4);
    int editorHeight = Math.max(inner, heightOf(editor, right - buttons - editorLeft));
    int height =
        Math.max(stacked ? inner : editorHeight, heightOf(header, headerWidth)) + Look.px(4);
    int middle = top + (height - button) / 2;
    if (arrow != null) {
      arrow.setBounds(left - button, middle, button, button);
    }
    header.setBounds(left, top + Look.px(2), headerWidth, height - Look.px(4));
    notes.placeBadges(left + headerWidth + Look.px(3), top, height);
    editor.setBounds(
        editorLeft,
        top + (stacked ? height : (height - editorHeight) / 2),
        right - buttons - editorLeft,
        editorHeight);
    commands.setBounds(right - buttons, middle, buttons, button);
    if (reset != null) {
      reset.setBounds(right + Look.px(2), middle, button, button);
    }
    int bottom =
        top
            + height
            + (stacked ? editorHeight + Look.px(4) : 0)
            + (isBand() && line.expanded ? Look.px(4) : 0);
    int noteLeft = width < Look.px(420) ? left : column;
    return arrangeNote(
        notes.warning(), noteLeft, right, arrangeNote(problem, noteLeft, right, bottom));
  }

  private static int arrangeNote(@Nullable JComponent note, int left, int right, int top) {
    if (note == null) {
      return top;
    }
    int height = heightOf(note, right - left);
    note.setBounds(left, top, right - left, height);
    return top + height + Look.px(5);
  }

  private static int heightOf(JComponent part, int width) {
    if (part instanceof Caption caption) {
      return caption.heightAt(width);
    }
    if (part instanceof FlagBoxes boxes) {
      return boxes.heightAt(width);
    }
    return part.getPreferredSize().height;
  }

  private boolean isBand() {
    return line.isGroup() && line.depth == 0;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    int top = header.getY() - Look.px(2);
    int height = header.getHeight() + Look.px(4);
    if (isBand()) {
      graphics.setColor(Look.tint(0.07f));
      graphics.fillRect(0, top, getWidth(), height);
    }
    if (panel.navigation().isFlashing(line)) {
      Color accent = Look.accent();
      graphics.setColor(new Color(accent.getRed(), accent.getGreen(), accent.getBlue(), 48));
      graphics.fillRect(0, top, getWidth(), height);
    }
    if (notes.shown().hasReason()) {
      // One line joins a reason and all the rows that share it.
      int start = notes.reason() == null ? 0 : Look.px(6);
      graphics.setColor(Look.tint(0.22f));
      graphics.fillRect(Look.px(7), start, Look.px(2), getHeight() - start);
    }
    if (overridden) {
      graphics.setColor(Look.accent());
      graphics.fillRect(0, top + Look.px(3), Look.px(3), height - Look.px(6));
    }
  }
}
