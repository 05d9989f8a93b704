package dev.shownif.model.inherit;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.load.PartLayout;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Store.Reach;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;

/** Makes whole objects derive from others. What changes anything is called inside an edit. */
public final class Archetypes {
  private final Propagation propagation;
  private final Nodes nodes;
  private final Editing editing;
  private final Links links;

  /** Works on the links that a propagation follows. */
  public Archetypes(Propagation propagation) {
    this.propagation = propagation;
    this.nodes = propagation.nodes;
    this.editing = propagation.editing;
    this.links = propagation.links;
  }

  /** Returns a new root whose archetype is this one. */
  public ObjectNode derive(ObjectNode base) {
    ObjectNode derived = copy(base, new Copier(nodes, true), true);
    link(derived, base);
    return derived;
  }

  /** Returns a copy of a root with the same bases, or of a nested object with none. */
  public ObjectNode duplicate(ObjectNode original) {
    boolean isRoot = nodes.holder(original) == null;
    Copier copier = new Copier(nodes, isRoot);
    ObjectNode copy = copy(original, copier, isRoot);
    if (isRoot) {
      editing.offRecord(copier::keepOverrides);
      archetypeOf(original).ifPresent(base -> link(copy, base));
      partsOf(original).ifPresent(parts -> parts.duplicate(copier.copies()));
    }
    return copy;
  }

  private ObjectNode copy(ObjectNode original, Copier copier, boolean asRoot) {
    editing.look(original, null, Reach.EVERYTHING);
    ObjectNode copy = (ObjectNode) nodes.store(original).nodeOfCopy(copier.copy(original));
    editing.offRecord(
        () -> {
          if (asRoot) {
            editing.take(nodes.standings().put(copy, Nodes.Standing.KEPT));
          }
          copier.pair(original, copy);
          copier.remapReferences(target -> target);
        });
    return copy;
  }

  /** Makes one root the archetype of another, in place of any other. */
  public void link(ObjectNode derived, ObjectNode base) {
    refuseCycle(links, derived, base);
    checkArgument(!nodes.hasDefaults(derived), "%s has its schema's defaults as its base", derived);
    checkArgument(
        propagation.partners.sameType(derived, base),
        "%s is a %s, and cannot derive from %s, a %s",
        derived,
        derived.schema(),
        base,
        base.schema());
    editing.look(base, null, Reach.EVERYTHING);
    editing.look(derived, null, Reach.EVERYTHING);
    links.cut(derived);
    propagation.reconciler.link(derived, new Link(base, Derivation.ofArchetype()));
  }

  /** Returns the object that a root derives from. */
  public Optional<ObjectNode> archetypeOf(ObjectNode root) {
    return Optional.ofNullable(links.of(root)).map(link -> (ObjectNode) link.base());
  }

  /** Cuts a root from its archetype, if it has one, and drops its overrides. */
  public void clearArchetype(ObjectNode root) {
    if (links.of(root) != null) {
      editing.look(root, null, Reach.EVERYTHING);
      links.cut(root);
      propagation.overrides.clear(root);
    }
  }

  /** Cuts all in a root from its bases. */
  public void cut(ObjectNode root) {
    links.cut(root);
  }

  /** Compares all of a root with its archetype or prefabs, and mends what differs. */
  public void reconcile(ObjectNode root) {
    for (ObjectNode top : linkedTops(links, root)) {
      Link link = requireNonNull(links.of(top));
      editing.look(link.base(), null, Reach.EVERYTHING);
      propagation.reconciler.link(top, link);
    }
  }

  /** Declares that a root is made of parts, unless it was declared so already. */
  public Parts declareParts(CollectionNode list, CollectionNode roots, PartLayout layout) {
    return Parts.declare(propagation, list, roots, layout);
  }

  /** Returns the parts that a root was declared to be made of. */
  public Optional<Parts> partsOf(ObjectNode root) {
    return Optional.ofNullable(links.partsAround(root)).filter(parts -> parts.root == root);
  }

  /** Returns the root if it has an archetype, or else its parts that have a base. */
  private static List<ObjectNode> linkedTops(Links links, ContainerNode root) {
    if (links.of(root) != null) {
      return List.of((ObjectNode) root);
    }
    Parts parts = links.partsAround(root);
    return parts == null
        ? List.of()
        : parts.all().stream().filter(part -> links.of(part) != null).toList();
  }

  static void refuseCycle(Links links, ContainerNode derived, ContainerNode base) {
    Map<ContainerNode, ContainerNode> reachedFrom = new HashMap<>(Map.of(base, derived));
    Queue<ContainerNode> open = new ArrayDeque<>(List.of(base));
    while (!open.isEmpty() && !reachedFrom.containsKey(derived)) {
      ContainerNode root = open.remove();
      for (ObjectNode top : linkedTops(links, root)) {
        ContainerNode next = requireNonNull(links.of(top)).base().root();
        if (reachedFrom.putIfAbsent(next, root) == null) {
          open.add(next);
        }
      }
    }
    if (reachedFrom.containsKey(derived)) {
      Deque<String> names = new ArrayDeque<>(List.of(derived.toString()));
      ContainerNode at = derived;
      do {
        at = requireNonNull(reachedFrom.get(at));
        names.push(at.toString());
      } while (at != derived);
      throw new IllegalArgumentException(
          "the bases would form a cycle: " + String.join(" -> ", names));
    }
  }
}
