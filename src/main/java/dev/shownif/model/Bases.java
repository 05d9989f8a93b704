package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.load.PartLayout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Makes objects derive from others. A derived object is a full copy that follows its base, in the
 * same transaction, wherever it is not overridden.
 *
 * <pre>{@code
 * ObjectNode bright = workspace.bases().derive(lamp);
 * bright.set("watts", 75);   // an override
 * lamp.set("colour", red);   // reaches bright
 * }</pre>
 *
 * <p>Each method takes root objects of this workspace, and is one step of its history. A wrapped
 * class is copied through its constructor without parameters.
 */
public final class Bases {
  private final Workspace workspace;
  private final Map<ContainerNode, Hierarchy> hierarchies = new HashMap<>();

  Bases(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns a new object whose archetype is this one. */
  public ObjectNode derive(ObjectNode base) {
    return workspace.edit(
        () -> {
          ObjectNode derived = workspace.loader().load(() -> copy(base, new Copier(true)));
          link(derived, base);
          return derived;
        });
  }

  /** Returns a copy with fresh ids, and with the same bases, overrides and deleted items. */
  public ObjectNode duplicate(ObjectNode original) {
    return workspace.edit(
        () -> {
          Copier copier = new Copier(true);
          ObjectNode copy = workspace.loader().load(() -> copy(original, copier));
          copier.keepOverrides();
          if (original.link != null) {
            link(copy, (ObjectNode) original.link.base());
          }
          Hierarchy hierarchy = hierarchies.get(original);
          if (hierarchy != null) {
            hierarchy.duplicate(copier.copies);
          }
          return copy;
        });
  }

  private ObjectNode copy(ObjectNode original, Copier copier) {
    Object made = copier.copy(checkRoot(original));
    ObjectNode copy = made instanceof ObjectNode node ? node : workspace.wrap(made);
    workspace.wrapper.keep(copy);
    copier.pair(original, copy);
    copier.remapReferences(target -> target);
    return copy;
  }

  /**
   * Makes one object the archetype of another, in place of any other, and reconciles. Items are
   * matched by id, so those that are not overridden and whose ids the base lacks are removed.
   *
   * @throws IllegalArgumentException if their types differ, if {@code derived} was made from a
   *     schema and so has a base already, or if this would close a cycle, which the message names
   */
  public void link(ObjectNode derived, ObjectNode base) {
    workspace.edit(
        () -> {
          refuseCycle(checkRoot(derived), checkRoot(base));
          checkArgument(
              derived.baseValues == null, "%s has its schema's defaults as its base", derived);
          checkArgument(
              Likeness.sameType(derived, base),
              "%s is a %s, and cannot derive from %s, a %s",
              derived,
              derived.schema,
              base,
              base.schema);
          Link.cut(derived);
          Reconciler.LENIENT.link(derived, new Link(base, Derivation.ofArchetype()));
        });
  }

  /** Returns the object that a root derives from. */
  public Optional<ObjectNode> archetype(ObjectNode derived) {
    return workspace.engine.read(
        () -> Optional.ofNullable(checkRoot(derived).link).map(link -> (ObjectNode) link.base()));
  }

  /**
   * Cuts an object from its archetype, if it has one. It keeps its values, and overrides nothing.
   */
  public void clearArchetype(ObjectNode derived) {
    workspace.edit(
        () -> {
          if (checkRoot(derived).link != null) {
            Link.cut(derived);
            Overrides.clear(derived);
          }
        });
  }

  /**
   * Compares all of an object with its archetype or prefabs, and mends what differs. Linking does
   * this, and edits keep it so.
   */
  public void reconcile(ObjectNode root) {
    workspace.edit(
        () ->
            linkedTops(checkRoot(root))
                .forEach(top -> Reconciler.LENIENT.link(top, requireNonNull(top.link))));
  }

  /**
   * Declares that a root is made of parts, so that it can be a prefab and hold instances of others.
   *
   * @param parts the list that holds all parts, whatever their parents
   * @param roots the list that refers to the parts without a parent; in a class, mark it {@link
   *     Inheritance#CHILDREN}
   */
  public Hierarchy hierarchy(CollectionNode parts, CollectionNode roots) {
    return hierarchy(parts, roots, PartLayout.PLAIN);
  }

  Hierarchy hierarchy(CollectionNode parts, CollectionNode roots, PartLayout layout) {
    return workspace.engine.read(
        () -> {
          checkArgument(
              parts.workspace == workspace && parts.top() == roots.top(),
              "the parts and the roots must lie in one object of this workspace");
          return hierarchies.computeIfAbsent(
              parts.top(), top -> new Hierarchy(parts, roots, layout));
        });
  }

  /** Returns the hierarchy that a root was declared to have, by a program or by its file. */
  public Optional<Hierarchy> hierarchy(ObjectNode root) {
    return workspace.engine.read(() -> Optional.ofNullable(hierarchies.get(root)));
  }

  @Nullable Hierarchy hierarchyAround(Node node) {
    return hierarchies.isEmpty() ? null : hierarchies.get(node.top());
  }

  void forget(ContainerNode root) {
    hierarchies.remove(root);
    if (workspace.links > 0 && !workspace.engine.isClosed()) {
      workspace.history().offRecord(() -> Link.cut(root));
    }
  }

  /** Returns the root if it has an archetype, or else its parts that have a base. */
  private List<ObjectNode> linkedTops(ContainerNode root) {
    Hierarchy hierarchy = hierarchies.get(root);
    if (root.link != null) {
      return List.of((ObjectNode) root);
    }
    return hierarchy == null
        ? List.of()
        : hierarchy.parts().stream().filter(part -> part.link != null).toList();
  }

  void refuseCycle(ContainerNode derived, ContainerNode base) {
    Map<ContainerNode, ContainerNode> reachedFrom = new HashMap<>(Map.of(base, derived));
    Queue<ContainerNode> open = new ArrayDeque<>(List.of(base));
    while (!open.isEmpty() && !reachedFrom.containsKey(derived)) {
      ContainerNode root = open.remove();
      for (ObjectNode top : linkedTops(root)) {
        ContainerNode next = requireNonNull(top.link).base().top();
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

  private ObjectNode checkRoot(ObjectNode object) {
    checkArgument(
        object.workspace == workspace && object.holder == null,
        "%s is no root of this workspace",
        object);
    checkArgument(!object.isBoxed(), "%s is a record, which is one value and has no base", object);
    return object;
  }
}
