package dev.shownif.model;

import dev.shownif.model.inherit.Partners;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the nodes of two graphs, which may lie in different workspaces: an asset and its twin in a
 * running game, say. It changes neither. It descends by member name and stops at references.
 */
public final class Linker {
  /** Pairs items as bases do: by id, or as {@link #BY_POSITION} does where there are none. */
  public static final Linker BY_ID =
      new Linker((value, other) -> partnersIn(other).byId(value, other));

  /** Pairs a list's items by index and a map's by key. */
  public static final Linker BY_POSITION =
      new Linker((value, other) -> partnersIn(other).byPosition(value, other));

  private final BiFunction<ValueNode, ContainerNode, @Nullable ValueNode> rule;

  private Linker(BiFunction<ValueNode, ContainerNode, @Nullable ValueNode> rule) {
    this.rule = rule;
  }

  /**
   * Returns a linker that asks a rule first: given a value and its container's partner, it names
   * the value's partner. Where it names none, this linker decides.
   */
  public Linker preferring(BiFunction<ValueNode, ContainerNode, Optional<ValueNode>> first) {
    return new Linker(
        (value, other) -> first.apply(value, other).orElseGet(() -> rule.apply(value, other)));
  }

  /** Returns the partner in {@code target} of each node of {@code source} that has one. */
  public Map<Node, Node> link(ContainerNode source, ContainerNode target) {
    return Partners.pair(
        source,
        target,
        (value, other) -> other.workspace.engine.read(() -> rule.apply(value, other)));
  }

  private static Partners partnersIn(ContainerNode container) {
    return new Partners(container.workspace.nodes);
  }
}
