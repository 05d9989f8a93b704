package dev.shownif.model;

import static com.google.common.base.Preconditions.checkArgument;

import dev.shownif.model.inherit.Parts;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The parts of a scene or a prefab, from {@link Bases#hierarchy}. Parts lie in one flat list, and
 * name their children by the references in a member marked {@link Inheritance#CHILDREN}.
 *
 * <p>Parts are edited as any nodes are, and instances follow. To add one, put it in the list of
 * parts and refer to it from its parent or the roots. To move it, move that reference. Taking it
 * out of the list deletes it and the parts below it.
 */
public final class Hierarchy {

  private final Workspace workspace;
  private final Parts parts;

  Hierarchy(Workspace workspace, Parts parts) {
    this.workspace = workspace;
    this.parts = parts;
  }

  /** Returns the list that holds all parts. */
  public CollectionNode list() {
    return parts.list();
  }

  /** Returns the list that refers to the parts without a parent. */
  public CollectionNode roots() {
    return parts.roots();
  }

  /** Returns the parts that a part names as its children, in order. */
  public List<ObjectNode> children(ObjectNode part) {
    return workspace.engine.read(() -> parts.childrenOf(part));
  }

  /** Returns all parts, in the order of their list. */
  public List<ObjectNode> parts() {
    return workspace.engine.read(parts::all);
  }

  /**
   * Places a new instance of a prefab after the roots, and returns its root parts.
   *
   * @throws IllegalArgumentException if a prefab would then contain itself
   */
  public List<ObjectNode> instantiate(Hierarchy prefab) {
    checkArgument(prefab.workspace == workspace, "the prefab belongs to another workspace");
    return workspace.edits.call(() -> parts.instantiate(prefab.parts));
  }

  /**
   * Makes parts that are here already one instance of a prefab, and reconciles them. The prefab's
   * other parts count as deleted from it.
   *
   * @param bases the prefab's part for each part of the instance
   * @throws IllegalArgumentException if two types differ, or a prefab would then contain itself
   */
  public void link(Map<ObjectNode, ObjectNode> bases, UUID instanceId) {
    workspace.edits.run(() -> parts.link(bases, instanceId));
  }
}
