package dev.shownif.swing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.present.Presenter;
import dev.shownif.present.Updater;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The entities or UI elements of a Stride scene, prefab or page, which the tree lists under it. */
final class Parts {
  private static final List<String> KINDS = List.of("Entity", "UIElement");

  /**
   * The components of several entities share a row if they are of one type, wherever they stand.
   */
  static final Updater COMPONENTS_BY_TYPE =
      new Updater() {
        @Override
        public void updateNode(Presenter presenter) {
          if (presenter.property().name().equals("Components")) {
            Multiset<String> seen = HashMultiset.create();
            for (Presenter item : presenter.children()) {
              if (item.kind() == Presenter.Kind.ITEM && item.get() instanceof ObjectNode object) {
                String type = object.schema().name();
                item.matchBy(type + " " + seen.add(type, 1));
              }
            }
          }
        }
      };

  private Parts() {}

  /** Returns the list of an asset's parts, if it has one. */
  static Optional<ContainerNode> listOf(ObjectNode asset) {
    return asset.schema().property("Hierarchy").isEmpty()
        ? Optional.empty()
        : asset.find("Hierarchy.Parts").flatMap(ValueNode::target);
  }

  /** Returns each part, in the order of the file, with the parts that it names as its children. */
  static Map<ObjectNode, List<ObjectNode>> of(ObjectNode asset) {
    Map<ObjectNode, List<ObjectNode>> parts = new LinkedHashMap<>();
    for (ValueNode entry : listOf(asset).map(ContainerNode::children).orElse(List.of())) {
      KINDS.stream()
          .flatMap(kind -> entry.find(kind).flatMap(ValueNode::target).stream())
          .filter(ObjectNode.class::isInstance)
          .forEach(part -> parts.put((ObjectNode) part, new ArrayList<>()));
    }
    parts.forEach(
        (part, children) ->
            part.descendants().stream()
                .filter(Parts::namesChild)
                .flatMap(reference -> partAround(reference, parts.keySet()).stream())
                .forEach(children::add));
    return parts;
  }

  private static boolean namesChild(ValueNode node) {
    ValueNode member = node instanceof ItemNode ? node.parent().holder().orElse(node) : node;
    return node.isReference() && List.of("Children", "Content").contains(member.name());
  }

  private static Optional<ObjectNode> partAround(ValueNode reference, Set<ObjectNode> parts) {
    Optional<ContainerNode> at = reference.target();
    while (at.isPresent() && !parts.contains(at.orElseThrow())) {
      at = at.orElseThrow().holder().map(ValueNode::parent);
    }
    return at.map(ObjectNode.class::cast);
  }
}
