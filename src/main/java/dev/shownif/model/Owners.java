package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;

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
            workspace.edit(() -> pull(container));
            workspace.history().endStep();
          }
        });
  }

  private static void pull(ContainerNode container) {
    for (MemberNode holder : Lists.reverse(holdersWithCode(container))) {
      if (Copies.isOutOfStep(holder) && Copies.renew(holder)) {
        requireNonNull(holder.target).forEachBelow(Mirror::pull);
      }
    }
    if (container instanceof CollectionNode) {
      Mirror.pull(container);
    }
  }

  /**
   * Hands copies back, and reads computed members again. It follows from the Java objects alone and
   * runs after each write to them, a replayed one too, so it is no step.
   */
  static void afterWrite(ContainerNode container) {
    for (MemberNode holder : holdersWithCode(container)) {
      if (Copies.isOutOfStep(holder)) {
        handBack(holder, requireNonNull(holder.target));
      }
      reread(holder.object);
    }
  }

  private static void handBack(MemberNode holder, ContainerNode copy) {
    Mirror.replaceInstance(copy, requireNonNull(copy.instance));
    // The setter may have taken something other than it was given.
    if (copy instanceof ObjectNode object && Copies.isOutOfStep(holder) && Copies.renew(holder)) {
      reread(object);
    }
  }

  private static void reread(ObjectNode object) {
    for (MemberNode member : object.declared()) {
      if (member.target == null || !Mirror.isWritable(member)) {
        Mirror.reread(member);
      }
    }
  }

  /**
   * Returns the members around a container whose objects have getters or setters, nearest first.
   */
  private static List<MemberNode> holdersWithCode(ContainerNode container) {
    List<MemberNode> holders = new ArrayList<>(0);
    for (ValueNode at = container.holder; at != null; at = at.container().holder) {
      if (at instanceof MemberNode member && member.object.runsCode()) {
        holders.add(member);
      }
    }
    return holders;
  }
}
