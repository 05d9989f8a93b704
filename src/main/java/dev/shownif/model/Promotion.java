package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Applies overrides to their base: edits of the base, after which the derived values inherit. */
final class Promotion {
  private final Copier copier;
  private final Queue<ValueNode> open = new ArrayDeque<>();

  private Promotion(Derivation derivation) {
    this.copier = new Copier(derivation);
  }

  static void apply(ValueNode top) {
    Edits.checkPresent(top);
    checkState(Link.inherits(top), "%s derives from no object that could take it", top);
    Promotion promotion = new Promotion(requireNonNull(top.container().link).derivation());
    promotion.open.add(top);
    while (!promotion.open.isEmpty()) {
      promotion.push(promotion.open.remove());
    }
    promotion.copier.remapReferences(target -> inBase(target, top));
    Overrides.clear(top);
    top.workspace.propagation.later(() -> Reconciler.LENIENT.refollow(top));
  }

  private void push(ValueNode own) {
    ValueNode base = Link.baseOf(own);
    if (base == null) {
      if (own.overridden) {
        copier.pair(own, add(own, requireNonNull(own.container().link).base()));
      }
      return;
    }
    if (own instanceof ItemNode item && item.keyOverridden) {
      ItemEdits.rename((ItemNode) base, requireNonNull(item.key));
    }
    ContainerNode below = own.expanded();
    if (own.overridden) {
      overwrite(base, own);
    } else if (below != null && below.link != null) {
      if (below instanceof CollectionNode items
          && below.link.base() instanceof CollectionNode theirs) {
        List.copyOf(items.deleted)
            .forEach(id -> ItemEdits.remove(requireNonNull(theirs.withId(id))));
      }
      below.declared().stream().filter(Link::inherits).forEach(open::add);
    }
  }

  private void overwrite(ValueNode base, ValueNode own) {
    if (own.holdsWhole()
        && own.target instanceof CollectionNode items
        && base.expanded() instanceof CollectionNode theirs
        && Likeness.sameType(theirs, items)) {
      Reconciler.refill(theirs, items, copier);
    } else {
      base.workspace.edits.update(base, copier.valueOf(own), false);
      copier.pair(own, base);
    }
  }

  private ValueNode add(ValueNode own, ContainerNode base) {
    if (own instanceof ItemNode item && base instanceof CollectionNode items) {
      ItemNode rival = item.key == null ? null : items.byKey.get(item.key);
      if (rival != null) {
        checkState(
            item.collection.deleted.contains(rival.identify()),
            "cannot apply %s: the base uses its key for another entry",
            own);
        ItemEdits.remove(rival);
      }
      return ItemEdits.insertLike(
          item, items, ItemEdits.placeFor(item, items), copier.valueOf(own));
    }
    ObjectNode object = base instanceof ObjectNode given ? given : decide(base, own.container());
    return Reshaping.addLike((MemberNode) own, object, copier);
  }

  /** Turns a base that was read as an empty collection into the object that it proves to be. */
  private static ObjectNode decide(ContainerNode undecided, ContainerNode own) {
    ValueNode place = requireNonNull(undecided.holder);
    ObjectNode object = new ObjectNode(own.workspace, "", Schema.of(""), null, null);
    own.workspace.edits.assign(place, State.holding(place, object, false));
    Link.set(own, new Link(object, requireNonNull(own.link).derivation()));
    return object;
  }

  private static ContainerNode inBase(ContainerNode target, ValueNode top) {
    if (target.top() != top.top()) {
      return target;
    }
    Link link = target.link;
    checkState(
        link != null && link.derivation() == requireNonNull(top.container().link).derivation(),
        "cannot apply %s: it refers to %s, which the base lacks; apply that first",
        top,
        target);
    return requireNonNull(link).base();
  }
}
