package dev.shownif.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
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
    return first != Mirror.callGetter(member);
  }

  /** Tells whether a member keeps a copy that is unlike what its getter now gives. */
  static boolean isOutOfStep(MemberNode member) {
    return isKept(member) && !isAlike(Mirror.callGetter(member), requireNonNull(member.target));
  }

  /** Tells whether a getter's result stands for the copy that a member keeps. */
  static boolean isOfKept(MemberNode member, @Nullable Object result) {
    return isKept(member) && isAlike(result, requireNonNull(member.target));
  }

  private static boolean isKept(MemberNode member) {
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
    held.instance = fresh;
    member.hold(fresh);
    return true;
  }

  /**
   * Tells whether expanding a value would never end, as with a vector whose {@code getNormalized}
   * makes another vector.
   */
  static boolean isEndless(ValueNode place, Object value) {
    if (!(place instanceof MemberNode member) || Mirror.isWritable(member)) {
      return false;
    }
    Node above = member.object;
    while (above != null
        && !(above instanceof ObjectNode object && value.getClass().isInstance(object.instance))) {
      above = above.above();
    }
    return above != null && areHandedOut(member);
  }

  private static boolean isAlike(@Nullable Object other, ContainerNode node) {
    if (other == null || node.instance == null) {
      return false;
    }
    if (node instanceof CollectionNode collection) {
      return JavaCollections.isCollection(other) && hasSameItems(other, collection);
    }
    ObjectNode object = (ObjectNode) node;
    return other.getClass() == node.instance.getClass()
        && object.declared().stream()
            .allMatch(member -> isSame(Mirror.callGetter(member, other), member.value, member));
  }

  /** Compares with the Java collection and not its nodes, since a view changes with its source. */
  private static boolean hasSameItems(Object other, CollectionNode collection) {
    var theirs = JavaCollections.entries(other);
    var ours = JavaCollections.entries(requireNonNull(collection.instance));
    boolean same = theirs.size() == ours.size();
    for (int i = 0; same && i < ours.size(); i++) {
      Object key = ours.get(i).getKey();
      Object their =
          other instanceof Map<?, ?> map && key != null ? map.get(key) : theirs.get(i).getValue();
      ItemNode item =
          key != null ? collection.byKey.get(key) : Iterables.get(collection.items, i, null);
      same = isSame(their, ours.get(i).getValue(), item);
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
      return isAlike(their, held);
    }
    return Objects.equals(their, our) || (our != null && node != null && isEndless(node, our));
  }
}
