package dev.shownif.files.merge;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ObjectNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;

/** Checks that the parts of an asset form a tree, which two valid moves together need not leave. */
public final class PartTree {
  private PartTree() {}

  /** Returns, by id, the parts that the roots do not lead to just once. */
  public static Map<UUID, ObjectNode> misplaced(Hierarchy hierarchy) {
    Deque<ObjectNode> open = new ArrayDeque<>();
    hierarchy.roots().children().stream()
        .flatMap(root -> root.target().stream())
        .filter(ObjectNode.class::isInstance)
        .forEach(root -> open.add((ObjectNode) root));
    Multiset<ObjectNode> reached = HashMultiset.create();
    while (!open.isEmpty()) {
      ObjectNode part = open.remove();
      if (reached.add(part, 1) == 0) {
        open.addAll(hierarchy.children(part));
      }
    }
    Map<UUID, ObjectNode> misplaced = new LinkedHashMap<>();
    for (ObjectNode part : hierarchy.parts()) {
      part.id().filter(id -> reached.count(part) != 1).ifPresent(id -> misplaced.put(id, part));
    }
    return misplaced;
  }
}
