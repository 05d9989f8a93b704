package dev.shownif.model.wrap;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Iterables;
import com.google.common.reflect.TypeToken;
import dev.shownif.expr.eval.Sameness;
import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Type;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.seam.Origin;
import dev.shownif.model.seam.State;
import dev.shownif.model.seam.Step;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A list, an array or a map of the program's. A step is made on it in place, so that it costs the
 * same however long the collection is, and touches nothing that the model has not seen.
 *
 * <p>For the same reason a long collection is not compared whole at each edit. Its size and the
 * edited place are, and each such glance earns a share of the next whole comparison.
 */
abstract class CollectionStore extends WrappedStore {
  final CollectionNode node;
  final List<? extends ValueNode> items;
  private final TypeToken<?> itemType;

  /** A copy that takes the steps, while the instance is one that cannot. */
  private @Nullable Object staged;

  /** How many items the next look may compare. */
  private long credit = Integer.MAX_VALUE;

  /** The edit and the moment in which all items were last compared. */
  private long wholeIn;

  private long wholeAt = -1;

  /** Whether steps were made that the owner has yet to be given. */
  private boolean unfinished;

  CollectionStore(
      Wrapping wrapping, Object instance, @Nullable Type keyType, TypeToken<?> itemType) {
    super(wrapping, instance);
    this.itemType = itemType;
    this.wholeIn = editing.serial();
    this.node = nodes.newCollection(keyType, Type.of(itemType.getRawType()), this);
    this.items = nodes.values(node);
  }

  /** Tells whether the size of the instance, and what it has in one place, are as the nodes say. */
  abstract boolean agreesAt(ItemNode place);

  /** Takes in all differences. */
  abstract void compareAll(boolean thorough, boolean handed);

  /** Makes a step on the instance or on a copy of it. */
  abstract void write(Step.OfValue step, Object collection);

  /** Makes the instance or a copy of it agree with the nodes. */
  abstract void writeAll(Object collection);

  /** Has the instance or a copy of it hold what an item's node says. */
  abstract void give(ItemNode item, Object collection);

  /** Returns a modifiable copy of what the instance holds. */
  abstract Object contents();

  /** Returns some of the items' values as {@link JavaCollections} takes them. */
  abstract Object contents(Map<ValueNode, @Nullable Object> values);

  /** Ends a run of steps on the instance or on a copy of it. */
  void complete(Object collection) {}

  @Override
  final CollectionNode node() {
    return node;
  }

  @Override
  final int size() {
    return items.size();
  }

  @Override
  final TypeToken<?> declaredType(ValueNode item) {
    return itemType;
  }

  @Override
  final void addHeld(Collection<WrappedStore> stores) {
    for (ValueNode item : items) {
      WrappedStore held = wrapping.storeUnder(item);
      if (held != null) {
        stores.add(held);
      }
    }
  }

  /** Returns a place to glance at, where none is of more interest than another. */
  final @Nullable ValueNode anyPlace() {
    return Iterables.getLast(items, null);
  }

  @Override
  final void findDifferences(@Nullable ValueNode focus, boolean thorough, boolean handed) {
    boolean trusted = announcer != null && !thorough && !handed;
    ValueNode place = focus == null && trusted ? anyPlace() : focus;
    if (place == null
        && !thorough
        && !handed
        && twin == null
        && wholeAt == editing.moment()
        && !wrapping.calls.isUnderWay()) {
      return;
    }
    credit += SMALL;
    if (place == null
        || thorough
        || (!trusted && credit >= size())
        || !agreesAt((ItemNode) place)) {
      credit = 0;
      compareAll(thorough, handed);
      wholeIn = editing.serial();
      wholeAt = editing.moment();
    } else if (!nodes.isRemoved(place)) {
      takeIn(place, read(place, instance), true, handed);
    }
  }

  /** What a whole comparison finds after mere glances may have been there before them. */
  @Override
  final boolean wasKnownInThisEdit(@Nullable ValueNode item) {
    return wholeIn == editing.serial() || (announcer != null && wasSeenInThisEdit());
  }

  @Override
  public final boolean canReplay(Step.OfValue step) {
    return !isLost();
  }

  @Override
  final void write(Step.OfValue step, boolean bulk) {
    if (step instanceof Step.Assign assign
        && nodes.areSame(assign.before().overridden(false), assign.after().overridden(false))
        && (assign.after().contents() == null
            || assign.before().value() == assign.after().value())) {
      return;
    }
    change(collection -> write(step, collection));
    // Each copy that is handed back costs as much as it is long, so of many steps only the last
    // does.
    if (!bulk || isReadOnly()) {
      finish(step.node());
    } else if (!unfinished) {
      unfinished = true;
      Origin origin = editing.origin();
      editing.afterwards(() -> finishLate(origin));
    }
    busy = unfinished && (staged != null || twin != null || !isComplete());
  }

  /** Tells whether the instance has all steps so far, with no need of {@link #complete}. */
  boolean isComplete() {
    return true;
  }

  private void finishLate(Origin origin) {
    if (unfinished) {
      try {
        wrapping.calls.run(origin, () -> finish(null));
      } finally {
        wrapping.calls.run(origin, () -> wrapping.survey.after(this, anyPlace(), false));
      }
    }
  }

  private void change(Consumer<Object> change) {
    boolean wasBusy = busy;
    busy = true;
    try {
      if (staged == null) {
        change.accept(instance);
        return;
      }
    } catch (UnsupportedOperationException e) {
      checkReplaceable(e);
      staged = contents();
    } finally {
      busy = wasBusy;
    }
    change.accept(requireNonNull(staged));
  }

  /**
   * A setter is the program's own way to take other contents. An edit replaces no unmodifiable
   * collection in a plain field, which the program may have meant to stay as it is.
   */
  private void checkReplaceable(UnsupportedOperationException cause) {
    ValueNode holder = nodes.holder(node);
    WrappedStore owner = holder == null ? null : wrapping.storeOf(holder.parent());
    if (holder != null && owner != null && !owner.isWritable(holder)) {
      throw new IllegalStateException(
          node
              + (instance.getClass().isArray()
                  ? " cannot be resized"
                  : " is an unmodifiable collection")
              + ", and has no setter",
          cause);
    }
    boolean invited =
        owner != null
            && (owner.isImmutable() || owner.mayHaveEffects(holder) || owner.twin != null);
    if (!invited && editing.origin() == Origin.EDIT && !instance.getClass().isArray()) {
      throw new IllegalStateException(
          node + " is an unmodifiable collection; set a new one instead", cause);
    }
  }

  /** Gives the owner the collection that has the steps, if it holds another. */
  private void finish(@Nullable ValueNode focus) {
    Object old = instance;
    Object changed = staged;
    staged = null;
    unfinished = false;
    busy = true;
    try {
      complete(requireNonNullElse(changed, instance));
    } finally {
      busy = false;
    }
    if (changed != null) {
      standFor(like(changed), twin);
    }
    try {
      handBack(changed != null, focus);
    } catch (RuntimeException | Error e) {
      standFor(old, twin);
      throw e;
    }
  }

  private Object like(Object contents) {
    ValueNode holder = nodes.holder(node);
    return JavaCollections.like(
        instance, holder == null ? Object.class : holder.type().javaClass(), contents);
  }

  @Override
  final void writeAll() {
    if (unfinished || !matchesExactly()) {
      change(this::writeAll);
      finish(null);
    }
  }

  /** Tells whether the instance holds the very objects that the nodes stand for, in their order. */
  abstract boolean matchesExactly();

  @Override
  final void detach() {
    if (!matchesExactly()) {
      Map<ValueNode, @Nullable Object> values = new LinkedHashMap<>();
      items.forEach(item -> values.put(item, outgoing(item, null)));
      standFor(like(contents(values)), twin);
    }
  }

  @Override
  final void takeBack(
      ValueNode item, WrappedStore held, boolean replaced, @Nullable ValueNode focus) {
    if (replaced || staged != null || read(item, instance) != held.instance) {
      change(collection -> give((ItemNode) item, collection));
    }
    finish(null);
  }

  @Override
  public final Object copy(ContainerNode original, Map<ValueNode, @Nullable Object> values) {
    return like(contents(values));
  }

  /** Tells whether two items are the same one, or equal single values. */
  final boolean areSame(@Nullable Object a, @Nullable Object b) {
    return a == b
        || (a != null && wrapping.classes.isSingleValue(a.getClass()) && Sameness.areEqual(a, b));
  }

  /** Takes in an item that the instance has and the nodes lack. */
  final void noticeInsertion(@Nullable Object key, int index, @Nullable Object value) {
    ItemNode item = nodes.newItem(node, key, index);
    Origin origin = originOfDifference(null);
    notice(
        new Step.Insert(
            item,
            Step.Place.at(index),
            nodes.holding(item, value, false, isLost() ? Origin.BASE : origin)),
        origin);
  }

  final void noticeRemoval(ValueNode item) {
    notice(new Step.Remove(item, Step.Place.at(0), State.EMPTY), originOfDifference(null));
  }

  final void noticePlace(ItemNode item, int index) {
    if (item.index() != index) {
      notice(
          new Step.Move(item, Step.Place.at(item.index()), Step.Place.at(index)),
          originOfDifference(null));
    }
  }
}
