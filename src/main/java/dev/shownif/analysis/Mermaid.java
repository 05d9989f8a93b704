package dev.shownif.analysis;

/** Writes a drawing as a Mermaid flowchart. */
final class Mermaid {
  /** What would end a label, or be read as HTML, Markdown, a directive, an icon or mathematics. */
  private static final String SPECIAL = "\"#&<>`|\\%$*:;";

  private final StringBuilder text = new StringBuilder("flowchart LR\n");

  private Mermaid() {}

  static String write(Drawing drawing) {
    Mermaid mermaid = new Mermaid();
    mermaid.contents(drawing.top(), "  ");
    for (Drawing.Edge edge : drawing.edges()) {
      String arrow = edge.locks() ? " -.->|" : " -->|";
      mermaid.line("  ", edge.from().id() + arrow + quote(edge.label()) + "| " + edge.to().id());
    }
    return mermaid.text.toString();
  }

  private void contents(Drawing.Cluster cluster, String indent) {
    for (Drawing.Shape shape : cluster.contents()) {
      if (shape instanceof Drawing.Cluster inner) {
        line(indent, "subgraph " + inner.id() + "[" + quote(inner.label()) + "]");
        contents(inner, indent + "  ");
        line(indent, "end");
      } else if (shape instanceof Drawing.Box box) {
        line(indent, box.id() + "[" + quote(box.label()) + "]");
        if (box.missing()) {
          line(indent, "style " + box.id() + " stroke:red,stroke-dasharray:4");
        }
      }
    }
  }

  private void line(String indent, String line) {
    text.append(indent).append(line).append('\n');
  }

  private static String quote(String label) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : (label.isEmpty() ? " " : label).toCharArray()) {
      quoted.append(SPECIAL.indexOf(c) < 0 ? String.valueOf(c) : "#" + (int) c + ";");
    }
    return quoted.append('"').toString();
  }
}
