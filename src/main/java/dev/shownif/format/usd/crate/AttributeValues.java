package dev.shownif.format.usd.crate;

import dev.shownif.expr.Precision;
import dev.shownif.format.usd.layer.PackedList;
import dev.shownif.format.usd.layer.UsdTypes;
import dev.shownif.model.AssetPath;
import dev.shownif.model.Type;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the values that an attribute can have, into the classes that text gives. An array knows
 * its size at once, and reads its items when one is first looked at.
 */
final class AttributeValues {
  /** A shorter array is plain, whatever its flag says. */
  private static final int SHORTEST_COMPRESSED = 16;

  private static final int QUATERNION = 4;

  private final Tables tables;
  private final Bytes bytes;

  AttributeValues(Tables tables) {
    this.tables = tables;
    this.bytes = tables.bytes;
  }

  /** Decodes a value whose rep gives a type. */
  Object read(Rep rep, Type type) {
    if (rep.isArray()) {
      return array(rep, type.element().orElseThrow());
    }
    if (rep.isInline()) {
      return inline(type, (int) rep.payload());
    }
    ByteReader in = bytes.at(rep.payload());
    Type scalar = UsdTypes.scalar(type);
    if (!isNumber(scalar)) {
      return other(type, in.unsigned(widthOf(type)));
    }
    Object value = PackedList.of(type, numbers(in, type, 1)).get(0);
    return value instanceof List<?> tuple ? unpacked(tuple) : value;
  }

  private static List<Object> unpacked(List<?> tuple) {
    return tuple.stream().map(part -> part instanceof List<?> row ? unpacked(row) : part).toList();
  }

  private static boolean isNumber(Type scalar) {
    return scalar.kind() == Type.Kind.INTEGER || scalar.kind() == Type.Kind.REAL;
  }

  private Object inline(Type type, int bits) {
    return switch (type.kind()) {
      case INTEGER ->
          PackedList.box(
              type,
              type.range().min() < 0 ? bits : bits & (widthOf(type) == 1 ? 0xffL : 0xffffffffL));
      case REAL ->
          type.precision() == Precision.HALF
              ? (Object) half(bits)
              : real(type, Float.intBitsToFloat(bits));
      case ASSET -> new AssetPath(tables.token(bits));
      case TUPLE -> inlineTuple(type, bits);
      default -> other(type, type.kind() == Type.Kind.BOOLEAN ? bits & 0xff : bits);
    };
  }

  private static Object real(Type type, float value) {
    return type.precision() == Precision.DOUBLE ? (Object) (double) value : (Object) value;
  }

  /** Each part is a small whole number, and of a matrix only the diagonal is there. */
  private List<Object> inlineTuple(Type type, int bits) {
    Type part = type.element().orElseThrow();
    if (type.name().equals("half2")) {
      return List.of(half(bits), half(bits >>> Short.SIZE));
    }
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < type.size(); i++) {
      int shift = i * Byte.SIZE;
      byte small = (byte) (bits >> shift);
      parts.add(
          switch (part.kind()) {
            case TUPLE -> inlineTuple(part, bits & (0xff << shift));
            case REAL -> real(part, small);
            default -> (Object) (int) small;
          });
    }
    return List.copyOf(parts);
  }

  /** Returns a boolean, or the text that an index stands for. */
  private Object other(Type type, long bits) {
    return switch (type.kind()) {
      case BOOLEAN -> bits != 0;
      case ASSET -> new AssetPath(tables.string(bits));
      default -> type == UsdTypes.TOKEN ? tables.token(bits) : tables.string(bits);
    };
  }

  private List<Object> array(Rep rep, Type element) {
    if (rep.payload() == 0) {
      return List.of();
    }
    ByteReader in = bytes.at(rep.payload());
    in.skip(tables.version < Tables.COMPRESSED_INTS ? Integer.BYTES : 0);
    long claimed = in.unsigned(tables.version < Tables.LONG_COUNTS ? Integer.BYTES : Long.BYTES);
    long start = in.offset();
    int since = element.kind() == Type.Kind.REAL ? Tables.COMPRESSED_REALS : Tables.COMPRESSED_INTS;
    boolean compressed =
        rep.isCompressed()
            && isNumber(element)
            && tables.version >= since
            && claimed >= SHORTEST_COMPRESSED;
    bytes.check(
        claimed >= 0
            && claimed <= Integer.MAX_VALUE
            && (compressed
                ? Compression.couldHold(in, claimed)
                : claimed <= (bytes.size() - start) / widthOf(element)),
        "an array is longer than the file");
    int count = (int) claimed;
    if (!isNumber(UsdTypes.scalar(element))) {
      return new DeferredList(count, reloading(() -> others(bytes.at(start), element, count)));
    }
    return PackedList.deferred(
        element,
        count,
        reloading(
            () ->
                compressed
                    ? decompressed(bytes.at(start), element, count)
                    : numbers(bytes.at(start), element, count)));
  }

  /**
   * Keeps what was read while there is room, so that a file larger than the heap can be gone
   * through.
   */
  private static <T> Supplier<T> reloading(Supplier<T> read) {
    return new Supplier<>() {
      private volatile SoftReference<@Nullable T> kept = new SoftReference<>(null);

      @Override
      public T get() {
        T value = kept.get();
        if (value == null) {
          value = read.get();
          kept = new SoftReference<>(value);
        }
        return value;
      }
    };
  }

  private List<Object> others(ByteReader in, Type element, int count) {
    Object[] items = new Object[bytes.allow(count, 3 * Long.BYTES)];
    int width = widthOf(element);
    Arrays.setAll(items, i -> other(element, in.unsigned(width)));
    return Arrays.asList(items);
  }

  /** Returns the words of a {@link PackedList} of plainly stored values. */
  private int[] numbers(ByteReader in, Type element, int count) {
    Type scalar = UsdTypes.scalar(element);
    int width = widthOf(scalar);
    PackedList.Builder packed = builder(element, count);
    boolean quaternion = element.name().startsWith("quat");
    int parts = widthOf(element) / width;
    // Reading in pieces keeps a second copy of a large array off the heap.
    for (int done = 0, piece = 1 << 12; done < count; done += piece) {
      int values = Math.min(piece, count - done);
      ByteBuffer plain =
          ByteBuffer.wrap(in.take((long) values * parts * width)).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < values * parts; i++) {
        // A quaternion's real part is stored last, and held first.
        int at = (quaternion ? i - i % QUATERNION + (i + QUATERNION - 1) % QUATERNION : i) * width;
        add(packed, width, plain, at);
      }
    }
    return packed.words();
  }

  private static void add(PackedList.Builder packed, int width, ByteBuffer plain, int at) {
    switch (width) {
      case Byte.BYTES -> packed.addWhole(Byte.toUnsignedLong(plain.get(at)));
      case Short.BYTES -> packed.addReal(half(plain.getShort(at)));
      case Integer.BYTES -> packed.addWhole(Integer.toUnsignedLong(plain.getInt(at)));
      default -> packed.addWhole(plain.getLong(at));
    }
  }

  private int[] decompressed(ByteReader in, Type scalar, int count) {
    boolean real = scalar.kind() == Type.Kind.REAL;
    long method = real ? in.unsigned(1) : 'i';
    bytes.check(method == 'i' || method == 't', "an array is compressed in an unknown way");
    List<Object> table =
        method == 't'
            ? PackedList.of(
                scalar,
                numbers(in, scalar, in.fitting(in.unsigned(Integer.BYTES), widthOf(scalar))))
            : List.of();
    int width = real ? Integer.BYTES : Math.max(Integer.BYTES, widthOf(scalar));
    Compression.Steps steps = new Compression.Steps(in, count, width);
    PackedList.Builder packed = builder(scalar, count);
    for (int i = 0; i < count; i++) {
      long next = steps.next();
      if (method == 't') {
        packed.addReal(((Number) table.get(tables.index(next, table.size()))).doubleValue());
      } else if (real) {
        packed.addReal(scalar.precision().round((double) next));
      } else {
        packed.addWhole(width == Integer.BYTES ? next & 0xffffffffL : next);
      }
    }
    return packed.words();
  }

  private PackedList.Builder builder(Type element, int count) {
    return new PackedList.Builder(element, bytes.allow(count, PackedList.bytesOf(element)));
  }

  /** Returns how many bytes a value takes in the file. */
  private static int widthOf(Type type) {
    return switch (type.kind()) {
      case BOOLEAN -> 1;
      case TUPLE -> type.size() * widthOf(type.element().orElseThrow());
      case REAL ->
          switch (type.precision()) {
            case HALF -> Short.BYTES;
            case FLOAT -> Float.BYTES;
            case DOUBLE -> Double.BYTES;
          };
      case INTEGER ->
          type.name().equals("uchar") ? 1 : type.name().endsWith("64") ? Long.BYTES : Integer.BYTES;
      default -> Integer.BYTES;
    };
  }

  /** Returns the number that the low 16 bits stand for: a sign, five of exponent, ten of digits. */
  private static float half(int bits) {
    int exponent = (bits >> 10) & 0x1f;
    int digits = bits & 0x3ff;
    float size =
        switch (exponent) {
          case 0 -> Math.scalb((float) digits, -24);
          case 0x1f -> digits == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
          default -> Math.scalb((float) (digits + 0x400), exponent - 25);
        };
    return (bits & 0x8000) == 0 ? size : -size;
  }
}
