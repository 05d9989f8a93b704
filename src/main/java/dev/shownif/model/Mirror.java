package dev.shownif.model;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.shownif.model.reflect.Accessor;
import dev.shownif.text.Diagnostic;
import dev.shownif.text.Position;
import dev.shownif.text.io.Printable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Keeps nodes and the Java objects behind them in step. A node holds the value that it last saw, so
 * what a setter or the program changed on the side shows as a difference.
 */
final class Mirror {
  private Mirror() {}

  /**
   * Tells whether two values are the same: by identity where they are mutable objects with a node.
   */
  static boolean isSame(@Nullable Object a, @Nullable Object b, @Nullable ContainerNode target) {
    return a == b || ((target == null || target.isBoxed()) && Objects.equals(a, b));
  }

  /** Tells whether a value can be set. A record's can if the record's holder can. */
  static boolean isWritable(ValueNode node) {
    if (!(node instanceof MemberNode member) || member.object.descriptor == null) {
      return true;
    }
    if (member.object.isBoxed()) {
      return member.object.holder == null || isWritable(member.object.holder);
    }
    return Mirror.accessor(member).setter() != null;
  }

  /** Gives a fresh container the values of its Java object. */
  static void load(ContainerNode container) {
    if (container instanceof CollectionNode collection) {
      for (Map.Entry<@Nullable Object, @Nullable Object> entry :
          MirroredCollections.entries(requireNonNull(collection.instance))) {
        State.put(collection.append(entry.getKey()), entry.getValue());
      }
    } else {
      for (MemberNode member : ((ObjectNode) container).declared()) {
        State.put(member, read(member));
      }
    }
  }

  /** Has a record's node stand for another record, so that the streams of its members go on. */
  static void rebox(ObjectNode box, Object record) {
    box.instance = record;
    box.declared().forEach(Mirror::reread);
  }

  /** Has a member hold what its Java object does. This is no step. */
  static void reread(MemberNode member) {
    if (differs(member)) {
      Edits.become(member, State.holding(member, read(member), false));
    }
  }

  /** Writes a value of a wrapped container as a reversible step. */
  static void write(ValueNode node, State after) {
    Edits edits = node.workspace.edits;
    State before = State.of(node);
    if (node instanceof ItemNode item) {
      ItemEdits.perform(
          item.collection, () -> Edits.become(item, after), () -> Edits.become(item, before));
      return;
    }
    MemberNode member = (MemberNode) node;
    ObjectNode object = member.object;
    Object old = requireNonNull(object.instance);
    if (!object.isBoxed()) {
      callSetter(member, after);
      Owners.afterWrite(object);
      return;
    }
    Object changed = requireNonNull(accessor(member).wither()).apply(old, after.value());
    if (object.holder != null) {
      edits.update(object.holder, changed, false);
    } else {
      edits.perform(() -> rebox(object, changed), () -> rebox(object, old));
    }
  }

  /** Calls a setter, and takes in whatever that did, even if it then threw. */
  private static void callSetter(MemberNode member, State after) {
    Accessor accessor = Mirror.accessor(member);
    boolean runsCode = member.object.runsCode();
    Map<MemberNode, State> outcome = new LinkedHashMap<>();
    try {
      requireNonNull(accessor.setter())
          .accept(requireNonNull(member.object.instance), after.value());
      outcome.put(member, after);
      if (runsCode && member.workspace.propagation.isFollowing()) {
        defendOverrides(member, outcome);
      }
      Object kept = read(member);
      boolean asAsked = isSame(kept, after.value(), after.target());
      outcome.put(
          member,
          asAsked ? after : State.holding(member, kept, false).overridden(after.overridden()));
    } finally {
      adopt(member.object, outcome, runsCode);
      if (runsCode) {
        member.object.declared().forEach(Mirror::noticeInside);
      }
    }
  }

  /** Takes in what a setter did to an object or a collection that its owner holds. */
  private static void noticeInside(MemberNode member) {
    ContainerNode held = member.expanded();
    if (held instanceof CollectionNode items
        && items.link != null
        && member.workspace.propagation.isFollowing()) {
      // The base's setter made the same items, and those arrive with their ids.
      if (!Copies.isKept(member) && !MirroredCollections.isInStep(items)) {
        push(items);
      }
    } else if (held != null) {
      pull(held);
    }
  }

  /** Puts back the overridden members that the setter of an inherited value changed on the side. */
  private static void defendOverrides(MemberNode set, Map<MemberNode, State> outcome) {
    for (MemberNode sibling : set.object.declared()) {
      if (sibling != set && sibling.overridden && isWritable(sibling) && differs(sibling)) {
        store(sibling, sibling.value, sibling.target);
        outcome.put(sibling, State.of(sibling));
      }
    }
  }

  /**
   * Runs something that calls a setter of an object, and puts back the single values that it
   * changes on the side.
   */
  static void keepingValues(ObjectNode object, Runnable call) {
    List<MemberNode> inStep =
        object.declared().stream()
            .filter(member -> member.target == null && isWritable(member) && !differs(member))
            .toList();
    call.run();
    inStep.forEach(member -> store(member, member.value, null));
  }

  /** Takes in what the program changed in a container. */
  static void pull(ContainerNode container) {
    if (container instanceof CollectionNode collection) {
      MirroredCollections.pull(collection);
    } else if (container.instance != null) {
      adopt((ObjectNode) container, new LinkedHashMap<>(), true);
    }
  }

  /**
   * Records states that the Java object has already, as one step. Either way it replays in the same
   * order, so the setter that had side effects runs before the members that it affects are put
   * right.
   */
  private static void adopt(ObjectNode object, Map<MemberNode, State> after, boolean lookAtAll) {
    for (MemberNode member : lookAtAll ? object.declared() : List.<MemberNode>of()) {
      if (!after.containsKey(member) && differs(member)) {
        after.put(member, State.edited(member, read(member), false));
      }
    }
    if (!after.isEmpty()) {
      Map<MemberNode, State> before = Maps.toMap(after.keySet(), State::of);
      after.forEach(Edits::become);
      object.workspace.edits.record(() -> restore(object, after), () -> restore(object, before));
    }
  }

  private static void restore(ObjectNode object, Map<MemberNode, State> states) {
    states.forEach(
        (member, state) -> {
          if (Copies.areHandedOut(member)) {
            Copies.detachView(state.target());
          }
          store(member, state.current(), state.target());
          // What has no setter is whatever the others now make it.
          boolean computed = state.target() == null && member.target == null && !isWritable(member);
          Edits.become(
              member,
              computed ? new State(read(member), null, state.role(), state.overridden()) : state);
          Copies.followSetter(member);
        });
    Owners.afterWrite(object);
  }

  private static void store(
      MemberNode member, @Nullable Object value, @Nullable ContainerNode target) {
    var setter = Mirror.accessor(member).setter();
    if (setter != null && !isSame(read(member), value, target)) {
      setter.accept(requireNonNull(member.object.instance), value);
    }
  }

  /** Makes a wrapped collection equal to its items. An array that changes size is replaced. */
  static void push(CollectionNode collection) {
    if (collection.instance != null) {
      Object pushed = MirroredCollections.push(collection, isBehindSetter(collection));
      if (pushed != collection.instance) {
        replaceInstance(collection, pushed);
      }
      Owners.afterWrite(collection);
    }
  }

  /**
   * A setter is the program's own way to take other contents, unless it asks for a special class.
   */
  private static boolean isBehindSetter(CollectionNode collection) {
    return collection.holder instanceof MemberNode member
        && member.object.descriptor != null
        && !member.object.isBoxed()
        && Mirror.accessor(member).is(Accessor.Trait.WRITES_BY_CODE)
        && isWritable(member)
        && member.type().javaClass().isInterface();
  }

  /** Has a container stand for a Java object, and gives that to what holds it. */
  static void replaceInstance(ContainerNode container, Object instance) {
    ValueNode holder = container.holder;
    checkState(
        holder == null || isWritable(holder),
        "%s cannot be replaced, since it has no setter",
        container);
    container.workspace.wrapper.rebind(container, instance);
    if (holder == null) {
      return;
    }
    holder.hold(instance);
    if (holder instanceof ItemNode item) {
      push(item.collection);
    } else if (holder instanceof MemberNode member && member.object.isBoxed()) {
      replaceInstance(
          member.object,
          requireNonNull(accessor(member).wither())
              .apply(requireNonNull(member.object.instance), instance));
    } else if (holder instanceof MemberNode member && member.object.instance != null) {
      store(member, instance, container);
      Copies.followSetter(member);
    }
  }

  private static boolean differs(MemberNode member) {
    return !isSame(read(member), member.value, member.target);
  }

  /** Reads a member. A getter's fresh copy of what is held counts as that. */
  private static @Nullable Object read(MemberNode member) {
    Object now = callGetter(member);
    return now != member.value && Copies.isOfHeld(member, now) ? member.value : now;
  }

  static @Nullable Object callGetter(MemberNode member) {
    return callGetter(member, requireNonNull(member.object.instance));
  }

  /**
   * Many a getter needs other members to be set first, so one that throws gives a missing value.
   */
  static @Nullable Object callGetter(MemberNode member, Object owner) {
    try {
      return Mirror.accessor(member).getter().apply(owner);
    } catch (RuntimeException e) {
      String cause = Printable.shorten(e.toString(), 300);
      member.workspace.report(
          Diagnostic.warning(
              Position.NONE,
              "the getter of "
                  + member.object.schema
                  + "."
                  + member.name()
                  + " failed, so it has no value: "
                  + cause));
      return null;
    }
  }

  static Accessor accessor(MemberNode member) {
    return requireNonNull(requireNonNull(member.object.descriptor).find(member.name()));
  }
}
