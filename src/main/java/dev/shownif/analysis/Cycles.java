package dev.shownif.analysis;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.graph.Traverser;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the strongly connected components of a graph by Kosaraju's method, without recursion. */
final class Cycles {
  private Cycles() {}

  /** Returns the components, single nodes too, with the nodes of each in the order given. */
  static <N> Collection<List<N>> among(Set<N> nodes, Function<N, Iterable<N>> successors) {
    Map<N, List<N>> predecessors = new HashMap<>();
    for (N node : nodes) {
      for (N next : successors.apply(node)) {
        predecessors.computeIfAbsent(next, key -> new ArrayList<>()).add(node);
      }
    }
    List<N> finished =
        ImmutableList.copyOf(Traverser.<N>forGraph(successors::apply).depthFirstPostOrder(nodes));
    Map<N, N> leaders = new HashMap<>();
    for (N leader : Lists.reverse(finished)) {
      Deque<N> open = new ArrayDeque<>(List.of(leader));
      while (!open.isEmpty()) {
        N node = open.pop();
        if (leaders.putIfAbsent(node, leader) == null) {
          open.addAll(predecessors.getOrDefault(node, List.of()));
        }
      }
    }
    Map<N, List<N>> components = new LinkedHashMap<>();
    for (N node : nodes) {
      components.computeIfAbsent(leaders.get(node), key -> new ArrayList<>()).add(node);
    }
    return components.values();
  }
}
