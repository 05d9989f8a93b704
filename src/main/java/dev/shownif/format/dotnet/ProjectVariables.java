package dev.shownif.format.dotnet;

import java.util.List;

/** The names under which conditions read a project. */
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
}
