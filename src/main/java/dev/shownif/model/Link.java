package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Ties a container to the one that it derives from. Only containers are linked: a value finds its
 * base by name or item id. Nothing is linked inside an overridden or a whole value.
 *
 * @param base the container that is followed
 * @param derivation the use of the base that this belongs to
 */
record Link(ContainerNode base, Derivation derivation) {
  /** Links or unlinks one container, as a step. */
  static void set(ContainerNode container, @Nullable Link link) {
    Link old = container.link;
    if (Objects.equals(old, link)) {
      return;
    }
    ContainerNode rival = link == null ? null : link.base.derived().get(link.derivation);
    if (rival != null) {
      set(rival, null);
    }
    container.workspace.edits.perform(() -> put(container, link), () -> put(container, old));
  }

  private static void put(ContainerNode container, @Nullable Link link) {
    Link old = container.link;
    if (old != null) {
      old.base.derived().remove(old.derivation);
      container.workspace.links--;
    }
    container.link = link;
    if (link != null) {
      link.base.addDerived(link.derivation, container);
      container.workspace.links++;
    }
  }

  /** Unlinks a container and all below it. */
  static void cut(ContainerNode container) {
    if (container.workspace.links > 0) {
      container.forEachBelow(each -> set(each, null));
    }
  }

  /** Tells whether a value is inherited, even if the base has no such member or item. */
  static boolean inherits(ValueNode value) {
    Link link = value.container().link;
    return link != null && link.derivation.passes(value);
  }

  /** Returns the member or item that a value inherits from. */
  static @Nullable ValueNode baseOf(ValueNode value) {
    return inherits(value) ? Linker.byId(value, requireNonNull(value.container().link).base) : null;
  }

  /** Returns the nearest value, from this one up, that lies directly in a linked container. */
  static @Nullable ValueNode nearestLinked(ValueNode value) {
    ValueNode at = value;
    while (at != null && at.container().link == null) {
      at = at.container().holder;
    }
    return at;
  }

  /** Tells whether the base decides a value: no override lies on it or around it. */
  static boolean follows(ValueNode value) {
    ValueNode linked = nearestLinked(value);
    if (linked == null || !inherits(linked) || (linked != value && !linked.holdsWhole())) {
      return false;
    }
    ValueNode at = value;
    while (at != linked && !at.overridden) {
      at = requireNonNull(at.container().holder);
    }
    return !at.overridden;
  }

  /**
   * Returns what stands for a base's container in a derivation. Inside an overridden or a whole
   * value that is whatever has the same place and type.
   */
  static @Nullable ContainerNode counterpart(ContainerNode base, Derivation derivation) {
    Deque<ValueNode> way = new ArrayDeque<>();
    ContainerNode at = base;
    while (!at.derived().containsKey(derivation)) {
      if (at.holder == null) {
        return derivation.rest == null ? null : counterpart(base, derivation.rest);
      }
      way.push(at.holder);
      at = at.holder.container();
    }
    ContainerNode found = requireNonNull(at.derived().get(derivation));
    for (ValueNode step : way) {
      ValueNode mine = Linker.byId(step, found);
      found = mine == null ? null : mine.expanded();
      if (found == null || !Likeness.sameType(found, requireNonNull(step.target))) {
        return null;
      }
    }
    return found;
  }
}
