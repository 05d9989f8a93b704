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

  /** Used for every look-up, so that a write allocates nothing. */
  private final Key probe = new Key();

  /** Returns the edges of a constant, which is a number other than NaN, a boolean or text. */
  Fanout of(Object constant) {
    return buckets.computeIfAbsent(new Key().set(constant), Bucket::new);
  }

  void move(@Nullable Object from, @Nullable Object to) {
    if (from instanceof Several || to instanceof Several) {
      Set<Bucket> before = findAll(from);
      Set<Bucket> after = findAll(to);
      Sets.difference(before, after).forEach(bucket -> bucket.turn(false));
      Sets.difference(after, before).forEach(bucket -> bucket.turn(true));
      return;
    }
    Bucket before = buckets.get(probe.set(from));
    Bucket after = buckets.get(probe.set(to));
    if (before != after) {
      if (before != null) {
        before.turn(false);
      }
      if (after != null) {
        after.turn(true);
      }
    }
  }

  private Set<Bucket> findAll(@Nullable Object value) {
    Set<Bucket> found = new LinkedHashSet<>();
    if (value instanceof Several several) {
      several.values().forEach(each -> found.addAll(findAll(each)));
    } else if (buckets.containsKey(probe.set(value))) {
      found.add(buckets.get(probe));
    }
    return found;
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
