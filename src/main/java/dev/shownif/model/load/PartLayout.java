package dev.shownif.model.load;

import dev.shownif.model.ObjectNode;
import java.util.Optional;
import java.util.UUID;

/** How a hierarchy's list holds each part. */
public interface PartLayout {
  /** An item is the part itself. */
  PartLayout PLAIN = new PartLayout() {};

  /** Returns the part in an item of the list. */
  default Optional<ObjectNode> partIn(ObjectNode entry) {
    return Optional.of(entry);
  }

  /**
   * Returns a new item for the list.
   *
   * @param part a copy of {@code base}: a node, or a Java object if the base wraps one
   */
  default Object entryFor(Object part, ObjectNode base, UUID instanceId) {
    return part;
  }

  /** Tells whether the roots are one prefab, whose instances get a new root too, or a library. */
  default boolean rootsBelongTogether() {
    return true;
  }
}
