package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.Node;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Step.Table;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which container derives from which. */
final class Links {
  /** What is noted on one container. */
  private static final class Ties {
    @Nullable Link link;
    Map<Derivation, ContainerNode> derived = Map.of();

    /**
     * The whole values here that hold no override inside, and so are their base's, item by item.
     */
    Set<ValueNode> faithful = Set.of();

    @Nullable Parts parts;
  }

  private static final Ties NONE = new Ties();

  private final Nodes nodes;
  private final Partners partners;

  private final Table<ContainerNode, Link> links = new Table<>(this::of, this::put);
  private final Table<ValueNode, Boolean> faithful =
      new Table<>(this::isFaithful, this::putFaithful);
  private int count;
  private boolean anyParts;

  Links(Nodes nodes, Partners partners) {
    this.nodes = nodes;
    this.partners = partners;
  }

  private Ties read(ContainerNode container) {
    return nodes.ties(container) instanceof Ties own ? own : NONE;
  }

  private Ties write(ContainerNode container) {
    if (read(container) == NONE) {
      nodes.setTies(container, new Ties());
    }
    return read(container);
  }

  boolean isEmpty() {
    return count == 0;
  }

  @Nullable Link of(ContainerNode container) {
    return count == 0 ? null : read(container).link;
  }

  /** Returns the derivation of a value that is known to lie in a linked container. */
  Derivation derivationOf(ValueNode value) {
    return requireNonNull(of(value.parent())).derivation();
  }

  /** Returns the containers that follow one. */
  Map<Derivation, ContainerNode> derived(ContainerNode container) {
    return read(container).derived;
  }

  /** Links or unlinks one container, as a step. */
  void set(ContainerNode container, @Nullable Link link) {
    if (Objects.equals(of(container), link)) {
      return;
    }
    ContainerNode rival = link == null ? null : derived(link.base()).get(link.derivation());
    if (rival != null) {
      set(rival, null);
    }
    nodes.editing().take(links.put(container, link));
  }

  private void put(ContainerNode container, @Nullable Link link) {
    Ties own = write(container);
    if (own.link != null) {
      derived(own.link.base()).remove(own.link.derivation(), container);
      count--;
    }
    own.link = link;
    if (link != null) {
      Ties base = write(link.base());
      base.derived = base.derived == NONE.derived ? new LinkedHashMap<>(2) : base.derived;
      base.derived.put(link.derivation(), container);
      count++;
    }
  }

  /** Unlinks a container and all below it. */
  void cut(ContainerNode container) {
    if (count > 0) {
      nodes.forEachBelow(container, each -> set(each, null));
    }
  }

  boolean isFaithful(ValueNode whole) {
    return read(whole.parent()).faithful.contains(whole);
  }

  void setFaithful(ValueNode whole, boolean is) {
    nodes.editing().take(faithful.put(whole, is));
  }

  private void putFaithful(ValueNode whole, @Nullable Boolean is) {
    Ties own = write(whole.parent());
    own.faithful = own.faithful == NONE.faithful ? new HashSet<>(2) : own.faithful;
    var unused = requireNonNull(is) ? own.faithful.add(whole) : own.faithful.remove(whole);
  }

  /** Returns the parts that the root around a node was declared to be made of. */
  @Nullable Parts partsAround(Node node) {
    ContainerNode root = anyParts ? node.root() : null;
    return root == null || nodes.standings().get(root) == Nodes.Standing.RELEASED
        ? null
        : read(root).parts;
  }

  void declare(Parts parts) {
    anyParts = true;
    write(parts.list().root()).parts = parts;
  }

  /** Tells whether a value is inherited, even if the base has no such member or item. */
  boolean inherits(ValueNode value) {
    Link link = of(value.parent());
    return link != null && link.derivation().passes(nodes.inheritance(value));
  }

  /** Returns the member or item that a value inherits from. */
  @Nullable ValueNode baseOf(ValueNode value) {
    return inherits(value) ? partners.byId(value, requireNonNull(of(value.parent())).base()) : null;
  }

  /** Returns the nearest value, from this one up, that lies directly in a linked container. */
  @Nullable ValueNode nearestLinked(ValueNode value) {
    ValueNode at = value;
    while (at != null && of(at.parent()) == null) {
      at = nodes.holder(at.parent());
    }
    return at;
  }

  /** Tells whether the base decides a value: no override lies on it or around it. */
  boolean follows(ValueNode value) {
    ValueNode linked = nearestLinked(value);
    if (linked == null || !inherits(linked) || (linked != value && !nodes.holdsWhole(linked))) {
      return false;
    }
    ValueNode at = value;
    while (at != linked && !at.isOverridden()) {
      at = requireNonNull(nodes.holder(at.parent()));
    }
    return !at.isOverridden();
  }

  /**
   * Returns what stands for a base's container in a derivation. Inside an overridden or a whole
   * value that is whatever has the same place and type.
   */
  @Nullable ContainerNode counterpart(ContainerNode base, Derivation derivation) {
    Deque<ValueNode> way = new ArrayDeque<>();
    ContainerNode at = base;
    while (!derived(at).containsKey(derivation)) {
      ValueNode holder = nodes.holder(at);
      if (holder == null) {
        return derivation.rest == null ? null : counterpart(base, derivation.rest);
      }
      way.push(holder);
      at = holder.parent();
    }
    ContainerNode found = requireNonNull(derived(at).get(derivation));
    for (ValueNode step : way) {
      ValueNode mine = partners.byId(step, found);
      found = mine == null ? null : nodes.expanded(mine);
      if (found == null || !partners.sameType(found, requireNonNull(nodes.target(step)))) {
        return null;
      }
    }
    return found;
  }
}
