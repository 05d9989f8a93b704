package dev.shownif.format.usd.schema;

import com.google.common.base.Splitter;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where schemas and search paths are looked for.
 *
 * @param named what the user gave: schema files, {@code plugInfo.json} files and folders
 * @param pluginPath the places of {@code PXR_PLUGINPATH_NAME}
 * @param commandPath the folders of {@code PATH}
 * @param searchPath the folders of {@code PXR_AR_DEFAULT_SEARCH_PATH}
 */
public record SchemaSources(
    List<Path> named, List<Path> pluginPath, List<Path> commandPath, List<Path> searchPath) {
  /** Nowhere. */
  public static final SchemaSources NONE =
      new SchemaSources(List.of(), List.of(), List.of(), List.of());

  /** Where an installation has its plugins. */
  private static final List<String> INSTALLED = List.of("lib/usd", "lib64/usd", "plugin/usd");

  /** Returns this with other named places. */
  public SchemaSources naming(List<Path> places) {
    return new SchemaSources(List.copyOf(places), pluginPath, commandPath, searchPath);
  }

  /** Returns this with the places that some environment variables give. */
  public SchemaSources in(Map<String, String> environment) {
    return new SchemaSources(
        named,
        list(environment, "PXR_PLUGINPATH_NAME"),
        list(environment, "PATH"),
        list(environment, "PXR_AR_DEFAULT_SEARCH_PATH"));
  }

  /** Windows calls its PATH {@code Path}. */
  private static List<Path> list(Map<String, String> environment, String variable) {
    String value =
        environment.getOrDefault(
            variable, variable.equals("PATH") ? environment.getOrDefault("Path", "") : "");
    List<Path> places = new ArrayList<>();
    for (String place : Splitter.on(File.pathSeparatorChar).omitEmptyStrings().split(value)) {
      try {
        places.add(FilePaths.parse(place));
      } catch (InvalidPathException e) {
        // It leads nowhere, as a folder that does not exist does.
      }
    }
    return List.copyOf(places);
  }

  /**
   * Adds the plugins of all these places, and returns the schema files that were named themselves.
   *
   * @throws InputException if a named place cannot be read, or holds no schemas
   */
  List<Path> gather(Plugins plugins) {
    List<Path> files = new ArrayList<>();
    for (Path place : named) {
      for (Path file : Files.isDirectory(place) ? within(place) : List.of(place)) {
        if (FilePaths.extension(file).equals("json")) {
          plugins.add(file);
        } else {
          files.add(file);
        }
      }
    }
    for (Path place : pluginPath) {
      plugins.addIfPresent(Files.isDirectory(place) ? place.resolve(Plugins.INDEX) : place);
    }
    installation().forEach(plugins::addIfPresent);
    return files;
  }

  /** Takes a folder for an installation, a plugin, a plugin's resources or a schema's source. */
  private static List<Path> within(Path folder) {
    return Stream.concat(
            Stream.of(indexesOf(folder)),
            Stream.of(Plugins.INDEX, "resources/" + Plugins.INDEX, Plugins.SCHEMAS, "schema.usda")
                .map(name -> Stream.of(folder.resolve(name)).filter(Files::exists).toList()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    Position.of(folder),
                    "the folder holds no schemas: expected plugInfo.json, generatedSchema.usda or,"
                        + " as in an installation, lib/usd/plugInfo.json"));
  }

  private static List<Path> indexesOf(Path installation) {
    return INSTALLED.stream()
        .map(folder -> installation.resolve(folder).resolve(Plugins.INDEX))
        .filter(Files::isRegularFile)
        .toList();
  }

  /** Returns the plugins around the first {@code usdcat} that has any. It may be a link to them. */
  private List<Path> installation() {
    return commandPath.stream()
        .flatMap(folder -> Stream.of(folder.resolve("usdcat"), folder.resolve("usdcat.exe")))
        .filter(Files::isRegularFile)
        .flatMap(command -> Stream.of(FilePaths.identity(command), FilePaths.whole(command)))
        .map(command -> indexesOf(command.resolveSibling("..").normalize()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}
