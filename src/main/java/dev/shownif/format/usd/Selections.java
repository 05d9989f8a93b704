package dev.shownif.format.usd;

import com.google.common.collect.Maps;
import dev.shownif.format.usd.compose.Scene;
import dev.shownif.format.usd.layer.Dictionary;
import dev.shownif.model.Type;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The variants that were selected on top of what the layers say. Immutable.
 *
 * @param byPrim by a prim's path, then by the set's name
 * @param opened the instances around those prims, which must stop being instances for a selection
 *     to count
 */
record Selections(Map<String, Map<String, String>> byPrim, Set<String> opened) {
  static final Selections NONE = new Selections(Map.of(), Set.of());

  /** Returns these and one more, which is made in a scene. */
  Selections with(Scene scene, String path, String set, String choice) {
    Map<String, String> own = new TreeMap<>(byPrim.getOrDefault(path, Map.of()));
    own.put(set, choice);
    Map<String, Map<String, String>> all = new TreeMap<>(byPrim);
    all.put(path, own);
    Set<String> instances = new TreeSet<>(opened);
    instances.addAll(OverTree.instancesAround(scene, path));
    return new Selections(all, instances);
  }

  /** Returns the {@code over}s that say these. */
  OverTree toOvers() {
    OverTree overs = new OverTree();
    opened.forEach(overs::open);
    byPrim.forEach(
        (path, choices) -> {
          Dictionary variants =
              new Dictionary(
                  Maps.transformValues(choices, name -> Dictionary.Entry.of(Type.STRING, name)));
          overs.put(path, "variants", variants);
        });
    return overs;
  }

  @Override
  public String toString() {
    return byPrim.toString();
  }
}
