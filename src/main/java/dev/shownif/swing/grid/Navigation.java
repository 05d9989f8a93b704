package dev.shownif.swing.grid;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Row;
import dev.shownif.present.view.Folds;
import dev.shownif.present.view.Line;
import dev.shownif.present.view.Outline;
import dev.shownif.present.view.RowFinder;
import dev.shownif.present.view.ViewState;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Scrolls a panel to a row: one that is asked for, or the one that was at the top before. */
public final class Navigation {
  private static final int FLASH_MILLIS = 1200;

  private final RowsPanel panel;
  private final Folds folds;
  private final Timer fading = new Timer(FLASH_MILLIS, event -> flash(null));
  private @Nullable Line flashing;

  /** What waits for the panel to have a size. */
  private @Nullable Runnable waiting;

  Navigation(RowsPanel panel, Folds folds) {
    this.folds = folds;
    this.panel = panel;
    fading.setRepeats(false);
  }

  /**
   * Scrolls to a value's row, focuses it and flashes it. Whatever keeps it from being listed is
   * undone first: a fold, a search, a filter, or that hidden rows are left out.
   *
   * @return false if the selection has no such row
   */
  public boolean goTo(ValueNode value) {
    return goToRow(root -> RowFinder.of(root, value));
  }

  /** As the other, for the heading of an object's group. */
  public boolean goTo(ObjectNode object, String group) {
    return goToRow(root -> RowFinder.ofGroup(root, object, group));
  }

  /** Returns the folds, the scroll position and the filter. They hold no node. */
  public ViewState viewState() {
    Outline outline = panel.outline();
    return outline == null
        ? new ViewState(panel.filterBar().filter(), folds.saved(List.of()), List.of(), 0, 0)
        : outline.state(panel.sight().y);
  }

  /** Sets the view as it was. Call it after selecting the objects that take the old ones' place. */
  public void restore(ViewState state) {
    folds.restore(state.folds());
    panel.filterBar().set(state.filter());
    panel.relist();
    scrollAsIn(state);
  }

  /**
   * Returns what brings the keyboard back to its row, with what is half typed there. Run it after
   * {@link #restore}.
   */
  public Runnable keepFocus() {
    return panel.focus.keep();
  }

  /** Tells whether {@link #keepFocus} would find the row again, whatever moves around it. */
  public boolean canKeepFocus() {
    RowView view = panel.focus.view();
    return view != null && view.line.place.isStable();
  }

  private boolean goToRow(Function<Row, Optional<Row>> finder) {
    Outline outline = panel.outline();
    Row row = outline == null ? null : finder.apply(outline.root()).orElse(null);
    if (outline == null || row == null) {
      return false;
    }
    FilterBar bar = panel.filterBar();
    bar.set(bar.filter().admitting(row));
    outline.unfoldTo(row);
    whenSized(
        () ->
            panel
                .scrollTo(
                    row, line -> outline.topToShow(line, panel.sight().y, panel.sight().height))
                .ifPresent(this::arriveAt));
    return true;
  }

  private void arriveAt(Line line) {
    panel.focus.moveTo(line.index, line.row.property().name());
    flash(line);
    fading.restart();
  }

  private void flash(@Nullable Line line) {
    flashing = line;
    panel.repaint();
  }

  boolean isFlashing(Line line) {
    return line == flashing;
  }

  private void scrollAsIn(ViewState state) {
    whenSized(
        () -> {
          Outline outline = panel.outline();
          Optional<Row> top =
              outline == null || state.top().isEmpty()
                  ? Optional.empty()
                  : RowFinder.at(outline.root(), state.top());
          if (top.flatMap(row -> panel.scrollTo(row, line -> line.y + state.offset())).isEmpty()) {
            panel.scrollTo(state.y());
          }
        });
  }

  private void whenSized(Runnable move) {
    waiting = move;
    catchUp();
  }

  void catchUp() {
    Runnable move = waiting;
    if (move != null && panel.getWidth() > 0) {
      waiting = null;
      move.run();
    }
  }

  /** Forgets the rows, which are about to be dropped. */
  void forget() {
    waiting = null;
    flashing = null;
    fading.stop();
  }
}
