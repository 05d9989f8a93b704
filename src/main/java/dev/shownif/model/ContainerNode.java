package dev.shownif.model;

import com.google.common.collect.ImmutableList;
import com.google.common.graph.Traverser;
import dev.shownif.reactive.circuit.Roster;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An object or a collection. It is expanded under one value at most, its holder; any other value
 * that holds it is a reference.
 */
public abstract sealed class ContainerNode extends Node permits ObjectNode, CollectionNode {
  @Nullable ValueNode holder;

  /** The values that refer to this, or null while there are none. */
  @Nullable Set<ValueNode> referrers;

  /** The program's object that this stands for, or null if this lives in the model alone. */
  @Nullable Object instance;

  boolean released;

  /** The container that this follows. */
  @Nullable Link link;

  /** The containers that follow this, or null while there never were any. */
  private @Nullable Map<Derivation, ContainerNode> derived;

  private @Nullable Roster roster;

  ContainerNode(Workspace workspace, @Nullable Object instance) {
    super(workspace);
    this.instance = instance;
  }

  /** Returns the value under which this is expanded, unless this is a root. */
  public final Optional<ValueNode> holder() {
    return workspace.engine.read(() -> Optional.ofNullable(holder));
  }

  /** Returns the program's object that this wraps, if it wraps one. */
  public final Optional<Object> instance() {
    return workspace.engine.read(() -> Optional.ofNullable(instance));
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
   * Announces that the program changed wrapped objects here or below behind the model's back. What
   * differs is taken in as one transaction.
   */
  public final void refresh() {
    workspace.edit(() -> forEachBelow(Mirror::pull));
  }

  /** Returns all members as they were declared, or the items, which the caller must not change. */
  abstract List<? extends ValueNode> declared();

  /** Returns what a value holds that expands this or refers to it. */
  final Object held() {
    return instance == null ? this : instance;
  }

  final Map<Derivation, ContainerNode> derived() {
    return derived == null ? Map.of() : derived;
  }

  final void addDerived(Derivation derivation, ContainerNode container) {
    derived = derived == null ? new LinkedHashMap<>(2) : derived;
    derived.put(derivation, container);
  }

  /** Returns the values that have a node so far. */
  abstract Collection<? extends ValueNode> madeChildren();

  /** Has the streams here look at the structure again. */
  void restructured() {
    refreshRoster();
  }

  private void refreshRoster() {
    if (roster != null) {
      roster.refresh();
    }
  }

  /** As {@link #restructured}, for all below too: what holds them has changed. */
  final void refreshStreamsBelow() {
    forEachBelow(ContainerNode::restructured);
  }

  /** Has the streams here and below wired anew, where names mean what they did. */
  final void refreshRostersBelow() {
    forEachBelow(ContainerNode::refreshRoster);
  }

  /** Visits this and the containers made so far below it. The action may change what each holds. */
  final void forEachBelow(Consumer<ContainerNode> action) {
    Deque<ContainerNode> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      ContainerNode container = open.remove();
      action.accept(container);
      for (ValueNode child : container.madeChildren()) {
        ContainerNode below = child.expanded();
        if (below != null) {
          open.add(below);
        }
      }
    }
  }

  /** Tells whether this wraps a record, which is one value of its holder. */
  final boolean isBoxed() {
    return instance instanceof Record;
  }

  final Roster roster() {
    return workspace.engine.read(
        () -> {
          roster = roster == null ? new Roster(workspace.engine) : roster;
          return roster;
        });
  }

  @Override
  final @Nullable Node above() {
    return holder;
  }

  @Override
  final ContainerNode container() {
    return this;
  }

  @Override
  final boolean exists() {
    return !top().released;
  }
}
