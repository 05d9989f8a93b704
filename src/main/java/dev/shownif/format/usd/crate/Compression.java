package dev.shownif.format.usd.crate;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * A crate's two ways to shrink data.
 *
 * <pre>
 * frame = 0 block | chunks {size block}          block is raw LZ4
 * ints  = size frame                             whose output is: usual codes steps
 * </pre>
 */
final class Compression {
  private static final int CODES_A_BYTE = 4;

  /** No LZ4 block grows by more than this. */
  private static final int BEST_RATIO = 255;

  private Compression() {}

  /** Reads a size and a frame of that size, and returns its output, which has at most a size. */
  static byte[] frame(ByteReader in, long most) {
    byte[] frame = in.take(in.i64());
    Bytes file = in.bytes;
    file.check(frame.length > 1, "compressed data is missing");
    if (frame[0] == 0) {
      return Lz4Block.unpack(frame, 1, frame.length, most, file);
    }
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    ByteBuffer sizes = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
    int at = 1;
    for (int chunk = 0; chunk < Byte.toUnsignedInt(frame[0]); chunk++) {
      int size = at <= frame.length - Integer.BYTES ? sizes.getInt(at) : 0;
      at += Integer.BYTES;
      file.check(size > 0 && size <= frame.length - at, "a compressed chunk has a wrong size");
      byte[] part = Lz4Block.unpack(frame, at, at + size, most - joined.size(), file);
      file.allow((long) joined.size() + part.length, 3);
      joined.writeBytes(part);
      at += size;
    }
    return joined.toByteArray();
  }

  /** Tells whether what is left of a file could hold a count of compressed integers. */
  static boolean couldHold(ByteReader in, long count) {
    return count >= 0 && count / (CODES_A_BYTE * BEST_RATIO) <= in.bytes.size() - in.offset();
  }

  /** Reads a count of 32-bit integers. */
  static int[] ints(ByteReader in, long count) {
    Steps steps = new Steps(in, count, Integer.BYTES);
    int[] numbers = new int[in.bytes.allow(count, Integer.BYTES)];
    Arrays.setAll(numbers, i -> (int) steps.next());
    return numbers;
  }

  /** Integers that are each stored as the step from the one before. */
  static final class Steps {
    private final Bytes file;
    private final ByteBuffer plain;
    private final int width;
    private final long usual;
    private int index;
    private long last;

    Steps(ByteReader in, long count, int width) {
      this.file = in.bytes;
      this.width = width;
      file.check(couldHold(in, count), "a list is longer than the file");
      long head = width + (count + CODES_A_BYTE - 1) / CODES_A_BYTE;
      plain = ByteBuffer.wrap(frame(in, head + count * width)).order(ByteOrder.LITTLE_ENDIAN);
      file.check(count == 0 || head <= plain.limit(), "a list is shorter than its count");
      usual = count == 0 ? 0 : step(width);
      plain.position(count == 0 ? 0 : (int) head);
    }

    long next() {
      int code = (plain.get(width + index / CODES_A_BYTE) >> (2 * (index % CODES_A_BYTE))) & 3;
      index++;
      last += code == 0 ? usual : step(width >> (3 - code));
      return width == Long.BYTES ? last : (int) last;
    }

    private long step(int size) {
      file.check(size <= plain.remaining(), "a list is shorter than its count");
      return switch (size) {
        case Byte.BYTES -> plain.get();
        case Short.BYTES -> plain.getShort();
        case Integer.BYTES -> plain.getInt();
        default -> plain.getLong();
      };
    }
  }
}
