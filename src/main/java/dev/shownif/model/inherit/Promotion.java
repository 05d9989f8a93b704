package dev.shownif.model.inherit;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.Schema;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Store;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;

/** Applies overrides to their base: edits of the base, after which the derived values inherit. */
final class Promotion {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Links links;
  private final DerivedEdits edits;
  private final Copier copier;
  private final Queue<ValueNode> open = new ArrayDeque<>();

  private Promotion(Propagation propagation, Derivation derivation) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.links = propagation.links;
    this.edits = propagation.edits;
    this.copier = new Copier(nodes, derivation);
  }

  static void apply(Propagation propagation, ValueNode top) {
    checkState(
        propagation.links.inherits(top), "%s derives from no object that could take it", top);
    new Promotion(propagation, propagation.links.derivationOf(top)).apply(top);
  }

  private void apply(ValueNode top) {
    ContainerNode base = requireNonNull(links.of(top.parent())).base();
    propagation.editing.look(base, links.baseOf(top), Store.Reach.VALUE);
    Optional.ofNullable(links.baseOf(top))
        .map(nodes::expanded)
        .ifPresent(below -> propagation.editing.look(below, null, Store.Reach.EVERYTHING));
    open.add(top);
    while (!open.isEmpty()) {
      push(open.remove());
    }
    copier.remapReferences(target -> inBase(target, top));
    propagation.overrides.clear(top);
    propagation.last(() -> propagation.reconciler.refollow(top));
  }

  private void push(ValueNode own) {
    ValueNode base = links.baseOf(own);
    if (base == null) {
      if (own.isOverridden()) {
        copier.pair(own, add(own, requireNonNull(links.of(own.parent())).base()));
      }
      return;
    }
    if (own instanceof ItemNode item && item.isKeyOverridden()) {
      edits.rename((ItemNode) base, item.key().orElseThrow());
    }
    ContainerNode below = nodes.expanded(own);
    Link link = below == null ? null : links.of(below);
    if (own.isOverridden()) {
      overwrite(base, own);
    } else if (below != null && link != null) {
      if (below instanceof CollectionNode items && link.base() instanceof CollectionNode theirs) {
        items.deletedIds().stream()
            .map(id -> nodes.withId(theirs, id))
            .filter(Objects::nonNull)
            .forEach(edits::remove);
      }
      nodes.values(below).stream().filter(links::inherits).forEach(open::add);
    }
  }

  private void overwrite(ValueNode base, ValueNode own) {
    Contents contents = nodes.state(own).contents();
    if (nodes.holdsWhole(own)
        && nodes.target(own) instanceof CollectionNode items
        && nodes.expanded(base) instanceof CollectionNode theirs
        && propagation.partners.sameType(theirs, items)) {
      propagation.wholes.refill(theirs, items, copier);
    } else if (contents != null && !edits.isWritable(base)) {
      edits.assign(base, nodes.state(base).containing(contents).overridden(base.hasBase()));
    } else {
      propagation.editing.set(base, copier.valueOf(own));
      copier.pair(own, base);
    }
  }

  private ValueNode add(ValueNode own, ContainerNode base) {
    if (own instanceof ItemNode item && base instanceof CollectionNode items) {
      if (item.key().map(key -> nodes.find(items, key)).orElse(null) instanceof ItemNode rival) {
        checkState(
            edits.isDeleted(item.parent(), propagation.partners.idOf(rival)),
            "cannot apply %s: the base uses its key for another entry",
            own);
        edits.remove(rival);
      }
      UUID id = propagation.partners.idOf(item);
      if (edits.isDeleted(items, id)) {
        edits.markDeleted(items, id, false);
      }
      return edits.insertLike(item, items, edits.placeFor(item, items), copier.valueOf(own));
    }
    ObjectNode object = base instanceof ObjectNode given ? given : decide(base, own);
    return edits.addLike((MemberNode) own, object, copier.valueOf(own));
  }

  /** Turns a base that was read as an empty collection into the object that it proves to be. */
  private ObjectNode decide(ContainerNode undecided, ValueNode own) {
    ObjectNode object = nodes.newObject(Schema.of(""), null);
    edits.assign(requireNonNull(nodes.holder(undecided)), object);
    links.set(own.parent(), new Link(object, links.derivationOf(own)));
    return object;
  }

  private ContainerNode inBase(ContainerNode target, ValueNode top) {
    if (target.root() != top.root()) {
      return target;
    }
    Link link = links.of(target);
    checkState(
        link != null && link.derivation() == links.derivationOf(top),
        "cannot apply %s: it refers to %s, which the base lacks; apply that first",
        top,
        target);
    return requireNonNull(link).base();
  }
}
