package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.HintedField;
import dev.shownif.swing.look.Keys;
import dev.shownif.swing.look.Look;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;

/** The open objects, under their files and as their paths nest. */
@SuppressWarnings("serial")
final class ObjectTree extends JTree {
  /** How many entries start unfolded, so that a small scene is seen whole and a large one opens. */
  private static final int UNFOLDED = 60;

  private static final int UNFOLDED_MATCHES = 2000;

  private final HintedField search = new HintedField();
  private final Runnable onSelection;
  private DefaultMutableTreeNode all = new DefaultMutableTreeNode();

  /** The selection. A search leaves it, even if it lists none of it. */
  private List<ObjectEntry> selected = List.of();

  /** Whether each entry with children is open, as it was while nothing was searched for. */
  private final Map<List<Object>, Boolean> folds = new HashMap<>();

  private boolean searched;
  private boolean listing;

  ObjectTree(Runnable onSelection) {
    super(new DefaultMutableTreeNode());
    this.onSelection = onSelection;
    setName("objects");
    getAccessibleContext().setAccessibleName("Objects");
    setRootVisible(false);
    setShowsRootHandles(true);
    setLargeModel(true);
    setRowHeight(Look.px(24));
    setBorder(Look.padding(0, 4));
    setCellRenderer(Look.plain(new Renderer()));
    addTreeSelectionListener(event -> takeSelection());
    search.setName("objects.search");
    search.setHint("Search objects");
    search.getAccessibleContext().setAccessibleName("Search objects");
    search.putClientProperty("JTextField.leadingIcon", Glyph.SEARCH);
    search.putClientProperty("JTextField.showClearButton", true);
    search.onEdit(this::relist);
    search.addActionListener(event -> selectFirstMatch());
    Keys.bind(search, KeyStroke.getKeyStroke(KeyEvent.VK_DOWN, 0), this::selectFirstMatch);
    Keys.bind(search, KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0), () -> search.setText(""));
  }

  /** Returns this in a scroller, below its search box. */
  JComponent panel() {
    JScrollPane scroller = new JScrollPane(this);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    JPanel top = new JPanel(new BorderLayout());
    top.setBorder(Look.padding(8, 8));
    top.putClientProperty("FlatLaf.style", "background: $Tree.background");
    top.add(search);
    JPanel panel = new JPanel(new BorderLayout());
    panel.add(top, BorderLayout.NORTH);
    panel.add(scroller, BorderLayout.CENTER);
    return panel;
  }

  private void takeSelection() {
    if (!listing) {
      selected =
          Arrays.stream(requireNonNullElse(getSelectionPaths(), new TreePath[0]))
              .map(path -> entryOf(path.getLastPathComponent()))
              .filter(entry -> entry.node() != null)
              .toList();
      onSelection.run();
    }
  }

  private static ObjectEntry entryOf(Object node) {
    return (ObjectEntry) ((DefaultMutableTreeNode) node).getUserObject();
  }

  private static Stream<DefaultMutableTreeNode> below(Object root) {
    return Collections.list(((DefaultMutableTreeNode) root).preorderEnumeration()).stream()
        .skip(1)
        .map(DefaultMutableTreeNode.class::cast);
  }

  /** Forgets the selection, the folds and the search. */
  void reset() {
    selected = List.of();
    all = new DefaultMutableTreeNode();
    search.setText("");
    relist();
    folds.clear();
    onSelection.run();
  }

  /**
   * Shows entries. What was selected, folded and in sight stays so, by name. If none of the
   * selection is left, the first object with properties is selected.
   */
  void show(DefaultMutableTreeNode root) {
    Set<List<Object>> wanted =
        selected.stream().map(ObjectEntry::identity).collect(Collectors.toSet());
    List<ObjectEntry> objects =
        below(root).map(ObjectTree::entryOf).filter(each -> each.node() != null).toList();
    List<ObjectEntry> same =
        objects.stream().filter(each -> wanted.contains(each.identity())).toList();
    Stream<ObjectEntry> usual =
        Stream.concat(
            objects.stream()
                .filter(each -> !requireNonNull(each.node()).schema().properties().isEmpty()),
            objects.stream());
    List<ObjectNode> before = selectedNodes();
    Rectangle sight = getVisibleRect();
    selected = same.isEmpty() ? usual.limit(1).toList() : same;
    all = root;
    relist();
    scrollRectToVisible(sight);
    if (same.isEmpty()) {
      scrollPathToVisible(getSelectionPath());
    }
    if (!selectedNodes().equals(before)) {
      onSelection.run();
    }
  }

  private void relist() {
    for (int row = 0; row < getRowCount() && !searched; row++) {
      TreePath path = getPathForRow(row);
      if (!getModel().isLeaf(path.getLastPathComponent())) {
        folds.put(entryOf(path.getLastPathComponent()).identity(), isExpanded(path));
      }
    }
    List<String> words = words();
    searched = !words.isEmpty();
    listing = true;
    setModel(new DefaultTreeModel(searched ? matching(words) : all));
    for (int row = 0; row < getRowCount(); row++) {
      Object node = getPathForRow(row).getLastPathComponent();
      if (!getModel().isLeaf(node)
          && (searched
              ? getRowCount() < UNFOLDED_MATCHES
              : folds.getOrDefault(entryOf(node).identity(), getRowCount() < UNFOLDED))) {
        expandRow(row);
      }
    }
    Set<ObjectEntry> chosen = Set.copyOf(selected);
    setSelectionPaths(
        below(getModel().getRoot())
            .filter(node -> chosen.contains(entryOf(node)))
            .map(node -> new TreePath(node.getPath()))
            .toArray(TreePath[]::new));
    listing = false;
  }

  private List<String> words() {
    return Splitter.on(' ')
        .omitEmptyStrings()
        .splitToList(search.getText().toLowerCase(Locale.ROOT));
  }

  /** Returns a tree of the entries that match, and of those that lead to them. */
  private DefaultMutableTreeNode matching(List<String> words) {
    Map<TreeNode, DefaultMutableTreeNode> copies =
        new HashMap<>(Map.of(all, new DefaultMutableTreeNode()));
    for (DefaultMutableTreeNode match :
        below(all).filter(node -> entryOf(node).matches(words)).toList()) {
      for (TreeNode step : match.getPath()) {
        if (!copies.containsKey(step)) {
          DefaultMutableTreeNode copy = new DefaultMutableTreeNode(entryOf(step));
          requireNonNull(copies.get(step.getParent())).add(copy);
          copies.put(step, copy);
        }
      }
    }
    return requireNonNull(copies.get(all));
  }

  private void selectFirstMatch() {
    List<String> words = words();
    if (select(entry -> entry.node() != null && entry.matches(words))) {
      requestFocusInWindow();
    }
  }

  /** Shows names that may have changed, and leaves all else as it is. */
  void showNames() {
    DefaultTreeModel model = (DefaultTreeModel) getModel();
    for (TreePath path : requireNonNullElse(getSelectionPaths(), new TreePath[0])) {
      model.nodeChanged((TreeNode) path.getLastPathComponent());
    }
    repaint();
  }

  /**
   * Selects the first entry that passes a test, past any search, and tells whether there is one.
   */
  boolean select(Predicate<ObjectEntry> wanted) {
    if (below(all).map(ObjectTree::entryOf).noneMatch(wanted)) {
      return false;
    }
    if (below(getModel().getRoot()).map(ObjectTree::entryOf).noneMatch(wanted)) {
      search.setText("");
    }
    TreeNode[] path =
        below(getModel().getRoot())
            .filter(node -> wanted.test(entryOf(node)))
            .findFirst()
            .orElseThrow()
            .getPath();
    setSelectionPath(new TreePath(path));
    scrollPathToVisible(getSelectionPath());
    return true;
  }

  /** Selects the nearest object around a node, unless that is among the selected already. */
  boolean selectAround(Node node) {
    ContainerNode at = node instanceof ValueNode value ? value.parent() : (ContainerNode) node;
    for (; at != null; at = at.holder().map(ValueNode::parent).orElse(null)) {
      ContainerNode object = at;
      if (selectedNodes().stream().anyMatch(each -> each == object)
          || select(entry -> entry.node() == object)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the selected entries that are objects. */
  List<ObjectEntry> selection() {
    return selected;
  }

  List<ObjectNode> selectedNodes() {
    return selected.stream().map(entry -> requireNonNull(entry.node())).toList();
  }

  private static final class Renderer extends DefaultTreeCellRenderer {
    @Override
    public Component getTreeCellRendererComponent(
        JTree tree,
        Object value,
        boolean chosen,
        boolean open,
        boolean leaf,
        int row,
        boolean focus) {
      super.getTreeCellRendererComponent(tree, value, chosen, open, leaf, row, focus);
      setIcon(
          ((DefaultMutableTreeNode) value).getUserObject() instanceof ObjectEntry entry
              ? entry.icon()
              : null);
      return this;
    }
  }
}
