package dev.shownif.format.usd.compose;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * Makes the tree that an arc leads to. A target below the root of its layer brings along what its
 * ancestors' arcs say about it, so those ancestors are composed first. That is done anew for each
 * arc, since what counts as a cycle or a repeat depends on the prim that asks.
 */
final class Targets {
  final Layers layers;
  final CompositionBudget budget;

  /** By the name of a variant set, the choices to try where nothing selects one. */
  final Map<String, List<String>> fallbacks;

  private int detours;

  Targets(Layers layers, CompositionBudget budget, Map<String, List<String>> fallbacks) {
    this.layers = layers;
    this.budget = budget;
    this.fallbacks = Map.copyOf(fallbacks);
  }

  /** Returns the target with all its arcs followed, except that no variant is chosen yet. */
  Site enter(Detour detour) {
    Deque<String> names = new ArrayDeque<>();
    Location first = detour.target();
    while (!first.isRootPrim() && !first.isVariant()) {
      names.push(ScenePaths.name(first.path));
      first = requireNonNull(first.above);
    }
    try {
      budget.checkDetours(++detours);
      Site site = new Site(first);
      new Indexer(detour).followArcs(site);
      for (String name : names) {
        site = site.descend(name, budget, new PrimIndex(site, null, Map.of()).isInstance());
        new Indexer(detour).followArcs(site);
      }
      return site;
    } finally {
      detours--;
    }
  }
}
