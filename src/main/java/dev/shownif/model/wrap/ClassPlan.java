package dev.shownif.model.wrap;

import dev.shownif.model.Type;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.Accessor.Trait;
import dev.shownif.model.reflect.Descriptor;
import dev.shownif.model.reflect.Glance;
import dev.shownif.model.reflect.JavaFx;
import dev.shownif.model.reflect.Reflection;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the stores of one class share: its members by slot, and which of them must be looked at. */
final class ClassPlan {
  /** After so many looks at a class's objects, it pays to join its getters. */
  private static final int HOT = 100;

  final Descriptor descriptor;
  final List<Accessor> accessors;

  /** The slots that only a look can tell of, as opposed to those of JavaFX properties. */
  final int[] unannounced;

  /** The slots that may hold an object or a collection. */
  final int[] holding;

  /** Whether a member may be computed from others. */
  final boolean readsByCode;

  final boolean writesByCode;

  /** Whether a member is a JavaFX property, or may hold one of its sets. */
  final boolean hasObservables;

  /** Whether reading may wait for the object's monitor. */
  final boolean isSynchronized;

  /** How a bound bean is listened to, or null if it is none. */
  final @Nullable BeanEvents events;

  private final Map<String, Integer> slots = new HashMap<>();
  private List<Glance> glances;
  private int looks;

  ClassPlan(Descriptor descriptor) {
    this.descriptor = descriptor;
    this.accessors = List.copyOf(descriptor.accessors().values());
    descriptor.accessors().keySet().forEach(name -> slots.put(name, slots.size()));
    this.holding = slotsWhere(each -> each.property().type().kind() == Type.Kind.OTHER);
    this.unannounced = slotsWhere(each -> each.observable() == null || mayChangeInPlace(each));
    this.readsByCode = accessors.stream().anyMatch(each -> each.is(Trait.READS_BY_CODE));
    this.writesByCode = accessors.stream().anyMatch(each -> each.is(Trait.WRITES_BY_CODE));
    this.hasObservables =
        JavaFx.IS_PRESENT
            && accessors.stream().anyMatch(each -> each.observable() != null || mayHoldSet(each));
    this.isSynchronized = Reflection.hasSynchronizedMethod(descriptor.type());
    this.events = BeanEvents.of(descriptor.type());
    this.glances = Glance.blind(accessors.size());
  }

  private static boolean mayHoldSet(Accessor accessor) {
    Class<?> type = accessor.declared().getRawType();
    return type.isInterface() && (Set.class.isAssignableFrom(type) || type == Collection.class);
  }

  private static boolean mayChangeInPlace(Accessor accessor) {
    Class<?> type = accessor.declared().getRawType();
    return Iterable.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type)
        || type == Object.class;
  }

  private int[] slotsWhere(Predicate<Accessor> test) {
    return IntStream.range(0, accessors.size())
        .filter(slot -> test.test(accessors.get(slot)))
        .toArray();
  }

  /** Returns the stretches in which the next look goes over all members. */
  List<Glance> glances() {
    if (looks <= HOT && looks++ == HOT) {
      glances = Glance.over(accessors);
    }
    return glances;
  }

  boolean mayHoldFxSet(int slot) {
    return hasObservables && mayHoldSet(accessors.get(slot));
  }

  /** Returns the slot of a name or an alias, or -1. */
  int slotOf(String name) {
    Integer slot = slots.get(name);
    return slot != null ? slot : slots.getOrDefault(descriptor.aliases().get(name), -1);
  }
}
