package dev.shownif.format.stride;

import static java.util.Objects.requireNonNullElse;

import dev.shownif.model.AssetReference;
import dev.shownif.text.InputException;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the file of an asset by its id. Each file and folder is looked at once, when first needed.
 */
final class Catalog {
  private static final Pattern ROOT_ID =
      Pattern.compile("^Id\\*?: +[\"']?([\\p{XDigit}-]{36})", Pattern.MULTILINE);

  /** The files that were named as bases, which come before those beside an asset. */
  final List<Path> bases = new ArrayList<>();

  /** The files that come after those. */
  final List<Path> others = new ArrayList<>();

  private final Map<Path, Optional<UUID>> ids = new HashMap<>();
  private final Map<Path, List<Path>> folders = new HashMap<>();

  /**
   * Returns the files that could be a base, from the first place that has any. A copy of a file
   * keeps its id, so one that also has the name in the reference is preferred.
   */
  List<Path> find(AssetReference base, Path asker) {
    String name = base.location().substring(base.location().lastIndexOf('/') + 1);
    for (Supplier<List<Path>> place :
        List.<Supplier<List<Path>>>of(() -> bases, () -> beside(asker), () -> others)) {
      List<Path> found =
          withId(base.id(), place.get().stream().filter(file -> FilePaths.stem(file).equals(name)))
              .findFirst()
              .map(List::of)
              .orElseGet(() -> withId(base.id(), place.get().stream()).toList());
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private Stream<Path> withId(UUID id, Stream<Path> files) {
    return files.filter(file -> ids.computeIfAbsent(file, Catalog::idOf).equals(Optional.of(id)));
  }

  private List<Path> beside(Path file) {
    return folders.computeIfAbsent(
        requireNonNullElse(file.getParent(), Path.of("")), Catalog::list);
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Stride::recognizes).filter(Files::isRegularFile).sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      // The asker reports its base as missing.
      return List.of();
    }
  }

  /**
   * Tells whether a file has an id, without which it could never be found.
   *
   * @throws InputException if it cannot be read
   */
  boolean hasId(Path file) {
    return ids.computeIfAbsent(file, Catalog::readId).isPresent();
  }

  private static Optional<UUID> idOf(Path file) {
    try {
      return readId(file);
    } catch (InputException e) {
      // A file that cannot be read is nobody's base, and is reported if it is opened itself.
      return Optional.empty();
    }
  }

  private static Optional<UUID> readId(Path file) {
    Matcher id = ROOT_ID.matcher(Source.read(file).text());
    return id.find() ? Scalars.guid(id.group(1)) : Optional.empty();
  }
}
