package dev.shownif.reactive.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;

/**
 * A mark that spreads from seeds along the edges of a graph, kept current as both change. Cycles do
 * no harm: a node that is no seed keeps its mark only while it has a marked source of a lower rank.
 *
 * @param marks gives a node's part in this
 * @param sources gives the nodes from which it takes the mark
 * @param targets gives those to which it passes the mark on
 * @param <N> the nodes
 */
record Spread<N>(
    Function<N, Mark> marks,
    Function<N, Collection<N>> sources,
    Function<N, Collection<N>> targets) {
  /** One node's part. */
  static final class Mark {
    boolean seed;
    boolean on;
    private long rank;
  }

  /**
   * Looks again at nodes whose seed or sources have changed, and returns all that may have turned.
   */
  List<N> review(Collection<N> suspects) {
    List<N> unmarked = new ArrayList<>();
    Deque<N> open = new ArrayDeque<>(suspects);
    suspects.stream().filter(node -> !marks.apply(node).on).forEach(unmarked::add);
    while (!open.isEmpty()) {
      N node = open.remove();
      if (marks.apply(node).on && !isSupported(node)) {
        marks.apply(node).on = false;
        unmarked.add(node);
        open.addAll(targets.apply(node));
      }
    }
    List<N> turned = new ArrayList<>(unmarked);
    for (N node : unmarked) {
      if (!marks.apply(node).on) {
        markIfDue(node, turned);
      }
    }
    return turned;
  }

  private boolean isSupported(N node) {
    Mark own = marks.apply(node);
    if (own.seed) {
      return true;
    }
    for (N source : sources.apply(node)) {
      Mark theirs = marks.apply(source);
      if (theirs.on && (theirs.rank < own.rank || theirs.seed)) {
        theirs.rank = Math.min(theirs.rank, own.rank - 1); // A seed can take any rank.
        return true;
      }
    }
    return false;
  }

  private void markIfDue(N start, List<N> turned) {
    Mark first = marks.apply(start);
    Mark source =
        sources.apply(start).stream().map(marks).filter(mark -> mark.on).findFirst().orElse(null);
    if (source == null && !first.seed) {
      return;
    }
    first.on = true;
    first.rank = source == null ? 0 : source.rank + 1;
    Deque<N> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      N node = open.remove();
      for (N target : targets.apply(node)) {
        Mark mark = marks.apply(target);
        if (!mark.on) {
          mark.on = true;
          mark.rank = marks.apply(node).rank + 1;
          turned.add(target);
          open.add(target);
        }
      }
    }
  }
}
