package dev.shownif.model.wrap;

import static java.util.Objects.requireNonNull;

import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.reflect.Reflection;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import org.jspecify.annotations.Nullable;

/** Compares what a value's node holds with what a program's object holds in its place. */
final class Differences {
  private Differences() {}

  /**
   * Tells whether a value stands for an object. It is the same by identity, unless it is a single
   * value.
   */
  static boolean holds(WrappedStore store, ValueNode value, @Nullable Object now) {
    ContainerNode target = store.nodes.target(value);
    if (target == null) {
      Contents contents = store.nodes.contents(value);
      return contents != null
          ? contents.matches(now)
          : Sameness.areEqual(store.nodes.value(value), now);
    }
    WrappedStore held = store.wrapping.storeOf(target);
    if (held instanceof ImmutableStore immutable) {
      return now != null && immutable.areAlike(requireNonNull(value.get()), now);
    }
    return now == store.nodes.held(target);
  }

  /** As {@link #holds}, but a copy of what is expanded there counts too. */
  static boolean matches(WrappedStore store, ValueNode value, @Nullable Object now) {
    WrappedStore held = store.wrapping.storeUnder(value);
    if (held == null || now == null) {
      return holds(store, value, now) || (now != null && store.isEndless(value, now));
    }
    return (held.twin == null && holds(store, value, now))
        || (held.canStandFor(now)
            && (now == held.instance || store.wrapping.known(now) == null)
            && held.matches(now));
  }

  /** Tells whether an instance has to be given a value, to hold what its node says. */
  static boolean needsWriting(WrappedStore store, ValueNode value, @Nullable Object now) {
    return !holds(store, value, now)
        && !(now != null && store.readAgain(value) != now && matches(store, value, now));
  }

  /** Has a value hold what its store's instance holds in its place. */
  static void takeIn(
      WrappedStore store, ValueNode value, @Nullable Object now, boolean thorough, boolean handed) {
    if (!adopts(store, value, now, thorough, handed)) {
      Origin origin = store.originOfDifference(value);
      State before = store.nodes.state(value);
      State after = store.nodes.holding(value, now, false, origin);
      Step.Assign step = new Step.Assign(value, before, after);
      store.notice(
          store.canReplay(step)
              ? step
              : new Step.Assign(value, before, after.overridden(before.overridden())),
          origin);
      adopts(store, value, now, thorough, handed);
    }
  }

  /**
   * Tells whether a value stands for an object with no step of its own. If that is another copy of
   * what it expands, the nodes below go on with that copy.
   */
  static boolean adopts(
      WrappedStore store, ValueNode value, @Nullable Object now, boolean thorough, boolean handed) {
    WrappedStore held = store.wrapping.storeUnder(value);
    if (held == null || now == null) {
      return adoptsSingle(store, value, now, thorough);
    } else if (held.busy) {
      return true;
    } else if (!held.canStandFor(now)) {
      return false;
    } else if (held instanceof ImmutableStore immutable) {
      return adoptsImmutable(store, value, immutable, now, handed);
    }
    boolean sharedEmpty = JavaCollections.isSharedEmpty(now);
    if (now == held.instance) {
      // A copy is held as it is only by a copy around it, or when it has been set and kept.
      held.twin =
          held.twin == null || sharedEmpty || store.readAgain(value) != now ? held.twin : null;
      return true;
    }
    Object again = store.readAgain(value);
    boolean copy = again != now || (sharedEmpty && held.twin != null);
    if (!(copy || handed)
        || store.wrapping.known(now) != null
        || again == null
        || !held.canStandFor(again)) {
      return false;
    }
    goOn(store, value, held, now, copy ? again : null, handed);
    return true;
  }

  private static void goOn(
      WrappedStore store,
      ValueNode value,
      WrappedStore held,
      Object now,
      @Nullable Object twin,
      boolean handed) {
    int differences = store.wrapping.calls.differences;
    held.standFor(now, twin);
    // A view of a long list is not compared whole at each look, but what is computed has to be.
    boolean whole = handed || store.wrapping.liesIn(value, Accessor.Trait.COMPUTED);
    held.compare(
        whole || !(held instanceof CollectionStore items) ? null : items.anyPlace(), false, handed);
    boolean changed = store.wrapping.calls.differences != differences;
    if (changed || twin == null) {
      store.nodes.exchange(value, now);
    }
    if (changed && twin != null && store.originOfDifference(value) == Origin.PROGRAM) {
      // The program's items are in no other object, so no undo may put an older copy in their
      // place.
      State state = store.nodes.state(value);
      store.notice(new Step.Assign(value, state, state), Origin.PROGRAM);
    }
  }

  private static boolean adoptsImmutable(
      WrappedStore store, ValueNode value, ImmutableStore held, Object now, boolean handed) {
    Object again = now == value.get() ? now : store.readAgain(value);
    boolean fresh = again != null && held.canStandFor(again) && !held.areAlike(now, again);
    if (!fresh && !held.areAlike(requireNonNull(value.get()), now)) {
      return false;
    }
    if (held.instance != now) {
      int differences = store.wrapping.calls.differences;
      held.standFor(now, fresh ? again : null);
      held.compare(null, false, handed);
      if (fresh && store.wrapping.calls.differences != differences) {
        store.nodes.exchange(value, now);
      }
    }
    return true;
  }

  private static boolean adoptsSingle(
      WrappedStore store, ValueNode value, @Nullable Object now, boolean thorough) {
    State state = store.nodes.state(value);
    Contents contents = state.contents();
    if (contents != null
        && !thorough
        && contents.size() > WrappedStore.SMALL
        && now == state.value()) {
      return contents.matchesSize(now);
    }
    if (holds(store, value, now)) {
      return true;
    }
    Object old = state.value();
    if (now == null
        || old == null
        || state.target() != null
        || contents != null
        || !hasNoEquals(old, now)) {
      return false;
    }
    // A getter that makes an object without equals each time gives no sign of a change.
    return store.readAgain(value) != now
        && (store.isEndless(value, now)
            ? ObjectStore.haveSameFields(store.wrapping, old, now)
            : store.isWritable(value));
  }

  private static boolean hasNoEquals(Object old, Object now) {
    return old.getClass() == now.getClass() && !Reflection.overridesEquals(now.getClass());
  }
}
