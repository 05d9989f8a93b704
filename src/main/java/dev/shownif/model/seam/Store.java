package dev.shownif.model.seam;

import dev.shownif.expr.wide.ValueShape;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.ValueNode;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What lies behind a container: the model's own slots, or a program's object. It can say what
 * differs from what the nodes last saw, and it can apply a step. The defaults suit the slots.
 */
public interface Store {
  /** How far a look goes. */
  enum Reach {
    /** The value itself, and the way to it. */
    VALUE,
    /** Also whatever writing the value may change. */
    EFFECTS,
    /** All in the container and below it. */
    EVERYTHING
  }

  /**
   * Reports what the program has changed to {@link Editing#notice}.
   *
   * @param focus the value that is of interest, or null for all of the container's
   */
  void look(ContainerNode container, @Nullable ValueNode focus, Reach reach);

  /**
   * Makes a step on the nodes and behind them, and reports what that did besides. If it throws, the
   * step was not made.
   */
  void apply(Step.OfValue step);

  /** Makes what lies behind agree with the nodes, and reports what still differs. */
  void restore(ContainerNode container);

  /**
   * Returns what a place can take as a copy of a container.
   *
   * @param values what the copy holds for some of the container's members or items, in their order
   */
  Object copy(ContainerNode original, Map<ValueNode, @Nullable Object> values);

  /** Returns the node of something that {@link #copy} made, while it has no place. */
  default ContainerNode nodeOfCopy(Object copy) {
    return (ContainerNode) copy;
  }

  /** Returns a single value here, or a copy of it if it can be changed in place. */
  default @Nullable Object copyOf(ValueNode single) {
    return Contents.unshared(single.get(), single.type().javaClass());
  }

  /**
   * Returns a value as a place holds it.
   *
   * @throws IllegalArgumentException if it does not fit
   */
  default @Nullable Object accept(ValueNode place, @Nullable Object value) {
    return place.type().accept(value);
  }

  /** Returns the node of a value that a place is to hold, or null if it is a single value there. */
  default @Nullable ContainerNode nodeFor(ValueNode place, Object value) {
    return null;
  }

  /** Tells whether a place here must not expand a container. */
  default boolean onlyRefers(ValueNode place, ContainerNode target) {
    return false;
  }

  /** Hears that a value here has let go of a container, or has taken one. */
  default void retargeted(ValueNode value, @Nullable ContainerNode former) {}

  /** Hears that the container has become a root, or was released. */
  default void standingChanged() {}

  /** Returns what a place holds for the container, if that is not the node itself. */
  default @Nullable Object instance() {
    return null;
  }

  /**
   * Returns what conditions can read in a program's object, or null if only the schema says that.
   */
  default @Nullable ValueShape shape() {
    return null;
  }

  /** Returns the name of the member that has another spelling too, or null. */
  default @Nullable String memberSpelled(String alias) {
    return null;
  }

  /** Tells whether a value can be set. */
  default boolean isWritable(ValueNode value) {
    return true;
  }

  /** Tells whether a step could be made again or taken back. A computed value just follows. */
  default boolean canReplay(Step.OfValue step) {
    return true;
  }

  /** Tells whether nothing would keep an edit of the container. */
  default boolean isReadOnly() {
    return false;
  }

  /** Tells whether the container is only ever made anew from other values. */
  default boolean isComputed() {
    return false;
  }

  /** Tells whether the container is one value of its holder, which an edit replaces. */
  default boolean isImmutable() {
    return false;
  }

  /** Tells whether members can be added and removed. */
  default boolean isFlexible() {
    return true;
  }

  /** Tells whether an object here may follow one in another store that has its schema's name. */
  default boolean canFollow(Store base) {
    return true;
  }

  /** Tells whether applying a step does nothing but change the nodes. */
  default boolean isPassive() {
    return true;
  }

  /** Tells whether the caller holds a monitor that reading here may need. It needs no lock. */
  default boolean isLockedByCaller() {
    return false;
  }

  /**
   * Returns the key that a map has in place of one that it takes for the same, or else that one.
   */
  default Object keyLike(Object key) {
    return key;
  }
}
