package dev.shownif.model;

import dev.shownif.model.seam.Store;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Spells and follows paths such as {@code Parts[2].Name}. A name or key may itself hold dots. */
final class NodePaths {
  private NodePaths() {}

  static String of(Node node) {
    Deque<String> steps = new ArrayDeque<>();
    for (Node at = node; at != null; at = at.above()) {
      if (at instanceof MemberNode member) {
        steps.addFirst(member.object.holder == null ? member.name() : "." + member.name());
      } else if (at instanceof ItemNode item) {
        steps.addFirst(item.name());
      }
    }
    return String.join("", steps);
  }

  static ValueNode resolve(Node from, String path) {
    MemberNode member = from instanceof ObjectNode object ? object.findMember(path) : null;
    return member != null ? member : resolve(new Walk(from, path, false), path);
  }

  /**
   * Follows a path through the objects that the program has there now. The caller is in an edit.
   */
  static ValueNode resolveAfterLooking(Node from, String path) {
    return resolve(new Walk(from, path, true), path);
  }

  private static ValueNode resolve(Walk walk, String path) {
    if (walk.arrives()) {
      return (ValueNode) walk.node;
    }
    ContainerNode stuck = walk.container();
    String rest = path.substring(walk.at);
    if (stuck instanceof ObjectNode object) {
      throw unknown(object, rest);
    }
    String what =
        stuck == null
            ? Printable.quote(walk.node.path()) + " holds nothing with "
            : stuck + " has no item ";
    throw new IllegalArgumentException(what + Printable.quote(rest));
  }

  static Optional<ValueNode> find(Node from, String path) {
    Walk walk = new Walk(from, path, false);
    return walk.arrives() ? Optional.of((ValueNode) walk.node) : Optional.empty();
  }

  static IllegalArgumentException unknown(ObjectNode object, String name) {
    return unknown(object.toString(), object.schema, name);
  }

  static IllegalArgumentException unknown(String object, Schema schema, String name) {
    Map<String, String> labels = new LinkedHashMap<>();
    schema.properties().forEach(property -> labels.put(property.name(), property.label()));
    String advice = Spelling.didYouMean(name, labels);
    if (advice.isEmpty()) {
      advice = Spelling.didYouMean(name.substring(0, endOfStep(name, 0)), labels);
    }

    return new IllegalArgumentException(
        object + " has no property " + Printable.quote(name) + advice);
  }

  private static int endOfStep(String path, int from) {
    int end = from;
    while (end < path.length() && path.charAt(end) != '.' && path.charAt(end) != '[') {
      end++;
    }
    return end;
  }

  private static final class Walk {
    private final String path;
    private final boolean looks;
    Node node;
    int at;

    Walk(Node from, String path, boolean looks) {
      this.looks = looks;
      this.node = from;
      this.path = path;
    }

    @Nullable ContainerNode container() {
      return node instanceof ValueNode value ? value.target : node.container();
    }

    boolean arrives() {
      do {
        at += at > 0 && path.startsWith(".", at) ? 1 : 0;
        ContainerNode container = container();
        if (container != null && looks) {
          lookAhead(container);
        }
        if (container == null || !step(container)) {
          return false;
        }
      } while (at < path.length());
      return true;
    }

    private void lookAhead(ContainerNode container) {
      Node from = node;
      int start = at;
      container.workspace.edits.look(
          container, step(container) ? (ValueNode) node : null, Store.Reach.VALUE);
      node = from;
      at = start;
    }

    private boolean step(ContainerNode container) {
      return container instanceof ObjectNode object
          ? step(object)
          : step((CollectionNode) container);
    }

    /**
     * Takes the whole rest as a name if there is such a member, or else the shortest name there is.
     */
    private boolean step(ObjectNode object) {
      if (moveTo(object.findMember(path.substring(at)), path.length())) {
        return true;
      }
      for (int end = endOfStep(path, at); end < path.length(); end = endOfStep(path, end + 1)) {
        if (moveTo(object.findMember(path.substring(at, end)), end)) {
          return true;
        }
      }
      return false;
    }

    private boolean step(CollectionNode collection) {
      for (int end = path.indexOf(']', at);
          path.startsWith("[", at) && end > 0;
          end = path.indexOf(']', end + 1)) {
        if (moveTo(collection.withText(path.substring(at + 1, end)), end + 1)) {
          return true;
        }
      }
      return false;
    }

    private boolean moveTo(@Nullable ValueNode next, int end) {
      if (next != null) {
        node = next;
        at = end;
      }
      return next != null;
    }
  }
}
