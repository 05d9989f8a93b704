package dev.shownif.model.wrap;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.MapMaker;
import com.google.common.reflect.TypeToken;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ItemNode;
import dev.shownif.model.Node;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.model.reflect.ClassCatalog;
import dev.shownif.model.reflect.Descriptor;
import dev.shownif.model.reflect.JavaCollections;
import dev.shownif.model.seam.Nodes;
import dev.shownif.model.seam.Nodes.Standing;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the nodes of a program's own objects, one for each object. Its stores find each other here.
 */
public final class Wrapping {
  final Nodes nodes;
  final ClassCatalog classes;
  final Calls calls;
  final Survey survey;
  final Listening listening;
  final Sharing sharing;
  private final Supplier<@Nullable BiPredicate<ValueNode, Object>> referenceRule;

  /** By identity. A nested node is kept alive by what holds it, and a root by the workspace. */
  private final Map<Object, WrappedStore> stores = new MapMaker().weakKeys().weakValues().makeMap();

  private final IdentityHashMap<Descriptor, ClassPlan> plans = new IdentityHashMap<>();

  /**
   * Filled breadth first, so that the shallowest place expands a shared object and no stack grows.
   */
  private final Queue<WrappedStore> unfilled = new ArrayDeque<>();

  private boolean filling;

  /**
   * Makes the room of a workspace.
   *
   * @param referenceRule gives the program's rule for which places only refer, if it has one
   */
  public Wrapping(
      Nodes nodes,
      ClassCatalog classes,
      Supplier<@Nullable BiPredicate<ValueNode, Object>> referenceRule) {
    this.nodes = nodes;
    this.classes = classes;
    this.referenceRule = referenceRule;
    this.calls = new Calls(nodes.editing());
    this.survey = new Survey(this);
    this.listening = new Listening(this);
    this.sharing = new Sharing(this);
  }

  /** Returns the node of an object, which is a root unless something holds it. */
  public ObjectNode wrapRoot(Object object) {
    checkArgument(hasMembers(object), "a %s has no members to wrap", object.getClass().getName());
    WrappedStore store = known(object);
    if (store == null) {
      store = make(object, TypeToken.of(object.getClass()));
      stores.put(object, store);
      nodes.standings().set(store.node(), Standing.KEPT);
      fill(store);
    } else if (nodes.holder(store.node()) == null
        && nodes.standings().get(store.node()) != Standing.KEPT) {
      nodes.standings().set(store.node(), Standing.KEPT);
    }
    return (ObjectNode) store.node();
  }

  /** Tells whether an object can be wrapped. */
  public boolean hasMembers(Object object) {
    return !JavaCollections.hasItems(object.getClass())
        && !(object instanceof Node)
        && !classes.isSingleValue(object.getClass());
  }

  /** Returns the node of an object that is a root or has a place, or else null. */
  public @Nullable ObjectNode nodeOf(Object object) {
    WrappedStore store = known(object);
    return store != null
            && store.node() instanceof ObjectNode node
            && (nodes.holder(node) != null || nodes.standings().get(node) == Standing.KEPT)
        ? node
        : null;
  }

  /** Lets go of all objects. */
  public void close() {
    listening.close();
    stores.clear();
  }

  /** Returns a container's store, if that stands for one of the program's objects. */
  @Nullable WrappedStore storeOf(@Nullable ContainerNode container) {
    return container != null && nodes.store(container) instanceof WrappedStore store ? store : null;
  }

  /** Returns the store of what a value expands. */
  @Nullable WrappedStore storeUnder(ValueNode value) {
    return storeOf(nodes.expanded(value));
  }

  /** Returns the store that stands for an object now. */
  @Nullable WrappedStore known(Object object) {
    WrappedStore store = stores.get(object);
    return store != null && store.instance == object ? store : null;
  }

  /** Returns what the store of a collection has gone on to, or else the object itself. */
  @Nullable Object successorOf(@Nullable Object object) {
    WrappedStore store = object == null ? null : stores.get(object);
    return store instanceof CollectionStore && store.twin == null ? store.instance : object;
  }

  /** Returns the node of a value that a place is to hold, or null if it is a single value there. */
  @Nullable ContainerNode nodeFor(WrappedStore owner, ValueNode place, Object value) {
    if (classes.isSingleValue(value.getClass())) {
      return null;
    }
    WrappedStore held = storeUnder(place);
    if (held != null
        && (held.instance == value || (held.isImmutable() && held.canStandFor(value)))) {
      return held.node();
    }
    if (owner.isEndless(place, value)) {
      return null;
    }
    WrappedStore store = stores.get(value);
    if (store != null && store.instance != value && comesBack(store, place, value)) {
      store.standFor(value, null);
    }
    if (store == null || store.instance != value || store.isImmutable()) {
      store = make(value, owner.declaredType(place));
      remember(store);
      fill(store);
    }
    return store.node();
  }

  /** A store that has gone on to another copy or array comes back if it is free and alike. */
  private boolean comesBack(WrappedStore store, ValueNode place, Object value) {
    ValueNode holder = nodes.holder(store.node());
    return (holder == null || holder == place) && store.matches(value);
  }

  /** An immutable object is a value, and so is an empty collection that the JDK shares. */
  void remember(WrappedStore store) {
    if (!store.isImmutable() && !JavaCollections.isSharedEmpty(store.instance)) {
      stores.put(store.instance, store);
    }
  }

  /** Returns the node of an object that has no place yet. */
  ContainerNode adopt(Object object, ClassPlan plan) {
    WrappedStore store = objectStore(object, plan);
    remember(store);
    fill(store);
    return store.node();
  }

  /** Has a released root's objects forgotten, or known again if the release was taken back. */
  void standingChanged(WrappedStore root) {
    boolean released = nodes.standings().get(root.node()) == Standing.RELEASED;
    if (released || root.forgotten) {
      root.forgotten = released;
      if (released) {
        sharing.handOver(root.node());
      }
      nodes.forEachBelow(
          root.node(),
          each -> {
            WrappedStore store = storeOf(each);
            if (store != null && released) {
              stores.remove(store.instance, store);
            } else if (store != null && (store == root || !store.isImmutable())) {
              stores.put(store.instance, store);
            }
          });
    }
    listening.moved(root.node());
  }

  boolean onlyRefers(ValueNode place, ContainerNode target) {
    WrappedStore store = storeOf(target);
    if (!(store instanceof BeanStore)) {
      return false;
    }
    BiPredicate<ValueNode, Object> rule = referenceRule.get();
    return rule != null ? rule.test(place, store.instance) : liesIn(place, Accessor.Trait.REFERS);
  }

  /** Tells whether a value is a member with a trait, or an item of one. */
  boolean liesIn(@Nullable ValueNode place, Accessor.Trait trait) {
    ValueNode member = place instanceof ItemNode ? nodes.holder(place.parent()) : place;
    return member != null
        && storeOf(member.parent()) instanceof ObjectStore owner
        && owner.accessor(member).is(trait);
  }

  boolean isFilling() {
    return filling;
  }

  private WrappedStore make(Object value, TypeToken<?> declared) {
    if (value instanceof Map) {
      return new MapStore(this, value, declared);
    }
    if (JavaCollections.hasItems(value.getClass())) {
      return new ListStore(this, value, declared);
    }
    Descriptor descriptor = classes.describe(value.getClass(), declared);
    if (!plans.containsKey(descriptor)) {
      plans.put(descriptor, new ClassPlan(descriptor));
      descriptor.warnings().forEach(nodes::report);
    }
    return objectStore(value, requireNonNull(plans.get(descriptor)));
  }

  private WrappedStore objectStore(Object value, ClassPlan plan) {
    return plan.descriptor.immutable()
        ? new ImmutableStore(this, value, plan)
        : new BeanStore(this, value, plan);
  }

  private void fill(WrappedStore fresh) {
    unfilled.add(fresh);
    if (filling) {
      return;
    }
    filling = true;
    List<WrappedStore> begun = new ArrayList<>();
    try {
      while (!unfilled.isEmpty()) {
        WrappedStore next = unfilled.remove();
        begun.add(next);
        listening.begin(next);
        next.load();
      }
      begun.clear();
    } finally {
      filling = false;
      // If that failed, no half-made node may be found again.
      for (WrappedStore store : Iterables.concat(begun, unfilled)) {
        stores.remove(store.instance, store);
        listening.end(store);
        nodes.standings().set(store.node(), Standing.LOOSE);
      }
      unfilled.clear();
    }
    listening.moved(fresh.node());
  }
}
