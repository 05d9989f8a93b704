package dev.shownif.fx.sheet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.shownif.model.Type;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import dev.shownif.present.view.ControlKind;
import dev.shownif.present.view.Line;
import dev.shownif.present.view.MenuEntry;
import dev.shownif.present.view.Remarks;
import dev.shownif.present.view.RowMenu;
import dev.shownif.present.view.Wording;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The controls of one line, from left to right: the arrow, the header, the editor, the commands and
 * the reset. Above them a note may say what hides or locks the row, and under them what is wrong.
 */
final class RowBox extends Region {
  private static final double BUTTON = 22;
  private static final double GAP = 6;

  final Line line;
  private final RowsPane pane;
  private final Row row;
  private final Templates<Node> templates;
  private final List<Object> madeFor;
  private final @Nullable Button arrow;
  private final @Nullable Node header;
  private final @Nullable Node editor;
  private final @Nullable Node commands;
  private final int leastWidth;
  private final NoteNodes notes;
  private @Nullable Button reset;
  private @Nullable Label problem;

  private @Nullable String refusal;
  private List<String> violations = List.of();
  private boolean readOnly;
  private boolean overridden;
  private boolean dimmed;

  RowBox(RowsPane pane, Line line, Templates<Node> templates) {
    this.pane = pane;
    this.line = line;
    this.row = line.row;
    this.templates = templates;
    this.madeFor = ControlKind.basisOf(row, templates);
    this.leastWidth = ControlKind.leastWidth(row);
    this.notes = new NoteNodes(getChildren(), row, pane::goTo);
    boolean own = !line.isFooter;
    arrow = own && line.expandable ? arrow() : null;
    header = own ? templates.render(Template.Part.HEADER, row).orElse(null) : null;
    editor = templates.render(own ? Template.Part.EDITOR : Template.Part.FOOTER, row).orElse(null);
    commands = own ? new CommandBar(row) : null;
    Stream.of(arrow, header, editor, commands).filter(Objects::nonNull).forEach(getChildren()::add);
    getStyleClass().add("row");
    if (line.isGroup()) {
      getStyleClass().addAll(line.depth == 0 ? List.of("group", "band") : List.of("group"));
    }
    describe();
    Lifetimes.bind(
        this,
        row.readOnlyState(),
        now -> {
          readOnly = now;
          showEnabled();
        });
    if (row.property().type().kind() == Type.Kind.OTHER) {
      Lifetimes.of(this)
          .add(Lifetimes.FX_THREAD.whenChanged(row.values().skip(1), pane::renewStale));
    }
    Lifetimes.of(this)
        .add(Lifetimes.FX_THREAD.whenChanged(row.readOnlyState().skip(1), pane::renewRemarks));
    if (own) {
      setOnContextMenuRequested(this::openMenu);
      Lifetimes.bind(this, row.overrideState(), this::showOverridden);
      Lifetimes.bind(
          this,
          row.problems(),
          now -> {
            violations = now;
            showProblem();
          });
    }
  }

  static @Nullable RowBox around(@Nullable Node control) {
    Node at = control;
    while (at != null && !(at instanceof RowBox)) {
      at = at.getParent();
    }
    return (RowBox) at;
  }

  /**
   * Runs an edit that a control asks for, and tells whether it was made. A refusal is shown under
   * its row.
   */
  static boolean attempt(Node control, Runnable edit) {
    String refusal = Wording.refusalOf(edit);
    showRefusal(control, refusal);
    return refusal == null;
  }

  static void showRefusal(Node control, @Nullable String refusal) {
    RowBox box = around(control);
    if (box != null) {
      box.refusal = refusal;
      box.showProblem();
    }
  }

  /** Keeps a control's row listed and alive until the result is disposed. */
  static Disposable hold(Node control) {
    RowBox box = requireNonNull(around(control));
    box.line.held = true;
    return Disposable.fromRunnable(
        () -> {
          box.line.held = false;
          box.pane.relistSoon();
        });
  }

  private void openMenu(ContextMenuEvent event) {
    List<MenuEntry> entries = RowMenu.entries(row, pane.filterBox()::setSearch);
    if (!entries.isEmpty()) {
      CommandBar.menuOf(entries, this)
          .show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
      event.consume();
    }
  }

  private Button arrow() {
    Button button = Styles.button("fold", Wording.label(row), this::toggle);
    button.setId(row.property().name() + ".open");
    button.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
            pane.setExpanded(line, event.getCode() == KeyCode.RIGHT);
            event.consume();
          }
        });
    return button;
  }

  private void toggle() {
    pane.setExpanded(line, !line.expanded);
  }

  private void describe() {
    if (header instanceof Label label) {
      Styles.tooltip(label, () -> Wording.help(row));
      label.setLabelFor(Iterables.getFirst(controlsIn(editor), null));
      label.setOnMouseClicked(
          event -> {
            if (arrow != null && event.getButton() == MouseButton.PRIMARY) {
              toggle();
            }
          });
    }
    if (editor instanceof Control && editor.getId() == null) {
      editor.setId(row.property().name());
    }
    for (Node control : controlsIn(editor)) {
      if (control.getAccessibleText() == null) {
        control.setAccessibleText(Wording.label(row));
        control.setAccessibleHelp(row.property().help());
      }
    }
  }

  /** Returns what takes the keyboard in a part, but not what a control is made of. */
  private static List<Node> controlsIn(@Nullable Node part) {
    if (part instanceof Parent parent && !(part instanceof Control)) {
      return parent.getChildrenUnmodifiable().stream()
          .flatMap(child -> controlsIn(child).stream())
          .toList();
    }
    return part == null || part instanceof Label || !part.isVisible() ? List.of() : List.of(part);
  }

  /** Tells whether the row now holds another object, other items or another sort of value. */
  boolean isStale() {
    return !madeFor.equals(ControlKind.basisOf(row, templates));
  }

  /** Focuses the control of an id if it is here, or else the first. */
  void focus(@Nullable String id) {
    List<Node> controls =
        Stream.of(arrow, editor, commands, notes.reason(), header)
            .flatMap(part -> controlsIn(part).stream())
            .filter(control -> !control.isDisabled() && control.isFocusTraversable())
            .toList();
    controls.stream()
        .filter(control -> id != null && id.equals(control.getId()))
        .findFirst()
        .or(() -> controls.stream().findFirst())
        .orElse(requireNonNullElse(header, this))
        .requestFocus();
  }

  private void showEnabled() {
    for (Node control : controlsIn(editor)) {
      if (control instanceof TextInputControl text) {
        text.setEditable(!readOnly); // Locked text can still be read and copied.
      }
      control.setDisable(dimmed || (readOnly && !(control instanceof TextInputControl)));
    }
    if (commands != null) {
      commands.setVisible(!dimmed);
    }
    if (header instanceof Label) {
      // The keyboard stops in every row, so that it can walk into rows that are not built yet.
      header.setFocusTraversable(
          arrow == null
              && controlsIn(editor).stream()
                  .allMatch(control -> control.isDisable() || !control.isFocusTraversable()));
    }
    showOverridden(overridden);
  }

  private void showOverridden(boolean now) {
    overridden = now;
    pseudoClassStateChanged(Styles.OVERRIDDEN, now);
    boolean offered = now && !readOnly && !dimmed && row.hasBase();
    if (offered && reset == null) {
      reset =
          Styles.button(
              "reset",
              "Reset " + Wording.label(row),
              () -> {
                focus(null);
                attempt(this, row::reset);
              });
      reset.setId(row.property().name() + ".reset");
      getChildren().add(reset);
    }
    if (reset != null) {
      reset.setVisible(offered);
    }
  }

  private void showProblem() {
    getChildren().remove(problem);
    String text = refusal != null ? refusal : Wording.sentences(violations);
    problem = text.isEmpty() ? null : Styles.label(text, "problem");
    if (problem != null) {
      problem.setId(row.property().name() + ".problem");
      getChildren().add(problem);
    }
  }

  /** Catches up with the line, and returns the height that this needs at a width. */
  int update(double width) {
    if (arrow != null) {
      arrow.pseudoClassStateChanged(Styles.EXPANDED, line.expanded);
    }
    if (dimmed == (line.shown || line.held)) {
      dimmed = !dimmed;
      pseudoClassStateChanged(Styles.HIDDEN, dimmed);
      showEnabled();
    }
    if (hasOtherRemarks()) {
      showRemarks();
    }
    if (isNeedsLayout()) {
      applyCss();
    }
    return (int) Math.ceil(arrange(width, false));
  }

  boolean hasOtherRemarks() {
    return !notes.shown().equals(pane.remarksOf(line));
  }

  private void showRemarks() {
    Remarks remarks = pane.remarksOf(line);
    ReasonBar old = notes.reason();
    if (old != null && remarks.reveal().isEmpty() && !dimmed && old.isFocusWithin()) {
      focus(row.property().name());
    }
    notes.show(remarks);
    pseudoClassStateChanged(Styles.EXPLAINED, remarks.hasReason());
  }

  @Override
  protected void layoutChildren() {
    arrange(getWidth(), true);
  }

  /** Returns the height at a width, and if asked places the parts. */
  private double arrange(double width, boolean places) {
    Insets insets = getInsets();

    double right = width - insets.getRight() - BUTTON;
    double column = Math.max(116, Math.min(300, Math.rint(width * 0.44)));
    double left = Math.min(insets.getLeft() + BUTTON + 12.0 * line.depth, column - 72);
    double end = right - (commands != null && commands.isVisible() ? commands.prefWidth(-1) : 0);
    double reasonHeight = heightOf(notes.reason(), right - left);
    double top = insets.getTop() + reasonHeight;
    Node badges = notes.badges();
    double badgesWidth = badges == null ? 0 : badges.prefWidth(-1);
    // Where the label would break inside a word, or a vector's numbers would be cut, each gets a
    // line.
    boolean stacked =
        editor != null
            && header != null
            && (longestWord() > column - left - GAP - badgesWidth || end - column < leastWidth);
    double editorLeft = header == null || stacked ? left : column;
    double headerWidth = (editor == null || stacked ? end : column) - left - GAP - badgesWidth;
    double editorHeight = heightOf(editor, end - editorLeft);
    double first =
        Math.max(Math.max(BUTTON + 4, heightOf(header, headerWidth)), stacked ? 0 : editorHeight);
    double bottom = top + first + (stacked ? editorHeight : 0);
    double noteLeft = width < 420 ? left : editorLeft;
    double problemHeight = heightOf(problem, right - noteLeft);
    double warningHeight = heightOf(notes.warning(), right - noteLeft);
    if (places) {
      place(arrow, left - BUTTON, top, BUTTON, first);
      place(header, left, top, headerWidth, first);
      place(
          editor,
          editorLeft,
          stacked ? top + first : top,
          end - editorLeft,
          stacked ? editorHeight : first);
      place(commands, end, top, right - end, first);
      place(reset, right, top, BUTTON, first);
      place(problem, noteLeft, bottom, right - noteLeft, problemHeight);
      place(notes.warning(), noteLeft, bottom + problemHeight, right - noteLeft, warningHeight);
      place(notes.reason(), left, insets.getTop(), right - left, reasonHeight);
      place(badges, left + headerWidth + GAP / 2, top, badgesWidth, first);
    }
    return bottom + problemHeight + warningHeight + insets.getBottom();
  }

  private double longestWord() {
    if (!(header instanceof Label label) || !label.isWrapText()) {
      return 0;
    }
    Text word =
        new Text(
            Splitter.on(' ')
                .splitToStream(label.getText())
                .max(Comparator.comparingInt(String::length))
                .orElse(""));
    word.setFont(label.getFont());
    return word.getLayoutBounds().getWidth() + 1;
  }

  private static double heightOf(@Nullable Node part, double width) {
    return part == null ? 0 : Math.ceil(part.prefHeight(width));
  }

  private void place(@Nullable Node part, double x, double y, double width, double height) {
    if (part != null) {
      layoutInArea(part, x, y, width, height, 0, Insets.EMPTY, true, false, HPos.LEFT, VPos.CENTER);
    }
  }
}
