package dev.shownif.swing.grid;

import dev.shownif.present.Row;
import dev.shownif.present.view.Line;
import dev.shownif.present.view.Outline;
import dev.shownif.present.view.RowFinder;
import dev.shownif.present.view.ViewState;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** Scrolls a panel to a row: one that is asked for, or the one that was at the top before. */
final class Navigation {
  private static final int FLASH_MILLIS = 1200;

  private final RowsPanel panel;
  private final Timer fading = new Timer(FLASH_MILLIS, event -> flash(null));
  private @Nullable Line flashing;

  /** What waits for the panel to have a size. */
  private @Nullable Runnable waiting;

  Navigation(RowsPanel panel) {
    this.panel = panel;
    fading.setRepeats(false);
  }

  boolean goTo(Function<Row, Optional<Row>> finder) {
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

  void scrollAsIn(ViewState state) {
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
