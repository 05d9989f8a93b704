package dev.shownif.swing;

import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import dev.shownif.swing.grid.Controls;
import dev.shownif.swing.grid.RowsPanel;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Keys;
import io.reactivex.rxjava3.core.Observable;
import java.awt.BorderLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;

/**
 * An inspector for objects: {@code frame.add(new PropertyGrid(workspace.wrap(light)))}.
 *
 * <p>Rows come and go with their conditions, and controls exist only for those in view. The grid
 * belongs to the event thread, as all of Swing does; its objects may be written from any. It lets
 * go of them when it leaves its window, and takes them up again when it is put back.
 */
@SuppressWarnings("serial")
public final class PropertyGrid extends JPanel {
  private final Templates<JComponent> templates = Controls.standard();
  private final RowsPanel rows;

  /** Makes a grid of one object, or of what several have in common. */
  public PropertyGrid(ObjectNode... selection) {
    this(Presentation.standard(), List.of(selection));
  }

  /** Makes a grid with a program's own updaters and commands. */
  public PropertyGrid(Presentation presentation, List<ObjectNode> selection) {
    super(new BorderLayout());
    rows = new RowsPanel(templates);
    add(rows.filterBar(), BorderLayout.NORTH);
    add(rows.scroller(), BorderLayout.CENTER);
    getAccessibleContext().setAccessibleName("Properties");
    Keys.bind(this, Keys.menu(KeyEvent.VK_F), this::focusSearch);
    select(presentation, selection);
  }

  /** Puts the keyboard in the search box, as Ctrl+F does. */
  public void focusSearch() {
    rows.filterBar().focusSearch();
  }

  /** Shows other objects. Those of different types show the members that they share. */
  public void select(List<ObjectNode> selection) {
    select(rows.presentation(), selection);
  }

  /** Shows other objects, with other updaters and commands. */
  public void select(Presentation presentation, List<ObjectNode> selection) {
    rows.select(presentation, List.copyOf(selection));
  }

  /**
   * Lists only the rows that have each word of a text in their labels, names or groups, hidden ones
   * too.
   */
  public void setSearch(String text) {
    rows.filterBar().setSearch(text);
  }

  /** Says whether hidden rows are listed, dimmed and with what hides them. */
  public void setShowsHidden(boolean shows) {
    rows.filterBar().setShowsHidden(shows);
  }

  /**
   * Adds a way to draw rows. The grid's own are of rank {@code NONE}, so any other goes first. The
   * grid disables a control while its row is read-only or hidden.
   *
   * @throws IllegalArgumentException if the name is taken
   */
  public void addTemplate(Template<JComponent> template) {
    templates.add(template);
    rows.reopen();
  }

  /** Returns the control that the next best template makes, for a template that decorates it. */
  public Optional<JComponent> render(Template.Part part, Row row) {
    return templates.render(part, row);
  }

  /**
   * Has a template's control follow a stream until the grid discards the control. Items arrive on
   * the event thread; of those that wait for it, only the latest.
   */
  public static <T> void bind(JComponent control, Observable<T> stream, Consumer<? super T> show) {
    Bindings.bind(control, stream, show);
  }
}
