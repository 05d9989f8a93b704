package dev.shownif.swing.editor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import dev.shownif.files.Document;
import dev.shownif.files.Documents;
import dev.shownif.files.NamedObject;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.view.Wording;
import dev.shownif.swing.look.Glyph;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.swing.tree.DefaultMutableTreeNode;
import org.jspecify.annotations.Nullable;

/**
 * What an entry of the object tree stands for.
 *
 * @param label its name
 * @param owner the object of a file that it is, or is part of; null for a file or a bare path
 * @param node the object that the grid shows for it
 */
record ObjectEntry(String label, @Nullable NamedObject owner, @Nullable ObjectNode node) {
  /** Words in the name of a type, and the icon that each suggests. The first that occurs counts. */
  private static final Map<String, Glyph> KINDS =
      ImmutableMap.<String, Glyph>builder()
          .put("light", Glyph.LIGHT)
          .put("lamp", Glyph.LIGHT)
          .put("camera", Glyph.CAMERA)
          .put("material", Glyph.MATERIAL)
          .put("shader", Glyph.MATERIAL)
          .put("nodegraph", Glyph.MATERIAL)
          .put("texture", Glyph.MATERIAL)
          .put("xform", Glyph.AXES)
          .put("scope", Glyph.GROUP)
          .put("scene", Glyph.GROUP)
          .put("prefab", Glyph.GROUP)
          .buildOrThrow();

  @Override
  public String toString() {
    return Printable.line(isPart() ? Wording.ownName(requireNonNull(node)).orElse(label) : label);
  }

  private boolean isPart() {
    return node != null && node.holder().isPresent();
  }

  /** Returns what stays the same of this when its file is read again. */
  List<Object> identity() {
    if (owner == null || node == null) {
      return List.of(label);
    }
    return List.of(
        owner.uniqueName(), isPart() ? node.id().map(Object::toString).orElseGet(node::path) : "");
  }

  /** Tells whether each word of a search is in the name, the path or the type. */
  boolean matches(List<String> words) {
    String text =
        (this + " " + (owner == null || isPart() ? "" : owner.name()) + " " + kind())
            .toLowerCase(Locale.ROOT);
    return words.stream().allMatch(text::contains);
  }

  /** Returns the name of the type, and for an entity those of its components. */
  private String kind() {
    if (node == null) {
      return "";
    }
    Stream<ValueNode> components =
        node.find("Components").flatMap(ValueNode::target).stream()
            .flatMap(list -> list.children().stream());
    return Stream.concat(Stream.of(node), components.flatMap(item -> item.target().stream()))
        .map(each -> each instanceof ObjectNode object ? object.schema().name() : "")
        .collect(joining(" "))
        .toLowerCase(Locale.ROOT);
  }

  Glyph icon() {
    if (owner == null || node == null) {
      return Glyph.FILE;
    }
    String kind = kind();
    boolean bare = node.schema().properties().isEmpty() && kind.equals("prim");
    boolean shader = FilePaths.extension(owner.document().file()).matches("args|osl|oso");
    return KINDS.entrySet().stream()
        .filter(each -> kind.contains(each.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(
            shader
                ? Glyph.MATERIAL
                : kind.equals("project") ? Glyph.PROJECT : bare ? Glyph.GROUP : Glyph.OBJECT);
  }

  /**
   * Returns the entries of some documents. It reads every object, so it runs off the event thread.
   */
  static DefaultMutableTreeNode treeOf(Documents documents) {
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    for (Document document : documents.list()) {
      DefaultMutableTreeNode top = root;
      boolean speaksForItself =
          document.objects().size() == 1
              && document.objects().get(0).uniqueName().equals(FilePaths.stem(document.file()));
      if (documents.list().size() > 1 && !speaksForItself) {
        top = add(root, new ObjectEntry(Session.nameOf(document), null, null));
      }
      Map<String, DefaultMutableTreeNode> byPath = new HashMap<>();
      for (NamedObject object : document.objects()) {
        if (!object.node().schema().hidden()) {
          int slash = object.name().lastIndexOf('/');
          DefaultMutableTreeNode parent =
              slash <= 0 ? top : byPath.get(object.name().substring(0, slash));
          String label = parent == null ? object.name() : object.name().substring(slash + 1);
          String shown = object.node().schema().label();
          ObjectEntry entry =
              new ObjectEntry(shown.isEmpty() ? label : shown, object, object.node());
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
            listed.put(
                part, add(parent, new ObjectEntry(type.isEmpty() ? "Entity" : type, asset, part)));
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

  private static DefaultMutableTreeNode add(DefaultMutableTreeNode parent, ObjectEntry entry) {
    DefaultMutableTreeNode child = new DefaultMutableTreeNode(entry);
    parent.add(child);
    return child;
  }
}
