package dev.shownif.present.view;

import dev.shownif.model.ItemNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Key;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A row, or the footer of one, as the outline lists it. */
public final class Line {
  /** Where a row stands, in terms that outlast a rebuild and a change of selection. */
  public record Place(@Nullable Place parent, Object step) {
    /** Returns the name of each step, from that of the selection's type. */
    public List<String> names() {
      return fromTop(Place::name);
    }

    /** Returns the {@link #names}, with its id for each item that has one. */
    public List<Object> keys() {
      return fromTop(
          at ->
              at.step instanceof ItemNode item && item.id().isPresent()
                  ? item.id().get()
                  : at.name());
    }

    private String name() {
      return step instanceof ValueNode item ? item.name() : step.toString();
    }

    private <T> List<T> fromTop(Function<Place, T> describe) {
      Deque<T> steps = new ArrayDeque<>();
      for (Place at = this; at != null; at = at.parent) {
        steps.addFirst(describe.apply(at));
      }
      return List.copyOf(steps);
    }

    /** Tells whether the {@link #keys} lead to this place even after items have moved. */
    public boolean isStable() {
      return !(step instanceof ItemNode item && item.id().isEmpty())
          && (parent == null || parent.isStable());
    }

    Place below(Row row) {
      return new Place(
          this,
          row.kind() == Presenter.Kind.ITEM
              ? row.presenters().get(0).node().orElseThrow()
              : row.property().name());
    }
  }

  public final Row row;
  public final Place place;
  public final int depth;
  public final boolean isFooter;
  public @Nullable Line footer;
  public Disposable subscription = Disposable.empty();

  /** What the row's stream last said, on whichever thread. */
  public volatile boolean told = true;

  /** Whether the row was visible when the outline was last listed. */
  public boolean shown;

  /** Whether a drag keeps this listed, whatever its condition says. */
  public boolean held;

  /** The lines of the row's children, as far as they were needed. It spares a listing a look-up. */
  public final List<Line> children = new ArrayList<>(0);

  public boolean startsExpanded;

  /** Whether this was ever shown. */
  public boolean seen;

  public boolean expandable;
  public boolean expanded;

  /** The number of the last listing that this was part of, and its index there. */
  public int listing;

  public int index;
  public int y;

  /** The height as measured, or 0 while this has never been in view. */
  public int height;

  public Line(Row row, Place place, int depth, boolean isFooter) {
    this.row = row;
    this.place = place;
    this.depth = depth;
    this.isFooter = isFooter;
    // Deep objects start closed, so that a list of large items can be seen as a list.
    boolean shallow = depth < (row.kind() == Presenter.Kind.ITEM ? 2 : 3);
    this.startsExpanded = row.attached(Key.EXPANDED).orElse(shallow && !Connections.suits(row));
  }

  /** Carries on from the line of a row that was made anew, so that the view does not jump. */
  void takeOverFrom(Line before) {
    height = before.height;
    seen = before.seen;
    startsExpanded |= isGroup() && before.startsExpanded;
  }

  public boolean isGroup() {
    return !isFooter && row.kind() == Presenter.Kind.GROUP;
  }
}
