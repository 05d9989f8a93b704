package dev.shownif.present.view;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Row;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows that are listed, top to bottom, with their positions.
 *
 * <p>Only a prefix is ever listed: what lies above the viewport's lower edge, and a margin. Rows
 * past it have no presenter and no subscription, and their height is an estimate that is corrected
 * as the user scrolls. So the cost of opening and of a flip does not grow with what is out of
 * reach.
 */
public final class Outline implements Disposable {
  private final Line root;
  private final Folds folds;
  private final Predicate<Row> hasFooter;
  private final ViewThread thread;
  private final Runnable onFlip;
  private final LiveRemarks remarks;
  private final Map<Row, Line> known = new HashMap<>();

  /**
   * The lines from before a rebuild, which the next listing takes over where their rows are left.
   */
  private final Map<Row, Line> leftOver = new HashMap<>();

  /**
   * The same by place: a row that was made anew keeps the height and the fold of the one before it.
   */
  private final Map<Line.Place, Line> forerunners = new HashMap<>();

  private Folds searchFolds = new Folds();
  private final AtomicBoolean toldElsewhere = new AtomicBoolean();
  private final List<Line> lines = new ArrayList<>();
  private Filter filter = Filter.NONE;
  private Predicate<Row> matches = row -> true;

  /** The row that a listing must reach, however far down it is. */
  private @Nullable Row sought;

  private int listing;
  private int limit;
  private int rowHeight;
  private int bottom;
  private double unlisted;
  private boolean asking;
  private boolean settled = true;
  private boolean disposed;

  /**
   * Makes an empty outline.
   *
   * @param folds which rows the user has opened and closed
   * @param onFlip told, on any thread, when the outline should be listed again
   * @param onEdit run on the view's thread when the remarks may be others
   */
  public Outline(
      Row root,
      Folds folds,
      Predicate<Row> hasFooter,
      ViewThread thread,
      Runnable onFlip,
      Runnable onEdit) {
    this.thread = thread;
    String type = root.presenters().get(0).object().schema().name();
    this.root = new Line(root, new Line.Place(null, type), -1, false);
    this.folds = folds;
    this.hasFooter = hasFooter;
    this.onFlip = onFlip;
    this.remarks =
        new LiveRemarks(
            root,
            thread,
            () -> {
              if (filter.changedOnly()) {
                onFlip.run();
              } else {
                onEdit.run();
              }
            });
  }

  /** Tells whether a selection has rows: it has objects, and all of one workspace. */
  public static boolean canShareRows(List<ObjectNode> selection) {
    return selection.stream().map(ObjectNode::workspace).distinct().count() == 1;
  }

  public List<Line> lines() {
    return lines;
  }

  public boolean isListed(Line line) {
    return line.listing == listing;
  }

  public void filter(Filter newFilter) {
    searchFolds = new Folds();
    filter = newFilter;
    matches = filter.matcher();
    if (filter.changedOnly()) {
      remarks.follow();
    }
  }

  public void setExpanded(Line line, boolean expanded) {
    folds().setOpen(line.place, expanded);
  }

  private Folds folds() {
    return filter.narrows() ? searchFolds : folds;
  }

  /** Returns the row of the selected objects. */
  public Row root() {
    return root.row;
  }

  /** Returns what is said about a line now. */
  public Remarks remarksOf(Line line) {
    return remarks.of(line, isListed(line) && line.index > 0 ? lines.get(line.index - 1) : null);
  }

  /** Says that a row was locked or unlocked, which no listing tells. */
  public void forgetRemarks() {
    remarks.forget();
  }

  /** Opens all that is folded over a row. It shows at the next listing. */
  public void unfoldTo(Row row) {
    folds().openTo(root.place, row);
  }

  /** Lists the rows anew, down to some way past one, and returns its line if it is listed. */
  public Optional<Line> listPast(Row row, int margin, int usualHeight) {
    sought = row;
    list(margin, usualHeight);
    sought = null;
    return Optional.ofNullable(known.get(row)).filter(this::isListed);
  }

  /**
   * Returns the top of a view that shows a line: as it is if it does, and else a third above the
   * line.
   */
  public int topToShow(Line line, int top, int height) {
    return line.y >= top && line.y + heightOf(line) <= top + height ? top : line.y - height / 3;
  }

  /** Returns how the view is set, if it is scrolled to a height. */
  public ViewState state(int y) {

    Line top = y == 0 || lines.isEmpty() ? null : lines.get(indexAt(y));
    return new ViewState(
        filter,
        folds.saved(known.values()),
        top == null ? List.of() : top.place.names(),
        top == null ? 0 : y - top.y,
        y);
  }

  /** Lists the rows anew, down to a height. */
  public void list(int newLimit, int usualHeight) {
    // A write on another thread may be told only in part so far. The model itself is never between
    // two states, so it is asked until the streams have caught up with it.
    asking = toldElsewhere.getAndSet(false) || !settled;
    settled = true;
    limit = newLimit;
    rowHeight = usualHeight;
    listing++;
    lines.clear();
    bottom = 0;
    unlisted = 0;
    remarks.forget();
    listChildren(root, !filter.narrows());
    dropLeftOver();
  }

  /** Tells whether the streams agreed with the model at the last listing. */
  public boolean isSettled() {
    return settled;
  }

  /** Tells whether all rows above a height are listed. */
  public boolean reaches(int y) {
    return unlisted == 0 || bottom >= y;
  }

  public int height() {
    return (int) Math.min(Integer.MAX_VALUE / 2.0, bottom + unlisted);
  }

  private void listChildren(Line parent, boolean wanted) {
    int count = parent.row.children().size();
    int top = bottom;
    for (int i = 0; i < count; i++) {
      if (bottom > limit && sought == null) {
        double each = i == 0 ? rowHeight : (bottom - top) / (double) i;
        unlisted += Math.max(1, each * (count - i));
        return;
      }
      listRow(child(parent, i), wanted);
    }
  }

  /** Lists a row and what is under it. In a search, a row that is not wanted only leads to one. */
  private void listRow(Line line, boolean parentWanted) {
    if (!isShown(line) && !line.held && !filter.listsHidden()) {
      return;
    }
    boolean wanted = parentWanted || matches.test(line.row);
    line.expandable = !line.row.children().isEmpty();
    line.expanded = line.expandable && isOpen(line);
    if ((line.isGroup() && !line.expandable) || !(wanted || leadsToMatch(line.row))) {
      return;
    }
    append(line);
    if (line.expanded) {
      listChildren(line, wanted);
    }
    if (line.footer != null && (line.expanded || !line.expandable)) {
      line.footer.shown = line.shown;
      append(line.footer);
    }
  }

  private boolean leadsToMatch(Row row) {
    return (!filter.changedOnly() || remarks.changes().areInside(row))
        && Iterables.any(
            Traverser.forTree(Row::children).depthFirstPreOrder(row.children()), matches::test);
  }

  private boolean isOpen(Line line) {
    Boolean chosen = folds().isOpen(line.place);
    if (chosen != null) {
      return chosen;
    }
    return (filter.narrows() && !Connections.suits(line.row)) || line.startsExpanded;
  }

  /** A group's own stream would follow all of its rows; one that is shown is enough. */
  private boolean isShown(Line line) {
    if (line.isGroup()) {
      line.shown = false;
      for (int i = 0; !line.shown && i < line.row.children().size(); i++) {
        Line member = child(line, i);
        line.shown = isShown(member) || member.held;
      }
      // Whoever makes a group appear wants to see what is in it.
      line.seen |= line.shown;
      line.startsExpanded |= !line.seen;
    } else {
      line.shown = asking ? line.row.isVisible() : line.told;
      settled &= line.shown == line.told;
    }
    return line.shown;
  }

  private void append(Line line) {
    line.listing = listing;
    line.index = lines.size();
    line.y = bottom;
    lines.add(line);
    bottom += heightOf(line);
    if (line.row == sought) {
      sought = null;
      limit += bottom;
    }
  }

  public int heightOf(Line line) {
    return line.height > 0 ? line.height : rowHeight;
  }

  /** Moves the lines from an index on, after some were measured. */
  private void reflow(int from) {
    bottom = lines.get(from).y;
    for (Line line : lines.subList(from, lines.size())) {
      line.y = bottom;
      bottom += heightOf(line);
    }
  }

  /** Returns the index of the last line that starts at or above a height, or 0. */
  public int indexAt(int y) {
    int found = Collections.binarySearch(Lists.transform(lines, line -> line.y), y);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }

  /** Returns the lines between two heights, and so many more on each side. */
  public List<Line> between(int top, int end, int margin) {
    int from = Math.max(0, indexAt(top) - margin);
    return List.copyOf(lines.subList(from, Math.min(indexAt(end) + 1 + margin, lines.size())));
  }

  /**
   * Gives the lines between two heights their true heights, which may bring others there, and
   * returns them.
   */
  public List<Line> measure(int top, int end, int margin, ToIntFunction<Line> heights) {
    List<Line> measured = List.of();
    for (List<Line> next = between(top, end, margin);
        !next.equals(measured);
        next = between(top, end, margin)) {
      measured = next;
      boolean changed = false;
      for (Line line : measured) {
        int height = heights.applyAsInt(line);
        changed |= height != heightOf(line);
        line.height = height;
      }
      if (changed) {
        reflow(measured.get(0).index);
      }
    }
    return measured;
  }

  /**
   * Lists anew, and returns the top of a view that keeps still its first line that stays listed.
   */
  public int keepingStill(int top, int end, Runnable listing) {
    Map<Line, Integer> offsets = new LinkedHashMap<>();
    for (Line line : top == 0 ? List.<Line>of() : between(top, end, 0)) {
      offsets.put(line, line.y - top);
    }
    listing.run();
    return offsets.entrySet().stream()
        .flatMap(
            entry ->
                (isListed(entry.getKey()) ? Optional.of(entry.getKey()) : remade(entry.getKey()))
                    .map(line -> line.y - entry.getValue()).stream())
        .findFirst()
        .orElse(top);
  }

  private Optional<Line> remade(Line line) {
    return known.get(line.row) == line || line.isFooter ? Optional.empty() : find(line.place);
  }

  /** Returns the line that takes another's place: its rebuilt self, or else the next. */
  public Optional<Line> heirOf(Line line) {
    return find(line.place)
        .or(() -> lines.isEmpty() ? Optional.empty() : Optional.of(lines.get(indexAt(line.y))));
  }

  /** Returns the line that some {@linkplain Line.Place#keys keys} lead to, if it is listed. */
  public Optional<Line> listed(List<Object> keys) {
    return lines.stream().filter(line -> line.place.keys().equals(keys)).findFirst();
  }

  private Optional<Line> find(Line.Place place) {
    return lines.stream().filter(line -> line.place.equals(place)).findFirst();
  }

  /** Returns the line of a child. Children are asked for in order, from the first. */
  private Line child(Line parent, int index) {
    if (index == parent.children.size()) {
      parent.children.add(lineOf(parent.row.children().get(index), parent.place, parent.depth + 1));
    }
    return parent.children.get(index);
  }

  private Line lineOf(Row row, Line.Place parent, int depth) {
    Line line = leftOver.remove(row);
    if (line == null) {
      line = new Line(row, parent.below(row), depth, false);
      Line before = forerunners.isEmpty() ? null : forerunners.get(line.place);
      if (before != null) {
        line.takeOverFrom(before);
      }
      line.footer = hasFooter.test(row) ? new Line(row, line.place, depth + 1, true) : null;
      follow(line);
    }
    known.put(row, line);
    return line;
  }

  private void follow(Line line) {
    if (line.isGroup()) {
      return;
    }
    AtomicBoolean started = new AtomicBoolean();
    line.subscription =
        line.row
            .visibility()
            .subscribe(
                visible -> {
                  line.told = visible;
                  if (started.getAndSet(true)) {
                    toldElsewhere.compareAndSet(false, !thread.isCurrent().getAsBoolean());
                    onFlip.run();
                  }
                });
  }

  /**
   * Says that rows may have other children now. Those that are gone are let go at the next listing.
   */
  public void rebuilt() {
    root.children.clear();
    known.values().forEach(line -> line.children.clear());
    leftOver.putAll(known);
    known.values().forEach(line -> forerunners.put(line.place, line));
    known.clear();
  }

  private void dropLeftOver() {
    leftOver.values().forEach(line -> line.subscription.dispose());
    leftOver.clear();
    forerunners.clear();
  }

  @Override
  public void dispose() {
    disposed = true;
    remarks.dispose();
    listing++;
    lines.clear();
    rebuilt();
    dropLeftOver();
  }

  @Override
  public boolean isDisposed() {
    return disposed;
  }
}
