package dev.shownif.format.usd.layer;

import com.google.common.primitives.UnsignedLong;
import dev.shownif.expr.Precision;
import dev.shownif.model.Type;
import java.math.BigInteger;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable array of numbers, or of tuples of them, that boxes a number only when it is read. A
 * mesh takes four bytes a coordinate, where lists of floats would take about thirty.
 */
public final class PackedList extends AbstractList<Object> implements RandomAccess {
  private final Type element;

  /** The bits of the numbers. One of 64 bits takes two words, the high one first. */
  private final Supplier<int[]> source;

  private final int from;
  private final int size;
  private final int stride;

  private PackedList(Type element, Supplier<int[]> source, int from, int size) {
    this.element = element;
    this.source = source;
    this.from = from;
    this.size = size;
    this.stride = stride(element);
  }

  /** Returns the array of a builder's words. */
  public static PackedList of(Type element, int[] words) {
    return new PackedList(element, () -> words, 0, words.length / stride(element));
  }

  /** Returns an array that asks for a builder's words whenever an item is looked at. */
  public static PackedList deferred(Type element, int size, Supplier<int[]> words) {
    return new PackedList(element, words, 0, size);
  }

  /** Collects the numbers of one array. */
  public static final class Builder {
    private final Type element;
    private final boolean wide;
    private int[] words;
    private int count;

    /** Makes room for a number of elements. It grows past that. */
    public Builder(Type element, int expected) {
      this.element = element;
      this.wide = stride(UsdTypes.scalar(element)) == 2;
      this.words = new int[expected * stride(element)];
    }

    /** Adds a whole number, or the bits of a real one. */
    public void addWhole(long bits) {
      if (count + (wide ? 2 : 1) > words.length) {
        words = Arrays.copyOf(words, count + count / 2 + 2);
      }
      if (wide) {
        words[count++] = (int) (bits >>> Integer.SIZE);
      }
      words[count++] = (int) bits;
    }

    /** Adds a real number. */
    public void addReal(double real) {
      addWhole(wide ? Double.doubleToLongBits(real) : Float.floatToIntBits((float) real));
    }

    /** Returns what was added. */
    public int[] words() {
      return count == words.length ? words : Arrays.copyOf(words, count);
    }

    PackedList build() {
      return of(element, words());
    }
  }

  /** Returns how many bytes of the heap an element takes. */
  public static int bytesOf(Type element) {
    return stride(element) * Integer.BYTES;
  }

  private static int stride(Type type) {
    if (type.kind() == Type.Kind.TUPLE) {
      return type.size() * stride(type.element().orElseThrow());
    }
    return type.javaClass() == Integer.class || type.javaClass() == Float.class ? 1 : 2;
  }

  /** Returns the number that bits stand for, in the class that its type is held as. */
  public static Object box(Type integer, long bits) {
    if (integer.javaClass() == BigInteger.class) {
      return UnsignedLong.fromLongBits(bits).bigIntegerValue();
    }
    return integer.javaClass() == Long.class ? (Object) bits : (Object) (int) bits;
  }

  @Override
  public Object get(int index) {
    int at = from + Objects.checkIndex(index, size) * stride;
    int[] words = source.get();
    return switch (element.kind()) {
      case TUPLE -> new PackedList(element.element().orElseThrow(), source, at, element.size());
      case REAL ->
          stride == 2 ? (Object) real(words, at, true) : (Object) Float.intBitsToFloat(words[at]);
      default -> box(element, stride == 2 ? wide(words, at) : words[at]);
    };
  }

  private static long wide(int[] words, int at) {
    return ((long) words[at] << Integer.SIZE) | Integer.toUnsignedLong(words[at + 1]);
  }

  private static double real(int[] words, int at, boolean wide) {
    return wide ? Double.longBitsToDouble(wide(words, at)) : Float.intBitsToFloat(words[at]);
  }

  @Override
  public int size() {
    return size;
  }

  /** Combines the real numbers of two arrays of one type and size, pair by pair and unboxed. */
  public PackedList zip(PackedList other, DoubleBinaryOperator combine) {
    int[] own = source.get();
    int[] others = other.source.get();
    Builder result = new Builder(element, size);
    Precision precision = UsdTypes.scalar(element).precision();
    for (int at = 0; at < size * stride; at += result.wide ? 2 : 1) {
      result.addReal(
          precision.round(
              combine.applyAsDouble(
                  real(own, from + at, result.wide), real(others, other.from + at, result.wide))));
    }
    return result.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof PackedList that) || !UsdTypes.areAlike(element, that.element)) {
      return super.equals(other);
    }
    int length = size * stride;
    return size == that.size
        && ((source == that.source && from == that.from)
            || Arrays.equals(
                source.get(),
                from,
                from + length,
                that.source.get(),
                that.from,
                that.from + length));
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
