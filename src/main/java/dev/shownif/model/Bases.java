package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.MapMaker;
import dev.shownif.model.inherit.Archetypes;
import dev.shownif.model.inherit.Parts;
import dev.shownif.model.load.PartLayout;
import java.util.Map;
import java.util.Optional;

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
 * <p>Unless it says otherwise, each method takes root objects of this workspace, and is one step of
 * its history. A wrapped class is copied through its constructor without parameters.
 */
public final class Bases {
  private final Workspace workspace;
  private final Archetypes archetypes;
  private final Map<Parts, Hierarchy> hierarchies =
      new MapMaker().weakKeys().weakValues().makeMap();

  Bases(Workspace workspace, Archetypes archetypes) {
    this.workspace = workspace;
    this.archetypes = archetypes;
  }

  /** Returns a new object whose archetype is this one. */
  public ObjectNode derive(ObjectNode base) {
    return workspace.edits.call(() -> archetypes.derive(checkRoot(base)));
  }

  /**
   * Returns a copy with fresh ids. That of a root has the same bases, overrides and deleted items.
   *
   * <p>That of a nested object, such as a list's item, has no base and no place yet: {@code
   * list.add(bases.duplicate(item.object()))}. References within it lead to their copies, and the
   * others to what they led to. It has no child parts.
   */
  public ObjectNode duplicate(ObjectNode original) {
    return workspace.edits.call(
        () ->
            archetypes.duplicate(
                original.holder == null || original.workspace != workspace
                    ? checkRoot(original)
                    : original));
  }

  /**
   * Makes one object the archetype of another, in place of any other, and reconciles. Items are
   * matched by id, so those that are not overridden and whose ids the base lacks are removed.
   *
   * @throws IllegalArgumentException if their types differ, if {@code derived} was made from a
   *     schema and so has a base already, or if this would close a cycle, which the message names
   */
  public void link(ObjectNode derived, ObjectNode base) {
    workspace.edits.run(() -> archetypes.link(checkRoot(derived), checkRoot(base)));
  }

  /** Returns the object that a root derives from. */
  public Optional<ObjectNode> archetype(ObjectNode derived) {
    return workspace.engine.read(() -> archetypes.archetypeOf(checkRoot(derived)));
  }

  /**
   * Cuts an object from its archetype, if it has one. It keeps its values, and overrides nothing.
   */
  public void clearArchetype(ObjectNode derived) {
    workspace.edits.run(() -> archetypes.clearArchetype(checkRoot(derived)));
  }

  /**
   * Compares all of an object with its archetype or prefabs, and mends what differs. Linking does
   * this, and edits keep it so.
   */
  public void reconcile(ObjectNode root) {
    workspace.edits.run(() -> archetypes.reconcile(checkRoot(root)));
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
          return hierarchyOf(archetypes.declareParts(parts, roots, layout));
        });
  }

  /** Returns the hierarchy that a root was declared to have, by a program or by its file. */
  public Optional<Hierarchy> hierarchy(ObjectNode root) {
    return workspace.engine.read(() -> archetypes.partsOf(root).map(this::hierarchyOf));
  }

  private Hierarchy hierarchyOf(Parts parts) {
    return hierarchies.computeIfAbsent(parts, unused -> new Hierarchy(workspace, parts));
  }

  void forget(ObjectNode root) {
    archetypes.cut(root);
  }

  private ObjectNode checkRoot(ObjectNode object) {
    checkArgument(
        object.workspace == workspace && object.holder == null,
        "%s is no root of this workspace",
        object);
    checkArgument(
        !object.store.isImmutable(),
        "%s is immutable, as a record is, so it is one value and has no base",
        object);
    return object;
  }
}
