package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import dev.shownif.model.reflect.Accessor;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Members whose getter hands out copies of an object or a collection. The node keeps one copy and
 * edits that, and the setter then gets it.
 */
final class Copies {
  private Copies() {}

  static boolean areHandedOut(MemberNode member) {
    if (!member.object.runsCode()) {
      return false;
    }
    Object first = Mirror.callGetter(member);
    // Of an empty collection, each unmodifiable copy is the same one.
    return first != Mirror.callGetter(member) || MirroredCollections.isSharedEmpty(first);
  }

  /** Tells whether a member keeps a copy that is unlike what its getter now gives. */
  static boolean isOutOfStep(MemberNode member) {
    return isKept(member) && !isAlike(Mirror.callGetter(member), requireNonNull(member.target));
  }

  /** Tells whether a getter's result is a copy of what a member holds. */
  static boolean isOfHeld(MemberNode member, @Nullable Object result) {
    if (member.target != null) {
      return isKept(member) && isAlike(result, member.target);
    }
    Object held = member.value;
    return held != null
        && result != null
        && held.getClass() == result.getClass()
        && isEndless(member, held)
        && member.workspace.types().classes.describe(held.getClass()).accessors().values().stream()
            .filter(part -> part.setter() != null || !part.is(Accessor.Trait.READS_BY_CODE))
            .allMatch(
                part -> Objects.equals(part.getter().apply(held), part.getter().apply(result)));
  }

  /** Tells whether a member holds a copy of an object or a collection. */
  static boolean isKept(MemberNode member) {
    ContainerNode held = member.expanded();
    return held != null && held.instance != null && !held.isBoxed() && areHandedOut(member);
  }

  /**
   * Has a member's node stand for a fresh copy, if that is of the same class. The caller rereads
   * it.
   */
  static boolean renew(MemberNode member) {
    ContainerNode held = requireNonNull(member.target);
    Object fresh = Mirror.callGetter(member);
    if (fresh == null || fresh.getClass() != requireNonNull(held.instance).getClass()) {
      return false;
    }
    member.workspace.wrapper.rebind(held, fresh);
    member.hold(fresh);
    return true;
  }

  /**
   * Has the nodes under a member stand for what its object holds, after a setter that keeps a copy
   * was given their old object again.
   */
  static void followSetter(MemberNode member) {
    if (member.expanded() != null
        && member.object.runsCode()
        && Mirror.isWritable(member)
        && !areHandedOut(member)) {
      follow(member, Mirror.callGetter(member));
    }
  }

  /**
   * A view shows what its source holds now, so one that is to be put back is made anew from its
   * nodes.
   */
  static void detachView(@Nullable ContainerNode container) {
    if (container instanceof CollectionNode items
        && items.instance != null
        && !MirroredCollections.isInStep(items)) {
      items.workspace.wrapper.rebind(items, MirroredCollections.copyOfItems(items));
    }
  }

  private static void follow(ValueNode holder, @Nullable Object actual) {
    ContainerNode held = holder.expanded();
    if (held == null
        || actual == null
        || actual == held.instance
        || holder.workspace.wrapper.isPlaced(actual)
        || !isAlike(actual, held)) {
      return;
    }
    holder.workspace.wrapper.rebind(held, actual);
    holder.hold(actual);
    if (held instanceof CollectionNode collection) {
      var entries = MirroredCollections.entries(actual);
      for (int i = 0; i < entries.size(); i++) {
        ItemNode item = itemOf(collection, entries.get(i).getKey(), i);
        if (item != null) {
          follow(item, entries.get(i).getValue());
        }
      }
    } else {
      for (MemberNode member : ((ObjectNode) held).declared()) {
        if (member.target != null && !areHandedOut(member)) {
          follow(member, Mirror.callGetter(member));
        }
      }
    }
  }

  private static @Nullable ItemNode itemOf(
      CollectionNode collection, @Nullable Object key, int index) {
    return key != null ? collection.byKey.get(key) : Iterables.get(collection.items, index, null);
  }

  /**
   * Tells whether expanding a value would never end, as with a vector whose {@code getNormalized}
   * makes another vector.
   */
  static boolean isEndless(ValueNode place, Object value) {
    if (!(place instanceof MemberNode member)
        || Mirror.isWritable(member)
        || member.workspace.types().classes.isSingleValue(value.getClass())) {
      return false;
    }
    Node above = member.object;
    while (above != null
        && !(above instanceof ObjectNode object && value.getClass().isInstance(object.instance))) {
      above = above.above();
    }
    return above != null && areHandedOut(member);
  }

  /** Tells whether a Java object has the contents of the one that a node stands for. */
  static boolean isAlike(@Nullable Object other, ContainerNode node) {
    if (other == null || node.instance == null) {
      return false;
    }
    if (node instanceof CollectionNode collection) {
      return MirroredCollections.isCollection(other) && hasSameItems(other, collection);
    }
    ObjectNode object = (ObjectNode) node;
    return other.getClass() == node.instance.getClass()
        && object.declared().stream()
            .allMatch(member -> isSame(Mirror.callGetter(member, other), member.value, member));
  }

  /** Compares with the Java collection and not its nodes, since a view changes with its source. */
  private static boolean hasSameItems(Object other, CollectionNode collection) {
    var theirs = MirroredCollections.entries(other);
    var ours = MirroredCollections.entries(requireNonNull(collection.instance));
    boolean same = theirs.size() == ours.size();
    for (int i = 0; same && i < ours.size(); i++) {
      Object key = ours.get(i).getKey();
      Object their =
          other instanceof Map<?, ?> map && key != null ? map.get(key) : theirs.get(i).getValue();
      same = isSame(their, ours.get(i).getValue(), itemOf(collection, key, i));
    }
    return same;
  }

  private static boolean isSame(
      @Nullable Object their, @Nullable Object our, @Nullable ValueNode node) {
    if (their == our) {
      return true;
    }
    ContainerNode held = node != null && node.value == our ? node.expanded() : null;
    if (held != null) {
      return !held.workspace.wrapper.isPlaced(their) && isAlike(their, held);
    }
    return Objects.equals(their, our) || (our != null && node != null && isEndless(node, our));
  }
}
