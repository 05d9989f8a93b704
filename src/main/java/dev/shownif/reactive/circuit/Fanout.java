package dev.shownif.reactive.circuit;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The edges that leave one test, in parallel arrays. A cut edge leaves a gap until half are gaps,
 * which makes cutting O(1) on average and keeps the order.
 */
class Fanout {
  private static final Edge[] NO_EDGES = {};
  private static final Signal[] NO_TARGETS = {};
  private static final int[] NO_WEIGHTS = {};

  @Nullable Edge[] edges = NO_EDGES;
  @Nullable Signal[] targets = NO_TARGETS;
  private int[] weights = NO_WEIGHTS;
  int size;
  private int gaps;

  /** Adds an edge. The caller accounts for its weight if the test holds already. */
  final Edge connect(Signal target, int weight) {
    if (size == edges.length) {
      int capacity = size + 1 + size / 2;
      edges = Arrays.copyOf(edges, capacity);
      targets = Arrays.copyOf(targets, capacity);
      weights = Arrays.copyOf(weights, capacity);
    }
    Edge edge = new Edge(this, size);
    edges[size] = edge;
    targets[size] = target;
    weights[size++] = weight;
    return edge;
  }

  /** Switches every edge. */
  final void turn(boolean on) {
    turn(0, size, on ? 1 : -1);
  }

  /** Switches a stretch of the edges on, by a sign of 1, or off, by -1. */
  final void turn(int from, int to, int sign) {
    for (int i = from; i < to; i++) {
      Signal target = targets[i];
      if (target != null) {
        target.add(sign * weights[i]);
      }
    }
  }

  void cut(int index) {
    edges[index] = null;
    targets[index] = null;
    if (++gaps * 2 > size) {
      rearrange(liveIndexes());
    }
  }

  final int[] liveIndexes() {
    int[] live = new int[size - gaps];
    for (int i = 0, count = 0; i < size; i++) {
      if (edges[i] != null) {
        live[count++] = i;
      }
    }
    return live;
  }

  /** Keeps the live edges, in the order of their present indexes given. */
  void rearrange(int[] order) {
    @Nullable Edge[] oldEdges = edges;
    @Nullable Signal[] oldTargets = targets;
    int[] oldWeights = weights;
    size = order.length;
    gaps = 0;
    edges = new Edge[size];
    targets = new Signal[size];
    weights = new int[size];
    for (int i = 0; i < size; i++) {
      Edge edge = requireNonNull(oldEdges[order[i]]);
      edge.index = i;
      edges[i] = edge;
      targets[i] = oldTargets[order[i]];
      weights[i] = oldWeights[order[i]];
    }
  }
}
