package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;

import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.History;
import dev.shownif.model.Node;
import dev.shownif.model.ValueNode;
import dev.shownif.swing.grid.ValueField;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import dev.shownif.text.Diagnostic;
import io.reactivex.rxjava3.core.Observable;
import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JSplitPane;
import javax.swing.WindowConstants;

/** The editor's frame. It shows one session at a time, or none. */
@SuppressWarnings("serial")
final class EditorWindow extends JFrame {
  private static final String PRODUCT = "shownif";
  private static final int TREE_WIDTH = 220;

  final OpenFiles files;

  private final Settings settings;
  private final Runnable onClosed;
  private final EditorActions actions;
  private final ObjectTree objects = new ObjectTree(this::showSelection);
  private final Caption status = new Caption("", 1, Look::muted);
  private final JProgressBar progress = new JProgressBar();
  private final JSplitPane split = new JSplitPane();
  private final TimeBar time = new TimeBar();
  private final ProblemList problemList = new ProblemList(statusBar());
  private final CardLayout pages = new CardLayout();
  private final JPanel middle = new JPanel(pages);
  private final Inspector inspector;
  private final Problems problems;
  private final StartPage start;
  private final SavedEditsOffer offer;

  EditorWindow(OpenOptions options, Settings settings, Runnable onClosed) {
    super(PRODUCT);
    this.settings = settings;
    this.onClosed = onClosed;
    files = new OpenFiles(this, options, settings);
    actions = new EditorActions(this, files);
    inspector = new Inspector(actions.toolBar(), status::show);
    problems = new Problems(objects, inspector);
    start = new StartPage(files);
    offer = new SavedEditsOffer(files::open);
    setJMenuBar(actions.menuBar(settings));
    layOutSplit();
    middle.add(start, "start");
    middle.add(split, "files");
    JPanel south = new JPanel(new BorderLayout());
    south.add(ruled(time), BorderLayout.NORTH);
    south.add(ruled(problemList), BorderLayout.CENTER);
    add(offer, BorderLayout.NORTH);
    add(middle, BorderLayout.CENTER);
    add(south, BorderLayout.SOUTH);
    setTransferHandler(new FileDrop(files::open));
    setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            quitIfAllowed();
          }
        });
    setMinimumSize(new Dimension(Look.px(320), Look.px(360)));
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    Dimension size = settings.size().orElse(new Dimension(Look.px(860), Look.px(720)));
    setSize(Math.min(screen.width, size.width), Math.min(screen.height, size.height));
    setLocationRelativeTo(null);
    showNothing();
  }

  private static JComponent ruled(JComponent part) {
    part.setBorder(BorderFactory.createCompoundBorder(Look.ruleAbove(), part.getBorder()));
    return part;
  }

  private JComponent statusBar() {
    status.setName("status");
    status.setFocusable(false);
    progress.setVisible(false);
    progress.getAccessibleContext().setAccessibleName("Progress");
    Box bar = Box.createHorizontalBox();
    bar.add(progress);
    progress.setMaximumSize(new Dimension(Look.px(100), Look.px(4)));
    JPanel panel = new JPanel(new BorderLayout(Look.px(8), 0));
    panel.add(status, BorderLayout.CENTER);
    panel.add(bar, BorderLayout.EAST);
    return panel;
  }

  private void layOutSplit() {
    split.setLeftComponent(objects.panel());
    split.setRightComponent(inspector);
    split.setDividerLocation(Look.px(TREE_WIDTH));
    split.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            if (isNarrow() != (split.getOrientation() == JSplitPane.VERTICAL_SPLIT)) {
              fitTree();
            }
          }
        });
  }

  private boolean isNarrow() {
    return middle.getWidth() < Look.px(600);
  }

  /** In a narrow window, the tree goes above the grid and leaves it the whole width. */
  private void fitTree() {
    int height = Look.px(44) + Math.min(Look.px(120), objects.getPreferredSize().height);
    split.setOrientation(isNarrow() ? JSplitPane.VERTICAL_SPLIT : JSplitPane.HORIZONTAL_SPLIT);
    split.setDividerLocation(isNarrow() ? height : Look.px(TREE_WIDTH));
  }

  /** Says what is going on, or with empty text that nothing is. */
  void showProgress(String text) {
    status.show(text);
    progress.setIndeterminate(!text.isEmpty());
    progress.setVisible(!text.isEmpty());
  }

  /** The old files stay until the new ones are read, but an edit to them would now be lost. */
  void showOpening() {
    showProgress("Reading…");
    objects.clearSelection();
    objects.setEnabled(false);
  }

  /** Says why nothing was read. What was open before stays. */
  void showFailures(List<Diagnostic> reasons, String summary) {
    problems.setFailures(reasons);
    showProgress("");
    status.show(summary);
    objects.setEnabled(true);
    if (objects.selection().isEmpty()) {
      objects.select(entry -> entry.node() != null);
    }
    showProblems();
  }

  void showNothing() {
    Bindings.of(rootPane).clear();
    problems.clear();
    objects.reset();
    offer.show(Optional.empty());
    time.setVisible(false);
    actions.enable(false, new History.Status(false, false, false));
    setTitle(PRODUCT);
    rootPane.putClientProperty("Window.documentModified", false);
    start.show(settings.recent());
    pages.show(middle, "start");
    showProgress("");
    showProblems();
  }

  void show(Session opened, boolean reloaded) {
    Documents documents = opened.documents;
    Bindings.of(rootPane).clear();
    problems.clear();
    pages.show(middle, "files");
    objects.setEnabled(true);
    if (!reloaded) {
      objects.reset();
      offer.show(opened.savedEditsBeside());
    }
    objects.show(opened.objects);
    if (!reloaded) {
      objects.requestFocusInWindow();
      fitTree();
    }
    showTime(documents);
    showProgress("Checking conditions…");
    follow(
        opened, reloaded ? "Reloaded at %tT".formatted(LocalTime.now(ZoneId.systemDefault())) : "");
    showProblems();
  }

  private void showTime(Documents documents) {
    time.show(
        documents.timeRange(),
        documents.time(),
        at -> at.ifPresentOrElse(documents::setTime, documents::clearTime));
  }

  private void follow(Session session, String whenChecked) {
    Documents documents = session.documents;
    Bindings.bind(rootPane, session.history.statuses(), now -> showStatus(session));
    Bindings.whenChanged(rootPane, session.loader().revisions(), inspector.conditions::follow);
    Bindings.whenChanged(rootPane, documents.workspace().diagnosticStream(), this::showProblems);
    Bindings.bind(
        rootPane,
        LiveFindings.of(session),
        findings -> {
          problems.setFindings(findings);
          if (status.getText().startsWith("Checking")) {
            showProgress("");
            status.show(whenChecked);
          }
          showProblems();
        });
    Bindings.whenChanged(
        rootPane,
        Observable.merge(session.partMoves(), documents.liveObjects().skip(1)),
        () -> {
          objects.show(ObjectEntry.treeOf(documents));
          inspector.showHeading();
          showTime(documents);
        });
    Bindings.whenChanged(
        rootPane,
        session.partChanges().filter(change -> change.after() instanceof String),
        () -> {
          objects.showNames();
          inspector.showHeading();
        });
  }

  private void showStatus(Session shown) {
    actions.enable(true, shown.history.status());
    setTitle((shown.isUnsaved() ? "*" : "") + shown.title() + " – " + PRODUCT);
    rootPane.putClientProperty("Window.documentModified", shown.isUnsaved());
  }

  void showSaved(Session session, Path file) {
    inspector.conditions.endStep();
    offer.setVisible(false);
    status.show("Saved " + Session.nameOf(file));
    showStatus(session);
  }

  private void showProblems() {
    problemList.show(problems.list(files.session().map(open -> open.documents)));
  }

  private void showSelection() {
    inspector.show(objects.selection());
  }

  /** Returns the document of the selection, or else the first. */
  Optional<Document> currentDocument() {
    return objects.selection().stream()
        .map(entry -> requireNonNull(entry.owner()).document())
        .findFirst()
        .or(() -> files.session().map(open -> open.documents.list().get(0)));
  }

  /** Undoes or redoes a step, and goes to what it changed. */
  void replay(boolean redo) {
    Session session = files.session().orElse(null);
    if (session == null) {
      return;
    }
    inspector.conditions.endStep();
    Node subject = session.loader().nextReplayed(redo).orElse(null);
    if ((redo ? session.history.redo() : session.history.undo()) && subject != null) {
      // The tree and the rows hear of the step first.
      EventQueue.invokeLater(
          () -> {
            if (objects.selectAround(subject) && subject instanceof ValueNode value) {
              inspector.goTo(value);
            }
          });
    }
  }

  /** Writes what is being typed, unless the user can go on with it after a reload. */
  void secureTyping() {
    if (!isFocused() || !inspector.canKeepTyping()) {
      ValueField.commitTyping(this);
    }
  }

  void find() {
    inspector.focusSearch();
  }

  void quitIfAllowed() {
    if (files.mayDiscard()) {
      if (getExtendedState() == NORMAL) {
        settings.setSize(getSize());
      }
      dispose();
    }
  }

  @Override
  public void dispose() {
    files.close();
    super.dispose();
    onClosed.run();
  }
}
