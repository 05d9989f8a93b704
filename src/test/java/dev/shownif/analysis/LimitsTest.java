package dev.shownif.analysis;

import static dev.shownif.analysis.Forms.flag;
import static dev.shownif.analysis.Forms.objectOf;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Input at the limits ends, on a small stack, with short messages. */
@Tag("long")
class LimitsTest {
  private static void analyse(ObjectNode form, String findings, int edits) throws Exception {
    FutureTask<Void> task =
        new FutureTask<>(
            () -> {
              assertThat(String.join(", ", Forms.findings(form))).isEqualTo(findings);
              assertThat(Explanation.of(form.at("it")).toString()).hasSizeLessThan(2000);
              assertThat(Reveal.of(form.at("it")).map(r -> r.edits().size()).orElse(0))
                  .isEqualTo(edits);
              assertThat(Graph.of(List.of(form)).toDot()).contains("->");
            },
            null);
    new Thread(null, task, "small stack", 1 << 20).start();
    task.get();
  }

  private static ObjectNode flags(int count, IntFunction<String> conditions, String condition) {
    List<Property> properties = new ArrayList<>(List.of(flag("it").shownIf(condition)));
    IntStream.range(0, count)
        .forEach(i -> properties.add(flag("v" + i).shownIf(conditions.apply(i))));
    return objectOf(Schema.of("Flags", properties, List.of()));
  }

  private static String chain(int count, String operator, IntFunction<String> operand) {
    return IntStream.range(0, count).mapToObj(operand).collect(joining(operator));
  }

  @Test
  void aLongChainOnOneVariable() throws Exception {
    analyse(Forms.form(chain(40_000, " || ", i -> "n == " + (i + 1))), "", 1);
  }

  @Test
  void aLongChainOfVariables() throws Exception {
    analyse(flags(20_000, i -> "", chain(20_000, " || ", i -> "v" + i)), "", 1);
  }

  @Test
  void manyEditsAtOnce() throws Exception {
    analyse(flags(300, i -> "", chain(300, " && ", i -> "v" + i)), "", 300);
  }

  @Test
  void deepNesting() throws Exception {
    String nested = chain(900, "", i -> "v" + i + (i % 2 == 0 ? " || (" : " && ("));
    analyse(flags(900, i -> "", nested + "v0" + ")".repeat(900)), "", 1);
  }

  @Test
  void aLongCycle() throws Exception {
    analyse(flags(5_000, i -> "v" + (i + 1) % 5_000, "v0"), "v0 trap", 1);
  }

  @Test
  void deepGroups() throws Exception {
    List<DisplayGroup> groups =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(
                depth -> DisplayGroup.of("g:".repeat(depth)).shownIf(depth % 100 == 0 ? "on" : ""))
            .toList();
    List<Property> properties = List.of(flag("on"), flag("it").group("g:".repeat(1000)));
    analyse(objectOf(Schema.of("Deep", properties, groups)), "", 1);
  }
}
