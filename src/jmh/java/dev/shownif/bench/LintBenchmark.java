package dev.shownif.bench;

import dev.shownif.analysis.Finding;
import dev.shownif.analysis.Linter;
import dev.shownif.expr.Condition;
import dev.shownif.expr.Expr;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Checking grows with the number of conditions, and a hard one ends at its budget. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 4, time = 1)
public class LintBenchmark {
  /** One object in which every tenth property is a control, and every hundredth condition dead. */
  @State(Scope.Benchmark)
  public static class Form {
    @Param({"1000", "10000"})
    public int conditions;

    List<ObjectNode> objects;

    @Setup
    public void build() {
      List<Property> properties = new ArrayList<>();
      properties.add(Property.of("mode", Type.STRING, "a").oneOf("a", "b", "c"));
      for (int i = 0; i < conditions; i++) {
        String control = "p" + (i - 1) / 10 * 10;
        String range =
            "%s > %d && %s < %d".formatted(control, i, control, i % 100 == 1 ? i + 1 : i + 9);
        String condition = i == 0 ? "mode == 'b'" : "mode != 'a' && (" + range + ")";
        properties.add(Property.of("p" + i, Type.INT, 0).shownIf(condition).group("g" + i / 50));
      }
      objects = List.of(new Workspace().create(Schema.of("Form", properties, List.of())));
    }
  }

  /** One more pigeon than holes: to refute that takes a search exponentially many steps. */
  @State(Scope.Benchmark)
  public static class Pigeons {
    @Param({"10", "20"})
    public int holes;

    List<ObjectNode> objects;

    @Setup
    public void build() {
      List<Property> properties = new ArrayList<>();
      List<Expr> clauses = new ArrayList<>();
      for (int pigeon = 0; pigeon <= holes; pigeon++) {
        properties.add(Property.of("p" + pigeon, Type.INT, 0));
        clauses.add(Expr.parse("p%d >= 0 && p%d < %d".formatted(pigeon, pigeon, holes)));
        for (int other = 0; other < pigeon; other++) {
          clauses.add(Expr.parse("p%d != p%d".formatted(pigeon, other)));
        }
      }
      properties.add(Property.of("it", Type.INT, 0).shownIf(Condition.of(Expr.and(clauses))));
      objects = List.of(new Workspace().create(Schema.of("Pigeons", properties, List.of())));
    }
  }

  @Benchmark
  public List<Finding> check(Form form) {
    return Linter.check(form.objects);
  }

  @Benchmark
  public List<Finding> checkHard(Pigeons pigeons) {
    return Linter.check(pigeons.objects);
  }
}
