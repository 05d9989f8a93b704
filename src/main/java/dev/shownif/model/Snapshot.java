package dev.shownif.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Copies the visible values of an object into plain maps and lists. */
final class Snapshot {
  private Snapshot() {}

  static Map<String, Object> of(ContainerNode container) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (ValueNode child : container.children()) {
      Object value = child.isVisible() ? copy(child) : null;
      if (value != null) {
        values.put(child instanceof ItemNode item ? item.keyText() : child.name(), value);
      }
    }
    return Collections.unmodifiableMap(values);
  }

  private static @Nullable Object copy(ValueNode node) {
    if (node.target == null) {
      return node.value;
    }
    if (node.expanded() == null) {
      return node.target.path();
    }
    if (node.target instanceof CollectionNode list && list.keyType().isEmpty()) {
      List<@Nullable Object> items = new ArrayList<>();
      for (ItemNode item : list.items) {
        items.add(copy(item));
      }
      return Collections.unmodifiableList(items);
    }
    return of(node.target);
  }
}
