package dev.shownif.format.usd.layer;

import com.google.common.collect.Maps;
import dev.shownif.text.Position;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one layer says about a prim, or about one variant of it. Every map is in file order.
 *
 * @param specifier {@code def}, {@code over} or {@code class}; empty for a variant or a layer's
 *     root
 * @param typeName the schema type, or empty
 * @param metadata what stands in the parentheses
 * @param properties by name
 * @param children by name
 * @param variantSets by the set's name, then by the variant's
 * @param propertyOrder the names of {@code reorder properties}
 * @param childOrder the names of {@code reorder nameChildren} or {@code reorder rootPrims}
 * @param position where it starts, which tells it from every other spec
 */
public record PrimSpec(
    String specifier,
    String typeName,
    Metadata metadata,
    Map<String, PropertySpec> properties,
    Map<String, PrimSpec> children,
    Map<String, Map<String, PrimSpec>> variantSets,
    List<String> propertyOrder,
    List<String> childOrder,
    Position position) {

  /** Returns a prim to be written, without children. */
  public static PrimSpec of(
      String specifier, Metadata metadata, List<PropertySpec> properties, List<String> order) {
    return new PrimSpec(
        specifier,
        "",
        metadata,
        Maps.uniqueIndex(properties, PropertySpec::name),
        Map.of(),
        Map.of(),
        order,
        List.of(),
        Position.NONE);
  }

  /** Returns this with other children. */
  public PrimSpec withChildren(Map<String, PrimSpec> others) {
    return new PrimSpec(
        specifier,
        typeName,
        metadata,
        properties,
        others,
        variantSets,
        propertyOrder,
        childOrder,
        position);
  }

  /** Returns this with another value for a key that its metadata has. */
  public PrimSpec with(String key, Object value) {
    Metadata changed =
        new Metadata(
            metadata.fields().stream()
                .map(field -> field.key().equals(key) ? Metadata.Field.of(key, value) : field)
                .toList());
    return new PrimSpec(
        specifier,
        typeName,
        changed,
        properties,
        children,
        variantSets,
        propertyOrder,
        childOrder,
        position);
  }

  /** Returns this at another place. */
  public PrimSpec at(Position place) {
    return new PrimSpec(
        specifier,
        typeName,
        metadata,
        properties,
        children,
        variantSets,
        propertyOrder,
        childOrder,
        place);
  }

  /** Returns this with the values, metadata and children of a stronger {@code over} laid on it. */
  public PrimSpec overlaidBy(PrimSpec over) {
    Map<String, PropertySpec> allProperties = new LinkedHashMap<>(properties);
    over.properties.forEach(
        (name, spec) -> allProperties.merge(name, spec, PropertySpec::overlaidBy));
    Map<String, PrimSpec> allChildren = new LinkedHashMap<>(children);
    for (Map.Entry<String, PrimSpec> child : over.children.entrySet()) {
      PrimSpec own = children.get(child.getKey());
      allChildren.put(
          child.getKey(), own == null ? child.getValue() : own.overlaidBy(child.getValue()));
    }
    return new PrimSpec(
        specifier,
        typeName,
        metadata.overlaidBy(over.metadata),
        allProperties,
        allChildren,
        variantSets,
        over.propertyOrder.isEmpty() ? propertyOrder : over.propertyOrder,
        childOrder,
        position);
  }
}
