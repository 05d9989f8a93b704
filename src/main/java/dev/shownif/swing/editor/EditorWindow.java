package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.analysis.Finding;
import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.OpenOptions;
import dev.shownif.model.History;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presentation;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.PropertyGrid;
import dev.shownif.swing.look.Bindings;
import dev.shownif.swing.look.Caption;
import dev.shownif.swing.look.Look;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.io.Printable;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The editor's frame. It shows one session at a time. */
@SuppressWarnings("serial")
final class EditorWindow extends JFrame {
  private static final String PRODUCT = "shownif";
  private static final int TREE_WIDTH = 220;

  private final OpenOptions options;
  private final Runnable onClosed;
  private final EditorActions actions = new EditorActions(this);
  private final ObjectTree objects = new ObjectTree();
  private final PropertyGrid grid = new PropertyGrid();
  private final JLabel heading = Look.plain(new JLabel());
  private final JLabel type = Look.plain(new JLabel());
  private final JSplitPane split = new JSplitPane();
  private final TimeBar time = new TimeBar();
  private final Caption status = new Caption("", 1, Look::muted);
  private final JProgressBar progress = new JProgressBar();
  private final ProblemList problems = new ProblemList(statusBar());
  private List<Diagnostic> failures = List.of();
  private List<Finding> findings = List.of();
  private @Nullable Session session;
  private @Nullable BackgroundLoad loading;

  EditorWindow(OpenOptions options, Runnable onClosed) {
    super(PRODUCT);
    this.options = options;
    this.onClosed = onClosed;
    setJMenuBar(actions.menuBar());
    add(split(), BorderLayout.CENTER);
    JPanel south = new JPanel(new BorderLayout());
    south.add(ruled(time), BorderLayout.NORTH);
    south.add(ruled(problems), BorderLayout.CENTER);
    add(south, BorderLayout.SOUTH);
    objects.addTreeSelectionListener(event -> showSelection());
    setTransferHandler(new FileDrop(this::open));
    setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            closeIfAllowed();
          }
        });
    setMinimumSize(new Dimension(Look.px(320), Look.px(360)));
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    setSize(Math.min(screen.width, Look.px(860)), Math.min(screen.height, Look.px(720)));
    setLocationRelativeTo(null);
    showSelection();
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

  private JSplitPane split() {
    JScrollPane scroller = new JScrollPane(objects);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    split.setLeftComponent(scroller);
    split.setRightComponent(inspector());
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
    return split;
  }

  private boolean isNarrow() {
    return split.getWidth() < Look.px(600);
  }

  /** In a narrow window, the tree goes above the grid and leaves it the whole width. */
  private void fitTree() {
    int height = Math.min(Look.px(132), objects.getPreferredSize().height);
    split.setOrientation(isNarrow() ? JSplitPane.VERTICAL_SPLIT : JSplitPane.HORIZONTAL_SPLIT);
    split.setDividerLocation(isNarrow() ? height : Look.px(TREE_WIDTH));
  }

  private JPanel inspector() {
    heading.setName("heading");
    heading.putClientProperty("FlatLaf.styleClass", "h3");
    type.putClientProperty("FlatLaf.style", "foreground: $Label.disabledForeground");
    type.setBorder(Look.padding(0, 8));
    FlowLayout oneBaseline = new FlowLayout(FlowLayout.LEADING, 0, Look.px(2));
    oneBaseline.setAlignOnBaseline(true);
    JPanel names = new JPanel(oneBaseline);
    names.add(heading);
    names.add(type);
    JPanel top = new JPanel(new BorderLayout(Look.px(8), 0));
    top.setBorder(BorderFactory.createEmptyBorder(Look.px(8), Look.px(10), 0, Look.px(8)));
    top.add(names, BorderLayout.CENTER);
    top.add(actions.toolBar(), BorderLayout.EAST);
    JPanel inspector = new JPanel(new BorderLayout());
    inspector.add(top, BorderLayout.NORTH);
    inspector.add(grid, BorderLayout.CENTER);
    inspector.setMinimumSize(new Dimension(Look.px(280), Look.px(160)));
    return inspector;
  }

  void chooseFiles() {
    JFileChooser chooser = new JFileChooser();
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    chooser.setMultiSelectionEnabled(true);
    chooser.setCurrentDirectory(
        current().map(Document::file).orElse(Path.of("")).toAbsolutePath().toFile());
    if (chooser.showOpenDialog(this) == JFileChooser.APPROVE_OPTION) {
      open(Arrays.stream(chooser.getSelectedFiles()).map(File::toPath).toList());
    }
  }

  private void open(List<Path> files) {
    if (mayDiscard()) {
      load(files, documents -> {});
    }
  }

  void load(List<Path> files, Consumer<Documents> afterOpening) {
    if (files.isEmpty()) {
      status.show("Open a file, or drop one here");
      return;
    }
    stopLoading();
    showProgress("Reading…");
    // The old files stay until the new ones are read, but an edit to them would now be lost.
    objects.clearSelection();
    objects.setEnabled(false);
    loading = new BackgroundLoad(this, files, options, afterOpening);
  }

  private void stopLoading() {
    if (loading != null) {
      loading.abandon();
    }
  }

  /** Says what is going on, or with empty text that nothing is. */
  void showProgress(String text) {
    status.show(text);
    progress.setIndeterminate(!text.isEmpty());
    progress.setVisible(!text.isEmpty());
  }

  /** Says why nothing was opened. What was open before stays. */
  void showFailures(List<Diagnostic> reasons) {
    failures = reasons;
    showProgress("");
    status.show("Nothing was opened");
    objects.setEnabled(true);
    objects.select(entry -> entry.node() != null);
    showProblems();
  }

  void show(Session opened) {
    if (opened.documents.list().isEmpty()) {
      opened.close();
      showFailures(opened.documents.failures());
      return;
    }
    closeSession();
    session = opened;
    failures = List.of();
    findings = List.of();
    showProgress("");
    objects.setEnabled(true);
    objects.show(opened.objects);
    objects.requestFocusInWindow();
    if (isNarrow()) {
      fitTree();
    }
    time.show(opened.documents.timeRange(), opened.documents.options().time(), opened::setTime);
    Bindings.bind(rootPane, opened.history.statuses(), now -> showStatus(opened));
    Bindings.whenChanged(
        rootPane, opened.documents.workspace().diagnosticStream(), this::showProblems);
    Bindings.whenChanged(
        rootPane, opened.partMoves(), () -> objects.show(ObjectTree.of(opened.documents)));
    Bindings.whenChanged(
        rootPane,
        opened.partChanges().filter(change -> change.after() instanceof String),
        () -> {
          objects.showNames();
          showHeading();
        });
    showProblems();
  }

  private void showStatus(Session shown) {
    actions.enable(true, shown.history.status());
    setTitle((shown.isUnsaved() ? "*" : "") + shown.title() + " – " + PRODUCT);
    rootPane.putClientProperty("Window.documentModified", shown.isUnsaved());
  }

  void showFindings(List<Finding> found) {
    findings = found;
    showProgress("");
    showProblems();
  }

  private void showProblems() {
    List<ProblemList.Problem> all =
        new ArrayList<>(Lists.transform(failures, ProblemList.Problem::new));
    if (session != null) {
      all.addAll(session.problems(findings, this::visit));
    }
    problems.show(all);
  }

  private void visit(Finding finding) {
    if (objects.select(entry -> entry.node() == finding.object())) {
      String path = finding.property();
      grid.setSearch(finding.object().find(path).map(ValueNode::name).orElse(path));
    }
  }

  private void showSelection() {
    List<ObjectNode> nodes = objects.selectedNodes();
    Presentation plain = Presentation.standard();
    boolean entities = nodes.size() > 1 && nodes.get(0).holder().isPresent();
    grid.select(entities ? plain.with(new ComponentsByType()) : plain, nodes);
    showHeading();
  }

  private void showHeading() {
    List<ObjectTree.Entry> entries = objects.selection();
    List<ObjectNode> nodes = objects.selectedNodes();
    heading.setText(
        switch (entries.size()) {
          case 0 -> " ";
          case 1 -> entries.get(0).toString();
          default -> Wording.count(entries.size(), "object");
        });
    String kind =
        nodes.isEmpty() || !Presentation.areAlike(nodes) ? "" : Wording.typeOf(nodes.get(0));
    type.setText(kind.equals(heading.getText()) ? "" : Printable.line(kind));
  }

  /** Returns the document of the selection, or else the first. */
  private Optional<Document> current() {
    return objects.selection().stream()
        .map(entry -> requireNonNull(entry.owner()).document())
        .findFirst()
        .or(() -> Optional.ofNullable(session).map(open -> open.documents.list().get(0)));
  }

  /** Runs a step of saving, and tells whether to go on. With nothing open, that is so. */
  boolean save(BiPredicate<SaveDialogs, Document> step) {
    Session open = session;
    if (open == null) {
      return true;
    }
    Consumer<Path> onSaved =
        file -> {
          status.show("Saved " + Session.nameOf(file));
          showStatus(open);
        };
    return step.test(new SaveDialogs(this, open, onSaved), current().orElseThrow());
  }

  private boolean mayDiscard() {
    return save(SaveDialogs::mayDiscard);
  }

  void replay(Consumer<History> direction) {
    if (session != null) {
      direction.accept(session.history);
    }
  }

  void find() {
    grid.focusSearch();
  }

  void closeIfAllowed() {
    if (mayDiscard()) {
      dispose();
    }
  }

  private void closeSession() {
    Bindings.of(rootPane).clear();
    if (session != null) {
      session.close();
    }
  }

  @Override
  public void dispose() {
    stopLoading();
    super.dispose();
    closeSession();
    onClosed.run();
  }
}
