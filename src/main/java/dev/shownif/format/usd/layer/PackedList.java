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
import org.jspecify.annotations.Nullable;

/**
 * An immutable array of numbers, or of tuples of them, that boxes a number only when it is read. A
 * mesh takes four bytes a coordinate, where lists of floats would take about thirty.
 */
public final class PackedList extends AbstractList<Object> implements RandomAccess {
  private final Type element;

  /** The bits of the numbers. One of 64 bits takes two words, the high one first. */
  private final int[] words;

  private final int from;
  private final int size;
  private final int stride;

  private PackedList(Type element, int[] words, int from, int size) {
    this.element = element;
    this.words = words;
    this.from = from;
    this.size = size;
    this.stride = stride(element);
  }

  /** Collects the numbers of one array. */
  static final class Builder {
    private final Type element;
    private final boolean wide;
    private int[] words = new int[16];
    private int count;

    Builder(Type element) {
      this.element = element;
      this.wide = stride(UsdTypes.scalar(element)) == 2;
    }

    void addWhole(long bits) {
      if (count + 2 > words.length) {
        words = Arrays.copyOf(words, count + count / 2);
      }
      if (wide) {
        words[count++] = (int) (bits >>> Integer.SIZE);
      }
      words[count++] = (int) bits;
    }

    void addReal(double real) {
      addWhole(wide ? Double.doubleToLongBits(real) : Float.floatToIntBits((float) real));
    }

    PackedList build() {
      return new PackedList(element, Arrays.copyOf(words, count), 0, count / stride(element));
    }
  }

  private static int stride(Type type) {
    if (type.kind() == Type.Kind.TUPLE) {
      return type.size() * stride(type.element().orElseThrow());
    }
    return type.javaClass() == Integer.class || type.javaClass() == Float.class ? 1 : 2;
  }

  /** Returns the number that bits stand for, in the class that its type is held as. */
  static Object box(Type integer, long bits) {
    if (integer.javaClass() == BigInteger.class) {
      return UnsignedLong.fromLongBits(bits).bigIntegerValue();
    }
    return integer.javaClass() == Long.class ? (Object) bits : (Object) (int) bits;
  }

  @Override
  public Object get(int index) {
    int at = from + Objects.checkIndex(index, size) * stride;
    return switch (element.kind()) {
      case TUPLE -> new PackedList(element.element().orElseThrow(), words, at, element.size());
      case REAL -> stride == 2 ? (Object) real(at, true) : (Object) Float.intBitsToFloat(words[at]);
      default -> box(element, stride == 2 ? wide(at) : words[at]);
    };
  }

  private long wide(int at) {
    return ((long) words[at] << Integer.SIZE) | Integer.toUnsignedLong(words[at + 1]);
  }

  private double real(int at, boolean wide) {
    return wide ? Double.longBitsToDouble(wide(at)) : Float.intBitsToFloat(words[at]);
  }

  @Override
  public int size() {
    return size;
  }

  /** Combines the real numbers of two arrays of one type and size, pair by pair and unboxed. */
  public PackedList zip(PackedList other, DoubleBinaryOperator combine) {
    Builder result = new Builder(element);
    Precision precision = UsdTypes.scalar(element).precision();
    for (int at = 0; at < size * stride; at += result.wide ? 2 : 1) {
      result.addReal(
          precision.round(
              combine.applyAsDouble(
                  real(from + at, result.wide), other.real(other.from + at, result.wide))));
    }
    return result.build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return (other instanceof PackedList that && UsdTypes.areAlike(element, that.element))
        ? Arrays.equals(
            words,
            from,
            from + size * stride,
            that.words,
            that.from,
            that.from + that.size * stride)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
