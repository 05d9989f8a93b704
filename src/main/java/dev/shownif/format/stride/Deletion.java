package dev.shownif.format.stride;

import dev.shownif.model.CollectionNode;
import java.util.Comparator;
import java.util.UUID;

/**
 * The line that marks a base's item as deleted.
 *
 * @param collection where it was deleted
 * @param id the item's id
 */
record Deletion(CollectionNode collection, UUID id) {
  /** Stride sorts these by the id's first four bytes, read as a little-endian number. */
  static final Comparator<UUID> ORDER =
      Comparator.comparingLong(
          id ->
              Integer.toUnsignedLong(
                  Integer.reverseBytes((int) (id.getMostSignificantBits() >> 32))));
}
