package dev.shownif.format.usd.schema;

import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.FilesRead;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** What some {@code plugInfo.json} files, and those that they include, say about schemas. */
final class Plugins {
  static final String INDEX = "plugInfo.json";
  static final String SCHEMAS = "generatedSchema.usda";

  private static final int DEEPEST_WILDCARD = 20;

  /**
   * A type of a plugin.
   *
   * @param name what layers call it, or empty if it is no schema
   * @param kind its {@code schemaKind}, or empty
   * @param bases by their C++ names
   * @param file where its properties are
   */
  record PluginType(String name, String kind, List<String> bases, Path file) {}

  /** By a schema's name: the API schemas that ask to be applied to it. */
  final SetMultimap<String, String> autoApplied = HashMultimap.create();

  final Map<String, List<String>> variantFallbacks = new HashMap<>();
  final Set<Path> resourceFolders = new LinkedHashSet<>();

  private final Map<String, PluginType> byName = new HashMap<>();
  private final Map<String, PluginType> byClassName = new HashMap<>();
  private final Set<String> pluginNames = new HashSet<>();
  private final Set<Path> visited = new HashSet<>();
  private final FilesRead filesRead;
  private final Consumer<Diagnostic> report;

  Plugins(FilesRead filesRead, Consumer<Diagnostic> report) {
    this.filesRead = filesRead;
    this.report = report;
  }

  /**
   * Reads a file that the user named. What was read earlier wins.
   *
   * @throws InputException if that fails. A file that it includes only gets a warning.
   */
  void add(Path index) {
    Deque<Path> included = new ArrayDeque<>(read(index));
    while (!included.isEmpty()) {
      Lists.reverse(readIfPresent(included.pop())).forEach(included::push);
    }
  }

  /** Reads a file that may be missing. A malformed one gets a warning. */
  void addIfPresent(Path index) {
    filesRead.note(index);
    try {
      if (Files.isRegularFile(index)) {
        add(index);
      }
    } catch (InputException e) {
      leaveOut(index, e);
    }
  }

  private List<Path> readIfPresent(Path index) {
    filesRead.note(index);
    try {
      return Files.isRegularFile(index) ? read(index) : List.of();
    } catch (InputException e) {
      leaveOut(index, e);
      return List.of();
    }
  }

  private void leaveOut(Path index, InputException failure) {
    Diagnostic cause = failure.diagnostic();
    filesRead.failed(index, cause);
    report.accept(
        Diagnostic.warning(cause.position(), "its plugins are left out: " + cause.message()));
  }

  /** Takes in a file's plugins, and returns the files that it includes. */
  private List<Path> read(Path index) {
    if (!visited.add(FilePaths.identity(index))) {
      return List.of();
    }
    filesRead.note(index);
    PlugInfoValue top = PlugInfoValue.parse(Source.read(index));
    try {
      top.get("Plugins").items().forEach(plugin -> take(plugin, index));
      return top.get("Includes").texts().stream()
          .flatMap(pattern -> matches(index, pattern).stream())
          .toList();
    } catch (InvalidPathException e) {
      throw new InputException(
          Position.of(index), Printable.quote(e.getInput()) + " is no file name", e);
    }
  }

  private void take(PlugInfoValue plugin, Path index) {
    if (!plugin.get("Name").text().map(pluginNames::add).orElse(true)) {
      return;
    }
    Path resources =
        index
            .resolveSibling(FilePaths.parse(plugin.get("Root").text().orElse(".")))
            .resolve(FilePaths.parse(plugin.get("ResourcePath").text().orElse(".")))
            .normalize();
    PlugInfoValue info = plugin.get("Info");
    info.get("Types").members().forEach((className, type) -> take(className, type, resources));
    info.get("AutoApplyAPISchemas").members().forEach(this::takeAutoApply);
    info.get("UsdVariantFallbacks")
        .members()
        .forEach((set, choices) -> variantFallbacks.putIfAbsent(set, choices.texts()));
  }

  private void take(String className, PlugInfoValue declared, Path resources) {
    String name =
        declared
            .get("schemaIdentifier")
            .text()
            .or(() -> declared.get("alias").get("UsdSchemaBase").text())
            .orElse("");
    PluginType type =
        new PluginType(
            name,
            declared.get("schemaKind").text().orElse(""),
            declared.get("bases").texts(),
            resources.resolve(SCHEMAS));
    byClassName.putIfAbsent(className, type);
    if (!name.isEmpty() && byName.putIfAbsent(name, type) == null) {
      resourceFolders.add(resources);
      takeAutoApply(name, declared);
    }
  }

  private void takeAutoApply(String api, PlugInfoValue declared) {
    declared.get("apiSchemaAutoApplyTo").texts().forEach(target -> autoApplied.put(target, api));
  }

  /** A {@code *} matches within a name, and {@code **} across folders. */
  private List<Path> matches(Path index, String written) {
    String pattern = written.endsWith("/") ? written + INDEX : written;
    int star = pattern.indexOf('*');
    if (star < 0) {
      return List.of(index.resolveSibling(FilePaths.parse(pattern)));
    }
    int fixed = pattern.lastIndexOf('/', star) + 1;
    Path folder = index.resolveSibling(FilePaths.parse(pattern.substring(0, fixed) + "."));
    String rest = pattern.substring(fixed);
    int depth = rest.contains("**") ? DEEPEST_WILDCARD : CharMatcher.is('/').countIn(rest) + 1;
    List<Path> found = new ArrayList<>();
    collect(folder.normalize(), "", rest, depth, new HashSet<>(), found);
    return found;
  }

  private static void collect(
      Path folder, String way, String pattern, int depth, Set<Path> listed, List<Path> found) {
    String[] names = folder.toAbsolutePath().toFile().list();
    if (names == null || depth == 0 || !listed.add(FilePaths.identity(folder))) {
      return;
    }
    Arrays.sort(names);
    for (String name : names) {
      Path entry = folder.resolve(name);
      if (Files.isDirectory(entry)) {
        collect(entry, way + name + "/", pattern, depth - 1, listed, found);
      } else if (fits(way + name, pattern)) {
        found.add(entry);
      }
    }
  }

  /** Matches without backtracking, which many stars would make endless. */
  private static boolean fits(String path, String pattern) {
    boolean[] reached = new boolean[path.length() + 1];
    reached[0] = true;
    for (int i = 0; i < pattern.length(); i++) {
      char wanted = pattern.charAt(i);
      boolean crossesFolders = pattern.startsWith("**", i);
      boolean[] next = new boolean[reached.length];
      for (int end = 0; end < next.length; end++) {
        char last = end == 0 ? 0 : path.charAt(end - 1);
        next[end] =
            wanted == '*'
                ? reached[end] || (end > 0 && next[end - 1] && (crossesFolders || last != '/'))
                : end > 0 && reached[end - 1] && last == wanted;
      }
      reached = next;
    }
    return reached[path.length()];
  }

  Optional<PluginType> type(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  /** Returns the name of a schema, and those of all that it derives from. */
  Set<String> lineage(String name) {
    Set<String> names = new HashSet<>(Set.of(name));
    Set<String> classes = new HashSet<>();
    Deque<PluginType> open = new ArrayDeque<>(type(name).stream().toList());
    while (!open.isEmpty()) {
      PluginType next = open.pop();
      names.add(next.name);
      next.bases.stream()
          .filter(classes::add)
          .map(byClassName::get)
          .filter(Objects::nonNull)
          .forEach(open::push);
    }
    return names;
  }
}
