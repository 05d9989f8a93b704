package dev.shownif.reactive.circuit;

import com.google.common.collect.Sets;
import dev.shownif.expr.Several;
import dev.shownif.expr.eval.Operands;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The edges of the tests {@code x == constant} on one variable, hashed by constant. */
final class Buckets {
  private final Map<Key, Bucket> buckets = new HashMap<>();

  /** Where the variable stands. It is changed in place, so that a write allocates nothing. */
  private final Key position = new Key();

  /** Where it stands while it holds {@link Several} values, and else null. */
  private @Nullable Set<Key> positions;

  Buckets(@Nullable Object value) {
    moveTo(value);
  }

  /** Wires the test of a constant, which is a number other than NaN, a boolean or text. */
  void wire(Object constant, Signal target, int weight) {
    Key key = new Key().set(constant);
    target.listen(buckets.computeIfAbsent(key, Bucket::new), weight, where().contains(key));
  }

  void moveTo(@Nullable Object value) {
    if (positions != null || value instanceof Several) {
      moveAmongSeveral(value);
      return;
    }
    Bucket before = buckets.get(position);
    Bucket after = buckets.get(position.set(value));
    if (before != after) {
      turn(before, false);
      turn(after, true);
    }
  }

  private void moveAmongSeveral(@Nullable Object value) {
    Set<Key> before = positions != null ? positions : Set.of(position.copy());
    position.set(value);
    positions = value instanceof Several ? keysOf(value, new LinkedHashSet<>()) : null;
    Sets.difference(before, where()).forEach(key -> turn(buckets.get(key), false));
    Sets.difference(where(), before).forEach(key -> turn(buckets.get(key), true));
  }

  private Set<Key> where() {
    return positions != null ? positions : Set.of(position);
  }

  private static Set<Key> keysOf(@Nullable Object value, Set<Key> found) {
    if (value instanceof Several several) {
      several.values().forEach(each -> keysOf(each, found));
    } else {
      found.add(new Key().set(value));
    }
    return found;
  }

  private static void turn(@Nullable Bucket bucket, boolean on) {
    if (bucket != null) {
      bucket.turn(on);
    }
  }

  private final class Bucket extends Fanout {
    private final Key key;

    Bucket(Key key) {
      this.key = key;
    }

    @Override
    void cut(int index) {
      super.cut(index);
      if (size == 0) {
        buckets.remove(key);
      }
    }
  }

  /** A value as {@code ==} sees it. The empty kind and NaN give a key that no constant has. */
  private static final class Key implements Comparable<Key> {
    private long bits;
    private @Nullable String text;

    Key set(@Nullable Object value) {
      bits = Double.doubleToLongBits(Operands.number(value) + 0.0); // Adding zero unsigns a zero.
      text = Operands.text(value);
      return this;
    }

    Key copy() {
      Key copy = new Key();
      copy.bits = bits;
      copy.text = text;
      return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && bits == that.bits && Objects.equals(text, that.text);
    }

    @Override
    public int hashCode() {
      // Whole numbers differ only in their high bits, which a hash table would ignore.
      return text != null
          ? text.hashCode()
          : Long.hashCode(Long.reverseBytes(bits) * 0x9e3779b97f4a7c15L);
    }

    @Override
    public int compareTo(Key that) {
      return text != null && that.text != null
          ? text.compareTo(that.text)
          : Long.compare(bits, that.bits);
    }
  }
}
