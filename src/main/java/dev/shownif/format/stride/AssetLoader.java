package dev.shownif.format.stride;

import static java.util.stream.Collectors.joining;

import dev.shownif.format.stride.Parts.Origin;
import dev.shownif.model.AssetReference;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.History;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.InputException;
import dev.shownif.text.Position;
import dev.shownif.text.io.Limits;
import dev.shownif.text.io.Printable;
import dev.shownif.text.io.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Opens assets in one workspace, each once, with the archetypes and prefabs that they derive from.
 * A base is found by its id: among {@link #withBases}, beside the asset, among {@link #among}, and
 * last among the assets opened so far. One that is missing is a warning in the workspace, and the
 * asset opens unlinked. A loader serves one thread at a time.
 */
public final class AssetLoader {
  private final Workspace workspace;
  private final ValueTypes types;
  private final Catalog catalog = new Catalog();
  private final Map<Path, Asset> assets = new LinkedHashMap<>();

  /** The files whose bases are being opened, outermost first. */
  private final Set<Path> chain = new LinkedHashSet<>();

  private boolean linking = true;

  /** Makes a loader whose assets live in a workspace, and take their hints from its registry. */
  public AssetLoader(Workspace workspace) {
    this.workspace = workspace;
    this.types = new ValueTypes(workspace);
  }

  /** Names files to look in first for a base. One that holds no asset with an id is a warning. */
  public AssetLoader withBases(Collection<Path> files) {
    for (Path file : files) {
      catalog.bases.add(file);
      catalog
          .problemWith(file)
          .ifPresent(problem -> warn(Position.of(file), "this cannot serve as a base: " + problem));
    }
    return this;
  }

  /**
   * Names files to look in for a base that is not beside its asset, such as all that will be
   * opened.
   */
  public AssetLoader among(Collection<Path> files) {
    catalog.others.addAll(files);
    return this;
  }

  /** Has each asset read alone from now on: no base is looked for, and nothing is reconciled. */
  public AssetLoader withoutBases() {
    linking = false;
    return this;
  }

  /**
   * Returns the asset of a file, reconciled with its bases. A failure harms no other asset.
   *
   * @throws InputException if the file cannot be read, or its bases form a cycle
   */
  public Asset open(Path file) {
    Path key = identity(file);
    Asset known = assets.get(key);
    if (known != null) {
      return known;
    }
    Source source = Source.read(file);
    Original original = Original.of(source);
    Entry root = original.parse(source).root();
    ObjectNode object =
        workspace.load(
            loading -> {
              GraphBuilder builder = new GraphBuilder(workspace, loading, types, true);
              ObjectNode built = builder.asset(root, Stride.stem(file));
              original.remember(built, root, builder.entries);
              return built;
            });
    Asset asset = new Asset(object, file, original, types);
    try {
      if (linking) {
        descend(file, () -> link(asset));
      }
    } catch (RuntimeException e) {
      workspace.release(object);
      throw e;
    }
    workspace.load(loading -> loading.keep(object));
    assets.put(key, asset);
    catalog.others.add(file);
    return asset;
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
    Source source = Source.read(file);
    Entry root = Original.of(source).parse(source).root();
    JavaBinding binding =
        workspace.load(
            loading -> new JavaBinding(workspace, loading, types, root, List.of(subtypes)));
    Optional<AssetReference> archetype = binding.archetype().filter(reference -> linking);
    Optional<ObjectNode> base =
        archetype.flatMap(
            reference ->
                workspace
                    .resolve(reference)
                    .filter(known -> known.instance().isPresent())
                    .or(
                        () ->
                            descend(
                                file,
                                () ->
                                    find(
                                        reference,
                                        file,
                                        root.position(),
                                        found -> load(found, type, subtypes)))));
    ObjectNode object =
        workspace.load(loading -> binding.convert(loading, type, Stride.stem(file)));
    base.ifPresent(found -> tie(root.position(), () -> workspace.bases().link(object, found)));
    return object;
  }

  /** Opens the bases of a file, and refuses a chain that comes back to it. */
  private <T> T descend(Path file, Supplier<T> opening) {
    Path key = identity(file);
    if (chain.size() >= Limits.DEPTH || !chain.add(key)) {
      String names =
          Stream.concat(chain.stream().dropWhile(each -> !each.equals(key)), Stream.of(key))
              .map(each -> String.valueOf(each.getFileName()))
              .collect(joining(" -> "));
      throw new BadChain(
          chain.contains(key)
              ? "the bases form a cycle: " + Printable.shorten(names, 500)
              : "the bases are " + Limits.TOO_DEEP);
    }
    try {
      return opening.get();
    } catch (BadChain e) {
      throw chain.size() > 1
          ? e
          : new InputException(Position.of(file), String.valueOf(e.getMessage()), e);
    } finally {
      chain.remove(key);
    }
  }

  /** Unlike an unreadable base, this fails every asset down the chain. */
  private static final class BadChain extends RuntimeException {
    BadChain(String message) {
      super(message);
    }
  }

  private Asset link(Asset asset) {
    ObjectNode object = asset.object();
    if (object.find(GraphBuilder.ARCHETYPE).orElse(null) instanceof MemberNode member
        && member.get() != null) {
      Position position = member.property().position();
      Optional<AssetReference> archetype = AssetReference.parse(String.valueOf(member.get()));
      if (archetype.isEmpty()) {
        warn(position, "an Archetype is written as id:location; the asset opens unlinked");
      }
      archetype
          .flatMap(reference -> find(reference, asset.file(), position, this::open))
          .ifPresent(base -> tie(position, () -> workspace.bases().link(object, base.object())));
    }
    if (workspace.bases().archetype(object).isEmpty()) {
      asset.hierarchy().ifPresent(hierarchy -> linkParts(asset, hierarchy));
    }
    return asset;
  }

  private void linkParts(Asset asset, Hierarchy hierarchy) {
    Map<UUID, List<Origin>> byPrefab = new LinkedHashMap<>();
    for (ObjectNode part : hierarchy.parts()) {
      Parts.originOf(part)
          .ifPresent(
              origin ->
                  byPrefab
                      .computeIfAbsent(origin.asset().id(), id -> new ArrayList<>())
                      .add(origin));
    }
    for (List<Origin> origins : byPrefab.values()) {
      Origin first = origins.get(0);
      Optional<Asset> prefab = find(first.asset(), asset.file(), first.position(), this::open);
      if (prefab.isPresent()) {
        instances(origins, prefab.get())
            .forEach((id, parts) -> tie(first.position(), () -> hierarchy.link(parts, id)));
      }
    }
  }

  /** Pairs parts with those of their prefab, instance by instance. */
  private Map<UUID, Map<ObjectNode, ObjectNode>> instances(List<Origin> origins, Asset prefab) {
    Map<UUID, ObjectNode> baseParts = new HashMap<>();
    for (ObjectNode part : prefab.hierarchy().map(Hierarchy::parts).orElse(List.of())) {
      part.id().ifPresent(id -> baseParts.putIfAbsent(id, part));
    }
    Map<UUID, Map<ObjectNode, ObjectNode>> instances = new LinkedHashMap<>();
    for (Origin origin : origins) {
      ObjectNode base = baseParts.get(origin.basePart());
      if (base != null && base.schema().name().equals(origin.part().schema().name())) {
        instances
            .computeIfAbsent(origin.instance(), id -> new LinkedHashMap<>())
            .put(origin.part(), base);
      } else {
        warn(
            origin.position(),
            prefab.object()
                + " has no part "
                + origin.basePart()
                + (base == null ? "" : " of this type")
                + "; the part stays as it is, unlinked");
      }
    }
    return instances;
  }

  private <T> Optional<T> find(
      AssetReference base, Path asker, Position position, Function<Path, T> opener) {
    String name = "the base " + Printable.quote(base.location()) + " (" + base.id() + ")";
    try {
      Optional<Path> file = catalog.find(base.id(), asker);
      if (file.isEmpty()) {
        warn(
            position,
            name
                + " is not beside this file, so nothing is inherited from it; name its file as a base");
        return Optional.empty();
      }
      return Optional.of(opener.apply(file.get()));
    } catch (InputException e) {
      warn(
          position,
          name
              + " cannot be read, so nothing is inherited from it: "
              + e.diagnostic().position()
              + ": "
              + e.diagnostic().message());
      return Optional.empty();
    }
  }

  /**
   * Links and reconciles. That is no step of the history, unless there are steps already: those may
   * have edited the base, and undoing them would then leave the derived asset out of step.
   */
  private void tie(Position position, Runnable link) {
    History.Status history = workspace.history().status();
    try {
      if (history.canUndo() || history.canRedo()) {
        link.run();
      } else {
        workspace.load(
            loading -> {
              link.run();
              return loading;
            });
      }
    } catch (IllegalArgumentException e) {
      warn(position, e.getMessage() + "; nothing is inherited");
    }
  }

  private void warn(Position position, String message) {
    workspace.report(Diagnostic.warning(position, message));
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      // Reading it will say what is wrong.
      return file.toAbsolutePath();
    }
  }
}
