package dev.shownif.reactive.circuit;

import org.jspecify.annotations.Nullable;

/**
 * Carries one test into a signal: while the test holds, its weight is part of that signal's state.
 * This is only the handle for cutting it. What a write needs lies in the arrays of its fanout.
 */
final class Edge {
  final Fanout source;
  int index;

  /** The next edge into the same signal. */
  @Nullable Edge sibling;

  Edge(Fanout source, int index) {
    this.source = source;
    this.index = index;
  }

  void cut() {
    source.cut(index);
  }
}
