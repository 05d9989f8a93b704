package dev.shownif.analysis;

import dev.shownif.analysis.logic.Barrier;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Property;
import dev.shownif.model.ValueNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The part of a graph that is one edge away from some values.
 *
 * @param centre the values' members
 * @param withHolders those and the members that hold them, whose conditions govern them too
 */
record Neighbourhood(Set<MemberNode> centre, Set<MemberNode> withHolders) {
  static Neighbourhood of(List<? extends ValueNode> values) {
    Neighbourhood around = new Neighbourhood(new HashSet<>(), new HashSet<>());
    for (ValueNode value : values) {
      List<MemberNode> members = Barrier.membersUpFrom(value);
      members.stream().limit(1).forEach(around.centre::add);
      around.withHolders.addAll(members);
    }
    return around;
  }

  /** Returns the properties of a schema whose conditions, and those of their groups, are drawn. */
  Set<Property> governed(Population population) {
    return withHolders.stream()
        .filter(member -> member.parent().schema() == population.schema())
        .map(MemberNode::property)
        .collect(Collectors.toSet());
  }

  /** Tells whether a variable of a schema's conditions stands for one of the values. */
  boolean isCentre(Population population, String variable) {
    return population.instances().stream()
        .anyMatch(object -> object.variable(variable).filter(centre::contains).isPresent());
  }
}
