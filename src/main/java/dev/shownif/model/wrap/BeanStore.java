package dev.shownif.model.wrap;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.Accessor.Trait;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An object of the program's that is changed in place, through its fields and setters. */
final class BeanStore extends ObjectStore {
  /** The members whose setters are running, the innermost last. */
  private final List<ValueNode> beingSet = new ArrayList<>(0);

  BeanStore(Wrapping wrapping, Object instance, ClassPlan plan) {
    super(wrapping, instance, plan);
  }

  @Override
  public boolean isWritable(ValueNode member) {
    return accessor(member).canSet(instance);
  }

  /** A set in a final field cannot be replaced, but it can be given its items back. */
  @Override
  public boolean canReplay(Step.OfValue step) {
    boolean inPlace =
        step instanceof Step.Assign assign
            && assign.before().contents() != null
            && assign.before().value() == assign.after().value()
            && !accessor(step.node()).is(Trait.COMPUTED);
    return (inPlace || isWritable(step.node())) && !isLost();
  }

  @Override
  boolean mayHaveEffects(@Nullable ValueNode member) {
    return member == null ? plan.writesByCode : accessor(member).is(Trait.WRITES_BY_CODE);
  }

  @Override
  boolean isBeingWritten(ValueNode member) {
    return !beingSet.isEmpty() && beingSet.contains(member);
  }

  @Override
  void write(Step.OfValue step, boolean bulk) {
    Step.Assign assign = (Step.Assign) step;
    ValueNode member = step.node();
    boolean repeated =
        nodes.areSame(assign.before().overridden(false), assign.after().overridden(false));
    // The program may go on with an equal collection that it gives, so that one must be the one
    // held.
    boolean another =
        assign.after().contents() != null && assign.before().value() != assign.after().value();
    if (repeated && !another) {
      return;
    }
    give(member);
    if (editing.origin() == Origin.BASE && mayHaveEffects(member)) {
      putBackAllBut(member);
    }
    handBack(false, member);
  }

  /** Has the instance hold what a member's node says. */
  private void give(ValueNode member) {
    boolean inPlace = nodes.state(member).contents() != null;
    Object now = inPlace ? read(member, instance) : null;
    Object value = outgoing(member, now);
    if (!(inPlace && value == now)) {
      set(member, value);
    }
  }

  private void set(ValueNode member, @Nullable Object value) {
    checkState(isWritable(member), "%s has no setter", member);
    beingSet.add(member);
    try {
      requireNonNull(accessor(member).setter()).accept(instance, value);
    } finally {
      beingSet.remove(beingSet.size() - 1);
      doubt();
    }
  }

  /**
   * The setter of an inherited value must not change an override on the side. Nor may it add to an
   * inherited list: the base's setter made the same items, and those arrive with their ids.
   */
  private void putBackAllBut(ValueNode set) {
    for (ValueNode member : members) {
      WrappedStore held = wrapping.storeUnder(member);
      if (member == set
          || !(member.isOverridden() || (held instanceof CollectionStore && member.hasBase()))) {
        continue;
      }
      if (isWritable(member) && Differences.needsWriting(this, member, read(member, instance))) {
        putBack(member);
      }
      if (held instanceof CollectionStore && held.twin == null && !held.matches(held.instance)) {
        held.writeAll();
      }
    }
  }

  private void putBack(ValueNode member) {
    WrappedStore held = wrapping.storeUnder(member);
    if (held != null && held.twin != null) {
      held.detach();
    }
    give(member);
    var unused = Differences.adopts(this, member, read(member, instance), true, true);
  }

  /** A setter may keep another value than it was given. The step then says what it kept. */
  @Override
  void written(Step.OfValue step) {
    Step.Assign assign = (Step.Assign) step;
    ValueNode member = step.node();
    Origin origin = editing.origin();
    if (isBeingWritten(member)) {
      return;
    }
    Object kept = read(member, instance);
    boolean[] asAsked = new boolean[1];
    wrapping.calls.run(
        origin, () -> asAsked[0] = Differences.adopts(this, member, kept, true, true));
    boolean untouched = nodes.areSame(nodes.state(member), assign.after());
    if (!asAsked[0]
        && untouched
        && origin != Origin.REPLAY
        && originOfDifference(member, origin) != Origin.PROGRAM) {
      editing.withdraw(step);
      State after =
          nodes.holding(member, kept, false, origin).overridden(assign.after().overridden());
      editing.record(new Step.Assign(member, nodes.state(member), after));
    }
  }

  private Origin originOfDifference(ValueNode member, Origin ofStep) {
    return announcer != null && announcer.isPendingFromElsewhere(member) ? Origin.PROGRAM : ofStep;
  }

  /**
   * A setter that refuses is passed over, since it may take its value once another has been set.
   */
  @Override
  void writeAll() {
    RuntimeException refusal = null;
    boolean changed = false;
    for (ValueNode member : members) {
      boolean refillable =
          nodes.state(member).contents() != null && !accessor(member).is(Trait.COMPUTED);
      if ((refillable || isWritable(member))
          && !isBeingWritten(member)
          && originOfDifference(member, Origin.REPLAY) != Origin.PROGRAM
          && Differences.needsWriting(this, member, read(member, instance))) {
        try {
          putBack(member);
          changed = true;
        } catch (RuntimeException e) {
          refusal = refusal == null ? e : refusal;
        }
      }
    }
    if (changed) {
      handBack(false, null);
    }
    doubt();
    if (refusal != null) {
      throw refusal;
    }
  }

  @Override
  void takeBack(ValueNode member, WrappedStore held, boolean replaced, @Nullable ValueNode focus) {
    Object now = replaced ? null : read(member, instance);
    if (now == null || (now != held.instance && !held.isShownBy(now, focus))) {
      checkState(isWritable(member), "%s cannot be replaced, since it has no setter", held.node());
      set(member, held.instance);
      var unused = Differences.adopts(this, member, read(member, instance), true, true);
    }
    handBack(false, null);
  }

  @Override
  @Nullable Announcer listen() {
    if (plan.events == null && !plan.hasObservables) {
      return null;
    }
    Announcer made = new Announcer(wrapping.listening, this);
    if (plan.events != null) {
      plan.events.listen(instance, plan.descriptor.accessors().keySet(), made);
    }
    for (Accessor accessor : plan.accessors) {
      Function<Object, @Nullable Object> observable = accessor.observable();
      if (observable != null) {
        Object owner = instance;
        FxEvents.listenToProperty(() -> observable.apply(owner), accessor.property().name(), made);
      }
    }
    for (int slot : plan.holding) {
      if (plan.mayHoldFxSet(slot)) {
        made.followSet(members.get(slot).name(), members.get(slot).get());
      }
    }
    return made;
  }

  /** What a member holds may have been changed in place, so that is looked at too. */
  @Override
  void takeIn(Announcer.News news) {
    doubt();
    nodes.looked(node());
    if (news.isOfEverything()) {
      nodes.forEachBelow(node(), wrapping.survey::whole);
      return;
    }
    for (Object name : news.subjects()) {
      int slot = plan.slotOf((String) name);
      if (slot >= 0) {
        compareSlot(slot, true, false);
        WrappedStore held = wrapping.storeUnder(members.get(slot));
        if (held != null) {
          held.compare(null, false);
        }
      }
    }
  }
}
