package dev.shownif.format.stride;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.model.load.Loader;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.FilePaths;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Opens assets in one workspace, each once, with the archetypes and prefabs that they derive from.
 * A base is found by its id: among {@link #addBases}, beside the asset, among {@link
 * #addOtherFiles}, and last among the assets opened so far. One that is missing is a warning in the
 * workspace, and the asset opens unlinked. A loader serves one thread at a time.
 */
public final class AssetLoader {
  private final Workspace workspace;
  private final Loader loader;
  private final ValueTypes types;
  private final Catalog catalog = new Catalog();
  private final Map<Path, Asset> assets = new ConcurrentHashMap<>();

  /** The files whose bases are being opened, outermost first. */
  private final Deque<Opening> chain = new ArrayDeque<>();

  private boolean linking = true;

  /** A file that is read, and waits for its bases. */
  private record Opening(
      Path file, Path key, ObjectNode object, Queue<Wanted> wanted, Runnable register) {}

  /** Makes a loader whose assets live in a workspace, and take their hints from its registry. */
  public AssetLoader(Workspace workspace) {
    this.workspace = workspace;
    this.loader = workspace.loader();
    this.types = new ValueTypes(workspace);
  }

  /**
   * Names files to look in first for a base. One that holds no asset with an id is a warning.
   *
   * @throws InputException if one cannot be read
   */
  public AssetLoader addBases(Collection<Path> files) {
    for (Path file : files) {
      loader.filesRead().note(file);
      if (!catalog.hasId(file)) {
        workspace.report(
            Diagnostic.warning(Position.of(file), "this cannot serve as a base: it has no Id"));
      }
      catalog.bases.add(file);
    }
    return this;
  }

  /**
   * Names files to look in for a base that is not beside its asset, such as all that will be
   * opened.
   */
  public AssetLoader addOtherFiles(Collection<Path> files) {
    catalog.others.addAll(files);
    return this;
  }

  /**
   * Says whether each asset is read alone from now on: no base is looked for, and nothing is
   * reconciled.
   */
  public AssetLoader setNoBase(boolean alone) {
    linking = !alone;
    return this;
  }

  /**
   * Returns the asset of a file, reconciled with its bases. A failure harms no other asset.
   *
   * @throws InputException if the file cannot be read, or its bases form a cycle
   */
  public Asset open(Path file) {
    Path key = FilePaths.identity(file);
    if (!assets.containsKey(key)) {
      openChain(file, this::read, base -> Optional.ofNullable(assets.get(base)).map(Asset::object));
    }
    return requireNonNull(assets.get(key));
  }

  private Opening read(Path file) {
    loader.filesRead().note(file);
    Source onDisk = Source.read(file);
    Source source = loader.filesRead().inPlaceOf(file, onDisk);
    Original original = Original.of(source);
    Entry root = original.parse(source).root();
    ObjectNode object =
        loader.load(
            () -> {
              GraphBuilder builder = new GraphBuilder(workspace, types, true);
              ObjectNode built = builder.asset(root, FilePaths.stem(file));
              original.remember(built, root, builder.entries);
              return loader.keep(built);
            });
    loader.knownTexts(object).note(file, onDisk.original());
    Asset asset =
        new Asset(
            object, file, original, types, other -> assets.containsKey(FilePaths.identity(other)));
    return new Opening(
        file,
        FilePaths.identity(file),
        object,
        new ArrayDeque<>(linking ? Wanted.by(asset, original, types) : List.of()),
        () -> {
          assets.put(FilePaths.identity(file), asset);
          loader.announce(Asset.class, asset);
        });
  }

  /**
   * Reads a file into a new instance of a class, and returns that wrapped, with the file's item ids
   * and overrides. Its archetype is the wrapped object of that id, or else is read into the same
   * class. A tag only chooses among the declared class, the subclasses that it permits, and {@code
   * subtypes}.
   *
   * @throws InputException if the file cannot be read, or a value does not fit its member
   */
  public ObjectNode load(Path file, Class<?> type, Class<?>... subtypes) {
    return openChain(
        file, each -> convert(each, type, List.of(subtypes)), base -> Optional.empty());
  }

  private Opening convert(Path file, Class<?> type, List<Class<?>> subtypes) {
    Source source = Source.read(file);
    Entry root = Original.of(source).parse(source).root();
    JavaMapping mapping = loader.load(() -> new JavaMapping(workspace, types, root, subtypes));
    ObjectNode object = loader.load(() -> mapping.convert(type, FilePaths.stem(file)));
    loader.knownTexts(object).note(file, source.original());
    Queue<Wanted> wanted = new ArrayDeque<>();
    if (linking) {
      Wanted.archetypeOf(mapping.source, () -> object, (own, base) -> {})
          .ifPresent(
              archetype ->
                  workspace
                      .resolve(archetype.base())
                      .filter(
                          known ->
                              known != object && known.instance().isPresent() && !isOpening(known))
                      .ifPresentOrElse(archetype.link(), () -> wanted.add(archetype)));
    }
    return new Opening(file, FilePaths.identity(file), object, wanted, () -> {});
  }

  private boolean isOpening(ObjectNode object) {
    return chain.stream().anyMatch(opening -> opening.object == object);
  }

  /** Opens a file and, depth first, its bases. Each is linked only when its own bases are. */
  private ObjectNode openChain(
      Path file, Function<Path, Opening> reader, Function<Path, Optional<ObjectNode>> known) {
    Opening first = reader.apply(file);
    chain.add(first);
    try {
      while (!chain.isEmpty()) {
        Opening last = chain.getLast();
        if (last.wanted.isEmpty()) {
          finish();
        } else if (!pursue(last.wanted.element(), last.file, reader, known)) {
          last.wanted.remove();
        }
      }
    } finally {
      chain.forEach(abandoned -> workspace.release(abandoned.object));
      chain.clear();
    }
    return first.object;
  }

  private void finish() {
    Opening done = chain.removeLast();
    done.register.run();
    catalog.others.add(done.file);
    if (!chain.isEmpty()) {
      chain.getLast().wanted.remove().link().accept(done.object);
    }
  }

  /** Links to a base, or gives it up, or else starts to open it and returns true. */
  private boolean pursue(
      Wanted wanted,
      Path asker,
      Function<Path, Opening> reader,
      Function<Path, Optional<ObjectNode>> known) {
    List<Path> found = catalog.find(wanted.base(), asker);
    if (found.isEmpty()) {
      workspace.report(wanted.lost("is not beside this file; name its file as a base"));
      return false;
    }
    Path file = found.get(0);
    Path key = FilePaths.identity(file);
    found.stream()
        .filter(other -> !FilePaths.identity(other).equals(key))
        .findFirst()
        .ifPresent(rival -> workspace.report(wanted.doubtful(file, rival)));
    Optional<ObjectNode> base = known.apply(key);
    if (base.isPresent()) {
      wanted.link().accept(base.get());
      return false;
    }
    refuseCycle(key);
    try {
      return chain.add(reader.apply(file));
    } catch (InputException e) {
      loader.filesRead().failed(file, e.diagnostic());
      workspace.report(
          wanted.lost(
              "cannot be read: " + e.diagnostic().position() + ": " + e.diagnostic().message()));
      return false;
    }
  }

  private void refuseCycle(Path key) {
    List<String> names =
        chain.stream()
            .dropWhile(opening -> !opening.key.equals(key))
            .map(opening -> String.valueOf(opening.file.getFileName()))
            .toList();
    if (!names.isEmpty()) {
      throw new InputException(
          Position.of(chain.getFirst().file),
          "the bases form a cycle: "
              + Printable.shorten(String.join(" -> ", names), 500)
              + " -> "
              + names.get(0));
    }
  }
}
