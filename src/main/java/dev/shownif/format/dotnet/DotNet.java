package dev.shownif.format.dotnet;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Expr;
import dev.shownif.expr.Several;
import dev.shownif.expr.SyntaxException;
import dev.shownif.model.Schema;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Opens the rule files of .NET project property pages.
 *
 * <pre>{@code
 * ObjectNode project = DotNet.open(Path.of("rules")).object();
 * project.visibility("Package/PackageLicenseFile").subscribe(row::setVisible);
 * project.set("Package/PackageLicenseKind", "File");
 * }</pre>
 */
public final class DotNet {
  /** The variable that holds a project's capabilities, as {@link Several} strings. */
  public static final String CAPABILITIES = "capabilities";

  private DotNet() {}

  /**
   * Opens files and folders as a C# project in a workspace of its own.
   *
   * @throws InputException if a file cannot be read
   */
  public static Project open(Path... paths) {
    return open(List.of(paths), new Workspace(), DotNetOptions.DEFAULT);
  }

  /**
   * Opens files and folders as one project. Files apply in the order given, except that an
   * extension waits for its base. A folder gives the rule files below it: those of no language, and
   * then those of the options' language. Warnings go to the workspace.
   *
   * @throws InputException if a file cannot be read
   */
  public static Project open(List<Path> paths, Workspace workspace, DotNetOptions options) {
    return open(
        paths,
        workspace,
        options,
        failure -> {
          throw failure;
        });
  }

  /** Opens files and folders as one project, and goes on without those that cannot be read. */
  public static Project open(
      List<Path> paths,
      Workspace workspace,
      DotNetOptions options,
      Consumer<InputException> unreadable) {
    List<RuleFiles.RuleFile> files = RuleFiles.load(paths, options.language, unreadable);
    List<RuleElement> rules = files.stream().flatMap(file -> file.rules().stream()).toList();
    rules.forEach(rule -> NoBreakSettings.check(rule.element(), workspace::report));
    Schema schema =
        ProjectSchema.of(PropertyPage.merge(rules, workspace::report), options, workspace::report);
    Map<String, Object> base =
        paths.stream().anyMatch(Files::isDirectory)
            ? Map.of(
                ProjectVariables.LANGUAGE,
                requireNonNull(RuleFiles.LANGUAGES.get(options.language)))
            : Map.of();
    return new Project(
        workspace.create(schema, schema.name(), base),
        files.stream().map(RuleFiles.RuleFile::path).toList(),
        options);
  }

  /**
   * Tells whether a file is an {@code .xaml} or {@code .xml} file whose root element is a rule, and
   * not a window, say. An {@code .xaml} file with no root at all counts, so that opening it tells
   * what is wrong. It never throws.
   */
  public static boolean recognizes(Path file) {
    return RuleFiles.isRuleFile(file);
  }

  /**
   * Parses a condition with all standard functions. Its variables are named {@code Page/Property},
   * {@link #CAPABILITIES} and {@code codespacesClient}; an unevaluated value is the evaluated one.
   *
   * @throws SyntaxException if the text is malformed or empty, or calls a function that is unknown
   *     or takes another number of arguments
   */
  public static Expr parse(String text) {
    return ProjectFunctions.standard(property -> false).parse(text);
  }
}
