package dev.shownif.model;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps the Java objects around an edited one in step with it. They may have handed out only a copy
 * of it, or compute other members from it.
 */
final class Owners {
  private Owners() {}

  /**
   * Takes in what the program changed, where an edit would write over it: in a collection, which is
   * written whole, and in the copies around. That is a step of its own, which the edit's undo or
   * failure leaves alone.
   */
  static void beforeEdit(ContainerNode container) {
    Workspace workspace = container.workspace;
    workspace.engine.locked(
        () -> {
          if (container.instance != null
              && (container.holder != null || container instanceof CollectionNode)) {
            workspace.edit(
                () -> {
                  Lists.reverse(holders(container)).forEach(Owners::pullCopy);
                  if (container instanceof CollectionNode) {
                    Mirror.pull(container);
                  }
                });
            workspace.history().endStep();
          }
        });
  }

  private static void pullCopy(MemberNode holder) {
    if (Copies.isOutOfStep(holder) && Copies.renew(holder)) {
      requireNonNull(holder.target).forEachBelow(Mirror::pull);
    }
  }

  /**
   * Hands copies back, and reads the owners again. What an edit's setters did besides is recorded
   * when the edit is done. A replay has those steps, and only computed members are left to read.
   */
  static void afterWrite(ContainerNode container) {
    Propagation propagation = container.workspace.propagation;
    List<MemberNode> holders = holders(container);
    for (MemberNode holder : holders) {
      if (Copies.isOutOfStep(holder)) {
        ContainerNode copy = requireNonNull(holder.target);
        Runnable handBack = () -> Mirror.replaceInstance(copy, requireNonNull(copy.instance));
        if (propagation.isEditing() || holder.object.isBoxed()) {
          handBack.run();
        } else {
          Mirror.keepingValues(holder.object, handBack);
        }
      }
    }
    Set<ObjectNode> owners = new LinkedHashSet<>(Lists.transform(holders, holder -> holder.object));
    for (ValueNode referrer : requireNonNullElse(container.referrers, Set.<ValueNode>of())) {
      if (referrer instanceof MemberNode member && member.object.runsCode()) {
        owners.add(member.object);
      }
    }

    if (!propagation.isEditing()) {
      owners.forEach(Owners::recompute);
    } else if (!owners.isEmpty()) {
      propagation.later(
          () -> {
            holders.forEach(Owners::pullCopy);
            owners.forEach(Mirror::pull);
          });
    }
  }

  private static void recompute(ObjectNode object) {
    object.declared().stream().filter(member -> !Mirror.isWritable(member)).forEach(Mirror::reread);
  }

  /**
   * Returns the members around a container whose objects have getters or setters, nearest first.
   */
  private static List<MemberNode> holders(ContainerNode container) {
    List<MemberNode> holders = new ArrayList<>(0);
    for (ValueNode at = container.holder; at != null; at = at.container().holder) {
      if (at instanceof MemberNode member && member.object.runsCode()) {
        holders.add(member);
      }
    }
    return holders;
  }
}
