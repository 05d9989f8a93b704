package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;

import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store.Reach;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Sets and resets values. Callers are inside an edit. */
final class ValueEdits {
  /** What a program means by setting a value. */
  enum Mode {
    /** The member of this very object. */
    MEMBER,
    /** Whatever stands at its place, even if the program has put another object above it. */
    PLACE,
    /** That place, which is only to refer to the value. */
    REFERENCE
  }

  private ValueEdits() {}

  /** Sets a value as a program asks: after a look, and fitted to the type. */
  static void set(ValueNode asked, @Nullable Object given, Mode mode) {
    Edits edits = asked.workspace.edits;
    int mark = edits.journal.size();
    ValueNode node = asked;
    if (mode == Mode.MEMBER) {
      edits.look(node.container(), node, Reach.EFFECTS);
    } else {
      node = Successors.lookAt(node, Reach.EFFECTS);
    }
    Object value = node.accept(given);
    ContainerNode held = node.expanded();
    if (held != null && held.held() == value) {
      // It is given again, and so may have been changed in place.
      edits.look(held, null, Reach.EVERYTHING);
      if (edits.journal.since(mark).stream().anyMatch(each -> liesIn(each.container(), held))) {
        node.touch();
      }
    }
    assign(node, value, mode == Mode.REFERENCE);
  }

  private static boolean liesIn(@Nullable Node node, ContainerNode ancestor) {
    return node != null && node.isWithin(ancestor);
  }

  static void assign(ValueNode node, @Nullable Object value, boolean asReference) {
    Edits edits = node.workspace.edits;
    edits.take(
        node.container(),
        node,
        () -> {
          checkPresent(node);
          if (!node.container().store.isWritable(node)) {
            boolean mutable = node.target != null || node.contents != null;
            checkState(mutable && node.value == value, "%s has no setter", node);
            return new Step.Mark(node, node.overridden, node.overridden);
          }
          State after = Holdings.holding(node, value, asReference, edits.origin());
          return new Step.Assign(node, Holdings.of(node), after);
        });
  }

  /** Resets a value, or whatever has a base below it. */
  static void reset(ValueNode asked) {
    Workspace workspace = asked.workspace;
    ValueNode top = Successors.lookAtAll(asked);
    checkPresent(top);
    Queue<ValueNode> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      ValueNode node = open.remove();
      if (workspace.follower.inherits(node)) {
        workspace.edits.as(Origin.BASE, () -> workspace.follower.inheritAgain(node));
        continue;
      }
      if (node.overridden
          && node instanceof MemberNode member
          && member.object.baseValues != null) {
        State base = Holdings.holding(member, member.baseValue, false, Origin.BASE);
        workspace.edits.take(new Step.Assign(member, Holdings.of(member), base.overridden(false)));
      }
      ContainerNode below = node.expanded();
      if (below != null) {
        open.addAll(below.madeChildren());
      }
    }
  }

  static void rebase(MemberNode member, @Nullable Object base) {
    checkState(
        member.object.baseValues != null && member.target == null,
        "%s has no base value to move",
        member);
    member.workspace.engine.writing(member);
    member.workspace.edits.take(new Step.Rebase(member, member.baseValue, base));
  }

  static void checkPresent(ValueNode node) {
    checkState(!node.removed, "%s was removed", node);
  }
}
