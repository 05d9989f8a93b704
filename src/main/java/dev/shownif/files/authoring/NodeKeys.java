package dev.shownif.files.authoring;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Names an object by ids where a path has indexes, so that it is found after items have moved. */
final class NodeKeys {
  private NodeKeys() {}

  /** Returns the steps to an object from its root, or from the nearest object that has an id. */
  static List<Object> of(ObjectNode object) {
    Deque<Object> steps = new ArrayDeque<>();
    for (ContainerNode at = object; at.holder().isPresent(); ) {
      Optional<UUID> id = at instanceof ObjectNode each ? each.id() : Optional.empty();
      if (id.isPresent()) {
        steps.push(id.get());
        break;
      }
      ValueNode holder = at.holder().get();
      Optional<UUID> itemId = holder instanceof ItemNode item ? item.id() : Optional.empty();
      steps.push(itemId.isPresent() ? itemId.get() : holder.name());
      at = holder.parent();
    }
    return List.copyOf(steps);
  }

  /** Returns a root and all the objects in it. */
  static Stream<ObjectNode> objectsIn(ContainerNode root) {
    return Stream.concat(
            Stream.of(root),
            root.descendants().stream()
                .filter(value -> !value.isReference())
                .flatMap(value -> value.target().stream()))
        .filter(ObjectNode.class::isInstance)
        .map(ObjectNode.class::cast);
  }
}
