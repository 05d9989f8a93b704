package dev.shownif.model;

import dev.shownif.reactive.circuit.Roster;
import io.reactivex.rxjava3.core.Observable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A place in a graph of objects: a container, or a value in one.
 *
 * <p>A node is <em>gone</em>, and its streams complete, when it or anything around it is removed or
 * replaced, its root is released or its workspace is closed. They emit outside the lock, unless
 * they say otherwise.
 */
public abstract sealed class Node permits ContainerNode, ValueNode {
  final Workspace workspace;
  @Nullable Events events;

  /** A file format's note on how this was written. */
  @Nullable Object spelling;

  private @Nullable Roster roster;

  Node(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Returns the workspace that this belongs to. */
  public final Workspace workspace() {
    return workspace;
  }

  /** Returns the way from the root to here, such as {@code Parts[2].Name}. A root's is empty. */
  public final String path() {
    return workspace.engine.read(() -> NodePaths.of(this));
  }

  /** Returns the container that this lies in at the top, which may be this. */
  public final ContainerNode root() {
    return workspace.engine.read(this::top);
  }

  /**
   * Returns the member or item at a path below this, such as {@code Parts[2].Name} or {@code
   * Slots[key]}. The path may lead through references.
   *
   * @throws IllegalArgumentException if there is none; the message suggests a near name
   */
  public final ValueNode at(String path) {
    return workspace.engine.read(() -> NodePaths.resolve(this, path));
  }

  /** Returns the member or item at a path below this, if there is one. */
  public final Optional<ValueNode> find(String path) {
    return workspace.engine.read(() -> NodePaths.find(this, path));
  }

  /**
   * Returns the changes about to be made to this value, or to the members or items of this
   * container. They come on the writing thread, inside its transaction and under the lock. A
   * subscriber refuses one by {@link Change#veto} or by throwing; the writer then gets the
   * exception and nothing changes. Undo and redo do not ask. Prefer {@code veto}: Rx ends the
   * subscription of a lambda that throws, and behind an operator it swallows the exception, so that
   * the change goes ahead. The stream never fails, and completes when this is gone.
   */
  public final Observable<Change> changing() {
    return Events.changing(this, false);
  }

  /**
   * Returns {@link #changing} for all that lies below this, as {@link #changedWithin} does. It
   * emits on the writing thread, never fails, and completes when this is gone.
   */
  public final Observable<Change> changingWithin() {
    return Events.changing(this, true);
  }

  /**
   * Returns the changes made to this value, or to the members or items of this container: a log, in
   * order, after the commit and never collapsed. It emits on the committing thread, never fails,
   * and completes when this is gone.
   */
  public final Observable<Change> changed() {
    return Events.changed(this, false);
  }

  /**
   * Returns {@link #changed} for all below this. It follows replaced subtrees, and stops at
   * references. It emits on the committing thread, never fails, and completes when this is gone.
   */
  public final Observable<Change> changedWithin() {
    return Events.changed(this, true);
  }

  /**
   * Returns the node directly above: a value's container, or the value that expands a container.
   */
  abstract @Nullable Node above();

  /** Returns the live subscriptions to this node's own streams. */
  final Roster roster() {
    return workspace.engine.read(this::ownRoster);
  }

  /** As {@link #roster}, for a caller that has the lock. */
  final Roster ownRoster() {
    if (roster == null) {
      roster = new Roster(workspace.engine);
    }
    return roster;
  }

  /** Has this node's own streams look at the structure again. */
  final void refreshStreams() {
    if (roster != null) {
      roster.refresh();
    }
  }

  /** Returns this if it is a container, or else the one that it lies in. */
  abstract ContainerNode container();

  /** Tells whether this node's streams go on. */
  abstract boolean exists();

  final ContainerNode top() {
    ContainerNode top = container();
    while (top.holder != null) {
      top = top.holder.container();
    }
    return top;
  }

  /** Tells whether this is a node or lies below it. */
  final boolean isWithin(Node ancestor) {
    Node node = this;
    while (node != null && node != ancestor) {
      node = node.above();
    }
    return node != null;
  }
}
