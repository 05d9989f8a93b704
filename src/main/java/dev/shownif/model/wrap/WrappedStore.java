package dev.shownif.model.wrap;

import static java.util.Objects.requireNonNull;

import com.google.common.reflect.TypeToken;
import dev.shownif.expr.wide.Lookups;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Editing;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import dev.shownif.model.seam.Store;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * One of the program's objects or collections, behind a container. The nodes hold what was last
 * seen there, so whatever else changed it shows as a difference.
 *
 * <p>Where a getter hands out copies, the store stands for the latest one. An edit is made on that,
 * and it is then handed back to its owner's setter.
 */
abstract class WrappedStore implements Store {
  /** Up to this many items, a collection is compared whole at every look. */
  static final int SMALL = 100;

  final Wrapping wrapping;
  final Nodes nodes;
  final Editing editing;
  Object instance;

  /** A second copy, if the instance is one. What the two share is no copy. */
  @Nullable Object twin;

  /** Whether the instance is being written, so that the nodes are ahead of it. */
  boolean busy;

  /** Whether this is a root that was released. */
  boolean forgotten;

  /** Whether a root leads to it. A fresh one counts so until the edit that made it ends. */
  boolean live = true;

  /** What it has announced, while it is listened to. */
  @Nullable Announcer announcer;

  /** Whether an announcement could not be taken in, so that the next look must not trust them. */
  boolean unheard;

  private long seenIn;

  WrappedStore(Wrapping wrapping, Object instance) {
    this.wrapping = wrapping;
    this.nodes = wrapping.nodes;
    this.editing = nodes.editing();
    this.instance = instance;
    this.seenIn = editing.serial();
  }

  abstract ContainerNode node();

  abstract int size();

  /** Gives the fresh nodes their values. */
  abstract void load();

  /** Returns what an instance of this kind holds in the place of a value. */
  abstract @Nullable Object read(ValueNode value, Object from);

  /** Returns the declared type of a value, with its type arguments. */
  abstract TypeToken<?> declaredType(ValueNode value);

  /** Tells whether this could go on with another object in place of its instance. */
  abstract boolean canStandFor(Object other);

  /** Tells whether an object holds, at any depth, just what the nodes say. */
  abstract boolean matches(Object other);

  /** Tells whether the step on a value, which was made on the instance, shows in another copy. */
  abstract boolean isShownBy(Object other, @Nullable ValueNode value);

  /**
   * Takes in the differences in a value and near it, or for null in all values.
   *
   * @param thorough whether neither announcements nor short cuts are trusted
   * @param handed whether a setter has just been given the instance, and may have kept a copy
   */
  abstract void findDifferences(@Nullable ValueNode focus, boolean thorough, boolean handed);

  /** Makes a step on the instance. The nodes have it already. */
  abstract void write(Step.OfValue step, boolean bulk);

  /** Makes the instance agree with the nodes. */
  abstract void writeAll();

  /** Takes the instance of a store under one of the values, since that is a copy or a new one. */
  abstract void takeBack(
      ValueNode holder, WrappedStore held, boolean replaced, @Nullable ValueNode focus);

  /** Adds the stores that the values expand. */
  abstract void addHeld(Collection<WrappedStore> stores);

  /** Starts listening, if the instance announces its changes. */
  abstract @Nullable Announcer listen();

  /** Takes in what the instance has announced. */
  abstract void takeIn(Announcer.News news);

  /** Tells whether writing a value, or for null any value, runs code that may change others. */
  boolean mayHaveEffects(@Nullable ValueNode value) {
    return false;
  }

  /** Returns the store whose setter gets this after each step, if there is one. */
  @Nullable WrappedStore receiver() {
    ValueNode holder =
        twin == null
                && (this instanceof ObjectStore || !JavaCollections.isReplacedOnChange(instance))
            ? null
            : nodes.holder(node());
    WrappedStore owner = holder == null ? null : wrapping.storeOf(holder.parent());
    return owner == null ? null : owner.mayHaveEffects(holder) ? owner : owner.receiver();
  }

  /** Tells whether expanding a value would never end. */
  boolean isEndless(ValueNode place, Object value) {
    return false;
  }

  /** Tells whether a value's step is being written, so that a look must leave it alone. */
  boolean isBeingWritten(ValueNode value) {
    return false;
  }

  /** Is called when a step has been written, outside the call. */
  void written(Step.OfValue step) {}

  /** Has the instance hold what the nodes say, if it is a view that has gone on with its source. */
  void detach() {}

  // Looking

  @Override
  public final void look(ContainerNode container, @Nullable ValueNode focus, Reach reach) {
    wrapping.survey.before(this, focus, reach);
  }

  final void compare(@Nullable ValueNode focus, boolean thorough) {
    compare(focus, thorough, false);
  }

  final void compare(@Nullable ValueNode focus, boolean thorough, boolean handed) {
    if (!busy && !editing.isAhead(node())) {
      boolean missed = unheard;
      unheard = false;
      findDifferences(focus, thorough || missed, handed);
      seenIn = editing.serial();
    }
  }

  final boolean wasSeenInThisEdit() {
    return seenIn == editing.serial();
  }

  /** Says who has changed a value, or for null the structure. */
  final Origin originOfDifference(@Nullable ValueNode value) {
    return announcer != null && announcer.isPendingFromElsewhere(value)
        ? Origin.PROGRAM
        : wrapping.calls.originOfDifference(wasKnownInThisEdit(value));
  }

  /** Tells whether a value, or for null the structure, has been compared since this edit began. */
  boolean wasKnownInThisEdit(@Nullable ValueNode value) {
    return wasSeenInThisEdit();
  }

  final void notice(Step.OfValue step, Origin origin) {
    wrapping.calls.differences++;
    editing.notice(step, origin);
  }

  /** Has a value hold what the instance holds in its place. */
  final void takeIn(ValueNode value, @Nullable Object now, boolean thorough, boolean handed) {
    Differences.takeIn(this, value, now, thorough, handed);
  }

  /** Reads a value a second time. What is not the same object then is a copy. */
  final @Nullable Object readAgain(ValueNode value) {
    return read(value, twin != null ? twin : instance);
  }

  /** Goes on with another object, and with a second copy of it if it is one. */
  final void standFor(Object other, @Nullable Object secondCopy) {
    boolean moved = other != instance;
    instance = other;
    twin = secondCopy;
    if (moved && secondCopy == null) {
      wrapping.remember(this);
    }
    if (moved) {
      wrapping.listening.renew(this);
    }
  }

  // Writing

  @Override
  public void apply(Step.OfValue planned) {
    Step.OfValue step = withCurrentTarget(planned);
    Origin origin = editing.origin();
    boolean bulk = wrapping.calls.isBulk();
    editing.record(step);
    try {
      try {
        wrapping.calls.run(origin, () -> write(step, bulk));
      } catch (RuntimeException | Error e) {
        editing.withdraw(step);
        throw e;
      }
      written(step);
    } finally {
      wrapping.calls.run(origin, () -> wrapping.survey.after(this, step.node(), bulk));
    }
  }

  /**
   * Has what a step puts in place hold what its nodes say, which have gone on since it was noted.
   */
  private Step.OfValue withCurrentTarget(Step.OfValue step) {
    if (step instanceof Step.Assign assign
        && editing.origin() == Origin.REPLAY
        && wrapping.storeOf(assign.after().target()) instanceof ImmutableStore target) {
      Object current = target.withCurrentParts(requireNonNull(assign.after().value()));
      return new Step.Assign(step.node(), assign.before(), assign.after().holding(current));
    }
    if (step instanceof Step.Assign assign && assign.after().target() != assign.before().target()) {
      WrappedStore target = wrapping.storeOf(assign.after().expanded());
      if (target != null && target.twin != null) {
        target.detach();
        return new Step.Assign(
            step.node(), assign.before(), assign.after().holding(target.instance));
      }
    }
    return step;
  }

  @Override
  public final void restore(ContainerNode container) {
    try {
      wrapping.calls.run(Origin.REPLAY, this::writeAll);
    } finally {
      wrapping.calls.run(Origin.REPLAY, () -> wrapping.survey.after(this, null, false));
    }
  }

  /** Gives the instance to whatever holds this, if that holds another object. */
  final void handBack(boolean replaced, @Nullable ValueNode focus) {
    ValueNode holder = replaced || twin != null ? nodes.holder(node()) : null;
    WrappedStore owner = holder == null ? null : wrapping.storeOf(holder.parent());
    if (holder != null && owner != null) {
      Object old = holder.get();
      nodes.exchange(holder, instance);
      try {
        owner.takeBack(holder, this, replaced, focus);
      } catch (RuntimeException | Error e) {
        nodes.exchange(holder, requireNonNull(old));
        throw e;
      }
    }
  }

  /**
   * Returns what the instance must be given to hold what a value's node says. A collection that was
   * changed in place gets its items back in place, if the instance still holds it.
   */
  final @Nullable Object outgoing(ValueNode value, @Nullable Object now) {
    State state = nodes.state(value);
    WrappedStore held = wrapping.storeOf(state.target());
    if (held != null && !held.isImmutable()) {
      return held.instance;
    }
    Object own = state.value();
    if (held instanceof ImmutableStore immutable && editing.origin() == Origin.REPLAY) {
      Object current = immutable.withCurrentParts(requireNonNull(own));
      nodes.exchange(value, current);
      return current;
    }
    Contents contents = state.contents();
    if (contents == null
        || own == null
        || contents.matches(own)
        || (own == now && contents.putInto(own))) {
      return own;
    }
    Object copy = JavaCollections.like(own, value.type().javaClass(), contents.items());
    nodes.exchange(value, copy);
    return copy;
  }

  // What the model asks

  @Override
  public final Object instance() {
    return instance;
  }

  @Override
  public final @Nullable Object accept(ValueNode place, @Nullable Object value) {
    Type type = place.type();
    Object accepted =
        type.accept(type.javaClass().isInstance(value) ? value : Lookups.unwrap(value));
    if (type.kind() != Type.Kind.OTHER || accepted == null) {
      return accepted;
    }
    WrappedStore held = wrapping.storeUnder(place);
    if (held instanceof ImmutableStore old && old.areAlike(old.instance, accepted)) {
      return old.instance;
    }
    return held != null && held.instance == accepted
        ? accepted
        : JavaCollections.fit(declaredType(place), accepted);
  }

  @Override
  public final @Nullable Object copyOf(ValueNode single) {
    State state = nodes.state(single);
    return state.contents() == null
        ? JavaCollections.unshared(state.value())
        : JavaCollections.like(
            requireNonNull(state.value()), single.type().javaClass(), state.contents().items());
  }

  @Override
  public final @Nullable ContainerNode nodeFor(ValueNode place, Object value) {
    return wrapping.nodeFor(this, place, value);
  }

  @Override
  public final boolean onlyRefers(ValueNode place, ContainerNode target) {
    return wrapping.onlyRefers(place, target);
  }

  @Override
  public final void retargeted(ValueNode value, @Nullable ContainerNode former) {
    wrapping.sharing.settle(value, former);
    wrapping.listening.moved(former);
    wrapping.listening.moved(nodes.target(value));
  }

  @Override
  public final void standingChanged() {
    wrapping.standingChanged(this);
  }

  /** A getter's copy, or an unmodifiable collection, that no setter would take back. */
  @Override
  public final boolean isReadOnly() {
    return (twin != null || JavaCollections.isKnownUnmodifiable(instance))
        && nodes.holder(node()) instanceof MemberNode member
        && wrapping.storeOf(member.parent()) instanceof ObjectStore owner
        && owner.twin == null
        && !owner.isWritable(member);
  }

  @Override
  public final boolean isComputed() {
    return isReadOnly()
        && (JavaCollections.isTransformation(instance)
            || wrapping.liesIn(nodes.holder(node()), Accessor.Trait.COMPUTED));
  }

  /** Tells whether this lies in a copy that nothing would take back. */
  final boolean isLost() {
    WrappedStore at = this;
    while (at != null && at.twin != null && !at.isReadOnly()) {
      ValueNode holder = nodes.holder(at.node());
      at = holder == null ? null : wrapping.storeOf(holder.parent());
    }
    return at != null && at.isReadOnly();
  }

  @Override
  public final boolean isFlexible() {
    return false;
  }

  @Override
  public final boolean isPassive() {
    return false;
  }

  @Override
  public final boolean isLockedByCaller() {
    return Thread.holdsLock(instance);
  }
}
