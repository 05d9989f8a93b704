package dev.shownif.model.inherit;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Follower;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries the consequences of an edit through the workspace, before the edit returns.
 *
 * <p>Each step of the journal becomes a piece of work, and so does each step that this work makes,
 * down every chain. References wait until nothing else is left, because their targets may not exist
 * before. The other classes of this package find each other here.
 */
public final class Propagation implements Follower {
  final Nodes nodes;
  final Editing editing;
  final Partners partners;
  final Links links;
  final DerivedEdits edits;
  final References references;
  final Overrides overrides;
  final WholeValues wholes;

  /** Keeps a member that the base never had, since a file may leave out what has its default. */
  final Reconciler reconciler;

  /** Keeps nothing that the base lacks, as a reset must. */
  final Reconciler strictReconciler;

  private final Queue<Runnable> structure = new ArrayDeque<>();
  private final Queue<Runnable> pointing = new ArrayDeque<>();

  /** What was refused once. A setter may take its value when the others have been set. */
  private final Queue<Runnable> retries = new ArrayDeque<>();

  /** What a setter has changed on the side, and has had its one chance to follow its base again. */
  private Set<ValueNode> mended = new HashSet<>();

  private boolean lenient;

  /** Makes the follower of a workspace. */
  public Propagation(Nodes nodes) {
    this.nodes = nodes;
    this.editing = nodes.editing();
    this.partners = new Partners(nodes);
    this.links = new Links(nodes, partners);
    this.edits = new DerivedEdits(nodes, partners);
    this.references = new References(this);
    this.overrides = new Overrides(this);
    this.wholes = new WholeValues(this);
    this.reconciler = new Reconciler(this, false);
    this.strictReconciler = new Reconciler(this, true);
  }

  @Override
  public boolean isIdle() {
    return links.isEmpty();
  }

  @Override
  public boolean inherits(ValueNode value) {
    return links.inherits(value);
  }

  @Override
  public @Nullable ValueNode baseOf(ValueNode value) {
    return links.baseOf(value);
  }

  @Override
  public void inheritAgain(ValueNode value) {
    overrides.inheritAgain(value);
  }

  @Override
  public void applyToBase(ValueNode value) {
    Promotion.apply(this, value);
  }

  @Override
  public void note(Step.OfValue fact) {
    overrides.note(fact);
  }

  /** Runs a task as a consequence, in the first pass. */
  void later(Runnable task) {
    structure.add(task);
  }

  /** Runs a task as a consequence, in the second pass. */
  void last(Runnable task) {
    pointing.add(task);
  }

  @Override
  public boolean work(boolean forgiving) {
    lenient = forgiving;
    Runnable task = (structure.isEmpty() ? pointing : structure).poll();
    if (task != null) {
      attempt(task);
      return true;
    }
    Runnable retry = retries.poll();
    if (retry == null) {
      mended = mended.isEmpty() ? mended : new HashSet<>();
      return false;
    }
    try {
      apart(retry);
    } catch (RuntimeException e) {
      nodes.warn("a derived object could not follow its base: " + e.getMessage());
    }
    return true;
  }

  /** Does a piece of work. Where a refusal must not fail the edit, it fails only that piece. */
  void attempt(Runnable task) {
    if (!lenient) {
      task.run();
      return;
    }
    try {
      apart(task);
    } catch (RuntimeException e) {
      retries.add(task);
    }
  }

  /** Does a piece of work as a transaction of its own. */
  void apart(Runnable task) {
    editing.run(() -> editing.as(Origin.BASE, task));
  }

  @Override
  public void abandon() {
    Stream.of(structure, pointing, retries).forEach(Queue::clear);
    mended.clear();
    wholes.abandon();
  }

  @Override
  public void take(Step step, Origin origin, boolean found) {
    if (origin == Origin.REPLAY || step instanceof Step.Mark) {
      return;
    }
    if (found
        && origin == Origin.BASE
        && step instanceof Step.Assign assign
        && mended.add(assign.node())) {
      last(() -> reconciler.refollow(assign.node()));
    }
    if (step instanceof Step.Rebase rebase && !links.isEmpty()) {
      later(() -> spread(rebase.member(), null));
    } else if (step instanceof Step.OfValue change && matters(change, origin)) {
      later(() -> settle(change, origin));
    }
  }

  private boolean matters(Step.OfValue step, Origin origin) {
    if (step instanceof Step.Assign assign && nodes.areSame(assign.before(), assign.after())) {
      return false;
    }
    if (formerTarget(step) != null || nodes.target(step.node()) != null) {
      return true;
    }
    return !links.isEmpty()
        && (formerKey(step) != null || origin.isLocal() || !endsAt(step.node().parent()));
  }

  /** Tells, without climbing, that an inherited change of a single value goes no further down. */
  private boolean endsAt(ContainerNode container) {
    Link link = links.of(container);
    if (link == null || !links.derived(container).isEmpty()) {
      return false;
    }
    // The only whole value that can lie around a linked container is the list of parts.
    Parts host = link.derivation().host;
    return host == null || links.derived(host.root).isEmpty();
  }

  /** Returns what a step's value held before it. */
  State stateBefore(Step.OfValue step) {
    if (step instanceof Step.Assign assign) {
      return assign.before();
    } else if (step instanceof Step.Remove remove) {
      return remove.state();
    }
    return step instanceof Step.Insert ? State.EMPTY : nodes.state(step.node());
  }

  private @Nullable ContainerNode formerTarget(Step.OfValue step) {
    return stateBefore(step).target();
  }

  /** Returns the key or the name that a step gave up. */
  static @Nullable Object formerKey(Step.OfValue step) {
    if (step instanceof Step.Rename rename) {
      return rename.from();
    }
    return step instanceof Step.Remove && step.node() instanceof ItemNode item
        ? item.key().orElse(null)
        : null;
  }

  private void settle(Step.OfValue step, Origin origin) {
    ValueNode node = step.node();
    State before = stateBefore(step);
    ContainerNode former = before.expanded();
    if (former != null && former != nodes.expanded(node)) {
      if (former instanceof CollectionNode old
          && !links.derived(old).isEmpty()
          && nodes.expanded(node) instanceof CollectionNode fresh) {
        partners.carryIds(old, fresh);
      }
      leave(former, node, origin);
    }
    Parts parts = links.partsAround(node);
    if (parts != null) {
      parts.placements.changed(node, before.target());
    }
    if (origin == Origin.PROGRAM) {
      editing.as(origin, () -> overrides.noteAgain(step));
    } else if (origin == Origin.EDIT) {
      overrides.note(step);
    }
    if (links.isEmpty()) {
      return;
    }
    Object formerKey = formerKey(step);
    if (formerKey != null) {
      reconciler.keyFreed(node.parent(), formerKey);
    }
    spread(node, step);
  }

  /**
   * Has the counterparts of a value follow it, and those of each whole value around it.
   *
   * @param step all that happened to it, if that is known
   */
  private void spread(ValueNode node, Step.@Nullable OfValue step) {
    for (ValueNode at = node; at != null; at = nodes.holder(at.parent())) {
      if (links.derived(at.parent()).isEmpty()) {
        continue;
      }
      if (at == node) {
        followEverywhere(node);
      } else if (nodes.holdsWhole(at)) {
        wholes.changed(at, step);
      }
    }
  }

  private void followEverywhere(ValueNode base) {
    for (ContainerNode each : List.copyOf(links.derived(base.parent()).values())) {
      if (lenient) {
        attempt(() -> reconciler.follow(each, base));
      } else {
        reconciler.follow(each, base);
        editing.passOn(); // Among thousands of instances, this one is still in the cache.
      }
    }
  }

  @Override
  public void recheck(Step.OfValue step) {
    if (!links.isEmpty()) {
      later(
          () -> {
            ValueNode linked = links.nearestLinked(step.node());
            if (linked == step.node()) {
              reconciler.refollow(step.node());
            } else if (linked != null && nodes.holdsWhole(linked)) {
              wholes.recheck(linked);
            }
            spread(step.node(), null);
          });
    }
  }

  /** Lets go of a container that lost its place. */
  private void leave(ContainerNode gone, ValueNode place, Origin origin) {
    ValueNode heir = nodes.holder(gone);
    if (heir != null) {
      links.cut(gone);
      reconciler.refollow(heir);
      spread(heir, null);
      return;
    }
    Parts parts = links.partsAround(place);
    if (parts != null) {
      parts.placements.left(gone, place);
    }
    links.cut(gone);
    // A program that takes an object out of a list itself may well be about to put it in another.
    if (origin != Origin.PROGRAM) {
      references.clearInto(gone, place.root());
    }
  }
}
