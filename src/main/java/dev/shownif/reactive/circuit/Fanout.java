package dev.shownif.reactive.circuit;

import java.util.Arrays;

/**
 * The edges that leave one test. A cut edge stays in place, empty, until half are cut: that makes
 * cutting O(1) on average and keeps the edges in one array.
 */
class Fanout {
  private static final Edge[] NONE = {};

  Edge[] edges = NONE;
  int size;
  private int cut;

  /** Adds an edge. The caller accounts for its weight if the test holds already. */
  final Edge connect(Signal target, int weight, double bound) {
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, Math.max(1, 2 * size));
    }
    Edge edge = new Edge(this, target, weight, bound);
    edges[size++] = edge;
    return edge;
  }

  final void turn(boolean on) {
    for (int i = 0; i < size; i++) {
      edges[i].turn(on);
    }
  }

  final boolean isEmpty() {
    return size == 0;
  }

  void edgeCut() {
    if (++cut * 2 > size) {
      compact();
    }
  }

  /** Drops the cut edges, and keeps the order of the others. */
  void compact() {
    Edge[] kept = new Edge[size - cut];
    int count = 0;
    for (int i = 0; i < size; i++) {
      if (edges[i].target != null) {
        kept[count++] = edges[i];
      }
    }
    edges = kept;
    size = count;
    cut = 0;
  }
}
