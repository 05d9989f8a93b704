package dev.shownif.model.wrap;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Step.Table;
import org.jspecify.annotations.Nullable;

/**
 * A record, or another object that cannot be changed. It is one value of its holder: to set a
 * member is to set that to a changed copy. The node goes on, and so do the streams of its members.
 */
final class ImmutableStore extends ObjectStore {
  /** A root has no holder, and so is itself what the step changes. */
  private static final Table<ImmutableStore, Object> ROOTS =
      new Table<>(
          store -> store.instance, (store, other) -> store.becomeRoot(requireNonNull(other)));

  ImmutableStore(Wrapping wrapping, Object instance, ClassPlan plan) {
    super(wrapping, instance, plan);
  }

  @Override
  public boolean isImmutable() {
    return true;
  }

  @Override
  public boolean isWritable(ValueNode member) {
    ValueNode holder = nodes.holder(node());
    return accessor(member).wither() != null
        && (holder == null || nodes.store(holder.parent()).isWritable(holder));
  }

  /** The members only show what the holder's steps put there. */
  @Override
  public boolean canReplay(Step.OfValue step) {
    return false;
  }

  @Override
  public void apply(Step.OfValue step) {
    Step.Assign assign = (Step.Assign) step;
    ValueNode holder = nodes.holder(node());
    boolean same = nodes.areSame(assign.before(), assign.after());
    Object changed = same ? instance : with(step.node(), assign.after().value());
    if (holder != null) {
      editing.set(holder, changed);
    } else {
      editing.take(ROOTS.put(this, changed));
    }
  }

  private Object with(ValueNode member, @Nullable Object value) {
    var wither = accessor(member).wither();
    checkState(wither != null, "%s cannot be replaced, since it has no setter", member);
    Object old = read(member, instance);
    Object changed = requireNonNull(wither).apply(instance, value);
    if (changed == instance && !Sameness.areEqual(old, read(member, instance))) {
      var unused = wither.apply(instance, old);
      throw new IllegalStateException(
          member
              + " has a 'with' method that changes its object and makes no copy; give it a setter");
    }
    return changed;
  }

  /**
   * Returns an earlier instance with the arrays and lists that their stores have gone on to.
   * Resizing one of those replaces it, which the steps that hold the earlier instance know nothing
   * of.
   */
  Object withCurrentParts(Object earlier) {
    Object current = earlier;
    for (int slot : plan.holding) {
      Accessor accessor = plan.accessors.get(slot);
      Object part = read(members.get(slot), current);
      Object now =
          part != null
                  && wrapping.storeUnder(members.get(slot)) instanceof ImmutableStore inner
                  && inner.canStandFor(part)
              ? inner.withCurrentParts(part)
              : wrapping.successorOf(part);
      if (now != part && accessor.wither() != null) {
        current = accessor.wither().apply(current, now);
      }
    }
    return current;
  }

  private void becomeRoot(Object other) {
    standFor(editing.origin() == Origin.REPLAY ? withCurrentParts(other) : other, null);
    wrapping.calls.run(
        editing.origin(), () -> wrapping.calls.asSent(() -> compare(null, true, true)));
  }

  /**
   * Tells whether one instance may stand for another. The class's own {@code equals} is not asked,
   * since it may go by an id, or take two lists for one.
   */
  boolean areAlike(Object a, Object b) {
    if (a == b || a.getClass() != b.getClass()) {
      return a == b;
    }
    for (ValueNode member : members) {
      if (!accessor(member).is(Accessor.Trait.COMPUTED)
          && !areAlike(member, read(member, a), read(member, b))) {
        return false;
      }
    }
    return true;
  }

  private boolean areAlike(ValueNode member, @Nullable Object a, @Nullable Object b) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    if (wrapping.storeUnder(member) instanceof ImmutableStore inner && inner.canStandFor(a)) {
      return inner.areAlike(a, b);
    }
    return wrapping.classes.isSingleValue(a.getClass()) && Sameness.areEqual(a, b);
  }

  @Override
  void takeBack(ValueNode member, WrappedStore held, boolean replaced, @Nullable ValueNode focus) {
    if (!replaced && read(member, instance) == held.instance) {
      handBack(false, null);
      return;
    }
    Object old = instance;
    instance = with(member, held.instance);
    try {
      var unused = Differences.adopts(this, member, read(member, instance), true, true);
      handBack(true, null);
    } catch (RuntimeException | Error e) {
      instance = old;
      throw e;
    }
  }

  @Override
  void write(Step.OfValue step, boolean bulk) {
    throw new AssertionError("only the holder is written");
  }

  @Override
  void writeAll() {}

  @Override
  @Nullable Announcer listen() {
    return null;
  }

  @Override
  void takeIn(Announcer.News news) {}
}
