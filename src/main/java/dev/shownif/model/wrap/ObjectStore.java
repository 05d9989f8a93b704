package dev.shownif.model.wrap;

import com.google.common.reflect.TypeToken;
import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.Accessor.Trait;
import dev.shownif.model.reflect.Glance;
import dev.shownif.model.reflect.Instances;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.seam.Contents;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Store;
import dev.shownif.text.io.Printable;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** An object of the program's, whose members are read through its class's accessors. */
abstract class ObjectStore extends WrappedStore {
  final ClassPlan plan;
  final List<? extends ValueNode> members;
  private final ObjectNode node;

  /** The moment at which all members were last compared. */
  private long seenAt = -1;

  private @Nullable ValueNode lastFocus;
  private int lastSlot;

  /** What the nodes hold, by slot. */
  private final IntFunction<@Nullable Object> seen;

  ObjectStore(Wrapping wrapping, Object instance, ClassPlan plan) {
    super(wrapping, instance);
    this.plan = plan;
    this.node = nodes.newObject(plan.descriptor.schema(), this);
    ValueNode[] bySlot = nodes.values(node).toArray(ValueNode[]::new);
    Nodes access = nodes;
    this.members = Arrays.asList(bySlot);
    this.seen = slot -> access.value(bySlot[slot]);
  }

  @Override
  final ObjectNode node() {
    return node;
  }

  @Override
  final int size() {
    return members.size();
  }

  final Accessor accessor(ValueNode member) {
    return plan.accessors.get(slotOf(member));
  }

  /** An edit asks about its one member again and again. */
  private int slotOf(ValueNode member) {
    if (members.get(lastSlot) != member) {
      lastSlot = plan.slotOf(member.name());
    }
    return lastSlot;
  }

  @Override
  final TypeToken<?> declaredType(ValueNode member) {
    return accessor(member).declared();
  }

  @Override
  final void load() {
    for (int slot = 0; slot < members.size(); slot++) {
      ValueNode member = members.get(slot);
      Object value = read(slot, instance);
      nodes.put(member, value);
      followSet(slot);
      WrappedStore held = wrapping.storeUnder(member);
      if (held != null && !held.isImmutable() && plan.accessors.get(slot).is(Trait.READS_BY_CODE)) {
        // Of an empty collection, each unmodifiable copy is the same one.
        Object again = read(slot, instance);
        held.twin = again != value || JavaCollections.isSharedEmpty(value) ? again : null;
      }
    }
  }

  @Override
  final @Nullable Object read(ValueNode member, Object from) {
    return read(slotOf(member), from);
  }

  /**
   * Many a getter needs other members to be set first, so one that throws gives a missing value.
   */
  private @Nullable Object read(int slot, Object from) {
    Accessor accessor = plan.accessors.get(slot);
    try {
      return accessor.getter().apply(from);
    } catch (RuntimeException | Error e) {
      nodes.warn(
          "the getter of %s.%s failed, so it has no value: %s"
              .formatted(
                  plan.descriptor.schema(),
                  accessor.property().name(),
                  Printable.shorten(e.toString(), 300)));
      return null;
    }
  }

  @Override
  final void findDifferences(@Nullable ValueNode focus, boolean thorough, boolean handed) {
    long moment = editing.moment();
    lastFocus = focus != null ? focus : lastFocus;
    if (thorough || handed || announcer == null) {
      if (thorough || handed || seenAt != moment || twin != null || isImmutable()) {
        compareAll(thorough, handed);
      }
    } else if (seenAt != moment || twin != null) {
      for (int slot : plan.unannounced) {
        compareSlot(slot, false, false);
      }
    }
    if (focus != null && (announcer != null || nodes.contents(focus) != null)) {
      compareSlot(slotOf(focus), true, false);
    }
    if (thorough && announcer != null && announcer.isStale()) {
      wrapping.listening.renew(this);
    }
    seenAt = moment;
    nodes.looked(node);
  }

  private void compareAll(boolean thorough, boolean handed) {

    for (Glance glance : plan.glances()) {
      if (!glance.findsUnchanged(instance, seen)) {
        for (int slot = glance.from; slot < glance.to; slot++) {
          compareSlot(slot, thorough, handed);
        }
      }
    }
  }

  final void compareSlot(int slot, boolean thorough, boolean handed) {
    ValueNode member = members.get(slot);
    if (!isBeingWritten(member)) {
      takeIn(member, read(slot, instance), thorough, handed);
      followSet(slot);
    }
  }

  final void followSet(int slot) {
    if (announcer != null && plan.mayHoldFxSet(slot)) {
      announcer.followSet(members.get(slot).name(), members.get(slot).get());
    }
  }

  /** Of a large set only the size is compared, unless it is itself edited or announced. */
  @Override
  final boolean wasKnownInThisEdit(@Nullable ValueNode member) {
    Contents contents = member == null ? null : nodes.contents(member);
    return wasSeenInThisEdit()
        && (contents == null || contents.size() <= SMALL || member == lastFocus);
  }

  /** Has the next look compare the members, though none of the program's code seems to have run. */
  final void doubt() {
    seenAt = -1;
  }

  @Override
  final void addHeld(Collection<WrappedStore> stores) {
    for (int slot : plan.holding) {
      WrappedStore held = wrapping.storeUnder(members.get(slot));
      if (held != null) {
        stores.add(held);
      }
    }
  }

  @Override
  final boolean canStandFor(Object other) {
    return other.getClass() == instance.getClass();
  }

  @Override
  final boolean matches(Object other) {
    return canStandFor(other)
        && members.stream()
            .allMatch(
                member ->
                    accessor(member).is(Trait.COMPUTED)
                        || Differences.matches(this, member, read(member, other)));
  }

  /** An object that only passes calls on to another shows the step without being handed back. */
  @Override
  final boolean isShownBy(Object other, @Nullable ValueNode member) {
    return member != null
        && canStandFor(other)
        && Differences.holds(this, member, read(member, other));
  }

  /** That is so with a vector whose {@code getNormalized} makes another vector. */
  @Override
  final boolean isEndless(ValueNode member, Object value) {
    if (isWritable(member)
        || !accessor(member).is(Trait.READS_BY_CODE)
        || wrapping.classes.isSingleValue(value.getClass())) {
      return false;
    }
    WrappedStore above = this;
    while (above != null
        && !(above instanceof ObjectStore && value.getClass().isInstance(above.instance))) {
      ValueNode holder = nodes.holder(above.node());
      above = holder == null ? null : wrapping.storeOf(holder.parent());
    }
    return above != null && read(member, instance) != readAgain(member);
  }

  /** Compares two objects of one class by the members that are not computed. */
  static boolean haveSameFields(Wrapping wrapping, Object a, Object b) {
    try {
      return wrapping.classes.describe(a.getClass()).accessors().values().stream()
          .filter(part -> !part.is(Trait.COMPUTED))
          .allMatch(part -> Objects.deepEquals(part.getter().apply(a), part.getter().apply(b)));
    } catch (RuntimeException | Error e) {
      return false;
    }
  }

  @Override
  public final Object copy(ContainerNode original, Map<ValueNode, @Nullable Object> values) {
    Map<String, @Nullable Object> byName = new LinkedHashMap<>();
    values.forEach((member, value) -> byName.put(member.name(), value));
    return new Instances(wrapping.classes).make(plan.descriptor, byName, instance);
  }

  @Override
  public final ContainerNode nodeOfCopy(Object copy) {
    return wrapping.adopt(copy, plan);
  }

  @Override
  public final @Nullable String memberSpelled(String alias) {
    return plan.descriptor.aliases().get(alias);
  }

  @Override
  public final ValueShape shape() {
    return plan.descriptor.shape();
  }

  @Override
  public final boolean canFollow(Store base) {
    return !(base instanceof ObjectStore other) || canStandFor(other.instance);
  }
}
