package dev.shownif.fx.sheet;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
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
import dev.shownif.present.view.RowFinder;
import dev.shownif.present.view.Wording;
import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;

/** The scrolled part of the sheet. It keeps a box for each line in sight, and for no other. */
public final class RowsPane extends Region {
  /** Rows listed past the view, so that an object of a usual size has an exact scroll bar. */
  private static final int LISTED_AHEAD = 200;

  /** Rows with controls past each edge, so that the focus has somewhere to go. */
  private static final int BUILT_AHEAD = 1;

  private static final int ROW_HEIGHT = 30;
  private static final int SETTLING_MILLIS = 30;

  private final Templates<Node> templates;
  private final ScrollBar bar = new ScrollBar();
  private final Label notice = Styles.label("", "notice");
  private final Map<Line, RowBox> boxes = new HashMap<>();
  private final Folds folds = new Folds();
  private final FilterBox filterBox = new FilterBox(this);
  private final Runnable relisting = Lifetimes.FX_THREAD.soon(this::relist);
  private final PauseTransition settling =
      new PauseTransition(javafx.util.Duration.millis(SETTLING_MILLIS));
  private final CompositeDisposable session = new CompositeDisposable();
  private Presentation presentation = Presentation.standard();
  private List<ObjectNode> selection = List.of();
  private Filter filter = Filter.NONE;
  private @Nullable Outline outline;
  private @Nullable RowBox focused;
  private boolean closed;

  /** Makes a pane without a selection. */
  public RowsPane(Templates<Node> templates) {
    this.templates = templates;
    Rectangle clip = new Rectangle();
    clip.widthProperty().bind(widthProperty());
    clip.heightProperty().bind(heightProperty());
    setClip(clip);
    setPrefSize(440, 480);
    bar.setOrientation(Orientation.VERTICAL);
    bar.setUnitIncrement(ROW_HEIGHT);
    bar.setMax(0);
    bar.valueProperty().addListener(value -> requestLayout());
    getChildren().addAll(notice, bar);
    settling.setOnFinished(event -> relist());
    setOnScroll(event -> scrollTo(top() - (int) event.getDeltaY()));
    addEventFilter(KeyEvent.KEY_PRESSED, this::moveByKey);
    Lifetimes.watchScreen(
        this,
        on -> {
          closed = !on;
          if (closed) {
            reopen();
          }
          requestLayout();
        });
  }

  /** Returns the presentation of the selection. */
  public Presentation presentation() {
    return presentation;
  }

  /** Shows other objects. */
  public void select(Presentation newPresentation, List<ObjectNode> newSelection) {
    presentation = newPresentation;
    selection = newSelection;
    reopen();
    bar.setValue(0);
  }

  /** Returns the search and the switches that belong above this. */
  public FilterBox filterBox() {
    return filterBox;
  }

  /** Scrolls to a value's row and focuses it, whatever keeps it from being listed. */
  void goTo(ValueNode value) {
    Outline current = outline;
    Row row = current == null ? null : RowFinder.of(current.root(), value).orElse(null);
    if (current != null && row != null) {
      filterBox.set(filter.admitting(row));
      current.unfoldTo(row);
      current
          .listPast(row, sight() + LISTED_AHEAD * ROW_HEIGHT, ROW_HEIGHT)
          .ifPresent(
              line -> {
                scrollTo(current.topToShow(line, top(), sight()));
                placed(line).focus(row.property().name());
              });
      requestLayout();
    }
  }

  Remarks remarksOf(Line line) {
    return outline == null ? Remarks.NONE : outline.remarksOf(line);
  }

  /** Has the rows in sight say what is true of them now. */
  void renewRemarks() {
    if (outline != null) {
      outline.forgetRemarks();
      if (boxes.values().stream().anyMatch(RowBox::hasOtherRemarks)) {
        requestLayout();
      }
    }
  }

  void filter(Filter newFilter) {
    if (!newFilter.search().equals(filter.search())
        || newFilter.changedOnly() != filter.changedOnly()) {
      bar.setValue(0);
    }
    filter = newFilter;
    if (outline != null) {
      outline.filter(filter);
      relist();
    }
  }

  void setExpanded(Line line, boolean expanded) {
    requireNonNull(outline).setExpanded(line, expanded);
    relist();
  }

  /** Drops all rows. They are made again when this is next laid out. */
  public void reopen() {
    if (focused != null && focused.isFocusWithin()) {
      requestFocus(); // What is being typed is written while its row is still there.
    }
    rowBoxes().forEach(this::discard);
    session.clear();
    settling.stop();
    outline = null;
    focused = null;
    requestLayout();
  }

  /** Returns the outline, which is opened on first need: a sheet that is never shown holds none. */
  private @Nullable Outline outline() {
    if (outline == null && !closed && Outline.canShareRows(selection)) {
      RowTree tree = presentation.open(selection, Platform::runLater);
      Outline opened =
          new Outline(
              tree.root(),
              folds,
              row -> templates.choose(Template.Part.FOOTER, row).isPresent(),
              Lifetimes.FX_THREAD,
              this::relistSoon,
              this::renewRemarks);
      outline = opened;
      session.addAll(
          tree,
          opened,
          tree.rebuilds()
              .subscribe(
                  root -> {
                    opened.rebuilt();
                    renewStale();
                    relist();
                  }));
      opened.filter(filter);
      list(opened);
    }
    return outline;
  }

  /** Has new controls made for the rows whose values no longer suit the ones that they have. */
  void renewStale() {
    if (boxes.values().removeIf(RowBox::isStale)) {
      requestLayout();
    }
  }

  /** Lists the rows again once the events that wait have run. Any thread may call this. */
  void relistSoon() {
    relisting.run();
  }

  private void relist() {
    Outline current = outline;
    if (current != null) {
      scrollTo(current.keepingStill(top(), top() + sight(), () -> list(current)));
      requestLayout();
    }
  }

  private void list(Outline current) {
    current.list(
        Math.max(top() + sight(), focused == null ? 0 : focused.line.y) + LISTED_AHEAD * ROW_HEIGHT,
        ROW_HEIGHT);
    if (!current.isSettled()) {
      settling.playFromStart();
    }
  }

  private int top() {
    return (int) bar.getValue();
  }

  private int sight() {
    return (int) getHeight();
  }

  private void scrollTo(int y) {
    int height = outline == null ? 0 : outline.height();
    int last = Math.max(0, height - sight());
    bar.setMax(last);
    bar.setVisibleAmount(last == 0 ? 0 : (double) last * sight() / height);
    bar.setBlockIncrement(Math.max(ROW_HEIGHT, sight() - ROW_HEIGHT));
    bar.setValue(Math.max(0, Math.min(y, last)));
    bar.setVisible(last > 0);
  }

  /** The bar's room is always kept, or its coming would change the heights that it depends on. */
  private double rowWidth() {
    return getWidth() - bar.prefWidth(-1);
  }

  @Override
  protected void layoutChildren() {
    Outline current = outline();
    if (current != null) {
      place(current);
    }
    bar.resizeRelocate(rowWidth(), 0, bar.prefWidth(-1), getHeight());
    bar.setVisible(current != null && bar.getMax() > 0);
    notice.setVisible(current == null || current.lines().isEmpty());
    notice.setText(notice.isVisible() ? Wording.noRows(selection, filter) : "");
    notice.resizeRelocate(16, 0, getWidth() - 32, 96);
  }

  private void place(Outline current) {
    List<Line> lines;
    int top;
    do {
      top = top();
      if (!current.reaches(top + 2 * sight())) {
        list(current);
      }
      lines =
          current.measure(top, top + sight(), BUILT_AHEAD, line -> boxOf(line).update(rowWidth()));
      scrollTo(top);
    } while (top() < top);
    RowBox from = focused;
    if (from != null && from.isFocusWithin() && !isCurrent(from, current)) {
      current.heirOf(from.line).ifPresent(heir -> passFocus(from, heir));
    }
    for (RowBox box : rowBoxes()) {
      if ((box == focused || box.line.held || lines.contains(box.line))
          && isCurrent(box, current)) {
        placed(box.line);
      } else {
        discard(box);
      }
    }
  }

  /** If the heir is the same row, rebuilt under the user's hands, the typing goes on in it. */
  private void passFocus(RowBox from, Line heir) {
    Node owner = getScene().getFocusOwner();
    if (!(heir.place.equals(from.line.place) && owner instanceof TextInputControl old)) {
      placed(heir).focus(owner.getId());
      return;
    }
    String text = old.getText();
    int anchor = old.getAnchor();
    int caret = old.getCaretPosition();
    placed(heir).focus(owner.getId());
    if (getScene().getFocusOwner() instanceof TextInputControl next) {
      // Text that was fine has been written as the focus left, and is here already.
      if (old.getPseudoClassStates().contains(Styles.REFUSED)) {
        next.setText(text);
      }
      next.selectRange(anchor, caret);
    }
  }

  private boolean isCurrent(RowBox box, Outline current) {
    return current.isListed(box.line) && boxes.get(box.line) == box;
  }

  private List<RowBox> rowBoxes() {
    return ImmutableList.copyOf(Iterables.filter(getChildren(), RowBox.class));
  }

  private RowBox boxOf(Line line) {
    RowBox known = boxes.get(line);
    if (known != null) {
      return known;
    }
    RowBox box = new RowBox(this, line, templates);
    boxes.put(line, box);
    box.focusWithinProperty()
        .addListener(
            (source, before, now) -> {
              if (now && box != focused) {
                focused = box;
                bringIntoSight(line);
              }
            });
    // Tab goes by the order of the children.
    int after =
        Iterables.indexOf(
            getChildren(),
            child ->
                !(child instanceof RowBox other)
                    || (other.line.listing == line.listing && other.line.index > line.index));
    getChildren().add(after, box);
    return box;
  }

  private RowBox placed(Line line) {
    RowBox box = boxOf(line);
    box.resizeRelocate(0, line.y - top(), rowWidth(), box.update(rowWidth()));
    return box;
  }

  private void discard(RowBox box) {
    boxes.remove(box.line, box);
    focused = focused == box ? null : focused;
    Lifetimes.release(box);
    getChildren().remove(box);
  }

  private void bringIntoSight(Line line) {
    int end = line.y + Math.max(line.height, ROW_HEIGHT);
    scrollTo(Math.min(line.y, Math.max(top(), end - sight())));
  }

  private void moveByKey(KeyEvent event) {
    int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
    Node owner = getScene().getFocusOwner();
    boolean ownKeys =
        owner instanceof Slider
            || owner instanceof ComboBoxBase
            || owner instanceof TextArea
            || owner instanceof Spinner
            || owner instanceof ChoiceBox;
    if (step != 0 && focused != null && !ownKeys) {
      focusLine(focused.line.index + step);
      event.consume();
    }
  }

  /** Puts the keyboard in the line of an index, if there is one. */
  void focusLine(int index) {
    if (outline != null && index >= 0 && index < outline.lines().size()) {
      placed(outline.lines().get(index)).focus(null);
    }
  }
}
