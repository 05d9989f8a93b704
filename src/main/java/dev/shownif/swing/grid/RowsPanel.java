package dev.shownif.swing.grid;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.Row;
import dev.shownif.present.RowTree;
import dev.shownif.present.Template;
import dev.shownif.present.Templates;
import dev.shownif.present.view.Filter;
import dev.shownif.present.view.Folds;
import dev.shownif.present.view.Line;
import dev.shownif.present.view.Outline;
import dev.shownif.present.view.Remarks;
import dev.shownif.present.view.RowSubject;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.JViewport;
import javax.swing.ScrollPaneConstants;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/** The scrolled part of the grid. It keeps a view for each line in sight, and for no other. */
@SuppressWarnings("serial")
public final class RowsPanel extends JPanel implements Scrollable {
  /** Rows listed past the viewport, so that an object of a usual size has an exact scroll bar. */
  private static final int LISTED_AHEAD = 200;

  /** Rows with controls past each edge, so that the focus has somewhere to go. */
  private static final int BUILT_AHEAD = 1;

  private static final int SETTLING_MILLIS = 30;

  final RowFocus focus = new RowFocus(this);

  final ContextMenus menus = new ContextMenus(text -> filterBar().setSearch(text));

  private final FilterBar filterBar = new FilterBar(this);
  private final Templates<JComponent> templates;
  private final JScrollPane scroller = new JScrollPane(this);
  private final Caption notice = new Caption("", 4, Look::muted);
  private final Map<Line, RowView> views = new HashMap<>();
  private final Folds folds = new Folds();
  private final Navigation navigation = new Navigation(this, folds);
  private final Runnable relisting = Bindings.EVENT_THREAD.soon(this::relist);
  private final Timer settling = new Timer(SETTLING_MILLIS, event -> relist());

  private final CompositeDisposable session = new CompositeDisposable();
  private Presentation presentation = Presentation.standard();
  private List<ObjectNode> selection = List.of();
  private Filter filter = Filter.NONE;
  private @Nullable Outline outline;
  private int rowHeight;
  private boolean removed;

  private boolean arranging;

  public RowsPanel(Templates<JComponent> templates) {
    super(null);
    this.templates = templates;
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    scroller.getViewport().setScrollMode(JViewport.SIMPLE_SCROLL_MODE);
    scroller.getViewport().addChangeListener(event -> arrange(() -> {}));
    settling.setRepeats(false);
    notice.setHorizontalAlignment(SwingConstants.CENTER);
    add(notice);
    addPropertyChangeListener("UI", event -> EventQueue.invokeLater(this::restyle));
  }

  /** Returns the rows of a {@code PropertyGrid}. */
  public static RowsPanel of(JComponent grid) {
    return Iterables.filter(Bindings.within(grid), RowsPanel.class).iterator().next();
  }

  public FilterBar filterBar() {
    return filterBar;
  }

  public JScrollPane scroller() {
    return scroller;
  }

  public Presentation presentation() {
    return presentation;
  }

  public void select(Presentation newPresentation, List<ObjectNode> newSelection) {
    presentation = newPresentation;
    selection = newSelection;
    reopen();
    scrollTo(0);
  }

  /**
   * Adds items to the context menus of properties and groups. It is asked each time that one opens.
   */
  public void addMenuItems(Function<RowSubject, List<JMenuItem>> items) {
    menus.add(items);
  }

  public Navigation navigation() {
    return navigation;
  }

  void filter(Filter newFilter) {
    boolean otherSearch =
        !newFilter.search().equals(filter.search())
            || newFilter.changedOnly() != filter.changedOnly();
    filter = newFilter;
    if (outline != null) {
      outline.filter(filter);
      relist();
    }
    if (otherSearch) {
      scrollTo(0);
    }
  }

  void setExpanded(Line line, boolean expanded) {
    requireNonNull(outline).setExpanded(line, expanded);
    relist();
  }

  /** Drops all rows. They are made again when the panel is next laid out. */
  public void reopen() {
    navigation.forget();
    discardAll();
    session.clear();
    settling.stop();
    outline = null;
    revalidate();
    repaint();
  }

  private void restyle() {
    rowHeight = 0;
    discardAll();
    relist();
  }

  @Override
  public void addNotify() {
    super.addNotify();
    removed = false;
    focus.start();
    revalidate();
  }

  @Override
  public void removeNotify() {
    removed = true;
    focus.stop();
    reopen();
    super.removeNotify();
  }

  /** Returns the outline, which is opened on first need: a grid that is never shown holds none. */
  @Nullable Outline outline() {
    if (outline == null && !removed && Outline.canShareRows(selection)) {
      RowTree tree = presentation.open(selection, EventQueue::invokeLater);
      Outline opened =
          new Outline(
              tree.root(),
              folds,
              this::hasFooter,
              Bindings.EVENT_THREAD,
              this::relistSoon,
              this::renewRemarks);
      outline = opened;
      session.addAll(tree, opened, tree.rebuilds().subscribe(root -> relistRebuilt(opened)));
      opened.filter(filter);
      list(opened);
    }
    return outline;
  }

  private boolean hasFooter(Row row) {
    return templates.choose(Template.Part.FOOTER, row).isPresent();
  }

  int rowHeight() {
    if (rowHeight == 0) {
      rowHeight = Math.max(Look.px(22), new JTextField().getPreferredSize().height) + Look.px(4);
    }
    return rowHeight;
  }

  private void relistRebuilt(Outline current) {
    current.rebuilt();
    retireStale();
    relist();
  }

  /** Makes new controls for the rows whose values no longer suit the ones they have. */
  void renewStale() {
    arrange(this::retireStale);
  }

  Remarks remarksOf(Line line) {
    return outline == null ? Remarks.NONE : outline.remarksOf(line);
  }

  /** Has the rows in sight say what is true of them now. */
  void renewRemarks() {
    if (outline != null) {
      outline.forgetRemarks();
      if (views.values().stream().anyMatch(RowView::hasOtherRemarks)) {
        arrange(() -> {});
      }
    }
  }

  private void retireStale() {
    views.values().removeIf(RowView::isStale);
  }

  /** Lists the rows again once the events that wait have run. Any thread may call this. */
  void relistSoon() {
    relisting.run();
  }

  void relist() {

    Outline current = outline;
    if (current != null) {
      arrange(() -> relistInPlace(current));
    }
  }

  /** Lists again, and keeps still the first line in view that stays listed. */
  private void relistInPlace(Outline current) {
    int newTop = current.keepingStill(sight().y, sight().y + sight().height, () -> list(current));
    fit(current);
    scrollTo(newTop);
  }

  private void list(Outline current) {
    RowView focused = focus.view();
    int needed = Math.max(sight().y + sight().height, focused == null ? 0 : focused.getY());
    current.list(needed + LISTED_AHEAD * rowHeight(), rowHeight());
    if (!current.isSettled()) {
      settling.restart();
    }
  }

  Rectangle sight() {
    return scroller.getViewport().getViewRect();
  }

  /** Lists down to a row and scrolls by its line, which is returned if the row is listed. */
  Optional<Line> scrollTo(Row row, ToIntFunction<Line> top) {
    Outline current = outline();
    if (current == null) {
      return Optional.empty();
    }
    Optional<Line> found =
        current.listPast(row, sight().height + LISTED_AHEAD * rowHeight(), rowHeight());
    // The rows that come into sight are measured, which may move the line once more.
    for (int pass = 0; pass < 2; pass++) {
      arrange(
          () -> {
            fit(current);
            found.ifPresent(line -> scrollTo(top.applyAsInt(line)));
          });
    }
    return found;
  }

  private void fit(Outline current) {
    setSize(getWidth(), Math.max(sight().height, current.height() + Look.px(8)));
  }

  void scrollTo(int y) {
    int last = Math.max(0, getHeight() - sight().height);
    scroller.getViewport().setViewPosition(new Point(0, Math.max(0, Math.min(y, last))));
  }

  @Override
  public void doLayout() {
    arrange(() -> {});
    navigation.catchUp();
  }

  /** Makes a change and then places the views. Scrolling inside it does not start it again. */
  private void arrange(Runnable change) {
    if (arranging) {
      return;
    }
    arranging = true;
    try {
      int height = getPreferredSize().height;
      change.run();
      Outline current = outline();
      if (current != null && getWidth() > 0) {
        place(current);
      }
      showNotice(current);
      if (getPreferredSize().height != height) {
        // In the midst of a layout, Swing would take the request as met.
        EventQueue.invokeLater(this::revalidate);
      }
    } finally {
      arranging = false;
    }
  }

  private void place(Outline current) {
    if (!current.reaches(sight().y + 2 * sight().height)) {
      list(current);
    }
    RowView focused = focus.view();

    List<Line> lines =
        current.measure(
            sight().y,
            sight().y + sight().height,
            BUILT_AHEAD,
            line -> viewOf(line).update(getWidth(), rowHeight()));
    if (focused != null && !(current.isListed(focused.line) && views.containsValue(focused))) {
      focus.passOn(focused, current);
    }
    for (Component child : getComponents()) {
      if (child instanceof RowView view) {
        boolean inUse = focus.needs(view) || view.line.held || lines.contains(view.line);
        if (inUse && current.isListed(view.line) && views.get(view.line) == view) {
          placedView(view.line);
        } else {
          discard(view);
        }
      }
    }
    repaint();
  }

  private RowView viewOf(Line line) {
    RowView view = views.get(line);
    if (view == null) {
      view = new RowView(this, line, templates);
      views.put(line, view);
      add(view);
    }
    return view;
  }

  RowView placedView(Line line) {
    RowView view = viewOf(line);
    view.setBounds(0, view.line.y, getWidth(), view.update(getWidth(), rowHeight()));
    view.validate();
    return view;
  }

  private void discardAll() {
    Iterables.filter(List.of(getComponents()), RowView.class).forEach(this::discard);
  }

  private void discard(RowView view) {
    views.remove(view.line, view);
    Bindings.release(view);
    remove(view);
  }

  private void showNotice(@Nullable Outline current) {
    notice.setVisible(current == null || current.lines().isEmpty());
    notice.setBounds(Look.px(16), 0, getWidth() - Look.px(32), Look.px(96));
    notice.show(Wording.noRows(selection, filter));
  }

  void focusFirst() {
    focus.moveTo(0, null);
  }

  Optional<Line> lineAt(int index) {
    List<Line> lines = outline == null ? List.of() : outline.lines();
    return index >= 0 && index < lines.size() ? Optional.of(lines.get(index)) : Optional.empty();
  }

  @Override
  public Dimension getPreferredSize() {
    Outline current = outline();
    return new Dimension(Look.px(440), current == null ? 0 : current.height() + Look.px(8));
  }

  @Override
  public Dimension getPreferredScrollableViewportSize() {
    Dimension all = getPreferredSize();
    return new Dimension(all.width, Math.max(Look.px(280), Math.min(all.height, Look.px(600))));
  }

  @Override
  public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
    return rowHeight();
  }

  @Override
  public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
    return Math.max(rowHeight(), visible.height - rowHeight());
  }

  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public boolean getScrollableTracksViewportHeight() {
    return getPreferredSize().height < sight().height;
  }
}
