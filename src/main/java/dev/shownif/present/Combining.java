package dev.shownif.present;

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
    return byKey.values().stream()
        .filter(matched -> matched.size() == parents.size() && areCompatible(matched))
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
        && (one.kind() != Type.Kind.ENUM || one.javaClass() == other.javaClass());
  }
}
