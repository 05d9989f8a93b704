package dev.shownif.analysis;

import static dev.shownif.analysis.Forms.flag;
import static dev.shownif.analysis.Forms.objectOf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import java.util.List;
import org.junit.jupiter.api.Test;

class GraphTest {
  private static final Schema LAMP =
      Schema.of(
              "Lamp",
              flag("idle"),
              flag("on"),
              Property.of("n", Type.INT, 0).group("Beam"),
              flag("soft")
                  .shownIf("(n == 1 || 5 < n) && !typo")
                  .readOnlyIf("n != 1")
                  .group("Beam:Edge"))
          .with(DisplayGroup.of("Beam").shownIf("on"));

  @Test
  void groupsAreClustersAndEdgesCarryTheirTests() {
    assertThat(Graph.of(List.of(objectOf(LAMP))).toMermaid())
        .isEqualTo(
            """
            flowchart LR
              o0p0_on["on"]
              subgraph o0g1["Beam"]
                o0p1_n["n"]
                subgraph o0g2["Edge"]
                  o0p2_soft["soft"]
                end
              end
              o0p3_typo["typo"]
              style o0p3_typo stroke:red,stroke-dasharray:4
              o0p0_on -->|"on"| o0g1
              o0p1_n -->|"== 1 or #62; 5"| o0p2_soft
              o0p3_typo -->|"off"| o0p2_soft
              o0p1_n -.->|"locks if != 1"| o0p2_soft
            """);
  }

  @Test
  void anEdgeToAGroupEndsAtItsBorder() {
    assertThat(Graph.of(List.of(objectOf(LAMP))).toDot())
        .contains("subgraph cluster_o0g1 {", "o0p0_on -> o0g1 [label=\"on\", lhead=cluster_o0g1];");
  }

  @Test
  void aSharedSchemaIsDrawnOnce() {
    List<ObjectNode> objects =
        List.of(objectOf(LAMP), objectOf(flag("plain")), objectOf(LAMP), Forms.form("flag"));

    assertThat(Graph.of(objects).toDot())
        .containsOnlyOnce("label=\"soft\"")
        .contains("label=\"Lamp and 1 more\"", "label=\"Form\"");
  }

  @Test
  void markupStaysText() {
    Graph graph = Graph.of(List.of(objectOf(flag("on"), flag("\"];<b>&lt;\\N\n`").shownIf("on"))));

    assertThat(graph.toDot()).contains("[label=\"\\\"];<b>&amp;lt;\\\\N\\\\n`\"];");
    assertThat(graph.toMermaid()).contains("[\"#34;]#59;#60;b#62;#38;lt#59;#92;N#92;n#96;\"]");
  }

  @Test
  void aNeighbourhoodHasWhatControlsAPropertyAndWhatThatControls() {
    ObjectNode lamp =
        objectOf(
            Schema.of(
                    "Lamp",
                    flag("far"),
                    flag("on").shownIf("far"),
                    flag("wide"),
                    flag("other"),
                    flag("it").shownIf("wide").group("Beam"),
                    flag("sibling").shownIf("wide").group("Beam"),
                    flag("soft").readOnlyIf("it && other"))
                .with(DisplayGroup.of("Beam").shownIf("on")));

    assertThat(Graph.around(List.of(lamp.at("it"))).toMermaid())
        .isEqualTo(
            """
            flowchart LR
              o0p0_on["on"]
              o0p1_wide["wide"]
              subgraph o0g1["Beam"]
                o0p2_it["it"]
              end
              o0p3_soft["soft"]
              o0p0_on -->|"on"| o0g1
              o0p1_wide -->|"on"| o0p2_it
              o0p2_it -.->|"locks if on"| o0p3_soft
            """);
  }

  @Test
  void anEdgeNamesAnOptionByItsLabel() {
    assertThat(Graph.of(List.of(Forms.form("mode == 2 || mode == 7"))).toDot())
        .contains("label=\"== Rough or == 7\"");
  }

  @Test
  void unseenEdgesTellGraphvizTheOrderOfThePages() {
    ObjectNode form =
        objectOf(
            flag("a").group("One"),
            flag("b").group("One").shownIf("a"),
            flag("c").group("Two"),
            flag("d").group("Two").shownIf("c"));

    assertThat(Graph.of(List.of(form)).toDot())
        .containsSubsequence("order -> o0p0_a [style=invis", "order -> o0p2_c [style=invis");
  }
}
