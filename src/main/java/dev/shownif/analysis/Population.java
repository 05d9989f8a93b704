package dev.shownif.analysis;

import com.google.common.collect.Lists;
import dev.shownif.analysis.logic.ConditionSite;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Property;
import dev.shownif.model.Schema;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The objects of one schema, which are analysed as one.
 *
 * @param instances at least one, in the order found
 */
record Population(Schema schema, List<ObjectNode> instances) {
  /**
   * Sorts objects, and those nested in them, by schema. Schemas without conditions are left out.
   */
  static List<Population> among(List<ObjectNode> objects) {
    Map<Schema, Population> populations = new LinkedHashMap<>();
    Map<Schema, List<Property>> holders = new HashMap<>();
    Set<ContainerNode> seen = new HashSet<>();
    Deque<ContainerNode> open = new ArrayDeque<>(objects);
    while (!open.isEmpty()) {
      ContainerNode container = open.removeFirst();
      if (!seen.add(container)) {
        continue;
      }
      List<? extends ValueNode> values;
      if (container instanceof ObjectNode object) {
        Schema schema = object.schema();
        populations
            .computeIfAbsent(schema, s -> new Population(s, new ArrayList<>()))
            .instances
            .add(object);
        values =
            Lists.transform(
                holders.computeIfAbsent(schema, Population::holders), p -> object.member(p.name()));
      } else {
        values = container.children();
      }
      for (ValueNode value : Lists.reverse(values)) {
        value.target().filter(target -> !value.isReference()).ifPresent(open::addFirst);
      }
    }
    return populations.values().stream()
        .filter(
            population -> !population.sites().isEmpty() || !population.unlistedSites().isEmpty())
        .toList();
  }

  /** Asking only these spares a large scene a node for each of its numbers. */
  private static List<Property> holders(Schema schema) {
    return schema.properties().stream().filter(p -> p.type().kind() == Type.Kind.OTHER).toList();
  }

  ObjectNode first() {
    return instances.get(0);
  }

  /** Returns every condition: those of the groups, outermost first, and then the properties'. */
  List<ConditionSite> sites() {
    return Stream.concat(
            schema.groups().stream()
                .flatMap(g -> Stream.of(ConditionSite.showing(g), ConditionSite.locking(g))),
            schema.properties().stream()
                .flatMap(p -> Stream.of(ConditionSite.showing(p), ConditionSite.locking(p))))
        .filter(site -> !site.condition().isAbsent())
        .toList();
  }

  /** Returns the conditions of what is no row, each under its label. */
  List<ConditionSite> unlistedSites() {
    return schema.declared().stream()
        .filter(property -> property.unlisted() && !property.shownIf().isAbsent())
        .map(ConditionSite::showingUnlisted)
        .toList();
  }
}
