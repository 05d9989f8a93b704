package dev.shownif.fx;

import dev.shownif.fx.sheet.Editors;
import dev.shownif.fx.sheet.Lifetimes;
import dev.shownif.fx.sheet.RowsPane;
import dev.shownif.fx.sheet.Styles;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;

/**
 * An inspector for objects: {@code new Scene(new PropertySheet(workspace.wrap(light)))}.
 *
 * <p>Rows come and go with their conditions, and controls exist only for those in view. The sheet
 * belongs to JavaFX's application thread; its objects may be written from any. It lets go of them
 * when it leaves its window or that is closed, and takes them up again when it is back.
 */
@SuppressWarnings("exports") // A program that uses this requires JavaFX itself.
public final class PropertySheet extends BorderPane {
  private static final KeyCombination FIND =
      new KeyCodeCombination(KeyCode.F, KeyCombination.SHORTCUT_DOWN);

  private final Templates<Node> templates = Editors.standard();
  private final RowsPane rows = new RowsPane(templates);

  /** Makes a sheet with nothing selected, as FXML does. */
  public PropertySheet() {
    this(Presentation.standard(), List.of());
  }

  /** Makes a sheet of one object, or of what several have in common. */
  public PropertySheet(ObjectNode... selection) {
    this(Presentation.standard(), List.of(selection));
  }

  /** Makes a sheet with a program's own updaters, commands, texts and checker. */
  public PropertySheet(Presentation presentation, List<ObjectNode> selection) {
    getStyleClass().add("property-sheet");
    setAccessibleText("Properties");
    setTop(rows.filterBox());
    setCenter(rows);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (FIND.match(event)) {
            focusSearch();
            event.consume();
          }
        });
    select(presentation, selection);
  }

  /** Returns the sheet's own styles, which any stylesheet of a program's goes before. */
  @Override
  public String getUserAgentStylesheet() {
    return Styles.SHEET;
  }

  /** Puts the keyboard in the search box, as Ctrl+F does. */
  public void focusSearch() {
    rows.filterBox().focusSearch();
  }

  /** Shows other objects. Those of different types show the members that they share. */
  public void select(List<ObjectNode> selection) {
    select(rows.presentation(), selection);
  }

  /** Shows other objects, with another presentation. */
  public void select(Presentation presentation, List<ObjectNode> selection) {
    rows.select(presentation, List.copyOf(selection));
  }

  /**
   * Lists only the rows that have each word of a text in their labels, names or groups, hidden ones
   * too.
   */
  public void setSearch(String text) {
    rows.filterBox().setSearch(text);
  }

  /** Says whether hidden rows are listed, dimmed and with what hides them. */
  public void setShowsHidden(boolean shows) {
    rows.filterBox().setShowsHidden(shows);
  }

  /**
   * Adds a way to draw rows. The sheet's own are of rank {@code NONE}, so any other goes first. The
   * sheet disables a control while its row is read-only or hidden.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public void addTemplate(Template<Node> template) {
    templates.add(template);
    rows.reopen();
  }

  /** Returns the control that the next best template makes, for a template that decorates it. */
  public Optional<Node> render(Template.Part part, Row row) {
    return templates.render(part, row);
  }

  /**
   * Has a template's control follow a stream until the sheet discards the control. Items arrive on
   * the application thread; of those that wait for it, only the latest.
   */
  public static <T> void bind(Node control, Observable<T> stream, Consumer<? super T> show) {
    Lifetimes.bind(control, stream, show);
  }
}
