package dev.shownif.format.stride;

import dev.shownif.format.stride.AssetParts.Origin;
import dev.shownif.model.AssetReference;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.History;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Workspace;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * A base that an asset names, and how to link to it once it is open.
 *
 * @param base its id and location
 * @param position where the asset first names it
 * @param link links and reconciles
 */
record Wanted(AssetReference base, Position position, Consumer<ObjectNode> link) {
  /**
   * Returns the archetype of a root, if it names one. {@code prepare} sees both before they are
   * linked.
   */
  static Optional<Wanted> archetypeOf(
      ObjectNode root, Supplier<ObjectNode> derived, BiConsumer<ObjectNode, ObjectNode> prepare) {
    if (!(root.find(GraphBuilder.ARCHETYPE).orElse(null) instanceof MemberNode member)
        || member.get() == null) {
      return Optional.empty();
    }
    Workspace workspace = root.workspace();
    Position position = member.property().position();
    Optional<AssetReference> archetype = AssetReference.parse(String.valueOf(member.get()));
    if (archetype.isEmpty()) {
      workspace.report(
          Diagnostic.warning(
              position, "an Archetype is written as id:location; the asset opens unlinked"));
    }
    return archetype.map(
        reference ->
            new Wanted(
                reference,
                position,
                base ->
                    tie(
                        workspace,
                        position,
                        () -> {
                          prepare.accept(derived.get(), base);
                          workspace.bases().link(derived.get(), base);
                        })));
  }

  /** Returns the archetype of an asset, or else the prefabs of its parts. */
  static List<Wanted> by(Asset asset, Original original, ValueTypes types) {
    InheritedTypes inherited = new InheritedTypes(original, types);
    Optional<Wanted> archetype = archetypeOf(asset.object(), asset::object, inherited::adopt);
    Hierarchy hierarchy = asset.hierarchy().orElse(null);
    if (archetype.isPresent() || hierarchy == null) {
      return archetype.stream().toList();
    }
    return hierarchy.parts().stream()
        .flatMap(part -> AssetParts.originOf(part).stream())
        .collect(
            Collectors.groupingBy(
                origin -> origin.asset().id(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            origins ->
                new Wanted(
                    origins.get(0).asset(),
                    origins.get(0).position(),
                    prefab -> linkParts(hierarchy, origins, prefab, types, inherited)))
        .toList();
  }

  /** Pairs parts with those of their prefab, instance by instance. */
  private static void linkParts(
      Hierarchy hierarchy,
      List<Origin> origins,
      ObjectNode prefab,
      ValueTypes types,
      InheritedTypes inherited) {
    Map<UUID, ObjectNode> baseParts = new HashMap<>();
    for (ObjectNode part : AssetParts.of(prefab, types).map(Hierarchy::parts).orElse(List.of())) {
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
        String missing =
            prefab + " has no part " + origin.basePart() + (base == null ? "" : " of this type");
        prefab
            .workspace()
            .report(
                Diagnostic.warning(
                    origin.position(), missing + "; the part stays as it is, unlinked"));
      }
    }
    tie(
        prefab.workspace(),
        origins.get(0).position(),
        () ->
            instances.forEach(
                (id, parts) -> {
                  parts.forEach(inherited::adopt);
                  hierarchy.link(parts, id);
                }));
  }

  /**
   * Links and reconciles. That is no step of the history, unless there are steps already: those may
   * have edited the base, and undoing them would then leave the derived asset out of step.
   */
  private static void tie(Workspace workspace, Position position, Runnable link) {
    History.Status history = workspace.history().status();
    try {
      if (history.canUndo() || history.canRedo()) {
        workspace.transaction(link);
      } else {
        workspace
            .loader()
            .load(
                () -> {
                  link.run();
                  return link;
                });
      }
    } catch (IllegalArgumentException e) {
      workspace.report(Diagnostic.warning(position, e.getMessage() + "; nothing is inherited"));
    }
  }

  /** Returns the warning that this base cannot be had. */
  Diagnostic lost(String why) {
    return Diagnostic.warning(
        position,
        "nothing is inherited from the base "
            + Printable.quote(base.location())
            + " ("
            + base.id()
            + "), which "
            + why);
  }

  /** Returns the warning that two files could be this base. */
  Diagnostic doubtful(Path taken, Path rival) {
    return Diagnostic.warning(
        position,
        "both %s and %s have the Id of the base %s; the first is used"
            .formatted(taken, rival, Printable.quote(base.location())));
  }
}
