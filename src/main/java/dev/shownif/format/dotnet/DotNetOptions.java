package dev.shownif.format.dotnet;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.expr.NamedFunction;
import dev.shownif.model.view.Configurations;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Spelling;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a project is opened. Immutable; each method returns a changed copy. */
public final class DotNetOptions {
  private static final List<String> USUAL = List.of("Debug", "Release");

  /** C#, no capabilities, the three usual dimensions, and the configurations Debug and Release. */
  public static final DotNetOptions DEFAULT =
      new DotNetOptions(
          "CSharp",
          List.of(),
          List.of(),
          List.of("Configuration", "Platform", "TargetFramework"),
          USUAL);

  final String language;
  final List<String> capabilities;
  final List<NamedFunction> functions;
  final List<String> dimensions;
  final List<String> configurations;

  private DotNetOptions(
      String language,
      List<String> capabilities,
      List<NamedFunction> functions,
      List<String> dimensions,
      List<String> configurations) {
    this.language = language;
    this.capabilities = capabilities;
    this.functions = functions;
    this.dimensions = dimensions;
    this.configurations = configurations;
  }

  /**
   * Says whose files a folder gives: {@code CSharp}, {@code VisualBasic} or {@code FSharp}, in any
   * case.
   *
   * @throws IllegalArgumentException if it is none of those
   */
  public DotNetOptions language(String name) {
    Optional<String> known = RuleFiles.language(name);
    checkArgument(
        known.isPresent(),
        "the language is CSharp, VisualBasic or FSharp, not %s%s",
        Printable.quote(name),
        Spelling.didYouMean(name, RuleFiles.LANGUAGES.keySet()));
    return new DotNetOptions(known.get(), capabilities, functions, dimensions, configurations);
  }

  /** Gives the project these capabilities at the start. */
  public DotNetOptions capabilities(Collection<String> names) {
    return new DotNetOptions(language, List.copyOf(names), functions, dimensions, configurations);
  }

  /** Adds a program's own function, in place of a standard one of its name. */
  public DotNetOptions with(NamedFunction function) {
    List<NamedFunction> more = Stream.concat(functions.stream(), Stream.of(function)).toList();
    return new DotNetOptions(language, capabilities, more, dimensions, configurations);
  }

  /** Says what {@link Project#dimensionVisibility} can be asked about. */
  public DotNetOptions dimensions(List<String> names) {
    return new DotNetOptions(language, capabilities, functions, List.copyOf(names), configurations);
  }

  /**
   * Says how many configurations there are, and so how many rows {@link
   * Project#valueVisibility(String, int)} can be asked about. Those beyond the ones that have names
   * are numbered.
   *
   * @throws IllegalArgumentException if that is less than one
   */
  public DotNetOptions configurations(int count) {
    checkArgument(count > 0, "a project cannot have %s configurations", count);
    List<String> names =
        IntStream.range(0, count)
            .mapToObj(
                i -> i < configurations.size() ? configurations.get(i) : Configurations.numbered(i))
            .toList();
    return new DotNetOptions(language, capabilities, functions, dimensions, names);
  }

  /**
   * Names the configurations, in the order in which a property that varies holds its values.
   *
   * @throws IllegalArgumentException if there is none, or a name is blank, has a semicolon or is
   *     given twice
   */
  public DotNetOptions configurations(List<String> names) {
    checkArgument(!names.isEmpty(), "a project needs a configuration");
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      checkArgument(
          !name.isBlank() && !name.contains(Configurations.SEPARATOR),
          "%s cannot name a configuration: it is blank or has a semicolon",
          Printable.quote(name));
      checkArgument(seen.add(name), "the configuration %s is named twice", Printable.quote(name));
    }
    return new DotNetOptions(language, capabilities, functions, dimensions, List.copyOf(names));
  }
}
