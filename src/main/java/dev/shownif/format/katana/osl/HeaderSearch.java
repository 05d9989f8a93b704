package dev.shownif.format.katana.osl;

import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Source;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds and reads the headers of one shader, and remembers where it looked. */
final class HeaderSearch {
  /** Headers that each include the next twice could otherwise ask for any amount of time. */
  private static final int MOST_INCLUDES = 10_000;

  private static final int MOST_CHARS = 64 << 20;

  /** The headers that were found. */
  final Set<Path> found = new LinkedHashSet<>();

  /** The places where a header was looked for in vain. */
  final Set<Path> absent = new LinkedHashSet<>();

  private final Path shader;
  private final List<Path> folders;
  private final Map<Path, Source> sources = new HashMap<>();
  private final Set<Path> once = new HashSet<>();
  private int includes;
  private long chars;

  HeaderSearch(Path shader, List<Path> folders) {
    this.shader = shader;
    this.folders = folders;
  }

  /** Looks beside the file that asks, then beside the shader, then in the include folders. */
  Optional<Path> find(String name, Path asker, OslToken directive) {
    if (++includes > MOST_INCLUDES) {
      throw directive.error(
          "the shader includes headers more often than the limit of 10,000 times");
    }
    List<Path> places = new ArrayList<>();
    try {
      places.add(asker.resolveSibling(name));
      places.add(shader.resolveSibling(name));
      folders.forEach(folder -> places.add(folder.resolve(name)));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
    for (Path place : places) {
      // Reading a pipe or a device might never end.
      if (Files.isRegularFile(place)) {
        found.add(place);
        return Optional.of(place);
      }
      absent.add(place);
    }
    return Optional.empty();
  }

  /** Returns the text of a header, unless {@code #pragma once} has closed it. */
  Optional<Source> read(Path header, OslToken directive) {
    if (once.contains(FilePaths.identity(header))) {
      return Optional.empty();
    }
    Source source = sources.computeIfAbsent(header, HeaderFiles::text);
    chars += source.text().length();
    if (chars > MOST_CHARS) {
      throw directive.error("the included text is longer than the limit of 64 MiB");
    }
    return Optional.of(source);
  }

  void close(Path file) {
    once.add(FilePaths.identity(file));
  }
}
