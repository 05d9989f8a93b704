package dev.shownif.format.stride;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import dev.shownif.model.AssetReference;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.Hierarchy;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.ValueNode;
import dev.shownif.model.load.Loader;
import dev.shownif.model.load.PartLayout;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The {@code Hierarchy} of scenes, prefabs, UI pages and UI libraries, as their files lay it out.
 */
final class AssetParts implements PartLayout {
  static final String UI_ELEMENT = "UIElement";

  private static final List<String> KINDS = List.of("Entity", UI_ELEMENT);
  private static final String LIST = "Hierarchy.Parts";
  private static final String BASE = "Base";
  private static final String BASE_ASSET = "BasePartAsset";
  private static final String BASE_PART = "BasePartId";
  private static final String INSTANCE = "InstanceId";

  /**
   * What a part's {@code Base} says.
   *
   * @param part the part
   * @param position where it says that
   * @param asset the prefab
   * @param basePart the id of the part in the prefab
   * @param instance what the parts of one placement share
   */
  record Origin(
      ObjectNode part, Position position, AssetReference asset, UUID basePart, UUID instance) {}

  private final ValueTypes types;
  private final boolean library;

  private AssetParts(ValueTypes types, boolean library) {
    this.types = types;
    this.library = library;
  }

  /** Returns an asset's hierarchy, if it has one. */
  static Optional<Hierarchy> of(ObjectNode asset, ValueTypes types) {
    AssetParts layout = new AssetParts(types, asset.schema().name().endsWith("UILibraryAsset"));
    return collection(asset, LIST)
        .flatMap(
            parts ->
                collection(asset, "Hierarchy.RootParts")
                    .map(roots -> asset.workspace().loader().hierarchy(parts, roots, layout)));
  }

  private static Optional<CollectionNode> collection(Node from, String path) {
    return from.find(path)
        .flatMap(ValueNode::target)
        .filter(CollectionNode.class::isInstance)
        .map(CollectionNode.class::cast);
  }

  /** Returns the parts that are neither a root nor another's child. */
  static List<ObjectNode> unplaced(Hierarchy hierarchy) {
    Set<ContainerNode> placed = new HashSet<>();
    hierarchy.roots().children().forEach(root -> root.target().ifPresent(placed::add));
    hierarchy.parts().forEach(part -> placed.addAll(hierarchy.children(part)));
    return hierarchy.parts().stream().filter(part -> !placed.contains(part)).toList();
  }

  /** Returns what a part says of its base, and warns if that is incomplete. */
  static Optional<Origin> originOf(ObjectNode part) {
    ValueNode base = part.holder().flatMap(holder -> holder.parent().find(BASE)).orElse(null);
    if (!(base instanceof MemberNode member) || member.get() == null) {
      return Optional.empty();
    }
    Position position = member.property().position();
    Optional<AssetReference> asset = AssetReference.parse(text(base, BASE_ASSET));
    Optional<UUID> basePart = Scalars.guid(text(base, BASE_PART));
    Optional<UUID> instance = Scalars.guid(text(base, INSTANCE));
    if (asset.isEmpty() || basePart.isEmpty() || instance.isEmpty()) {
      part.workspace()
          .report(
              Diagnostic.warning(
                  position,
                  "a Base needs a BasePartAsset, a BasePartId and an InstanceId; the part stays unlinked"));
      return Optional.empty();
    }
    return Optional.of(new Origin(part, position, asset.get(), basePart.get(), instance.get()));
  }

  private static String text(Node from, String path) {
    return from.find(path).map(ValueNode::get).map(Object::toString).orElse("");
  }

  /**
   * Returns the items of a collection; if they are parts, each new one stands where its id falls.
   */
  static List<ItemNode> inFileOrder(CollectionNode items, Predicate<ItemNode> isOld) {
    ContainerNode root = items.root();
    // Under an archetype, the parts are paired by their places.
    if (items.hasItemIds()
        || !collection(root, LIST).equals(Optional.of(items))
        || root.find(GraphBuilder.ARCHETYPE).isPresent()) {
      return items.children();
    }
    Map<ItemNode, String> ids = Maps.toMap(items.children(), AssetParts::idOf);
    Queue<ItemNode> added =
        items.children().stream()
            .filter(isOld.negate())
            .sorted(Comparator.comparing(ids::get))
            .collect(Collectors.toCollection(ArrayDeque::new));
    List<ItemNode> merged = new ArrayList<>();
    for (ItemNode old : Iterables.filter(items.children(), isOld::test)) {
      while (!added.isEmpty()
          && requireNonNull(ids.get(added.element())).compareTo(ids.get(old)) < 0) {
        merged.add(added.remove());
      }
      merged.add(old);
    }
    merged.addAll(added);
    return merged;
  }

  private static String idOf(ItemNode entry) {
    return find(entry).flatMap(ObjectNode::id).map(UUID::toString).orElse("");
  }

  private static Optional<ObjectNode> find(Node entry) {
    return KINDS.stream()
        .flatMap(
            kind ->
                entry
                    .find(kind)
                    .filter(member -> !member.isReference())
                    .flatMap(ValueNode::target)
                    .stream())
        .filter(ObjectNode.class::isInstance)
        .map(ObjectNode.class::cast)
        .findFirst();
  }

  @Override
  public Optional<ObjectNode> partIn(ObjectNode entry) {
    return find(entry);
  }

  @Override
  public Object entryFor(Object part, ObjectNode base, UUID instanceId) {
    ObjectNode prefab = (ObjectNode) base.root();
    Loader loader = base.workspace().loader();
    return loader.load(
        () -> {
          Object origin =
              object(
                  loader,
                  BASE,
                  ImmutableMap.of(
                      BASE_ASSET, Asset.referenceTo(prefab).toString(),
                      BASE_PART, Asset.referenceTo(base).id().toString(),
                      INSTANCE, instanceId.toString()));
          return object(
              loader, "", ImmutableMap.of(base.holder().orElseThrow().name(), part, BASE, origin));
        });
  }

  private ObjectNode object(Loader loader, String name, Map<String, Object> values) {
    List<Property> properties = new ArrayList<>();
    values.forEach((member, value) -> properties.add(Property.of(member, types.of("", value))));
    ObjectNode object = loader.object(name, Schema.of("", properties, List.of()));
    values.forEach((member, value) -> loader.hold(object.member(member), value, false));
    return object;
  }

  @Override
  public boolean rootsBelongTogether() {
    return !library;
  }
}
