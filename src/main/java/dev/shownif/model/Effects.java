package dev.shownif.model;

import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;

/** What each step does to the nodes. It runs none of the program's code, and cannot fail. */
final class Effects {
  private Effects() {}

  static void apply(Step step) {
    if (step instanceof Step.Assign assign) {
      Holdings.give(assign.node(), assign.after());
    } else if (step instanceof Step.Mark mark) {
      mark.node().overridden = mark.after();
      mark.node().hold(mark.node().value, mark.node().contents);
    } else if (step instanceof Step.Insert insert) {
      insert(insert.node(), insert.place().index(), insert.state());
    } else if (step instanceof Step.Remove remove) {
      remove(remove.node());
    } else if (step instanceof Step.Move move) {
      ValueList<ItemNode> items = ((ItemNode) move.node()).collection.items;
      items.add(move.to().index(), items.remove(move.from().index()));
      move.node().container().changedInside();
    } else if (step instanceof Step.Rename rename) {
      rename(rename.node(), rename.to());
    } else if (step instanceof Step.Rebase rebase) {
      rebase.member().baseValue = rebase.to();
      Holdings.give(
          rebase.member(), Holdings.asOfNow(rebase.member(), Holdings.of(rebase.member())));
    } else if (step instanceof Step.Put<?, ?> put) {
      put(put);
    }
  }

  private static <K, V> void put(Step.Put<K, V> put) {
    put.table().set(put.key(), put.after());
  }

  private static void insert(ValueNode node, int index, State state) {
    if (node instanceof MemberNode member) {
      member.object.own().add(index, member);
    } else {
      ((ItemNode) node).collection.attach(index, (ItemNode) node);
    }
    node.removed = false;
    Holdings.give(node, state);
    node.refreshStreams();
  }

  private static void remove(ValueNode node) {
    if (node instanceof MemberNode member) {
      member.object.own().remove(member);
    } else {
      ((ItemNode) node).collection.detach((ItemNode) node);
    }
    node.removed = true;
    Holdings.give(node, new State(node.value, null, State.Role.EXPANDS, node.overridden, null));
    node.refreshStreams();
  }

  private static void rename(ValueNode node, Object key) {
    if (node instanceof MemberNode member) {
      member.object.own().replace(member, member.property.renamed((String) key));
    } else {
      ((ItemNode) node).collection.rekey((ItemNode) node, key);
    }
  }

  /**
   * Tells a file format that other objects take their base from a member whose override changed.
   */
  static void notifyOfOverride(Step step) {
    if (step instanceof Step.Assign assign
        && assign.node() instanceof MemberNode member
        && member.object.onOverride != null
        && (assign.before().overridden() || assign.after().overridden())) {
      member.object.onOverride.accept(member);
    }
  }
}
