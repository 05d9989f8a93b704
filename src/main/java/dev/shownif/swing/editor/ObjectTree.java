package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ObjectNode;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.swing.look.Look;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import java.awt.Component;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.swing.JTree;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;
import org.jspecify.annotations.Nullable;

/** The open objects, under their files and as their paths nest. */
@SuppressWarnings("serial")
final class ObjectTree extends JTree {
  /** How many entries start unfolded, so that a small scene is seen whole and a large one opens. */
  private static final int UNFOLDED = 60;

  /**
   * What an entry stands for.
   *
   * @param label its name
   * @param owner the object of a file that it is, or is part of; null for a file or a bare path
   * @param node the object that the grid shows for it
   */
  record Entry(String label, @Nullable NamedObject owner, @Nullable ObjectNode node) {
    @Override
    public String toString() {
      boolean part = owner != null && node != null && node.holder().isPresent();
      return Printable.line(part ? Wording.ownName(requireNonNull(node)).orElse(label) : label);
    }
  }

  ObjectTree() {
    super(new DefaultMutableTreeNode());
    setName("objects");
    getAccessibleContext().setAccessibleName("Objects");
    setRootVisible(false);
    setShowsRootHandles(true);
    setLargeModel(true);
    setRowHeight(Look.px(24));
    setBorder(Look.padding(6, 4));
    setCellRenderer(Look.plain(new Renderer()));
  }

  /**
   * Returns the entries of some documents. It reads every object, so it runs off the event thread.
   */
  static DefaultMutableTreeNode of(Documents documents) {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    for (Document document : documents.list()) {
      DefaultMutableTreeNode top = root;
      boolean speaksForItself =
          document.objects().size() == 1
              && document.objects().get(0).uniqueName().equals(FilePaths.stem(document.file()));
      if (documents.list().size() > 1 && !speaksForItself) {
        top = add(root, new Entry(Session.nameOf(document), null, null));
      }
      Map<String, DefaultMutableTreeNode> byPath = new HashMap<>();
      for (NamedObject object : document.objects()) {
        if (!object.node().schema().hidden()) {
          int slash = object.name().lastIndexOf('/');
          DefaultMutableTreeNode parent =
              slash <= 0 ? top : byPath.get(object.name().substring(0, slash));
          String label = parent == null ? object.name() : object.name().substring(slash + 1);
          String shown = object.node().schema().label();
          Entry entry = new Entry(shown.isEmpty() ? label : shown, object, object.node());
          DefaultMutableTreeNode added = add(requireNonNullElse(parent, top), entry);
          byPath.put(object.name(), added);
          addParts(added, object);
        }
      }
    }
    return root;
  }

  /** Each part is listed once, even where a broken file makes parts each other's children. */
  private static void addParts(DefaultMutableTreeNode top, NamedObject asset) {
    Hierarchy hierarchy = asset.node().workspace().bases().hierarchy(asset.node()).orElse(null);
    if (hierarchy == null) {
      return;
    }
    Map<ObjectNode, List<ObjectNode>> parts = Maps.toMap(hierarchy.parts(), hierarchy::children);
    Set<ObjectNode> children = ImmutableSet.copyOf(Iterables.concat(parts.values()));
    Map<ObjectNode, DefaultMutableTreeNode> listed = new HashMap<>();
    Deque<ObjectNode> open = new ArrayDeque<>();
    BiConsumer<DefaultMutableTreeNode, ObjectNode> list =
        (parent, part) -> {
          if (!listed.containsKey(part)) {
            String type = Wording.typeOf(part);
            listed.put(part, add(parent, new Entry(type.isEmpty() ? "Entity" : type, asset, part)));
            open.add(part);
          }
        };
    for (ObjectNode root : Iterables.concat(Sets.difference(parts.keySet(), children), children)) {
      list.accept(top, root);
      while (!open.isEmpty()) {
        ObjectNode part = open.remove();
        requireNonNull(parts.get(part))
            .forEach(each -> list.accept(requireNonNull(listed.get(part)), each));
      }
    }
  }

  private static DefaultMutableTreeNode add(DefaultMutableTreeNode parent, Entry entry) {
    DefaultMutableTreeNode child = new DefaultMutableTreeNode(entry);
    parent.add(child);
    return child;
  }

  /** Shows entries. The selected object stays so, or else the first with properties is. */
  void show(DefaultMutableTreeNode root) {
    List<ObjectNode> selected = selectedNodes();
    setModel(new DefaultTreeModel(root));
    for (int row = 0; row < getRowCount() && getRowCount() < UNFOLDED; row++) {
      expandRow(row);
    }
    if (!select(entry -> selected.contains(entry.node))
        && !select(entry -> entry.node != null && !entry.node.schema().properties().isEmpty())) {
      select(entry -> entry.node != null);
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

  /** Selects the first entry that passes a test, and tells whether there is one. */
  boolean select(Predicate<Entry> wanted) {
    DefaultMutableTreeNode root = (DefaultMutableTreeNode) getModel().getRoot();
    for (TreeNode each : Collections.list(root.preorderEnumeration())) {
      if (each instanceof DefaultMutableTreeNode node
          && node.getUserObject() instanceof Entry entry
          && wanted.test(entry)) {
        setSelectionPath(new TreePath(node.getPath()));
        scrollPathToVisible(getSelectionPath());
        return true;
      }
    }
    return false;
  }

  /** Returns the selected entries that are objects. */
  List<Entry> selection() {
    return Arrays.stream(requireNonNullElse(getSelectionPaths(), new TreePath[0]))
        .map(path -> (Entry) ((DefaultMutableTreeNode) path.getLastPathComponent()).getUserObject())
        .filter(entry -> entry.node != null)
        .toList();
  }

  List<ObjectNode> selectedNodes() {
    return selection().stream().map(entry -> requireNonNull(entry.node)).toList();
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
      boolean object =
          ((DefaultMutableTreeNode) value).getUserObject() instanceof Entry entry
              && entry.node != null;
      setIcon(object ? Glyph.OBJECT : Glyph.FILE);
      return this;
    }
  }
}
