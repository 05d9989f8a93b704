package dev.shownif.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Carries the consequences of an edit through the workspace, before the edit returns.
 *
 * <p>Each step reports the value that it changed. When the edit is done, those reports are worked
 * off, and so are the reports of the steps that this takes, down every chain. References wait until
 * no other work is left, because their targets may not exist before. Undo and rollback run outside
 * an edit, so they report nothing and nothing propagates.
 */
final class Propagation {
  private final Workspace workspace;
  private final Deque<Runnable> structure = new ArrayDeque<>();
  private final Deque<Runnable> references = new ArrayDeque<>();
  private int edits;

  /** Whether the steps now taken are consequences, which override nothing. */
  private boolean following;

  Propagation(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Runs an edit and, unless it lies inside another, all that follows from it. */
  void run(Runnable edit) {
    boolean wasFollowing = following;
    int queued = structure.size();
    int queuedReferences = references.size();
    following = false;
    edits++;
    try {
      edit.run();
      if (edits == 1) {
        drain();
      }
    } catch (RuntimeException | Error e) {
      truncate(structure, queued);
      truncate(references, queuedReferences);
      throw e;
    } finally {
      edits--;
      following = wasFollowing;
    }
  }

  private void drain() {
    following = true;
    while (!structure.isEmpty() || !references.isEmpty()) {
      (structure.isEmpty() ? references : structure).remove().run();
    }
  }

  private static void truncate(Deque<Runnable> queue, int size) {
    while (queue.size() > size) {
      queue.removeLast();
    }
  }

  /** Tells whether steps are being recorded, and not replayed by an undo or a rollback. */
  boolean isEditing() {
    return edits > 0 && !workspace.engine.isRollingBack();
  }

  boolean isFollowing() {
    return following;
  }

  /** Runs a task as a consequence, in the first pass. */
  void later(Runnable task) {
    structure.add(task);
  }

  /** Runs a task as a consequence, in the second pass. */
  void last(Runnable task) {
    references.add(task);
  }

  /**
   * Reports that a value was set, added, removed, moved or renamed.
   *
   * @param before what it held
   * @param formerKey the key or name that it gave up
   */
  void changed(ValueNode node, State before, @Nullable Object formerKey) {
    boolean single = before.target() == null && node.target == null;
    boolean matters =
        !single || (workspace.links > 0 && (formerKey != null || !endsAt(node.container())));
    if (matters && isEditing()) {
      boolean local = !following;
      later(() -> settle(node, before, formerKey, local));
    }
  }

  /** Tells, without climbing, that an inherited change of a single value goes no further down. */
  private boolean endsAt(ContainerNode container) {
    if (!following || container.link == null || !container.derived().isEmpty()) {
      return false;
    }
    // The only whole value that can lie around a linked container is the list of parts.
    Hierarchy host = container.link.derivation().host;
    return host == null || host.list.top().derived().isEmpty();
  }

  private void settle(ValueNode node, State before, @Nullable Object formerKey, boolean local) {
    ContainerNode former = before.role() == State.Role.EXPANDS ? before.target() : null;
    if (former != null && former != node.expanded()) {
      leave(former, node);
    }
    Hierarchy hierarchy = workspace.bases().hierarchyAround(node);
    if (hierarchy != null) {
      hierarchy.placements.changed(node, before.target());
    }
    if (workspace.links == 0) {
      return;
    }
    if (local) {
      Overrides.noteEdit(node, former != null, formerKey);
    }
    if (formerKey != null) {
      Reconciler.LENIENT.keyFreed(node.container(), formerKey);
    }
    spread(node);
  }

  /** Has the counterparts of a value follow it, and those of each whole value around it. */
  void spread(ValueNode node) {
    for (ValueNode at = node; at != null; at = at.container().holder) {
      Map<Derivation, ContainerNode> derived = at.container().derived();
      if (!derived.isEmpty() && (at == node || at.holdsWhole())) {
        for (ContainerNode each : List.copyOf(derived.values())) {
          Reconciler.LENIENT.follow(each, at);
        }
      }
    }
  }

  /** Lets go of a container that lost its place. */
  private void leave(ContainerNode gone, ValueNode place) {
    ValueNode heir = gone.holder;
    if (heir != null) {
      Link.cut(gone);
      Reconciler.LENIENT.refollow(heir);
      spread(heir);
      return;
    }
    Hierarchy hierarchy = workspace.bases().hierarchyAround(place);
    if (hierarchy != null) {
      hierarchy.placements.left(gone, place);
    }
    Link.cut(gone);
    gone.forEachBelow(
        each -> {
          if (each.referrers != null
              && each instanceof ObjectNode object
              && object.id().isPresent()) {
            List.copyOf(each.referrers).forEach(referrer -> clear(referrer, place.top()));
          }
        });
  }

  private void clear(ValueNode referrer, ContainerNode root) {
    if (referrer.top() == root) {
      workspace.edits.point(referrer, null, false);
    }
  }
}
