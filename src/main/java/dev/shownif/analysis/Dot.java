package dev.shownif.analysis;

import com.google.common.graph.Traverser;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Writes a drawing for Graphviz. */
final class Dot {
  private static final String STYLE =
      """
        graph [rankdir=LR, compound=true, nodesep=0.15, fontname="Helvetica", labeljust=l, labelloc=t];
        node [shape=box, style="rounded,filled", fillcolor=white, height=0.3, fontname="Helvetica", fontsize=11];
        edge [color="#4a6785", fontcolor="#2b4a6b", arrowsize=0.7, fontname="Helvetica", fontsize=10];
      """;

  private final StringBuilder text = new StringBuilder("digraph conditions {\n" + STYLE);
  private final Set<String> targets = new HashSet<>();

  private Dot() {}

  static String write(Drawing drawing) {
    Dot dot = new Dot();
    drawing.edges().forEach(edge -> dot.targets.add(edge.to().id()));
    dot.contents(drawing.top(), "  ");
    dot.keepOrder(drawing.top());
    drawing.edges().forEach(dot::edge);
    return dot.text.append("}\n").toString();
  }

  private void contents(Drawing.Cluster cluster, String indent) {
    line(indent, "label=" + quote(cluster.label()) + ";");
    // An edge must end at a node, even if it is cut off at the cluster's border.
    if (targets.contains(cluster.id())) {
      line(indent, cluster.id() + " [shape=point, style=invis, height=0.02];");
    }
    for (Drawing.Shape shape : cluster.contents()) {
      if (shape instanceof Drawing.Cluster inner) {
        line(indent, "subgraph cluster_" + inner.id() + " {");
        line(indent, "  style=\"rounded,filled\"; color=\"#b5bfca\"; fillcolor=\"#4a67850f\";");
        contents(inner, indent + "  ");
        line(indent, "}");
      } else if (shape instanceof Drawing.Box box) {
        String style = box.missing() ? ", color=red, fontcolor=red, style=\"rounded,dashed\"" : "";
        line(indent, box.id() + " [label=" + quote(box.label()) + style + "];");
      }
    }
  }

  /**
   * Graphviz stacks parts that no edge joins from the bottom up. Unseen edges from one point to
   * each cluster, in order, have it start at the top.
   */
  private void keepOrder(Drawing.Cluster top) {
    Set<String> firsts = new LinkedHashSet<>();
    boolean opensCluster = false;
    for (Drawing.Shape shape :
        Traverser.<Drawing.Shape>forTree(
                each -> each instanceof Drawing.Cluster cluster ? cluster.contents() : List.of())
            .depthFirstPreOrder(top.contents())) {
      if (shape instanceof Drawing.Cluster) {
        opensCluster = true;
      } else if (opensCluster) {
        firsts.add(shape.id());
        opensCluster = false;
      }
    }
    if (firsts.size() > 1) {
      line("  ", "order [shape=point, style=invis];");
      firsts.forEach(id -> line("  ", "order -> " + id + " [style=invis, weight=0];"));
    }
  }

  private void edge(Drawing.Edge edge) {
    boolean toBorder = edge.to() instanceof Drawing.Cluster && !edge.inside();
    line(
        "  ",
        "%s -> %s [label=%s%s%s];"
            .formatted(
                edge.from().id(),
                edge.to().id(),
                quote(edge.label()),
                toBorder ? ", lhead=cluster_" + edge.to().id() : "",
                edge.locks() ? ", style=dashed" : ""));
  }

  private void line(String indent, String line) {
    text.append(indent).append(line).append('\n');
  }

  /** Graphviz reads entities in plain labels too. */
  private static String quote(String label) {
    return '"' + label.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
