package dev.shownif.model.inherit;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes derived values agree with their bases, and links what it passes. Every method may be called
 * again at no harm, and changes nothing that agrees already. It looks before it decides, since what
 * the program has changed in a derived object is an override.
 */
final class Reconciler {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;
  private final Partners partners;
  private final DerivedEdits edits;

  /** Whether a member that the base never had is dropped. */
  private final boolean strict;

  Reconciler(Propagation propagation, boolean strict) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
    this.partners = propagation.partners;
    this.edits = propagation.edits;
    this.strict = strict;
  }

  /** Links a container to a base, and later reconciles all in it. */
  void link(ContainerNode own, Link link) {
    Link former = links.of(own);
    links.set(own, link);
    propagation.later(
        () -> {
          if (link.equals(links.of(own))) {
            propagation.editing.look(own, null, Reach.VALUE);
            dropExtras(own, link.base(), former == null ? null : former.base());
            for (ValueNode base : List.copyOf(nodes.values(link.base()))) {
              propagation.attempt(() -> follow(own, base));
            }
          }
        });
  }

  private void dropExtras(ContainerNode own, ContainerNode base, @Nullable ContainerNode former) {
    for (ValueNode value : Lists.reverse(List.copyOf(nodes.values(own)))) {
      boolean unwanted =
          strict
              || value instanceof ItemNode
              || (former != null && partners.byId(value, former) != null);
      if (unwanted && partners.byId(value, base) == null) {
        drop(value);
      }
    }
    if (own instanceof CollectionNode items) {
      for (UUID id : items.deletedIds()) {
        boolean inBase = base instanceof CollectionNode theirs && nodes.withId(theirs, id) != null;
        edits.markDeleted(items, id, inBase && nodes.withId(items, id) == null);
      }
      // Before anything is added, so that a key that is about to be given up is no collision.
      items.children().forEach(this::followKeys);
    }
  }

  /** Removes an inherited value whose base is gone. */
  void drop(@Nullable ValueNode value) {
    if (value != null
        && !value.isOverridden()
        && links.inherits(value)
        && !nodes.store(value.parent()).isReadOnly()
        && (value instanceof ItemNode || nodes.store(value.parent()).isFlexible())) {
      edits.remove(value);
    }
  }

  /** Reconciles a derived value, if it has a base. */
  void refollow(ValueNode own) {
    ValueNode base = links.baseOf(own);
    if (base != null) {
      follow(own.parent(), base);
    }
  }

  /** Reconciles whatever in a container stands for one value of its base. */
  void follow(ContainerNode own, ValueNode base) {
    if (linkFor(own, base) == null) {
      return;
    }
    ValueNode seen = partners.byId(base, own);
    propagation.editing.look(own, seen != null ? seen : placeOf(base, own), Reach.VALUE);
    Link link = linkFor(own, base);
    if (link == null) {
      return;
    }
    if (own instanceof CollectionNode && !partners.sameType(own, link.base())) {
      // Both were empty, and one has become a list and the other a map.
      refollow(requireNonNull(nodes.holder(own)));
      return;
    }
    ValueNode mine = seen == null || nodes.isRemoved(seen) ? null : seen;
    if (nodes.isRemoved(base)) {
      followRemoval(own, base, mine);
    } else if (mine == null) {
      add(own, base, link.derivation());
    } else {
      if (mine instanceof ItemNode item) {
        followKeys(item);
      }
      if (!mine.isOverridden()) {
        followValue(mine, base, link.derivation());
      }
    }
  }

  /** Returns a container's link, if a value of its base passes along it. */
  private @Nullable Link linkFor(ContainerNode own, ValueNode base) {
    Link link = links.of(own);
    return link != null
            && link.base() == base.parent()
            && link.derivation().passes(nodes.inheritance(base))
        ? link
        : null;
  }

  private @Nullable ValueNode placeOf(ValueNode base, ContainerNode own) {
    return base instanceof ItemNode item && own instanceof CollectionNode items
        ? nodes.newItem(items, item.key().orElse(null), item.index())
        : null;
  }

  private void followRemoval(ContainerNode own, ValueNode base, @Nullable ValueNode mine) {
    if (partners.byId(base, base.parent()) == null) {
      drop(mine);
      if (base instanceof ItemNode item && own instanceof CollectionNode items) {
        edits.markDeleted(items, partners.idOf(item), false);
      }
    }
  }

  /** Acts on a key or name that a container gave up. */
  void keyFreed(ContainerNode container, Object key) {
    if (container instanceof CollectionNode items) {
      followKeys(waitingFor(items, key));
    } else if (nodes.find(container, key) == null) {
      for (ContainerNode each : List.copyOf(links.derived(container).values())) {
        drop(each instanceof ObjectNode ? nodes.find(each, key) : null);
      }
    }
  }

  /** Gives an entry its base's key if that is free, and then the entry that waits for its own. */
  private void followKeys(@Nullable ItemNode first) {
    ItemNode item = first;
    while (item != null && item.key().isPresent() && !item.isKeyOverridden()) {
      Object wanted = links.baseOf(item) instanceof ItemNode base ? base.key().orElse(null) : null;
      if (wanted == null || nodes.find(item.parent(), wanted) != null) {
        return;
      }
      Object freed = item.key().orElseThrow();
      edits.rename(item, wanted);
      item = waitingFor(item.parent(), freed);
    }
  }

  private @Nullable ItemNode waitingFor(CollectionNode own, Object key) {
    Link link = links.of(own);
    return link != null
            && link.base() instanceof CollectionNode
            && nodes.find(link.base(), key) instanceof ItemNode base
        ? nodes.withId(own, partners.idOf(base))
        : null;
  }

  private void followValue(ValueNode own, ValueNode base, Derivation derivation) {
    ContainerNode mine = nodes.expanded(own);
    ContainerNode theirs = nodes.expanded(base);
    if (theirs == null && nodes.target(base) != null) {
      propagation.references.remap(base, derivation);
    } else if (theirs == null) {
      followSingle(own, base);
    } else if (mine == null || !partners.sameType(mine, theirs)) {
      replace(own, base, derivation);
    } else if (nodes.store(mine).isComputed()) {
      links.cut(mine);
    } else if (nodes.holdsWhole(base)) {
      propagation.wholes.follow(own, base, derivation);
    } else {
      link(mine, new Link(theirs, derivation));
    }
  }

  /**
   * A collection that cannot be replaced, such as a set in a final field, takes the base's items.
   */
  private void followSingle(ValueNode own, ValueNode base) {
    if (partners.sameValue(own, base)) {
      return;
    }
    if (edits.isWritable(own)) {
      edits.assign(own, nodes.store(base.parent()).copyOf(base));
      edits.spellLike(own, base);
      return;
    }
    State state = nodes.state(own);
    Contents wanted = Contents.ofAny(base.get());
    Step.Assign refill = new Step.Assign(own, state, state.containing(wanted));
    if (wanted != null && nodes.store(own.parent()).canReplay(refill)) {
      propagation.editing.take(refill);
    }
  }

  void replace(ValueNode own, ValueNode base, Derivation derivation) {
    if (edits.isWritable(own)) {
      Copier copier = new Copier(nodes, derivation);
      edits.assign(own, copier.valueOf(base));
      adopt(own, base, copier, derivation);
    }
  }

  private void add(ContainerNode own, ValueNode base, Derivation derivation) {
    Copier copier = new Copier(nodes, derivation);
    ValueNode added = null;
    if (base instanceof ItemNode item && own instanceof CollectionNode items) {
      added = edits.isDeleted(items, partners.idOf(item)) ? null : addItem(items, item, copier);
    } else if (base instanceof MemberNode member
        && own instanceof ObjectNode object
        && nodes.store(own).isFlexible()) {
      added = edits.addLike(member, object, copier.valueOf(base));
    }
    if (added != null) {
      adopt(added, base, copier, derivation);
    }
  }

  /** Adds a base's item, or marks it deleted if its key is taken or the collection refuses it. */
  private @Nullable ItemNode addItem(CollectionNode own, ItemNode base, Copier copier) {
    if (base.key().map(key -> nodes.find(own, key)).isEmpty()) {
      Object value = copier.valueOf(base);
      try {
        propagation.apart(() -> edits.insertLike(base, own, edits.placeFor(base, own), value));
      } catch (RuntimeException e) {
        nodes.warn(
            own + " refused an item of its base, which counts as deleted: " + e.getMessage());
      }
    }
    ItemNode added = nodes.withId(own, partners.idOf(base));
    edits.markDeleted(own, partners.idOf(base), added == null);
    return added;
  }

  /** Ties a fresh copy to what it was made from. */
  private void adopt(ValueNode own, ValueNode base, Copier copier, Derivation derivation) {
    copier.pair(base, own);
    ContainerNode mine = nodes.expanded(own);
    ContainerNode theirs = nodes.expanded(base);
    if (mine != null && theirs != null && !nodes.holdsWhole(base)) {
      link(mine, new Link(theirs, derivation));
    }
    propagation.references.remapAround(base, derivation);
  }
}
