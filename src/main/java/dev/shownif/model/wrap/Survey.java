package dev.shownif.model.wrap;

import dev.shownif.model.ContainerNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Store.Reach;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is looked at around an edit. The look before a step and the look after it cover the same
 * ground, so the first finds what the program did, and the second what the step did besides.
 */
final class Survey {
  /** How many values are looked at below those that a setter's object holds directly. */
  private static final int FURTHER_VALUES = 200;

  private final Wrapping wrapping;
  private final Nodes nodes;
  private final Editing editing;

  /** The stores whose owners are looked at when the edit ends. */
  private final Set<WrappedStore> postponed = new HashSet<>();

  Survey(Wrapping wrapping) {
    this.wrapping = wrapping;
    this.nodes = wrapping.nodes;
    this.editing = nodes.editing();
  }

  void before(WrappedStore store, @Nullable ValueNode focus, Reach reach) {
    wrapping.listening.takeIn();
    if (reach == Reach.EVERYTHING) {
      everything(store);
      return;
    }
    int differences = wrapping.calls.differences;
    // A base's steps may reach thousands of objects with one owner, which is seen once for them
    // all.
    owners(store, editing.origin() != Origin.EDIT);
    store.compare(focus, false);
    if (reach == Reach.EFFECTS) {
      effectsOf(store, focus, wrapping.calls.isInBulk());
    }
    if (wrapping.calls.differences != differences) {
      referrers(store);
    }
  }

  /** Takes in what a step did besides. The caller is inside a call. */
  void after(WrappedStore store, @Nullable ValueNode focus, boolean bulk) {
    wrapping.listening.takeIn();
    if (!bulk) {
      owners(store, false);
    }
    store.compare(focus, false);
    effectsOf(store, focus, bulk);
    if (bulk) {
      postpone(store);
    } else {
      referrers(store);
    }
  }

  /** Looks at what the setters may change that a step on a value calls. */
  private void effectsOf(WrappedStore store, @Nullable ValueNode focus, boolean bulk) {
    if (store.mayHaveEffects(focus)) {
      below(store);
    }
    WrappedStore receiver = bulk ? null : store.receiver();
    if (receiver != null) {
      below(receiver);
    }
  }

  /** Takes in what is computed from a store in which something was announced. */
  void around(WrappedStore store) {
    owners(store, false);
    referrers(store);
  }

  private void postpone(WrappedStore store) {
    if (postponed.isEmpty()) {
      Origin origin = editing.origin();
      editing.afterwards(
          () -> {
            List<WrappedStore> stores = List.copyOf(postponed);
            postponed.clear();
            wrapping.calls.run(origin, () -> stores.forEach(this::around));
          });
    }
    postponed.add(store);
  }

  /** Looks from the top down, since each owner may hand out another copy of what lies below it. */
  private void owners(WrappedStore store, boolean onceAnEdit) {
    ValueNode nearest = nodes.holder(store.node());
    if (nearest == null) {
      return;
    }
    Deque<ValueNode> way = new ArrayDeque<>();
    for (ValueNode at = nearest; at != null; at = nodes.holder(at.parent())) {
      way.push(at);
    }
    for (ValueNode holder : way) {
      WrappedStore owner = wrapping.storeOf(holder.parent());
      if (owner != null
          && !(onceAnEdit && owner instanceof ObjectStore && owner.wasSeenInThisEdit())
          && wrapping.listening.mayRead(owner)) {
        owner.compare(holder, false);
      }
    }
  }

  private void referrers(WrappedStore store) {
    Set<ValueNode> referrers = nodes.referrers(store.node());
    for (ValueNode referrer : referrers.isEmpty() ? List.<ValueNode>of() : List.copyOf(referrers)) {
      if (wrapping.storeOf(referrer.parent()) instanceof ObjectStore owner
          && (owner.plan.readsByCode || nodes.isAskedOnLooking(owner.node()))
          && wrapping.listening.mayRead(owner)) {
        owner.compare(referrer, false);
      }
    }
  }

  /** Looks at all that an object holds directly, and further down for as long as that is cheap. */
  private void below(WrappedStore top) {
    if (top instanceof ObjectStore object && object.plan.holding.length == 0) {
      return;
    }
    Queue<WrappedStore> open = new ArrayDeque<>(0);
    top.addHeld(open);
    int direct = open.size();
    int budget = FURTHER_VALUES;
    while (!open.isEmpty() && (direct > 0 || budget > 0)) {
      WrappedStore store = open.remove();
      budget -= direct-- > 0 ? 0 : 1 + store.size();
      if (direct >= 0 || budget >= 0) {
        store.compare(null, false);
        if (store.size() <= budget) {
          store.addHeld(open);
        }
      }
    }
  }

  private void everything(WrappedStore top) {
    owners(top, false);
    nodes.forEachBelow(top.node(), this::whole);
    referrers(top);
  }

  /** Compares all of one container, without trust in its announcements. */
  void whole(ContainerNode container) {
    WrappedStore store = wrapping.storeOf(container);
    if (store != null) {
      store.compare(null, true);
    } else {
      nodes.store(container).look(container, null, Reach.EVERYTHING);
    }
  }
}
