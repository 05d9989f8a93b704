package dev.shownif.format.dotnet;

import com.google.common.collect.Iterables;
import dev.shownif.expr.Several;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The names under which conditions read a project, and how values line up by configuration. */
final class ProjectVariables {
  static final String CODESPACES_CLIENT = "codespacesClient";

  /** What an unevaluated value holds until it is set apart. */
  static final String AS_EVALUATED = "(as evaluated)";

  static final String LANGUAGE = "ConfigurationGeneralPage/Language";
  static final String LANGUAGE_VERSION = "ConfigurationGeneralPage/LangVersion";
  static final String FRAMEWORK = "ConfigurationGeneralPage/TargetFrameworkIdentifier";
  static final String FRAMEWORK_VERSION = "ConfigurationGeneralPage/TargetFrameworkVersion";
  static final String PLATFORM = "ConfigurationGeneralPage/TargetPlatformIdentifier";

  /** What the functions read without a condition naming it. */
  static final List<String> IMPLICIT =
      List.of(LANGUAGE, LANGUAGE_VERSION, FRAMEWORK, FRAMEWORK_VERSION, PLATFORM);

  private ProjectVariables() {}

  static String unevaluated(String property) {
    return "unevaluated:" + property;
  }

  /** Names the member that is shown while a property may vary by a dimension. */
  static String dimension(String property, String dimension) {
    return property + " by " + dimension;
  }

  /** Names the member that is shown while one configuration's row is, or the row for all. */
  static String row(String property, OptionalInt configuration) {
    return property + " in " + (configuration.isPresent() ? configuration.getAsInt() : "all");
  }

  /** Returns how many configurations a value tells apart. */
  static int configurations(@Nullable Object value) {
    return value instanceof Several several ? several.values().size() : 1;
  }

  /** Returns a value in one configuration. A single value holds in all. */
  static @Nullable Object in(int configuration, @Nullable Object value) {
    if (!(value instanceof Several several)) {
      return value;
    }
    List<Object> values = several.values();
    return values.size() == 1 ? values.get(0) : Iterables.get(values, configuration, null);
  }
}
