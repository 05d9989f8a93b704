package dev.shownif.present.view;

import com.google.common.collect.Iterables;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Row;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which rows have been changed, or have changes under them. */
final class Changes {
  private final Row root;

  /** By object, the groups that hold a change. An instance serves one moment. */
  private final Map<ObjectNode, Set<String>> groups = new HashMap<>();

  Changes(Row root) {
    this.root = root;
  }

  /** Tells whether any selected object overrides a row. */
  static boolean isChanged(Row row) {
    return row.kind() == Presenter.Kind.VIRTUAL
        ? row.isOverridden()
        : RowFinder.nodes(row).stream().anyMatch(ValueNode::isOverridden);
  }

  /**
   * Tells whether something under a row is changed. Rows are made only if updaters have moved some.
   */
  boolean areInside(Row row) {
    if (!RowFinder.isAsDeclared(root)) {
      return row.children().stream().anyMatch(child -> isChanged(child) || areInside(child));
    } else if (row.kind() == Presenter.Kind.GROUP) {
      return row.presenters().stream()
          .anyMatch(
              each ->
                  groups
                      .computeIfAbsent(each.object(), Changes::groupsOf)
                      .contains(row.property().name()));
    }
    return RowFinder.nodes(row).stream()
        .filter(node -> !node.isReference())
        .flatMap(node -> node.target().stream())
        .anyMatch(held -> !changedIn(held).isEmpty());
  }

  private static Set<String> groupsOf(ObjectNode object) {
    Set<String> paths = new HashSet<>();
    for (MemberNode member : Iterables.filter(changedIn(object), MemberNode.class)) {
      object
          .schema()
          .groupsAround(member.property().group())
          .forEach(group -> paths.add(group.path()));
    }
    return paths;
  }

  private static List<ValueNode> changedIn(ContainerNode container) {
    return container.workspace().loader().views().changedIn(container);
  }
}
