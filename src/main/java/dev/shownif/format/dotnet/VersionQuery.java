package dev.shownif.format.dotnet;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Operator;
import dev.shownif.expr.Values;
import dev.shownif.model.view.Configurations;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function that asks whether some configuration has an identifier and, itself, a version at or
 * above the argument.
 *
 * @param name what conditions call it
 * @param identifierVariable what holds the identifier
 * @param identifier the framework or language in question
 * @param versionVariable what holds the version
 * @param reader how a version is read
 */
record VersionQuery(
    String name,
    String identifierVariable,
    String identifier,
    String versionVariable,
    Function<String, Optional<Version>> reader)
    implements NamedFunction.Body {

  static VersionQuery ofFramework(String name, String framework) {
    return new VersionQuery(
        name,
        ProjectVariables.FRAMEWORK,
        framework,
        ProjectVariables.FRAMEWORK_VERSION,
        Version::parse);
  }

  static VersionQuery ofLanguage(String name, String language) {
    return new VersionQuery(
        name,
        ProjectVariables.LANGUAGE,
        language,
        ProjectVariables.LANGUAGE_VERSION,
        Version::parseOfLanguage);
  }

  /** Returns a call, and refuses a constant that is no version. */
  Expr call(List<Expr> arguments) {
    if (arguments.get(0) instanceof Expr.Constant constant) {
      least(constant.value());
    }
    NamedFunction function =
        NamedFunction.of(name, 1, this).reading(identifierVariable, versionVariable);
    // The call implies this test, but only here can an explanation see it.
    Expr identified =
        Expr.compare(Expr.variable(identifierVariable), Operator.EQUAL, Expr.constant(identifier));
    return Expr.and(List.of(identified, new Expr.Call(function, arguments)));
  }

  @Override
  public Object apply(List<@Nullable Object> arguments, Values values) {
    Version least = least(arguments.get(0));
    Object identifiers = values.get(identifierVariable);
    Object versions = values.get(versionVariable);
    int count = Math.max(Configurations.count(identifiers), Configurations.count(versions));
    return IntStream.range(0, count)
        .filter(i -> identifier.equals(Configurations.in(i, identifiers)))
        .anyMatch(
            i -> read(Configurations.in(i, versions)).filter(v -> v.reaches(least)).isPresent());
  }

  private Version least(@Nullable Object argument) {
    return read(argument)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "'" + name + "' takes a version in quotes, such as \"8.0\""));
  }

  private Optional<Version> read(@Nullable Object value) {
    return value instanceof String text ? reader.apply(text.strip()) : Optional.empty();
  }
}
