package dev.shownif.reactive;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.shownif.Recorder;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.eval.Operands;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A write costs what it flips, for every kind of comparison. */
class IndexTest {
  private static final int READERS = 20_000;

  private final Workspace workspace = new Workspace();
  private int flips;

  private ObjectNode subscribed(Property variable, int readers, IntFunction<Condition> conditions) {
    List<Property> properties =
        new ArrayList<>(List.of(variable, Property.of("on", Type.BOOL, true)));
    IntStream.range(0, readers)
        .forEach(i -> properties.add(Property.of("p" + i, Type.INT).shownIf(conditions.apply(i))));
    ObjectNode object = workspace.create(Schema.of("Many", properties, List.of()));
    object.children().forEach(member -> Recorder.of(member.visibility(), shown -> flips++));
    flips = 0;
    return object;
  }

  private long evaluationsOf(ObjectNode object, String name, Object value) {
    long before = workspace.evaluations();
    object.set(name, value);
    return workspace.evaluations() - before;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      int;    x > #;                    3
      long;   x >= #;                   3
      float;  # > x;                    3
      double; x <= # && on;             3
      int;    !(# <= x) || !on;         3
      long;   x == #;                   2
      float;  # != x;                   2
      string; x == '#';                 2
      string; !('#' != x) && on;        2
      """)
  void amongManyReadersAWriteEvaluatesOnlyThoseItFlips(String type, String condition, int flipped) {
    Type held =
        Map.of(
                "int",
                Type.INT,
                "long",
                Type.LONG,
                "float",
                Type.FLOAT,
                "double",
                Type.DOUBLE,
                "string",
                Type.STRING)
            .get(type);
    ObjectNode object =
        subscribed(
            Property.of("x", held, held.parse("500")),
            READERS,
            i -> Condition.parse(condition.replace("#", "" + i)));
    assertThat(evaluationsOf(object, "x", held.parse("503"))).isEqualTo(flipped);
    assertThat(flips).isEqualTo(flipped);
  }

  @Test
  void equalConditionsAreEvaluatedOnceAndABareVariableOnlyWhenItsTruthChanges() {
    ObjectNode object = subscribed(Property.of("x", Type.INT, 0), 1000, i -> Condition.parse("x"));
    assertThat(evaluationsOf(object, "x", 4)).isOne();
    assertThat(evaluationsOf(object, "x", 5)).isZero();
    assertThat(flips).isEqualTo(1000);
  }

  @Test
  void aComparisonBesideAFunctionIsStillIndexed() {
    Expr call = new Expr.Call(NamedFunction.of("yes", 0, (arguments, values) -> true), List.of());
    ObjectNode object =
        subscribed(
            Property.of("x", Type.INT, 0),
            1000,
            i -> Condition.of(Expr.and(List.of(call, Expr.parse("x == " + i)))));
    assertThat(evaluationsOf(object, "x", 7)).isEqualTo(2);
  }

  @Test
  void aFunctionIsRerunOnlyForWhatItLastRead() {
    NamedFunction either =
        NamedFunction.of(
            "either",
            0,
            (arguments, values) -> Operands.isTrue(values.get("on")) ? true : values.get("x"));
    ObjectNode object =
        subscribed(
            Property.of("x", Type.INT, 0), 1, i -> Condition.of(new Expr.Call(either, List.of())));
    assertThat(evaluationsOf(object, "x", 1)).isZero();
    assertThat(evaluationsOf(object, "on", false)).isOne();
    assertThat(evaluationsOf(object, "x", 0)).isOne();
    assertThat(flips).isOne();
  }

  @Test
  void aVeryLongChainAndAVeryDeepOneFollowTheirVariables() {
    String chain = IntStream.range(1, 40_000).mapToObj(i -> "x == " + i).collect(joining(" || "));
    String deep = "(x == 39999 || on && ".repeat(900) + "x > 50000" + ")".repeat(900);
    ObjectNode object =
        subscribed(
            Property.of("x", Type.INT, 0), 4, i -> Condition.parse(i % 2 == 0 ? chain : deep));
    object.set("x", 39_999);
    assertThat(flips).isEqualTo(4);
    assertThat(object.isVisible("p1")).isTrue();
    workspace.close();
  }
}
