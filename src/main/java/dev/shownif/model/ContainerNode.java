package dev.shownif.model;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Store;
import dev.shownif.reactive.circuit.Watch;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object or a collection. It is expanded under one value at most, its holder; any other value
 * that holds it is a reference.
 */
public abstract sealed class ContainerNode extends Node permits ObjectNode, CollectionNode {
  @Nullable ValueNode holder;

  /** The values that refer to this, or null while there are none. */
  @Nullable Set<ValueNode> referrers;

  final Store store;
  Nodes.Standing standing = Nodes.Standing.LOOSE;

  /** Whether this has lost the place at which it was expanded, and has found no other. */
  boolean orphaned;

  /** The follower's notes on this, to which the model gives no meaning. */
  @Nullable Object ties;

  private @Nullable Watch watch;

  ContainerNode(Workspace workspace, Store store) {
    super(workspace);
    this.store = store;
  }

  /** Returns the value under which this is expanded, unless this is a root. */
  public final Optional<ValueNode> holder() {
    return workspace.engine.read(() -> Optional.ofNullable(holder));
  }

  /** Returns the program's object that this wraps, if it wraps one. */
  public final Optional<Object> instance() {
    return workspace.engine.read(() -> Optional.ofNullable(store.instance()));
  }

  /** Returns the members in display order, or the items. */
  public abstract List<? extends ValueNode> children();

  /**
   * Returns every member and item at any depth, each before what it holds. References end the walk.
   */
  public final List<ValueNode> descendants() {
    return workspace.engine.read(
        () ->
            ImmutableList.copyOf(
                Traverser.<ValueNode>forTree(ValueNode::expandedChildren)
                    .depthFirstPreOrder(children())));
  }

  /**
   * Takes in, as one transaction, what the program changed here or below without announcing it: in
   * its own objects, or in a collection that is held as a single value.
   */
  public final void refresh() {
    workspace.edits.refresh(this);
  }

  /** Returns all members as they were declared, or the items, which the caller must not change. */
  abstract List<? extends ValueNode> values();

  /** Returns {@link #values} as the list in which each knows its position. */
  abstract ValueList<? extends ValueNode> ordered();

  /** Returns the values that have a node so far. */
  abstract Collection<? extends ValueNode> madeChildren();

  /** Returns the member of a name, or the entry of a key. */
  abstract @Nullable ValueNode withKey(Object key);

  /** Returns what a value holds that expands this or refers to it. */
  final Object held() {
    return workspace.nodes.held(this);
  }

  /**
   * Returns what is told when anything may have changed that no member's node tells of: the items,
   * the names, the place, or what a program's object keeps to itself.
   */
  final Watch watch() {
    if (watch == null) {
      watch = new Watch();
    }
    return watch;
  }

  final void changedInside() {
    if (watch != null) {
      watch.changed();
    }
  }

  final boolean isWatched() {
    return watch != null && watch.hasListeners();
  }

  /** Has all streams here and below wired anew. */
  final void refreshStreamsBelow() {
    workspace.nodes.forEachBelow(
        this,
        each -> {
          each.restructured();
          each.madeChildren().forEach(value -> refreshIfOrphaned(value.target, value));
        });
  }

  /**
   * Has the streams in an orphan look again whether they go on, since a reference to it changed.
   */
  static void refreshIfOrphaned(@Nullable ContainerNode target, ValueNode referrer) {
    if (target != null
        && target.holder != referrer
        && target.top().isAdrift()
        && target.top() != referrer.top()) {
      target.workspace.nodes.forEachBelow(target, ContainerNode::restructured);
    }
  }

  /** Has the streams of this and of its values look at the structure again. */
  void restructured() {
    changedInside();
    refreshStreams();
    madeChildren().forEach(Node::refreshStreams);
  }

  @Override
  final @Nullable Node above() {
    return holder;
  }

  @Override
  final ContainerNode container() {
    return this;
  }

  /** What was taken out of its root is gone, unless something that is not still refers to it. */
  @Override
  final boolean exists() {
    ContainerNode top = top();
    return top.isAdrift() ? isReferredTo() : top.standing != Nodes.Standing.RELEASED;
  }

  private boolean isAdrift() {
    return orphaned && standing == Nodes.Standing.LOOSE;
  }

  private boolean isReferredTo() {
    for (Node at = this; at != null; at = at.above()) {
      if (at instanceof ContainerNode container && container.referrers != null) {
        for (ValueNode referrer : container.referrers) {
          ContainerNode root = referrer.top();
          if (!root.isAdrift() && root.standing != Nodes.Standing.RELEASED) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
