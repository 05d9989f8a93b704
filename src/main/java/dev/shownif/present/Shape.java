package dev.shownif.present;

import dev.shownif.model.Change;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.DisplayGroup;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import io.reactivex.rxjava3.core.Observable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a presenter's children are made from. While it stays equal, nothing is rebuilt.
 *
 * @param container what is expanded under the presenter, if anything
 * @param schema an object's schema
 * @param items a collection's items
 * @param keys a map's keys
 * @param parts what stands under a single value
 */
record Shape(
    @Nullable ContainerNode container,
    @Nullable Schema schema,
    List<ItemNode> items,
    List<Object> keys,
    @Nullable ValueParts parts) {

  static Shape of(Presenter presenter) {
    ContainerNode container = presenter.isDropped() ? null : presenter.expanded();
    if (container instanceof ObjectNode object) {
      return new Shape(object, object.schema(), List.of(), List.of(), null);
    }
    if (container instanceof CollectionNode collection) {
      List<ItemNode> items = collection.children();
      List<Object> keys =
          collection.keyType().isEmpty()
              ? List.of()
              : items.stream().flatMap(item -> item.key().stream()).toList();
      return new Shape(collection, null, items, keys, null);
    }
    return new Shape(
        null, null, List.of(), List.of(), presenter.isDropped() ? null : ValueParts.of(presenter));
  }

  /**
   * Returns a stream that emits when a container may have another shape: true if a child may have
   * gone, whose streams have then ended though it may be back.
   */
  static Observable<Boolean> changes(ContainerNode container) {
    return container instanceof ObjectNode object
        ? object.schemas().skip(1).map(schema -> true)
        : container
            .changed()
            .filter(
                change ->
                    change.kind() != Change.Kind.UPDATE && change.kind() != Change.Kind.OVERRIDE)
            .map(change -> change.kind() == Change.Kind.REMOVE);
  }

  /** Returns the presenters that stand directly in a group of an object, or else the items. */
  LazyList<Presenter> children(Presenter parent, String group) {
    ValueParts ofValue = parts;
    if (ofValue != null) {
      return new LazyList<>(ofValue.size(), index -> ofValue.make(parent, index));
    }
    if (!(container instanceof ObjectNode object) || schema == null) {
      return new LazyList<>(items.size(), index -> item(parent, items.get(index)));
    }
    List<?> entries = entries(schema, group);
    return new LazyList<>(
        entries.size(),
        index ->
            entries.get(index) instanceof DisplayGroup inner
                ? Presenter.group(parent, inner, this)
                : member(parent, object, (Property) entries.get(index)));
  }

  private static List<?> entries(Schema schema, String group) {
    List<Property> properties = group.isEmpty() ? schema.properties() : schema.properties(group);
    if (schema.groups().isEmpty()) {
      return properties;
    }
    int depth = schema.groupsAround(group).size();
    List<Object> entries = new ArrayList<>();
    int at = 0;
    while (at < properties.size()) {
      Property property = properties.get(at);
      if (property.group().equals(group)) {
        entries.add(property);
        at++;
      } else {
        DisplayGroup inner = schema.groupsAround(property.group()).get(depth);
        entries.add(inner);
        at += schema.properties(inner.path()).size();
      }
    }
    return entries;
  }

  private static Presenter member(Presenter parent, ObjectNode object, Property property) {
    try {
      return Presenter.value(parent, object.member(property.name()), property);
    } catch (IllegalArgumentException removed) {
      // Another thread took the member away, and the rebuild that follows is still on its way.
      return Presenter.placeholder(parent, property);
    }
  }

  /** An item is edited as its list's hints say. */
  private static Presenter item(Presenter parent, ItemNode item) {
    Property list = parent.property();
    Property property =
        Property.of(item.name(), item.type())
            .label(item.key().map(Object::toString).orElse(""))
            .widget(list.widget())
            .limits(list.limits().min(), list.limits().max());
    return Presenter.value(parent, item, property);
  }
}
