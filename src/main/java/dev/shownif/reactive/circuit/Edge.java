package dev.shownif.reactive.circuit;

import org.jspecify.annotations.Nullable;

/**
 * Carries one test into a signal: while the test holds, its weight is part of that signal's state.
 */
final class Edge {
  final Fanout source;
  final int weight;

  /** In a ladder, the number above which the test holds. */
  final double bound;

  /** Null once the edge is cut. */
  @Nullable Signal target;

  /** The next edge into the same signal. */
  @Nullable Edge sibling;

  Edge(Fanout source, Signal target, int weight, double bound) {
    this.source = source;
    this.target = target;
    this.weight = weight;
    this.bound = bound;
  }

  void turn(boolean on) {
    Signal signal = target;
    if (signal != null) {
      signal.add(on ? weight : -weight);
    }
  }

  void cut() {
    target = null;
    source.edgeCut();
  }
}
