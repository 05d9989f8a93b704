package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Makes derived values agree with their bases, and links what it passes. Every method may be called
 * again at no harm, and changes nothing that agrees already. It runs as work of {@link
 * Propagation}.
 */
enum Reconciler {
  /** Keeps a member that the base never had, since a file may leave out what has its default. */
  LENIENT,
  /** Keeps nothing that the base lacks, as a reset must. */
  STRICT;

  /** Links a container to a base, and later reconciles all in it. */
  void link(ContainerNode own, Link link) {
    ContainerNode former = own.link == null ? null : own.link.base();
    Link.set(own, link);
    own.workspace.propagation.later(
        () -> {
          if (link.equals(own.link)) {
            dropExtras(own, link.base(), former);
            List.copyOf(link.base().declared()).forEach(base -> follow(own, base));
          }
        });
  }

  private void dropExtras(ContainerNode own, ContainerNode base, @Nullable ContainerNode former) {
    for (ValueNode value : Lists.reverse(List.copyOf(own.declared()))) {
      boolean unwanted =
          this == STRICT
              || value instanceof ItemNode
              || (former != null && Linker.byId(value, former) != null);
      if (unwanted && Linker.byId(value, base) == null) {
        drop(value);
      }
    }
    if (own instanceof CollectionNode items) {
      for (UUID id : List.copyOf(items.deleted)) {
        boolean inBase = base instanceof CollectionNode theirs && theirs.withId(id) != null;
        ItemEdits.markDeleted(items, id, inBase && items.withId(id) == null);
      }
      // Before anything is added, so that a key that is about to be given up is no collision.
      List.copyOf(items.items).forEach(Reconciler::followKeys);
    }
  }

  /** Removes an inherited value whose base is gone. */
  static void drop(@Nullable ValueNode value) {
    if (value == null || value.overridden || !Link.inherits(value)) {
      return;
    }
    if (value instanceof ItemNode item) {
      ItemEdits.remove(item);
    } else if (value.container().instance == null) {
      Reshaping.remove((MemberNode) value);
    }
  }

  /** Reconciles a derived value, if it has a base. */
  void refollow(ValueNode own) {
    ValueNode base = Link.baseOf(own);
    if (base != null) {
      follow(own.container(), base);
    }
  }

  /** Reconciles whatever in a container stands for one value of its base. */
  void follow(ContainerNode own, ValueNode base) {
    Link link = own.link;
    if (link == null || link.base() != base.container() || !link.derivation().passes(base)) {
      return;
    }
    if (own instanceof CollectionNode && !Likeness.sameType(own, link.base())) {
      // Both were empty, and one has become a list and the other a map.
      refollow(requireNonNull(own.holder));
      return;
    }
    ValueNode mine = Linker.byId(base, own);
    if (base.removed) {
      followRemoval(own, base, mine);
    } else if (mine == null) {
      add(own, base, link.derivation());
    } else {
      if (mine instanceof ItemNode item) {
        followKeys(item);
      }
      if (!mine.overridden) {
        followValue(mine, base, link.derivation());
      }
    }
  }

  private static void followRemoval(ContainerNode own, ValueNode base, @Nullable ValueNode mine) {
    if (Linker.byId(base, base.container()) == null) {
      drop(mine);
      if (base instanceof ItemNode item && own instanceof CollectionNode items) {
        ItemEdits.markDeleted(items, item.identify(), false);
      }
    }
  }

  /** Acts on a key or name that a container gave up. */
  void keyFreed(ContainerNode container, Object key) {
    if (container instanceof CollectionNode items) {
      followKeys(waitingFor(items, key));
    } else if (((ObjectNode) container).findMember((String) key) == null) {
      for (ContainerNode each : List.copyOf(container.derived().values())) {
        drop(each instanceof ObjectNode object ? object.findMember((String) key) : null);
      }
    }
  }

  /** Gives an entry its base's key if that is free, and then the entry that waits for its own. */
  private static void followKeys(@Nullable ItemNode first) {
    ItemNode item = first;
    while (item != null
        && item.key != null
        && !item.keyOverridden
        && Link.baseOf(item) instanceof ItemNode base
        && base.key != null
        && !item.collection.byKey.containsKey(base.key)) {
      Object freed = item.key;
      ItemEdits.rename(item, base.key);
      item = waitingFor(item.collection, freed);
    }
  }

  private static @Nullable ItemNode waitingFor(CollectionNode own, Object key) {
    ItemNode base =
        own.link != null && own.link.base() instanceof CollectionNode theirs
            ? theirs.byKey.get(key)
            : null;
    return base == null ? null : own.withId(base.identify());
  }

  private void followValue(ValueNode own, ValueNode base, Derivation derivation) {
    ContainerNode mine = own.expanded();
    ContainerNode theirs = base.expanded();
    if (theirs == null && base.target != null) {
      References.remap(base, derivation);
    } else if (theirs == null) {
      if (!Likeness.sameValue(own, base) && Mirror.isWritable(own)) {
        own.workspace.edits.assign(own, State.holding(own, base.value, false));
        own.workspace.edits.respell(own, base.spelling);
      }
    } else if (mine == null || !Likeness.sameType(mine, theirs)) {
      replace(own, base, derivation);
    } else if (base.holdsWhole()) {
      followWhole(own, base, derivation);
    } else {
      link(mine, new Link(theirs, derivation));
    }
  }

  private void followWhole(ValueNode own, ValueNode base, Derivation derivation) {
    ContainerNode mine = requireNonNull(own.target);
    // A file may have stars inside such a value. They can only be kept by keeping all of it.
    if (mine.descendants().stream().anyMatch(value -> value.overridden)) {
      return;
    }
    if (mine instanceof CollectionNode items && base.target instanceof CollectionNode theirs) {
      refill(items, theirs, new Copier(derivation));
    } else if (!Likeness.sameValue(own, base)) {
      replace(own, base, derivation);
    }
    References.remapAround(base, derivation);
  }

  /** Makes the items equal to those of another collection, and keeps the equal ones in front. */
  static void refill(CollectionNode own, CollectionNode from, Copier copier) {
    int same = 0;
    while (same < Math.min(own.items.size(), from.items.size())
        && Objects.equals(own.items.get(same).key, from.items.get(same).key)
        && Likeness.sameValue(own.items.get(same), from.items.get(same))) {
      copier.pair(from.items.get(same), own.items.get(same));
      same++;
    }
    while (own.items.size() > same) {
      ItemEdits.remove(own.items.get(own.items.size() - 1));
    }
    for (ItemNode item : from.items.subList(same, from.items.size())) {
      copier.pair(item, ItemEdits.insertLike(item, own, own.items.size(), copier.valueOf(item)));
    }
  }

  private void replace(ValueNode own, ValueNode base, Derivation derivation) {
    if (Mirror.isWritable(own)) {
      Copier copier = new Copier(derivation);
      own.workspace.edits.assign(own, State.holding(own, copier.valueOf(base), false));
      adopt(own, base, copier, derivation);
    }
  }

  private void add(ContainerNode own, ValueNode base, Derivation derivation) {
    if (base instanceof ItemNode item
        && own instanceof CollectionNode items
        && !items.deleted.contains(item.identify())) {
      Copier copier = new Copier(derivation);
      ItemNode added = addItem(items, item, copier);
      if (added != null) {
        adopt(added, base, copier, derivation);
      }
    } else if (base instanceof MemberNode member
        && own instanceof ObjectNode object
        && own.instance == null) {
      addMembers(object, member.object, derivation);
    }
  }

  /**
   * Adds all missing members at once, since each step on an object's members takes time for all.
   */
  private void addMembers(ObjectNode own, ObjectNode base, Derivation derivation) {
    Set<MemberNode> missing =
        base.declared().stream()
            .filter(member -> derivation.passes(member) && Linker.byId(member, own) == null)
            .collect(ImmutableSet.toImmutableSet());
    Copier copier = new Copier(derivation);
    Reshaping.addLike(base, missing, own, copier);
    missing.forEach(member -> adopt(own.member(member.name()), member, copier, derivation));
  }

  /** Adds a base's item, or marks it deleted if its key is taken or the collection refuses it. */
  private static @Nullable ItemNode addItem(CollectionNode own, ItemNode base, Copier copier) {
    if (base.key == null || !own.byKey.containsKey(base.key)) {
      Object value = copier.valueOf(base);
      try {
        own.workspace.engine.transaction(
            () -> ItemEdits.insertLike(base, own, ItemEdits.placeFor(base, own), value));
      } catch (RuntimeException e) {
        String message =
            own + " refused an item of its base, which counts as deleted: " + e.getMessage();
        own.workspace.report(Diagnostic.warning(Position.NONE, message));
      }
    }
    ItemNode added = own.withId(base.identify());
    ItemEdits.markDeleted(own, base.identify(), added == null);
    return added;
  }

  /** Ties a fresh copy to what it was made from. */
  private void adopt(ValueNode own, ValueNode base, Copier copier, Derivation derivation) {
    copier.pair(base, own);
    ContainerNode mine = own.expanded();
    ContainerNode theirs = base.expanded();
    if (mine != null && theirs != null && !base.holdsWhole()) {
      link(mine, new Link(theirs, derivation));
    }
    References.remapAround(base, derivation);
  }
}
