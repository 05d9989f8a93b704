package dev.shownif.model.view;

import dev.shownif.model.CollectionNode;
import dev.shownif.model.ContainerNode;
import dev.shownif.model.MemberNode;
import dev.shownif.model.ObjectNode;
import dev.shownif.model.ValueNode;
import io.reactivex.rxjava3.core.Observable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and follows what many nodes come to. A stream is wired once for all its subscribers, and
 * completes when the last of its nodes is gone.
 */
public interface Views {
  /** Tells whether any aspect has a value. Those of nodes that are gone count only if all are. */
  boolean any(Iterable<Aspect> aspects, boolean value);

  /** Returns {@link #any} as a stream. */
  Observable<Boolean> followAny(List<Aspect> aspects, boolean value);

  /**
   * Returns the first value if all agree, and else {@code different}. Expanded objects and
   * collections agree if they {@link #haveOneType}.
   */
  @Nullable Object common(List<Content> contents, Object different);

  /** Returns {@link #common} as a stream. */
  Observable<Optional<Object>> followCommon(List<Content> contents, Object different);

  /**
   * Runs a task, outside the lock, if the caller is in a transaction and that fails. No stream
   * tells of what is taken back, so whoever has read it must look again.
   */
  void ifRolledBack(Runnable task);

  /** Returns a stream that emits at once, and after each round of edits in or below an object. */
  Observable<Object> editsWithin(ObjectNode object);

  /** Runs code that reads, and returns the members and items whose values it has asked for. */
  List<ValueNode> readBy(Supplier<? extends @Nullable Object> reading);

  /**
   * Returns the members or items of a container that are overridden, or hold something that is. It
   * makes no node, so what nobody has touched costs nothing.
   */
  List<ValueNode> changedIn(ContainerNode container);

  /** Tells whether a member is shown, or would be if what holds its object were. */
  boolean isShownWithin(MemberNode member);

  /** Runs code that reads, while nobody writes. */
  <T> T atOneMoment(Supplier<T> reading);

  /** Tells whether two containers can share rows. */
  static boolean haveOneType(ContainerNode one, ContainerNode other) {
    if (one instanceof ObjectNode mine && other instanceof ObjectNode theirs) {
      return mine.schema().name().equals(theirs.schema().name())
          && mine.instance().map(Object::getClass).equals(theirs.instance().map(Object::getClass));
    }
    return one instanceof CollectionNode mine
        && other instanceof CollectionNode theirs
        && mine.keyType().isPresent() == theirs.keyType().isPresent();
  }
}
