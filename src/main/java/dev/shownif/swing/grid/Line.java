package dev.shownif.swing.grid;

import dev.shownif.present.Key;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row, or the footer of one, as the outline lists it. */
public final class Line {
  /** Where a row stands, in terms that outlast a rebuild and a change of selection. */
  record Place(@Nullable Place parent, Object step) {}

  final Row row;
  final Place place;
  final int depth;
  final boolean isFooter;
  @Nullable Line footer;
  Disposable subscription = Disposable.empty();

  /** What the row's stream last said, on whichever thread. */
  volatile boolean told = true;

  /** Whether the row was visible when the outline was last listed. */
  boolean shown;

  /** Whether a drag keeps this listed, whatever its condition says. */
  boolean held;

  /** The lines of the row's children, as far as they were needed. It spares a listing a look-up. */
  final List<Line> children = new ArrayList<>(0);

  boolean startsExpanded;

  /** Whether this was ever shown. */
  boolean seen;

  boolean expandable;
  boolean expanded;

  /** The number of the last listing that this was part of, and its index there. */
  int listing;

  int index;
  int y;

  /** The height as measured, or 0 while this has never been in view. */
  int height;

  Line(Row row, Place place, int depth, boolean isFooter) {
    this.row = row;
    this.place = place;
    this.depth = depth;
    this.isFooter = isFooter;
    // Deep objects start closed, so that a list of large items can be seen as a list.
    boolean shallow = depth < (row.kind() == Presenter.Kind.ITEM ? 2 : 3);
    this.startsExpanded = row.attached(Key.EXPANDED).orElse(shallow);
  }

  boolean isGroup() {
    return !isFooter && row.kind() == Presenter.Kind.GROUP;
  }
}
