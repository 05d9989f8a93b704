package dev.shownif.format.dotnet;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.Expr;
import dev.shownif.expr.NamedFunction;
import dev.shownif.expr.Several;
import dev.shownif.expr.SyntaxException;
import dev.shownif.model.Schema;
import dev.shownif.model.Workspace;
import dev.shownif.text.InputException;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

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

  /**
   * What a project is opened with. Start from {@link #DEFAULT}.
   *
   * @param language whose files a folder gives: {@code CSharp}, {@code VisualBasic} or {@code
   *     FSharp}
   * @param capabilities the capabilities at the start
   * @param functions the program's own functions, which replace standard ones of their names
   * @param dimensions what {@link Project#dimensionVisibility} can be asked about
   * @param configurations how many rows {@link Project#valueVisibility} can be asked about
   */
  public record Options(
      String language,
      List<String> capabilities,
      List<NamedFunction> functions,
      List<String> dimensions,
      int configurations) {
    /** C#, no capabilities, the three usual dimensions, and two configurations. */
    public static final Options DEFAULT =
        new Options(
            "CSharp",
            List.of(),
            List.of(),
            List.of("Configuration", "Platform", "TargetFramework"),
            2);

    /**
     * Takes the language in any case, and copies the lists.
     *
     * @throws IllegalArgumentException if the language is unknown
     */
    public Options {
      Optional<String> known = RuleFiles.language(language);
      checkArgument(
          known.isPresent(),
          "the language is CSharp, VisualBasic or FSharp, not %s%s",
          Printable.quote(language),
          Spelling.didYouMean(language, RuleFiles.LANGUAGES.keySet()));
      checkArgument(configurations > 0, "a project cannot have %s configurations", configurations);
      language = known.get();
      capabilities = List.copyOf(capabilities);
      functions = List.copyOf(functions);
      dimensions = List.copyOf(dimensions);
    }

    /** Returns this with another language. */
    public Options language(String name) {
      return new Options(name, capabilities, functions, dimensions, configurations);
    }

    /** Returns this with other capabilities. */
    public Options capabilities(Collection<String> names) {
      return new Options(language, List.copyOf(names), functions, dimensions, configurations);
    }

    /** Returns this with one more function. */
    public Options with(NamedFunction function) {
      List<NamedFunction> more = Stream.concat(functions.stream(), Stream.of(function)).toList();
      return new Options(language, capabilities, more, dimensions, configurations);
    }

    /** Returns this with other dimensions. */
    public Options dimensions(List<String> names) {
      return new Options(language, capabilities, functions, names, configurations);
    }

    /** Returns this with another number of configurations. */
    public Options configurations(int count) {
      return new Options(language, capabilities, functions, dimensions, count);
    }
  }

  private DotNet() {}

  /**
   * Opens files and folders as a C# project in a workspace of its own.
   *
   * @throws InputException if a file cannot be read
   */
  public static Project open(Path... paths) {
    return open(List.of(paths), new Workspace(), Options.DEFAULT);
  }

  /**
   * Opens files and folders as one project. Files apply in the order given, except that an
   * extension waits for its base. A folder gives the rule files below it: those of no language, and
   * then those of the options' language. Warnings go to the workspace.
   *
   * @throws InputException if a file cannot be read
   */
  public static Project open(List<Path> paths, Workspace workspace, Options options) {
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
      List<Path> paths, Workspace workspace, Options options, Consumer<InputException> unreadable) {
    List<RuleFiles.RuleFile> files = RuleFiles.load(paths, options.language, unreadable);
    List<RuleElement> rules = files.stream().flatMap(file -> file.rules().stream()).toList();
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
   * Tells whether a file is an {@code .xaml} file whose root element is a rule, and not a window,
   * say. One with no root at all counts, so that opening it tells what is wrong. It never throws.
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
