package dev.shownif.analysis;

import java.util.List;

/**
 * A graph in no particular notation. Ids are safe as they are; labels are printable, but unescaped.
 *
 * @param top what lies in no cluster
 */
record Drawing(Cluster top, List<Edge> edges) {
  /** What an edge can lead to. */
  sealed interface Shape {
    String id();
  }

  /**
   * A property.
   *
   * @param missing whether it is only a name that a condition reads
   */
  record Box(String id, String label, boolean missing) implements Shape {}

  /** An object or a group. */
  record Cluster(String id, String label, List<Shape> contents) implements Shape {}

  /**
   * A control and what it shows or locks.
   *
   * @param inside whether the control lies within the cluster that it leads to
   */
  record Edge(Box from, Shape to, String label, boolean locks, boolean inside) {}
}
