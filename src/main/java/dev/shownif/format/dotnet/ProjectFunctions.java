package dev.shownif.format.dotnet;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.SExpressions;
import dev.shownif.expr.Values;
import dev.shownif.expr.eval.Intrinsics;
import dev.shownif.expr.eval.Operands;
import dev.shownif.model.view.Configurations;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The functions that read a project. Each is lowered to comparisons of variables where that is
 * possible, so that it is indexed; the rest declare or track what they read.
 */
final class ProjectFunctions {
  private static final String NET_FRAMEWORK = ".NETFramework";
  private static final String NET_CORE_APP = ".NETCoreApp";

  /** The value of a property whose page or name is computed. */
  private static final NamedFunction PROPERTY =
      NamedFunction.of("property", 2, (a, values) -> values.get(name(a.get(0), a.get(1))));

  private static final NamedFunction UNEVALUATED =
      NamedFunction.of(
          "unevaluated", 2, (a, values) -> unevaluatedValue(name(a.get(0), a.get(1)), values));

  private static final NamedFunction HAS_PLATFORM =
      NamedFunction.of("has-platform", 1, (a, values) -> hasPlatform(a.get(0), values))
          .reading(ProjectVariables.PLATFORM);

  private static final NamedFunction IN_CONFIGURATION =
      NamedFunction.of(
          "in-configuration",
          2,
          (a, values) -> Configurations.in((int) Operands.number(a.get(0)), a.get(1)));

  private static final NamedFunction IS_SEVERAL =
      NamedFunction.of("is-several", 1, (a, values) -> Configurations.count(a.get(0)) > 1);

  private static final List<VersionQuery> VERSION_QUERIES =
      List.of(
          VersionQuery.ofFramework("has-net-framework-version-or-greater", NET_FRAMEWORK),
          VersionQuery.ofFramework("has-net-core-app-version-or-greater", NET_CORE_APP),
          VersionQuery.ofLanguage("has-csharp-lang-version-or-greater", "C#"),
          VersionQuery.ofLanguage("has-vb-lang-version-or-greater", "VB"));

  private ProjectFunctions() {}

  /**
   * Returns the functions of a condition on a whole property.
   *
   * @param declared tells whether a property exists, and so has an unevaluated value of its own
   */
  static SExpressions standard(Predicate<String> declared) {
    SExpressions table =
        SExpressions.GENERAL
            .with("evaluated", 2, a -> agreed(property(a)))
            .with("unevaluated", 2, a -> unevaluated(a, declared))
            .with(
                "has-evaluated-value", 3, a -> Expr.compare(property(a), Operator.EQUAL, a.get(2)))
            .with("has-project-capability", 1, a -> has(DotNet.CAPABILITIES, a.get(0)))
            .with(
                "is-codespaces-client",
                0,
                a -> has(ProjectVariables.CODESPACES_CLIENT, Expr.constant(true)))
            .with("is-csharp", 0, a -> has(ProjectVariables.LANGUAGE, Expr.constant("C#")))
            .with("is-vb", 0, a -> has(ProjectVariables.LANGUAGE, Expr.constant("VB")))
            .with(
                "has-net-framework",
                0,
                a -> has(ProjectVariables.FRAMEWORK, Expr.constant(NET_FRAMEWORK)))
            .with(
                "has-net-core-app",
                0,
                a -> has(ProjectVariables.FRAMEWORK, Expr.constant(NET_CORE_APP)))
            .with(HAS_PLATFORM)
            .with("dimension", 0, a -> onlyIn("dimension", ProjectSchema.DIMENSION))
            .with(
                "has-evaluated-values", 0, a -> onlyIn("has-evaluated-values", ProjectSchema.ROW));
    for (VersionQuery query : VERSION_QUERIES) {
      table = table.with(query.name(), 1, query::call);
    }
    return table;
  }

  /** Returns the functions of a {@code DimensionVisibilityCondition}. */
  static SExpressions forDimension(SExpressions table, String dimension) {
    return table.with("dimension", 0, a -> Expr.constant(dimension));
  }

  /**
   * Returns the functions of a {@code ConfiguredValueVisibilityCondition}, for the row of one
   * configuration or the row that stands for all.
   */
  static SExpressions forRow(SExpressions table, String property, OptionalInt configuration) {
    if (configuration.isEmpty()) {
      return table.with("has-evaluated-values", 0, a -> call(IS_SEVERAL, Expr.variable(property)));
    }
    Expr index = Expr.constant(configuration.getAsInt());
    return table
        .with("has-evaluated-values", 0, a -> Expr.constant(false))
        .with("evaluated", 2, a -> call(IN_CONFIGURATION, index, property(a)));
  }

  private static Expr onlyIn(String function, String kind) {
    throw new IllegalArgumentException("'" + function + "' can be called only in a " + kind);
  }

  private static Expr has(String variable, Expr value) {
    return Expr.compare(Expr.variable(variable), Operator.EQUAL, value);
  }

  private static Expr property(List<Expr> arguments) {
    return fixedName(arguments)
        .map(Expr::variable)
        .orElseGet(() -> call(PROPERTY, arguments.get(0), arguments.get(1)));
  }

  private static Expr unevaluated(List<Expr> arguments, Predicate<String> declared) {
    Optional<String> name = fixedName(arguments);
    if (name.isEmpty()) {
      return agreed(new Expr.Call(UNEVALUATED, arguments));
    }
    Expr evaluated = agreed(Expr.variable(name.get()));
    if (!declared.test(name.get())) {
      return evaluated;
    }
    String own = ProjectVariables.unevaluated(name.get());
    Expr follows = has(own, Expr.constant(ProjectVariables.AS_EVALUATED));
    return call(Intrinsics.IF, follows, evaluated, agreed(Expr.variable(own)));
  }

  private static @Nullable Object unevaluatedValue(String property, Values values) {
    Object own = values.get(ProjectVariables.unevaluated(property));
    return own == null || own.equals(ProjectVariables.AS_EVALUATED) ? values.get(property) : own;
  }

  private static Optional<String> fixedName(List<Expr> arguments) {
    return arguments.get(0) instanceof Expr.Constant page
            && arguments.get(1) instanceof Expr.Constant property
        ? Optional.of(name(page.value(), property.value()))
        : Optional.empty();
  }

  private static String name(@Nullable Object page, @Nullable Object property) {
    checkArgument(
        page instanceof String && property instanceof String,
        "a page and a property are named by strings");
    return page + "/" + property;
  }

  private static boolean hasPlatform(@Nullable Object wanted, Values values) {
    Object platform = values.get(ProjectVariables.PLATFORM);
    return IntStream.range(0, Configurations.count(platform))
        .anyMatch(
            i ->
                Configurations.in(i, platform) instanceof String one
                    && wanted instanceof String name
                    && Ascii.equalsIgnoreCase(one, name));
  }

  private static Expr agreed(Expr value) {
    return call(Intrinsics.AGREED, value);
  }

  private static Expr call(NamedFunction function, Expr... arguments) {
    return new Expr.Call(function, List.of(arguments));
  }
}
