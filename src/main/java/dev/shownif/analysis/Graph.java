package dev.shownif.analysis;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import java.util.List;

/**
 * Which property controls which. Groups are clusters, and each edge carries its tests; a dashed
 * edge locks instead of showing. Properties that neither control nor are controlled are left out.
 */
public final class Graph {
  private final Drawing drawing;

  private Graph(Drawing drawing) {
    this.drawing = drawing;
  }

  /** Returns the graph of these objects and all nested in them. A shared schema is drawn once. */
  public static Graph of(List<ObjectNode> objects) {
    return new Graph(Sketch.of(Population.among(objects), null));
  }

  /**
   * Returns the part of the graph around some values: what shows or locks them, and what they show
   * or lock.
   */
  public static Graph around(List<? extends ValueNode> values) {
    List<ObjectNode> roots =
        values.stream()
            .map(ValueNode::root)
            .filter(ObjectNode.class::isInstance)
            .map(ObjectNode.class::cast)
            .toList();
    return new Graph(Sketch.of(Population.among(roots), Neighbourhood.of(values)));
  }

  /** Returns the graph in Graphviz's DOT language. */
  public String toDot() {
    return Dot.write(drawing);
  }

  /** Returns the graph as a Mermaid flowchart. */
  public String toMermaid() {
    return Mermaid.write(drawing);
  }
}
