package dev.shownif.format.usd.compose;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the site that an arc leads to. A target below the root of its layer brings along what its
 * ancestors' arcs say about it, so those ancestors are composed first, once for all who need them.
 */
final class Targets {
  /**
   * A prim of a stack, under the variants that the scene chose for it and its ancestors, by path.
   */
  private record Key(LayerStack stack, String path, Map<String, Map<String, String>> chosen) {}

  final Layers layers;
  final CompositionBudget budget;
  private final Map<Key, PrimIndex> ancestors = new HashMap<>();
  private final Set<Key> underWay = new HashSet<>();

  Targets(Layers layers, CompositionBudget budget) {
    this.layers = layers;
    this.budget = budget;
  }

  /** Returns a fresh tree for a path, or null if composing its ancestors needs the path itself. */
  @Nullable Site enter(LayerStack stack, String path, Map<String, Map<String, String>> chosen) {
    List<String> names = ScenePaths.names(path);
    budget.checkDepth(names.size(), "prims");
    PrimIndex index = PrimIndex.of(stack);
    for (String name : names.subList(0, names.size() - 1)) {
      Key key = new Key(stack, index.root.path + "/" + name, chosen);
      PrimIndex next = ancestors.get(key);
      if (next == null) {
        if (!underWay.add(key)) {
          return null;
        }
        try {
          budget.checkDetours(underWay.size());
          next =
              new Indexer(this, index, chosen.getOrDefault(key.path, Map.of()))
                  .compose(index.root.descend(name, budget));
        } finally {
          underWay.remove(key);
        }
        ancestors.put(key, next);
      }
      budget.spend(1);
      index = next;
    }
    return index.root.descend(ScenePaths.name(path), budget);
  }
}
