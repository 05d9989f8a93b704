package dev.shownif.present;

import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import dev.shownif.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rules by which several selected objects share rows. */
final class Combining {
  private Combining() {}

  /**
   * Returns, for each child that all of some agreeing parents have, its presenter under each of
   * them.
   */
  static List<List<Presenter>> children(List<Presenter> parents) {

    Map<String, List<Presenter>> byKey = new LinkedHashMap<>();
    for (Presenter parent : parents) {
      for (Presenter child : parent.children()) {
        byKey.computeIfAbsent(child.key(), key -> new ArrayList<>()).add(child);
      }
    }
    List<List<Presenter>> shared = new ArrayList<>(byKey.values());
    if (parents.get(0).kind() == Presenter.Kind.ROOT) {
      shared.addAll(groupedDifferently(parents));
    }
    shared.removeIf(matched -> matched.size() != parents.size() || !areCompatible(matched));
    return shared;
  }

  /** A member that objects of different types have in different groups stands last, in none. */
  private static List<List<Presenter>> groupedDifferently(List<Presenter> roots) {
    Map<String, List<Presenter>> byName = new LinkedHashMap<>();
    if (!Presentation.areAlike(Lists.transform(roots, Presenter::object))) {
      Traverser<Presenter> throughGroups =
          Traverser.forTree(
              each -> each.kind() == Presenter.Kind.GROUP ? each.children() : List.of());
      for (Presenter root : roots) {
        for (Presenter member : throughGroups.depthFirstPreOrder(root.children())) {
          if (member.kind() == Presenter.Kind.MEMBER) {
            byName.computeIfAbsent(member.matchName(), name -> new ArrayList<>()).add(member);
          }
        }
      }
    }
    return byName.values().stream()
        .filter(matched -> matched.stream().map(Presenter::key).distinct().count() > 1)
        .toList();
  }

  private static boolean areCompatible(List<Presenter> matched) {
    Type first = matched.get(0).property().type();
    return matched.stream().allMatch(other -> areCompatible(first, other.property().type()));
  }

  private static boolean areCompatible(Type one, Type other) {
    return one.kind() == other.kind()
        && one.size() == other.size()
        && one.element().map(Type::kind).equals(other.element().map(Type::kind))
        && ((one.kind() != Type.Kind.ENUM && one.kind() != Type.Kind.OTHER)
            || one.javaClass().isAssignableFrom(other.javaClass())
            || other.javaClass().isAssignableFrom(one.javaClass()));
  }
}
