package dev.shownif.reactive.circuit;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * News in the order in which it came, each piece with its {@link Cause}. It is filled under the
 * lock, and then emptied by the carrier, which may stop halfway and leave the rest to another.
 *
 * @param <T> the pieces
 */
final class Batch<T> {
  private static final int SMALLEST = 4;
  private static final int ALWAYS_KEPT = 1024;

  private @Nullable Object[] pieces = new Object[SMALLEST];
  private long[] causes = new long[SMALLEST];
  private int size;
  private int next;

  /** Appends a piece, and returns its place. */
  int add(T piece, long cause) {
    if (size == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * size);
      causes = Arrays.copyOf(causes, 2 * size);
    }
    pieces[size] = piece;
    causes[size] = cause;
    return size++;
  }

  int size() {
    return size;
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Only add fills a place, and those before size.
  T get(int place) {
    return (T) pieces[place];
  }

  void setCause(int place, long cause) {
    causes[place] = cause;
  }

  boolean hasNext() {
    return next < size;
  }

  T next() {
    return get(next);
  }

  long causeOfNext() {
    return causes[next];
  }

  /** Lets go of the next piece. After the last, this can be filled again. */
  void advance() {
    pieces[next++] = null;
    if (next == size) {
      if (pieces.length > ALWAYS_KEPT && size < pieces.length / 8) {
        pieces = new Object[SMALLEST];
        causes = new long[SMALLEST];
      }
      size = 0;
      next = 0;
    }
  }
}
